#include "core/design/records/detail/bay_batches.h"

#include <cmath>

namespace dashpot::records::detail {
namespace {

/// The energy that each nudge dissipates, to a factor that is the same along a line.
Eigen::VectorXd dissipationOf(const DesignVariables& variables, const Eigen::VectorXd& nudges, const Envelope& peaks) {
    const double power = variables.strokePower();
    Eigen::VectorXd energy = nudges;
    for (Eigen::Index i = 0; i < variables.bays(); ++i) {
        const auto bay = static_cast<std::size_t>(i);
        const Envelope& line = peaks.lines.empty() ? peaks : peaks.lines[bay % variables.lines()];
        const std::vector<double>& strokes = line.shearDrift.empty() ? line.drift : line.shearDrift;
        energy[i] *= std::pow(std::max(strokes[bay / variables.lines()], 1e-12), power);
    }
    return energy;
}

} // namespace

std::size_t mostScreenedRuns(const DesignProblem& problem) {
    return problem.project().building.isPlan() ? 3 : 4;
}

Batches bayBatches(const DesignProblem& problem, const std::vector<Eigen::Index>& free, bool screens) {
    // With the unperturbed layout, the batches of one run then fill one or two sets of eight lanes.
    constexpr std::size_t mostBatches = 15;
    const auto lines = static_cast<Eigen::Index>(problem.variables().lines());
    const Eigen::Index spacing = lines == 1 ? 7 : std::max<Eigen::Index>(3, mostBatches / lines);
    std::map<Eigen::Index, std::vector<Eigen::Index>> byKey;
    for (const Eigen::Index i : free) {
        const bool alone = !screens || free.size() <= mostBatches || i >= problem.variables().bays();
        byKey[alone ? i : i % (spacing * lines) - spacing * lines].push_back(i);
    }
    Batches batches;
    for (auto& entry : byKey)
        batches.push_back(std::move(entry.second));
    return batches;
}

Eigen::MatrixXd slopesFromBatches(const DesignProblem& problem, const Batches& batches, const Eigen::MatrixXd& changes,
                                  const Eigen::VectorXd& nudges, const Envelope& peaks) {
    const DesignVariables& variables = problem.variables();
    const auto lines = static_cast<Eigen::Index>(variables.lines());
    const Eigen::VectorXd energy = dissipationOf(variables, nudges, peaks);
    std::vector<double> batchEnergy;
    for (const std::vector<Eigen::Index>& batch : batches)
        batchEnergy.push_back(energy(batch).sum());
    Eigen::MatrixXd slopes = Eigen::MatrixXd::Zero(changes.rows(), nudges.size());
    std::vector<Eigen::Index> nearest(batches.size());
    for (Eigen::Index check = 0; check < changes.rows(); ++check) {
        const auto story = static_cast<Eigen::Index>(problem.checks()[check].story);
        const auto distance = [&](Eigen::Index bay) { return std::abs(bay / lines - story); };
        // On each line, the batch that stays farthest from the check shows the effect of energy alone.
        Eigen::VectorXd perEnergy = Eigen::VectorXd::Zero(lines);
        std::vector<Eigen::Index> farthest(variables.lines());
        for (std::size_t b = 0; b < batches.size(); ++b) {
            nearest[b] = *std::ranges::min_element(batches[b], {}, distance);
            const Eigen::Index line = nearest[b] % lines;
            if (nearest[b] < variables.bays() && distance(nearest[b]) > farthest[line]) {
                farthest[line] = distance(nearest[b]);
                perEnergy[line] = changes(check, b) / batchEnergy[b];
            }
        }
        for (std::size_t b = 0; b < batches.size(); ++b) {
            double direct = changes(check, b);
            for (const Eigen::Index i : batches[b]) {
                if (i == nearest[b])
                    continue;
                slopes(check, i) = perEnergy[i % lines] * energy[i] / nudges[i];
                direct -= perEnergy[i % lines] * energy[i];
            }
            slopes(check, nearest[b]) = direct / nudges[nearest[b]];
        }
    }
    return slopes;
}

} // namespace dashpot::records::detail

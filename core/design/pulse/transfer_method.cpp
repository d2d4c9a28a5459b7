// The transfer goal: a fixed budget placed for the least resonant drift (Takewaki 1997). See docs/pulses.md.
#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/layout_model.h"
#include "core/analysis/one_direction.h"
#include "core/design/baselines.h"
#include "core/design/pulse/budget_descent.h"
#include "core/design/pulse/pulse_findings.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/parallel.h"
#include "core/numerics/vectors.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <limits>
#include <numbers>
#include <random>

namespace dashpot {
namespace {

/// The undamped mode that the goal names, with the stiffness and the masses of a layout's devices.
struct TransferMode {
    double omega = 0;
    Eigen::VectorXd shape;
    Eigen::VectorXd strokes; ///< The shear drifts in that shape.
};

TransferMode transferMode(const Project& project, std::vector<Damper> dampers) {
    requirePlaneStack(project.building, sentence("the transfer-function method"));
    std::erase_if(dampers, [](const Damper& damper) { return damper.isViscous(); });
    const LayoutModel model = layoutModel(project.building, dampers);
    const std::size_t mode = project.goal.value_or(Goal()).mode;
    const auto count = static_cast<std::size_t>(model.modal->omega.size());
    if (mode >= count)
        throw InputError(
            "goal", sentence("there is no mode {}: the building's highest mode is mode {}", mode + 1, count), "mode");
    return {model.modal->omega[mode], model.modal->shapes.col(mode),
            modalReadings(*model.modal, bayShearDrifts(*model.structure)).col(mode)};
}

/// The amplitudes under a ground acceleration of 1 m/s². Infinite where the mode has no damping.
Envelope resonance(const Building& building, const std::vector<Damper>& dampers, const TransferMode& mode) {
    const HarmonicDrifts harmonic(building, dampers, mode.omega);
    if (!harmonic.leavesUndamped(mode.shape))
        return {toList(harmonic.displacements()), toList(harmonic.amplitudes())};
    const std::vector<double> unbounded(building.stories.size(), std::numeric_limits<double>::infinity());
    return {unbounded, unbounded};
}

Assessment assessByTransfer(const Project& project, const std::vector<Damper>& dampers, HazardCache& /*cache*/,
                            const Task& /*task*/) {
    const TransferMode mode = transferMode(project, dampers);
    Assessment assessment{.basis = Assessment::Basis::Transfer};
    assessment.response = resonance(project.building, dampers, mode);
    assessment.governingStory =
        static_cast<std::size_t>(std::max_element(assessment.response.drift.begin(), assessment.response.drift.end()) -
                                 assessment.response.drift.begin());
    assessment.basisText = sentence("the elastic steady-state response to a harmonic ground acceleration of 1 m/s² at "
                                    "the frequency of mode {}, rather than an earthquake",
                                    project.goal.value_or(Goal()).mode + 1);
    if (dependsOnAmplitude(dampers))
        assessment.warnings.push_back(
            sentence("In a transfer function, oil dampers are assumed to stay below their relief force."));
    if (std::any_of(dampers.begin(), dampers.end(), springDependsOnAmplitude))
        assessment.warnings.push_back(
            sentence("In a transfer function, hysteretic devices are assumed to stay elastic."));
    return assessment;
}

/// Shapes to start from: equal, by the mode's drifts, all in one of up to twelve bands, and seeded at random.
std::vector<std::vector<double>> transferStarts(const Building& building, const TransferMode& mode) {
    const std::size_t count = building.stories.size();
    // Modal damping fills the matrix, so that each solve takes cubic time.
    const bool tall = count > (building.damping.type == InherentDamping::Type::Modal ? 40 : 100);
    const std::size_t bands = std::min<std::size_t>(count, tall ? 2 : 12);
    std::mt19937 random(1); // Its raw numbers are the same on every platform, unlike its distributions.
    std::vector<std::vector<double>> starts;
    const auto add = [&](const auto& weight) { // No story's is 0, so that a full one can pass its share on.
        std::vector<double>& shape = starts.emplace_back();
        for (std::size_t i = 0; i < count; ++i)
            shape.push_back(weight(i) + 1e-6);
    };
    add([](std::size_t) { return 1.0; });
    add([&](std::size_t i) { return std::pow(mode.strokes[i] / mode.shape.cwiseAbs().maxCoeff(), 2); });
    for (std::size_t band = 0; band < bands; ++band)
        add([&](std::size_t i) { return bands * i / count == band ? 1.0 : 0.0; });
    for (int draw = 0; draw < (tall ? 0 : 18); ++draw)
        add([&](std::size_t) { return std::pow(static_cast<double>(random()) / std::mt19937::max(), 4); });
    return starts;
}

struct TransferMinimum {
    std::vector<double> c;
    double sum = 0;
};

class TransferSearch {
public:
    TransferSearch(const Project& project, const TransferMode& mode, double budget)
        : m_project(project), m_harmonic(project.building, baseDampers(project), mode.omega), m_budget(budget),
          m_upper(toEigen(upperBounds(project.goal.value_or(Goal()), project.building)).cwiseMin(budget)) {}

    /// The budget shared in this shape, within the upper bounds.
    [[nodiscard]] TransferMinimum shared(const std::vector<double>& shape) const {
        std::vector<double> c = scaledDamping(m_project, shape, m_budget);
        const double sum = m_harmonic.amplitudes(toEigen(c)).sum();
        return {std::move(c), sum};
    }

    /// The logarithm of the sum is minimised, since a start that hardly damps the mode is orders of size off.
    [[nodiscard]] TransferMinimum descend(const std::vector<double>& shape, const Task& task) const {
        TransferMinimum start = shared(shape);
        if (m_upper.sum() <= m_budget * (1 + 1e-9))
            return start;
        const ShareObjective logarithm = [this](const Eigen::VectorXd& shares, Eigen::VectorXd& gradient) {
            const double sum = m_harmonic.amplitudes(m_budget * shares, &gradient).sum();
            gradient *= m_budget / sum;
            return std::log(sum);
        };
        const Eigen::VectorXd shares =
            descendWithinBudget(logarithm, toEigen(start.c) / m_budget, m_upper / m_budget, task);
        // What a search leaves of a zero goes back to the other stories.
        return shared(toList((shares.array() < 1e-7).select(0, shares)));
    }

private:
    const Project& m_project;
    HarmonicDrifts m_harmonic;
    double m_budget;
    Eigen::VectorXd m_upper;
};

std::vector<Damper> baseAndAdded(const Project& project, const std::vector<double>& c) {
    std::vector<Damper> dampers = baseDampers(project);
    for (const Damper& damper : dampersFrom(c))
        dampers.push_back(damper);
    return dampers;
}

DesignResult optimizeForTransfer(const Project& project, HazardCache& cache, const DesignOptions& /*options*/,
                                 const Task& task) {
    const auto begun = std::chrono::steady_clock::now();
    const Goal goal = project.goal.value_or(Goal());
    const TransferMode mode = transferMode(project, baseDampers(project));
    if (!hasTransferFunction(baseDampers(project)))
        throw InputError("goal", sentence("the base layout has power-law dampers, which have no transfer function"),
                         "base_layout");
    const TransferSearch search(project, mode, goal.budget);
    const std::vector<std::vector<double>> starts = transferStarts(project.building, mode);
    std::vector<TransferMinimum> minima(starts.size());
    std::atomic<std::size_t> ended = 0;
    parallelFor(starts.size(), [&](std::size_t k) {
        minima[k] = search.descend(starts[k], task.quiet());
        task.progress(0.95 * static_cast<double>(++ended) / static_cast<double>(starts.size()));
    });
    std::stable_sort(minima.begin(), minima.end(), [](const auto& a, const auto& b) { return a.sum < b.sum; });

    DesignResult result{.status = DesignResult::Status::Feasible, .c = minima.front().c};
    result.totalC = toEigen(result.c).sum();
    result.dampers = baseAndAdded(project, result.c);
    result.assessment = assessByTransfer(project, result.dampers, cache, task);
    if (result.totalC < goal.budget * (1 - 1e-4)) {
        result.status = DesignResult::Status::Infeasible;
        result.obstacle = sentence("The upper bounds allow only {:.1f}% of the specified total damping.",
                                   100 * result.totalC / goal.budget);
    }

    const std::vector<Damper> equal = baseAndAdded(project, search.shared(starts.front()).c);
    const auto curveOf = [&](const std::vector<Damper>& dampers) {
        return driftVelocityTransfer(project.building, dampers, modesToShow(goal.mode), task);
    };
    TransferFindings findings{.mode = goal.mode,
                              .frequency = mode.omega / (2 * std::numbers::pi),
                              .sum = toEigen(result.assessment.response.drift).sum(),
                              .equalSum = toEigen(resonance(project.building, equal, mode).drift).sum(),
                              .starts = starts.size(),
                              .before = curveOf(baseDampers(project)),
                              .equal = curveOf(equal),
                              .after = curveOf(result.dampers)};
    for (const TransferMinimum& minimum : minima)
        if (findings.localMinima.empty() || minimum.sum > 1.001 * findings.localMinima.back())
            findings.localMinima.push_back(minimum.sum);
    result.details = std::move(findings);
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
    task.progress(1);
    return result;
}

} // namespace

DesignMethod transferMethod() {
    return {Goal::Method::Transfer, optimizeForTransfer, assessByTransfer};
}

} // namespace dashpot

#include "core/analysis/pulse/drift_transfer.h"

#include "core/analysis/linear/dynamic_stiffness.h"
#include "core/analysis/linear/layout_model.h"
#include "core/analysis/one_direction.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <limits>
#include <map>
#include <numbers>

namespace dashpot {
namespace {

/// A trace of decay, far below any real damping, keeps the solve regular where parts of the stack have none.
std::complex<double> harmonicVariable(double omega) {
    return {1e-11 * omega, omega};
}

LayoutModel transferModel(const Building& building, const std::vector<Damper>& dampers) {
    requirePlaneStack(building, sentence("a transfer function"));
    for (const Damper& damper : dampers)
        if (damper.exponent != 1)
            throw InputError(sentence("damper in story {}", damper.story + 1),
                             sentence("a power-law damper has no transfer function"), "exponent");
    return layoutModel(building, dampers);
}

/// With the dashpots, and with what each brace passes on at this frequency.
LinearModel withDampersAt(const LayoutModel& atRest, const std::vector<Damper>& dampers, double omega) {
    LinearModel model = *atRest.linear;
    for (std::size_t j = 0; j < dampers.size(); ++j) {
        const LinearDevice device = linearDevice(dampers[j], omega, 0);
        const Gauge& stroke = atRest.dashpots[j].stroke;
        addOuterProduct(model.damping, stroke, device.c);
        addOuterProduct(model.stiffness, stroke,
                        device.stiffness - atRest.devices[j].stiffness + device.maxwellStiffness);
    }
    return model;
}

Eigen::VectorXcd readingsOf(const std::vector<Gauge>& gauges, const Eigen::VectorXcd& u) {
    Eigen::VectorXcd readings(gauges.size());
    for (Eigen::Index i = 0; i < readings.size(); ++i)
        readings[i] = reading(gauges[i], u);
    return readings;
}

bool isUndamped(const LinearModel& model, const Eigen::VectorXd& shape, double omega) {
    return shape.dot(model.damping * shape) < 2e-8 * omega * shape.dot(model.mass * shape);
}

} // namespace

HarmonicDrifts::HarmonicDrifts(const Building& building, const std::vector<Damper>& dampers, double omega)
    : m_omega(omega) {
    const LayoutModel atRest = transferModel(building, dampers);
    m_model = withDampersAt(atRest, dampers, omega);
    m_drifts = bayDrifts(*atRest.structure);
    m_strokes = bayShearDrifts(*atRest.structure);
    m_displacements = bayDisplacements(*atRest.structure);
}

Eigen::VectorXd HarmonicDrifts::amplitudes(const Eigen::VectorXd& added, Eigen::VectorXd* sumGradient) const {
    std::vector<LinearDamper> dashpots;
    for (Eigen::Index i = 0; i < added.size(); ++i)
        dashpots.push_back({m_strokes[i], added[i]});
    const DynamicStiffness stiffness(m_model, dashpots);
    const std::complex<double> s = harmonicVariable(m_omega);
    const Eigen::VectorXcd u = stiffness.groundResponse(s);
    const Eigen::VectorXcd drifts = readingsOf(m_drifts, u);
    Eigen::VectorXd size = drifts.cwiseAbs();
    if (!sumGradient)
        return size;
    // With A U = -M r and dA / dc_j = s b_j b_j', the sum changes by -Re(s b_j'U b_j' A⁻¹ sum_i d_i w_i), where d_i
    // is drift i's gauge and w_i the conjugate of its phase.
    Eigen::VectorXcd load = Eigen::VectorXcd::Zero(u.size());
    for (Eigen::Index i = 0; i < size.size(); ++i)
        for (const Gauge::Term& term : m_drifts[i].terms)
            load[term.freedom] += size[i] > 0 ? term.weight * std::conj(drifts[i]) / size[i] : 0.0;
    *sumGradient =
        -(s * readingsOf(m_strokes, u).cwiseProduct(readingsOf(m_strokes, stiffness.response(s, load)))).real();
    return size;
}

Eigen::VectorXd HarmonicDrifts::displacements() const {
    return readingsOf(m_displacements, DynamicStiffness(m_model, {}).groundResponse(harmonicVariable(m_omega)))
        .cwiseAbs();
}

bool HarmonicDrifts::leavesUndamped(const Eigen::VectorXd& shape) const {
    return isUndamped(m_model, shape, m_omega);
}

TransferCurve driftVelocityTransfer(const Building& building, const std::vector<Damper>& dampers, std::size_t modeCount,
                                    const Task& task) {
    const LayoutModel atRest = transferModel(building, dampers);
    const std::shared_ptr<const ModalModel> modal = atRest.modal;
    const Eigen::Index shown = std::clamp<Eigen::Index>(static_cast<Eigen::Index>(modeCount), 1, modal->omega.size());
    const double highest = shown < modal->omega.size() ? (modal->omega[shown - 1] + modal->omega[shown]) / 2
                                                       : 1.5 * modal->omega[shown - 1];
    constexpr int gridSize = 400;
    std::map<double, std::optional<Eigen::Index>> grid; // Each frequency, and the mode that has it.
    for (int k = 1; k <= gridSize; ++k)
        grid[highest * (k - 0.37) / gridSize];
    TransferCurve curve;
    for (Eigen::Index mode = 0; mode < shown; ++mode) {
        grid[modal->omega[mode]] = mode;
        curve.natural.push_back(modal->omega[mode] / (2 * std::numbers::pi));
    }

    const bool braced = std::any_of(dampers.begin(), dampers.end(),
                                    [](const Damper& damper) { return damper.braceStiffness.has_value(); });
    const std::vector<Gauge> drifts = bayDrifts(*atRest.structure);
    LinearModel model;
    std::optional<DynamicStiffness> stiffness;
    for (const auto& [omega, mode] : grid) {
        task.throwIfStopped();
        if (braced || !stiffness) {
            model = withDampersAt(atRest, dampers, omega);
            stiffness.emplace(model, std::vector<LinearDamper>());
        }
        curve.frequency.push_back(omega / (2 * std::numbers::pi));
        if (mode && isUndamped(model, modal->shapes.col(*mode), omega))
            curve.amplitude.push_back(std::numeric_limits<double>::infinity());
        else
            curve.amplitude.push_back(
                omega * readingsOf(drifts, stiffness->groundResponse(harmonicVariable(omega))).cwiseAbs().sum());
    }
    return curve;
}

bool hasTransferFunction(const std::vector<Damper>& dampers) {
    return std::all_of(dampers.begin(), dampers.end(), [](const Damper& damper) { return damper.exponent == 1; });
}

} // namespace dashpot

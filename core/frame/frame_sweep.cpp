#include "core/frame/frame_sweep.h"

#include "core/analysis/linear/dynamic_stiffness.h"
#include "core/analysis/linear/modal_combination.h"
#include "core/frame/frame_levels.h"
#include "core/frame/frame_system.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <map>
#include <numbers>

namespace dashpot {
namespace {

using SweepCurve = std::map<double, double, std::greater<>>;

/// Narrows in on the peak at `best` between its neighbours, adding each point tried to the curve.
FrameSweep::Peak refinedSweepPeak(SweepCurve& curve, SweepCurve::iterator best,
                                  const std::function<double(double)>& amplitude) {
    for (int round = 0; round < 16; ++round) {
        const double above = std::prev(best)->first - best->first;
        const double below = std::next(best)->first - best->first;
        const double period = best->first + 0.382 * (above > -below ? above : below);
        const auto tried = curve.emplace(period, amplitude(period)).first;
        if (tried->second > best->second)
            best = tried;
    }
    return {best->first, best->second};
}

} // namespace

FrameSweep frameSweep(const FrameSystem& system, double shortest, double longest, const Task& task) {
    if (system.frame().dampingRatio <= 0)
        throw InputError("frame", sentence("without damping, a harmonic response has no steady state"), "ratio");
    const LinearModel model = system.rayleighModel();
    const ModalModel& modal = system.modal();
    const DynamicStiffness dynamic(model, system.dampers());
    const Gauge roof = system.displacement(frameLevels(system.frame()).roofNode);
    const auto amplitude = [&](double period) {
        task.throwIfStopped();
        return std::abs(reading(roof, dynamic.groundResponse({0, 2 * std::numbers::pi / period})));
    };

    SweepCurve curve;
    constexpr int steps = 400;
    for (int i = 0; i <= steps; ++i)
        curve.emplace(longest * std::pow(shortest / longest, static_cast<double>(i) / steps), 0);
    for (const double period : periodsOf(modal))
        if (period > shortest && period < longest)
            curve.emplace(period, 0);
    for (auto& point : curve)
        point.second = amplitude(point.first);
    std::vector<SweepCurve::iterator> tops;
    for (auto point = std::next(curve.begin()); point != curve.end() && std::next(point) != curve.end(); ++point)
        if (point->second > std::prev(point)->second && point->second >= std::next(point)->second)
            tops.push_back(point);

    FrameSweep sweep;
    for (const auto top : tops)
        sweep.peaks.push_back(refinedSweepPeak(curve, top, amplitude));
    for (const auto& point : curve) {
        sweep.period.push_back(point.first);
        sweep.roof.push_back(point.second);
    }
    const Eigen::MatrixXd damping = dampingMatrix(model, system.dampers());
    for (Eigen::Index s = 0; s < std::min<Eigen::Index>(2, modal.omega.size()); ++s) {
        const Eigen::VectorXd shape = modal.shapes.col(s);
        const double c = shape.dot(damping * shape);
        sweep.modalRoof.emplace_back();
        for (const double period : sweep.period) {
            const double omega = 2 * std::numbers::pi / period;
            sweep.modalRoof.back().push_back(std::abs(reading(roof, shape)) * modal.beta[s] /
                                             std::hypot(modal.omega[s] * modal.omega[s] - omega * omega, c * omega));
        }
    }
    return sweep;
}

} // namespace dashpot

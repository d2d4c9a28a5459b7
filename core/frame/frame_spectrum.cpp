#include "core/frame/frame_spectrum.h"

#include "core/analysis/linear/modal_combination.h"

namespace dashpot {

Eigen::VectorXd frameSrss(const FrameSystem& system, const std::vector<Gauge>& gauges, const Eigen::VectorXd& sd) {
    return modalPeaks(system.modal(), gauges, sd).rowwise().norm();
}

double roofSrss(const FrameSystem& system, const Gauge& roof, const Eigen::VectorXd& sd) {
    const std::size_t all = sd.size();
    const auto modes = static_cast<Eigen::Index>(std::min(system.frame().roofModes.value_or(all), all));
    return modalPeaks(system.modal(), {roof}, sd).leftCols(modes).norm();
}

std::vector<BarDemand> barDemands(const FrameSystem& system, const FrameGauges& gauges, const Eigen::VectorXd& sd) {
    const Eigen::VectorXd sag = system.gravityDeflection();
    const Eigen::VectorXd seismic = frameSrss(system, gauges.barForce, sd);
    std::vector<BarDemand> bars;
    for (Eigen::Index k = 0; k < seismic.size(); ++k) {
        const double gravity = reading(gauges.barForce[k], sag);
        bars.push_back({gauges.bars[k], gravity, seismic[k],
                        (std::abs(gravity) + seismic[k]) / memberArea(system.frame(), gauges.bars[k])});
    }
    return bars;
}

} // namespace dashpot

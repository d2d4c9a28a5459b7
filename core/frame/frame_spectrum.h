#pragma once

#include "core/frame/frame_gauges.h"
#include "core/frame/frame_response.h"

// The parts of the spectrum response that the optimiser needs too. `sd` is by mode.
namespace dashpot {

[[nodiscard]] Eigen::VectorXd frameSrss(const FrameSystem& system, const std::vector<Gauge>& gauges,
                                        const Eigen::VectorXd& sd);

/// Over FrameModel::roofModes.
[[nodiscard]] double roofSrss(const FrameSystem& system, const Gauge& roof, const Eigen::VectorXd& sd);

[[nodiscard]] std::vector<BarDemand> barDemands(const FrameSystem& system, const FrameGauges& gauges,
                                                const Eigen::VectorXd& sd);

} // namespace dashpot

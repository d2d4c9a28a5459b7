#pragma once

#include "core/analysis/linear/linear_model.h"
#include "core/analysis/linear/spectrum_response.h"

// The response spectrum method for any linear model.
namespace dashpot {

[[nodiscard]] std::vector<double> periodsOf(const ModalModel& model);

/// Sd of each mode at its damping ratio.
[[nodiscard]] Eigen::VectorXd modalSd(const ModalModel& model, const DesignSpectrum& spectrum,
                                      const Eigen::VectorXd& ratios);

/// The signed peak of each gauge in each mode, b' phi beta Sd: one row a gauge, one column a mode.
[[nodiscard]] Eigen::MatrixXd modalPeaks(const ModalModel& model, const std::vector<Gauge>& gauges,
                                         const Eigen::VectorXd& sd);

/// The correlation of each two modes under white noise (Der Kiureghian), for unequal damping.
[[nodiscard]] Eigen::MatrixXd modalCorrelation(const Eigen::VectorXd& omega, const Eigen::VectorXd& ratios);

} // namespace dashpot

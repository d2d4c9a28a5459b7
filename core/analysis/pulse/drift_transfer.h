#pragma once

#include "core/analysis/linear/linear_model.h"
#include "core/model/building.h"
#include "core/model/layout.h"
#include "core/model/task.h"

#include <algorithm>

// Transfer functions from ground acceleration to drift, of the elastic stack with its full damping matrix.
//
// A damper on a flexible brace enters exactly, as a Maxwell element, and an oil damper as below its relief force.
// Hysteretic devices stay elastic. A power-law damper has no transfer function, and is refused with InputError, as is a
// plan model.
namespace dashpot {

/// The steady state at one frequency, as dashpots are added to the stories.
class HarmonicDrifts {
public:
    HarmonicDrifts(const Building& building, const std::vector<Damper>& dampers, double omega);

    /// |drift / a_g| by story, in s², with a dashpot of added[i] more in story i. `added` may be empty.
    /// `sumGradient` takes the derivative of their sum by each added c, at the cost of one more solve.
    [[nodiscard]] Eigen::VectorXd amplitudes(const Eigen::VectorXd& added = {},
                                             Eigen::VectorXd* sumGradient = nullptr) const;

    /// |u / a_g| by floor, relative to the ground, with nothing added.
    [[nodiscard]] Eigen::VectorXd displacements() const;

    /// Whether nothing takes energy from this mode shape, so that its resonance has no bound.
    [[nodiscard]] bool leavesUndamped(const Eigen::VectorXd& shape) const;

private:
    LinearModel m_model; ///< With the dampers given.
    std::vector<Gauge> m_drifts;
    std::vector<Gauge> m_strokes; ///< Of the added dashpots: the shear drifts.
    std::vector<Gauge> m_displacements;
    double m_omega;
};

/// The sum over the stories of |drift velocity / a_g|, by frequency.
struct TransferCurve {
    std::vector<double> frequency; ///< Hz, rising. It holds each natural frequency in its range.
    std::vector<double> amplitude; ///< s. Infinite at the resonance of a mode without damping.
    std::vector<double> natural;   ///< Hz: the undamped frequencies in that range.
};

/// How many modes a curve should cover where `mode`, from 0, is the one of interest.
[[nodiscard]] inline std::size_t modesToShow(std::size_t mode) {
    return std::max<std::size_t>(4, mode + 1);
}

/// From near 0 to a little past mode number `modeCount`, or past the last mode if there are fewer.
[[nodiscard]] TransferCurve driftVelocityTransfer(const Building& building, const std::vector<Damper>& dampers,
                                                  std::size_t modeCount = modesToShow(0), const Task& task = {});

[[nodiscard]] bool hasTransferFunction(const std::vector<Damper>& dampers);

} // namespace dashpot

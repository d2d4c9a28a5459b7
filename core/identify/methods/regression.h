#pragma once

#include "core/identify/identification.h"
#include "core/identify/methods/signal_tools.h"
#include "core/model/text.h"

#include <Eigen/Core>

#include <stdexcept>

namespace dashpot::identification {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// A method cannot read a mode, or any. The text says why, without a full stop.
class Refusal : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A pole s = -h w + i w sqrt(1 - h²) in rad/s, with the covariance of its real and imaginary parts.
struct FittedPole {
    Complex s;
    std::optional<Eigen::Matrix2d> covariance;
};

[[nodiscard]] inline double dampingOf(Complex s) {
    return -s.real() / std::abs(s);
}

[[nodiscard]] inline double hertzOf(Complex s) {
    return std::abs(s) / twoPi;
}

[[nodiscard]] ModeEstimate estimateOf(const FittedPole& pole);

/// The regressors signal(t - first) to signal(t - first - count + 1). A signal is 0 before its first sample.
struct Lags {
    Samples signal;
    std::size_t first = 0;
    std::size_t count = 0;
};

/// X'X for the rows t = from to to - 1, without forming X: shifted columns share all but two terms of their sums, so
/// the time is linear in the number of columns and the memory does not grow with the rows.
[[nodiscard]] MatrixXd laggedGram(const std::vector<Lags>& blocks, std::size_t from, std::size_t to);

/// X'X.
[[nodiscard]] MatrixXd gramOf(const MatrixXd& columns);

/// Solves gram × x = right, with the diagonal raised by the share `ridge`. That share is Marquardt's damping, and its
/// least value keeps a model with more terms than noise-free data need from being singular.
[[nodiscard]] MatrixXd solveNormalEquations(const MatrixXd& gram, const MatrixXd& right, double ridge = 0);

[[nodiscard]] MatrixXd inverseGram(const MatrixXd& gram);

/// The x that minimises |columns × x - data|.
[[nodiscard]] VectorXd regress(const MatrixXd& columns, const VectorXd& data);

/// Intercept and slope of the line through the points that minimises the weighted squares.
[[nodiscard]] std::array<double, 2> fitLine(Samples x, Samples y, Samples weights);

} // namespace dashpot::identification

#include "core/design/pulse/budget_descent.h"

#include <algorithm>
#include <array>

namespace dashpot {
namespace {

/// The nearest shares that add up to 1: all are lowered by one amount, and cut off at their bounds.
Eigen::VectorXd nearestShares(const Eigen::VectorXd& x, const Eigen::VectorXd& upper) {
    const auto lowered = [&](double amount) { return (x.array() - amount).max(0).min(upper.array()); };
    double least = (x - upper).minCoeff();
    double most = x.maxCoeff();
    for (int halving = 0; halving < 70; ++halving) {
        const double middle = (least + most) / 2;
        (lowered(middle).sum() > 1 ? least : most) = middle;
    }
    return lowered(most);
}

} // namespace

Eigen::VectorXd descendWithinBudget(const ShareObjective& objective, const Eigen::VectorXd& start,
                                    const Eigen::VectorXd& upper, const Task& task) {
    constexpr std::size_t mostSteps = 2000;
    constexpr double longestStride = 1e3;
    Eigen::VectorXd x = nearestShares(start, upper);
    Eigen::VectorXd gradient;
    double value = objective(x, gradient);
    std::array<double, 10> recent{}; // A step need only improve on the worst of these.
    recent.fill(value);
    Eigen::VectorXd best = x;
    double bestValue = value;
    double stride = std::min(longestStride, 0.01 / gradient.lpNorm<Eigen::Infinity>());
    for (std::size_t step = 0; step < mostSteps; ++step) {
        task.throwIfStopped();
        Eigen::VectorXd move = nearestShares(x - stride * gradient, upper) - x;
        if (!(move.lpNorm<Eigen::Infinity>() > 1e-7 * stride))
            break;
        const double ceiling = *std::max_element(recent.begin(), recent.end());
        Eigen::VectorXd nextGradient;
        while (!((value = objective(x + move, nextGradient)) <= ceiling + 1e-4 * gradient.dot(move))) {
            move /= 4;
            if (move.lpNorm<Eigen::Infinity>() < 1e-14)
                return best;
        }
        const double curvature = move.dot(nextGradient - gradient);
        stride = std::min(longestStride, curvature > 0 ? move.squaredNorm() / curvature : 4 * stride);
        x += move;
        gradient = nextGradient;
        recent[step % recent.size()] = value;
        if (value <= bestValue) {
            best = x;
            bestValue = value;
        }
    }
    return best;
}

} // namespace dashpot

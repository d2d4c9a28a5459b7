#pragma once

#include <Eigen/Core>

#include <deque>

namespace dashpot::records {

/// A piecewise-linear model of constraints g(c) <= 0, from their tangents at the last few points.
///
/// A peak is the largest of several swings, so g has corners, and optima often lie on one. One tangent sees one swing;
/// tangents from both sides see the corner.
class Cuts {
public:
    /// Forgets the oldest tangent when there are too many, but never the one at `centre`.
    void add(Eigen::VectorXd c, Eigen::VectorXd g, Eigen::MatrixXd jacobian, const Eigen::VectorXd& centre);

    struct Proposal {
        Eigen::VectorXd c;
        double violation = 0;  ///< The model's largest g there, or 0.
        double elasticity = 0; ///< The share of `typicalTotal` that easing every g by 1 would save, at the margin.
    };

    /// The least total between the bounds at which the model is met, or where it cannot be, missed least.
    /// `g` is the true value at `centre`; older tangents are lowered until they cannot block the way from there.
    [[nodiscard]] Proposal cheapest(const Eigen::VectorXd& centre, const Eigen::VectorXd& g,
                                    const Eigen::VectorXd& lower, const Eigen::VectorXd& upper,
                                    double typicalTotal) const;

    /// The same for the least weights' c. The weights are not negative, and of the order of 1.
    [[nodiscard]] Proposal cheapestBy(const Eigen::VectorXd& weights, const Eigen::VectorXd& centre,
                                      const Eigen::VectorXd& g, const Eigen::VectorXd& lower,
                                      const Eigen::VectorXd& upper, double typicalTotal) const;

private:
    struct Tangent {
        Eigen::VectorXd c;
        Eigen::VectorXd g;
        Eigen::MatrixXd jacobian;
    };
    std::deque<Tangent> m_tangents;
};

} // namespace dashpot::records

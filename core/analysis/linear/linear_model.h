#pragma once

#include "core/numerics/eigenvalues.h"
#include "core/structure/gauge.h"

#include <vector>

// Any linear structure:  M u'' + (C + sum_j c_j b_j b_j') u' + K u = -M r a_g.
namespace dashpot {

/// A dashpot whose force is c times the rate of its stroke.
struct LinearDamper {
    Gauge stroke;
    double c = 0;
};

struct LinearModel {
    Eigen::MatrixXd mass;       ///< Freedoms may have none.
    Eigen::MatrixXd stiffness;  ///< Positive definite.
    Eigen::MatrixXd damping;    ///< Inherent. Empty: none.
    Eigen::VectorXd influence;  ///< r: 1 for each freedom that moves with the ground.
    Eigen::VectorXd influenceY; ///< The same along y, for a plan model. Else empty.
    /// The order of the freedoms that keeps the matrices' band narrow. Empty: as they are.
    std::vector<Eigen::Index> eliminationOrder;
};

/// A model in the coordinates q of all its undamped modes, u = shapes q:  q'' + damping q' + omega² q = -beta a_g.
///
/// Freedoms without mass follow the others statically, so a damper that ends at one is taken as rigidly held.
struct ModalModel {
    Eigen::VectorXd omega;         ///< rad/s, rising.
    Eigen::MatrixXd shapes;        ///< One a column, with phi' M phi = 1 and beta >= 0.
    Eigen::VectorXd beta;          ///< phi' M r
    Eigen::MatrixXd damping;       ///< phi' C phi, inherent.
    double totalMass = 0;          ///< r' M r
    Eigen::VectorXd betaY;         ///< Along y, signed, for a plan model. Else empty.
    Eigen::Index staticShapes = 0; ///< How many of the last modes only stand for freedoms without mass.
};

/// Throws InputError where the stiffness is singular to rounding.
[[nodiscard]] ModalModel modalModel(const LinearModel& model);

/// The same from the model's eigenpairs, where a faster solver has found them.
[[nodiscard]] ModalModel modalModel(const LinearModel& model, Eigenpairs pairs);

/// b' phi: one row a gauge, one column a mode.
[[nodiscard]] Eigen::MatrixXd modalReadings(const ModalModel& model, const std::vector<Gauge>& gauges);

/// dh_s / dc_j = (b_j' phi_s)² / (2 omega_s): one row a mode, one column a damper.
[[nodiscard]] Eigen::MatrixXd dampingGains(const ModalModel& model, const std::vector<Gauge>& strokes);

/// Each mode's damping ratio from the diagonal terms, inherent damping included.
[[nodiscard]] Eigen::VectorXd dampingRatios(const ModalModel& model, const std::vector<LinearDamper>& dampers);

/// The full damping matrix in modal coordinates, inherent damping included.
[[nodiscard]] Eigen::MatrixXd modalDampingMatrix(const ModalModel& model, const std::vector<LinearDamper>& dampers);

/// The full damping matrix over the freedoms, inherent damping included.
[[nodiscard]] Eigen::MatrixXd dampingMatrix(const LinearModel& model, const std::vector<LinearDamper>& dampers);

} // namespace dashpot

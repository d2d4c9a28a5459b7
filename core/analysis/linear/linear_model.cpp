#include "core/analysis/linear/linear_model.h"

#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

Eigen::VectorXd modalReading(const ModalModel& model, const Gauge& gauge) {
    Eigen::VectorXd byMode = Eigen::VectorXd::Zero(model.omega.size());
    for (const Gauge::Term& term : gauge.terms)
        byMode += term.weight * model.shapes.row(term.freedom).transpose();
    return byMode;
}

/// Any mix of modes of one frequency is a mode. This parts them into sway along x, sway along y and twist, as far as
/// they can be parted, so that a symmetric plan has the modes of its two stacks.
void separateEqualModes(const LinearModel& model, Eigenpairs& pairs) {
    const Eigen::VectorXd weight = -model.mass * (2 * model.influence + model.influenceY);
    for (Eigen::Index first = 0, end = 1; first < pairs.values.size(); first = end++) {
        while (end < pairs.values.size() && pairs.values[end] < pairs.values[first] * (1 + 1e-8))
            ++end;
        if (end - first == 1)
            continue;
        const Eigen::MatrixXd mixed = pairs.vectors.middleCols(first, end - first);
        pairs.vectors.middleCols(first, end - first) =
            mixed * symmetricEigenpairs(mixed.transpose() * weight.asDiagonal() * mixed).vectors;
    }
}

} // namespace

ModalModel modalModel(const LinearModel& model) {
    Eigenpairs pairs = generalizedEigenpairs(model.stiffness, model.mass);
    if (pairs.values.size() == 0)
        throw InputError("model", sentence("no degree of freedom has mass"), "mass");
    if (!(pairs.values[0] > 1e-13 * pairs.values.maxCoeff()))
        throw InputError("model",
                         sentence("it is a mechanism, or so nearly one that its first mode cannot be computed"));
    return modalModel(model, std::move(pairs));
}

ModalModel modalModel(const LinearModel& model, Eigenpairs pairs) {
    ModalModel modal;
    const Eigen::VectorXd inertia = model.mass * model.influence;
    const bool isPlan = model.influenceY.size() > 0;
    if (isPlan)
        separateEqualModes(model, pairs);
    modal.omega = pairs.values.cwiseSqrt();
    modal.shapes = std::move(pairs.vectors);
    modal.beta = modal.shapes.transpose() * inertia;
    modal.totalMass = inertia.dot(model.influence);
    for (Eigen::Index s = 0; s < modal.beta.size(); ++s)
        if (modal.beta[s] < 0)
            modal.shapes.col(s) *= -1;
    modal.beta = modal.beta.cwiseAbs();
    if (isPlan)
        modal.betaY = modal.shapes.transpose() * (model.mass * model.influenceY);
    modal.damping.setZero(modal.omega.size(), modal.omega.size());
    if (model.damping.size() > 0)
        modal.damping.noalias() = modal.shapes.transpose() * (model.damping * modal.shapes);
    return modal;
}

Eigen::MatrixXd modalReadings(const ModalModel& model, const std::vector<Gauge>& gauges) {
    Eigen::MatrixXd readings(gauges.size(), model.omega.size());
    for (Eigen::Index i = 0; i < readings.rows(); ++i)
        readings.row(i) = modalReading(model, gauges[i]);
    return readings;
}

Eigen::MatrixXd dampingGains(const ModalModel& model, const std::vector<Gauge>& strokes) {
    Eigen::MatrixXd gains(model.omega.size(), strokes.size());
    for (Eigen::Index j = 0; j < gains.cols(); ++j)
        gains.col(j) = modalReading(model, strokes[j]).cwiseAbs2().cwiseQuotient(2 * model.omega);
    return gains;
}

Eigen::VectorXd dampingRatios(const ModalModel& model, const std::vector<LinearDamper>& dampers) {
    Eigen::VectorXd diagonal = model.damping.diagonal().cwiseMax(0);
    for (const LinearDamper& damper : dampers)
        diagonal += damper.c * modalReading(model, damper.stroke).cwiseAbs2();
    return diagonal.cwiseQuotient(2 * model.omega);
}

Eigen::MatrixXd modalDampingMatrix(const ModalModel& model, const std::vector<LinearDamper>& dampers) {
    Eigen::MatrixXd factor(model.omega.size(), dampers.size());
    for (Eigen::Index j = 0; j < factor.cols(); ++j)
        factor.col(j) = std::sqrt(dampers[j].c) * modalReading(model, dampers[j].stroke);
    Eigen::MatrixXd matrix = model.damping;
    matrix.noalias() += factor * factor.transpose();
    return matrix;
}

Eigen::MatrixXd dampingMatrix(const LinearModel& model, const std::vector<LinearDamper>& dampers) {
    Eigen::MatrixXd matrix = model.damping;
    if (matrix.size() == 0)
        matrix.setZero(model.mass.rows(), model.mass.cols());
    for (const LinearDamper& damper : dampers)
        addOuterProduct(matrix, damper.stroke, damper.c);
    return matrix;
}

} // namespace dashpot

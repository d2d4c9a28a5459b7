#include "core/identify/methods/pole_fit.h"

namespace dashpot::identification {
namespace {

/// The best linear coefficients for one set of poles.
struct Projection {
    std::vector<Complex> poles;
    MatrixXd columns; ///< Each pole's, then the background's.
    VectorXd coefficients;
    VectorXd residual;
    Index width = 0; ///< Columns a pole.

    Projection(const PoleProblem& problem, std::vector<Complex> at) : poles(std::move(at)) {
        for (std::size_t j = 0; j < poles.size(); ++j) {
            const MatrixXd own = problem.columns(poles[j]);
            width = own.cols();
            if (j == 0)
                columns.resize(own.rows(), width * poles.size() + problem.background.cols());
            columns.middleCols(width * j, width) = own;
        }
        columns.rightCols(problem.background.cols()) = problem.background;
        coefficients = regress(columns, problem.data);
        residual = problem.data - columns * coefficients;
    }
};

/// The slopes by each pole's real and imaginary part, then the linear columns.
MatrixXd poleJacobian(const PoleProblem& problem, const Projection& at) {
    MatrixXd jacobian(at.columns.rows(), 2 * at.poles.size() + at.columns.cols());
    for (std::size_t j = 0; j < at.poles.size(); ++j) {
        const VectorXd own = at.coefficients.segment(at.width * j, at.width);
        const VectorXd base = at.columns.middleCols(at.width * j, at.width) * own;
        const double step = 1e-8 * std::abs(at.poles[j]);
        jacobian.col(2 * j) = (problem.columns(at.poles[j] + step) * own - base) / step;
        jacobian.col(2 * j + 1) = (problem.columns(at.poles[j] + Complex(0, step)) * own - base) / step;
    }
    jacobian.rightCols(at.columns.cols()) = at.columns;
    return jacobian;
}

/// Moves to better poles. False once a step gains nothing that matters against the noise.
bool improvePoles(const PoleProblem& problem, Projection& best) {
    const MatrixXd jacobian = poleJacobian(problem, best);
    const MatrixXd gram = gramOf(jacobian);
    const VectorXd gradient = jacobian.transpose() * best.residual;
    const double cost = best.residual.squaredNorm();
    for (const double ridge : {0.0, 1e-4, 1e-2, 1.0, 1e2}) {
        const VectorXd step = solveNormalEquations(gram, gradient, ridge);
        if (step.dot(gradient) < 1e-3 * cost / static_cast<double>(jacobian.rows()))
            return false;
        std::vector<Complex> poles = best.poles;
        for (std::size_t j = 0; j < poles.size(); ++j)
            poles[j] += Complex(step(2 * j), step(2 * j + 1));
        Projection trial(problem, poles);
        if (trial.residual.squaredNorm() < cost) {
            best = std::move(trial);
            return best.residual.squaredNorm() < (1 - 1e-6) * cost;
        }
    }
    return false;
}

} // namespace

PoleFit fitPoles(const PoleProblem& problem, const std::vector<Complex>& start, const Task& task) {
    Projection best(problem, start);
    const auto rows = static_cast<double>(problem.data.size());
    const auto unknowns = static_cast<double>(best.columns.cols() + 2 * start.size());
    if (rows < 1.3 * unknowns)
        throw Refusal(sentence("the record is too short: the curve has {} values for {} unknowns", rows, unknowns));
    for (int iteration = 0; iteration < 25 && improvePoles(problem, best); ++iteration)
        task.throwIfStopped();

    const MatrixXd jacobian = poleJacobian(problem, best);
    const MatrixXd inverse = inverseGram(gramOf(jacobian));
    PoleFit fit{.backgroundCoefficients = best.coefficients.tail(problem.background.cols()), .residual = best.residual};
    for (std::size_t j = 0; j < start.size(); ++j) {
        MatrixXd influence(jacobian.rows(), 2);
        for (Index part = 0; part < 2; ++part)
            influence.col(part) = (jacobian * inverse.col(2 * j + part)).cwiseProduct(best.residual);
        fit.poles.push_back({best.poles[j], Eigen::Matrix2d(gramOf(influence) * rows / (rows - unknowns))});
        fit.coefficients.emplace_back(best.coefficients.segment(best.width * j, best.width));
    }
    return fit;
}

PoleProblem decayProblem(Samples curve, double dt) {
    const auto rows = static_cast<Index>(curve.size());
    return {Eigen::Map<const VectorXd>(curve.data(), rows), MatrixXd::Ones(rows, 1), [rows, dt](Complex s) {
                MatrixXd columns = MatrixXd::Zero(rows, 2);
                const Complex turn = std::exp(s * dt);
                Complex value = 1;
                for (Index t = 0; t < rows && std::norm(value) > 1e-60; ++t, value *= turn)
                    columns.row(t) << value.real(), value.imag();
                return columns;
            }};
}

} // namespace dashpot::identification

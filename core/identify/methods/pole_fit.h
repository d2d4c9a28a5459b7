#pragma once

#include "core/identify/methods/regression.h"

namespace dashpot::identification {

/// data ≈ background × c + sum over the poles of columns(pole) × c_pole: linear in everything but the poles.
struct PoleProblem {
    VectorXd data;
    MatrixXd background;
    std::function<MatrixXd(Complex)> columns;
};

struct PoleFit {
    std::vector<FittedPole> poles;      ///< Their covariance allows for noise that differs from row to row.
    std::vector<VectorXd> coefficients; ///< By pole.
    VectorXd backgroundCoefficients;
    VectorXd residual;
};

/// Least squares by variable projection with Marquardt's damping. Throws Refusal where the rows are too few.
[[nodiscard]] PoleFit fitPoles(const PoleProblem& problem, const std::vector<Complex>& start, const Task& task);

/// A sum of damped sinusoids and a constant.
[[nodiscard]] PoleProblem decayProblem(Samples curve, double dt);

} // namespace dashpot::identification

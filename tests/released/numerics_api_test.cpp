// What core/numerics offered in the first release. If this stops compiling or linking, mend the core, not this file.
#include "core/numerics/eigenvalues.h"
#include "core/numerics/fft.h"
#include "core/numerics/linear_program.h"
#include "core/numerics/linear_solve.h"
#include "core/numerics/magnitude.h"
#include "core/numerics/parallel.h"
#include "core/numerics/sqp.h"
#include "core/numerics/vectors.h"
#include "tests/released/released_api.h"

namespace dashpot {

TEST(ReleasedApi, Numerics) {
    using namespace dashpot::test::released;
    fields<Eigen::VectorXd, Eigen::MatrixXd>(&Eigenpairs::values, &Eigenpairs::vectors);
    enumerators({EigenParts::Values, EigenParts::ValuesAndVectors});
    function<Eigenpairs(const Eigen::MatrixXd&, EigenParts)>(&symmetricEigenpairs);
    function<Eigenpairs(const Eigen::VectorXd&, const Eigen::VectorXd&, EigenParts)>(&tridiagonalEigenpairs);
    function<Eigenpairs(const Eigen::MatrixXd&, const Eigen::MatrixXd&)>(&generalizedEigenpairs);
    function<Eigen::VectorXcd(const Eigen::MatrixXd&)>(&eigenvalues);
    fields<Eigen::VectorXd, Eigen::VectorXd, Eigen::MatrixXd, Eigen::VectorXd>(
        &LinearProgram::cost, &LinearProgram::upper, &LinearProgram::rows, &LinearProgram::least);
    fields<bool, Eigen::VectorXd, Eigen::VectorXd, Eigen::VectorXd, double>(
        &LinearProgramResult::solved, &LinearProgramResult::x, &LinearProgramResult::multipliers,
        &LinearProgramResult::reducedCost, &LinearProgramResult::bound);
    function<LinearProgramResult(const LinearProgram&)>(&solveLinearProgram);
    function<std::vector<std::complex<double>>(std::span<const double>, std::size_t)>(&realFft);
    function<std::vector<double>(std::span<const std::complex<double>>, std::size_t)>(&inverseRealFft);
    function<std::size_t(std::size_t)>(&fastFftLength);
    function<Eigen::MatrixXd(const Eigen::MatrixXd&, const Eigen::MatrixXd&)>(&solveLinear);
    function<Eigen::MatrixXd(const Eigen::MatrixXd&)>(&inverse);
    function<std::optional<Eigen::MatrixXd>(const Eigen::MatrixXd&)>(&choleskyFactor);
    function<std::optional<Eigen::MatrixXd>(const Eigen::MatrixXd&, const Eigen::MatrixXd&)>(&solvePositiveDefinite);
    function<Eigen::MatrixXd(const Eigen::MatrixXd&, double)>(&columnSpace);
    function<Eigen::MatrixXd(const Eigen::MatrixXd&, double)>(&nullSpace);
    function<double(std::span<const double>)>(&largestMagnitude);
    function<void(std::size_t, const std::function<void(std::size_t)>&)>(&parallelFor);
    function<std::size_t()>(&threadCount);
    fields<double, Eigen::VectorXd, Eigen::VectorXd, Eigen::MatrixXd>(&SqpValues::objective, &SqpValues::constraints,
                                                                      &SqpValues::gradient, &SqpValues::jacobian);
    fields<Eigen::VectorXd, Eigen::VectorXd, Eigen::VectorXd, Eigen::Index, Eigen::Index,
           std::function<void(const Eigen::VectorXd&, bool, SqpValues&)>, double>(
        &SqpProblem::lower, &SqpProblem::upper, &SqpProblem::scale, &SqpProblem::inequalities, &SqpProblem::equalities,
        &SqpProblem::evaluate, &SqpProblem::differenceStep);
    fields<int, double, double, double, double>(&SqpOptions::maxEvaluations, &SqpOptions::stepTolerance,
                                                &SqpOptions::objectiveTolerance, &SqpOptions::feasibility,
                                                &SqpOptions::objectiveScale);
    fields<Eigen::VectorXd, Eigen::VectorXd, double, double, bool, bool, int>(
        &SqpResult::x, &SqpResult::last, &SqpResult::objective, &SqpResult::violation, &SqpResult::feasible,
        &SqpResult::exhausted, &SqpResult::evaluations);
    function<SqpResult(const SqpProblem&, const Eigen::VectorXd&, const SqpOptions&, const Task&)>(&minimizeSqp);
    function<Eigen::VectorXd(const std::vector<double>&)>(&toEigen);
    function<std::vector<double>(const Eigen::VectorXd&)>(&toList);
    function<std::vector<std::vector<double>>(const Eigen::MatrixXd&)>(&columnLists);
}

} // namespace dashpot

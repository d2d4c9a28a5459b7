#include "core/numerics/linear_program.h"
#include "core/numerics/sqp.h"

#include <gtest/gtest.h>

#include <random>

namespace dashpot::test {
namespace {

/// The least x + y with x y >= size², at x = y = size.
SqpProblem hyperbola(double size, double upper) {
    return {.lower = Eigen::VectorXd::Zero(2),
            .upper = Eigen::VectorXd::Constant(2, upper),
            .inequalities = 1,
            .evaluate = [size](const Eigen::VectorXd& x, bool, SqpValues& values) {
                values.objective = x.sum();
                values.gradient.setOnes();
                values.constraints[0] = 1 - x[0] * x[1] / (size * size);
                values.jacobian << -x[1] / (size * size), -x[0] / (size * size);
            }};
}

} // namespace

TEST(Sqp, FindsTheOptimumAtAnyScaleAndFromOutsideTheBounds) {
    for (const double size : {1e-6, 1.0, 1e7}) {
        const SqpResult result = minimizeSqp(hyperbola(size, 5 * size), size * Eigen::Vector2d(9, 0.5));
        EXPECT_TRUE(result.feasible);
        EXPECT_NEAR(result.objective / size, 2, 1e-5);
    }
}

TEST(Sqp, DoesNotCallAnInfeasibleProblemSolved) {
    const SqpResult result = minimizeSqp(hyperbola(1, 0.5), Eigen::Vector2d(0.2, 0.2));
    EXPECT_FALSE(result.feasible);
    EXPECT_GE(result.violation, 0.75);
}

TEST(Sqp, PassesOnExceptionsAndCancellation) {
    SqpProblem problem = hyperbola(1, 5);
    int calls = 0;
    std::stop_source source;
    problem.evaluate = [&, inner = problem.evaluate](const Eigen::VectorXd& x, bool derivatives, SqpValues& values) {
        if (++calls == 3)
            throw std::domain_error("third");
        if (calls == 5)
            source.request_stop();
        inner(x, derivatives, values);
    };
    EXPECT_THROW((void)minimizeSqp(problem, Eigen::Vector2d(4, 1)), std::domain_error);
    EXPECT_THROW((void)minimizeSqp(problem, Eigen::Vector2d(4, 1), {}, {source.get_token()}), Cancelled);
    EXPECT_EQ(calls, 5);
}

TEST(Sqp, TakesDifferencesHoldsAnEqualityAndAvoidsPointsThatFail) {
    const SqpProblem problem{.lower = Eigen::Vector3d(-9, -9, 2),
                             .upper = Eigen::Vector3d(9, 9, 2),
                             .equalities = 1,
                             .evaluate =
                                 [](const Eigen::VectorXd& x, bool, SqpValues& values) {
                                     values.objective = x[0] < 0.5 ? std::nan("") : x.squaredNorm();
                                     values.constraints[0] = x[0] + x[1] - x[2];
                                 },
                             .differenceStep = 1e-8};
    const SqpResult result = minimizeSqp(problem, Eigen::Vector3d(5, -3, 0));
    EXPECT_LT((result.x - Eigen::Vector3d(1, 1, 2)).norm(), 1e-4);
}

TEST(LinearProgram, ReachesAFeasiblePointThatItsBoundProves) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> entry(-0.3, 1);
    for (int trial = 0; trial < 100; ++trial) {
        const int count = 1 + trial % 17;
        const int rows = 1 + trial % 23;
        LinearProgram program{Eigen::VectorXd::Ones(count), Eigen::VectorXd::Constant(count, 1e6),
                              Eigen::MatrixXd(rows, count)};
        for (double& value : program.rows.reshaped())
            value = 1e-6 * entry(random);
        program.least = program.rows * program.upper * 0.6;
        const LinearProgramResult result = solveLinearProgram(program);
        ASSERT_TRUE(result.solved);
        EXPECT_GT((program.rows * result.x - program.least).minCoeff(), -1e-9);
        EXPECT_NEAR(result.bound, result.x.sum(), 1e-2);
    }
}

TEST(LinearProgram, SaysWhenThereIsNoFeasiblePoint) {
    const Eigen::VectorXd one = Eigen::VectorXd::Ones(1);
    EXPECT_FALSE(solveLinearProgram({one, one, one, 2 * one}).solved);
}

} // namespace dashpot::test

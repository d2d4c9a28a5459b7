#include "core/numerics/eigenvalues.h"
#include "core/numerics/linear_solve.h"

#include <gtest/gtest.h>

#include <numbers>

namespace dashpot::test {

TEST(Eigenvalues, TridiagonalMatchesTheClosedFormAtAnyScale) {
    for (const double scale : {1e-20, 1.0, 1e20}) {
        const Eigenpairs pairs =
            tridiagonalEigenpairs(Eigen::VectorXd::Constant(9, 2 * scale), Eigen::VectorXd::Constant(8, -scale));
        for (int k = 0; k < 9; ++k)
            EXPECT_NEAR(pairs.values[k] / scale, 2 - 2 * std::cos((k + 1) * std::numbers::pi / 10), 1e-13);
    }
}

TEST(Eigenvalues, CondensesFreedomsWithoutMassUnderAFullMassMatrix) {
    const Eigen::MatrixXd k{{5, -2, 0}, {-2, 6, -4}, {0, -4, 4}};
    const Eigen::MatrixXd m{{2, 0, 0.5}, {0, 0, 0}, {0.5, 0, 3}};
    const Eigenpairs pairs = generalizedEigenpairs(k, m);
    ASSERT_EQ(pairs.values.size(), 2);
    for (int s = 0; s < 2; ++s) {
        const Eigen::VectorXd x = pairs.vectors.col(s);
        EXPECT_LT((k * x - pairs.values[s] * m * x).norm(), 1e-13);
        EXPECT_NEAR(x.dot(m * x), 1, 1e-13);
    }
}

TEST(Eigenvalues, FindsTheRootsOfACompanionMatrix) {
    const Eigen::VectorXcd roots = eigenvalues(Eigen::MatrixXd{{-2, -5}, {1, 0}});
    EXPECT_NEAR(roots[0].real(), -1, 1e-14);
    EXPECT_NEAR(std::abs(roots[0].imag()), 2, 1e-14);
}

TEST(LinearSolve, RefusesAnIndefiniteMatrix) {
    EXPECT_FALSE(choleskyFactor(Eigen::MatrixXd{{1, 2}, {2, 1}}));
}

TEST(LinearSolve, SplitsASpaceByRank) {
    const Eigen::MatrixXd a{{1, 2, 3}, {2, 4, 6}};
    EXPECT_EQ(columnSpace(a).cols(), 1);
    ASSERT_EQ(nullSpace(a).cols(), 2);
    EXPECT_LT(a.lazyProduct(nullSpace(a)).norm(), 1e-13);
}

} // namespace dashpot::test

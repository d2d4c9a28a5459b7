#include "core/identify/methods/regression.h"

#include "core/numerics/linear_solve.h"

#include <numeric>

namespace dashpot::identification {
namespace {

double laggedProduct(Samples a, std::size_t lagA, Samples b, std::size_t lagB, std::size_t from, std::size_t to) {
    const std::size_t start = std::max({from, lagA, lagB});
    return start < to ? dot(a.subspan(start - lagA, to - start), b.subspan(start - lagB)) : 0;
}

MatrixXd laggedBlock(const Lags& a, const Lags& b, std::size_t from, std::size_t to) {
    const auto at = [](const Lags& lags, std::size_t t, std::size_t k) {
        return t < lags.first + k ? 0 : lags.signal[t - lags.first - k];
    };
    MatrixXd block(a.count, b.count);
    for (std::size_t j = 0; j < b.count; ++j)
        for (std::size_t i = 0; i < a.count; ++i)
            block(i, j) = i == 0 || j == 0
                              ? laggedProduct(a.signal, a.first + i, b.signal, b.first + j, from, to)
                              : block(i - 1, j - 1) + at(a, from, i) * at(b, from, j) - at(a, to, i) * at(b, to, j);
    return block;
}

} // namespace

ModeEstimate estimateOf(const FittedPole& pole) {
    ModeEstimate estimate{hertzOf(pole.s), dampingOf(pole.s)};
    if (!pole.covariance)
        return estimate;
    const double omega = std::abs(pole.s);
    const auto deviation = [&](double byReal, double byImaginary) {
        const Eigen::Vector2d slope(byReal, byImaginary);
        return std::sqrt(std::max(0.0, slope.dot(*pole.covariance * slope)));
    };
    estimate.frequencyError = deviation(pole.s.real(), pole.s.imag()) / (omega * twoPi);
    estimate.dampingError = deviation(-pole.s.imag(), pole.s.real()) * pole.s.imag() / std::pow(omega, 3);
    return estimate;
}

MatrixXd laggedGram(const std::vector<Lags>& blocks, std::size_t from, std::size_t to) {
    std::vector<Index> offsets{0};
    for (const Lags& block : blocks)
        offsets.push_back(offsets.back() + static_cast<Index>(block.count));
    MatrixXd gram(offsets.back(), offsets.back());
    for (std::size_t a = 0; a < blocks.size(); ++a)
        for (std::size_t b = 0; b <= a; ++b) {
            const MatrixXd block = laggedBlock(blocks[a], blocks[b], from, to);
            gram.block(offsets[a], offsets[b], block.rows(), block.cols()) = block;
            gram.block(offsets[b], offsets[a], block.cols(), block.rows()) = block.transpose();
        }
    return gram;
}

MatrixXd gramOf(const MatrixXd& columns) {
    MatrixXd gram(columns.cols(), columns.cols());
    for (Index i = 0; i < columns.cols(); ++i)
        for (Index j = 0; j <= i; ++j)
            gram(i, j) = gram(j, i) = columns.col(i).dot(columns.col(j));
    return gram;
}

MatrixXd solveNormalEquations(const MatrixXd& gram, const MatrixXd& right, double ridge) {
    const VectorXd scale = gram.diagonal().unaryExpr([](double value) { return value > 0 ? 1 / std::sqrt(value) : 0; });
    MatrixXd scaled = scale.asDiagonal() * gram * scale.asDiagonal();
    scaled.diagonal().setConstant(1 + std::max(ridge, 1e-11));
    const MatrixXd scaledRight = scale.asDiagonal() * right;
    const auto solved = solvePositiveDefinite(scaled, scaledRight);
    return scale.asDiagonal() * (solved ? *solved : solveLinear(scaled, scaledRight));
}

MatrixXd inverseGram(const MatrixXd& gram) {
    return solveNormalEquations(gram, MatrixXd::Identity(gram.rows(), gram.cols()));
}

VectorXd regress(const MatrixXd& columns, const VectorXd& data) {
    return solveNormalEquations(gramOf(columns), columns.transpose() * data);
}

std::array<double, 2> fitLine(Samples x, Samples y, Samples weights) {
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    const double meanX = dot(x, weights) / total;
    const double meanY = dot(y, weights) / total;
    double spread = 0;
    double together = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        spread += weights[i] * (x[i] - meanX) * (x[i] - meanX);
        together += weights[i] * (x[i] - meanX) * (y[i] - meanY);
    }
    return {meanY - meanX * together / spread, together / spread};
}

} // namespace dashpot::identification

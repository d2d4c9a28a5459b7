#include "core/identify/methods/arx_model.h"

#include "core/numerics/eigenvalues.h"

#include <algorithm>

namespace dashpot::identification {
namespace {

/// d/dp of sum c_k p^-k.
Complex slopeAtRoot(Samples polynomial, Complex p) {
    Complex sum = 0;
    for (std::size_t k = polynomial.size(); k-- > 1;)
        sum = (sum - static_cast<double>(k) * polynomial[k]) / p;
    return sum / p;
}

} // namespace

Complex ArxModel::response(double omega) const {
    const Complex delay = std::polar(1.0, -omega * dt);
    return (b.empty() ? 1 : polynomialAt(b, delay)) / polynomialAt(a, delay);
}

double ArxModel::responseError(double omega) const {
    const Complex gain = response(omega);
    VectorXd real(covariance.rows());
    VectorXd imaginary(covariance.rows());
    const auto order = static_cast<Index>(a.size() - 1);
    for (Index k = 0; k < covariance.rows(); ++k) {
        const Complex delay = std::polar(1.0, -omega * dt * static_cast<double>(k < order ? k + 1 : k - order));
        const Complex slope = k < order ? -gain * delay : delay;
        real(k) = slope.real();
        imaginary(k) = slope.imag();
    }
    return std::sqrt(std::abs(real.dot(covariance * real) + imaginary.dot(covariance * imaginary))) /
           std::abs(polynomialAt(a, std::polar(1.0, -omega * dt)));
}

double ArxModel::peakOf(Complex s) const {
    const Complex p = std::exp(s * dt);
    return std::abs((b.empty() ? 1 : polynomialAt(b, 1.0 / p)) / (p * slopeAtRoot(a, p))) / std::abs(1 - std::abs(p));
}

std::vector<FittedPole> ArxModel::poles() const {
    return polesOf(a, dt, covariance);
}

ArxFamily::ArxFamily(const Measurement& signals, std::size_t maxOrder, std::size_t from, std::size_t to)
    : m_dt(signals.dt), m_maxOrder(maxOrder), m_hasInput(signals.hasInput()) {
    const std::size_t lead = m_hasInput ? inputLead : 0;
    from = std::max(from, signals.fromRest ? 0 : maxOrder + lead);
    to = std::min(to, signals.output.size() - std::min(lead, signals.output.size()));
    const std::size_t terms = maxOrder + 1 + (m_hasInput ? maxOrder + lead + 1 : 0);
    if (to < from + terms + terms / 4)
        throw Refusal(
            sentence("the record is too short for a model of order {} at a time step of {:.3g} s", maxOrder, m_dt));
    m_rows = to - from;
    const Signal ones(to, 1.0);
    std::vector<Lags> blocks{{signals.output, 0, maxOrder + 1}, {ones, 0, 1}};
    if (m_hasInput)
        blocks.push_back({Samples(signals.input).subspan(lead), 0, maxOrder + lead + 1});
    m_gram = laggedGram(blocks, from, to);
}

ArxModel ArxFamily::model(std::size_t order) const {
    std::vector<Index> used;
    for (std::size_t k = 1; k <= order; ++k)
        used.push_back(k);
    for (std::size_t k = 0; m_hasInput && k <= order + inputLead; ++k)
        used.push_back(m_maxOrder + 2 + k);
    used.push_back(m_maxOrder + 1);
    const auto terms = static_cast<Index>(used.size());
    MatrixXd right = MatrixXd::Identity(terms, terms + 1);
    right.col(terms) = m_gram(used, 0);
    const MatrixXd solved = solveNormalEquations(m_gram(used, used), right);
    const VectorXd x = solved.col(terms);
    const double variance = std::abs(m_gram(0, 0) - x.dot(right.col(terms))) / static_cast<double>(m_rows - terms);

    ArxModel model{.dt = m_dt, .a = {1}, .rows = m_rows};
    for (std::size_t k = 0; k < order; ++k)
        model.a.push_back(-x(k));
    model.b.assign(x.data() + order, x.data() + terms - 1);
    VectorXd sign = VectorXd::Ones(terms - 1);
    sign.head(order).setConstant(-1);
    model.covariance = variance * sign.asDiagonal() * solved.topLeftCorner(terms - 1, terms - 1) * sign.asDiagonal();
    return model;
}

std::vector<FittedPole> polesOf(Samples polynomial, double dt, const MatrixXd& covariance) {
    const auto order = static_cast<Index>(polynomial.size() - 1);
    MatrixXd companion = MatrixXd::Zero(order, order);
    for (Index k = 0; k < order; ++k)
        companion(0, k) = -polynomial[k + 1];
    companion.diagonal(-1).setOnes();
    if (!companion.allFinite())
        throw Refusal(sentence("the fit failed: its equations are singular"));

    std::vector<FittedPole> poles;
    for (const Complex p : eigenvalues(companion)) {
        if (p.imag() <= 0)
            continue;
        Eigen::Matrix2Xd slopes(2, order);
        Complex slope = -1.0 / (slopeAtRoot(polynomial, p) * p * dt);
        for (Index k = 0; k < order; ++k) {
            slope /= p;
            slopes.col(k) << slope.real(), slope.imag();
        }
        const Eigen::Matrix2Xd weighted = slopes.lazyProduct(covariance.topLeftCorner(order, order));
        poles.push_back({std::log(p) / dt, weighted.lazyProduct(slopes.transpose())});
    }
    std::sort(poles.begin(), poles.end(), [](const auto& x, const auto& y) { return std::abs(x.s) < std::abs(y.s); });
    return poles;
}

const FittedPole& nearestPole(const std::vector<FittedPole>& poles, Complex s) {
    if (poles.empty())
        throw Refusal(sentence("the fit failed: the model does not oscillate"));
    return *std::min_element(poles.begin(), poles.end(),
                             [s](const auto& x, const auto& y) { return std::abs(x.s - s) < std::abs(y.s - s); });
}

bool hasPole(const std::vector<FittedPole>& poles, Complex s, double frequencyShare, double dampingShare) {
    return std::any_of(poles.begin(), poles.end(), [&](const FittedPole& pole) {
        return std::abs(hertzOf(pole.s) / hertzOf(s) - 1) <= frequencyShare &&
               std::abs(dampingOf(pole.s) / dampingOf(s) - 1) <= dampingShare;
    });
}

} // namespace dashpot::identification

#pragma once

#include "core/identify/methods/regression.h"

namespace dashpot::identification {

/// A sampled building is not quite causal, since its input is smooth between samples. The models see the input this
/// many samples ahead.
inline constexpr std::size_t inputLead = 3;

/// A(q) y(t) = B(q) u(t + inputLead) + constant + w(t). Without an input B is empty, and the model is AR.
struct ArxModel {
    double dt = 0;
    Signal a; ///< Starts with 1.
    Signal b;
    MatrixXd covariance; ///< Of a[1...], then b.
    std::size_t rows = 0;

    /// B / A, or 1 / A, at `omega` rad/s.
    [[nodiscard]] Complex response(double omega) const;
    /// The standard deviation of B / A there.
    [[nodiscard]] double responseError(double omega) const;
    /// The height of the peak that the pole alone would make.
    [[nodiscard]] double peakOf(Complex s) const;
    [[nodiscard]] std::vector<FittedPole> poles() const;
};

/// Least-squares ARX models of any order up to `maxOrder`, from one pass over the samples `from` to `to` - 1.
class ArxFamily {
public:
    ArxFamily(const Measurement& signals, std::size_t maxOrder, std::size_t from = 0, std::size_t to = SIZE_MAX);
    [[nodiscard]] ArxModel model(std::size_t order) const;

private:
    double m_dt;
    std::size_t m_maxOrder;
    bool m_hasInput;
    std::size_t m_rows = 0;
    MatrixXd m_gram;
};

/// The oscillating poles s = ln(p) / dt for the roots p of a polynomial in the delay, by rising frequency.
/// `covariance` starts with that of polynomial[1...].
[[nodiscard]] std::vector<FittedPole> polesOf(Samples polynomial, double dt, const MatrixXd& covariance);

/// The pole nearest to `s`. Throws Refusal if there is none.
[[nodiscard]] const FittedPole& nearestPole(const std::vector<FittedPole>& poles, Complex s);

/// Whether one of `poles` has the frequency and the damping of `s`, each within its share.
[[nodiscard]] bool hasPole(const std::vector<FittedPole>& poles, Complex s, double frequencyShare, double dampingShare);

} // namespace dashpot::identification

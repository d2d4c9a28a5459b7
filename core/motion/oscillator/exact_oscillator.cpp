#include "core/motion/oscillator/exact_oscillator.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

/// exp(A span) - I by its Taylor series, for a span far below the period.
OscillatorStep shortStep(double w, double h, double span) {
    OscillatorStep step{};
    std::array<double, 4> u{1, 0, 0, 0}, v{0, 1, 0, 0}, a{0, 0, 1, 0}, jerk{0, 0, 0, 1}; // The rows of one term.
    for (const double perOrder : {1.0, 1.0 / 2, 1.0 / 3, 1.0 / 4, 1.0 / 5, 1.0 / 6}) {
        const double factor = span * perOrder;
        for (std::size_t k = 0; k < 4; ++k) {
            const double acceleration = -(w * w * u[k] + 2 * h * w * v[k] + a[k]);
            step.du[k] += u[k] = factor * v[k];
            step.dv[k] += v[k] = factor * acceleration;
            a[k] = factor * jerk[k];
            jerk[k] = 0;
        }
    }
    return step;
}

/// (I + E)² - I = 2 E + E², which keeps the digits of a small E.
OscillatorStep doubledStep(const OscillatorStep& half, double halfSpan) {
    OscillatorStep step;
    for (std::size_t column = 0; column < 4; ++column) {
        step.du[column] = (2 + half.du[0]) * half.du[column] + half.du[1] * half.dv[column];
        step.dv[column] = (2 + half.dv[1]) * half.dv[column] + half.dv[0] * half.du[column];
    }
    step.du[3] += half.du[2] * halfSpan;
    step.dv[3] += half.dv[2] * halfSpan;
    return step;
}

} // namespace

ExactOscillator::ExactOscillator(double frequency, double damping, double dt, double slack)
    : m_w(frequency), m_h(damping), m_dt(dt), m_perW(1 / frequency), m_slack(slack),
      m_margin(1 + std::max(slack, 1e-6)) {
    double span = dt;
    while (m_finest + 1 < mostLevels && (m_finest < 11 || m_w * (1 + 2 * m_h) * span > 1e-3)) {
        span /= 2;
        ++m_finest;
    }
    m_steps[m_finest] = shortStep(m_w, m_h, span);
    for (std::size_t level = m_finest; level > 0; --level, span *= 2)
        m_steps[level - 1] = doubledStep(m_steps[level], span);
}

// Both bounds rest on this: a free vibration y never exceeds hypot(y0, y0' / w), nor |y0| + t |y0'|. Under a linear
// load u'' is a free vibration, which limits how far u leaves its chord; and so is u less its quasi-static part.

double ExactOscillator::mostOvershoot(const OscillatorState& largest) const {
    const double curvature = largest.a + m_w * (m_w * largest.u + 2 * m_h * largest.v);
    const double itsRate = largest.jerk + m_w * (m_w * largest.v + 2 * m_h * curvature);
    return m_dt * m_dt / 8 * (curvature + std::min(m_dt, m_perW) * itsRate) - m_slack * largest.u;
}

inline double ExactOscillator::bound(const OscillatorState& start, double uEnd, double span) const {
    const double curvature = -start.a - m_w * (m_w * start.u + 2 * m_h * start.v);
    const double itsRate = -start.jerk - m_w * (m_w * start.v + 2 * m_h * curvature);
    const double byChord = std::max(std::abs(start.u), std::abs(uEnd)) +
                           span * span / 8 * (std::abs(curvature) + std::min(span, m_perW) * std::abs(itsRate));
    if (span < m_perW)
        return byChord;
    const double flexibility = m_perW * m_perW;
    const double quasiStatic = (2 * m_h * m_perW * start.jerk - start.a) * flexibility;
    const double itsSlope = -start.jerk * flexibility;
    const double freeU = start.u - quasiStatic;
    const double freeV = (start.v - itsSlope) * m_perW;
    return std::min(byChord, std::max(std::abs(quasiStatic), std::abs(quasiStatic + itsSlope * span)) +
                                 std::sqrt(freeU * freeU + freeV * freeV));
}

double ExactOscillator::peakWithin(OscillatorState start, double uEnd, double peak) const {
    if (bound(start, uEnd, m_dt) > peak * m_margin)
        bisect(start, uEnd, 1, m_dt / 2, peak);
    return peak;
}

void ExactOscillator::bisect(const OscillatorState& start, double uEnd, std::size_t level, double span,
                             double& peak) const {
    const OscillatorState middle = m_steps[level].after(start, span);
    peak = std::max(peak, std::abs(middle.u));
    if (level == m_finest)
        return;
    const std::array bounds{bound(start, middle.u, span), bound(middle, uEnd, span)};
    const bool lateFirst = bounds[1] > bounds[0];
    for (const bool late : {lateFirst, !lateFirst})
        if (bounds[late ? 1 : 0] > peak * m_margin)
            bisect(late ? middle : start, late ? uEnd : middle.u, level + 1, span / 2, peak);
}

double ExactOscillator::freePeak(double u, double v) const {
    // Only the first turning point can pass |u|. Critical damping is the limit of both branches.
    const double root = std::max(std::sqrt(std::abs(1 - m_h * m_h)), 1e-6);
    const double rate = v * m_perW;
    const double restoring = u + m_h * rate;
    const double sine = (rate + m_h * u) / root;
    if (m_h < 1) {
        double angle = std::atan2(rate * root, restoring);
        if (angle < 0)
            angle += std::numbers::pi;
        return std::max(std::abs(u),
                        std::exp(-m_h * angle / root) * std::abs(u * std::cos(angle) + sine * std::sin(angle)));
    }
    const double tangent = rate * root / restoring;
    if (!(tangent > 0 && tangent < 1))
        return std::abs(u);
    const double angle = std::atanh(tangent);
    return std::max(std::abs(u),
                    std::exp(-m_h * angle / root) * std::abs(u * std::cosh(angle) + sine * std::sinh(angle)));
}

} // namespace dashpot

#pragma once

#include <array>
#include <cstddef>

// Internal to response_spectrum.cpp.
namespace dashpot {

/// An oscillator and its load at one instant.
struct OscillatorState {
    double u = 0;
    double v = 0;
    double a = 0;    ///< Ground acceleration.
    double jerk = 0; ///< Its slope, constant over a step.
};

/// The exact change of u and of v over one step, as weights on (u, v, a, jerk) at its start.
struct OscillatorStep {
    std::array<double, 4> du;
    std::array<double, 4> dv;

    [[nodiscard]] OscillatorState after(const OscillatorState& s, double dt) const {
        return {(s.u + (du[2] * s.a + du[3] * s.jerk)) + (du[0] * s.u + du[1] * s.v),
                (s.v + (dv[2] * s.a + dv[3] * s.jerk)) + (dv[0] * s.u + dv[1] * s.v), s.a + s.jerk * dt, s.jerk};
    }
};

/// u'' + 2 h w u' + w² u = -a(t), with a(t) linear over steps of dt.
///
/// The steps dt, dt/2, dt/4... come from a series for the finest one and doubling. Unlike the closed forms, that loses
/// no digits at long periods and needs no separate cases at and above critical damping.
class ExactOscillator {
public:
    /// A peak between samples may be missed by `slack` times its value, which shortens the search.
    ExactOscillator(double frequency, double damping, double dt, double slack = 0);

    [[nodiscard]] const OscillatorStep& step() const { return m_steps[0]; }

    /// How far |u| between two samples can pass the larger of its values at them, given the largest |u|, |v|, |a| and
    /// |jerk| at the samples, less the slack.
    [[nodiscard]] double mostOvershoot(const OscillatorState& largest) const;

    /// The greater of `peak` and the largest |u| within the step from `start` to the displacement `uEnd`.
    [[nodiscard]] double peakWithin(OscillatorState start, double uEnd, double peak) const;

    /// The largest |u| of the free vibration from (u, v).
    [[nodiscard]] double freePeak(double u, double v) const;

private:
    static constexpr std::size_t mostLevels = 64;

    [[nodiscard]] double bound(const OscillatorState& start, double uEnd, double span) const;
    void bisect(const OscillatorState& start, double uEnd, std::size_t level, double span, double& peak) const;

    double m_w;
    double m_h;
    double m_dt;
    double m_perW; ///< 1 / w
    double m_slack;
    double m_margin; ///< A span is searched if it may pass the peak by this factor.
    std::size_t m_finest = 0;
    std::array<OscillatorStep, mostLevels> m_steps; ///< Entry k is the step dt / 2^k.
};

} // namespace dashpot

#include "core/motion/oscillator/oscillator_history.h"

#include "core/motion/oscillator/exact_oscillator.h"
#include "core/numerics/parallel.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

double groundAccelerationAt(const GroundMotion& motion, double position) {
    const std::vector<double>& a = motion.acceleration;
    if (position > static_cast<double>(a.size() - 1) + 1e-9)
        return 0;
    const std::size_t before = std::min(static_cast<std::size_t>(position), a.size() - 2);
    return a[before] + (position - static_cast<double>(before)) * (a[before + 1] - a[before]);
}

} // namespace

std::vector<double> oscillatorHistory(const GroundMotion& motion, const Oscillator& oscillator, double dt,
                                      double duration) {
    const OscillatorStep step =
        ExactOscillator(2 * std::numbers::pi / oscillator.period, oscillator.damping, dt).step();
    std::vector<double> u(static_cast<std::size_t>(duration / dt) + 1);
    const double samplesInStep = dt / motion.dt;
    const double perStep = 1 / dt;
    OscillatorState state{.a = motion.acceleration.front()};
    for (std::size_t i = 1; i < u.size(); ++i) {
        const double next = groundAccelerationAt(motion, static_cast<double>(i) * samplesInStep);
        state.jerk = (next - state.a) * perStep;
        state = step.after(state, dt);
        state.a = next;
        u[i] = state.u;
    }
    return u;
}

std::vector<double> maximumDirectionSa(const GroundMotion& x, const GroundMotion& y, std::span<const double> periods,
                                       const Task& task) {
    constexpr double stepsInPeriod = 40;
    const double finer = std::min(x.dt, y.dt);
    std::vector<double> sa(periods.size());
    parallelFor(periods.size(), [&](std::size_t k) {
        task.throwIfStopped();
        const double dt = finer / std::min(20.0, std::ceil(stepsInPeriod * finer / periods[k]));
        const double duration = std::max(x.duration(), y.duration()) + periods[k];
        const std::vector<double> alongX = oscillatorHistory(x, {periods[k]}, dt, duration);
        const std::vector<double> alongY = oscillatorHistory(y, {periods[k]}, dt, duration);
        double squared = 0;
        for (std::size_t i = 0; i < alongX.size(); ++i)
            squared = std::max(squared, alongX[i] * alongX[i] + alongY[i] * alongY[i]);
        sa[k] = std::sqrt(squared) / spectralDisplacement(1, periods[k]);
    });
    return sa;
}

} // namespace dashpot

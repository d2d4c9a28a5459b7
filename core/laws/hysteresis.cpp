#include "core/laws/hysteresis.h"

#include <algorithm>
#include <numbers>

namespace dashpot {

FrameSpring::FrameSpring(const StoryLaw& law)
    : m_kernels(lawNamed(law.yieldForce ? law.degradation.hysteresis : "elastic").oneLane()), m_spring{0,
                                                                                                       backboneOf(law)},
      m_state(m_kernels.stateSize), m_tangent(law.stiffness) {
    m_kernels.start(block(nullptr));
}

LawBlock FrameSpring::block(const double* increment) {
    return {{&m_spring, 1}, m_state.data(), &m_drift, increment, &m_force, &m_tangent};
}

void FrameSpring::moveTo(double drift) {
    const double increment = drift - m_drift;
    m_kernels.move(block(&increment));
    m_drift = drift;
}

std::pair<double, double> FrameSpring::energies() const {
    FrameSpring copy = *this;
    std::pair<double, double> energy;
    m_kernels.energy(copy.block(nullptr), &energy.first, &energy.second);
    return energy;
}

std::vector<LawPoint> hysteresisLoop(const StoryLaw& law, const std::vector<double>& drifts, std::size_t pointsPerLeg) {
    FrameSpring spring(law);
    std::vector<LawPoint> points{{0, 0}};
    for (const double end : drifts) {
        const double leg = end - spring.drift();
        for (std::size_t left = pointsPerLeg; left-- > 0;) {
            spring.moveTo(end - leg * static_cast<double>(left) / static_cast<double>(pointsPerLeg));
            points.push_back({spring.drift(), spring.force()});
        }
    }
    return points;
}

EquivalentSpring equivalentSpring(const StoryLaw& law, double amplitude) {
    const Backbone backbone = backboneOf(law);
    if (amplitude <= backbone.crackDrift)
        return {law.stiffness, 0};
    FrameSpring spring(law);
    for (const double end : {amplitude, -amplitude, amplitude})
        spring.moveTo(end);
    // The two halves of a steady loop have the same area.
    constexpr int pieces = 200;
    double work = 0;
    for (int i = 1; i <= pieces; ++i) {
        const LawPoint from{spring.drift(), spring.force()};
        spring.moveTo(amplitude * (1 - 2.0 * i / pieces));
        work += (from.force + spring.force()) * (spring.drift() - from.drift);
    }
    const double peak = backbone.force(amplitude);
    return {peak / amplitude, peak > 0 ? std::max(0.0, work) / (2 * std::numbers::pi * peak * amplitude) : 0};
}

} // namespace dashpot

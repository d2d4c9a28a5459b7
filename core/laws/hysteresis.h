#pragma once

#include "core/laws/law.h"

// One story's frame under a drift path, outside the time loop.
namespace dashpot {

/// A frame that starts at rest and follows its rule. It is a plain value: copy it to try a move.
class FrameSpring {
public:
    /// Takes the frame alone, without the law's hysteretic damper. The law must be valid.
    explicit FrameSpring(const StoryLaw& law);

    void moveTo(double drift);

    [[nodiscard]] double drift() const { return m_drift; }
    [[nodiscard]] double force() const { return m_force; }
    [[nodiscard]] double tangent() const { return m_tangent; } ///< At the end of the last move.
    [[nodiscard]] double storedEnergy() const { return energies().first; }
    [[nodiscard]] double dissipatedEnergy() const { return energies().second; }

private:
    [[nodiscard]] LawBlock block(const double* increment);
    [[nodiscard]] std::pair<double, double> energies() const;

    LawKernels m_kernels;
    LawBlock::Spring m_spring;
    std::vector<double> m_state;
    double m_drift = 0;
    double m_force = 0;
    double m_tangent = 0;
};

/// The frame's path from rest through the turning points `drifts`, with `pointsPerLeg` points on each leg.
[[nodiscard]] std::vector<LawPoint> hysteresisLoop(const StoryLaw& law, const std::vector<double>& drifts,
                                                   std::size_t pointsPerLeg);

/// The linear spring and dashpot that stand for a frame in steady cycles of one amplitude.
struct EquivalentSpring {
    double stiffness = 0;    ///< The secant to the backbone.
    double dampingRatio = 0; ///< The loop's area over 4 pi times the secant's strain energy.
};

[[nodiscard]] EquivalentSpring equivalentSpring(const StoryLaw& law, double amplitude);

} // namespace dashpot

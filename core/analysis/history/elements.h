#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

#include <memory>

// The engine's force laws one element at a time, for solvers that iterate: any number of trials, then one commit.
namespace dashpot {

struct ForceAndTangent {
    double force = 0;
    double tangent = 0;
};

/// All of a story's force that depends on its drift: the frame, the hysteretic damper and P-delta.
class StorySpring {
public:
    /// `pDeltaLoss` is the story's entry of pDeltaLoss(building).
    explicit StorySpring(const Story& story, double pDeltaLoss = 0);
    StorySpring(StorySpring&&) noexcept;
    StorySpring& operator=(StorySpring&&) noexcept;
    ~StorySpring();

    /// The force and its slope if the drift went straight from the committed one to `drift`.
    ForceAndTangent trial(double drift);
    /// Makes the last trial the committed state.
    void commit();

    // Of the last trial.
    [[nodiscard]] double frameForce() const; ///< Without P-delta.
    [[nodiscard]] double hystereticDamperForce() const;
    [[nodiscard]] double strainEnergy() const;
    [[nodiscard]] double dissipatedEnergy() const;
    [[nodiscard]] double hystereticDamperDissipation() const; ///< Its part of dissipatedEnergy().

private:
    struct State;
    std::unique_ptr<State> m_state;
};

/// A viscous damper with its brace, stepped in time by the trapezoidal rule.
///
/// A power law is vertical at zero velocity, where Newton's method on the velocity fails. So each trial takes one
/// Newton step along the damper's own curve and returns the tangent line there, evaluated at `velocity`. Iterate until
/// the equations balance and settled() holds.
class ViscousElement {
public:
    /// `mass` is that of a floor which it moves; it scales the safeguards and not the answer.
    ViscousElement(const Damper& damper, double step, double mass);
    ViscousElement(ViscousElement&&) noexcept;
    ViscousElement& operator=(ViscousElement&&) noexcept;
    ~ViscousElement();

    /// `velocity` is across the damper and its brace, at the end of the step. The tangent is dforce / dvelocity.
    ForceAndTangent trial(double velocity);
    /// Whether the last trial's force lies on the damper's curve.
    [[nodiscard]] bool settled() const;
    /// Ends the step at the last trial.
    void commit();

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace dashpot

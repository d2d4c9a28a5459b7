// The time step of a stack whose damping is linear and tridiagonal. Part of lanes.cpp.
#if defined(DASHPOT_PLAIN_STEP_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_PLAIN_STEP_INL_H
#undef DASHPOT_PLAIN_STEP_INL_H
#else
#define DASHPOT_PLAIN_STEP_INL_H
#endif

#include "core/analysis/history/engine/lane_state-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

/// Eliminates from the roof down. Each pivot is a sum of positive terms, so no stiffness or damper is too large.
inline void factorTridiagonal(LaneState& state) {
    Real fromAbove = real(0);
    for (std::size_t i = state.stories.size(); i-- > 0;) {
        const Real floor = state.floorTerm(i) + fromAbove;
        const Real link = state.storyTerm(i);
        state.stories[i].inversePivot = real(1) / (floor + link);
        state.stories[i].carry = link * state.stories[i].inversePivot;
        fromAbove = floor * state.stories[i].carry;
    }
}

/// Returns the story's force at the new step. `rich` is null for a bilinear stack.
HWY_INLINE Real moveStory(const SpringLaw& law, StoryLanes& story, RichSpringState<Real>* rich, Real increment,
                          Real& flow) {
    const Real drift = story.drift + increment;
    Real stretch = story.stretch;
    flow = flow + stretchPlastic(law.plastic, stretch, increment);
    Real force = MulAdd(story.dashpot, increment, bilinearForce(law, drift, stretch));
    if (rich) {
        stretchRich(law, *rich, drift, increment);
        force = force + richForce(law, *rich, drift);
    }
    raisePeak(story.peakDrift, drift);
    story.drift = drift;
    story.stretch = stretch;
    return force;
}

/// Moves the springs to the new step and leaves the unbalanced force of each floor in its `change`.
/// The forward half of the tridiagonal solve is done in the same sweep.
HWY_INLINE void sweepForces(LaneState& state, Real ground) {
    const bool isRich = state.stack.rich;
    StoryLanes* const stories = state.stories.data();
    const StackStory* const shared = state.stack.stories.data();
    RichSpringState<Real>* const rich = state.rich.data();
    StoryRecord* const records = state.records.data();
    const Real massDamping = state.massDamping;
    Real forceAbove = real(0);
    Real carryAbove = real(0);
    Real sumAbove = real(0);
    Real advance = stories[state.stories.size() - 1].advance;
    for (std::size_t i = state.stories.size(); i-- > 0;) {
        StoryLanes& story = stories[i];
        const Real advanceBelow = i == 0 ? real(0) : stories[i - 1].advance;
        const Real force =
            moveStory(shared[i].spring, story, isRich ? &rich[i] : nullptr, advance - advanceBelow, records[i].flow);
        const Real own = NegMulAdd(real(shared[i].mass), MulAdd(massDamping, advance, ground), forceAbove - force);
        story.change = sumAbove = MulAdd(carryAbove, sumAbove, own);
        carryAbove = story.carry;
        forceAbove = force;
        advance = advanceBelow;
    }
}

HWY_INLINE void plainStep(LaneState& state, Real ground) {
    sweepForces(state, ground);
    Real change = real(0);
    for (StoryLanes& story : state.stories) {
        change = MulAdd(story.carry, change, story.change * story.inversePivot);
        story.change = change;
        story.advance = story.advance + change;
    }
}

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

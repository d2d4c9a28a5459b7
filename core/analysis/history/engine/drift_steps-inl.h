// Many plain steps at once, for runs that want their peak drifts alone. Part of lanes.cpp.
#if defined(DASHPOT_DRIFT_STEPS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_DRIFT_STEPS_INL_H
#undef DASHPOT_DRIFT_STEPS_INL_H
#else
#define DASHPOT_DRIFT_STEPS_INL_H
#endif

#include "core/analysis/history/engine/plain_step-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

/// Each half of a tridiagonal solve is a chain in which every story waits for the last. Even steps eliminate from the
/// roof down and odd ones from the ground up, so that one sweep ends a step and begins the next, and the chains
/// overlap.
class DriftSteps {
public:
    /// Call after factorTridiagonal().
    explicit DriftSteps(LaneState& state) : m_state(state), m_upward(state.stories.size()) {
        Real fromBelow = state.storyTerm(0);
        for (std::size_t i = 0; i < m_upward.size(); ++i) {
            const Real floor = state.floorTerm(i) + fromBelow;
            const Real link = i + 1 < m_upward.size() ? state.storyTerm(i + 1) : real(0);
            m_upward[i].inversePivot = real(1) / (floor + link);
            m_upward[i].carry = link * m_upward[i].inversePivot;
            fromBelow = floor * m_upward[i].carry;
        }
    }

    /// Takes the steps `first` to `last`, for which `loads` is prepared.
    void run(const LaneLoads& loads, std::size_t first, std::size_t last) {
        if (m_state.stack.rich)
            takeSteps<true>(loads, first, last);
        else
            takeSteps<false>(loads, first, last);
    }

private:
    struct Factors {
        Real inversePivot;
        Real carry;
    };

    template <bool Rich>
    HWY_NOINLINE void takeSteps(const LaneLoads& loads, std::size_t first, std::size_t last) {
        sweep<Rich, false, true>(first, loads.at(0).ground);
        for (std::size_t n = first + 1; n <= last; ++n)
            sweep<Rich, true, true>(n, loads.at(n - first).ground);
        sweep<Rich, true, false>(last + 1, real(0));
    }

    /// The direction follows from the step alone, so a result does not depend on where other lanes end the chunks.
    template <bool Rich, bool Ends, bool Begins>
    HWY_INLINE void sweep(std::size_t n, Real ground) {
        if (n % 2 == 0)
            sweepStories<false, Rich, Ends, Begins>(ground);
        else
            sweepStories<true, Rich, Ends, Begins>(ground);
    }

    /// With Ends, substitutes back for the last step. With Begins, moves the springs and eliminates for the next.
    template <bool Up, bool Rich, bool Ends, bool Begins>
    HWY_INLINE void sweepStories(Real ground) {
        StoryLanes* const stories = m_state.stories.data();
        const Factors* const upward = m_upward.data();
        const StackStory* const shared = m_state.stack.stories.data();
        RichSpringState<Real>* const rich = m_state.rich.data();
        const Real massDamping = m_state.massDamping;
        const std::size_t top = m_upward.size() - 1;

        Real change = real(0);
        const auto advanceFloor = [&](std::size_t i) HWY_ATTR {
            if constexpr (Ends) {
                change = Up ? MulAdd(stories[i].carry, change, stories[i].change * stories[i].inversePivot)
                            : MulAdd(upward[i].carry, change, stories[i].change * upward[i].inversePivot);
                stories[i].advance = stories[i].advance + change;
            }
            return stories[i].advance;
        };
        const auto storyForce = [&](std::size_t i, Real increment) HWY_ATTR {
            Real flow = real(0);
            return Begins ? moveStory(shared[i].spring, stories[i], Rich ? &rich[i] : nullptr, increment, flow)
                          : real(0);
        };
        Real sum = real(0);
        Real carry = real(0);
        const auto eliminate = [&](std::size_t i, Real advance, Real netForce) HWY_ATTR {
            if constexpr (Begins) {
                const Real own = NegMulAdd(real(shared[i].mass), MulAdd(massDamping, advance, ground), netForce);
                stories[i].change = sum = MulAdd(carry, sum, own);
                carry = Up ? upward[i].carry : stories[i].carry;
            }
        };

        std::size_t floor = Up ? 0 : top;
        Real advance = advanceFloor(floor);
        Real force = Up ? storyForce(0, advance) : real(0);
        for (; floor != (Up ? top : 0); Up ? ++floor : --floor) {
            const Real next = advanceFloor(Up ? floor + 1 : floor - 1);
            const Real nextForce = Up ? storyForce(floor + 1, next - advance) : storyForce(floor, advance - next);
            eliminate(floor, advance, Up ? nextForce - force : force - nextForce);
            advance = next;
            force = nextForce;
        }
        eliminate(floor, advance, Up ? Neg(force) : force - storyForce(0, advance));
    }

    LaneState& m_state;
    LaneArray<Factors> m_upward; ///< Of the elimination from the ground up.
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

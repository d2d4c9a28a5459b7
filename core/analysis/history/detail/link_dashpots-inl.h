// The dashpots that are nonlinear or stand on a brace, in each lane. Part of lanes.cpp.
#if defined(DASHPOT_LINK_DASHPOTS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_LINK_DASHPOTS_INL_H
#undef DASHPOT_LINK_DASHPOTS_INL_H
#else
#define DASHPOT_LINK_DASHPOTS_INL_H
#endif

#include "core/analysis/history/detail/link_solver-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

struct Dashpot {
    DashpotLaw<Real> law;
    DashpotPoint<Real> point; ///< Where the solve takes its tangent.
    DashpotPoint<Real> next;
    Real secant;        ///< Of a power law at `next`.
    Real memory;        ///< Of the brace.
    Real lastChange;    ///< The change across it at the step before.
    Real change;        ///< And at this one.
    Real knownVelocity; ///< The part of this step's velocity that does not depend on this step's change.
    Real force;
    Real rate;
    Real peakForce;
    Real linkForce; ///< What its link has without any such dashpot.
    Real linkTerm;
    std::size_t link;
    DashpotKind kind;

    /// The velocity is (increment + (1/2 + lag) change - lag lastChange) / h, which is of the second order for any
    /// lag. Without one, the force of a damper that sticks would alternate from step to step for ever; a sixteenth
    /// makes that die out fastest.
    [[nodiscard]] double lag() const { return kind == DashpotKind::Linear ? 0 : 1.0 / 16; }
};

/// Newton's method on each dashpot's own curve: start(), then addTo(), a solve and settle() until no lane is
/// unsettled, and then commit().
class LinkDashpots {
public:
    LinkDashpots() = default;
    explicit LinkDashpots(std::size_t count) : m_all(count) {}

    [[nodiscard]] LaneArray<Dashpot>& all() { return m_all; }
    [[nodiscard]] const LaneArray<Dashpot>& all() const { return m_all; }
    [[nodiscard]] bool nonlinear() const { return m_nonlinear; }

    /// Call once the links, kinds and laws are set.
    void prepare() {
        for (Dashpot& dashpot : m_all) {
            dashpot.point = dashpotPoint(dashpot.kind, dashpot.law, real(0));
            m_nonlinear = m_nonlinear || dashpot.kind != DashpotKind::Linear;
            if (isPowerLaw(dashpot.kind))
                m_powerLaws.push_back(&dashpot);
        }
    }

    HWY_INLINE void start(const Real* increments, const Real* forces, const Real* terms, Real perStep) {
        for (Dashpot& dashpot : m_all) {
            dashpot.knownVelocity =
                NegMulAdd(real(dashpot.lag()), dashpot.lastChange, increments[dashpot.link]) * perStep;
            dashpot.linkForce = forces[dashpot.link];
            dashpot.linkTerm = terms[dashpot.link];
        }
    }

    /// Each one's tangent, and its force on that tangent if this step's change were 0.
    HWY_INLINE void addTo(Real* forces, Real* terms, Real perStep) const {
        for (const Dashpot& dashpot : m_all) {
            const DashpotPoint<Real>& point = dashpot.point;
            forces[dashpot.link] =
                forces[dashpot.link] + point.forceAt(point.shiftTo(dashpot.law, dashpot.memory, dashpot.knownVelocity));
            terms[dashpot.link] = MulAdd(point.tangent(), real(0.5 + dashpot.lag()) * perStep, terms[dashpot.link]);
        }
    }

    /// Undoes addTo(), finds each force on its tangent, and returns the lanes in which one of them is off its curve.
    /// The work on one dashpot is a long chain. Cut into short loops, the processor overlaps that of several.
    HWY_INLINE LaneMask settle(const LinkSolver& solver, const Real* changes, Real* forces, Real* terms, Real perStep) {
        for (Dashpot& dashpot : m_all) {
            forces[dashpot.link] = dashpot.linkForce;
            terms[dashpot.link] = dashpot.linkTerm;
            dashpot.change = solver.across(dashpot.link, changes);
            const Real velocity = MulAdd(real(0.5 + dashpot.lag()) * perStep, dashpot.change, dashpot.knownVelocity);
            const Real shift = dashpot.point.shiftTo(dashpot.law, dashpot.memory, velocity);
            dashpot.force = dashpot.point.forceAt(shift);
            dashpot.rate = dashpot.point.rateAt(shift);
            if (dashpot.kind != DashpotKind::Linear)
                dashpot.next.x = shiftedX(dashpot.kind, dashpot.law, dashpot.point.x, shift);
        }
        LaneMask unsettled = hn::FirstN(RealTag(), 0);
        if (!m_nonlinear)
            return unsettled;
        for (Dashpot* dashpot : m_powerLaws)
            dashpot->secant = dashpot->law.bend * binaryLog(Abs(dashpot->next.x));
        for (Dashpot* dashpot : m_powerLaws)
            dashpot->secant = twoTo(dashpot->secant);
        for (Dashpot& dashpot : m_all) {
            const DashpotKind kind = dashpot.kind;
            if (kind == DashpotKind::Linear)
                continue;
            dashpot.next = heldBack(kind, dashpot.law, dashpotPoint(kind, dashpot.law, dashpot.next.x, dashpot.secant),
                                    dashpot.force, dashpot.rate);
            const Real tolerance = real(forceTolerance) * Max(dashpot.peakForce, Abs(dashpot.force));
            unsettled = Or(unsettled, offCurve(dashpot.law, dashpot.next, dashpot.force, dashpot.rate, tolerance));
        }
        return unsettled;
    }

    /// A settled lane keeps its tangents and so its answer, which makes it independent of the other lanes.
    HWY_INLINE void moveTangents(LaneMask where) {
        for (Dashpot& dashpot : m_all) {
            if (dashpot.kind == DashpotKind::Linear)
                continue;
            const DashpotPoint<Real>& to = dashpot.next;
            DashpotPoint<Real>& point = dashpot.point;
            point = {IfThenElse(where, to.x, point.x),
                     IfThenElse(where, to.force, point.force),
                     IfThenElse(where, to.rate, point.rate),
                     IfThenElse(where, to.forceSlope, point.forceSlope),
                     IfThenElse(where, to.rateSlope, point.rateSlope),
                     IfThenElse(where, to.gain, point.gain)};
        }
    }

    HWY_INLINE void commit(Real smooth) {
        for (Dashpot& dashpot : m_all) {
            dashpot.memory = nextBraceMemory(dashpot.law, dashpot.memory, dashpot.force);
            if (dashpot.kind != DashpotKind::Linear) {
                dashpot.point = dashpot.next;
                dashpot.lastChange = smooth * dashpot.change;
            }
            raisePeak(dashpot.peakForce, dashpot.force);
        }
    }

private:
    static constexpr double forceTolerance = 2e-4; ///< Of the dashpot's peak so far.

    LaneArray<Dashpot> m_all;
    std::vector<Dashpot*> m_powerLaws;
    bool m_nonlinear = false;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

// The time step of any structure. Part of lanes.cpp.
#if defined(DASHPOT_STRUCTURE_STEP_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_STRUCTURE_STEP_INL_H
#undef DASHPOT_STRUCTURE_STEP_INL_H
#else
#define DASHPOT_STRUCTURE_STEP_INL_H
#endif

#include "core/analysis/history/detail/structure_state-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

class StructureStep {
public:
    explicit StructureStep(StructureState& state)
        : m_state(state), m_solver(state.assembly), m_loads(state.mass.size()), m_forces(state.links.size()),
          m_terms(state.baseTerm), m_rates(m_forces.size()), m_tangentDamping(m_forces.size()),
          m_modalForce(state.structure.explicitDamping.size() == 0 ? 0 : state.structure.freedoms.size()),
          m_expectedVelocity(m_modalForce.size()) {
        for (std::size_t i = 0; i < state.structure.bays.size(); ++i)
            if (const double factor = state.structure.bays[i].tangentDamping; factor > 0)
                m_tangentBays.emplace_back(i, factor);
        m_matrixChanges = state.dashpots.nonlinear() || !m_tangentBays.empty();
        solve<true>(real(1), hn::FirstN(RealTag(), 0)); // At rest: it only factors the matrix.
    }

    /// Only the lanes that are `running` are iterated to convergence.
    template <bool KeepRates>
    HWY_INLINE void step(const StepLoad& load, LaneMask running) {
        moveSprings();
        setLoads(load);
        if (m_matrixChanges)
            solve<true>(load.smooth, running);
        else
            solve<false>(load.smooth, running);
        Real* const advance = m_state.advance.data();
        const Real* const change = m_state.change.data();
        for (std::size_t i = 0, count = m_loads.size(); i < count; ++i)
            advance[i] = advance[i] + change[i];
        Real* const increment = m_state.increment.data();
        Real* const rates = m_rates.data();
        m_solver.forEachAcross(advance, [&](std::size_t i, Real next) HWY_ATTR {
            if constexpr (KeepRates)
                rates[i] = real(0.5) * (increment[i] + next);
            increment[i] = next;
        });
        for (std::size_t i = 0; i < m_expectedVelocity.size(); ++i) {
            const std::size_t at = m_state.assembly.position[i];
            m_expectedVelocity[i] = MulAdd(real(0.5) * load.smooth, change[at], advance[at]) * m_state.perStep;
        }
    }

    // Of the step just solved.
    [[nodiscard]] const Real* rates() const { return m_rates.data(); } ///< By link: the velocity times h.
    [[nodiscard]] const Real* tangentDamping() const { return m_tangentDamping.data(); } ///< By link: c over h.
    /// On each of the structure's freedoms. Empty unless the inherent damping is modal.
    [[nodiscard]] const LaneArray<Real>& modalForce() const { return m_modalForce; }

    /// The links' deformations once the structure has been unloaded from its present state. No slope is steeper than
    /// the initial one, so steps along that never pass the point. A lane stops where it collapses.
    [[nodiscard]] HWY_NOINLINE LaneArray<Real>
    restingDeformation(const std::vector<std::pair<std::size_t, double>>& collapseDrifts) const {
        LinkSprings springs = m_state.springs;
        LinkSolver solver(m_state.assembly);
        LaneArray<Real> idle(m_loads.size());
        for (const Assembly::Device& device : m_state.assembly.devices)
            if (device.freedom != Assembly::none)
                idle[device.freedom] = IfThenElseZero(
                    m_state.stiffness[device.slot.hasSupport ? device.support : device.body] == real(0), real(1));
        const LaneArray<Real> noLoad(idle.size());
        LaneArray<Real> move(idle.size());
        LaneArray<Real> increments(m_forces.size());
        LaneArray<Real> forces(m_forces.size());
        for (int pass = 0; pass < 500; ++pass) {
            springs.move(increments.data(), forces.data(),
                         [&](std::size_t i, Real, Real, Real force) HWY_ATTR { forces[i] = force; });
            if (pass == 0)
                solver.solve<true>(idle.data(), m_state.stiffness.data(), noLoad.data(), forces.data(), move.data());
            else
                solver.solve<false>(nullptr, nullptr, noLoad.data(), forces.data(), move.data());
            Real largest = real(0);
            for (std::size_t i = 0; i < increments.size(); ++i)
                raisePeak(largest, increments[i] = solver.across(i, move.data()));
            LaneMask moving = largest > real(1e-10);
            for (const auto& [link, drift] : collapseDrifts)
                moving = And(moving, Abs(springs.deformation[link]) < real(drift));
            if (none<Real>(moving))
                break;
            for (Real& increment : increments)
                increment = IfThenElseZero(moving, increment);
        }
        return std::move(springs.deformation);
    }

private:
    /// Two or three are usual. What the last would leave is an error of the step like any other, which halving finds.
    static constexpr int mostIterations = 40;

    HWY_INLINE void moveSprings() {
        LinkLanes* const links = m_state.links.data();
        Real* const forces = m_forces.data();
        const Real* const increments = m_state.increment.data();
        m_state.springs.move(increments, forces,
                             [&](std::size_t i, Real deformation, Real increment, Real force) HWY_ATTR {
                                 raisePeak(links[i].peak, deformation);
                                 forces[i] = MulAdd(links[i].damping, increment, force);
                             });
        const Real perStep = m_state.perStep;
        const Real* const tangents = m_state.springs.frameTangent.data();
        const Real* const baseTerms = m_state.baseTerm.data();
        Real* const terms = m_terms.data();
        Real* const tangentDamping = m_tangentDamping.data();
        for (const auto& [i, factor] : m_tangentBays) {
            const Real damping = tangentDamping[i] = Max(tangents[i], real(0)) * (real(factor) * perStep);
            forces[i] = MulAdd(damping, increments[i], forces[i]);
            terms[i] = MulAdd(real(0.5), damping, baseTerms[i]);
        }
    }

    HWY_INLINE void setLoads(const StepLoad& load) {
        const FreedomLoad* const factors = m_state.loads.data();
        const Real* const mass = m_state.mass.data();
        const Real* const advance = m_state.advance.data();
        Real* const loads = m_loads.data();
        const Real perStep = m_state.perStep;
        const Real alongX = Neg(load.ground);
        const Real alongY = Neg(load.groundY);
        for (std::size_t i = 0, count = m_loads.size(); i < count; ++i) {
            const Real ground = MulAdd(real(factors[i].alongY), alongY, real(factors[i].alongX) * alongX);
            loads[i] = mass[i] * NegMulAdd(real(factors[i].damping) * perStep, advance[i], ground);
        }
        if (load.floors)
            for (std::size_t i = 0; i < m_state.structure.floors.size(); ++i) {
                Real& own = loads[m_state.assembly.position[m_state.structure.floors[i].x.terms.front().freedom]];
                own = own + load.floors[i];
            }
        if (!m_modalForce.empty())
            subtractModalDamping();
    }

    /// The full matrix acts on velocities extrapolated from the step before, which keeps it out of the solve.
    HWY_NOINLINE void subtractModalDamping() {
        const std::size_t count = m_modalForce.size();
        const double* row = m_state.structure.explicitDamping.data();
        const Real* velocity = m_expectedVelocity.data();
        for (std::size_t i = 0; i < count; ++i, row += count) {
            Real sums[4] = {real(0), real(0), real(0), real(0)};
            std::size_t j = 0;
            for (; j + 4 <= count; j += 4) {
                sums[0] = MulAdd(real(row[j]), velocity[j], sums[0]);
                sums[1] = MulAdd(real(row[j + 1]), velocity[j + 1], sums[1]);
                sums[2] = MulAdd(real(row[j + 2]), velocity[j + 2], sums[2]);
                sums[3] = MulAdd(real(row[j + 3]), velocity[j + 3], sums[3]);
            }
            for (; j < count; ++j)
                sums[0] = MulAdd(real(row[j]), velocity[j], sums[0]);
            m_modalForce[i] = (sums[0] + sums[1]) + (sums[2] + sums[3]);
            Real& own = m_loads[m_state.assembly.position[i]];
            own = own - m_modalForce[i];
        }
    }

    template <bool Factor>
    HWY_NOINLINE void solve(Real smooth, LaneMask running) {
        LinkDashpots& dashpots = m_state.dashpots;
        Real* const forces = m_forces.data();
        Real* const terms = m_terms.data();
        Real* const change = m_state.change.data();
        const Real perStep = m_state.perStep;
        dashpots.start(m_state.increment.data(), forces, terms, perStep);
        for (int iteration = 1;; ++iteration) {
            dashpots.addTo(forces, terms, perStep);
            m_solver.solve<Factor>(m_state.diagonal.data(), terms, m_loads.data(), forces, change);
            const LaneMask unsettled = And(dashpots.settle(m_solver, change, forces, terms, perStep), running);
            if (none<Real>(unsettled) || iteration == mostIterations)
                break;
            dashpots.moveTangents(unsettled);
        }
        dashpots.commit(smooth);
    }

    StructureState& m_state;
    LinkSolver m_solver;
    LaneArray<Real> m_loads;  ///< By freedom.
    LaneArray<Real> m_forces; ///< By link, if this step's change were 0.
    LaneArray<Real> m_terms;
    LaneArray<Real> m_rates;
    LaneArray<Real> m_tangentDamping;
    LaneArray<Real> m_modalForce;
    LaneArray<Real> m_expectedVelocity;
    std::vector<std::pair<std::size_t, double>> m_tangentBays; ///< Each with its factor on the tangent.
    bool m_matrixChanges = false;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

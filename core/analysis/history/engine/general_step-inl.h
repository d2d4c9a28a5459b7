// The time step with devices (nonlinear, braced or spanning dampers), modal damping or floor forces.
// Part of lanes.cpp.
#if defined(DASHPOT_GENERAL_STEP_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_GENERAL_STEP_INL_H
#undef DASHPOT_GENERAL_STEP_INL_H
#else
#define DASHPOT_GENERAL_STEP_INL_H
#endif

#include "core/analysis/history/engine/device_slots.h"
#include "core/analysis/history/engine/plain_step-inl.h"
#include "core/analysis/history/engine/skyline-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

struct Device {
    DashpotLaw<Real> law;
    DashpotPoint<Real> point; ///< Where the solve takes its tangent.
    DashpotPoint<Real> next;
    Real secant;        ///< Of a power law at `next`.
    Real memory;        ///< Of the brace.
    Real lastChange;    ///< The difference of `change` across it at the step before.
    Real knownVelocity; ///< The part of this step's velocity that does not depend on this step's `change`.
    Real force;
    Real rate;
    Real extension; ///< Of dashpot and brace.
    Real peakForce;
    Real peakRate;
    Real peakStroke;
    Real work; ///< The sum of force × rate over the steps.
    DeviceSlot slot;

    /// The velocity is (advance + (1/2 + lag) change - lag lastChange) / h, which is of the second order for any lag.
    /// Without one, the force of a damper that sticks would alternate from step to step for ever; a sixteenth makes
    /// that die out fastest.
    [[nodiscard]] double lag() const { return slot.kind == DashpotKind::Linear ? 0 : 1.0 / 16; }
    /// On its tangent, if this step's `change` were 0.
    [[nodiscard]] HWY_INLINE Real knownForce() const {
        return point.forceAt(point.shiftTo(law, memory, knownVelocity));
    }
};

/// LaneState's floorTerm() and storyTerm().
struct FrameTerms {
    Real floor;
    Real story;
};

class GeneralStep {
public:
    GeneralStep(LaneState& state, std::span<Run* const> runs)
        : m_state(state), m_slots(deviceSlots(runs)), m_devices(m_slots.slots.size()), m_solution(state.stories.size()),
          m_terms(m_solution.size()), m_modalForce(state.stack.modalDamping.empty() ? 0 : m_solution.size()),
          m_expectedVelocity(m_modalForce.size()) {
        placeDevices(runs);
        std::vector<std::size_t> firstColumns(m_solution.size());
        for (std::size_t i = 1; i < firstColumns.size(); ++i)
            firstColumns[i] = i - 1;
        for (const DeviceSlot& slot : m_slots.slots) {
            if (slot.lowest > 0)
                firstColumns[slot.top] = std::min(firstColumns[slot.top], slot.lowest - 1);
            m_nonlinear = m_nonlinear || slot.kind != DashpotKind::Linear;
            m_spanning = m_spanning || slot.lowest != slot.top;
        }
        m_frame = Skyline(firstColumns);
        for (std::size_t i = 0; i < m_solution.size(); ++i) {
            m_terms[i] = {state.floorTerm(i), state.storyTerm(i)};
            m_frame.addToFloor(i, m_terms[i].floor);
            m_frame.addLink(i, i, m_terms[i].story);
        }
        m_factors = Skyline(firstColumns);
        factor();
        sweepChain<true>();
    }

    /// Only the lanes that are `running` are iterated to convergence.
    void step(const StepLoad& load, LaneMask running) {
        sweepForces<false>(m_state, load.ground);
        if (load.floors)
            for (std::size_t i = 0; i < m_solution.size(); ++i)
                m_state.stories[i].change = m_state.stories[i].change + load.floors[i];
        if (!m_modalForce.empty())
            subtractModalDamping();
        startDevices();
        for (int iteration = 1;; ++iteration) {
            solve();
            const LaneMask unsettled = And(tryDevices(), running);
            if (none<Real>(unsettled) || iteration == mostIterations)
                break;
            // A settled lane keeps its tangents and so its answer, which makes it independent of the other lanes.
            for (Device& device : m_devices)
                moveTangent(device, unsettled);
        }
        commit(load.smooth);
    }

    [[nodiscard]] LaneArray<Device>& devices() { return m_devices; }
    [[nodiscard]] const DeviceSlots& slots() const { return m_slots; }
    /// On each floor. Empty unless the inherent damping is modal.
    [[nodiscard]] const LaneArray<Real>& modalForce() const { return m_modalForce; }

private:
    /// Two or three are usual. What the last would leave is an error of the step like any other, which halving finds.
    static constexpr int mostIterations = 40;
    static constexpr double forceTolerance = 2e-4; ///< Of the device's peak so far.

    void placeDevices(std::span<Run* const> runs) {
        for (std::size_t i = 0; i < m_devices.size(); ++i) {
            m_devices[i].slot = m_slots.slots[i];
            for (std::size_t index = 0; index < lanes; ++index)
                setLane(m_devices[i].law, index, dashpotLaw({}, 1, 1));
        }
        const std::vector<StackStory>& stories = m_state.stack.stories;
        for (std::size_t index = 0; index < runs.size(); ++index) {
            const std::vector<Damper>& dampers = runs[index]->source->dampers;
            for (std::size_t i = 0; i < dampers.size(); ++i) {
                if (!isDevice(dampers[i]))
                    continue;
                Device& device = m_devices[m_slots.slotOf[index][i]];
                const std::size_t lowerEnd = device.slot.lowest == 0 ? device.slot.top : device.slot.lowest - 1;
                const double mass = std::min(stories[device.slot.top].mass, stories[lowerEnd].mass);
                setLane(device.law, index, dashpotLaw(dampers[i], runs[index]->step, mass));
            }
        }
        for (Device& device : m_devices) {
            device.point = dashpotPoint(device.slot.kind, device.law, real(0));
            if (isPowerLaw(device.slot.kind))
                m_powerLaws.push_back(&device);
        }
    }

    /// The full matrix acts on velocities extrapolated from the step before, which keeps it out of the solve.
    void subtractModalDamping() {
        const std::size_t count = m_modalForce.size();
        const double* row = m_state.stack.modalDamping.data();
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
            m_state.stories[i].change = m_state.stories[i].change - m_modalForce[i];
        }
    }

    HWY_INLINE void startDevices() {
        const StoryLanes* stories = m_state.stories.data();
        for (Device& device : m_devices) {
            const DeviceSlot& slot = device.slot;
            const Real advance =
                stories[slot.top].advance - (slot.lowest == 0 ? real(0) : stories[slot.lowest - 1].advance);
            device.extension = device.extension + advance;
            device.knownVelocity = NegMulAdd(real(device.lag()), device.lastChange, advance) * m_state.perStep;
        }
    }

    HWY_INLINE void factor() {
        m_factors.copyEntries(m_frame);
        for (const Device& device : m_devices)
            m_factors.addLink(device.slot.lowest, device.slot.top,
                              device.point.tangent() * real(0.5 + device.lag()) * m_state.perStep);
        m_factors.factor();
    }

    HWY_INLINE void solve() {
        if (m_spanning)
            solveSkyline();
        else if (m_nonlinear)
            sweepChain<true>();
        else
            sweepChain<false>();
    }

    /// The tridiagonal solve, as in the plain step, with the devices' tangents taken in on the way down. It keeps
    /// what it carries from story to story in registers, which the skyline cannot.
    template <bool Factor>
    HWY_INLINE void sweepChain() {
        StoryLanes* const stories = m_state.stories.data();
        const FrameTerms* const terms = m_terms.data();
        const Device* const lowest = m_devices.data();
        const Device* device = lowest + m_devices.size();
        Real* const x = m_solution.data();
        const std::size_t count = m_solution.size();
        const Real perStep = m_state.perStep;
        Real floorTimesLink = real(0); // Of the story above, as are the next two.
        Real inversePivot = real(0);
        Real fromAbove = real(0);
        for (std::size_t i = count; i-- > 0;) {
            Real link = terms[i].story;
            Real force = real(0);
            while (device != lowest && (device - 1)->slot.top == i) {
                --device;
                force = force + device->knownForce();
                if constexpr (Factor)
                    link = MulAdd(device->point.tangent(), real(0.5 + device->lag()) * perStep, link);
            }
            if constexpr (Factor) {
                const Real floor = MulAdd(floorTimesLink, inversePivot, terms[i].floor);
                inversePivot = real(1) / MulAdd(floorTimesLink, inversePivot, terms[i].floor + link);
                floorTimesLink = floor * link;
                stories[i].inversePivot = inversePivot;
                stories[i].carry = link * inversePivot;
            }
            const Real sum = (stories[i].change - force) + fromAbove;
            x[i] = sum * stories[i].inversePivot;
            fromAbove = MulAdd(stories[i].carry, sum, force);
        }
        Real change = real(0);
        for (std::size_t i = 0; i < count; ++i)
            x[i] = change = MulAdd(stories[i].carry, change, x[i]);
    }

    HWY_INLINE void solveSkyline() {
        if (m_nonlinear)
            factor();
        Real* const x = m_solution.data();
        for (std::size_t i = 0; i < m_solution.size(); ++i)
            x[i] = m_state.stories[i].change;
        for (const Device& device : m_devices) {
            const Real force = device.knownForce();
            x[device.slot.top] = x[device.slot.top] - force;
            if (device.slot.lowest > 0)
                x[device.slot.lowest - 1] = x[device.slot.lowest - 1] + force;
        }
        m_factors.solve(x);
    }

    [[nodiscard]] HWY_INLINE Real changeAcross(const DeviceSlot& slot) const {
        return m_solution[slot.top] - (slot.lowest == 0 ? real(0) : m_solution[slot.lowest - 1]);
    }

    /// Finds each device's force on its tangent, and returns the lanes in which one of them is off its curve.
    /// The work on one device is a long chain. Cut into short loops, the processor overlaps that of several.
    HWY_INLINE LaneMask tryDevices() {
        for (Device& device : m_devices) {
            const Real velocity =
                MulAdd(real(0.5 + device.lag()) * m_state.perStep, changeAcross(device.slot), device.knownVelocity);
            const Real shift = device.point.shiftTo(device.law, device.memory, velocity);
            device.force = device.point.forceAt(shift);
            device.rate = device.point.rateAt(shift);
            if (device.slot.kind != DashpotKind::Linear)
                device.next.x = shiftedX(device.slot.kind, device.law, device.point.x, shift);
        }
        LaneMask unsettled = hn::FirstN(RealTag(), 0);
        if (!m_nonlinear)
            return unsettled;
        for (Device* device : m_powerLaws)
            device->secant = device->law.bend * binaryLog(Abs(device->next.x));
        for (Device* device : m_powerLaws)
            device->secant = twoTo(device->secant);
        for (Device& device : m_devices) {
            const DashpotKind kind = device.slot.kind;
            if (kind == DashpotKind::Linear)
                continue;
            device.next = heldBack(kind, device.law, dashpotPoint(kind, device.law, device.next.x, device.secant),
                                   device.force, device.rate);
            const Real tolerance = real(forceTolerance) * Max(device.peakForce, Abs(device.force));
            unsettled = Or(unsettled, offCurve(device.law, device.next, device.force, device.rate, tolerance));
        }
        return unsettled;
    }

    static HWY_INLINE void moveTangent(Device& device, LaneMask where) {
        if (device.slot.kind == DashpotKind::Linear)
            return;
        const DashpotPoint<Real>& to = device.next;
        DashpotPoint<Real>& point = device.point;
        point = {IfThenElse(where, to.x, point.x),
                 IfThenElse(where, to.force, point.force),
                 IfThenElse(where, to.rate, point.rate),
                 IfThenElse(where, to.forceSlope, point.forceSlope),
                 IfThenElse(where, to.rateSlope, point.rateSlope),
                 IfThenElse(where, to.gain, point.gain)};
    }

    HWY_INLINE void commit(Real smooth) {
        for (std::size_t i = 0; i < m_solution.size(); ++i) {
            StoryLanes& story = m_state.stories[i];
            story.change = m_solution[i];
            story.advance = story.advance + story.change;
        }
        for (std::size_t i = 0; i < m_expectedVelocity.size(); ++i)
            m_expectedVelocity[i] =
                MulAdd(real(0.5) * smooth, m_solution[i], m_state.stories[i].advance) * m_state.perStep;
        for (Device& device : m_devices) {
            device.memory = nextBraceMemory(device.law, device.memory, device.force);
            if (device.slot.kind != DashpotKind::Linear) {
                device.point = device.next;
                device.lastChange = smooth * changeAcross(device.slot);
            }
            raisePeak(device.peakForce, device.force);
        }
    }

    LaneState& m_state;
    DeviceSlots m_slots;
    LaneArray<Device> m_devices;
    std::vector<Device*> m_powerLaws;
    bool m_nonlinear = false;
    bool m_spanning = false; ///< Some device crosses several stories, and needs the skyline.
    Skyline m_frame;         ///< Without the devices.
    Skyline m_factors;
    LaneArray<Real> m_solution;
    LaneArray<FrameTerms> m_terms;
    LaneArray<Real> m_modalForce;
    LaneArray<Real> m_expectedVelocity;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

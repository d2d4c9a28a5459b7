// The signals, peaks and energies of any structure. Part of lanes.cpp.
#if defined(DASHPOT_STRUCTURE_RECORDER_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_STRUCTURE_RECORDER_INL_H
#undef DASHPOT_STRUCTURE_RECORDER_INL_H
#else
#define DASHPOT_STRUCTURE_RECORDER_INL_H
#endif

#include "core/analysis/history/detail/structure_step-inl.h"
#include "core/analysis/quantities/quantity.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

/// A signal at the step just observed, and its peak.
struct Signal {
    Real now;
    Real peak;

    HWY_INLINE void set(Real value) {
        now = value;
        raisePeak(peak, value);
    }
};

/// Work summed over the steps by the trapezoidal rule, so that half of the last step's lies in the future.
struct Work {
    Real sum;
    Real last;

    HWY_INLINE void add(Real work) {
        last = work;
        sum = sum + work;
    }
    [[nodiscard]] double in(std::size_t index) const { return lane(sum, index) - lane(last, index) / 2; }
};

struct BayRecord {
    Signal displacement;
    Signal acceleration;
    Signal deviceForce;
    Real storyDamperForce;
    Real peakForce; ///< Of all that the line carries. Plan models only.
    Real peakRate;  ///< Of the shear drift, times h.
    Work rateSquares;
};

struct DeviceRecord {
    Signal force;
    Signal stroke;
    Real peakVelocity;
    Work viscous;
};

class StructureRecorder {
public:
    LaneArray<Real> displacement; ///< By freedom.
    LaneArray<BayRecord> bays;
    LaneArray<DeviceRecord> devices;
    LaneArray<Signal> shears; ///< Of each story along x, then along y.
    LaneArray<Signal> probes; ///< Quantity after quantity, bay by bay.

    StructureRecorder(StructureState& state, const StructureStep& step, const std::vector<std::string>& quantities)
        : displacement(state.mass.size()), bays(state.structure.bays.size()), devices(state.devices.size()),
          shears(state.structure.floors.size() * (state.structure.isPlan() ? 2 : 1)),
          probes(quantities.size() * bays.size()), m_state(state), m_step(step), m_lastAdvance(displacement.size()),
          m_acceleration(displacement.size()), m_work(2) {
        const Structure& structure = state.structure;
        for (const std::string& key : quantities)
            for (std::size_t bay = 0; bay < bays.size(); ++bay)
                m_probeWeights.push_back(quantityNamed(key).probe(structure, bay));
        for (std::size_t link = 0; link < structure.links.size(); ++link)
            m_constantDashpots.push_back(state.constantDashpot(link));
        for (std::size_t i = 0; i < shears.size(); ++i) {
            const Structure::Floor& floor = structure.floors[i % structure.floors.size()];
            m_floorFreedoms.push_back(
                state.assembly.position[(i < structure.floors.size() ? floor.x : floor.y).terms.front().freedom]);
        }
    }

    /// Call after each step.
    HWY_NOINLINE void observe(const StepLoad& load) {
        observeFreedoms(load);
        observeShears(load);
        observeDevices();
        observeBays();
        observeProbes();
    }

    [[nodiscard]] const LaneArray<Real>& acceleration() const { return m_acceleration; }
    [[nodiscard]] const Signal& shear(std::size_t story, Direction direction) const {
        return shears[direction == Direction::X ? story : story + m_state.structure.floors.size()];
    }

    /// `frameLoss` is set to what each link's frame has dissipated.
    [[nodiscard]] Energy energy(std::size_t index, LaneArray<Real>& frameLoss) const {
        const double step = lane(m_state.step, index);
        Energy sum{.input = m_work[0].in(index), .inherent = m_work[1].in(index)};
        sum.strain = lane(m_state.springs.energy(frameLoss), index);
        for (std::size_t i = 0; i < displacement.size(); ++i) {
            const double after = lane(m_state.advance[i], index);
            const double before = after - lane(m_state.change[i], index);
            sum.kinetic += lane(m_state.mass[i], index) * (before * before + after * after) / (4 * step * step);
        }
        for (const PlasticSpring& spring : m_state.springs.plastic)
            sum.hystereticDampers += lane(spring.dissipated(), index);
        sum.hysteretic = sum.hystereticDampers;
        for (std::size_t i = 0; i < bays.size(); ++i) {
            sum.hysteretic += lane(frameLoss[i], index);
            sum.viscous += lane(m_state.addedC[i], index) * bays[i].rateSquares.in(index) / step;
        }
        for (const DeviceRecord& device : devices)
            sum.viscous += device.viscous.in(index);
        for (const Dashpot& dashpot : m_state.dashpots.all())
            sum.strain += lane(dashpot.force * dashpot.force * dashpot.law.braceFlexibility, index) / 2;
        return sum;
    }

private:
    HWY_INLINE void observeFreedoms(const StepLoad& load) {
        const Real perStep = m_state.perStep;
        const Real perStepSquared = perStep * perStep;
        Real input = real(0);
        Real loss = real(0);
        for (std::size_t i = 0; i < displacement.size(); ++i) {
            const FreedomLoad& factors = m_state.loads[i];
            const Real ground = MulAdd(real(factors.alongY), load.groundY, real(factors.alongX) * load.ground);
            const Real rate = m_state.rate(i);
            const Real momentum = m_state.mass[i] * rate;
            input = NegMulAdd(momentum, ground, input);
            loss = MulAdd(momentum * real(factors.damping), rate, loss);
            displacement[i] = displacement[i] + m_lastAdvance[i];
            m_lastAdvance[i] = m_state.advance[i];
            m_acceleration[i] = MulAdd(m_state.change[i], perStepSquared, ground);
        }
        loss = loss * perStep;
        const Real* const rates = m_step.rates();
        const Real* const tangentDamping = m_step.tangentDamping();
        for (std::size_t i = 0; i < m_constantDashpots.size(); ++i)
            loss = MulAdd(MulAdd(real(m_constantDashpots[i]), perStep, tangentDamping[i]), rates[i] * rates[i], loss);
        for (std::size_t i = 0; i < m_step.modalForce().size(); ++i)
            loss = MulAdd(m_step.modalForce()[i], m_state.rate(m_state.assembly.position[i]), loss);
        if (load.floors)
            for (std::size_t i = 0; i < m_state.structure.floors.size(); ++i)
                input = MulAdd(load.floors[i], m_state.rate(m_floorFreedoms[i]), input);
        m_work[0].add(input);
        m_work[1].add(loss);
    }

    /// The inertia forces and floor forces above each story, those of tuned masses included.
    HWY_INLINE void observeShears(const StepLoad& load) {
        const std::size_t stories = m_state.structure.floors.size();
        const std::vector<Assembly::Device>& wired = m_state.assembly.devices;
        std::size_t device = m_state.assembly.chain || m_state.structure.isPlan() ? 0 : wired.size();
        Real sum = real(0);
        const auto addInertia = [&](std::size_t freedom)
                                    HWY_ATTR { sum = NegMulAdd(m_state.mass[freedom], m_acceleration[freedom], sum); };
        for (std::size_t i = shears.size(); i-- > 0;) {
            if (i + 1 == stories)
                sum = real(0);
            if (load.floors && i < stories)
                sum = sum + load.floors[i];
            addInertia(m_floorFreedoms[i]);
            for (; device > 0 && wired[device - 1].slot.top == i; --device)
                if (wired[device - 1].slot.hasMass)
                    addInertia(wired[device - 1].freedom);
            shears[i].set(sum);
        }
    }

    HWY_INLINE void observeDevices() {
        const Real perStep = m_state.perStep;
        const Real* const rates = m_step.rates();
        for (std::size_t i = 0; i < bays.size(); ++i) {
            bays[i].deviceForce.now = m_state.addedC[i] * perStep * rates[i];
            bays[i].storyDamperForce = real(0);
        }
        for (std::size_t i = 0; i < m_state.springs.storySpringCount; ++i) {
            const PlasticSpring& spring = m_state.springs.plastic[i];
            bays[spring.link].storyDamperForce = bays[spring.link].storyDamperForce + spring.force;
        }
        for (std::size_t i = 0; i < devices.size(); ++i) {
            const Assembly::Device& wired = m_state.assembly.devices[i];
            const DeviceLanes& parts = m_state.devices[i];
            const Dashpot* const dashpot = parts.dashpot;
            const Real velocity = dashpot ? dashpot->rate : rates[wired.body] * perStep;
            Real force = dashpot ? dashpot->force : parts.c * velocity;
            const Real length = m_state.springs.deformation[wired.body];
            devices[i].stroke.set(dashpot ? NegMulAdd(force, dashpot->law.braceFlexibility, length) : length);
            devices[i].viscous.add(force * velocity * m_state.step);
            raisePeak(devices[i].peakVelocity, velocity);
            if (parts.spring)
                force = force + parts.spring->force;
            if (parts.support)
                force = clampSize(MulAdd(m_state.mass[wired.freedom], m_acceleration[wired.freedom], force),
                                  parts.mostForce);
            devices[i].force.set(force);
            for (std::size_t story = wired.slot.lowest; story <= wired.slot.top && !wired.slot.hasMass; ++story) {
                Real& sum = bays[m_state.structure.bayIndex(story, wired.line)].deviceForce.now;
                sum = sum + force;
            }
        }
    }

    HWY_INLINE void observeBays() {
        const SparseRows& gauges = m_state.assembly.displacements;
        const bool isPlan = m_state.structure.isPlan();
        for (std::size_t i = 0; i < bays.size(); ++i) {
            BayRecord& bay = bays[i];
            const Real rate = m_step.rates()[i];
            bay.displacement.set(weightedSum(gauges, i, displacement.data()));
            bay.acceleration.set(weightedSum(gauges, i, m_acceleration.data()));
            raisePeak(bay.deviceForce.peak, bay.deviceForce.now);
            raisePeak(bay.peakRate, rate);
            bay.rateSquares.add(rate * rate);
            if (isPlan)
                raisePeak(bay.peakForce,
                          MulAdd(MulAdd(real(m_constantDashpots[i]), m_state.perStep, m_step.tangentDamping()[i]), rate,
                                 m_state.springs.frameForce[i] + bay.storyDamperForce + bay.deviceForce.now));
        }
    }

    HWY_INLINE void observeProbes() {
        const std::size_t lineCount = m_state.structure.lineCount();
        for (std::size_t first = 0; first < probes.size(); first += bays.size())
            for (std::size_t i = bays.size(); i-- > 0;) {
                const Probe& weights = m_probeWeights[first + i];
                const Structure::Bay& bay = m_state.structure.bays[i];
                Real sum = real(weights.storyShear) * shear(bay.story, bay.direction).now;
                sum = MulAdd(real(weights.frameForce), m_state.springs.frameForce[i], sum);
                sum = MulAdd(real(weights.deviceForce), bays[i].deviceForce.now, sum);
                sum = MulAdd(real(weights.drift), m_state.springs.deformation[bay.driftLink], sum);
                if (i + lineCount < bays.size())
                    sum = MulAdd(real(weights.above), probes[first + i + lineCount].now, sum);
                probes[first + i].set(sum);
            }
    }

    StructureState& m_state;
    const StructureStep& m_step;
    LaneArray<Real> m_lastAdvance;
    LaneArray<Real> m_acceleration; ///< By freedom, absolute.
    LaneArray<Work> m_work;         ///< The input, and the inherent damping's.
    std::vector<Probe> m_probeWeights;
    std::vector<double> m_constantDashpots;
    std::vector<std::size_t> m_floorFreedoms; ///< As `shears`.
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

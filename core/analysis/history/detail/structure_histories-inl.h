// Adds one lane's step to its histories. Part of lanes.cpp.
#if defined(DASHPOT_STRUCTURE_HISTORIES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_STRUCTURE_HISTORIES_INL_H
#undef DASHPOT_STRUCTURE_HISTORIES_INL_H
#else
#define DASHPOT_STRUCTURE_HISTORIES_INL_H
#endif

#include "core/analysis/history/detail/structure_recorder-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

class HistorySampler {
public:
    HistorySampler(const StructureState& state, const StructureStep& step, const StructureRecorder& recorder,
                   std::size_t index)
        : m_state(state), m_step(step), m_recorder(recorder), m_structure(state.structure), m_index(index) {}

    void sample(Histories& histories, const std::array<double, 2>& ground, const std::vector<Damper>& dampers) const {
        LaneArray<Real> frameLoss(m_state.links.size());
        histories.energy.push_back(m_recorder.energy(m_index, frameLoss));
        if (m_structure.isPlan())
            samplePlan(histories, ground);
        else
            sampleLine(histories, 0, ground);
        for (std::size_t i = 0; i < m_structure.floors.size() && !m_structure.isPlan(); ++i)
            if (!m_structure.floors.back().rotation.terms.empty())
                add(histories.rotation, i, displacement(m_structure.floors[i].rotation));
        if (m_structure.foundation) {
            histories.baseDisplacement.push_back(displacement(m_structure.foundation->x));
            histories.baseRotation.push_back(displacement(m_structure.foundation->rotation));
        }
        histories.devices.resize(dampers.size());
        for (std::size_t i = 0; i < dampers.size(); ++i)
            sampleDevice(histories.devices[i], dampers[i], m_state.assembly.deviceOf[m_index][i]);
    }

private:
    [[nodiscard]] double own(const Real& vector) const { return lane(vector, m_index); }

    void add(Histories::ByStory& table, std::size_t story, double value) const {
        table.resize(m_structure.floors.size());
        table[story].push_back(value);
    }

    [[nodiscard]] double read(const Gauge& gauge, const LaneArray<Real>& values) const {
        double sum = 0;
        for (const Gauge::Term& term : gauge.terms)
            sum += term.weight * own(values[m_state.assembly.position[term.freedom]]);
        return sum;
    }
    [[nodiscard]] double displacement(const Gauge& gauge) const { return read(gauge, m_recorder.displacement); }
    [[nodiscard]] double velocity(const Gauge& gauge) const {
        return (read(gauge, m_state.advance) - read(gauge, m_state.change) / 2) * own(m_state.perStep);
    }

    void sampleLine(Histories& histories, std::size_t line, const std::array<double, 2>& ground) const {
        const Direction direction = m_structure.bays[line].direction;
        histories.groundAcceleration.push_back(ground[direction == Direction::X ? 0 : 1]);
        histories.baseShear.push_back(own(m_recorder.shear(0, direction).now));
        for (std::size_t story = 0; story < m_structure.floors.size(); ++story) {
            const std::size_t i = m_structure.bayIndex(story, line);
            const BayRecord& record = m_recorder.bays[i];
            add(histories.displacement, story, own(record.displacement.now));
            add(histories.drift, story, own(m_state.springs.deformation[m_structure.bays[i].driftLink]));
            add(histories.shearDrift, story, own(m_state.springs.deformation[i]));
            add(histories.velocity, story, velocity(m_structure.bays[i].displacement));
            add(histories.acceleration, story, own(record.acceleration.now));
            add(histories.frameForce, story, own(m_state.springs.frameForce[i]));
            add(histories.hystereticDamperForce, story, own(record.storyDamperForce));
            add(histories.damperForce, story, own(record.deviceForce.now));
        }
    }

    void samplePlan(Histories& histories, const std::array<double, 2>& ground) const {
        histories.lines.resize(m_structure.lineCount(), Histories{.dt = histories.dt});
        for (std::size_t line = 0; line < histories.lines.size(); ++line)
            sampleLine(histories.lines[line], line, ground);
        histories.groundAcceleration.push_back(ground[0]);
        histories.baseShear.push_back(own(m_recorder.shear(0, Direction::X).now));
        for (std::size_t story = 0; story < m_structure.floors.size(); ++story) {
            const Structure::Floor& floor = m_structure.floors[story];
            const double drift =
                displacement(floor.x) - (story == 0 ? 0 : displacement(m_structure.floors[story - 1].x));
            add(histories.displacement, story, displacement(floor.x));
            add(histories.displacementY, story, displacement(floor.y));
            add(histories.twist, story, displacement(floor.twist));
            add(histories.drift, story, drift);
            add(histories.shearDrift, story, drift);
            add(histories.velocity, story, velocity(floor.x));
            add(histories.acceleration, story, read(floor.x, m_recorder.acceleration()));
            for (const auto table :
                 {&Histories::frameForce, &Histories::hystereticDamperForce, &Histories::damperForce}) {
                double sum = 0;
                for (std::size_t line = 0; line < histories.lines.size(); ++line)
                    if (m_structure.bays[line].direction == Direction::X)
                        sum += (histories.lines[line].*table)[story].back();
                add(histories.*table, story, sum);
            }
        }
    }

    void sampleDevice(DeviceHistory& history, const Damper& damper, std::size_t slot) const {
        if (slot != Assembly::none) {
            history.stroke.push_back(own(m_recorder.devices[slot].stroke.now));
            history.force.push_back(own(m_recorder.devices[slot].force.now));
            return;
        }
        const std::size_t bay = m_structure.bayIndex(damper.story, m_structure.lineOf(damper.line));
        history.stroke.push_back(own(m_state.springs.deformation[bay]));
        history.force.push_back(damper.c * own(m_step.rates()[bay]) * own(m_state.perStep));
    }

    const StructureState& m_state;
    const StructureStep& m_step;
    const StructureRecorder& m_recorder;
    const Structure& m_structure;
    std::size_t m_index;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

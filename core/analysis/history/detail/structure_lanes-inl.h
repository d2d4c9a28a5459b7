// Any structure, as the time loop drives it. Part of lanes.cpp.
#if defined(DASHPOT_STRUCTURE_LANES_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef DASHPOT_STRUCTURE_LANES_INL_H
#undef DASHPOT_STRUCTURE_LANES_INL_H
#else
#define DASHPOT_STRUCTURE_LANES_INL_H
#endif

#include "core/analysis/history/detail/line_peaks.h"
#include "core/analysis/history/detail/structure_histories-inl.h"

HWY_BEFORE_NAMESPACE();
namespace dashpot::engine::HWY_NAMESPACE {

class StructureLanes {
public:
    StructureLanes(const Stack& stack, std::span<Run* const> runs, const Watch& watch)
        : m_structure(*stack.structure), m_state(m_structure, runs), m_step(m_state), m_watch(watch) {
        if (watch.what >= Watch::What::Peaks)
            m_recorder = std::make_unique<StructureRecorder>(m_state, m_step, watch.quantities);
        for (const Structure::Bay& bay : m_structure.bays)
            if (m_structure.pDelta && !bay.isolator)
                m_collapseDrifts.emplace_back(bay.driftLink, collapseDriftRatio * bay.height);
    }

    /// It has no quicker way for many steps.
    static bool takeAtOnce(const LaneLoads&, std::size_t, std::size_t) { return false; }

    HWY_INLINE void step(const StepLoad& load, LaneMask running) {
        if (!m_recorder) {
            m_step.step<false>(load, running);
            return;
        }
        m_step.step<true>(load, running);
        m_recorder->observe(load);
    }

    /// Along x, times the step.
    [[nodiscard]] Real momentum() const {
        Real sum = real(0);
        for (std::size_t i = 0; i < m_state.mass.size(); ++i)
            sum = MulAdd(m_state.mass[i] * real(m_state.loads[i].alongX), m_state.advance[i], sum);
        return sum;
    }

    [[nodiscard]] HWY_INLINE Real collapseExcess() const {
        Real excess = real(0);
        for (const auto& [link, drift] : m_collapseDrifts)
            excess = Max(excess, m_state.links[link].peak - real(drift));
        return excess;
    }

    void addPeakSums(Real* sums) const {
        for (std::size_t i = 0; i < m_structure.bays.size(); ++i) {
            sums[0] = sums[0] + m_state.links[i].peak + m_state.links[m_structure.bays[i].driftLink].peak;
            if (!m_recorder)
                continue;
            const BayRecord& record = m_recorder->bays[i];
            const Structure::Bay& bay = m_structure.bays[i];
            sums[1] = sums[1] + record.displacement.peak;
            sums[2] = sums[2] + record.acceleration.peak;
            sums[3] = sums[3] + m_recorder->shear(bay.story, bay.direction).peak + record.deviceForce.peak;
        }
        if (!m_recorder)
            return;
        for (const Signal& probe : m_recorder->probes)
            sums[3] = sums[3] + probe.peak;
        for (std::size_t i = 0; i < m_recorder->devices.size(); ++i)
            if (m_state.assembly.devices[i].slot.hasMass)
                sums[3] = sums[3] + m_recorder->devices[i].force.peak;
    }

    void sample(std::size_t index, const std::array<double, 2>& ground, Run& run, Histories& histories) const {
        HistorySampler(m_state, m_step, *m_recorder, index).sample(histories, ground, run.source->dampers);
    }

    /// `n` is the step just taken. With `mustStand`, a story without a position of rest counts as collapsed.
    void report(std::size_t index, std::size_t n, bool mustStand, Run& run) {
        if ((mustStand || m_recorder) && m_restingStep != n) {
            m_resting = m_step.restingDeformation(m_collapseDrifts);
            m_restingStep = n;
        }
        HistoryResult& result = run.result;
        LaneArray<Real> frameLoss(m_recorder ? m_state.links.size() : 0);
        if (m_recorder)
            result.energy = m_recorder->energy(index, frameLoss);
        std::vector<Envelope> lines(m_structure.lineCount());
        for (std::size_t i = 0; i < m_structure.bays.size(); ++i) {
            reportDrifts(index, i, mustStand, run, lines[m_structure.bays[i].line]);
            if (m_recorder)
                reportBay(index, i, lane(frameLoss[i], index), lines[m_structure.bays[i].line]);
        }
        result.peaks = m_structure.isPlan() ? overLines(std::move(lines)) : std::move(lines.front());
        if (!m_recorder)
            return;
        for (std::size_t story = 0; story < m_structure.floors.size(); ++story)
            reportStory(index, story, result);
        for (std::size_t i = 0; i < run.source->dampers.size(); ++i)
            result.dampers.push_back(devicePeaks(index, run.source->dampers[i], m_state.assembly.deviceOf[index][i]));
    }

private:
    [[nodiscard]] double restingDrift(std::size_t index, const Structure::Bay& bay) const {
        const double drift = lane(m_resting[bay.driftLink], index);
        const double limit = m_structure.pDelta && !bay.isolator ? collapseDriftRatio * bay.height : noLimit;
        return std::clamp(drift, -limit, limit);
    }

    void reportDrifts(std::size_t index, std::size_t i, bool mustStand, Run& run, Envelope& peaks) const {
        const Structure::Bay& bay = m_structure.bays[i];
        double drift = lane(m_state.links[bay.driftLink].peak, index);
        double shearDrift = lane(m_state.links[i].peak, index);
        // Dampers only slow the fall of a story that has no position of rest left.
        if (const double collapseDrift = collapseDriftRatio * bay.height;
            mustStand && !bay.isolator && std::abs(restingDrift(index, bay)) > 0.999 * collapseDrift) {
            run.result.collapsed = true;
            shearDrift += collapseDrift - drift;
            drift = collapseDrift;
        }
        peaks.drift.push_back(drift);
        peaks.shearDrift.push_back(shearDrift);
        peaks.ductility.push_back(bay.backbone.yields() ? shearDrift / bay.backbone.yieldDrift : 0);
        run.overflowed = run.overflowed || !(std::abs(lane(m_state.springs.deformation[i], index)) + drift < 1e50);
    }

    void reportBay(std::size_t index, std::size_t i, double frameLoss, Envelope& peaks) const {
        const Structure::Bay& bay = m_structure.bays[i];
        const BayRecord& record = m_recorder->bays[i];
        peaks.displacement.push_back(lane(record.displacement.peak, index));
        peaks.acceleration.push_back(lane(record.acceleration.peak, index));
        peaks.shear.push_back(lane(record.peakForce, index));
        peaks.damperForce.push_back(lane(record.deviceForce.peak, index));
        peaks.residualDrift.push_back(std::abs(restingDrift(index, bay)));
        peaks.cumulativeDuctility.push_back(
            bay.backbone.yields() ? std::max(0.0, frameLoss) / (bay.backbone.yieldForce * bay.backbone.yieldDrift) : 0);
        for (std::size_t k = 0; k < m_watch.quantities.size(); ++k)
            peaks.probed[m_watch.quantities[k]].push_back(
                lane(m_recorder->probes[k * m_structure.bays.size() + i].peak, index));
    }

    void reportStory(std::size_t index, std::size_t story, HistoryResult& result) const {
        double& shear = result.peaks.shear[story] = 0;
        double& residual = result.residualDrift.emplace_back(0);
        for (std::size_t line = 0; line < m_structure.lineCount(); ++line) {
            const Structure::Bay& bay = m_structure.bays[m_structure.bayIndex(story, line)];
            shear = std::max(shear, lane(m_recorder->shear(story, bay.direction).peak, index));
            if (const double own = restingDrift(index, bay); std::abs(own) > std::abs(residual))
                residual = own;
        }
    }

    [[nodiscard]] DamperPeaks devicePeaks(std::size_t index, const Damper& damper, std::size_t slot) const {
        if (slot == Assembly::none) {
            if (damper.lowestStory() != damper.story)
                return {}; // Its c is 0.
            const std::size_t bay = m_structure.bayIndex(damper.story, m_structure.lineOf(damper.line));
            const double perStep = lane(m_state.perStep, index);
            const double velocity = lane(m_recorder->bays[bay].peakRate, index) * perStep;
            return {damper.c * velocity, velocity, lane(m_state.links[bay].peak, index),
                    damper.c * m_recorder->bays[bay].rateSquares.in(index)*perStep};
        }
        const DeviceRecord& record = m_recorder->devices[slot];
        DamperPeaks peaks{lane(record.force.peak, index), lane(record.peakVelocity, index),
                          lane(record.stroke.peak, index), record.viscous.in(index)};
        if (const PlasticSpring* support = m_state.devices[slot].support)
            peaks.energy += lane(support->dissipated(), index);
        if (const PlasticSpring* spring = m_state.devices[slot].spring; spring && lane(spring->yieldDrift, index) > 0) {
            const double yieldDrift = lane(spring->yieldDrift, index);
            const double loss = lane(spring->dissipated(), index);
            peaks.energy += loss;
            peaks.ductility = peaks.stroke / yieldDrift;
            peaks.cumulativeDuctility =
                loss / (lane(spring->stiffness + spring->linear, index) * yieldDrift * yieldDrift);
        }
        return peaks;
    }

    const Structure& m_structure;
    StructureState m_state;
    StructureStep m_step;
    std::unique_ptr<StructureRecorder> m_recorder; ///< Null unless more than the drifts is watched.
    const Watch& m_watch;
    std::vector<std::pair<std::size_t, double>> m_collapseDrifts; ///< Each with its link.
    LaneArray<Real> m_resting;
    std::optional<std::size_t> m_restingStep;
};

} // namespace dashpot::engine::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

#include "core/identify/study_signals.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/modes.h"
#include "core/identify/equivalent_linear.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

Building keptElastic(Building building) {
    for (Story& story : building.stories) {
        story.yieldForce.reset();
        story.slipShare = 0;
        if (story.hystereticDamper)
            story.hystereticDamper = unyieldingDamper(story.hystereticDamper->stiffness);
    }
    return building;
}

/// Newmark's rule lengthens a period by (w dt)² / 12, and a step that settles the peaks may still show in a
/// frequency. So the step is also kept below a hundredth of the highest period asked for.
HistoryResult historyForIdentifying(const Building& building, const std::vector<Damper>& dampers,
                                    const std::shared_ptr<const GroundMotion>& motion, std::size_t modes,
                                    const Task& task) {
    const Modes elastic = computeModes(building);
    const std::vector<double>& omega = elastic.omega;
    const double shortestPeriod = 2 * std::numbers::pi / omega[std::min(modes, omega.size()) - 1];
    const HistoryResult settled = timeHistory(building, dampers, groundLoad(motion), {}, task.part(0, 0.5));
    const double wanted = std::min(settled.step, std::max(shortestPeriod / 100, motion->dt / 16));
    // The spectral methods need the motion to die out.
    const double decayTime = 1 / (std::max(elastic.inherentDamping.front(), 0.01) * omega.front());
    const double duration = motion->duration() + 5 * decayTime;
    const double room = 2e6 / static_cast<double>(building.stories.size());
    const HistoryOptions options{.detail = HistoryOptions::Detail::Histories,
                                 .maxSamples = static_cast<std::size_t>(std::min(duration / motion->dt + 4, room))};
    const HistoryCase run{dampers, groundLoad(motion), motion->dt / std::ceil(motion->dt / wanted - 1e-9), duration};
    HistoryResult result = std::move(timeHistories(building, {run}, options, task.part(0.5, 1)).front());
    result.stepChange = settled.stepChange;
    return result;
}

StudySignals computedSignals(const Project& project, const DampingStudySettings& settings, HazardCache& cache,
                             const Task& task) {
    validate(project.building);
    const Building building = settings.signal.elastic ? keptElastic(project.building) : project.building;
    const std::size_t floor = settings.signal.floor.value_or(building.stories.size() - 1);
    if (floor >= building.stories.size())
        throw InputError("damping study",
                         sentence("there is no floor {}; the building has {}", floor + 1, building.stories.size()),
                         "floor");
    const auto hazard = cache.prepare(project, hazardNamed(project, settings.signal.hazard), task.quiet());
    const HazardMotion& motion = hazard->motions(task.part(0, 0.5)).motions.front();
    HistoryResult history = historyForIdentifying(building, dampersInPlace(project, settings), motion.motion,
                                                  settings.options.modes, task.part(0.5, 1));
    const std::string name = sentence("floor {} under {}", floor + 1, motion.name);
    if (history.collapsed)
        throw InputError(name, sentence("the building collapses, so its motion has no frequency or damping"));

    const Histories& histories = *history.histories;
    StudySignals found{{histories.dt, histories.acceleration[floor], histories.groundAcceleration, true, name}};
    found.measurement.modelFrequency = naturalFrequencies(building).front() / (2 * std::numbers::pi);
    found.warnings = hazard->motionWarnings(computeModes(building).period.front());
    for (const std::string& warning : historyWarnings(building, history))
        found.warnings.push_back(warning);
    found.warnings.insert(found.warnings.end(), hazard->warnings().begin(), hazard->warnings().end());
    if (history.energy.hysteretic > 0.01 * history.energy.input)
        found.warnings.push_back(
            sentence("Yielding takes {:.0f}% of the input energy. Every method assumes a linear "
                     "building, so its values are means that depend on the stretch read, and a mode may be missed.",
                     100 * history.energy.hysteretic / history.energy.input));
    found.history = std::move(history);
    return found;
}

} // namespace

Measurement measurementOf(const MeasuredSignal& output, const MeasuredSignal* input) {
    if (input && input->start && output.start && std::abs(*input->start - *output.start) > 0.25 * output.samples->dt)
        throw InputError(
            output.file.name,
            sentence("the signals start at different times: {:.10g} s in the output and {:.10g} s in the input",
                     *output.start, *input->start));
    return measurementOf(*output.samples, input ? input->samples.get() : nullptr, output.file.name);
}

std::vector<Damper> dampersInPlace(const Project& project, const DampingStudySettings& settings) {
    return settings.layout.empty() ? std::vector<Damper>{} : layoutNamed(project, settings.layout).dampers;
}

StudySignals studySignals(const Project& project, const DampingStudySettings& settings, HazardCache& cache,
                          const Task& task) {
    validate(settings);
    const SignalSource& source = settings.signal;
    if (!source.output)
        return computedSignals(project, settings, cache, task);
    StudySignals found{measurementOf(*source.output, source.input ? &*source.input : nullptr)};
    for (const auto* signal : {&source.output, &source.input})
        if (*signal)
            found.warnings.insert(found.warnings.end(), (*signal)->file.warnings.begin(),
                                  (*signal)->file.warnings.end());
    return found;
}

} // namespace dashpot

#include "core/identify/study_signals.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/modes.h"
#include "core/identify/equivalent_linear.h"
#include "core/model/error.h"
#include "core/model/sensor_channels.h"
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
            sentence("Yielding dissipates {:.0f}% of the input energy. Every method assumes a linear building, so its "
                     "values are means that depend on the time range, and a mode may be missed.",
                     100 * history.energy.hysteretic / history.energy.input));
    found.history = std::move(history);
    return found;
}

bool isInputChannel(const MeasuredSignal& output, const MeasuredSignal* input, std::size_t channel) {
    if (!input)
        return false;
    return (output.allChannels ? (*output.allChannels)[channel].samples : *output.samples) == *input->samples;
}

void addChannel(StudySignals& found, const SignalSource& source, std::size_t index) {
    const MeasuredSignal& output = *source.output;
    const std::size_t channel = source.channels[index];
    const std::string place = sentence("{}, channel {}", output.file.name, channel + 1);
    if (isInputChannel(output, source.input ? &*source.input : nullptr, channel))
        throw InputError(place, sentence("it is the input, so it cannot be one of the outputs"), "channels");
    const SensorRecord& sensor = (*output.allChannels)[channel];
    const double dt = found.measurement.dt;
    if (std::abs(sensor.samples.dt - dt) > 1e-6 * dt ||
        (sensor.start && output.start && std::abs(*sensor.start - *output.start) > 0.25 * dt))
        throw InputError(place,
                         sentence("it differs from channel {} in its time step or its start; choose channels that "
                                  "were sampled together",
                                  output.channel + 1),
                         "channels");
    const std::vector<double>& values = sensor.samples.acceleration;
    if (std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) == values.end())
        found.warnings.push_back(sentence("{}: it is constant, so it is taken as zero in every mode shape.", place));
    found.measurement.channels.push_back(
        {output.channelNames[channel], values,
         source.sensorFloors.empty() ? std::nullopt : std::optional(source.sensorFloors[index])});
}

/// Recorders that were triggered together may stop a little apart.
void cutToShortestChannel(StudySignals& found) {
    Measurement& measurement = found.measurement;
    std::size_t shortest = measurement.output.size();
    std::size_t longest = shortest;
    for (const MeasuredChannel& channel : measurement.channels) {
        shortest = std::min(shortest, channel.values.size());
        longest = std::max(longest, channel.values.size());
    }
    if (shortest == longest)
        return;
    measurement.output.resize(shortest);
    measurement.input.resize(std::min(shortest, measurement.input.size()));
    for (MeasuredChannel& channel : measurement.channels)
        channel.values.resize(shortest);
    found.warnings.push_back(sentence("{}: its channels differ in length, so only the first {:.4g} s are read.",
                                      measurement.name, measurement.duration()));
}

} // namespace

std::vector<std::size_t> outputChannels(const MeasuredSignal& output, const MeasuredSignal* input) {
    std::vector<std::size_t> channels;
    for (std::size_t channel = 0; channel < output.channelNames.size(); ++channel)
        if (!isInputChannel(output, input, channel))
            channels.push_back(channel);
    return channels;
}

StudySignals measuredSignals(const SignalSource& source) {
    validateChannels(source);
    StudySignals found{measurementOf(*source.output, source.input ? &*source.input : nullptr)};
    for (const auto* signal : {&source.output, &source.input})
        if (*signal)
            found.warnings.insert(found.warnings.end(), (*signal)->file.warnings.begin(),
                                  (*signal)->file.warnings.end());
    for (std::size_t index = 0; source.output->allChannels && index < source.channels.size(); ++index)
        addChannel(found, source, index);
    cutToShortestChannel(found);
    return found;
}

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
    return settings.signal.output ? measuredSignals(settings.signal) : computedSignals(project, settings, cache, task);
}

} // namespace dashpot

#include "core/control/control_study.h"

#include "core/analysis/linear/modes.h"
#include "core/laws/law.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/synthesis.h"
#include "core/numerics/parallel.h"

#include <algorithm>
#include <numbers>

namespace dashpot {
namespace {

bool takesMeanOf(std::size_t motions) {
    return motions >= motionsForMean;
}

std::shared_ptr<const PreparedHazard> controlHazard(const Project& project, const ControlSettings& settings,
                                                    HazardCache& cache, const Task& task) {
    const Hazard& hazard = hazardNamed(project, settings.hazard);
    if (hazard.isDoubleImpulse())
        throw InputError(sentence("hazard \"{}\"", hazard.name),
                         sentence("a double impulse would need infinite control forces; use a record or a spectrum"));
    return cache.prepare(project, hazard, task);
}

std::vector<HistoryResult> uncontrolledRuns(const Building& building, const std::vector<Damper>& dampers,
                                            const MotionSet& set, const Task& task) {
    std::vector<HistoryCase> cases;
    for (const HazardMotion& each : set.motions)
        cases.push_back({dampers, groundLoad(each.motion)});
    return timeHistories(building, cases, {}, task);
}

/// `chosen`, with the peaks of all the runs.
HistoryResult withPeaksOfAll(HistoryResult chosen, const std::vector<HistoryResult>& runs) {
    chosen.peaks = takesMeanOf(runs.size()) ? meanPeaks(runs) : maxPeaks(runs);
    for (const HistoryResult& run : runs) {
        chosen.collapsed = chosen.collapsed || run.collapsed;
        chosen.stepChange = std::max(chosen.stepChange, run.stepChange);
    }
    return chosen;
}

ActuatorDemand demandOfAll(const std::vector<ControlledHistory>& runs) {
    ActuatorDemand all;
    for (const auto list :
         {&ActuatorDemand::force, &ActuatorDemand::storyForce, &ActuatorDemand::power, &ActuatorDemand::energy}) {
        std::vector<double>& values = all.*list;
        values.resize(runs.front().actuators.force.size());
        for (const ControlledHistory& run : runs)
            for (std::size_t i = 0; i < values.size(); ++i) {
                const double own = (run.actuators.*list)[i];
                values[i] = takesMeanOf(runs.size()) ? values[i] + own / static_cast<double>(runs.size())
                                                     : std::max(values[i], own);
            }
    }
    return all;
}

std::size_t mostDemandingRun(const std::vector<ControlledHistory>& runs) {
    const auto peak = [](const ControlledHistory& run) {
        return *std::max_element(run.actuators.force.begin(), run.actuators.force.end());
    };
    return std::max_element(runs.begin(), runs.end(), [&](const auto& a, const auto& b) { return peak(a) < peak(b); }) -
           runs.begin();
}

std::vector<std::string> controlWarnings(const Building& building, const ControlStudy& study,
                                         const PreparedHazard& hazard) {
    std::vector<std::string> warnings =
        hazard.motionWarnings(2 * std::numbers::pi / naturalFrequencies(building).front());
    for (const std::string& warning : historyWarnings(building, study.controlled.response))
        warnings.push_back(sentence("With control: {}", warning));
    for (const std::string& warning : historyWarnings(building, study.uncontrolled))
        warnings.push_back(sentence("Without control: {}", warning));
    return warnings;
}

} // namespace

ControlStudy studyControl(const Project& project, const ControlSettings& settings, HazardCache& cache,
                          HistoryOptions::Detail detail, const Task& task) {
    const Building& building = project.building;
    validate(building);
    requireShearStack(building, sentence("shape control"));
    const Constraints constraints = shapeConstraints(building, settings);
    const std::vector<Damper> dampers =
        settings.layout.empty() ? std::vector<Damper>{} : layoutNamed(project, settings.layout).dampers;
    const auto hazard = controlHazard(project, settings, cache, task);
    const MotionSet& set = hazard->motions(task.part(0, 0.3));

    std::vector<ControlledHistory> runs(set.motions.size());
    parallelFor(runs.size(), [&](std::size_t i) {
        runs[i] = controlledHistory(building, dampers, constraints, *set.motions[i].motion, {}, {}, task);
    });
    const std::vector<HistoryResult> uncontrolled = uncontrolledRuns(building, dampers, set, task.part(0.7, 0.9));
    const std::size_t worst = mostDemandingRun(runs);
    ControlStudy study{hazard->hazard().name, set.motions[worst].name, runs.size(), runs[worst], uncontrolled[worst]};
    if (detail == HistoryOptions::Detail::Histories) {
        const auto& motion = set.motions[worst].motion;
        const HistoryOptions sampled{.detail = detail,
                                     .maxSamples = std::min<std::size_t>(8000, 800'000 / building.stories.size())};
        study.controlled =
            controlledHistory(building, dampers, constraints, *motion, sampled, runs[worst].response.step, task);
        study.uncontrolled = timeHistory(building, dampers, groundLoad(motion), sampled, task.part(0.9, 1));
    }

    std::vector<HistoryResult> responses;
    for (const ControlledHistory& run : runs)
        responses.push_back(run.response);
    study.controlled.response = withPeaksOfAll(std::move(study.controlled.response), responses);
    study.controlled.actuators = demandOfAll(runs);
    study.uncontrolled = withPeaksOfAll(std::move(study.uncontrolled), uncontrolled);
    study.weight = standardGravity * carriedMass(building).front();
    study.warnings = controlWarnings(building, study, *hazard);
    return study;
}

std::vector<PassiveResponse> passiveResponses(const Project& project, const ControlSettings& settings,
                                              const std::vector<Layout>& layouts, HazardCache& cache,
                                              const Task& task) {
    const auto hazard = controlHazard(project, settings, cache, task);
    std::vector<PassiveResponse> responses;
    for (const Layout& layout : layouts) {
        const HistoryResult all = withPeaksOfAll(
            {}, uncontrolledRuns(project.building, layout.dampers, hazard->motions(task.quiet()), task.quiet()));
        responses.push_back({layout.name, all.peaks, all.collapsed});
        task.progress(static_cast<double>(responses.size()) / static_cast<double>(layouts.size()));
    }
    return responses;
}

std::vector<SlipSweepPoint> sweepSlipShare(const Project& project, const ControlSettings& settings, HazardCache& cache,
                                           const Task& task) {
    Project slipping = project;
    std::vector<Story>& stories = slipping.building.stories;
    std::vector<SlipSweepPoint> sweep;
    if (std::none_of(stories.begin(), stories.end(), [](const Story& story) { return story.yieldForce.has_value(); }))
        return sweep;
    for (std::size_t i = 0; i < stories.size(); ++i)
        if (const Law& rule = lawNamed(stories[i].degradation.hysteresis); stories[i].yieldForce && !rule.takesSlip)
            throw InputError(sentence("story {}", i + 1),
                             sentence("the hysteresis rule \"{}\" does not support a slip_share", rule.key),
                             "hysteresis");
    for (const double share : {0.0, 0.25, 0.5, 0.75, 1.0}) {
        for (Story& story : stories)
            story.slipShare = story.yieldForce ? share : 0;
        sweep.push_back({share, studyControl(slipping, settings, cache, HistoryOptions::Detail::Peaks,
                                             task.part(0.8 * share, 0.8 * share + 0.2))});
    }
    return sweep;
}

} // namespace dashpot

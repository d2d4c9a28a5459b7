#include "core/design/detail/goal_warnings.h"

#include "core/design/allowance.h"
#include "core/model/goal_edits.h"
#include "core/model/plan.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "core/structure/structure.h"

namespace dashpot::detail {
namespace {

/// Drifts are checked on the lines alone, and under twist they grow towards the edges.
std::vector<std::string> edgeWarnings(const Building& plan) {
    Building ofLines = plan;
    ofLines.planSize.reset();
    const PlanPoint span = planSizeOf(ofLines);
    const PlanPoint size = planSizeOf(plan);
    if (span.x > 0 && span.y > 0 && span.x >= 0.95 * size.x && span.y >= 0.95 * size.y)
        return {};
    return {sentence("The drifts at the building's edges are not checked, and may be far larger than on its frame "
                     "lines, which span only "
                     "{:g} m by {:g} m. Add lines without a frame on the edges.",
                     span.x, span.y)};
}

std::vector<std::string> directionWarnings(const DesignProblem& problem, std::size_t index) {
    const DesignProblem::Level& level = problem.levels()[index];
    std::size_t runs = 0;
    std::size_t alongY = 0;
    std::size_t pairs = 0;
    for (const DesignProblem::Run& run : problem.runs()) {
        if (run.level != index)
            continue;
        ++runs;
        alongY += run.load.motionY ? 1 : 0;
        pairs += run.load.motion && run.load.motionY ? 1 : 0;
    }
    std::string warning;
    if (alongY == 0)
        warning = sentence("No earthquake acts along y, so that direction is not checked: give the records a "
                           "second component, or use both orientations.");
    else if (level.takesMean && pairs > 0 && pairs < runs)
        warning = sentence("The mean is taken over both pairs and single records, which lowers the response in the "
                           "direction that a single record does not load: give every record a second component.");
    else if (alongY < runs && !problem.goal().bothOrientations)
        warning = sentence("The single records act along X only, so the Y direction is checked under fewer ground "
                           "motions: give them a second component, or use both orientations.");
    if (warning.empty())
        return {};
    return {level.given.name.empty() ? warning : sentence("{}: {}", level.given.name, warning)};
}

/// Input that the user would take to be part of the check, and that is not.
std::vector<std::string> unusedInputWarnings(const DesignProblem& problem) {
    const Building& building = problem.project().building;
    const Goal& goal = problem.goal();
    std::vector<std::string> warnings;
    if (!goal.braceStiffness.empty() && !chosenDevice(goal).shape.contains("brace_stiffness"))
        warnings.push_back(
            sentence("The brace stiffness of the criteria is not used: the chosen device type has no separate brace."));
    const std::shared_ptr<const Structure> structure = compiledStructure(building);
    const auto staysElastic = [](const Structure::Bay& bay) {
        return bay.law && !bay.isolator && !bay.backbone.yields();
    };
    const bool anyElastic = std::ranges::any_of(structure->bays, staysElastic);
    for (const DesignProblem::Level& level : problem.levels()) {
        if (anyElastic && level.given.limits.contains("ductility"))
            appendNew(warnings, {sentence("The ductility limit is not checked in stories without a yield force.")});
        for (const Hazard* hazard : level.hazards)
            if (const auto* record = std::get_if<RecordHazard>(&hazard->source);
                record && record->y && !building.isPlan())
                appendNew(warnings,
                          {sentence("The second component of \"{}\" is not used: it applies only to a plan model.",
                                    hazard->name)});
    }
    return warnings;
}

} // namespace

void appendNew(std::vector<std::string>& list, const std::vector<std::string>& more) {
    for (const std::string& text : more)
        if (std::find(list.begin(), list.end(), text) == list.end())
            list.push_back(text);
}

std::string statisticWarning(const DesignProblem& problem, HazardCache& cache, const Task& task) {
    const DesignProblem::Level& level = problem.levels().front();
    if (level.given.statistic || !level.takesMean || level.hazards.size() < 2)
        return {};
    const double firstPeriod = compiledStructure(problem.project().building)->firstPeriod;
    std::multimap<double, std::string> byIntensity;
    for (const Hazard* hazard : level.hazards) {
        const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(problem.project(), *hazard, task);
        std::vector<Oscillator> oscillators; // A band of periods, since one ordinate of a record is erratic.
        for (const double share : {0.6, 0.8, 1.0, 1.25, 1.5})
            oscillators.push_back({std::min(share * firstPeriod, prepared->periods().to), 0.05});
        double intensity = 1;
        for (const double sd : prepared->sd(oscillators, task))
            intensity *= std::pow(sd, 1 / static_cast<double>(oscillators.size()));
        byIntensity.emplace(intensity, hazard->name);
    }
    const auto& weakest = *byIntensity.begin();
    const auto& strongest = *byIntensity.rbegin();
    if (strongest.first <= 1.4 * weakest.first)
        return {};
    return sentence(
        "No statistic is specified, so the mean of the {} ground motions is taken, although they differ in intensity: "
        "near the building's period, \"{}\" is only {:.0f}% as strong as \"{}\". Weak motions mask strong ones in a "
        "mean. Choose the statistic, or give each intensity its own performance level.",
        problem.motionCount() / problem.situations().size(), weakest.second, 100 * weakest.first / strongest.first,
        strongest.second);
}

std::vector<std::string> goalWarnings(const DesignProblem& problem) {
    const Building& building = problem.project().building;
    const Goal& goal = problem.goal();
    const bool isolated =
        std::any_of(building.stories.begin(), building.stories.end(), [](const Story& one) { return one.isolator; });
    const auto isSpectrum = [](const Hazard* hazard) { return hazard->isSpectrum(); };
    std::vector<std::string> warnings;
    bool limitsIsolator = false;
    for (const DesignProblem::Level& level : problem.levels()) {
        if (level.takesMean && level.hazards.size() > 1 &&
            std::any_of(level.hazards.begin(), level.hazards.end(), isSpectrum))
            warnings.push_back(
                sentence("The mean is taken over the ground motions of several earthquakes, so a weak one masks a "
                         "strong one: use earthquakes of one intensity, or take the maximum."));
        limitsIsolator = limitsIsolator || level.given.limits.contains("isolator");
    }
    if (isolated && !limitsIsolator)
        warnings.push_back(sentence("The isolator displacement is not checked: no isolator limit is specified."));
    if (!isolated && limitsIsolator)
        warnings.push_back(sentence("The isolator limit is not used: the building has no isolation story."));
    if (!building.isPlan() && (goal.bothOrientations || goal.accidentalEccentricity > 0))
        warnings.push_back(sentence("Both orientations and accidental eccentricity apply to plan models only."));
    for (std::size_t level = 0; building.isPlan() && level < problem.levels().size(); ++level)
        appendNew(warnings, directionWarnings(problem, level));
    if (building.isPlan())
        appendNew(warnings, edgeWarnings(building));
    appendNew(warnings, unusedInputWarnings(problem));
    return warnings;
}

void noteUnknownLimits(const Goal& goal, Assessment& assessment) {
    std::vector<std::string> notes;
    const auto note = [&notes](const std::string& level, const std::vector<UnknownLimit>& limits) {
        for (const UnknownLimit& limit : limits) {
            const std::string text = sentence("\"{}\" in the project file is not a known criterion, so it is not "
                                              "checked. The nearest valid key is \"{}\".",
                                              limit.key, limit.nearestKey);
            notes.push_back(level.empty() ? text : sentence("{}: {}", level, text));
        }
    };
    note({}, goal.unknownLimits);
    for (const Goal::Level& level : goal.levels)
        note(level.name, level.unknownLimits);
    appendNew(assessment.warnings, notes);
    assessment.uncheckedLimits = std::move(notes);
}

/// The devices are detuned in place of the building, so that the demand on the building stays the same.
std::vector<std::string> detuningWarnings(const DesignProblem& problem, const std::vector<Damper>& dampers,
                                          const Task& task) {
    std::vector<DesignProblem::Trial> trials;
    for (const double periodFactor : {0.85, 1.15}) {
        std::vector<Damper> detuned = dampers;
        for (Damper& device : detuned)
            if (const DeviceType& type = deviceTypeOf(device); !type.tunedKeys.empty()) {
                const DeviceParameter& spring = type.parameter(type.tunedKeys.front());
                spring.set(device, spring.of(device).value_or(0) * periodFactor * periodFactor);
                device.c *= periodFactor;
            }
        if (detuned == dampers)
            return {};
        for (DesignProblem::Trial& trial : problem.trials(detuned))
            trials.push_back(std::move(trial));
    }
    const std::vector<HistoryResult> results = problem.simulate(std::move(trials), {problem.detail(), 0.03}, task);
    if (std::any_of(results.begin(), results.end(), [](const HistoryResult& result) { return result.collapsed; }))
        return {sentence("If the tuning differs from the building's period by 15%, the building collapses.")};
    const auto worst = [&](std::size_t set) {
        return problem.combined(problem.utilisation(&results[set * problem.motionCount()])).maxCoeff();
    };
    if (std::max(worst(0), worst(1)) <= allowedUtilisation)
        return {};
    return {sentence(
        "The tuned devices are sensitive to the building's period: the demand/capacity ratio is {:.2f} if it is 15% "
        "shorter than they are tuned for, and {:.2f} if it is 15% longer.",
        worst(0), worst(1))};
}

} // namespace dashpot::detail

#include "core/design/verification.h"

#include "core/analysis/history/case_warnings.h"
#include "core/analysis/linear/frequency_response.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/analysis/quantities/quantity.h"
#include "core/design/design_problem.h"
#include "core/design/detail/goal_warnings.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/hazard_edits.h"
#include "core/model/plan.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "core/structure/structure.h"

namespace dashpot {
namespace {

using detail::appendNew;

/// The scales at which the goal's levels take a hazard, each with those levels. Without any, 1.
std::map<double, std::vector<std::string>> levelsByScale(const Project& project, const Hazard& hazard) {
    std::map<double, std::vector<std::string>> byScale;
    for (const Goal::Level& level : project.goal ? project.goal->levels : std::vector<Goal::Level>())
        if (std::count(level.hazards.begin(), level.hazards.end(), hazard.name) > 0)
            byScale[level.scale].push_back(level.name);
    if (byScale.empty())
        byScale[1] = {};
    return byScale;
}

/// Keeps each level to the verified hazards. Returns the names of those that are left with none, and so dropped.
std::string restrictLevels(Goal& goal, const std::vector<std::string>& verified) {
    std::string dropped;
    for (Goal::Level& level : goal.levels) {
        std::erase_if(level.hazards,
                      [&](const std::string& name) { return std::count(verified.begin(), verified.end(), name) == 0; });
        if (level.hazards.empty())
            dropped += (dropped.empty() ? "" : ", ") + level.name;
    }
    std::erase_if(goal.levels, [](const Goal::Level& level) { return level.hazards.empty(); });
    return dropped;
}

void addMotionsOf(std::size_t index, Verification& verification, double firstPeriod, HazardCache& cache,
                  const Task& task) {
    const Hazard& hazard = verification.hazards[index];
    if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source)) {
        verification.motions.push_back(
            {hazard.name, index, criticalDoubleImpulseLoad(impulse->velocity * hazard.scale)});
        appendNew(verification.warnings,
                  {sentence("A double impulse changes the ground velocity instantaneously, so in the lower stories its "
                            "damping forces and accelerations overstate those of a real pulse. Use only its drifts.")});
        return;
    }
    const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(verification.project, hazard, task.quiet());
    const MotionSet& set = motionsFor(verification.project.building, *prepared, task);
    appendNew(verification.warnings, prepared->motionWarnings(firstPeriod));
    const std::vector<Situation> situations = situationsOf(verification.project);
    for (const auto& [scale, levels] : levelsByScale(verification.project, hazard)) {
        for (const HazardMotion& motion : set.motions) {
            const std::string name = scale == 1 ? motion.name : fmt::format("{} × {:g}", motion.name, scale);
            for (const Situation& one : situations)
                verification.motions.push_back(
                    {one.nameOf(name), index, one.loadOf(verification.project.building, motion, scale), levels,
                     one.bound, one.propertyFactor, one.massShift, one.swapped, motion.name});
        }
    }
}

} // namespace

std::size_t Verification::collapses() const {
    return static_cast<std::size_t>(
        std::count_if(results.begin(), results.end(), [](const HistoryResult& result) { return result.collapsed; }));
}

std::size_t Verification::worstMotion() const {
    const auto severity = [this](const HistoryResult& result) {
        return result.collapsed ? std::numeric_limits<double>::infinity()
                                : maxDriftRatio(project.building, result.peaks.drift);
    };
    const auto worst = std::max_element(results.begin(), results.end(),
                                        [&](const auto& a, const auto& b) { return severity(a) < severity(b); });
    return static_cast<std::size_t>(worst - results.begin());
}

std::vector<NamedMotion> Verification::groundMotions() const {
    std::vector<NamedMotion> named;
    for (const VerifiedMotion& motion : motions) {
        const auto isSame = [&](const NamedMotion& other) { return other.motion == motion.load.motion; };
        if (motion.load.motion && !motion.swapped && std::none_of(named.begin(), named.end(), isSame))
            named.push_back(
                {motion.motionName.empty() ? motion.name : motion.motionName, motion.load.motion, motion.load.motionY});
    }
    return named;
}

std::vector<Damper> Verification::dampersUnder(std::size_t motion) const {
    return atPropertyFactor(dampers, baseDampers(project), motions.at(motion).propertyFactor);
}

Building Verification::buildingUnder(std::size_t motion) const {
    const PlanPoint shift = motions.at(motion).massShift;
    return shift == PlanPoint() ? project.building : withShiftedMass(project.building, shift);
}

std::vector<Hazard> verifiableHazards(const Project& project) {
    std::vector<Hazard> hazards = project.hazards;
    const auto isGoals = [&](const Hazard& hazard) { return isGoalsImpulse(project, hazard); };
    if (!hasImpulseGoal(project) || std::any_of(hazards.begin(), hazards.end(), isGoals))
        return hazards;
    Hazard own{sentence("Design double impulse"), DoubleImpulseHazard{project.goal->velocity}};
    while (std::any_of(hazards.begin(), hazards.end(), [&](const Hazard& other) { return other.name == own.name; }))
        own.name += '*';
    hazards.insert(hazards.begin(), own);
    return hazards;
}

std::vector<Hazard> usualHazardsToVerify(const Project& project) {
    std::vector<Hazard> all = verifiableHazards(project);
    std::vector<std::string> named;
    for (const Goal::Level& level : levelsOf(project.goal.value_or(Goal())))
        appendNew(named, level.hazards);
    std::vector<Hazard> usual;
    for (const Hazard& hazard : all) {
        if (isGoalsImpulse(project, hazard))
            return {hazard};
        if (!hazard.isDoubleImpulse() &&
            (named.empty() || std::find(named.begin(), named.end(), hazard.name) != named.end()))
            usual.push_back(hazard);
    }
    return usual.empty() ? all : usual;
}

Verification verify(const Project& project, const std::vector<Damper>& dampers, const std::vector<Hazard>& hazards,
                    HazardCache& cache, const Task& task) {
    if (hazards.empty())
        throw InputError("hazards", sentence("there is no earthquake to verify against: add a record or a spectrum"));
    Verification verification{project, dampers, hazards};
    const double firstPeriod = compiledStructure(project.building)->firstPeriod;
    const double share = 0.3 / static_cast<double>(hazards.size());
    for (std::size_t i = 0; i < hazards.size(); ++i) {
        const double from = share * static_cast<double>(i);
        addMotionsOf(i, verification, firstPeriod, cache, task.part(from, from + share));
    }
    std::vector<HistoryCase> cases;
    std::vector<PlanPoint> shifts;
    for (std::size_t i = 0; i < verification.motions.size(); ++i) {
        cases.push_back({verification.dampersUnder(i), verification.motions[i].load});
        shifts.push_back(verification.motions[i].massShift);
    }
    verification.results =
        shiftedHistories(project.building, cases, shifts,
                         {.accuracy = DesignProblem::accuracy, .quantities = probedQuantities()}, task.part(0.3, 1));
    const auto nameOf = [&](std::size_t i) { return verification.motions[i].name; };
    std::ranges::move(caseWarnings(project.building, verification.results, nameOf),
                      std::back_inserter(verification.warnings));
    return verification;
}

HistoryResult withHistories(const Verification& verification, std::size_t motion, const Task& task) {
    const Building building = verification.buildingUnder(motion);
    // About 50 MB at the most, however tall the building.
    const std::size_t samples = std::min<std::size_t>(
        HistoryOptions().maxSamples, 900'000 / (building.stories.size() * (building.lines.size() + 1)));
    const HistoryCase again{verification.dampersUnder(motion), verification.motions.at(motion).load,
                            verification.results.at(motion).step};
    return std::move(
        timeHistories(
            building, {again},
            {.detail = HistoryOptions::Detail::Histories, .maxSamples = samples, .quantities = probedQuantities()},
            task)
            .front());
}

std::optional<GoalCheck> checkAgainstGoal(const Verification& verification, HazardCache& cache, const Task& task) {
    Project project = verification.project;
    if (!project.goal || project.goal->method == Goal::Method::Transfer)
        return std::nullopt;
    std::string dropped;
    Goal& goal = *project.goal;
    const std::vector<Hazard>& hazards = verification.hazards;
    if (goal.method == Goal::Method::DoubleImpulse) {
        if (hazards.size() != 1 || !isGoalsImpulse(project, hazards.front()))
            return std::nullopt;
    } else {
        goal.method = Goal::Method::Records;
        goal.hazards.clear();
        for (const Hazard& hazard : hazards)
            if (!hazard.isDoubleImpulse())
                goal.hazards.push_back(hazard.name);
        const bool hasLevels = !goal.levels.empty();
        dropped = restrictLevels(goal, goal.hazards);
        if (goal.hazards.empty() || (hasLevels && goal.levels.empty()))
            return std::nullopt;
    }
    Assessment assessment = assess(project, verification.dampers, cache, task);
    if (!dropped.empty())
        assessment.warnings.push_back(sentence(
            "These performance levels are not checked, since none of their earthquakes was analysed: {}.", dropped));
    return GoalCheck{std::move(project), std::move(assessment)};
}

MethodPeaks peaksByMethod(const Verification& verification, std::size_t hazard, HazardCache& cache, const Task& task) {
    const Hazard& source = verification.hazards.at(hazard);
    if (source.isDoubleImpulse())
        throw InputError(sentence("hazard \"{}\"", source.name),
                         sentence("a double impulse has no spectrum, so it needs time-history analysis"));
    const Building& building = verification.project.building;
    const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(verification.project, source, task.quiet());
    MethodPeaks peaks;
    const auto attempt = [&](Envelope& envelope, const std::function<Envelope()>& method) {
        try {
            envelope = method();
        } catch (const InputError& error) {
            appendNew(peaks.warnings, {error.what()});
        }
    };
    const auto combined = [&](Combination combination) {
        const SpectrumResponse response =
            spectrumResponse(building, verification.dampers, *prepared, combination, task.quiet());
        appendNew(peaks.warnings, response.warnings);
        if (combination == Combination::SrssCd) {
            appendNew(peaks.warnings, dampingWarnings(building, response.equivalentDampers));
            appendNew(peaks.warnings, estimateWarnings(building, response.peaks));
        }
        return response.peaks;
    };
    attempt(peaks.srssCd, [&] { return combined(Combination::SrssCd); });
    attempt(peaks.srss, [&] { return combined(Combination::Srss); });
    attempt(peaks.cqc, [&] { return combined(Combination::Cqc); });

    std::vector<const HazardMotion*> motions;
    std::vector<HistoryResult> histories;
    std::vector<HistoryCase> nominal; // The linear methods know neither a level's scale nor a bound.
    for (const HazardMotion& motion : motionsFor(building, *prepared, task.quiet()).motions) {
        motions.push_back(&motion);
        nominal.push_back({verification.dampers, Situation().loadOf(building, motion, 1)});
    }
    for (std::size_t i = 0; i < verification.motions.size(); ++i)
        if (const VerifiedMotion& one = verification.motions[i]; one.hazard == hazard && one.name == one.motionName)
            histories.push_back(verification.results[i]);
    if (histories.size() != nominal.size())
        histories = timeHistories(building, nominal, {.accuracy = DesignProblem::accuracy}, task.quiet());
    peaks.motions = motions.size();
    if (std::any_of(histories.begin(), histories.end(), [](const HistoryResult& run) { return run.collapsed; }))
        peaks.warnings.push_back(
            sentence("In the time-history analysis the building collapses, which no linear method can show."));
    else
        peaks.history = meanPeaks(histories);
    attempt(peaks.frequency, [&] {
        std::vector<HistoryResult> linear;
        const double share = 1 / static_cast<double>(motions.size());
        for (const HazardMotion* motion : motions) {
            const double from = share * static_cast<double>(linear.size());
            const FrequencyResponse response = pairFrequencyResponse(building, verification.dampers, *motion->motion,
                                                                     motion->y.get(), task.part(from, from + share));
            appendNew(peaks.warnings, response.warnings);
            linear.push_back({response.peaks});
        }
        return meanPeaks(linear);
    });
    return peaks;
}

} // namespace dashpot

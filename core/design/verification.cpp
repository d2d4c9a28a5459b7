#include "core/design/verification.h"

#include "core/analysis/linear/frequency_response.h"
#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/model/error.h"
#include "core/model/hazard_edits.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <numbers>

namespace dashpot {
namespace {

/// As fine as a design against records is finished on, so that a drift at its limit reads as the limit.
constexpr double verificationAccuracy = 0.003;

void passOn(std::vector<std::string>& to, const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings)
        if (std::find(to.begin(), to.end(), warning) == to.end())
            to.push_back(warning);
}

void addMotionsOf(std::size_t index, Verification& verification, double firstPeriod, HazardCache& cache,
                  const Task& task) {
    const Hazard& hazard = verification.hazards[index];
    if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source)) {
        verification.motions.push_back(
            {hazard.name, index, criticalDoubleImpulseLoad(impulse->velocity * hazard.scale)});
        passOn(verification.warnings,
               {sentence("A double impulse changes the ground's velocity in no time, so near the ground its damping "
                         "forces and accelerations overstate those of a real pulse. Read its drifts.")});
        return;
    }
    const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(verification.project, hazard, task.quiet());
    const MotionSet& set = prepared->motions(task);
    passOn(verification.warnings, prepared->motionWarnings(firstPeriod));
    for (const HazardMotion& motion : set.motions)
        verification.motions.push_back({motion.name, index, groundLoad(motion.motion)});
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
    for (const VerifiedMotion& motion : motions)
        if (motion.load.motion)
            named.push_back({motion.name, motion.load.motion});
    return named;
}

std::vector<Hazard> verifiableHazards(const Project& project) {
    std::vector<Hazard> hazards = project.hazards;
    const auto isGoals = [&](const Hazard& hazard) { return isGoalsImpulse(project, hazard); };
    if (!hasImpulseGoal(project) || std::any_of(hazards.begin(), hazards.end(), isGoals))
        return hazards;
    Hazard own{sentence("The goal's double impulse"), DoubleImpulseHazard{project.goal->velocity}};
    while (std::any_of(hazards.begin(), hazards.end(), [&](const Hazard& other) { return other.name == own.name; }))
        own.name += '*';
    hazards.insert(hazards.begin(), own);
    return hazards;
}

std::vector<Hazard> usualHazardsToVerify(const Project& project) {
    std::vector<Hazard> all = verifiableHazards(project);
    const std::vector<std::string> named = project.goal ? project.goal->hazards : std::vector<std::string>();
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
        throw InputError("hazards", sentence("there is none to verify against"));
    Verification verification{project, dampers, hazards};
    const double firstPeriod = 2 * std::numbers::pi / naturalFrequencies(project.building).front();
    const double share = 0.3 / static_cast<double>(hazards.size());
    for (std::size_t i = 0; i < hazards.size(); ++i) {
        const double from = share * static_cast<double>(i);
        addMotionsOf(i, verification, firstPeriod, cache, task.part(from, from + share));
    }
    std::vector<HistoryCase> cases;
    for (const VerifiedMotion& motion : verification.motions)
        cases.push_back({dampers, motion.load});
    verification.results =
        timeHistories(project.building, cases, {.accuracy = verificationAccuracy}, task.part(0.3, 1));
    for (std::size_t i = 0; i < cases.size(); ++i)
        for (const std::string& warning : historyWarnings(project.building, verification.results[i]))
            verification.warnings.push_back(sentence("Under \"{}\": {}", verification.motions[i].name, warning));
    return verification;
}

HistoryResult withHistories(const Verification& verification, std::size_t motion, const Task& task) {
    const Building& building = verification.project.building;
    // About 50 MB at the most, however tall the building.
    const std::size_t samples = std::min<std::size_t>(HistoryOptions().maxSamples, 900'000 / building.stories.size());
    const HistoryCase again{verification.dampers, verification.motions.at(motion).load,
                            verification.results.at(motion).step};
    return std::move(
        timeHistories(building, {again}, {.detail = HistoryOptions::Detail::Histories, .maxSamples = samples}, task)
            .front());
}

std::optional<GoalCheck> checkAgainstGoal(const Verification& verification, HazardCache& cache, const Task& task) {
    Project project = verification.project;
    if (!project.goal || project.goal->method == Goal::Method::Transfer)
        return std::nullopt;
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
        if (goal.hazards.empty())
            return std::nullopt;
    }
    Assessment assessment = assess(project, verification.dampers, cache, task);
    return GoalCheck{std::move(project), std::move(assessment)};
}

MethodPeaks peaksByMethod(const Verification& verification, std::size_t hazard, HazardCache& cache, const Task& task) {
    const Hazard& source = verification.hazards.at(hazard);
    if (source.isDoubleImpulse())
        throw InputError(sentence("hazard \"{}\"", source.name),
                         sentence("a double impulse has no spectrum, so only time history can take it"));
    const Building& building = verification.project.building;
    const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(verification.project, source, task.quiet());
    MethodPeaks peaks;
    const auto attempt = [&](Envelope& envelope, const std::function<Envelope()>& method) {
        try {
            envelope = method();
        } catch (const InputError& error) {
            passOn(peaks.warnings, {error.what()});
        }
    };
    const auto combined = [&](Combination combination) {
        const SpectrumResponse response =
            spectrumResponse(building, verification.dampers, *prepared, combination, task.quiet());
        passOn(peaks.warnings, response.warnings);
        if (combination == Combination::SrssCd) {
            passOn(peaks.warnings, dampingWarnings(building, response.equivalentDampers));
            passOn(peaks.warnings, yieldWarnings(building, response.peaks.drift));
        }
        return response.peaks;
    };
    attempt(peaks.srssCd, [&] { return combined(Combination::SrssCd); });
    attempt(peaks.srss, [&] { return combined(Combination::Srss); });
    attempt(peaks.cqc, [&] { return combined(Combination::Cqc); });

    std::vector<const GroundMotion*> motions;
    std::vector<HistoryResult> histories;
    for (std::size_t i = 0; i < verification.motions.size(); ++i)
        if (verification.motions[i].hazard == hazard) {
            motions.push_back(verification.motions[i].load.motion.get());
            histories.push_back(verification.results[i]);
        }
    peaks.motions = motions.size();
    if (std::any_of(histories.begin(), histories.end(), [](const HistoryResult& run) { return run.collapsed; }))
        peaks.warnings.push_back(sentence("In time history the building collapses, which no linear method can show."));
    else
        peaks.history = meanPeaks(histories);
    attempt(peaks.frequency, [&] {
        std::vector<HistoryResult> linear;
        const double share = 1 / static_cast<double>(motions.size());
        for (const GroundMotion* motion : motions) {
            const double from = share * static_cast<double>(linear.size());
            const FrequencyResponse response =
                frequencyResponse(building, verification.dampers, *motion, task.part(from, from + share));
            passOn(peaks.warnings, response.warnings);
            linear.push_back({response.peaks});
        }
        return meanPeaks(linear);
    });
    return peaks;
}

} // namespace dashpot

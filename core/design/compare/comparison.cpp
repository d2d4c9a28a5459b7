#include "core/design/compare/comparison.h"

#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/design/layout_cost.h"
#include "core/design/pulse/design_velocity.h"
#include "core/design/situation.h"
#include "core/motion/hazard_cache.h"
#include "core/structure/structure.h"

#include <algorithm>

namespace dashpot {
namespace {

/// The method that stands for the goal's own in a project without a goal.
std::optional<Goal::Method> comparisonMethod(const Project& project) {
    if (project.goal)
        return project.goal->method;
    const auto hazards = motionHazards(project);
    if (hazards.empty())
        return designVelocity(project) ? std::optional(Goal::Method::DoubleImpulse) : std::nullopt;
    const bool spectra = std::all_of(hazards.begin(), hazards.end(), [](const Hazard* h) { return h->isSpectrum(); });
    return spectra ? Goal::Method::Spectrum : Goal::Method::Records;
}

/// The response alone: the method gets a limit that nothing reaches, and its verdict is dropped.
Assessment assessWithoutLimit(Project project, Goal::Method method, const std::vector<Damper>& dampers,
                              HazardCache& cache, const Task& task) {
    Goal goal{.method = method, .quantity = Goal::Quantity::Drift, .limit = {{1e3}}};
    if (std::any_of(project.building.stories.begin(), project.building.stories.end(),
                    [](const Story& story) { return story.isolator; }) &&
        method == Goal::Method::Records)
        goal.otherLimits["isolator"] = goal.limit;
    goal.velocity = designVelocity(project).value_or(0);
    goal.increment = 1;
    goal.steps = 1;
    for (const Hazard* hazard : motionHazards(project))
        goal.hazards.push_back(hazard->name);
    project.goal = goal;
    Assessment assessment = assess(project, dampers, cache, task);
    assessment.limit.clear();
    assessment.utilisation.clear();
    assessment.meetsGoal = false;
    assessment.levels.clear();
    return assessment;
}

std::vector<double> layoutModalDamping(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                                       const Task& task) {
    if (!dependsOnAmplitude(dampers))
        return modalDamping(project.building, dampers);
    const auto hazards = motionHazards(project);
    if (hazards.empty())
        return {};
    const auto hazard = cache.prepare(project, *hazards.front(), task);
    return spectrumResponse(project.building, dampers, *hazard, Combination::SrssCd, task).modalDamping;
}

} // namespace

const Assessment* LayoutAnalysis::earthquakeByGoal() const {
    return byGoal && byGoal->basis != Assessment::Basis::Transfer ? &*byGoal : nullptr;
}

std::vector<std::string> LayoutAnalysis::warnings() const {
    std::vector<std::string> all;
    const auto take = [&all](const auto& result) {
        for (const std::string& warning : result ? result->warnings : std::vector<std::string>())
            if (std::find(all.begin(), all.end(), warning) == all.end())
                all.push_back(warning);
    };
    if (!devices.warning.empty())
        all.push_back(devices.warning);
    if (unseen.missesConfidence)
        all.push_back(unseen.text);
    if (cost && unpricedMass(layout) > 0)
        all.push_back(unpricedMassWarning(layout));
    take(byGoal);
    take(check);
    take(ida);
    take(pushover);
    return all;
}

LayoutAnalysis analyseLayout(const Project& project, Layout layout, HazardCache& cache, const Task& task) {
    LayoutAnalysis analysis{std::move(layout)};
    const std::vector<Damper>& dampers = analysis.layout.dampers;
    analysis.modalDamping = layoutModalDamping(project, dampers, cache, task.quiet());
    analysis.devices = checkDevices(project, analysis.layout, cache, task.quiet());
    const auto method = comparisonMethod(project);
    if (method == Goal::Method::Transfer && !hasTransferFunction(dampers))
        return analysis;
    if (method)
        analysis.byGoal = project.goal ? assess(project, dampers, cache, task)
                                       : assessWithoutLimit(project, *method, dampers, cache, task);
    if (analysis.byGoal)
        analysis.cost = costOf(project, analysis.layout, *analysis.byGoal);
    if (analysis.byGoal && (analysis.byGoal->meetsGoal || analysis.byGoal->basis == Assessment::Basis::Estimate))
        analysis.unseen = confidenceCheck(project, dampers, cache, task.quiet());
    return analysis;
}

UnseenCheck confidenceCheck(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                            const Task& task) {
    return project.goal && project.goal->confidence ? freshSuiteCheck(project, dampers, cache, usualFreshSuites, task)
                                                    : UnseenCheck();
}

bool hasTransferGoal(const Project& project) {
    return project.goal && project.goal->method == Goal::Method::Transfer;
}

bool hasHistoryCheck(const Project& project) {
    if (motionHazards(project).empty())
        return hasTransferGoal(project) && designVelocity(project);
    return hasTransferGoal(project) || comparisonMethod(project) == Goal::Method::Spectrum;
}

Assessment historyCheck(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                        const Task& task) {
    if (project.goal && project.goal->method == Goal::Method::Spectrum)
        return assess(withMethod(project, Goal::Method::Records), dampers, cache, task);
    const auto method = motionHazards(project).empty() ? Goal::Method::DoubleImpulse : Goal::Method::Records;
    return assessWithoutLimit(project, method, dampers, cache, task);
}

std::optional<bool> passes(const Assessment& assessment) {
    if (assessment.utilisation.empty() && !assessment.collapsed)
        return std::nullopt;
    return assessment.meetsGoal;
}

std::optional<Peak> peakOf(const std::vector<double>& byStory) {
    if (byStory.empty())
        return std::nullopt;
    const auto largest = std::max_element(byStory.begin(), byStory.end());
    return Peak{*largest, static_cast<std::size_t>(largest - byStory.begin())};
}

std::optional<Peak> worstDriftRatio(const Building& building, const Envelope& envelope) {
    std::vector<double> ratios = envelope.drift;
    for (std::size_t i = 0; i < ratios.size(); ++i)
        ratios[i] = building.stories.at(i).isolator ? 0 : ratios[i] / building.stories[i].height;
    return peakOf(ratios);
}

std::vector<const Hazard*> motionHazards(const Project& project) {
    std::vector<const Hazard*> hazards = goalHazards(project);
    std::erase_if(hazards, [](const Hazard* hazard) { return hazard->isDoubleImpulse(); });
    return hazards;
}

std::vector<NamedMotion> comparisonMotions(const Project& project, HazardCache& cache, const Task& task) {
    std::vector<NamedMotion> motions;
    for (const Hazard* hazard : motionHazards(project)) {
        const auto prepared = cache.prepare(project, *hazard, task.quiet());
        // For its refusal: the warnings come with each layout's own analysis.
        std::ignore = prepared->motionWarnings(compiledStructure(project.building)->firstPeriod, task.quiet());
        for (const HazardMotion& entry : motionsFor(project.building, *prepared, task.quiet()).motions)
            motions.push_back({entry.name, entry.motion, entry.y});
    }
    return motions;
}

} // namespace dashpot

#include "core/design/unseen_motions.h"

#include "core/design/allowance.h"
#include "core/design/detail/fresh_suites.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

#include <cmath>
#include <limits>

namespace dashpot {
namespace {

/// The project with a time-history goal. Nothing where it sets no limit under ground motions.
std::optional<Project> judgedInHistory(const Project& project) {
    if (!project.goal ||
        (project.goal->method != Goal::Method::Records && project.goal->method != Goal::Method::Spectrum))
        return std::nullopt;
    validate(*project.goal, project.building.stories.size());
    return withMethod(project, Goal::Method::Records);
}

void tally(UnseenCheck& check) {
    std::vector<double> sorted = check.utilisation;
    std::sort(sorted.begin(), sorted.end());
    check.passed =
        static_cast<std::size_t>(std::upper_bound(sorted.begin(), sorted.end(), allowedUtilisation) - sorted.begin());
    check.medianUtilisation = (sorted[sorted.size() / 2] + sorted[(sorted.size() - 1) / 2]) / 2;
    check.worstUtilisation = sorted.back();
}

/// The chance of at most `passed` among `suites`, if each passes with the chance `share`.
double chanceOfAtMost(std::size_t passed, std::size_t suites, double share) {
    double logTerm = static_cast<double>(suites) * std::log1p(-share);
    double sum = std::exp(logTerm);
    for (std::size_t k = 1; k <= passed; ++k) {
        logTerm += std::log(static_cast<double>(suites - k + 1) / static_cast<double>(k) * share / (1 - share));
        sum += std::exp(logTerm);
    }
    return sum;
}

/// The goal without one record, and the goal under that record alone. Nothing if a level has no other.
std::optional<std::pair<Project, Project>> splitOff(Project project, const std::string& record) {
    pinStatistic(project);
    Goal& goal = *project.goal;
    goal.confidence.reset();
    std::vector<Goal::Level> rest = levelsOf(goal);
    std::vector<Goal::Level> alone;
    for (Goal::Level& level : rest) {
        const std::vector<const Hazard*> hazards = levelHazards(project, level);
        level.hazards.clear();
        for (const Hazard* hazard : hazards)
            if (hazard->name != record)
                level.hazards.push_back(hazard->name);
        if (level.hazards.empty())
            return std::nullopt;
        if (level.hazards.size() < hazards.size())
            alone.emplace_back(level).hazards = {record};
    }
    std::pair parts{project, project};
    setLevels(*parts.first.goal, std::move(rest));
    setLevels(*parts.second.goal, std::move(alone));
    return parts;
}

} // namespace

UnseenCheck freshSuiteCheck(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                            std::size_t suites, const Task& task) {
    const std::optional<Project> judged = judgedInHistory(project);
    if (!judged || suites == 0)
        return {};
    const DesignProblem problem(*judged, cache, task.quiet());
    if (detail::largestSuite(problem) == 0)
        return {};
    const DesignProblem fresh = problem.onFreshMotions(cache, detail::reportPool, suites, task.part(0, 0.7));
    const detail::FreshSuites found(fresh, dampers, task.part(0.7, 1));
    UnseenCheck check{UnseenCheck::Kind::FreshSuites};
    for (std::size_t suite = 0; suite < suites; ++suite)
        check.utilisation.push_back(found.suite(suite).maxCoeff());
    tally(check);
    check.text =
        sentence("{} of {} independent suites of ground motions satisfy the criteria.", check.passed, suites) + " " +
        (std::isfinite(check.worstUtilisation) ? sentence("Demand/capacity ratio: median {:.2f}, maximum {:.2f}.",
                                                          check.medianUtilisation, check.worstUtilisation)
                                               : sentence("Under at least one of them the building collapses."));
    const std::optional<double> confidence = problem.goal().confidence;
    check.missesConfidence = confidence && chanceOfAtMost(check.passed, suites, *confidence) < 0.01;
    if (check.missesConfidence)
        check.text +=
            " " + sentence("This does not achieve the confidence level of {:.0f}%.", 100 * confidence.value_or(0));
    return check;
}

UnseenCheck leaveOneOutCheck(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                             const Task& task) {
    const std::optional<Project> judged = judgedInHistory(project);
    if (!judged)
        return {};
    const std::vector<const Hazard*> hazards = goalHazards(*judged);
    UnseenCheck check{UnseenCheck::Kind::LeaveOneOut};
    for (std::size_t i = 0; i < hazards.size(); ++i) {
        const auto parts = hazards[i]->isSpectrum() ? std::nullopt : splitOff(*judged, hazards[i]->name);
        if (!parts)
            continue;
        const DesignResult design = optimize(parts->first, cache, {.startLayout = dampers}, task.quiet());
        const Assessment under = assess(parts->second, design.dampers, cache, task.quiet());
        check.utilisation.push_back(under.collapsed ? std::numeric_limits<double>::infinity()
                                                    : under.levels.at(under.governingLevel).utilisation);
        check.names.push_back(hazards[i]->name);
        task.progress(static_cast<double>(i + 1) / static_cast<double>(hazards.size()));
    }
    if (check.names.empty())
        return {};
    tally(check);
    const std::string& worst =
        check.names[std::max_element(check.utilisation.begin(), check.utilisation.end()) - check.utilisation.begin()];
    check.text = sentence("When each is excluded from the design in turn, {} of {} records satisfy the limits.",
                          check.passed, check.names.size()) +
                 " " +
                 (std::isfinite(check.worstUtilisation)
                      ? sentence("Demand/capacity ratio: median {:.2f}, maximum {:.2f} under \"{}\".",
                                 check.medianUtilisation, check.worstUtilisation, worst)
                      : sentence("Under \"{}\" the building collapses.", worst));
    return check;
}

UnseenCheck unseenMotionCheck(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                              const Task& task) {
    UnseenCheck check = freshSuiteCheck(project, dampers, cache, usualFreshSuites, task);
    return check.kind == UnseenCheck::Kind::None ? leaveOneOutCheck(project, dampers, cache, task) : check;
}

std::optional<RobustnessCost> robustnessCost(const DesignResult& result) {
    const auto* cost = std::any_cast<RobustnessCost>(&result.details);
    return cost ? std::optional(*cost) : std::nullopt;
}

} // namespace dashpot

#include "ui/report/report_analysis.h"

#include "core/devices/device_type.h"
#include "core/frame/frame_reduction.h"
#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "core/model/report_settings.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "ui/figures/verify/review_figures.h"
#include "ui/report/detail/listed_peaks.h"
#include "ui/report/report.h"
#include "ui/report/sections/goal_wording.h"

namespace dashpot::ui {
namespace {

/// A saved optimum differs from a fresh one in the solver's last digits.
bool nearlySameDampers(std::vector<Damper> a, const std::vector<Damper>& b) {
    if (a.size() != b.size())
        return false;
    double total = 0;
    for (const Damper& damper : b)
        total += deviceSize(damper);
    for (std::size_t i = 0; i < a.size(); ++i) {
        // A device's other properties may follow its size.
        const double tolerance = deviceSize(b[i]) > 0 ? std::min(0.05, 1e-4 * total / deviceSize(b[i])) : 0;
        for (const DeviceParameter& parameter : deviceTypeOf(b[i]).parameters)
            if (const auto mine = parameter.of(a[i]), theirs = parameter.of(b[i]);
                mine && theirs && std::abs(*mine - *theirs) <= tolerance * *theirs)
                parameter.set(a[i], *theirs);
    }
    return a == b;
}

Layout subjectLayout(const Project& project, const std::optional<DesignResult>& optimum) {
    if (optimum) {
        for (const Layout& layout : project.layouts)
            if (layout.devices.empty() && nearlySameDampers(layout.dampers, optimum->dampers))
                return {layout.name, optimum->dampers};
        return {optimumName(project), optimum->dampers};
    }
    if (const std::string name = reportSettings(project).layout; !name.empty())
        return layoutNamed(project, name);
    return project.layouts.empty() ? Layout{sentence("No dampers")} : orderedLayouts(project).front();
}

/// Puts the subject in its layout's place, or else first.
std::size_t placeSubject(std::vector<Layout>& layouts, Layout subject) {
    for (std::size_t i = 0; i < layouts.size(); ++i)
        if (layouts[i].name == subject.name) {
            layouts[i] = std::move(subject);
            return i;
        }
    layouts.insert(layouts.begin(), std::move(subject));
    return 0;
}

LayoutAnalysis checkedAnalysis(const Project& project, Layout layout, HazardCache& cache, const Task& task) {
    LayoutAnalysis analysis = analyseLayout(project, std::move(layout), cache, task.quiet());
    if (hasHistoryCheck(project))
        analysis.check = historyCheck(project, analysis.layout.dampers, cache, task);
    return analysis;
}

std::vector<std::string> otherLayoutsWarnings(const ReportAnalysis& analysis) {
    // With the estimate on show, neither its warnings nor those of the check are left out.
    std::vector<std::string> warnings = Comparison{analysis.comparison.layouts, true}.warnings();
    for (const std::string& own : analysis.subject().warnings())
        std::erase(warnings, analysis.subject().layout.name + ": " + own);
    return warnings;
}

bool adoptResponses(LayoutAnalysis& analysis, const Verification& verification) {
    std::optional<Assessment>& firmest = analysis.check ? analysis.check : analysis.byGoal;
    return !firmest || detail::adoptListedPeaks(*firmest, verification);
}

void runSubject(const Project& project, HazardCache& cache, const Task& task, ReportAnalysis& analysis) {
    std::vector<Hazard> hazards;
    for (const Hazard* hazard : motionHazards(project))
        hazards.push_back(*hazard);
    if (hazards.empty())
        return;
    analysis.verification = verify(project, analysis.subject().layout.dampers, hazards, cache, task.part(0, 0.5));
    analysis.review = reviewDesign(*analysis.verification, cache, task.part(0.5, 1));
    analysis.matrixHasOwnTimeStep =
        !adoptResponses(analysis.comparison.layouts[analysis.subjectIndex], *analysis.verification);
    if (analysis.optimum)
        detail::adoptListedPeaks(analysis.optimum->assessment, *analysis.verification);
    adoptResponses(analysis.before, analysis.review.before ? *analysis.review.before : *analysis.verification);
}

void checkRulesAndUnseen(const Project& project, bool printsUnseen, HazardCache& cache, const Task& task,
                         ReportAnalysis& analysis) {
    if (!hasEarthquakeCriteria(project))
        return;
    analysis.rules = checkRules(project, cache, task.quiet());
    for (const RuleCheck& rule : analysis.rules)
        if (!rule.passes)
            analysis.warnings.push_back(sentence("Code requirement not satisfied: {} ({}).", rule.name, rule.detail));
    try {
        if (printsUnseen || project.goal->confidence)
            analysis.unseen = unseenMotionCheck(project, analysis.subject().layout.dampers, cache, task);
    } catch (const InputError& error) {
        analysis.warnings.push_back(
            sentence("The layout was not checked under independent ground motions: {}", error.what()));
    }
}

} // namespace

const LevelReview* ReportAnalysis::reviewOfLevel(std::size_t level) const {
    const Assessment* firmest = subject().firmest();
    const std::string name = firmest != nullptr && level < firmest->levels.size() ? firmest->levels[level].name : "";
    for (const LevelReview& candidate : review.levels)
        if (candidate.group.judged && candidate.group.name == name)
            return &candidate;
    return nullptr;
}

std::string optimumName(const Project& project) {
    std::string name = sentence("Optimum");
    for (int number = 1; findLayoutNamed(project, name) != nullptr; ++number)
        name = number == 1 ? sentence("Current optimum") : sentence("Current optimum {}", number);
    return name;
}

ReportAnalysis analyseForReport(const Project& project, HazardCache& cache, const DesignResult* optimum,
                                const Task& task) {
    ReportAnalysis analysis;
    if (!hasStories(project))
        return analysis;
    const ReportSettings settings = reportSettings(project);
    analysis.modes = computeModes(project.building);
    if (project.goal && settings.layout.empty())
        analysis.optimum = optimum != nullptr ? *optimum : optimize(project, cache, {}, task.part(0, 0.3));

    const std::vector<ReportSection> sections = chosenSections(project);
    const bool compares = std::any_of(sections.begin(), sections.end(), [](const ReportSection& section) {
        return section.id.starts_with("comparison");
    });
    std::vector<Layout> layouts = compares ? shownLayouts(project, settings.hiddenLayouts) : std::vector<Layout>{};
    analysis.subjectIndex = placeSubject(layouts, subjectLayout(project, analysis.optimum));
    const double share = 0.3 / static_cast<double>(layouts.size());
    for (double done = 0.3; Layout & layout : layouts) {
        analysis.comparison.layouts.push_back(
            checkedAnalysis(project, std::move(layout), cache, task.part(done, done + share)));
        done += share;
    }
    analysis.before =
        checkedAnalysis(project, {beforeName(project).toStdString(), baseDampers(project)}, cache, task.quiet());
    runSubject(project, cache, task.part(0.6, 0.7), analysis);

    const auto note = [&](const std::vector<std::string>& more) {
        analysis.warnings.insert(analysis.warnings.end(), more.begin(), more.end());
    };
    note(reductionWarnings(project));
    for (const Hazard* hazard : motionHazards(project))
        note(cache.prepare(project, *hazard, task.quiet())->warnings());
    if (analysis.optimum)
        note(analysis.optimum->warnings);
    note(analysis.subject().warnings());
    note(analysis.review.notices());
    checkRulesAndUnseen(project, std::ranges::count(sections, "unseen", &ReportSection::id) > 0, cache,
                        task.part(0.7, 1), analysis);
    note(otherLayoutsWarnings(analysis));
    return analysis;
}

} // namespace dashpot::ui

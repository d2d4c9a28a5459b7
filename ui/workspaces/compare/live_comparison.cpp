#include "ui/workspaces/compare/live_comparison.h"

#include "core/design/compare/sweeps.h"
#include "core/design/pulse/design_velocity.h"
#include "core/model/compare_settings.h"

namespace dashpot::ui {
namespace {

enum class CompareStage { Goal, Check, Ida, Pushover };

struct CompareStep {
    Layout layout;
    CompareStage stage = CompareStage::Goal;
};

bool sameButForName(const Layout& a, const Layout& b) {
    return a.dampers == b.dampers && a.devices == b.devices;
}

template <typename Analyses>
auto* analysisOfDampers(Analyses& known, const Layout& layout) {
    const auto found = std::find_if(known.begin(), known.end(),
                                    [&](const LayoutAnalysis& one) { return sameButForName(one.layout, layout); });
    return found == known.end() ? nullptr : &*found;
}

std::vector<CompareStep> missingSteps(const Project& project, const std::vector<LayoutAnalysis>& known) {
    const CompareSettings settings = compareSettings(project);
    const std::vector<Layout> layouts = shownLayouts(project, settings.hidden);
    std::vector<CompareStep> steps;
    const auto want = [&](CompareStage stage, const auto& isDone) {
        for (const Layout& layout : layouts)
            if (const LayoutAnalysis* analysis = analysisOfDampers(known, layout); !analysis || !isDone(*analysis))
                steps.push_back({layout, stage});
    };
    want(CompareStage::Goal, [](const LayoutAnalysis&) { return true; });
    if (hasHistoryCheck(project))
        want(CompareStage::Check, [](const LayoutAnalysis& analysis) { return analysis.check.has_value(); });
    if (settings.view == CompareSettings::View::Ida && hasIda(project))
        want(CompareStage::Ida, [](const LayoutAnalysis& analysis) { return analysis.ida.has_value(); });
    if (settings.view == CompareSettings::View::Pushover)
        want(CompareStage::Pushover, [](const LayoutAnalysis& analysis) { return analysis.pushover.has_value(); });
    return steps;
}

const LayoutAnalysis& takeStep(const Project& project, const CompareStep& step, std::vector<LayoutAnalysis>& known,
                               HazardCache& cache, const Task& task) {
    LayoutAnalysis* analysis = analysisOfDampers(known, step.layout);
    if (analysis == nullptr) {
        analysis = &known.emplace_back(analyseLayout(project, step.layout, cache, task));
        analysis->transfer = comparisonTransfer(project, step.layout.dampers, task.quiet());
    }
    if (step.stage == CompareStage::Check)
        analysis->check = historyCheck(project, step.layout.dampers, cache, task);
    else if (step.stage == CompareStage::Ida)
        analysis->ida = comparisonIda(project, step.layout.dampers, cache, task);
    else if (step.stage == CompareStage::Pushover)
        analysis->pushover = comparisonPushover(project, step.layout.dampers, task);
    return *analysis;
}

} // namespace

LiveComparison::LiveComparison(std::shared_ptr<HazardCache> cache, QObject* parent)
    : QObject(parent), m_cache(std::move(cache)) {
    const auto stop = [this](const QString& reason) {
        m_error = reason;
        emit changed();
    };
    connect(&m_runner, &Runner::failed, this, stop);
    connect(&m_runner, &Runner::aborted, this, [stop] { stop(tr("The analysis was cancelled.")); });
}

void LiveComparison::follow(Snapshot project) {
    forgetOutdated(*project);
    m_project = std::move(project);
    m_error.clear();
    std::vector<CompareStep> steps = missingSteps(*m_project, m_known);
    if (steps.empty() || m_project->building.stories.empty()) {
        m_runner.cancel();
        return;
    }
    m_runner.submit([this, project = m_project, cache = m_cache, known = m_known,
                     steps = std::move(steps)](const Runner::Job& job) mutable {
        const double share = 1 / static_cast<double>(steps.size());
        for (double done = 0; const CompareStep& step : steps) {
            job.task.throwIfStopped();
            job.post([this, analysis = takeStep(*project, step, known, *cache, job.task.part(done, done + share))] {
                remember(analysis);
            });
            job.task.progress(done += share);
        }
    });
}

std::optional<Comparison> LiveComparison::comparison() const {
    if (!m_project)
        return std::nullopt;
    Comparison all;
    for (Layout& layout : shownLayouts(*m_project, compareSettings(*m_project).hidden)) {
        const LayoutAnalysis* analysis = analysisOfDampers(m_known, layout);
        if (analysis == nullptr)
            return std::nullopt;
        all.layouts.emplace_back(*analysis).layout = std::move(layout);
    }
    return all;
}

void LiveComparison::forgetOutdated(const Project& project) {
    if (!m_project || !sameDesignProblem(*m_project, project))
        m_known.clear();
    std::erase_if(m_known, [&](const LayoutAnalysis& analysis) {
        if (!analysis.layout.devices.empty() && m_project->schedule != project.schedule)
            return true;
        return std::none_of(project.layouts.begin(), project.layouts.end(),
                            [&](const Layout& layout) { return sameButForName(layout, analysis.layout); });
    });
    for (LayoutAnalysis& analysis : m_known) {
        if (comparisonScales(*m_project) != comparisonScales(project))
            analysis.ida.reset();
        if (pushoverVelocities(*m_project) != pushoverVelocities(project))
            analysis.pushover.reset();
    }
}

void LiveComparison::remember(const LayoutAnalysis& analysis) {
    if (LayoutAnalysis* old = analysisOfDampers(m_known, analysis.layout))
        *old = analysis;
    else
        m_known.push_back(analysis);
    emit changed();
}

} // namespace dashpot::ui

#include "ui/figures/plan/plan_run_view.h"

#include "core/model/plan.h"
#include "ui/figures/figure_theme.h"

namespace dashpot::ui {

PlanRunView::PlanRunView(std::function<void(std::size_t, std::size_t)> pick)
    : AxonometricView(
          [this, pick = std::move(pick)](const Bay& bay) { pick(bay.story, lineIndex(drawing().building, bay.line)); },
          {}) {
    setToolTip(AxonometricView::tr("The building at the selected time, with its displacements exaggerated. Coloured "
                                   "columns have yielded. Drag to rotate it, and click a bay to see its history."));
}

void PlanRunView::setRun(const Building& building, const std::vector<Damper>& dampers,
                         std::shared_ptr<const HistoryResult> run, Style damperStyle) {
    if (run == m_run)
        return;
    m_run = std::move(run);
    m_firstYields.clear();
    if (!m_run || !m_run->histories || !building.isPlan()) {
        m_run.reset();
        setDrawing({});
        return;
    }
    for (std::size_t line = 0; line < building.lines.size(); ++line)
        for (std::size_t story = 0; story < building.stories.size(); ++story) {
            const Envelope& peaks = m_run->peaks.lines[line];
            if (peaks.ductility[story] <= 1)
                continue;
            // The samples may miss a brief yield, which then counts from the largest of them.
            const std::vector<double>& drift = m_run->histories->lines[line].drift[story];
            const auto size = [](double value) { return std::abs(value); };
            const double yieldDrift =
                std::min(peaks.drift[story] / peaks.ductility[story], size(std::ranges::max(drift, {}, size)));
            const auto first = std::ranges::find_if(drift, [&](double value) { return size(value) >= yieldDrift; });
            m_firstYields.emplace_back(first - drift.begin(), Bay{story, building.lines[line].name});
        }
    pose({building, dampers, lookOf(damperStyle, FigureTheme::onScreen(palette(), font())).colour()});
}

void PlanRunView::setBay(std::size_t story, std::size_t line) {
    if (!m_run)
        return;
    PlanDrawing shown = drawing();
    shown.story = story;
    shown.line = shown.building.lines.at(line).name;
    setDrawing(std::move(shown));
}

void PlanRunView::setSample(std::size_t sample) {
    m_sample = sample;
    if (m_run)
        pose(drawing());
}

void PlanRunView::pose(PlanDrawing shown) {
    const Histories& histories = m_run->histories.value();
    const std::size_t sample = std::min(m_sample, histories.samples() - 1);
    shown.pose = planPoseAt(histories, sample, std::ranges::max(m_run->peaks.displacement), shown.building);
    shown.yieldedBays.clear();
    for (const auto& [first, bay] : m_firstYields)
        if (first <= sample)
            shown.yieldedBays.push_back(bay);
    setDrawing(std::move(shown));
}

} // namespace dashpot::ui

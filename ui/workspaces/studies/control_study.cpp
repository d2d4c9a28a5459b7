#include "core/analysis/one_direction.h"
#include "core/model/compare_settings.h"
#include "ui/figures/studies/control_sheets.h"
#include "ui/report/report_analysis.h"
#include "ui/solver/live_design.h"
#include "ui/workspaces/studies/shape_form.h"
#include "ui/workspaces/studies/study_page.h"

#include <QSpinBox>

namespace dashpot::ui {
namespace {

bool sameControlProblem(const Project& a, const Project& b) {
    return a.building == b.building && a.hazards == b.hazards && a.layouts == b.layouts &&
           controlSettings(a) == controlSettings(b);
}

using ControlAndPassive = std::pair<ControlStudy, std::vector<PassiveResponse>>;

class ControlPage : public StudyPage {
    Q_DECLARE_TR_FUNCTIONS(ControlPage)
public:
    explicit ControlPage(Session& owner) : StudyPage(owner) {
        addSettings(new ShapeForm(owner), 1);
        offerToReport([](const Project& project) { return project.control != nullptr; },
                      [](Project& project) { project.control = std::make_shared<const ControlSettings>(); });
        m_story->setPrefix(tr("Story "));
        m_story->setAccessibleName(tr("Story shown"));
        m_story->setToolTip(tr("The story whose histories are shown, with the actuator at the floor above it."));
        m_story->setMinimum(1);
        connect(m_story, &QSpinBox::valueChanged, this, [this] { showResults(); });
        addTabControl(m_story);
        addResponseTabs();
        addSweepTab();
        addPassiveTab();
    }

private:
    void refresh() override {
        {
            const QSignalBlocker quiet(m_story);
            m_story->setMaximum(std::max(1, static_cast<int>(session().project().building.stories.size())));
        }
        StudyPage::refresh();
    }

    void addResponseTabs() {
        const auto study = [](HistoryOptions::Detail detail) {
            return Work{sameControlProblem,
                        [detail] {
                            return [detail](const Project& project, HazardCache& cache, const Task& task) {
                                return studyControl(project, controlSettings(project), cache, detail, task);
                            };
                        },
                        true};
        };
        addTab({tr("Peaks"),
                addWork(study(HistoryOptions::Detail::Peaks)),
                {4},
                [this](const Project& project, const std::any& result) {
                    return ControlSheets(project, session().units()).peaks(std::any_cast<const ControlStudy&>(result));
                }});
        addTab({tr("Time histories"),
                addWork(study(HistoryOptions::Detail::Histories)),
                {3},
                [this](const Project& project, const std::any& result) {
                    return ControlSheets(project, session().units())
                        .histories(std::any_cast<const ControlStudy&>(result),
                                   std::min<std::size_t>(m_story->value(), project.building.stories.size()) - 1);
                },
                {m_story}});
    }

    void addSweepTab() {
        const auto sweep = [](const Project& project, HazardCache& cache, const Task& task) {
            return sweepSlipShare(project, controlSettings(project), cache, task);
        };
        addTab({tr("Slip ratio"),
                addWork({sameControlProblem, [sweep] { return sweep; }, true}),
                {3},
                [this](const Project& project, const std::any& result) {
                    return ControlSheets(project, session().units())
                        .slipSweep(std::any_cast<const std::vector<SlipSweepPoint>&>(result));
                }});
    }

    [[nodiscard]] Compute passiveComparison() const {
        const Project& now = session().project();
        std::vector<Layout> layouts = shownLayouts(now, compareSettings(now).hidden);
        if (const DesignResult* optimum = session().design().optimum())
            layouts.push_back({optimumName(now), optimum->dampers});
        for (Layout& layout : layouts)
            layout.dampers = dampersAlong(now.building, layout.dampers, direction());
        return [layouts](const Project& project, HazardCache& cache, const Task& task) {
            const ControlSettings settings = controlSettings(project);
            return ControlAndPassive{
                studyControl(project, settings, cache, HistoryOptions::Detail::Peaks, task.part(0, 0.5)),
                passiveResponses(project, settings, layouts, cache, task.part(0.5, 1))};
        };
    }

    void addPassiveTab() {
        const std::size_t work = addWork(
            {[](const Project& a, const Project& b) { return sameControlProblem(a, b) && a.compare == b.compare; },
             [this] { return passiveComparison(); }, true});
        // Queued, since the optimum goes within an edit that this page has not yet heard of.
        connect(
            &session().design(), &LiveDesign::optimumChanged, this, [this, work] { redo(work); }, Qt::QueuedConnection);
        addTab({tr("Versus dampers"), work, {3}, [this](const Project& project, const std::any& result) {
                    const auto& [study, layouts] = std::any_cast<const ControlAndPassive&>(result);
                    StudySheet sheet = ControlSheets(project, session().units()).besidePassive(study, layouts);
                    if (project.goal && !session().design().optimum())
                        sheet.warnings.push_back(
                            tr("The optimised layout is not included, because Design has not found it.").toStdString());
                    return sheet;
                }});
    }

    QSpinBox* m_story = new QSpinBox;
};

} // namespace

Page controlStudy() {
    return {"control", ControlPage::tr("Shape control"), 20,
            [](Session& session) -> QWidget* { return new ControlPage(session); }};
}

} // namespace dashpot::ui

// The page on which the goal becomes devices that can be ordered.
#include "core/model/report_settings.h"
#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/schedule/catalog_editor.h"
#include "ui/editors/schedule/schedule_form.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/schedule/schedule_figures.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/page.h"

#include <QBoxLayout>
#include <QHideEvent>
#include <QLineEdit>
#include <QPushButton>

#include <utility>

namespace dashpot::ui {
namespace {

class SchedulePage : public LivePage {
    Q_DECLARE_TR_FUNCTIONS(SchedulePage)
public:
    explicit SchedulePage(Session& shared) : LivePage(shared) {
        auto* row = new QHBoxLayout(this);
        row->setSpacing(14);
        row->addLayout(inputColumn(), 5);
        row->addLayout(resultColumn(), 6);
        connect(m_keep, &QPushButton::clicked, this, [this] { keep(); });
        connect(m_name, &QLineEdit::returnPressed, m_keep, &QPushButton::click);
        connect(m_again, &QPushButton::clicked, this, [this] { search(); });
        connect(m_figure, &FigureView::storyHovered, &shared, &Session::setHoveredStory);
        connect(&shared, &Session::hoveredStoryChanged, m_figure, &FigureView::setHoveredStory);
        connect(&m_runner, &Runner::failed, this, [this](const QString& message) { showNothing(Tone::Bad, message); });
        connect(&m_runner, &Runner::aborted, this, [this] {
            if (m_bestSoFar)
                m_result = std::exchange(m_bestSoFar, std::nullopt);
            else
                showNothing(Tone::Neutral, tr("The search was cancelled."));
            showResult();
            m_again->show();
        });
    }

protected:
    void refresh() override {
        const Project& project = session().project();
        if (m_requested && sameDesignProblem(*m_requested, project) &&
            scheduleSettings(*m_requested) == scheduleSettings(project))
            showResult();
        else
            search();
    }

    /// A search is long, and would slow the page that the user has turned to.
    void hideEvent(QHideEvent* event) override {
        LivePage::hideEvent(event);
        if (event->spontaneous() || !m_runner.busy())
            return;
        m_runner.cancel();
        m_requested.reset();
        invalidate();
    }

private:
    QLayout* inputColumn() {
        auto* column = new QVBoxLayout;
        column->setSpacing(6);
        column->addWidget(sectionHeading(tr("Catalogue")));
        column->addWidget(new CatalogEditor(session()), 1);
        column->addWidget(sectionHeading(tr("Mounting and rules")));
        column->addWidget(new ScheduleForm(session()));
        return column;
    }

    QLayout* resultColumn() {
        m_verdict->setObjectName("scheduleVerdict");
        m_warnings->setObjectName("scheduleWarnings");
        m_schedule->setObjectName("scheduleTable");
        m_name->setAccessibleName(tr("Layout name"));
        m_name->setToolTip(plainToolTip(tr("The name under which the schedule is saved.")));
        m_name->setMaximumWidth(180);
        m_keep->setToolTip(
            plainToolTip(tr("Adds the schedule to the project's layouts, for Verify, Compare and the report.")));
        m_again->hide();

        auto* figures = new QHBoxLayout;
        m_order->wrapToWidth();
        m_schedule->wrapToWidth();
        figures->addWidget(m_order, 6);
        figures->addWidget(m_figure, 5);
        auto* actions = new QHBoxLayout;
        actions->addWidget(new RunStatus(m_runner), 1);
        actions->addWidget(m_again);
        actions->addStretch();
        actions->addWidget(m_name);
        actions->addWidget(m_keep);
        auto* column = new QVBoxLayout;
        column->setSpacing(6);
        column->addWidget(m_verdict);
        column->addWidget(m_schedule, 1);
        column->addLayout(figures, 1);
        column->addWidget(m_warnings);
        column->addLayout(actions);
        return column;
    }

    void withdraw(Tone tone, const QString& message) {
        m_result.reset();
        m_bestSoFar.reset();
        m_verdict->say(tone, message);
        m_warnings->dismiss();
        m_keep->setEnabled(false);
        m_again->hide();
    }

    void showNothing(Tone tone, const QString& message) {
        withdraw(tone, message);
        m_schedule->setTable({});
        m_order->setTable({});
        m_figure->setMessage(tr("There is no schedule."));
    }

    void search() {
        m_requested = session().snapshot();
        if (!m_requested->goal || m_requested->building.stories.empty()) {
            m_runner.cancel();
            showNothing(Tone::Neutral, tr("A schedule requires a building and design criteria. Set them in Design."));
            return;
        }
        withdraw(Tone::Neutral, tr("Searching for the cheapest schedule by time history…"));
        m_schedule->setStale(true);
        m_order->setStale(true);
        m_figure->setStale(true);
        m_runner.submit([this, project = m_requested, cache = session().cache()](const Runner::Job& job) {
            const auto onBetter = [&](const ScheduleCheck& better) {
                job.post([this, better] { showBestSoFar(better); });
            };
            job.post([this, result = findSchedule(*project, *cache, {.onBetter = onBetter}, job.task)] {
                m_result = result;
                showResult();
            });
        });
    }

    void showBestSoFar(const ScheduleCheck& schedule) {
        m_bestSoFar = {.status = DesignResult::Status::Feasible,
                       .schedule = schedule,
                       .warnings = catalogWarnings(*m_requested),
                       .stopped = true};
        m_verdict->say(Tone::Neutral,
                       tr("Best so far. %1\nThe search continues. Cancel stops it and keeps this schedule.")
                           .arg(scheduleVerdict(schedule).headline));
        showDevices(schedule);
    }

    void showDevices(const ScheduleCheck& schedule) {
        m_schedule->setTable(scheduleTable(schedule, session().units()));
        m_order->setTable(orderTable(schedule, session().units()));
        m_figure->setFigure(scheduleUtilisationFigure(schedule));
    }

    void showResult() {
        if (!m_result)
            return;
        const ScheduleCheck& schedule = m_result->schedule;
        const Verdict verdict = scheduleVerdict(*m_result);
        m_verdict->say(verdict.tone, verdict.headline + '\n' + verdict.detail);
        std::vector<std::string> warnings = m_result->warnings;
        warnings.insert(warnings.end(), schedule.assessment.warnings.begin(), schedule.assessment.warnings.end());
        m_warnings->sayWarnings(warnings);
        showDevices(schedule);
        m_keep->setEnabled(!schedule.lines.empty());
    }

    /// Never replaces a layout. The settings are saved with it, so that the report can check its devices again.
    /// It is what will be built, so it takes the optimum's place in the other workspaces and the exports.
    void keep() {
        if (!m_result)
            return;
        const QString wanted = m_name->text().trimmed();
        const Layout layout = m_result->schedule.layout(
            freeLayoutName(session().project(), (wanted.isEmpty() ? tr("Schedule") : wanted).toStdString()));
        const auto refusal = session().document().edit(m_keep->text(), [&](Project& project) {
            putLayout(project, layout);
            project.schedule = std::make_shared<const ScheduleSettings>(scheduleSettings(project));
            ReportSettings report = reportSettings(project);
            report.layout = report.verify.layout = layout.name;
            report.verify.subject = VerifyChoices::Subject::Named;
            project.report = std::make_shared<const ReportSettings>(std::move(report));
        });
        if (!refusal)
            session().setCurrentLayout(layout.name);
        emit session().remarked(
            refusal ? QString::fromUtf8(refusal->what())
                    : tr("Saved as the layout “%1”. Design, Verify, the report and the exports now use it.")
                          .arg(QString::fromStdString(layout.name)));
    }

    Notice* m_verdict = new Notice;
    Notice* m_warnings = new Notice;
    TableView* m_schedule = new TableView;
    TableView* m_order = new TableView;
    FigureView* m_figure = new FigureView;
    QLineEdit* m_name = new QLineEdit(tr("Schedule"));
    QPushButton* m_keep = new QPushButton(tr("Save as layout"));
    QPushButton* m_again = new QPushButton(tr("Search again"));
    Snapshot m_requested;
    std::optional<ScheduleResult> m_result;    ///< Of `m_requested`.
    std::optional<ScheduleResult> m_bestSoFar; ///< While the search runs: what stopping it would give.
    Runner m_runner{this};
};

} // namespace

Page scheduleWorkspace() {
    return {"schedule", SchedulePage::tr("Schedule"), 15,
            [](Session& session) -> QWidget* { return new SchedulePage(session); }};
}

} // namespace dashpot::ui

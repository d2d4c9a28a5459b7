#include "ui/workspaces/studies/study_page.h"

#include "core/analysis/one_direction.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/studies/direction_choice.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QTabBar>

namespace dashpot::ui {

StudyPage::StudyPage(Session& session)
    : LivePage(session), m_tabBar(new QTabBar), m_again(new QPushButton(tr("Run again"))),
      m_direction(new DirectionChoice), m_sheet(new SheetView(session)), m_settings(new QVBoxLayout),
      m_tabControls(new QHBoxLayout), m_main(new QVBoxLayout) {
    auto* panel = new QScrollArea;
    panel->setWidget(new QWidget);
    panel->widget()->setLayout(m_settings);
    panel->setWidgetResizable(true);
    panel->setFrameShape(QFrame::NoFrame);
    panel->setFixedWidth(290);
    panel->setFocusPolicy(Qt::NoFocus);
    m_settings->setContentsMargins(8, 6, 4, 6);
    m_settings->addStretch();

    m_tabBar->setObjectName("studyViews");
    m_tabBar->setAccessibleName(tr("Views of the study"));
    m_tabBar->setDocumentMode(true);
    m_tabBar->setDrawBase(false);
    m_again->hide();
    auto* top = new QHBoxLayout;
    top->addWidget(m_tabBar);
    top->addLayout(m_tabControls);
    top->addWidget(m_direction);
    top->addStretch(1);
    top->addWidget(new RunStatus(m_runner));
    top->addWidget(m_again);
    m_main->setContentsMargins(4, 4, 6, 6);
    m_main->setSpacing(4);
    m_main->addLayout(top);
    m_main->addWidget(m_sheet, 1);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(panel);
    row->addLayout(m_main, 1);

    connect(m_tabBar, &QTabBar::currentChanged, this, [this] { invalidate(); });
    connect(m_direction, &QComboBox::currentIndexChanged, this, [this] {
        for (std::size_t work = 0; work < m_works.size(); ++work)
            if (m_works[work].needsStack)
                redo(work);
    });
    connect(m_again, &QPushButton::clicked, this, [this] { redo(m_tabs[currentTab()].work); });
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) { finish(message); });
    connect(&m_runner, &Runner::aborted, this, [this] { finish({}); });
    connect(&session.document(), &Document::replaced, this, [this] {
        m_runner.cancel();
        m_outcomes.assign(m_works.size(), {});
    });
}

std::size_t StudyPage::addWork(Work work) {
    m_works.push_back(std::move(work));
    m_outcomes.emplace_back();
    return m_works.size() - 1;
}

void StudyPage::addTab(Tab tab) {
    m_tabs.push_back(std::move(tab));
    m_tabBar->addTab(m_tabs.back().title);
}

void StudyPage::addSettings(QWidget* form, int stretch) {
    m_settings->insertWidget(m_settings->count() - 1, form, stretch);
}

void StudyPage::addTabControl(QWidget* control) {
    m_tabControls->addSpacing(6);
    m_tabControls->addWidget(control);
}

void StudyPage::addFooter(QWidget* footer) {
    m_main->addWidget(footer);
}

void StudyPage::offerToReport(std::function<bool(const Project&)> included, std::function<void(Project&)> include) {
    auto* button = new QPushButton(tr("Add to the report"));
    button->setToolTip(tr("Save these settings in the project, which adds a section on this study to the report."));
    addSettings(button);
    connect(button, &QPushButton::clicked, this,
            [this, include = std::move(include)] { session().document().edit(tr("Add to the report"), include); });
    m_showReportButton = [this, button, included = std::move(included)] {
        button->setVisible(!included(session().project()));
    };
}

Direction StudyPage::direction() const {
    return m_direction->direction();
}

int StudyPage::currentTab() const {
    return m_tabBar->currentIndex();
}

bool StudyPage::holdsNow(std::size_t work, const Snapshot& project) const {
    return project && m_works[work].sameFor(*project, session().project());
}

const std::any* StudyPage::currentResult(std::size_t work) const {
    const Outcome& outcome = m_outcomes[work];
    return holdsNow(work, outcome.project) && outcome.result.has_value() ? &outcome.result : nullptr;
}

void StudyPage::redo(std::size_t work) {
    m_outcomes[work] = {};
    if (m_runningWork == work)
        m_runner.cancel();
    invalidate();
}

void StudyPage::finish(const QString& problem) {
    m_outcomes[m_runningWork] = {m_runningProject, {}, problem};
    showResults();
}

void StudyPage::refresh() {
    const Tab& tab = m_tabs[currentTab()];
    for (const Tab& other : m_tabs)
        for (QWidget* control : other.controls)
            control->setVisible(std::count(tab.controls.begin(), tab.controls.end(), control) > 0);
    if (m_showReportButton)
        m_showReportButton();

    const std::size_t work = tab.work;
    const bool oneDirection = m_works[work].needsStack && session().project().building.isPlan();
    m_direction->setVisible(oneDirection);
    const bool sameWork = m_runningWork == work && m_runner.busy();
    if (holdsNow(work, m_outcomes[work].project)) {
        m_runner.cancel();
    } else if (!sameWork || !holdsNow(work, m_runningProject)) {
        m_runningWork = work;
        m_runningProject = session().snapshot();
        m_runner.run(
            [compute = m_works[work].prepare(), project = m_runningProject, cache = session().cache(), oneDirection,
             along = direction()](const Task& task) {
                return compute(oneDirection ? inOneDirection(*project, along) : *project, *cache, task);
            },
            [this, work, project = m_runningProject](std::any result) {
                m_outcomes[work] = {project, std::move(result)};
                showResults();
            },
            sameWork && session().document().dragging() ? Runner::Older::Finish : Runner::Older::Cancel);
    }
    showResults();
}

void StudyPage::showResults() {
    const Tab& tab = m_tabs[currentTab()];
    const Outcome& outcome = m_outcomes[tab.work];
    const bool current = holdsNow(tab.work, outcome.project);
    const bool cancelled = current && !outcome.result.has_value() && outcome.problem.isEmpty();
    m_again->setVisible(cancelled);
    if (outcome.result.has_value()) {
        const Project& project = *outcome.project;
        const bool oneDirection = m_works[tab.work].needsStack && project.building.isPlan();
        StudySheet sheet = tab.sheet(oneDirection ? inOneDirection(project, direction()) : project, outcome.result);
        if (oneDirection)
            sheet.warnings.insert(sheet.warnings.begin(), oneDirectionWarnings(project.building, direction()).front());
        m_sheet->showSheet(sheet, tab.arrangement);
        if (!current)
            m_sheet->markStale();
    } else if (cancelled) {
        m_sheet->showMessage(Tone::Neutral, tr("Cancelled."));
    } else {
        m_sheet->showMessage(current ? Tone::Bad : Tone::Neutral, current ? outcome.problem : tr("Solving…"));
    }
}

} // namespace dashpot::ui

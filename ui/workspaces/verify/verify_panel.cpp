#include "ui/workspaces/verify/verify_panel.h"

#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/figures/table_view.h"
#include "ui/figures/verify/peak_tables.h"
#include "ui/solver/live_design.h"
#include "ui/solver/verdict.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/design/warning_list.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QListWidget>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QToolButton>

namespace dashpot::ui {
namespace {

using VerifySubject = LiveVerification::Subject;

QString worstMotionSentence(const Verification& results, const Units& units) {
    const Building& building = results.project.building;
    const HistoryResult& worst = results.results[results.worstMotion()];
    const QString name = QString::fromStdString(results.motions[results.worstMotion()].name);
    const QString story = QString::number(storyOfMaxDriftRatio(building, worst.peaks.drift) + 1);
    if (!worst.collapsed)
        return VerifyPanel::tr("The maximum drift ratio of any single motion is %1, in story %2 under “%3”.")
            .arg(units.number(maxDriftRatio(building, worst.peaks.drift), Dimension::DriftRatio), story, name);
    const QString time = units.text(worst.duration, Dimension::Time, 3);
    if (results.motions.size() == 1)
        return VerifyPanel::tr("The building collapses: story %1 fails at %2 under “%3”.").arg(story, time, name);
    return VerifyPanel::tr("The building collapses under %1 of %2 motions. Story %3 fails at %4 under “%5”.")
        .arg(QString::number(results.collapses()), QString::number(results.motions.size()), story, time, name);
}

} // namespace

VerifyPanel::VerifyPanel(Session& session, LiveVerification& live)
    : m_session(session), m_live(live), m_layouts(new QComboBox), m_hazards(new QListWidget), m_levels(new QComboBox),
      m_motions(new TableView), m_conclusion(new Notice), m_serious(new Notice), m_warnings(new Notice),
      m_allWarnings(new QPushButton),
      m_designStatus(restartableStatus(session.design().slowRunner(), [&session] { session.design().restart(); })),
      m_ownStatus(restartableStatus(live.runner(), [&live] { live.restart(); })) {
    m_layouts->setAccessibleName(tr("Layout to verify"));
    m_layouts->setToolTip(plainToolTip(tr("The devices that the building is analysed with.")));
    m_layouts->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_hazards->setAccessibleName(tr("Earthquakes to verify against"));
    m_hazards->setToolTip(plainToolTip(tr("Tick the earthquakes to run. A spectrum is run as its synthetic motions.")));
    m_hazards->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_levels->setAccessibleName(tr("Performance level"));
    m_levels->setToolTip(plainToolTip(tr("The level whose motions the tabs show. The conclusion covers all levels.")));
    m_levels->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_motions->wrapToWidth();
    m_motions->fitHeightToRows(7);
    m_motions->setObjectName("motionTable");
    m_motions->setSelectionMode(QAbstractItemView::SingleSelection);
    m_conclusion->setObjectName("verifyConclusion");
    m_warnings->setObjectName("verifyWarnings");
    m_serious->setAccessibleName(tr("Serious warnings"));
    m_allWarnings->setAccessibleName(tr("Show all warnings"));
    arrange();

    connect(m_layouts, &QComboBox::activated, this,
            [this](int index) { m_live.setSubject(m_subjects.at(static_cast<std::size_t>(index))); });
    connect(m_hazards, &QListWidget::itemChanged, this, [this] { takeTicks(); });
    connect(m_motions, &TableView::rowChosen, this, [this](int row) {
        if (!m_refreshing && row >= 0 && m_live.results())
            m_live.setMotion(m_live.groups().at(m_live.level()).runs.at(static_cast<std::size_t>(row)));
    });
    connect(m_levels, &QComboBox::activated, this,
            [this](int index) { m_live.setLevel(static_cast<std::size_t>(index)); });
    connect(&live, &LiveVerification::changed, this, [this] { refresh(); });
    CriteriaFocus& focus = criteriaFocus(session);
    connect(&focus, &CriteriaFocus::acknowledgedChanged, this, &VerifyPanel::showWarnings);
    connect(m_allWarnings, &QPushButton::clicked, this, [this, &focus] { reviewWarnings(m_ranked, focus, this); });
}

void VerifyPanel::arrange() {
    const auto shortcut = [this](const QString& text, const QString& help, const std::function<void()>& act) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(help);
        button->setAutoRaise(true);
        connect(button, &QToolButton::clicked, this, act);
        return button;
    };
    auto* hazardRow = new QHBoxLayout;
    hazardRow->addWidget(sectionHeading(tr("Earthquakes")), 1);
    hazardRow->addWidget(shortcut(tr("As designed"), tr("Tick the earthquakes that the design criteria use."),
                                  [this] { m_live.setHazards(std::nullopt); }));
    hazardRow->addWidget(shortcut(tr("All"), tr("Tick every earthquake."),
                                  [this] { m_live.setHazards(std::set(m_hazardNames.begin(), m_hazardNames.end())); }));

    auto* notices = new QWidget;
    auto* noticeColumn = new QVBoxLayout(notices);
    noticeColumn->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{m_conclusion, m_serious, m_warnings, m_allWarnings})
        noticeColumn->addWidget(part);
    noticeColumn->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setWidget(notices);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setAccessibleName(tr("Conclusion"));

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(sectionHeading(tr("Layout")));
    column->addWidget(m_layouts);
    column->addLayout(hazardRow);
    column->addWidget(m_hazards);
    column->addWidget(m_levels);
    column->addWidget(m_motions);
    column->addWidget(m_designStatus);
    column->addWidget(m_ownStatus);
    column->addWidget(scroll, 1);
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 50);
}

void VerifyPanel::refresh() {
    const QScopedValueRollback refreshing(m_refreshing, true);
    showLayouts();
    showHazards();
    showLevels();
    showMotions();
    showConclusion();
    showWarnings();
    const bool lacksOptimum =
        m_live.subject().kind == VerifySubject::Kind::Optimum && m_session.design().optimum() == nullptr;
    m_designStatus->setVisible(lacksOptimum);
    m_ownStatus->setVisible(!lacksOptimum);
}

void VerifyPanel::showLayouts() {
    const Project& project = m_session.project();
    std::vector<VerifySubject> subjects;
    QStringList names;
    if (project.goal) {
        subjects.push_back({VerifySubject::Kind::Optimum});
        names << tr("Optimised layout");
    }
    subjects.push_back({VerifySubject::Kind::Bare});
    names << tr("No devices");
    for (const Layout& layout : project.layouts) {
        subjects.push_back({VerifySubject::Kind::Named, layout.name});
        names << QString::fromStdString(layout.name);
    }
    if (std::exchange(m_subjects, subjects) != subjects) {
        m_layouts->clear();
        m_layouts->addItems(names);
    }
    m_layouts->setCurrentIndex(
        static_cast<int>(std::find(subjects.begin(), subjects.end(), m_live.subject()) - subjects.begin()));
}

void VerifyPanel::showHazards() {
    std::vector<std::string> names;
    for (const Hazard& hazard : verifiableHazards(m_session.project()))
        names.push_back(hazard.name);
    if (std::exchange(m_hazardNames, names) != names) {
        m_hazards->clear();
        for (const std::string& name : names)
            m_hazards->addItem(QString::fromStdString(name).simplified());
    }
    std::set<std::string> ticked;
    for (const Hazard& hazard : m_live.hazards())
        ticked.insert(hazard.name);
    for (std::size_t i = 0; i < names.size(); ++i)
        m_hazards->item(static_cast<int>(i))->setCheckState(ticked.contains(names[i]) ? Qt::Checked : Qt::Unchecked);
    const int rowHeight = std::max(m_hazards->sizeHintForRow(0), fontMetrics().height());
    m_hazards->setFixedHeight(rowHeight * std::clamp(m_hazards->count(), 1, 5) + 2 * m_hazards->frameWidth() + 2);
}

void VerifyPanel::takeTicks() {
    if (m_refreshing)
        return;
    std::set<std::string> ticked;
    for (std::size_t i = 0; i < m_hazardNames.size(); ++i)
        if (m_hazards->item(static_cast<int>(i))->checkState() == Qt::Checked)
            ticked.insert(m_hazardNames[i]);
    m_live.setHazards(std::move(ticked));
}

void VerifyPanel::showLevels() {
    m_levels->setEnabled(m_live.results() != nullptr);
    if (!m_live.results() && m_live.busy())
        return;
    QStringList names;
    for (const MotionGroup& group : m_live.groups())
        names << (group.name.empty() ? tr("Design earthquakes") : QString::fromStdString(group.name));
    setEntries(*m_levels, names, static_cast<int>(m_live.level()));
    m_levels->setVisible(names.size() > 1);
}

void VerifyPanel::showMotions() {
    if (m_live.results()) {
        const MotionGroup& group = m_live.groups().at(m_live.level());
        m_motions->setTable(motionDriftTable(*m_live.results(), group, m_session.units()));
        m_motions->selectRow(static_cast<int>(std::ranges::find(group.runs, m_live.motion()) - group.runs.begin()));
    } else if (m_live.busy()) {
        m_motions->setStale(true);
    } else {
        m_motions->setTable({});
    }
    m_motions->setVisible(!m_motions->table().rows.empty());
}

void VerifyPanel::showConclusion() {
    const Verification* results = m_live.results().get();
    if (results == nullptr) {
        m_ranked.clear();
        if (m_live.busy())
            m_conclusion->say(Tone::Neutral, m_live.awaitsOptimum() ? tr("Waiting for the optimised layout…")
                                                                    : tr("Running the time histories…"));
        else
            m_conclusion->say(Tone::Warning, m_live.obstacle());
        return;
    }
    QStringList sentences{worstMotionSentence(*results, m_session.units())};
    std::vector<std::string> warnings = results->warnings;
    WarningRanker ranker(results->project);
    Tone tone = Tone::Neutral;
    if (results->collapses() > 0) {
        tone = Tone::Bad;
    } else if (const GoalCheck* check = m_live.check()) {
        const Assessment& assessment = check->assessment;
        tone = assessment.meetsGoal && !m_live.devices().failed && !m_live.unseen().missesConfidence ? Tone::Good
                                                                                                     : Tone::Bad;
        // A pass is no clean pass if it leaves out a level, or rests on a mean of unequal motions.
        const bool partial = assessment.levels.size() < results->project.goal->levels.size();
        if (tone == Tone::Good &&
            (partial || !assessment.statisticWarning.empty() || !assessment.uncheckedLimits.empty()))
            tone = Tone::Warning;
        if (!m_live.devices().warning.empty())
            sentences.prepend(QString::fromStdString(m_live.devices().warning));
        sentences.prepend(tr("This layout %2. Based on %1.")
                              .arg(QString::fromStdString(assessment.basisText), standingText(assessment)));
        if (m_live.unseen().missesConfidence)
            sentences.front() =
                tr("The limits are satisfied under these ground motions, but the required confidence is not reached.");
        if (!m_live.unseen().text.empty())
            sentences.insert(1, QString::fromStdString(m_live.unseen().text));
        ranker.addSerious(assessment.statisticWarning);
        if (assessment.basis == Assessment::Basis::TimeHistory &&
            std::ranges::any_of(results->hazards, &Hazard::isDoubleImpulse))
            sentences << tr("A double impulse is not checked against these criteria.");
        warnings.insert(warnings.begin(), assessment.warnings.begin(), assessment.warnings.end());
    } else if (m_live.busy()) {
        sentences << tr("Checking against the criteria…");
    } else if (m_live.obstacle().isEmpty()) {
        sentences << tr("No criteria apply to these earthquakes.");
    } else {
        sentences << tr("Not checked against the criteria: %1").arg(m_live.obstacle());
    }
    if (m_live.review())
        std::ranges::copy(m_live.review()->notices(), std::inserter(warnings, warnings.begin()));
    m_conclusion->say(tone, sentences.join('\n'));
    ranker.add(warnings);
    m_ranked = ranker.ranked();
}

void VerifyPanel::showWarnings() {
    const std::vector<RankedWarning> open = openWarnings(m_ranked, criteriaFocus(m_session));
    m_serious->say(Tone::Bad, warningBullets(open, RankedWarning::Rank::Serious));
    m_warnings->say(Tone::Warning, warningBullets(open, RankedWarning::Rank::Caution));
    m_allWarnings->setText(tr("Review warnings (%1)").arg(m_ranked.size()));
    m_allWarnings->setVisible(!m_ranked.empty());
}

} // namespace dashpot::ui

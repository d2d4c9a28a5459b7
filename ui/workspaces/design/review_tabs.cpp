#include "ui/workspaces/design/review_tabs.h"

#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/figures/design/criteria_tables.h"
#include "ui/figures/table_view.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_layout.h"
#include "ui/solver/live_review.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/design/warning_list.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QScrollArea>
#include <QStyledItemDelegate>
#include <QTabWidget>

namespace dashpot::ui {

ReviewTabs::ReviewTabs(Session& session, const LiveLayout& layout, const LiveReview& review, QTabWidget& tabs)
    : QObject(&tabs), m_session(session), m_layout(layout), m_review(review), m_tabs(tabs), m_matrix(new TableView),
      m_checklist(new TableView), m_presetChanges(new Notice), m_caution(new Notice),
      m_warnings(new WarningList(criteriaFocus(session))) {
    m_matrix->setObjectName("passFailMatrix");
    m_matrix->wrapToWidth();
    m_checklist->setObjectName("codeChecklist");
    m_checklist->setWordWrap(true);
    m_checklist->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_checklist->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_checklist->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_checklist->setItemDelegate(new QStyledItemDelegate(m_checklist));
    connect(m_checklist->verticalHeader(), &QHeaderView::sectionResized, this, &ReviewTabs::fitChecklist,
            Qt::QueuedConnection);
    m_presetChanges->setAccessibleName(tr("Changes made by the preset"));
    m_caution->setAccessibleName(tr("Caution on the checklist"));
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_presetChanges);
    column->addWidget(m_checklist);
    column->addWidget(m_caution);
    column->addStretch();
    auto* page = new QScrollArea;
    page->setWidget(content);
    page->setWidgetResizable(true);
    page->setFrameShape(QFrame::NoFrame);
    m_checklistPage = page;
    tabs.addTab(m_matrix, tr("Pass/fail"));
    tabs.addTab(m_checklistPage, tr("Checklist"));
    tabs.addTab(m_warnings, {});

    connect(&session.document(), &Document::changed, m_presetChanges, &Notice::dismiss);
    connect(&session.document(), &Document::replaced, this, [this] {
        m_hadSeveralChecks = false;
        m_tabs.setCurrentIndex(0);
    });
    connect(&criteriaFocus(session), &CriteriaFocus::presetApplied, this,
            [this](const std::vector<std::string>& changes) {
                QStringList sentences;
                for (const std::string& change : changes)
                    sentences << QString::fromStdString(change);
                m_presetChanges->say(Tone::Neutral, sentences.join(' '));
                showChecklist();
                m_hadSeveralChecks = true; // So that the matrix does not cover what the preset did.
                if (!m_session.project().goal->preset.empty())
                    raiseChecklist();
            });
}

void ReviewTabs::refresh(const std::vector<RankedWarning>& warnings) {
    showMatrix();
    showChecklist();
    m_warnings->setWarnings(warnings);
    m_tabs.setTabText(m_tabs.indexOf(m_warnings), tr("Warnings (%1)").arg(warnings.size()));
}

void ReviewTabs::raiseChecklist() {
    m_tabs.setCurrentWidget(m_checklistPage);
}

void ReviewTabs::raiseWarnings() {
    m_tabs.setCurrentWidget(m_warnings);
}

void ReviewTabs::showMatrix() {
    const auto firmer = [](const std::optional<Assessment>& check, const Assessment* own) {
        return check ? &*check : own;
    };
    const bool byHand = m_session.currentLayout() != nullptr;
    const LayoutFindings& inHand = m_layout.findings();
    const DesignFindings& found = m_session.design().findings();
    const Assessment* assessment = byHand ? firmer(inHand.check, inHand.assessment ? &*inHand.assessment : nullptr)
                                          : firmer(found.check, found.answer ? &found.answer->assessment : nullptr);
    const bool current = byHand ? m_layout.current() : m_session.design().current();
    if (assessment != nullptr || !m_session.design().busy())
        m_matrix->setTable(passFailTable(assessment != nullptr ? *assessment : Assessment(), m_session.units(),
                                         MotionColumn::NameOnly));
    m_matrix->setStale(!current || assessment == nullptr);

    // One criterion is told in full by the verdict. Once there are more, the matrix comes to the front.
    if (assessment == nullptr || !current)
        return;
    const bool several = m_matrix->table().rows.size() > 1;
    if (!std::exchange(m_hadSeveralChecks, several) && several && m_tabs.currentIndex() == 0)
        m_tabs.setCurrentWidget(m_matrix);
}

void ReviewTabs::fitChecklist() {
    m_checklist->setFixedHeight(m_checklist->fullHeight());
}

void ReviewTabs::showChecklist() {
    const std::optional<Goal>& goal = m_session.project().goal;
    const int tab = m_tabs.indexOf(m_checklistPage);
    if (const bool wanted = goal && !goal->preset.empty(); m_tabs.isTabVisible(tab) != wanted)
        m_tabs.setTabVisible(tab, wanted);
    const std::optional<std::vector<RuleCheck>>& rules = m_review.rules();
    if (!rules) {
        m_checklist->setStale(true);
        return;
    }
    m_checklist->setTable(checklistTable(*rules));
    for (int column = 0; column < m_checklist->model()->columnCount(); ++column)
        m_checklist->horizontalHeader()->setSectionResizeMode(column, column < 2 ? QHeaderView::ResizeToContents
                                                                                 : QHeaderView::Stretch);
    fitChecklist();
    m_caution->say(Tone::Warning, QString::fromStdString(checklistCaution(*rules)));
}

} // namespace dashpot::ui

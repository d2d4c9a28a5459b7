#pragma once

#include "ui/solver/ranked_warnings.h"

#include <QCoreApplication>
#include <QObject>

class QTabWidget;

namespace dashpot::ui {

class LiveLayout;
class LiveReview;
class Notice;
class Session;
class TableView;
class WarningList;

/// The tabs that back the verdict: the pass/fail matrix, the code preset's checklist, and the warnings.
class ReviewTabs : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ReviewTabs)
public:
    /// Appends its pages to `tabs`, which then owns it.
    ReviewTabs(Session& session, const LiveLayout& layout, const LiveReview& review, QTabWidget& tabs);

    void refresh(const std::vector<RankedWarning>& warnings);
    void raiseChecklist();
    void raiseWarnings();

private:
    void showMatrix();
    void showChecklist();
    /// Its rows wrap, and the page scrolls in place of the table.
    void fitChecklist();

    Session& m_session;
    const LiveLayout& m_layout;
    const LiveReview& m_review;
    QTabWidget& m_tabs;
    TableView* m_matrix;
    QWidget* m_checklistPage;
    TableView* m_checklist;
    Notice* m_presetChanges;
    Notice* m_caution;
    WarningList* m_warnings;
    bool m_hadSeveralChecks = false;
};

} // namespace dashpot::ui

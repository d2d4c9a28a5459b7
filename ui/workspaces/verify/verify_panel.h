#pragma once

#include "ui/solver/ranked_warnings.h"
#include "ui/workspaces/verify/live_verification.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QListWidget;
class QPushButton;

namespace dashpot::ui {

class Notice;
class TableView;

/// The side of Verify: the layout, the hazards, the level and a row for each of its motions, and the conclusion with
/// its warnings.
class VerifyPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(VerifyPanel)
public:
    VerifyPanel(Session& session, LiveVerification& live);

private:
    void arrange();
    void refresh();
    void showLayouts();
    void showHazards();
    void showLevels();
    void showMotions();
    void showConclusion();
    void showWarnings();
    void takeTicks();

    Session& m_session;
    LiveVerification& m_live;
    QComboBox* m_layouts;
    QListWidget* m_hazards;
    QComboBox* m_levels;
    TableView* m_motions;
    Notice* m_conclusion;
    Notice* m_serious;
    Notice* m_warnings;
    QPushButton* m_allWarnings;
    QWidget* m_designStatus;
    QWidget* m_ownStatus;
    std::vector<LiveVerification::Subject> m_subjects; ///< By entry of m_layouts.
    std::vector<std::string> m_hazardNames;            ///< By row of m_hazards.
    std::vector<RankedWarning> m_ranked;
    bool m_refreshing = false;
};

} // namespace dashpot::ui

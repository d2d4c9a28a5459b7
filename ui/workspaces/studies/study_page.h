#pragma once

#include "ui/document/session.h"
#include "ui/solver/runner.h"
#include "ui/workspaces/page.h"
#include "ui/workspaces/studies/sheet_view.h"

#include <QCoreApplication>

#include <any>

class QPushButton;
class QTabBar;

namespace dashpot::ui {

class DirectionChoice;

/// A page of Studies: settings at the left, and tabs of sheets. Only the work behind the tab in front is done, and
/// its result is kept until an edit touches it.
class StudyPage : public LivePage {
    Q_DECLARE_TR_FUNCTIONS(StudyPage)
public:
    explicit StudyPage(Session& session);

protected:
    using Compute = std::function<std::any(const Project&, HazardCache&, const Task&)>;

    struct Work {
        std::function<bool(const Project&, const Project&)> sameFor; ///< Whether two projects give one result.
        std::function<Compute()> prepare; ///< Runs in the window's thread. What it returns runs in the worker.
        bool needsStack = false; ///< It and its tabs then get one direction of a plan model, which the user chooses.
    };

    struct Tab {
        QString title;
        std::size_t work = 0;
        SheetView::Arrangement arrangement;
        /// Takes a result with the project that it was computed for.
        std::function<StudySheet(const Project&, const std::any&)> sheet;
        std::vector<QWidget*> controls; ///< Shown with this tab only.
    };

    /// Returns its index.
    std::size_t addWork(Work work);
    void addTab(Tab tab);
    void addSettings(QWidget* form, int stretch = 0);
    /// Beside the tabs, or below the sheet.
    void addTabControl(QWidget* control);
    void addFooter(QWidget* footer);
    /// Shows a button that runs `include` while `included` is false.
    void offerToReport(std::function<bool(const Project&)> included, std::function<void(Project&)> include);

    /// The direction that work which needs a stack gets.
    [[nodiscard]] Direction direction() const;
    /// The work's result for the project as it is now, or null.
    [[nodiscard]] const std::any* currentResult(std::size_t work) const;
    /// Has the work done again, for a reason outside the project.
    void redo(std::size_t work);
    [[nodiscard]] int currentTab() const;
    [[nodiscard]] SheetView& sheetView() const { return *m_sheet; }

    void refresh() override;
    /// Draws the tab in front from the results at hand.
    virtual void showResults();

private:
    struct Outcome {
        Snapshot project; ///< Null until there is one.
        std::any result;  ///< Empty after a failure.
        QString problem;
    };

    [[nodiscard]] bool holdsNow(std::size_t work, const Snapshot& project) const;
    void finish(const QString& problem);

    std::vector<Work> m_works;
    std::vector<Outcome> m_outcomes;
    std::vector<Tab> m_tabs;
    std::size_t m_runningWork = 0;
    Snapshot m_runningProject;
    QTabBar* m_tabBar;
    QPushButton* m_again;
    DirectionChoice* m_direction;
    SheetView* m_sheet;
    QBoxLayout* m_settings;
    QBoxLayout* m_tabControls;
    QBoxLayout* m_main;
    std::function<void()> m_showReportButton;
    Runner m_runner{this};
};

} // namespace dashpot::ui

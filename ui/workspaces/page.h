#pragma once

#include <QWidget>

#include <vector>

namespace dashpot::ui {

class Session;

/// A workspace (the file NAME_workspace.cpp) or a page of Studies (NAME_study.cpp). It is made when first shown.
struct Page {
    QString id; ///< Lower case, as the project's `display.page` names it: "verify". Also the widget's object name.
    QString title;
    int order = 0; ///< Workspaces: Design 10, Verify 20, Compare 30, Report 40, Studies 50.
    QWidget* (*create)(Session&) = nullptr;
};

[[nodiscard]] std::vector<Page> workspacePages();
[[nodiscard]] std::vector<Page> studyPages();

/// A page that follows the project while it is visible, and does no work while it is hidden.
class LivePage : public QWidget {
public:
    explicit LivePage(Session& session, QWidget* parent = nullptr);

protected:
    /// Called when the project has changed and the page is visible, and when it is shown after a change. Mark the old
    /// results stale here, and ask for new ones. A project may have no stories, no hazards and no goal.
    virtual void refresh() = 0;
    /// Asks for refresh() for another reason, such as a new optimum.
    void invalidate();
    [[nodiscard]] Session& session() const { return m_session; }
    void showEvent(QShowEvent* event) override;

private:
    Session& m_session;
    bool m_outdated = true;
};

} // namespace dashpot::ui

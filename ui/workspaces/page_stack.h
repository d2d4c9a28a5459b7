#pragma once

#include "ui/workspaces/page.h"

#include <QStackedWidget>

class QTabBar;

namespace dashpot::ui {

/// Pages behind a row of tabs, each made when it is first shown. The owner places the tabs.
class PageStack : public QStackedWidget {
public:
    PageStack(Session& session, std::vector<Page> pages, QTabBar& tabs);

    /// Brings the page to the front. False if it is not one of these.
    bool showPage(const QString& id);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showIndex(int index);

    Session& m_session;
    std::vector<Page> m_pages;
    std::vector<QWidget*> m_widgets;
    QTabBar& m_tabs;
};

} // namespace dashpot::ui

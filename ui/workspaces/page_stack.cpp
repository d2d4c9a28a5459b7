#include "ui/workspaces/page_stack.h"

#include <QSettings>
#include <QSplitter>
#include <QTabBar>

#include <algorithm>

namespace dashpot::ui {
namespace {

/// Puts the page's splitters where the user last dragged them.
void rememberSplitters(QWidget& page) {
    int number = 0;
    for (QSplitter* splitter : page.findChildren<QSplitter*>()) {
        const QString key = QString("splitters/%1/%2").arg(page.objectName()).arg(++number);
        splitter->restoreState(QSettings().value(key).toByteArray());
        QObject::connect(splitter, &QSplitter::splitterMoved, splitter,
                         [splitter, key] { QSettings().setValue(key, splitter->saveState()); });
    }
}

} // namespace

PageStack::PageStack(Session& session, std::vector<Page> pages, QTabBar& tabs)
    : m_session(session), m_pages(std::move(pages)), m_widgets(m_pages.size()), m_tabs(tabs) {
    std::stable_sort(m_pages.begin(), m_pages.end(), [](const Page& a, const Page& b) { return a.order < b.order; });
    tabs.setExpanding(false);
    tabs.setDrawBase(false);
    for (const Page& page : m_pages)
        tabs.setTabData(tabs.addTab(page.title), page.id);
    connect(&tabs, &QTabBar::currentChanged, this, [this](int index) { showIndex(index); });
}

bool PageStack::showPage(const QString& id) {
    for (int index = 0; index < m_tabs.count(); ++index)
        if (m_pages[index].id == id) {
            m_tabs.setCurrentIndex(index);
            showIndex(index);
            return true;
        }
    return false;
}

void PageStack::showEvent(QShowEvent* event) {
    showIndex(m_tabs.currentIndex());
    QStackedWidget::showEvent(event);
}

void PageStack::showIndex(int index) {
    if (index < 0)
        return;
    QWidget*& widget = m_widgets[index];
    if (!widget) {
        widget = m_pages[index].create(m_session);
        widget->setObjectName(m_pages[index].id);
        rememberSplitters(*widget);
        addWidget(widget);
    }
    setCurrentWidget(widget);
    widget->show();
}

} // namespace dashpot::ui

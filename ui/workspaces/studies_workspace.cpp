#include "ui/workspaces/page_stack.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QTabBar>

namespace dashpot::ui {
namespace {

QWidget* createStudies(Session& session) {
    auto* host = new QWidget;
    auto* tabs = new QTabBar;
    tabs->setObjectName("studyTabs");
    tabs->setAccessibleName(QCoreApplication::translate("Studies", "Studies"));
    auto* stack = new PageStack(session, studyPages(), *tabs);
    auto* column = new QVBoxLayout(host);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(0);
    column->addWidget(tabs);
    column->addWidget(stack, 1);
    return host;
}

} // namespace

Page studiesWorkspace() {
    return {"studies", QCoreApplication::translate("Studies", "Studies"), 50, createStudies};
}

} // namespace dashpot::ui

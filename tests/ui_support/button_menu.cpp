#include "tests/ui_support/button_menu.h"

#include "tests/ui_support/driving.h"

#include <QApplication>
#include <QMenu>
#include <QTimer>

namespace dashpot::test {

void pickFromButton(const QWidget& root, const QString& button, const QString& entry) {
    bool opened = false;
    bool picked = false;
    QTimer picker;
    QObject::connect(&picker, &QTimer::timeout, [&] {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (menu == nullptr || std::exchange(opened, true))
            return;
        for (QAction* action : menu->actions())
            if (!picked && action->isVisible() && action->text().remove('&').startsWith(entry)) {
                picked = true;
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
            }
        menu->close();
    });
    picker.start(10);
    click(root, button);
    EXPECT_TRUE(waitUntil([&] { return opened; }, 10'000) && picked) << entry.toStdString();
    root.window()->activateWindow();
    QCoreApplication::processEvents();
}

} // namespace dashpot::test

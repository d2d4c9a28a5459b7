#include "tests/ui_support/driving.h"

#include "ui/solver/runner.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPointer>
#include <QTimer>

namespace dashpot::test {

void showWindow(QWidget& widget, QSize size) {
    widget.resize(size);
    widget.show();
    EXPECT_TRUE(QTest::qWaitForWindowExposed(&widget));
    widget.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&widget));
}

bool waitUntil(const std::function<bool()>& condition, int limitMs) {
    return QTest::qWaitFor(condition, limitMs);
}

bool waitUntilIdle(const QObject& root) {
    return waitUntil([&] {
        const auto runners = root.findChildren<ui::Runner*>();
        return std::none_of(runners.begin(), runners.end(), [](const ui::Runner* runner) { return runner->busy(); });
    });
}

QWidget& findWidget(const QWidget& root, const QString& name, const std::function<bool(QWidget*)>& hasType) {
    QWidget* hidden = nullptr;
    for (QWidget* widget : root.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        const bool named = name.isEmpty() || widget->objectName() == name || widget->accessibleName() == name ||
                           (button && button->text().remove('&') == name);
        if (!named || !hasType(widget))
            continue;
        if (widget->isVisible())
            return *widget;
        hidden = hidden ? hidden : widget;
    }
    if (!hidden)
        throw std::runtime_error("there is no such widget: " + name.toStdString());
    return *hidden;
}

void click(const QWidget& root, const QString& buttonName) {
    auto& button = find<QAbstractButton>(root, buttonName);
    QTest::mouseClick(&button, Qt::LeftButton, {}, {8, button.height() / 2}); // A check box is hit on its mark only.
}

void typeInto(QWidget& field, const QString& text) {
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&field, Qt::Key_Backspace);
    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, &field, Qt::Key_unknown, QString(character), {});
    QTest::keyClick(&field, Qt::Key_Return);
}

void choose(QComboBox& box, const QString& text) {
    const int wanted = box.findText(text, Qt::MatchStartsWith);
    ASSERT_GE(wanted, 0) << text.toStdString();
    box.setFocus();
    QTest::keyClick(&box, Qt::Key_F4);
    QTest::keyClick(box.view(), Qt::Key_Home);
    for (int step = 0; step < box.count() && box.view()->currentIndex().row() < wanted; ++step)
        QTest::keyClick(box.view(), Qt::Key_Down);
    QTest::keyClick(box.view(), Qt::Key_Return);
    box.window()->activateWindow();
    QCoreApplication::processEvents();
}

void drag(QWidget& widget, QPoint from, QPoint to, int steps, const std::function<void()>& afterStep) {
    const QPointer<QWidget> alive(&widget); // An answer that arrives meanwhile may replace it.
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (int step = 1; step <= steps && alive; ++step) {
        const QPoint at = from + (to - from) * step / steps;
        QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(&widget, &move);
        QCoreApplication::processEvents();
        if (afterStep)
            afterStep();
    }
    if (alive)
        QTest::mouseRelease(&widget, Qt::LeftButton, {}, to);
}

void onNextDialog(std::function<void(QWidget&)> act) {
    auto* timer = new QTimer(qApp);
    const QPointer<QWidget> already = QApplication::activeModalWidget();
    QObject::connect(timer, &QTimer::timeout, [timer, already, act = std::move(act)] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (!dialog || dialog == already)
            return;
        timer->stop();
        act(*dialog);
        timer->deleteLater();
    });
    timer->start(10);
}

void answerFileDialog(const QString& path) {
    onNextDialog([path](QWidget& dialog) {
        auto& name = find<QLineEdit>(dialog, "fileNameEdit");
        name.setText(path); // Typing would open the completer's list over the dialog.
        QTest::keyClick(&name, Qt::Key_Return);
    });
}

void screenshot(QWidget& widget, const QString& name) {
    const QString folder = qEnvironmentVariable("DASHPOT_SCREENSHOTS");
    if (folder.isEmpty())
        return;
    QCoreApplication::processEvents();
    EXPECT_TRUE(QDir().mkpath(folder) && widget.grab().save(folder + '/' + name + ".png"));
}

} // namespace dashpot::test

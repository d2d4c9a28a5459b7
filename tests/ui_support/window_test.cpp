#include "tests/ui_support/window_test.h"

#include "ui/figures/figure_view.h"
#include "ui/solver/live_design.h"

#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QMimeData>
#include <QSlider>
#include <QStyle>
#include <fmt/format.h>

namespace dashpot::test {
namespace {

QAction* menuEntry(const QWidget& menu, const QString& text) {
    for (QAction* action : menu.actions())
        if (action->text().remove('&').startsWith(text))
            return action;
    throw std::runtime_error("there is no such menu entry: " + text.toStdString());
}

} // namespace

void WindowTest::open(Project project, QSize size) {
    window = std::make_unique<ui::MainWindow>(std::move(project));
    showWindow(*window, size);
    waitForAnswer();
}

void WindowTest::waitForAnswer() {
    ASSERT_TRUE(waitUntil([this] { return !session().design().busy(); }));
    QTest::qWait(1);
}

void WindowTest::settle() {
    for (int pass = 0; pass < 2; ++pass) { // A page may ask for more from a timer.
        ASSERT_TRUE(waitUntilIdle(*window));
        QTest::qWait(20);
    }
}

void WindowTest::pickMenu(const QString& path) {
    const QStringList names = path.split('/');
    auto& bar = find<QMenuBar>(*window);
    QAction* action = menuEntry(bar, names.front());
    QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.actionGeometry(action).center());
    for (const QString& name : names.mid(1)) {
        QMenu* menu = action->menu();
        ASSERT_TRUE(waitUntil([menu] { return menu->isVisible(); }, 10'000)) << name.toStdString();
        action = menuEntry(*menu, name);
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
    }
}

void WindowTest::pressKey(Qt::Key key, Qt::KeyboardModifiers modifiers) {
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    QTest::keyClick(window->focusWidget() ? window->focusWidget() : window.get(), key, modifiers);
}

void WindowTest::dragLimit(int pixels, const std::function<void()>& afterStep) {
    auto& slider = find<QSlider>(*window, "Limit slider");
    const QPoint grip(7 + QStyle::sliderPositionFromValue(0, slider.maximum(), slider.value(), slider.width() - 14),
                      slider.height() / 2);
    drag(slider, grip, grip + QPoint(pixels, 0), 5, afterStep);
}

void WindowTest::dropFile(const QString& path) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    const QPoint centre = window->rect().center();
    QDragEnterEvent enter(centre, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &enter);
    QDropEvent drop(centre, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &drop);
}

QString WindowTest::writeFile(const QString& name, const QByteArray& bytes) {
    QFile file(folder.filePath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size());
    return file.fileName();
}

QString WindowTest::writeRecord(const QString& name, const GroundMotion& motion) {
    std::string text = "Time (s),Acceleration (m/s2)\n";
    for (std::size_t i = 0; i < motion.acceleration.size(); ++i)
        text += fmt::format("{:.4f},{}\n", static_cast<double>(i) * motion.dt, motion.acceleration[i]);
    return writeFile(name, QByteArray::fromStdString(text));
}

ui::FigureView& WindowTest::figure(const QString& name) {
    return find<ui::FigureView>(*window, name);
}

std::string WindowTest::verdict() {
    return (find<QLabel>(*window, "Verdict").text() + ": " + find<QLabel>(*window, "Reasons for the verdict").text())
        .toStdString();
}

} // namespace dashpot::test

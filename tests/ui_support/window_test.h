#pragma once

#include "tests/ui_support/driving.h"
#include "ui/window/main_window.h"

#include <QTemporaryDir>

namespace dashpot::ui {
class FigureView;
}

namespace dashpot::test {

/// A test of the whole window.
class WindowTest : public testing::Test {
protected:
    /// Opens a new window on the project, and waits for the optimum.
    void open(Project project, QSize size = {1366, 728});
    /// Waits until the optimum of the project as it is now has been found, or has failed, and is on show.
    void waitForAnswer();
    /// Waits until every worker is idle, and all is on show.
    void settle();
    /// Picks the entry of that text in the window's menus with the mouse. "File/Examples/Retrofit" goes through menus.
    void pickMenu(const QString& path);
    void pressKey(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier);
    /// Drags the handle of the goal's limit sideways.
    void dragLimit(int pixels, const std::function<void()>& afterStep = {});
    void dropFile(const QString& path);

    /// Each writes into `folder` and returns the path. A record is two columns under a heading with their units.
    QString writeFile(const QString& name, const QByteArray& bytes);
    QString writeRecord(const QString& name, const GroundMotion& motion);

    [[nodiscard]] ui::Session& session() { return window->session(); }
    [[nodiscard]] const Project& project() { return session().project(); }
    [[nodiscard]] ui::FigureView& figure(const QString& name);
    /// The verdict's headline and its reasons.
    [[nodiscard]] std::string verdict();

    QTemporaryDir folder;
    std::unique_ptr<ui::MainWindow> window;
};

} // namespace dashpot::test

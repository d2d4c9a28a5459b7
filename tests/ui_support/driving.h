#pragma once

#include <QTest>
#include <QWidget>
#include <gtest/gtest.h>

#include <functional>

class QAbstractButton;
class QComboBox;

inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

// Works the window as a user does, with mouse and key events.
namespace dashpot::test {

/// Shows the widget as a window of that size, and gives it the keyboard.
void showWindow(QWidget& widget, QSize size = {1366, 700});

/// Runs the event loop until the condition holds. The limit only ends a hang.
[[nodiscard]] bool waitUntil(const std::function<bool()>& condition, int limitMs = 120'000);

/// Waits until every Runner below `root` (as a QObject child) is idle.
[[nodiscard]] bool waitUntilIdle(const QObject& root);

/// The widget of that type whose object name, accessible name or button text is `name`; a visible one first.
/// Throws where there is none.
QWidget& findWidget(const QWidget& root, const QString& name, const std::function<bool(QWidget*)>& hasType);
template <typename Widget>
Widget& find(const QWidget& root, const QString& name = {}) {
    return *dynamic_cast<Widget*>(&findWidget(root, name, [](QWidget* w) { return dynamic_cast<Widget*>(w); }));
}

void click(const QWidget& root, const QString& buttonName);
/// Selects all, types, and presses Enter.
void typeInto(QWidget& field, const QString& text);
/// Picks the entry whose text starts so, with the arrow keys in the open list.
void choose(QComboBox& box, const QString& text);
/// Presses, moves in steps with the button held, and releases. `afterStep` runs after each move.
void drag(QWidget& widget, QPoint from, QPoint to, int steps = 8, const std::function<void()>& afterStep = {});

/// Runs `act` on the next modal dialog that opens. Call it before the action that opens one.
void onNextDialog(std::function<void(QWidget& dialog)> act);
/// Types `path` into the next file dialog, and accepts it.
void answerFileDialog(const QString& path);

/// Saves NAME.png in the folder DASHPOT_SCREENSHOTS, if that is set.
void screenshot(QWidget& widget, const QString& name);

} // namespace dashpot::test

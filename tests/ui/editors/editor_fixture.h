#pragma once

#include "tests/support/buildings.h"
#include "tests/ui_support/driving.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"

namespace dashpot::test {

/// Equal stories under a code spectrum, with a goal that needs dampers and is quick to solve.
inline Project projectForEditors(std::size_t stories) {
    Project project{uniformBuilding(stories), {jraHazard()}};
    project.hazards[0].synthesis = {1, 1, 5};
    project.goal = Goal{.method = Goal::Method::Spectrum, .limitFraction = 0.75};
    return project;
}

inline bool waitForOptimum(ui::Session& session) {
    return waitUntil([&] { return session.design().optimum() != nullptr || !session.design().busy(); }) &&
           session.design().optimum() != nullptr;
}

/// Moves on with Tab, since Enter would close the dialog.
inline void fillIn(QWidget& dialog, const QString& name, const QString& text) {
    auto& field = find<QWidget>(dialog, name);
    dialog.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&dialog));
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Tab);
}

} // namespace dashpot::test

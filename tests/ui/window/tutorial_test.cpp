#include "tests/support/paths.h"
#include "tests/ui_support/button_menu.h"
#include "tests/ui_support/window_test.h"
#include "ui/document/project_files.h"
#include "ui/solver/live_design.h"

#include <QClipboard>
#include <QFile>
#include <QGuiApplication>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using Tutorial = test::WindowTest;

TEST_F(Tutorial, ThePastedTableGivesTheAnswerThatThePageQuotes) {
    QFile page(QString::fromStdString(test::sourcePath("docs/tutorial.md").string()));
    ASSERT_TRUE(page.open(QIODevice::ReadOnly));
    const QString text = QString::fromUtf8(page.readAll());
    open(openingExample());
    settle();
    test::screenshot(*window, "opening");
    QGuiApplication::clipboard()->setText(text.section("```csv\n", 1).section("```", 0, 0));
    test::onNextDialog([](QWidget& dialog) {
        EXPECT_TRUE(test::waitUntilIdle(dialog));
        test::screenshot(dialog, "tutorial-stories");
        test::click(dialog, "OK");
    });
    pickMenu("Edit/Paste a story table");
    settle();
    test::screenshot(*window, "tutorial-design");
    ASSERT_EQ(project().building.stories.size(), 6U);
    EXPECT_THAT(verdict(), testing::HasSubstr("Criteria satisfied"));
    ASSERT_NE(session().design().optimum(), nullptr);
    const double quoted = text.section(" kN·s/m", 0, 0).section(' ', -1).remove(',').toDouble() * 1000;
    EXPECT_NEAR(session().design().optimum()->totalC, quoted, 0.05 * quoted);

    pressKey(Qt::Key_2);
    settle();
    test::screenshot(*window, "tutorial-verify");
    pressKey(Qt::Key_3);
    settle();
    test::pickFromButton(test::find<QWidget>(*window, "compare"), "Add layout", "The optimum and the reference");
    settle();
    test::screenshot(*window, "tutorial-compare");
    EXPECT_THAT(project().layouts, testing::Contains(testing::Field(&Layout::name, "Uniform")));
}

} // namespace
} // namespace dashpot::ui

#include "core/model/building_generator.h"
#include "tests/ui/editors/editor_fixture.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/widgets/notice.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTreeWidget>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

/// Moves on with Tab, since Enter would close the dialog.
void fillIn(QWidget& dialog, const QString& name, const QString& text) {
    auto& field = find<QWidget>(dialog, name);
    dialog.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&dialog));
    field.setFocus();
    QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&field, text);
    QTest::keyClick(&field, Qt::Key_Tab);
}

TEST(NewBuildingDialog, ReturnsWhatWasTypedAndStaysOpenOnAWrongEntry) {
    onNextDialog([](QWidget& dialog) {
        fillIn(dialog, "Stories", "6");
        EXPECT_EQ(find<QLineEdit>(dialog, "First period").text(), "0.65");
        fillIn(dialog, "First period", "0.8");
        fillIn(dialog, "Story height", "4");
        choose(find<QComboBox>(dialog, "Stiffness"), "Straight");
        fillIn(dialog, "Mass of a floor", "-1");
        click(dialog, "OK");
        EXPECT_TRUE(dialog.isVisible());
        fillIn(dialog, "Mass of a floor", "300");
        screenshot(dialog, "new-building");
        click(dialog, "OK");
    });
    EXPECT_TRUE(ui::askForNewBuilding({}, nullptr) ==
                generateBuilding({6, 3e5, 4, 0.8, BuildingRecipe::Stiffness::StraightMode, 1.0 / 150}));
    onNextDialog([](QWidget& dialog) { click(dialog, "Cancel"); });
    EXPECT_FALSE(ui::askForNewBuilding({}, nullptr));
}

TEST(BuildingSettingsDialog, MakesOneUndoStepAndRefusesBuckling) {
    Project project{uniformBuilding(2)};
    project.building.stories[1].stiffness = 1e5;
    ui::Session session(project);
    onNextDialog([](QWidget& dialog) {
        choose(find<QComboBox>(dialog, "Inherent damping"), "Rayleigh");
        fillIn(dialog, "Damping ratio", "3");
        QTest::keyClick(&find<QCheckBox>(dialog), Qt::Key_Space);
        click(dialog, "OK");
        EXPECT_THAT(find<ui::Notice>(dialog).text().toStdString(), testing::HasSubstr("Story 2: It buckles"));
        screenshot(dialog, "building-settings");
        QTest::keyClick(&find<QCheckBox>(dialog), Qt::Key_Space);
        click(dialog, "OK");
    });
    ui::editBuildingSettings(session, nullptr);
    EXPECT_EQ(session.project().building.damping, (InherentDamping{InherentDamping::Type::Rayleigh, 0.03, {0, 1}}));
    EXPECT_EQ(session.document().history().count(), 1);
}

TEST(DamperDialog, TheOptimumBecomesALayoutOnlyWhenAChangeIsAccepted) {
    ui::Session session(projectForEditors(3));
    ASSERT_TRUE(waitForOptimum(session));
    for (const char* button : {"Cancel", "OK"}) {
        EXPECT_EQ(session.document().history().count(), 0);
        onNextDialog([button](QWidget& dialog) {
            fillIn(dialog, "Brace stiffness", "900");
            click(dialog, button);
        });
        ui::editCurrentDampers(session, nullptr);
    }
    EXPECT_EQ(session.document().history().count(), 1);
    ASSERT_TRUE(session.currentLayout());
    EXPECT_EQ(session.currentLayout()->dampers.back().braceStiffness, 9e8);
    EXPECT_EQ(totalDamping(session.currentLayout()->dampers), totalDamping(session.design().optimum()->dampers));
}

TEST(DamperDialog, EditsSeveralDampersTogetherAndAddsASpanningOne) {
    Project project{uniformBuilding(4)};
    project.layouts = {{"Trial", {{0, 1e6}, {1, 2e6}}}};
    ui::Session session(project);
    onNextDialog([](QWidget& dialog) {
        auto& list = find<QTreeWidget>(dialog);
        QTest::keyClick(&list, Qt::Key_A, Qt::ControlModifier);
        fillIn(dialog, "Exponent", "0.5");
        fillIn(dialog, "Brace stiffness", "800");
        click(dialog, "Add");
        fillIn(dialog, "Stories spanned", "2");
        fillIn(dialog, "Relief force", "500");
        click(dialog, "OK");
        EXPECT_THAT(find<ui::Notice>(dialog).text().toStdString(), testing::HasSubstr("exponent 1"));
        fillIn(dialog, "Exponent", "1");
        fillIn(dialog, "Relief force", "500");
        screenshot(dialog, "damper-editor");
        click(dialog, "OK");
    });
    session.setCurrentLayout("Trial");
    ui::editCurrentDampers(session, nullptr);
    EXPECT_THAT(
        session.project().layouts[0].dampers,
        testing::ElementsAre(Damper{0, 1e6, 0.5, 8e8}, Damper{1, 2e6, 0.5, 8e8}, Damper{2, 2e6, 1, 8e8, 5e5, 0, 1}));
    EXPECT_EQ(session.document().history().count(), 1);
}

} // namespace
} // namespace dashpot::test

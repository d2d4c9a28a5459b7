#include "core/devices/device_type.h"
#include "core/model/bending.h"
#include "core/model/building_generator.h"
#include "tests/ui/editors/editor_fixture.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/story_panel.h"
#include "ui/widgets/notice.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>
#include <QTreeWidget>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

TEST(NewBuildingDialog, ReturnsWhatWasTypedAndStaysOpenOnAWrongEntry) {
    onNextDialog([](QWidget& dialog) {
        fillIn(dialog, "Stories", "6");
        EXPECT_EQ(find<QLineEdit>(dialog, "Fundamental period").text(), "0.65");
        fillIn(dialog, "Fundamental period", "0.8");
        fillIn(dialog, "Story height", "4");
        choose(find<QComboBox>(dialog, "Stiffness"), "Linear");
        fillIn(dialog, "Mass per floor", "-1");
        click(dialog, "OK");
        EXPECT_TRUE(dialog.isVisible());
        fillIn(dialog, "Mass per floor", "300");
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
        fillIn(dialog, "Velocity exponent", "0.5");
        fillIn(dialog, "Brace stiffness", "800");
        click(dialog, "Add");
        fillIn(dialog, "Stories spanned", "2");
        fillIn(dialog, "Velocity exponent", "3");
        click(dialog, "OK");
        EXPECT_THAT(find<ui::Notice>(dialog).text().toStdString(), testing::HasSubstr("exponent"));
        fillIn(dialog, "Velocity exponent", "1");
        choose(find<QComboBox>(dialog, "Device type"), "Oil");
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

TEST(DamperDialog, OffersEveryTypeOfTheTableWithItsOwnFields) {
    for (const DeviceType& type : deviceTypes()) {
        Project project{uniformBuilding(2)};
        project.layouts = {{"Trial", {{0, 1e6}, {1, 2e6}}}};
        ui::Session session(project);
        const DeviceParameter& size = type.parameter(type.sizeKey);
        onNextDialog([&](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Device type"), QString::fromStdString(type.label()));
            fillIn(dialog, QString::fromStdString(size.label()), "-1");
            click(dialog, "OK");
            EXPECT_TRUE(dialog.isVisible()) << type.key;
            fillIn(dialog, QString::fromStdString(size.label()), "123");
            screenshot(dialog, QString::fromStdString("device-" + type.key));
            click(dialog, "OK");
        });
        ui::editLayoutDampers(session, "Trial", nullptr);
        const std::vector<Damper>& devices = session.project().layouts[0].dampers;
        EXPECT_EQ(devices[0], (Damper{0, 1e6}));
        EXPECT_EQ(deviceTypeOf(devices[1]).key, type.key);
        EXPECT_DOUBLE_EQ(deviceSize(devices[1]), 123e3) << type.key; // kN, t and kN·s/m alike.
    }
}

TEST(StoryPanel, ShowsAndEditsTheDampingModelOfEvenOneStory) {
    ui::Session session(Project{uniformBuilding(1)});
    ui::StoryPanel panel(session);
    showWindow(panel, {370, 250});
    choose(find<QComboBox>(panel, "Inherent damping"), "Rayleigh, tangent");
    typeInto(find<QLineEdit>(panel, "Inherent damping ratio"), "3");
    EXPECT_EQ(session.project().building.damping,
              (InherentDamping{InherentDamping::Type::Rayleigh, 0.03, {0, 0}, true}));
    session.document().history().setIndex(0);
    EXPECT_EQ(find<QComboBox>(panel, "Inherent damping").currentText(), "Initial stiffness");
}

TEST(BendingDialog, KeepsThePeriodForAShareAndForColumns) {
    ui::Session session(Project{generateBuilding({.stories = 30, .period = 3})});
    const auto mode = [&] { return fixedBaseFirstMode(session.project().building); };
    onNextDialog([](QWidget& dialog) {
        click(dialog, "OK");
        EXPECT_EQ(find<ui::Notice>(dialog).text(), "Bending contribution is required.");
        fillIn(dialog, "Bending contribution", "30");
        click(dialog, "OK");
    });
    ui::editBending(session, nullptr);
    EXPECT_NEAR(mode().bendingShare, 0.3, 1e-9);
    onNextDialog([](QWidget& dialog) {
        choose(find<QComboBox>(dialog, "Define bending by"), "Column");
        fillIn(dialog, "Column area, bottom story", "1000000");
        fillIn(dialog, "Column area, top story", "400000");
        fillIn(dialog, "Frame width", "2");
        click(dialog, "OK");
        EXPECT_THAT(find<ui::Notice>(dialog).text().toStdString(), testing::HasSubstr("too low"));
        fillIn(dialog, "Frame width", "24");
        screenshot(dialog, "bending");
        click(dialog, "OK");
    });
    ui::editBending(session, nullptr);
    EXPECT_NEAR(session.project().building.stories[0].bendingStiffness.value_or(0), 205e9 * 12 * 12, 1);
    EXPECT_NEAR(mode().period, 3, 1e-9);
}

TEST(FoundationDialog, NeedsEveryValueAndCanFixTheBaseAgain) {
    ui::Session session(Project{uniformBuilding(3)});
    onNextDialog([](QWidget& dialog) {
        QTest::keyClick(&find<QCheckBox>(dialog), Qt::Key_Space);
        fillIn(dialog, "Foundation mass", "900");
        click(dialog, "OK");
        EXPECT_EQ(find<ui::Notice>(dialog).text(), "Rotary inertia is required.");
        fillIn(dialog, "Rotary inertia", "30000");
        fillIn(dialog, "Sway stiffness", "2000");
        fillIn(dialog, "Sway damping", "40000");
        fillIn(dialog, "Rocking stiffness", "3e8");
        fillIn(dialog, "Rocking damping", "2e6");
        screenshot(dialog, "foundation");
        click(dialog, "OK");
    });
    ui::editFoundation(session, nullptr);
    EXPECT_EQ(session.project().building.base, (Foundation{9e5, 3e7, 2e9, 4e7, 3e11, 2e9}));
    onNextDialog([](QWidget& dialog) {
        QTest::keyClick(&find<QCheckBox>(dialog), Qt::Key_Space);
        click(dialog, "OK");
    });
    ui::editFoundation(session, nullptr);
    EXPECT_FALSE(session.project().building.base);
}

} // namespace
} // namespace dashpot::test

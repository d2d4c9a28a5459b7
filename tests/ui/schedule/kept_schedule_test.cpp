#include "core/design/schedule/schedule.h"
#include "core/model/story_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"

#include <QListWidget>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// A schedule that passes, and a layout of the same dampers that names no devices.
class KeptSchedule : public test::WindowTest {
protected:
    void SetUp() override {
        Project start{.building = test::uniformBuilding(3, 4e5, 3e8),
                      .hazards = {test::recordHazard("Noise", test::noiseMotion(2, 6, 0.02, 5))},
                      .goal = Goal{.limitFraction = 0.6}};
        HazardCache cache;
        const Layout scheduled = findSchedule(start, cache).schedule.layout("Schedule");
        start.layouts = {{"Plain", scheduled.dampers}, scheduled};
        open(std::move(start));
        session().setCurrentLayout("Schedule");
        settle();
    }

    void changeEachDevice(double CatalogDevice::*member, double factor) {
        session().document().edit("Catalogue", [&](Project& edited) {
            ScheduleSettings settings = scheduleSettings(edited);
            for (CatalogDevice& device : settings.catalog)
                device.*member *= factor;
            edited.schedule = std::make_shared<const ScheduleSettings>(std::move(settings));
        });
        settle();
    }
    void lowerTheRatings() { changeEachDevice(&CatalogDevice::maxStroke, 1e-3); }

    void expectNoticeToTurnRed(const QString& name) {
        const Notice& notice = test::find<Notice>(*window, name);
        EXPECT_EQ(notice.tone(), Tone::Good);
        lowerTheRatings();
        EXPECT_EQ(notice.tone(), Tone::Bad);
        EXPECT_THAT(notice.text().toStdString(), HasSubstr("exceeds its rating"));
    }

    [[nodiscard]] std::vector<QString> comparedVerdicts() {
        const Table& table = test::find<TableView>(*window, "comparisonTable").table();
        std::vector<QString> verdicts;
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            if (table.columns[column].label().startsWith("Criteria"))
                for (std::size_t row = 0; row < table.rows.size(); ++row)
                    verdicts.push_back(table.at(row, column).text);
        return verdicts;
    }
};

TEST_F(KeptSchedule, FailsInDesignOnceADeviceIsOverItsRating) {
    expectNoticeToTurnRed("Reasons for the verdict");
}

TEST_F(KeptSchedule, AnEditOfOneStoryKeepsTheDevicesOfTheOthers) {
    const Layout before = *session().currentLayout();
    const std::size_t story = before.devices.front().story;
    session().document().edit("Drag", [&](Project& edited) {
        Layout layout = before;
        setStoryDamping(layout, story, 1.037 * dampingByStory(before.dampers, edited.building.stories.size())[story]);
        putLayout(edited, layout);
    });
    settle();
    std::vector<DeviceCount> others = before.devices;
    std::erase_if(others, [&](const DeviceCount& device) { return device.story == story; });
    ASSERT_FALSE(others.empty());
    EXPECT_EQ(session().currentLayout()->devices, others);
    EXPECT_THAT(test::find<Notice>(*window, "Warnings").text().toStdString(), HasSubstr("price exclude them"));
}

TEST_F(KeptSchedule, FailsOnceItsDevicesAreTooWeakForTheGoal) {
    changeEachDevice(&CatalogDevice::c, 0.1);
    const Notice& notice = test::find<Notice>(*window, "Reasons for the verdict");
    EXPECT_EQ(notice.tone(), Tone::Bad);
    EXPECT_THAT(notice.text().toStdString(), HasSubstr("current devices, it does not satisfy"));
}

TEST_F(KeptSchedule, NewPricesAreNamedAndTheDevicesAreStillMadeUp) {
    changeEachDevice(&CatalogDevice::price, 2);
    const Notice& notice = test::find<Notice>(*window, "Reasons for the verdict");
    EXPECT_EQ(notice.tone(), Tone::Good);
    EXPECT_THAT(test::find<Notice>(*window, "Warnings").text().toStdString(), HasSubstr("by the current catalogue"));
    EXPECT_THAT(catalogWarnings(project()), ElementsAre(HasSubstr("fictitious")));
}

TEST_F(KeptSchedule, FailsInVerifyOnceADeviceIsOverItsRating) {
    pressKey(Qt::Key_2);
    settle();
    expectNoticeToTurnRed("verifyConclusion");
}

TEST_F(KeptSchedule, IsRatedInVerifyUnderTheEarthquakesTickedThere) {
    session().document().edit("Stronger", [](Project& edited) {
        edited.goal->hazards = {"Noise"};
        edited.hazards.push_back(test::recordHazard("Strong", test::noiseMotion(2, 6, 0.02, 100)));
    });
    pressKey(Qt::Key_2);
    settle();
    const Notice& notice = test::find<Notice>(*window, "verifyConclusion");
    EXPECT_EQ(notice.tone(), Tone::Good);
    auto& hazards = test::find<QListWidget>(test::find<QWidget>(*window, "verify"));
    hazards.setCurrentRow(1);
    QTest::keyClick(&hazards, Qt::Key_Space);
    settle();
    EXPECT_EQ(notice.tone(), Tone::Bad);
    EXPECT_THAT(notice.text().toStdString(), HasSubstr("exceeds its rating"));
}

TEST_F(KeptSchedule, FailsInCompareWhileTheSameDampersWithoutDevicesPass) {
    pressKey(Qt::Key_3);
    settle();
    EXPECT_THAT(comparedVerdicts(), ElementsAre("Pass", "Pass"));
    lowerTheRatings();
    EXPECT_THAT(comparedVerdicts(), ElementsAre("Pass", "Devices fail"));
    pressKey(Qt::Key_Z);
    settle();
    EXPECT_THAT(comparedVerdicts(), ElementsAre("Pass", "Pass"));
}

} // namespace
} // namespace dashpot::ui

#include "core/analysis/history/history.h"
#include "core/design/schedule/device_check.h"
#include "core/design/schedule/schedule.h"
#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/model/scheduled_edits.h"
#include "core/model/story_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const GroundMotion shaking = test::noiseMotion(2, 5, 0.02, 5);

Project projectWith(const ScheduleSettings& settings, std::size_t stories = 4) {
    return {.building = test::uniformBuilding(stories, 4e5, 7.5e7 * static_cast<double>(stories)),
            .hazards = {test::recordHazard("Noise", shaking)},
            .goal = Goal{.limitFraction = 0.75},
            .schedule = std::make_shared<ScheduleSettings>(settings)};
}

ScheduleResult searched(const Project& project, ScheduleOptions options = {}) {
    HazardCache cache;
    options.prove = false;
    return findSchedule(project, cache, options);
}

ScheduleCheck checked(const Project& project, const std::vector<DeviceCount>& devices) {
    HazardCache cache;
    return checkSchedule(project, devices, cache);
}

std::vector<std::size_t> countsByStory(const ScheduleCheck& schedule, std::size_t stories) {
    std::vector<std::size_t> counts(stories);
    for (const ScheduleLine& line : schedule.lines)
        counts[line.story] += line.count;
    return counts;
}

/// The largest drift over that of the bare building, from the engine alone.
double driftShare(const Building& building, const std::vector<Damper>& dampers) {
    const std::vector<double> bare = timeHistory(building, {}, groundLoad(shaking), {.accuracy = 0.002}).peaks.drift;
    const std::vector<double> drift =
        timeHistory(building, dampers, groundLoad(shaking), {.accuracy = 0.002}).peaks.drift;
    double share = 0;
    for (std::size_t i = 0; i < bare.size(); ++i)
        share = std::max(share, drift[i] / bare[i]);
    return share;
}

TEST(ScheduleRules, EveryTypeOfTheGenericCatalogueCanBeScheduled) {
    EXPECT_NO_THROW(validate(*newProjectSchedule()));
    for (const DeviceType& type : deviceTypes()) {
        Project project = projectWith(*newProjectSchedule());
        project.goal->device = DeviceChoice{type.key};
        project.goal->limitFraction = 0.9;
        const ScheduleResult result = searched(project);
        ASSERT_TRUE(result.schedule.passes()) << type.key << ": " << result.obstacle;
        for (const ScheduleLine& line : result.schedule.lines)
            EXPECT_EQ(line.device.type, type.key);
        EXPECT_LE(driftShare(project.building, result.schedule.dampers), 0.903) << type.key;
        EXPECT_THAT(result.warnings, testing::Contains(HasSubstr("fictitious")));
    }
}

TEST(ScheduleRules, ADiagonalDeviceGivesItsHorizontalShare) {
    ScheduleSettings settings{.catalog = genericCatalogOfAllTypes()};
    settings.braceAngles.values = {std::numbers::pi / 3, 0, std::numbers::pi / 3, 0};
    const Project project = projectWith(settings);
    const ScheduleCheck check = checked(project, {{0, "BRB1000", 2}, {1, "BRB1000", 1}, {2, "OD500", 4}});
    EXPECT_NEAR(check.dampers[0].yieldForce, 2 * 1e6 / 2, 1e-3);
    EXPECT_NEAR(check.dampers[0].stiffness, 2 * 2e8 / 4, 1);
    EXPECT_EQ(check.dampers[1].yieldForce, 1e6);
    EXPECT_NEAR(check.dampers[2].c, 4 * 1.25e7 / 4, 1);
    EXPECT_NEAR(check.dampers[2].reliefForce.value_or(0), 4 * 4e5 / 2, 1e-3);

    const double stroke = timeHistory(project.building, check.dampers, groundLoad(shaking)).peaks.drift[0] / 2;
    EXPECT_NEAR(check.lines[0].stroke / stroke, 1, 0.01);
    EXPECT_NEAR(check.lines[0].force / (1e6 + 0.02 * (2e8 * stroke - 1e6)), 1, 0.01);
}

TEST(ScheduleRules, EachRatingHasItsOwnMargin) {
    ScheduleSettings settings{.catalog = {{"D", 1e6, 1, 1e6, 0.1, 1, 1.0}}, .margin = 0.1};
    const auto line = [&] { return checked(projectWith(settings), {{0, "D", 4}}).lines.front(); };
    const ScheduleLine usual = line();
    settings.strokeMargin = 2;
    EXPECT_NEAR(line().utilisation, 3 * usual.stroke / 0.1, 1e-9);
    settings.strokeMargin = 0;
    settings.velocityMargin = 1;
    EXPECT_NEAR(line().utilisation, 2 * usual.velocity, 1e-9);
    EXPECT_EQ(line().governing, ScheduleLine::Rating::Velocity);
    settings.forceMargin = 1.5;
    EXPECT_NEAR(line().utilisation, 2.5 * usual.force / 1e6, 1e-9);
}

TEST(ScheduleRules, BaysTheMinimumAndOneExponentAStoryAreKept) {
    ScheduleSettings settings{.bays = {{2, 0, 1, 3}}, .devicesPerBay = 2, .minPerStory = 2, .mixTypes = false};
    const ScheduleResult result = searched(projectWith(settings));
    ASSERT_TRUE(result.schedule.passes()) << result.obstacle;
    const auto from2To = [](int most) { return testing::AllOf(testing::Ge(2U), testing::Le(most)); };
    EXPECT_THAT(countsByStory(result.schedule, 4), ElementsAre(from2To(4), 0, 2, from2To(6)));
    for (const ScheduleLine& a : result.schedule.lines)
        for (const ScheduleLine& b : result.schedule.lines)
            EXPECT_TRUE(a.story != b.story || a.device.exponent == b.device.exponent);

    settings.minPerStory = 3;
    EXPECT_THAT([&] { (void)searched(projectWith(settings)); },
                testing::ThrowsMessage<InputError>(HasSubstr("story 3")));
    settings.bays.values.pop_back();
    EXPECT_THAT([&] { (void)searched(projectWith(settings)); },
                testing::ThrowsMessage<InputError>(HasSubstr("3 values")));
}

TEST(ScheduleRules, APlanIsScheduledByLineAroundItsLockedBaysAndAtBothBounds) {
    Project project = projectWith({}, 2);
    project.building =
        planFromStack(project.building, {20, 12}, std::vector(2, PlanStoryEntry{{1.5e8}, {}, PlanPoint{10, 5}}));
    project.goal = {
        .limit = {{0.8 * maxDriftRatio(project.building,
                                       timeHistory(project.building, {}, groundLoad(shaking)).peaks.drift)}},
        .propertyFactors = PropertyFactors{0.8, 1.2},
        .lockedBays = {{0, "A"}}};
    const ScheduleResult result = searched(project);
    ASSERT_TRUE(result.schedule.passes()) << result.obstacle;
    std::vector<Damper> weak;
    for (const Damper& damper : result.schedule.dampers) {
        EXPECT_FALSE(damper.story == 0 && damper.line == "A");
        weak.push_back(scaledDevice(damper, 0.8));
    }
    EXPECT_LE(maxDriftRatio(project.building, timeHistory(project.building, weak, groundLoad(shaking)).peaks.drift),
              1.005 * project.goal->limit.at(0));
    const Layout kept = result.schedule.layout("Kept");
    EXPECT_EQ(checked(project, kept.devices).dampers, kept.dampers);
}

TEST(ScheduleRules, ATallBuildingIsSearchedByBandsAndCanBeStopped) {
    const Project project = projectWith({}, 24);
    std::vector<double> costs;
    const ScheduleResult whole =
        searched(project, {.onBetter = [&](const ScheduleCheck& check) { costs.push_back(check.cost); }});
    ASSERT_TRUE(whole.schedule.passes());
    EXPECT_LE(driftShare(project.building, whole.schedule.dampers), 0.753);
    ASSERT_FALSE(costs.empty());
    EXPECT_TRUE(std::is_sorted(costs.rbegin(), costs.rend()));
    EXPECT_LE(whole.schedule.cost, costs.back());
    EXPECT_LT(whole.schedule.cost, costs.front());

    std::stop_source finish;
    const ScheduleResult stopped = searched(
        project, {.onBetter = [&](const ScheduleCheck&) { finish.request_stop(); }, .finish = finish.get_token()});
    EXPECT_TRUE(stopped.stopped);
    EXPECT_EQ(stopped.schedule.cost, costs.front());
    EXPECT_LT(stopped.analysed, whole.analysed);
    EXPECT_THROW((void)searched(project, {.finish = finish.get_token()}), Cancelled);
}

TEST(ScheduleRules, AnEditKeepsTheDevicesThatItCan) {
    const Project project = projectWith({});
    Layout layout =
        checked(project, {{0, "L2000", 2}, {1, "L2000", 2}, {2, "L1000", 2}, {3, "L500", 2}}).layout("Kept");
    std::vector<Damper> edited = layout.dampers;
    edited[1].c *= 1.5;
    edited[2].c *= 1.1;
    edited.pop_back();
    layout = {"Kept", edited, remainingDevices(layout, edited)};
    EXPECT_THAT(layout.devices, ElementsAre(DeviceCount{0, "L2000", 2, 170}, DeviceCount{1, "L2000", 3, 170}));
    HazardCache cache;
    EXPECT_THAT(checkKeptSchedule(project, layout, cache).dampers, testing::UnorderedElementsAreArray(edited));
    EXPECT_THAT(checkDevices(project, layout, cache).warning, HasSubstr("story 3 are not catalogue devices"));
}

TEST(ScheduleRules, TheGoalsTypeIsKeptOrItsAbsenceIsNamed) {
    Project project = projectWith({.margin = 0.1});
    project.goal->device = DeviceChoice{"oil"};
    EXPECT_EQ(searched(project).schedule.lines.at(0).device.type, "oil");
    project.schedule = std::make_shared<ScheduleSettings>(ScheduleSettings{{{"D", 2e6, 1, 2e6, 0.1, 1}}});
    EXPECT_THAT(searched(project).warnings, testing::Contains(HasSubstr("no model of the chosen device type")));
}

TEST(ScheduleRules, WhatOneModelCanMeetTheWholeCatalogueMeets) {
    for (const double margin : {0.1, 0.15, 0.18}) {
        ScheduleSettings settings{.braceAngle = 0.6, .maxModels = 1, .margin = margin};
        const auto passes = [&] {
            Project project = projectWith(settings);
            project.goal->device = DeviceChoice{"oil"};
            return searched(project).schedule.passes();
        };
        ASSERT_TRUE(passes()) << margin;
        settings.maxModels.reset();
        EXPECT_TRUE(passes()) << margin;
    }
}

TEST(ScheduleRules, TheListsByStoryFollowTheStories) {
    Project project = projectWith({.bays = {{1, 2, 3, 4}}});
    insertStory(project, 2, Story(project.building.stories[0]));
    removeStories(project, {0});
    EXPECT_THAT(project.schedule->bays.values, ElementsAre(2, 2, 3, 4));
}

TEST(ScheduleRules, ACatalogueRowNamesWhatItsTypeLacks) {
    CatalogDevice brace{.model = "B", .maxForce = 1, .maxStroke = 1, .price = 1, .type = "hysteretic"};
    const auto refusal = [](const char* text) { return testing::ThrowsMessage<InputError>(HasSubstr(text)); };
    brace.properties = {{"stiffness", 1e8}};
    EXPECT_THAT([&] { validate(brace, "row"); }, refusal("needs yield_force"));
    brace.properties.insert({{"yield_force", 1e6}, {"inertance", 1}});
    EXPECT_THAT([&] { validate(brace, "row"); }, refusal("has no inertance"));
}

} // namespace
} // namespace dashpot

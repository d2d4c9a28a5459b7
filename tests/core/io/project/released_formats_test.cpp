#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_section.h"
#include "core/io/zip.h"
#include "core/model/compare_settings.h"
#include "core/model/control_settings.h"
#include "core/model/damping_study_settings.h"
#include "core/model/frame_model.h"
#include "core/model/report_settings.h"
#include "core/model/schedule_settings.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>

// The format-*.dashpot files stand for those that users have saved. If a test here fails, mend the reader, not the
// file.
namespace dashpot::test {
namespace {

std::string savedArchive(const std::string& name) {
    return readFile(QString::fromStdString(sourcePath("tests/core/io/project/" + name + ".dashpot").string()));
}

std::string formatOneArchive() {
    return savedArchive("format-1");
}

std::map<std::string, std::string> entriesByName(const std::string& archive) {
    std::map<std::string, std::string> entries;
    for (const ZipEntry& entry : readZip(archive))
        entries[entry.name] = entry.bytes;
    return entries;
}

TEST(FormatOne, SavingAgainKeepsEveryValueAndEveryFile) {
    const LoadedProject loaded = loadProjectFromBytes(formatOneArchive());
    EXPECT_THAT(loaded.warnings, testing::IsEmpty());
    std::map<std::string, std::string> before = entriesByName(formatOneArchive());
    std::map<std::string, std::string> after = entriesByName(projectArchive(loaded.project));
    const Json old = Json::parse(before.extract("project.json").mapped());
    const Json saved = Json::parse(after.extract("project.json").mapped()).flatten();
    for (const char* section : {"building", "hazards", "layouts", "goal", "display", "compare", "report", "schedule",
                                "control", "damping_study", "frame"})
        EXPECT_TRUE(old.contains(section)) << section;
    const Json values = old.flatten();
    for (const auto& value : values.items())
        EXPECT_TRUE(value.key() == "/version" || (saved.contains(value.key()) && saved[value.key()] == value.value()))
            << value.key();
    EXPECT_EQ(before.size(), 4U);
    EXPECT_TRUE(before == after);
}

TEST(FormatOne, ValuesKeepTheirMeaning) {
    const Project project = loadProjectFromBytes(formatOneArchive()).project;
    EXPECT_EQ(project.building.stories.at(0), (Story{4e5, 6e8, 4.5, 9e6, 0.05, 0.3, {{2e8, 1e6, 0.1, 1.5e6}}}));
    EXPECT_EQ(project.building.damping, (InherentDamping{InherentDamping::Type::Rayleigh, 0.03, {0, 1}}));
    EXPECT_EQ(layoutNamed(project, "案 1").dampers.at(1), (Damper{2, 2e6, 1, {}, 4e5, 0.02, 1}));
    EXPECT_THAT(project.goal->lockedStories, testing::ElementsAre(1));
    EXPECT_EQ(project.goal->cMax.at(2), std::numeric_limits<double>::infinity());
    EXPECT_EQ(project.display.units, Display::Units::KipInch);

    // The record is in gal, and its file says neither that nor its step.
    const GroundMotion& motion = *std::get<RecordHazard>(hazardNamed(project, "By PGV").source).motion;
    EXPECT_EQ(motion.dt, 0.01);
    EXPECT_EQ(motion.acceleration.size(), 1001U);
    EXPECT_NEAR(*std::max_element(motion.acceleration.begin(), motion.acceleration.end()), 6.6425, 1e-9);
    EXPECT_NEAR(std::get<SpectrumHazard>(hazardNamed(project, "Site").source).points.at(1).sa, 0.8 * 9.80665, 1e-12);

    EXPECT_EQ(project.compare->view, CompareSettings::View::Ida);
    EXPECT_TRUE(project.report->logo->bytes->starts_with("\x89PNG"));
    EXPECT_EQ(project.schedule->braceAngle, 0.6);
    EXPECT_THAT(project.control->stories, testing::ElementsAre(0, 1));
    EXPECT_EQ(project.dampingStudy->wind->imported->force->at(2).at(1), 3000);
    EXPECT_EQ(project.frame->members.at(0).area, 0.02);
}

Json savedAgain(const Project& project) {
    return Json::parse(entriesByName(projectArchive(project)).at("project.json"));
}

TEST(FormatTwo, SavingAgainKeepsEveryValue) {
    for (const std::string name : {"format-2-stack", "format-2-plan"}) {
        const Json old = Json::parse(entriesByName(savedArchive(name)).at("project.json")).flatten();
        const Json saved = savedAgain(loadProjectFromBytes(savedArchive(name)).project).flatten();
        EXPECT_EQ(old.at("/version"), 2);
        for (const auto& value : old.items())
            EXPECT_TRUE(saved.contains(value.key()) && saved[value.key()] == value.value()) << name << value.key();
    }
}

TEST(FormatTwo, ValuesKeepTheirMeaning) {
    const Project stack = loadProjectFromBytes(savedArchive("format-2-stack")).project;
    EXPECT_EQ(stack.building.stories.at(1).degradation, (Degradation{"takeda", 4e6, 0.25, 0.5, 0.04, 0.02, 5e6}));
    EXPECT_EQ(stack.building.base, (Foundation{9e5, 3e7, 2e9, 4e7, 3e11, 2e9}));
    EXPECT_TRUE(stack.building.stories.at(0).isolator && stack.building.damping.tangent);
    EXPECT_EQ(
        stack.layouts.at(0).dampers.at(3),
        (Damper{.story = 2, .c = 3e6, .braceStiffness = 6e7, .type = "inerter", .inertance = 2e6, .slipForce = 1.6e6}));
    EXPECT_EQ(stack.goal->levels.at(1).limits.at("isolator").at(0), 0.4);
    EXPECT_EQ(stack.goal->propertyFactors, (PropertyFactors{0.9, 1.1}));

    const Project plan = loadProjectFromBytes(savedArchive("format-2-plan")).project;
    EXPECT_EQ(plan.building.lines.at(4), (FrameLine{"2", Direction::Y, 30}));
    EXPECT_EQ(plan.building.stories.at(0).center, (PlanPoint{15.4, 8.2}));
    EXPECT_EQ(lawAt(plan.building, 0, 2), std::nullopt);
    EXPECT_THAT(plan.goal->lockedBays, testing::ElementsAre(Bay{0, "A"}));
}

TEST(FormatVersion, IsTwoOnlyOnceANewKeyIsUsed) {
    const Project first = loadProjectFromBytes(formatOneArchive()).project;
    EXPECT_EQ(savedAgain(first)["version"], 1);
    const std::vector<void (*)(Project&)> changes{
        [](Project& project) { project.building.stories[0].name = "1F"; },
        [](Project& project) { project.building.stories[1].bendingStiffness = 1e13; },
        [](Project& project) { project.building.damping.tangent = true; },
        [](Project& project) {
            project.layouts[0].dampers.push_back({.c = 1, .type = "viscoelastic", .stiffness = 1});
        },
        [](Project& project) {
            project.goal->propertyFactors = {0.9, 1.1};
        },
        [](Project& project) { project.display.units = Display::Units::KipFoot; }};
    for (const auto change : changes) {
        Project changed = first;
        change(changed);
        EXPECT_EQ(savedAgain(changed)["version"], 2);
    }
}

} // namespace
} // namespace dashpot::test

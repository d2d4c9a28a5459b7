// The design as it goes back to ETABS and SAP2000.
#include "core/devices/device_type.h"
#include "core/io/exchange/link_design.h"
#include "core/io/exchange/motion_files.h"
#include "core/io/records/record_file.h"
#include "core/io/text/cell_table.h"
#include "core/io/text/pattern.h"
#include "core/model/plan.h"
#include "core/model/schedule_settings.h"
#include "core/motion/response_spectrum.h"
#include "tests/core/io/sample_files.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <cmath>
#include <numbers>
#include <random>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr double sixtyDegrees = std::numbers::pi / 3;

/// A number in the row of that link's degree of freedom.
double sapValue(const std::string& text, const std::string& link, const std::string& field) {
    const Captures found = firstMatch(text, "^ +Link=" + link + " +DOF=U1 .* " + field + "=NUMBER");
    return found.empty() ? NAN : std::stod(found[1]);
}

std::string sapTextOf(const Damper& damper, const ModelUnits& units, const LinkOptions& options = {}) {
    return sap2000Text(linkDesign({uniformBuilding(2)}, {"L", {damper}}, options), units);
}

TEST(LinkExport, AViscousDampersCoefficientFollowsTheLengthUnitThroughItsExponent) {
    const Damper damper{.c = 1.2e6, .exponent = 0.4, .braceStiffness = 3.5e8};
    EXPECT_THAT(
        sapTextOf(damper, {"kN", "m"}),
        testing::AllOf(HasSubstr("CurrUnits=\"KN, m, C\""),
                       HasSubstr("   Link=D1   LinkType=\"Damper - Exponential\"   Mass=0   Weight=0"),
                       HasSubstr("04 - DAMPER\"\r\n   Link=D1   DOF=U1   Fixed=No   NonLinear=Yes   TransKE=0   "
                                 "TransCE=0   TransK=350000   TransC=1200   CExp=0.4\r\n"),
                       testing::EndsWith("END TABLE DATA\r\n")));
    EXPECT_NEAR(sapValue(sapTextOf(damper, {"kN", "mm"}), "D1", "TransC"), 75.7149, 1e-4);
    EXPECT_NEAR(sapValue(sapTextOf(damper, {"kip", "in"}), "D1", "TransC"), 62.0768, 1e-3);
    EXPECT_NEAR(sapValue(sapTextOf(damper, {"tf", "cm"}), "D1", "TransK"), 356.9007, 1e-3);
}

TEST(LinkExport, TheDevicesOnTheirBracesGiveTheStorysHorizontalForce) {
    std::mt19937 random(3);
    std::uniform_real_distribution share(0.1, 1.0);
    for (int round = 0; round < 50; ++round) {
        const Damper damper{.c = 5e6 * share(random), .exponent = share(random), .braceStiffness = 1e9 * share(random)};
        const DeviceSplit split{1 + random() % 6, 1.3 * share(random)};
        const std::string text = sapTextOf(damper, {"kip", "in"}, {split});
        const double cosine = std::cos(*split.angle);
        const double horizontalNewtons = static_cast<double>(split.count) * cosine * 4448.2216152605;
        const double motion = share(random); // A horizontal velocity, and a stretch of the brace.
        const double axial = motion * cosine / 0.0254;
        expectClose({horizontalNewtons * sapValue(text, "D1", "TransC") * std::pow(axial, sapValue(text, "D1", "CExp")),
                     horizontalNewtons * sapValue(text, "D1", "TransK") * axial},
                    {damper.c * std::pow(motion, damper.exponent), *damper.braceStiffness * motion}, 1e-8);
    }
}

TEST(LinkExport, EveryTypeHasItsLinkAndBoundsChangeOnlyStrengths) {
    const LinkOptions options{{2, sixtyDegrees}, PropertyFactors{0.8, 1.25}};
    const auto values = [&](const Damper& damper, const std::string& link, const std::vector<std::string>& fields) {
        std::vector<double> found;
        for (const std::string& field : fields)
            found.push_back(sapValue(sapTextOf(damper, {}, options), link, field));
        return found;
    };
    const Damper oil{.c = 1e7, .braceStiffness = 1e8, .reliefForce = 4e5, .postReliefRatio = 0.05};
    EXPECT_THAT(values(oil, "D1", {"TransK", "TransC", "TransCy", "ForceLimit"}), ElementsAre(2e5, 2e4, 1e3, 400));
    EXPECT_THAT(values(oil, "D1-LB", {"TransK", "TransC", "TransCy", "ForceLimit"}), ElementsAre(2e5, 16e3, 800, 320));
    const Damper brace{.type = "hysteretic", .stiffness = 2e8, .yieldForce = 1e6, .postYieldRatio = 0.02};
    EXPECT_THAT(values(brace, "D1-UB", {"TransKE", "TransK", "TransYield", "Ratio"}),
                ElementsAre(4e5, 4e5, 1250, 0.02));
    const Damper rubber{.c = 1e6, .braceStiffness = 5e7, .type = "viscoelastic", .stiffness = 6e6};
    EXPECT_THAT(values(rubber, "D1-UB", {"TransKE", "TransCE"}), ElementsAre(12e3, 2500));
    EXPECT_THAT(values(rubber, "D1-BRACE", {"TransKE", "TransCE"}), ElementsAre(1e5, 0));
    const Damper tuned{.c = 2e4, .type = "tuned_mass", .stiffness = 8e5, .mass = 3e4};
    EXPECT_THAT(values(tuned, "D1", {"TransKE", "TransCE"}), ElementsAre(400, 10));
    EXPECT_THAT(sapTextOf(tuned, {}, options), HasSubstr("Add joint mass 15; 2 in story 1 at 0 deg"));
    const Damper inerter{.c = 1e6, .braceStiffness = 5e7, .type = "inerter", .inertance = 1e6, .slipForce = 8e5};
    EXPECT_THAT(values(inerter, "D1-BRACE", {"TransK", "TransYield"}), ElementsAre(1e5, 800));
    EXPECT_THAT(sapTextOf(inerter, {}, options), HasSubstr("Add inertance 2000"));
    EXPECT_THAT(linkDesign({uniformBuilding(2)}, {"L", {inerter}}).warnings, Contains(HasSubstr("no inerter link")));
    EXPECT_THAT(values({.c = 1e6}, "D1-LB", {"TransK", "TransC"}), ElementsAre(2e6, 1600));
}

TEST(LinkExport, AScheduleGivesItsCatalogueDevicesAndExistingDampersNoBounds) {
    ScheduleSettings settings{.catalog = {{"A", 4e5, 0.5, 1e6, 0.1, 1}, {"B", 9e5, 0.5, 2e6, 0.1, 2}},
                              .braceAngle = sixtyDegrees};
    const double horizontal = std::pow(0.5, 1.5);
    const Damper existing{.story = 1, .c = 1e6};
    const Layout layout{"S",
                        {existing, {0, (2 * 4e5 + 4 * 9e5) * horizontal, 0.5}, {1, 2 * 4e5 * horizontal, 0.5}},
                        {{0, "A", 2}, {0, "B", 4}, {1, "A", 2}}};
    Project project{uniformBuilding(2),
                    {},
                    {{"Old", {existing}}, layout},
                    Goal{.baseLayout = "Old", .propertyFactors = {{0.9, 1.1}}}};
    project.schedule = std::make_shared<const ScheduleSettings>(settings);
    const LinkDesign design = linkDesign(project, layout);
    EXPECT_THAT(design.warnings, IsEmpty());
    const std::string text = sap2000Text(design, {});
    EXPECT_EQ(sapValue(text, "D1", "TransC"), 400);
    EXPECT_EQ(sapValue(text, "D2-UB", "TransC"), 990);
    EXPECT_THAT(text, HasSubstr("Notes=\"2 in story 1 at 60 deg; 2 in story 2 at 60 deg\""));
    EXPECT_EQ(sapValue(text, "D3", "TransC"), 4000);
    EXPECT_THAT(text, Not(HasSubstr("D3-LB")));

    settings.catalog[1].c *= 2;
    project.schedule = std::make_shared<const ScheduleSettings>(settings);
    const LinkDesign stale = linkDesign(project, layout);
    EXPECT_THAT(stale.warnings, Contains(HasSubstr("has changed")));
    EXPECT_NEAR(stale.properties[0].damping, 4.4e6, 1e-3);
}

TEST(LinkExport, EveryTypeOfACatalogueComesBackAsItsOwnDevice) {
    ScheduleSettings settings{.catalog = genericCatalogOfAllTypes(), .braceAngle = sixtyDegrees};
    Project project{uniformBuilding(2)};
    project.schedule = std::make_shared<const ScheduleSettings>(settings);
    for (const CatalogDevice& device : settings.catalog) {
        Damper total = scaledDevice(device.damper(), 2);
        if (device.isTunedToOrder())
            continue;
        if (total.mass == 0) { // At 60°, a force is halved and a stiffness is a quarter.
            total.c *= std::pow(0.5, 1 + total.exponent);
            total.stiffness /= 4;
            total.inertance /= 4;
            total.yieldForce /= 2;
            if (total.reliefForce)
                *total.reliefForce /= 2;
        }
        const LinkDesign design = linkDesign(project, {"S", {total}, {{0, device.model, 2}}});
        EXPECT_EQ(design.places.at(0).devices.model, device.model);
        expectClose({deviceSize(design.places.at(0).devices.device), design.properties.at(0).damping},
                    {deviceSize(device.damper()), device.c}, 1e-9);
    }
}

TEST(LinkExport, TheWorkbookListsPropertiesAndPlacesAndKeepsNamesAsText) {
    Building stack = uniformBuilding(2);
    Building plan = planFromStack(stack, {20, 10}, {{lawOf(stack.stories[0])}, {lawOf(stack.stories[1])}});
    plan.stories[1].name = "=2階";
    const LinkDesign design = linkDesign({plan}, {"L", {{.story = 1, .c = 3e6, .exponent = 0.5, .line = "2"}}}, {{3}});
    const std::string bytes = linkWorkbook(design, plan, {"kN", "cm"});
    EXPECT_THAT(readCellTable("w", bytes, {{"sheet", "Placement"}}).rows.at(1).cells,
                ElementsAre("2", "=2階", "2", "Y", "3", "D1", "0"));
    const CellTable properties = readCellTable("w", bytes, {{"sheet", "Link properties"}});
    EXPECT_EQ(properties.rows.at(0).cells.at(5), "Damping coefficient");
    EXPECT_NEAR(properties.requireNumber(1, 5), 100, 1e-9);
    EXPECT_EQ(properties.rows.at(1).cells.at(6), "kN*(s/cm)^0.5");
}

TEST(LinkExport, ImpossibleRequestsAreRefused) {
    const auto refusal = [](const Damper& damper, const LinkOptions& options) {
        return whyRefused([&] { std::ignore = sapTextOf(damper, {}, options); });
    };
    EXPECT_THAT(refusal({}, {}), HasSubstr("no dampers"));
    EXPECT_THAT(refusal({.c = 1}, {{0}}), HasSubstr("number of devices"));
    EXPECT_THAT(refusal({.c = 1}, {{1, std::numbers::pi / 2}}), HasSubstr("brace angle"));
    EXPECT_THAT(refusal({.c = 1}, {{}, PropertyFactors{1.2, 0.8}}), HasSubstr("lower-bound"));
    EXPECT_THAT(whyRefused([] { std::ignore = parseModelUnits("kN,yd", "--units"); }), HasSubstr("not one of m, cm"));
}

TEST(MotionExport, EachLevelsScaledMotionReadsBackInTheModelsUnits) {
    Project project{uniformBuilding(2),
                    {recordHazard("El Centro/NS", noiseMotion(1, 5)), {"Pulse", DoubleImpulseHazard{0.5}}}};
    std::get<RecordHazard>(project.hazards[0].source).pga = 2;
    project.goal = Goal{.levels = {{.name = "1", .hazards = {"El Centro/NS"}},
                                   {.name = "2", .hazards = {"El Centro/NS", "Pulse"}, .scale = 1.5}}};
    HazardCache cache;
    const MotionFiles motions = motionFiles(project, {}, cache);
    ASSERT_EQ(motions.files.size(), 2U);
    EXPECT_EQ(motions.files[1].name.toStdString(), "02-El-Centro-NS-x1.5.txt");
    EXPECT_THAT(motions.warnings, Contains(HasSubstr("double impulse")));
    for (const std::string& length : modelLengthNames()) {
        const RecordHazard read = loadRecord(fileOfText(motionFileText(motions.files[1], {"kN", length})));
        EXPECT_NEAR(pga(*read.motion), 3, 1e-6) << length;
        EXPECT_EQ(read.motion->dt, motions.files[1].motion->dt);
        EXPECT_EQ(read.motion->acceleration.size(), motions.files[1].motion->acceleration.size());
    }
}

} // namespace
} // namespace dashpot::test

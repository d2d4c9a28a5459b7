#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/stick_periods.h"
#include "core/io/stories/building_import.h"
#include "core/io/stories/building_replacement.h"
#include "core/io/text/missing_answer.h"
#include "core/io/zip.h"
#include "core/model/bending.h"
#include "core/model/constants.h"
#include "core/model/plan.h"
#include "tests/core/io/sample_files.h"
#include "tests/support/buildings.h"

#include <fmt/core.h>
#include <gmock/gmock.h>

#include <cmath>
#include <random>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::DoubleNear;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pointwise;

ImportedBuilding buildingOf(const std::vector<std::string>& texts, const BuildingChoices& choices = {}) {
    std::vector<ImportedFile> files;
    for (const std::string& text : texts)
        files.push_back(fileOfText(text));
    return importBuilding(findStoryTables(files), choices);
}

std::string importRefusal(const std::vector<std::string>& texts, const BuildingChoices& choices = {}) {
    return whyRefused([&] { buildingOf(texts, choices); });
}

/// Two stories of 500 and 400 t, 900 and 600 kN/mm, and 4 and 3 m.
void expectTwoStories(const std::string& text, const BuildingChoices& choices = {}) {
    SCOPED_TRACE(text);
    std::vector<double> flat;
    std::vector<Story> stories;
    ASSERT_EQ(whyRefused([&] { stories = buildingOf({text}, choices).building.stories; }), "accepted");
    for (const Story& story : stories)
        flat.insert(flat.end(), {story.mass / 1e3, story.stiffness / 1e6, story.height});
    EXPECT_THAT(flat, Pointwise(DoubleNear(0.02), std::vector<double>{500, 900, 4, 400, 600, 3}));
}

TEST(BuildingImport, TheRightOneOfCompetingColumnsIsTaken) {
    for (const std::string headings :
         {"Dead mass (t),Total mass (t)", "Cumulative mass (t),Mass (t)", "Mass (t) (dead),Mass (t) (dead + live)",
          "Σm (t),mi (t)", "Mass (t),Seismic mass (t)", "恒载质量(t),层质量(t)", "Mass Z (t),Mass X (t)",
          "Damper mass (t),Mass per floor (t)", "Total mass (t),Mass (t)", "Mass ratio,Mass (t)"})
        expectTwoStories("Story,h (m),K (kN/mm)," + headings + "\n2,3,600,390,400\n1,4,900,870,500\n");
    for (const std::string headings :
         {"Secant stiffness (kN/mm),Initial stiffness (kN/mm)", "K2 (kN/mm),K1 (kN/mm)", "Ky (kN/mm),Kx (kN/mm)",
          "Stiffness (Y) (kN/mm),Stiffness (X) (kN/mm)", "等価剛性(kN/mm),初期剛性(kN/mm)", "RJX1(kN/mm),RJX3(kN/mm)",
          "Damper stiffness (kN/mm),Stiffness without dampers (kN/mm)",
          "Vertical stiffness (kN/mm),Lateral stiffness (kN/mm)"})
        expectTwoStories("Story,h (m),m (t)," + headings + "\n2,3,400,100,600\n1,4,500,200,900\n");
    EXPECT_THAT(
        importRefusal({"Story,h (m),m (t),K old (kN/mm),Stiffness A (kN/mm),Stiffness B (kN/mm)\n1,4,500,1,2,3\n"}),
        HasSubstr("columns 5 (\"Stiffness A (kN/mm)\") and 6"));
    EXPECT_THAT(importRefusal({"Story,h (m),K (kN/mm),Dead load (kN),Live load (kN)\n1,4,900,4000,900\n"}),
                HasSubstr("what fraction of column 5"));
    EXPECT_THAT(importRefusal({"Story,h (m),K (kN/mm),Total weight (kN)\n2,3,600,4000\n1,4,900,9000\n"}),
                HasSubstr("included the stories above"));
}

TEST(BuildingImport, HeadingsMayStandOverSeveralRows) {
    for (const std::string headings :
         {"Office with dampers\nStory,Height,Mass,Stiffness\n-,m,t,kN/mm\n",
          "Story,Story,Floor,Lateral\nNo.,height,mass,stiffness\n,[m],[t],[kN/mm]\n",
          "Project,Office\nRev,2\nStory,Height (m),Mass (t),Stiffness (kN/mm)\n",
          "階,階高,質量,剛性\n,H,M,K\n単位,m,t,kN/mm\n", "Story,Height (m),Mass (10^3 kg),Stiffness (×10³ kN/m)\n",
          "Story,Height,Mass,Stiffness\n,m,t,kN/m\n,,,x1000\n", ",Height (m),Mass (t),Stiffness (kN/mm)\n",
          "階,階高m,質量t,剛性kN/mm\n"})
        expectTwoStories(headings + "2F,3,400,600\n1F,4,500,900\n");
    const std::string groups = "Story,h (m),m (t),X direction,,Y direction,\n,,,Qy,K,Qy,K\n,,,kN,kN/mm,kN,kN/mm\n";
    expectTwoStories(groups + "2,3,400,3000,600,1,1\n1,4,500,5000,900,1,1\n");
    expectTwoStories(groups + "2,3,400,1,1,3000,600\n1,4,500,1,1,5000,900\n", {.direction = Direction::Y});
    EXPECT_THAT(importRefusal({"Story,h (m),m (t),K x10^-3 (kN/m)\n2,3,400,600\n1,4,500,900\n"}),
                HasSubstr("not plausible"));
}

TEST(BuildingImport, OrderComesFromTheNamesAndTotalsAreNoStories) {
    const std::string headings = "Level,h (m),m (t),K (kN/mm)\n";
    for (const auto& [upper, lower] : {std::pair("Roof", "L2"),
                                       {"Second floor", "First floor"},
                                       {"二层", "一层"},
                                       {"1F", "B1F"},
                                       {"T2-L2", "T2-L1"},
                                       {"1st", "Ground"},
                                       {"PH1", "RF"}}) {
        expectTwoStories(fmt::format("{}{},3,400,600\n{},4,500,900\n", headings, upper, lower));
        expectTwoStories(fmt::format("{}{},4,500,900\n{},3,400,600\n", headings, lower, upper));
    }
    for (const std::string last : {"Mean,3.5,450,750", "Grand total,7,900,", "Total mass,,900,", "平均値,3.5,450,750",
                                   ",7,900,1500", "Gesamt,7,900,1500", "Max.,4,500,900", "Note: 2 stories"})
        expectTwoStories(headings + "2,3,400,600\n1,4,500,900\n" + last + '\n');
    expectTwoStories("No.,h (m),m (t),K (kN/mm)\n2,3,400,600\n1,4,500,900\n");
    expectTwoStories("序号,层号,层高(m),质量(t),刚度(kN/mm)\n1,2,3,400,600\n2,1,4,500,900\n");
    const ImportedBuilding sorted = buildingOf({headings + "Story1,4,500,900\nStory3,3,300,500\nStory2,3,400,600\n"});
    EXPECT_EQ(sorted.building.stories[2].name, "Story3");
    EXPECT_THAT(importRefusal({headings + "2,3,400,600\n2,3,400,600\n1,4,500,900\n"}), HasSubstr("listed twice"));
    EXPECT_THAT(importRefusal({headings + "3,3,400,600\n2F,,,\n1,4,500,900\n"}), HasSubstr("line 3"));
    EXPECT_THAT(importRefusal({"Story m(t) K(kN/mm) h(m) Qy(kN)\n1 500 900 4 6 100\n"}),
                HasSubstr("space inside a number"));
    EXPECT_THAT(importRefusal({"Story,m (t),K (kN/mm),h (m),Notes\n1,500,900,4,5,\n"}),
                HasSubstr("comma inside a number"));
}

TEST(BuildingImport, DirectionsComeInBlocksInRowsOrInFiles) {
    const std::string headings = "階,階高(m),質量(t),K1(kN/mm)\n";
    const std::string wanted = "2F,3,400,600\n1F,4,500,900\n";
    const std::string other = "2F,3,400,1\n1F,4,500,1\n";
    const BuildingChoices alongY{.direction = Direction::Y};
    expectTwoStories("X方向\n" + headings + wanted + "\nY方向\n" + headings + other);
    expectTwoStories("X方向\n" + headings + other + "\nY方向\n" + headings + wanted, alongY);
    expectTwoStories(headings + "【X方向】\n" + other + "【Y方向】\n" + wanted, alongY);
    expectTwoStories("X方向\n" + headings + other + "Y方向\n階,K1(kN/mm)\n2F,600\n1F,900\n", alongY);
    expectTwoStories("方向," + headings + "X,2F,3,400,1\n,1F,4,500,1\nY,2F,3,400,600\n,1F,4,500,900\n", alongY);
    expectTwoStories(headings + "2F,3,400,600\n" + headings + "1F,4,500,900\n");
    EXPECT_THAT(importRefusal({"X方向\n" + headings + wanted}, alongY), HasSubstr("no stiffness along Y"));
    EXPECT_THAT(importRefusal({"Story,m (t),h (m)\n3,1,3\n2,1,3\n1,1,3\n", "Story,K (kN/mm)\nStory2,1\nStory1,1\n"}),
                HasSubstr("its mass would be lost"));
}

TEST(BuildingImport, EveryFormOfATrilinearGivesTheSameBackbone) {
    // K1 = 1000 kN/mm to 2000 kN, K2 = 250 to 6000 kN at 18 mm, and K3 = 10.
    for (const auto& [headings, values] :
         {std::pair("K1(kN/mm),Q1(kN),Q2(kN),K2/K1,K3/K1", "1000,2000,6000,0.25,0.01"),
          {"K1(kN/mm),Q1(kN),Q2(kN),α1,α2", "1000,2000,6000,0.25,1/100"},
          {"K1(kN/mm),Q1(kN),Q2(kN),α2,α3", "1000,2000,6000,25%,1%"},
          {"初期剛性(kN/cm),ひび割れ耐力(kN),第2剛性(kN/cm),降伏耐力(kN),第3剛性(kN/cm)", "10000,2000,2500,6000,100"},
          {"δ1(cm),Q1(kN),δ2(cm),Q2(kN),δ3(cm),Q3(kN)", "0.2,2000,1.8,6000,3.8,6200"},
          {"K1(kN/mm),Qc(kN),Qy(kN),αy,K3/K1", "1000,2000,6000,0.333333333,0.01"},
          {"Stiffness (kN/mm),Cracking force (kN),Cracked stiffness (kN/mm),Yield force (kN),Post-yield stiffness "
           "(kN/mm)",
           "1000,2000,250,6000,10"}}) {
        SCOPED_TRACE(headings);
        const Story story = buildingOf({fmt::format("階,重量(kN),階高(cm),{},復元力特性\n1F,9000,400,{},武田モデル\n",
                                                    headings, values)})
                                .building.stories.at(0);
        expectClose({story.stiffness, story.degradation.crackForce.value_or(0),
                     story.degradation.crackedRatio.value_or(0), story.yieldForce.value_or(0), story.postYieldRatio},
                    {1e9, 2e6, 0.25, 6e6, 0.01}, 1e-7);
        EXPECT_EQ(story.degradation.hysteresis, "takeda");
    }
    const Story bilinear =
        buildingOf({"階,重量(kN),階高(cm),K1(kN/mm),Q1(kN),K2/K1\n1,9000,400,1000,2000,0.1\n"}).building.stories[0];
    EXPECT_EQ(lawOf(bilinear), (StoryLaw{1e9, 2e6, 0.1}));
}

TEST(BuildingImport, YjkMassesAreSummedAndJoinedToTheirStiffness) {
    const ImportedBuilding imported =
        buildingOf({"层号  塔号  恒载质量  活载质量  活载质量  附加质量  质量比\n2  1  350.0  40.0  80.0  10.0  0.8\n1 "
                    " 1  440.0  60.0  120.0  0.0  1.0\n",
                    "层号,塔号,层高(m),RJX3(kN/m),RJY3(kN/m)\n1,1,4,9e5,1\n2,1,3,6e5,1\n"});
    EXPECT_THAT(imported.building.stories, ElementsAre(Story{5e5, 9e8, 4}, Story{4e5, 6e8, 3}));
    EXPECT_THAT(importRefusal({"层号,塔号,层高(m),质量(t),刚度(kN/m)\n2,1,3,1,1\n2,2,3,1,1\n1,1,3,1,1\n"}),
                HasSubstr("several towers"));
}

const std::string etabsFloors =
    "TABLE:  Story Definitions\nTower,Name,Height\n,,mm\nT1,Upper,3000\nT1,Lobby,4000\n"
    "TABLE:  Mass Summary by Diaphragm\n"
    "Story,Diaphragm,Mass X,Mass Y,Mass Moment of Inertia,X Mass Center,Y Mass Center\n"
    ",,kg,kg,ton-m²,m,m\nUpper,D1,390000,390000,40000,5,0\nLobby,D1,480000,480000,50000,4,1\n"
    "TABLE:  Mass Summary by Story\nStory,UX,UY,UZ\n,kN-s²/mm,ton,kg\n"
    "Upper,0.4,400,0\nLobby,0.5,500,0\nBase,0.02,20,0\n";
const std::string etabsStiffness =
    "TABLE:  Story Stiffness\nStory,Load Case,Shear X,Drift X,Stiffness X,Shear Y,Drift Y,Stiffness Y\n"
    ",,kN,mm,kN/m,kN,mm,kN/m\n"
    "Upper,Quake 2,2,0.1,20000,700,1,700000\nLobby,Quake 2,3,0.1,30000,800,1,800000\n"
    "Upper,Quake 1,600,1,600000,1,0.1,10000\nLobby,Quake 1,900,1,900000,1,0.1,10000\n";

TEST(BuildingImport, EtabsLoadCasesAreToldApartByTheirShears) {
    expectTwoStories(etabsFloors + etabsStiffness);
    const std::string more =
        etabsFloors + etabsStiffness + "Upper,Spec,500,1,500000,9,1,9\nLobby,Spec,700,1,700000,9,1,9\n";
    EXPECT_THAT(importRefusal({more}), HasSubstr("Give \"case\" as one of: Quake 1, Spec"));
    expectTwoStories(more, {.loadCases = {"Quake 1"}});
}

TEST(BuildingImport, AMassOfTheOtherDirectionIsNotUsedInSilence) {
    const auto imported = [](const std::string& heading) {
        return buildingOf({"TABLE:  Story Definitions\nName,Height\n,mm\nUpper,3000\nLobby,4000\n"
                           "TABLE:  Mass Summary by Story\nStory," +
                           heading + "\n,ton\nUpper,400\nLobby,500\n" + etabsStiffness});
    };
    EXPECT_EQ(imported("UY").building.stories.at(0).mass, 5e5);
    EXPECT_THAT(imported("UY").warnings, Contains(HasSubstr("is for the other direction")));
    EXPECT_THAT(imported("UX").warnings, testing::Not(Contains(HasSubstr("other direction"))));
}

TEST(BuildingImport, AnEtabsPlanKeepsItsStiffnessesAndCentres) {
    const std::string text = etabsFloors + etabsStiffness +
                             "TABLE:  Centers Of Mass And Rigidity\n"
                             "Story,Diaphragm,Mass X,Mass Y,XCM,YCM,Cum Mass X,Cum Mass Y,XCCM,YCCM,XCR,YCR\n"
                             ",,kg,kg,m,m,kg,kg,m,m,m,m\nUpper,D1,1,1,5,0,1,1,9,9,,\nLobby,D1,1,1,4,1,2,2,9,9,2,-1\n";
    BuildingChoices choices{.plan = true, .planSize = PlanPoint{30, 20}};
    EXPECT_THAT(importRefusal({text}, choices), HasSubstr("outside the plan"));
    choices.planOrigin = {-10, -10};
    const ImportedBuilding imported = buildingOf({text}, choices);
    const Story& lobby = imported.building.stories.at(0);
    const StoryRigidity rigidity = storyRigidity(imported.building, 0);
    expectClose({lobby.mass, lobby.inertia, lobby.center.x, lobby.center.y, rigidity.stiffnessX, rigidity.stiffnessY,
                 rigidity.center.x, rigidity.center.y},
                {5e5, 5e7, 14, 11, 9e8, 8e8, 12, 9}, 1e-9);
    EXPECT_EQ(lobby.name, "Lobby");
    EXPECT_THAT(imported.warnings, Contains(HasSubstr("no centre of rigidity")));
}

/// In kN at a drift in mm: corners at 2 mm and 18 mm, and half as strong in story 2.
double sampleShear(int story, int drift) {
    return Trilinear{{2, 2000}, {18, 6000}, {38, 6200}}.forceAt(drift) / story;
}

TEST(BuildingImport, PushoverCurvesInEveryLayoutGiveBackTheirTrilinear) {
    const std::string floors = "Story,m (t),h (m)\n2,400,4\n1,500,4\n";
    std::string tall = "Story,Step,Drift (mm),Shear (kN)\n";
    std::string wide = "Step,1F,,2F,\n,δ (mm),Q (kN),δ (mm),Q (kN)\n";
    std::string forces = "TABLE:  Story Forces\nStory,Output Case,Step Type,Step "
                         "Number,Location,P,VX,VY,T,MX,MY\n,,,,,kN,kN,kN,kN-m,kN-m,kN-m\n"
                         "Story2,Dead,,,Bottom,9,0,0,0,0,0\nStory1,Dead,,,Bottom,9,0,0,0,0,0\n";
    std::string drifts = "TABLE:  Story Drifts\nStory,Output Case,Step Type,Step "
                         "Number,Direction,Drift,Drift/,Label,X,Y,Z\n,,,,,,,,m,m,m\n";
    std::string ss7 = "ApName,SS7\nname=構造階高\n層,階,階高,構造階高\n<unit>,,mm,mm\n<data>\nRFL,2F,3900,4000,<RE>"
                      "\n2FL,1F,3900,4000,<RE>\n1FL,,,,<RE>\n"
                      "name=地震用重量\n層(階),床面積,床自重(D.L),wi\n,,床自重(L.L),(wi/"
                      "A)\n<unit>,m2,kN,kN\n<data>\nRFL(2F),300,2000,3922.66\n,,300,(13.1),<RE>\n"
                      "2FL(1F),300,2000,4903.325\n,,300,(16.3),<RE>\nname=Q-δ,case=DSX+\n階,ステップ,層せん断力,"
                      "層間変位\n<unit>,,kN,mm\n<data>\n";
    for (int story = 2; story > 0; --story)
        for (int drift = 0; drift <= 38; ++drift) {
            const double shear = sampleShear(story, drift);
            tall += fmt::format("{},{},{},{}\n", story, drift, drift, shear);
            ss7 += fmt::format("{},{},{},{},<RE>\n", drift == 0 ? fmt::format("{}F", story) : "", drift, shear, drift);
            for (const char* location : {"Top", "Bottom"})
                forces += fmt::format("Story{},Push,Step By Step,{},{},9,{},0,0,0,0\n", story, drift, location, -shear);
            drifts += fmt::format(
                "Story{0},Push,Step By Step,{1},X,{2},1/9,7,0,0,4\nStory{0},Push,Step By Step,{1},Y,0.1,1/9,7,0,0,4\n",
                story, drift, drift / 4000.0);
            if (story == 1)
                wide += fmt::format("{0},{0},{1},{0},{2}\n", drift, shear, sampleShear(2, drift));
        }
    for (const std::vector<std::string>& files :
         {std::vector{floors, tall}, {wide, floors}, {floors, forces + drifts}, {ss7}}) {
        SCOPED_TRACE(files.back().substr(0, 40));
        ImportedBuilding imported;
        ASSERT_EQ(whyRefused([&] { imported = buildingOf(files); }), "accepted");
        ASSERT_EQ(imported.pushovers.size(), 2U);
        EXPECT_LT(imported.pushovers[0].error, 1e-5);
        const Story& story = imported.building.stories[1];
        expectClose({story.mass, story.height, story.stiffness, story.degradation.crackForce.value_or(0),
                     story.degradation.crackedRatio.value_or(0), story.yieldForce.value_or(0), story.postYieldRatio},
                    {4e5, 4, 5e8, 1e6, 0.25, 3e6, 0.01}, 1e-4);
    }
    EXPECT_NEAR(buildingOf({floors, tall}, {.endDriftRatio = 0.004}).building.stories[0].postYieldRatio, 0.25, 1e-9);
}

TEST(TrilinearFit, KeepsTheAreaAndTheTangentsAndNoOtherCornersDoBetter) {
    std::mt19937 random(7);
    for (int trial = 0; trial < 20; ++trial) {
        const double sharpness = std::uniform_real_distribution(1.0, 5.0)(random);
        const double hardening = std::uniform_real_distribution(0.0, 0.1)(random);
        std::vector<CurvePoint> curve;
        double area = 0;
        for (int i = 0; i <= 40; ++i) { // Menegotto and Pinto's curve.
            const double d = 0.2 * i;
            curve.push_back(
                {d, hardening * d + (1 - hardening) * d / std::pow(1 + std::pow(d, sharpness), 1 / sharpness)});
            area += (i == 40 ? 0.1 : 0.2) * curve.back().force;
        }
        const Trilinear fit = fitTrilinear(curve);
        const double k1 = curve[1].force / 0.2;
        const double k3 = (curve[40].force - curve[39].force) / 0.2;
        const auto areaOf = [](const Trilinear& t) {
            return (t.crack.drift * t.crack.force + (t.yield.drift - t.crack.drift) * (t.yield.force + t.crack.force) +
                    (t.end.drift - t.yield.drift) * (t.end.force + t.yield.force)) /
                   2;
        };
        const StoryLaw law = lawOfTrilinear(fit);
        expectClose({areaOf(fit), law.stiffness, law.postYieldRatio}, {area, k1, k3 / k1}, 1e-9);
        for (const double factor : {0.8, 0.98, 1.02, 1.2}) {
            Trilinear other = fit;
            other.crack = {factor * fit.crack.drift, factor * fit.crack.force};
            const double before = areaOf(other); // The area is linear in the second corner's place on its branch.
            other.yield = {fit.yield.drift + 1, fit.yield.force + k3};
            const double move = (area - before) / (areaOf(other) - before);
            other.yield = {fit.yield.drift + move, fit.yield.force + k3 * move};
            if (softens(other)) {
                EXPECT_GT(fitError(curve, other), fitError(curve, fit)) << trial << ' ' << factor;
            }
        }
    }
    EXPECT_THROW((void)fitTrilinear({{}, {1, 1}, {2, 3}}), InputError);
}

TEST(PeriodCheck, FindsTheFactorAndTheBendingShareOfAKnownTower) {
    Building tower = withBendingShare(uniformBuilding(12), 0.4);
    for (Story& story : tower.stories) {
        story.stiffness *= 0.7;
        story.bendingStiffness = 0.7 * story.bendingStiffness.value_or(0);
    }
    std::vector<double> periods = computeModes(tower).period;
    periods.resize(3);
    EXPECT_FALSE(checkPeriods(uniformBuilding(12), periods, false).agrees);
    const PeriodFit fit = checkPeriods(uniformBuilding(12), periods, true).fit.value_or(PeriodFit{});
    expectClose({fit.stiffnessFactor, fit.bendingShare.value_or(0)}, {0.7, 0.4}, 1e-4);
    EXPECT_EQ(checkPeriods(uniformBuilding(12), {periods[0]}, true).fit.value_or(fit).bendingShare, std::nullopt);
}

TEST(BuildingImport, ReplacingTheBuildingResetsWhatWasSizedForTheOldOne) {
    Project example{uniformBuilding(5), {jraHazard()}, {{"Trial", {{0, 1e6}, {4, 2e6}}}}};
    example.goal = Goal{.cMax = {{2e7}}, .lockedStories = {0}, .limit = {{0.01}}, .forceLimit = {{1e6}}};
    Project project = example;
    EXPECT_THAT(replaceBuilding(project, uniformBuilding(3, 2e5)), Contains(HasSubstr("upper bounds")));
    EXPECT_EQ(project.goal, Goal{.limit = {{0.01}}});
    project = example;
    replaceBuilding(project, uniformBuilding(3, 2e5), true);
    EXPECT_EQ(project.goal, example.goal);
    const Building plan = buildingOf({etabsFloors + etabsStiffness},
                                     {.plan = true, .planSize = PlanPoint{30, 20}, .planOrigin = PlanPoint{-10, -10}})
                              .building;
    EXPECT_THAT(replaceBuilding(project, plan), Contains(HasSubstr("layouts are removed")));
    EXPECT_EQ(project.building.stories, plan.stories);
    replaceBuilding(project, uniformBuilding(4));
    EXPECT_EQ(project.building.stories, uniformBuilding(4).stories);
}

} // namespace
} // namespace dashpot::test

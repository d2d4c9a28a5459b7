#include "core/io/project/project_file.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/figure_view.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>
#include <QLabel>
#include <QPointer>
#include <QRegularExpression>
#include <QTabWidget>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

struct GoalTest : test::WindowTest {
    static Project recordProject(Goal::Method method) {
        return {.building = test::uniformBuilding(6),
                .hazards = {test::recordHazard("Noise", test::noiseMotion(3))},
                .goal = Goal{.method = method, .limit = {{1.0 / 300}}}};
    }

    /// The ten-story building of Kobayashi et al. (2017).
    static Project paperProject() {
        Project paper{.building = test::uniformBuilding(10), .hazards = {test::jraHazard()}};
        paper.building.damping = {InherentDamping::Type::Story, 0.05};
        paper.hazards[0].synthesis = {.motions = 1, .duration = 20};
        paper.goal = Goal{.method = Goal::Method::Spectrum, .limit = {{0.02}}};
        return paper;
    }

    void choose(const QString& box, const QString& entry) { test::choose(test::find<QComboBox>(*window, box), entry); }
    void type(const QString& key, const QString& text) { test::typeInto(test::find<NumberField>(*window, key), text); }
    [[nodiscard]] bool damperFigureShows(const QString& name) {
        const std::vector<Series>& series = figure("damperFigure").figure().series;
        return std::any_of(series.begin(), series.end(), [&](const Series& one) { return one.name == name; });
    }
};

TEST_F(GoalTest, ThePapersGoalTypedIntoThePanelGivesThePapersLayout) {
    open(paperProject());
    choose("Limited quantity", "Displacement");
    test::click(*window, "% of the unretrofitted response");
    type("limit", "90");
    choose("Bound type", "Max. damping ratio");
    type("ratio_max", "10");
    settle();
    test::screenshot(*window, "design-paper");
    test::expectClose(session().design().optimum()->c, {774597, 744469, 0, 0, 0, 0, 0, 0, 0, 0}, 1e-3);
    EXPECT_THAT(verdict(), HasSubstr("1,519 kN·s/m in stories 1–2"));

    auto& tabs = *test::find<QTabWidget>(*window).tabBar();
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(1).center());
    test::screenshot(*window, "design-why");
    EXPECT_NEAR(figure("reasonFigure2").figure().series.at(0).points.at(0).x(), 0.0283, 5e-5);
}

TEST_F(GoalTest, DuringADragTheFiguresFollowTheTimeHistoryAndNeverTheEstimate) {
    open(recordProject(Goal::Method::Records));
    const double before = session().design().optimum()->totalC;
    const Series unretrofitted = figure("envelopeFigure").figure().series.at(0);
    Figure last = figure("damperFigure").figure();
    dragLimit(-20, [&] {
        EXPECT_TRUE(test::waitUntil([&] {
            EXPECT_FALSE(damperFigureShows("Estimate"));
            EXPECT_TRUE(figure("envelopeFigure").figure().series.at(0) == unretrofitted);
            return session().design().optimum() && damperFigureShows("Optimised") &&
                   figure("damperFigure").figure() != last;
        }));
        last = figure("damperFigure").figure();
    });
    waitForAnswer();
    EXPECT_EQ(session().document().history().count(), 1);
    EXPECT_TRUE(figure("damperFigure").figure() == last);
    EXPECT_THAT(verdict(), StartsWith("Criteria satisfied: "));
    const DesignResult& optimum = *session().design().optimum();
    EXPECT_GT(optimum.totalC, 1.2 * before);
    HazardCache fresh;
    EXPECT_TRUE(assess(project(), optimum.dampers, fresh).meetsGoal);
}

TEST_F(GoalTest, TheFirstSearchShowsItsBestLayoutSoFarWithoutAVerdict) {
    Session fresh(recordProject(Goal::Method::Records));
    std::size_t interim = 0;
    QObject context;
    QObject::connect(&fresh.design(), &LiveDesign::changed, &context, [&] {
        if (const DesignFindings& found = fresh.design().findings(); found.interim) {
            ++interim;
            EXPECT_EQ(found.best(), &*found.interim);
            EXPECT_EQ(fresh.design().optimum(), nullptr);
        }
    });
    ASSERT_TRUE(test::waitUntil([&] { return !fresh.design().busy(); }));
    EXPECT_GT(interim, 0);
    EXPECT_FALSE(fresh.design().findings().interim);
}

TEST_F(GoalTest, TheFiguresMoveWhileTheMouseIsStillDown) {
    open(recordProject(Goal::Method::Spectrum));
    Figure last = figure("damperFigure").figure();
    dragLimit(-25, [&] {
        EXPECT_TRUE(test::waitUntil([&] { return figure("damperFigure").figure() != last; }, 20'000));
        last = figure("damperFigure").figure();
    });
}

TEST_F(GoalTest, AnEditWithdrawsTheVerdictAtOnce) {
    open(recordProject(Goal::Method::Records));
    ASSERT_THAT(verdict(), StartsWith("Criteria satisfied: "));
    session().document().edit("Scale", [](Project& edited) { edited.hazards[0].scale = 2; });
    EXPECT_THAT(verdict(), StartsWith("Solving"));
    EXPECT_EQ(session().design().optimum(), nullptr);
}

TEST_F(GoalTest, AGoalOutOfReachNamesALimitThatCanThenBeMet) {
    open(paperProject());
    type("c_max", "500");
    type("limit", "1/200");
    waitForAnswer();
    test::screenshot(*window, "design-out-of-reach");
    EXPECT_THAT(verdict(), StartsWith("Criteria not satisfied (estimate)"));
    const auto offered = QRegularExpression("A limit of (1/[0-9.]+) could").match(QString::fromStdString(verdict()));
    ASSERT_TRUE(offered.hasMatch()) << verdict();
    type("limit", offered.captured(1));
    waitForAnswer();
    EXPECT_NE(session().design().optimum()->status, DesignResult::Status::Infeasible);
}

TEST_F(GoalTest, AnEstimateThatTimeHistoryContradictsIsNotShownAsMeetingTheGoal) {
    SKIP_WITHOUT_SHARED();
    open(loadProject(QString::fromStdString(test::sharedPath("cases/soft-story-kobe.json").string())).project);
    settle();
    test::screenshot(*window, "design-kobe");
    EXPECT_THAT(verdict(), StartsWith("The estimate fails in time history"));
    EXPECT_THAT(verdict(), HasSubstr("exceeds the limit by 53%"));
    EXPECT_THAT(test::find<QLabel>(*window, "Warnings").text().toStdString(), HasSubstr("omplex"));
}

TEST_F(GoalTest, ChangingTheMethodOrTheQuantityKeepsWhatTheLimitMeans) {
    open(recordProject(Goal::Method::Spectrum));
    choose("Limited quantity", "Drift ≤");
    test::expectClose(project().goal->limit.values, {4.0 / 300}, 1e-12);
    choose("Limited quantity", "Drift ratio");
    choose("Design method", "Double impulse");
    test::expectClose(project().goal->limit.values, {4.0 / 300}, 1e-12);
    choose("Design method", "Time history");
    EXPECT_EQ(project().goal->quantity, Goal::Quantity::DriftRatio);
    test::expectClose(project().goal->limit.values, {1.0 / 300}, 1e-12);
}

TEST_F(GoalTest, TheGoalsImpulseTakesItsHazardWithIt) {
    Project start = recordProject(Goal::Method::Spectrum);
    start.hazards.push_back({"Pulse", DoubleImpulseHazard{0.5}});
    open(start);
    choose("Design method", "Double impulse");
    type("velocity", "0.7");
    EXPECT_EQ(project().goal->velocity, 0.7);
    EXPECT_EQ(std::get<DoubleImpulseHazard>(project().hazards[1].source).velocity, 0.7);
}

TEST_F(GoalTest, WhatAMethodCannotUseIsToldAtTheField) {
    open(recordProject(Goal::Method::Spectrum));
    const auto errorAt = [&](const char* key) { return test::find<NumberField>(*window, key).error().toStdString(); };
    choose("Design method", "Transfer");
    type("mode", "7");
    waitForAnswer();
    EXPECT_THAT(errorAt("mode"), HasSubstr("7"));
    choose("Design method", "Double impulse");
    type("increment", "0");
    EXPECT_EQ(errorAt("increment"), "Increment must be greater than 0");
    type("limit", "");
    waitForAnswer();
    EXPECT_THAT(errorAt("limit"), HasSubstr("yield"));
}

TEST_F(GoalTest, AClickOnTheCostCurveTakesThatLimit) {
    open(recordProject(Goal::Method::Spectrum));
    settle();
    FigureView& curve = figure("tradeOffFigure");
    const QPointF point = curve.figure().series.at(0).points.at(3);
    QTest::mouseClick(&curve, Qt::LeftButton, {}, curve.toPixel(point).toPoint());
    waitForAnswer();
    EXPECT_NEAR(project().goal->limit.at(0), point.x(), 0.002 * point.x());
    EXPECT_NEAR(session().design().optimum()->totalC / 1e3, point.y(), 0.02 * point.y());
}

TEST_F(GoalTest, ClosingInMidSolveIsClean) {
    window = std::make_unique<MainWindow>(openingExample());
    test::showWindow(*window);
    ASSERT_TRUE(
        test::waitUntil([this] { return session().design().slowRunner().busy() || session().design().optimum(); }));
    EXPECT_TRUE(window->close());
    const QPointer<LiveDesign> design(&session().design());
    window.reset();
    QTest::qWait(20);
    EXPECT_TRUE(design.isNull());
}

} // namespace
} // namespace dashpot::ui

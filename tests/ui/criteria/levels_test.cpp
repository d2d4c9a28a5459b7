#include "core/analysis/history/history.h"
#include "core/model/plan.h"
#include "tests/support/random_structures.h"
#include "tests/ui/criteria/criteria_fixture.h"
#include "ui/solver/live_review.h"
#include "ui/widgets/check_list.h"

#include <QAbstractButton>
#include <QDialog>

namespace dashpot::ui {
namespace {

using test::find;
using testing::HasSubstr;
using testing::StartsWith;

struct Criteria : test::CriteriaWindow {
    [[nodiscard]] const Cell& matrix(std::size_t row, const QString& label) {
        return cell("passFailMatrix", row, label);
    }

    /// By a time history of its own, apart from the design problem.
    double peakDriftRatio(const std::vector<Damper>& dampers, std::size_t hazard, double scale) {
        const Load load = groundLoad(std::get<RecordHazard>(project().hazards.at(hazard).source).motion, scale);
        return maxDriftRatio(project().building, timeHistory(project().building, dampers, load).peaks.drift);
    }
};

TEST_F(Criteria, OneLimitOnAStackShowsASimplePanel) {
    open(twoRecords());
    settle();
    test::screenshot(*window, "criteria-simple");
    for (const char* key : {"lower", "confidence", "isolator_limit", "accidental_eccentricity", "per_bay", "scale",
                            "acceleration_limit", "relief_velocity"})
        EXPECT_FALSE(field(key).isVisible()) << key;
    EXPECT_FALSE(find<QTabBar>(*window, "Performance levels").isVisible());
    EXPECT_EQ(find<QComboBox>(*window, "Statistic").currentText(), "Maximum of 2 ground motions");
    EXPECT_THAT(verdict(), StartsWith("Criteria satisfied: "));
    EXPECT_THAT(said("Independent motions"), HasSubstr("of 2 records"));
}

TEST_F(Criteria, TwoLevelsShareARecordAndOneLayoutMeetsBothAtBothBounds) {
    open(twoRecords());
    test::pickFromButton(*window, "More criteria", "Add performance level");
    type("scale", "2");
    type("limit", "1/220");
    test::onNextDialog([](QWidget& dialog) {
        auto& list = find<CheckList>(dialog);
        const auto tick = [&](int row) {
            QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                              {9, list.visualItemRect(list.item(row)).center().y()});
        };
        tick(0);
        tick(1);
        test::typeInto(find<QLineEdit>(dialog), "R&D <b>");
        EXPECT_THAT(find<Notice>(dialog).text().toStdString(), HasSubstr("no earthquakes"));
        tick(1);
        test::screenshot(dialog, "criteria-level-dialog");
        test::click(dialog, "OK");
    });
    test::click(*window, "Name and earthquakes of the level");
    test::pickFromButton(*window, "More criteria", "Limit: Floor acceleration");
    type("acceleration_limit", "30");
    test::pickFromButton(*window, "More criteria", "Lower- and upper-bound");
    type("lower", "1.3");
    EXPECT_THAT(field("lower").error().toStdString(), HasSubstr("above the upper factor"));
    type("lower", "0.8");
    type("upper", "1.2");
    settle();
    test::screenshot(*window, "criteria-levels");

    const std::vector<Goal::Level> levels = project().goal->levels;
    ASSERT_EQ(levels.size(), 2);
    EXPECT_THAT(levels[0].hazards, testing::ElementsAre("North", "South"));
    EXPECT_EQ(levels[0].limit.at(0), 1.0 / 400);
    EXPECT_TRUE(levels[0].limits.empty());
    EXPECT_THAT(levels[1].hazards, testing::ElementsAre("South"));
    EXPECT_THAT(verdict(), StartsWith("Criteria satisfied: "));

    ASSERT_EQ(table("passFailMatrix").rows.size(), 3);
    EXPECT_TRUE(find<TableView>(*window, "passFailMatrix").isVisible());
    EXPECT_EQ(matrix(1, "Level").text, "R&D <b>");
    EXPECT_EQ(matrix(1, "Bound").text, "Lower");
    std::vector<Damper> weakened = optimum().dampers;
    for (Damper& damper : weakened)
        damper.c *= 0.8;
    const double demand = peakDriftRatio(weakened, 1, 2);
    EXPECT_NEAR(matrix(1, "Demand").number.value_or(0) / demand, 1, 0.01);
    EXPECT_NEAR(matrix(1, "D/C").number.value_or(0), demand * 220, 0.01);

    EXPECT_EQ(figure("envelopeFigure").figure().lines.at(0).label, "Limit 1/220");
    clickTab("Level 1");
    settle();
    EXPECT_EQ(figure("envelopeFigure").figure().lines.at(0).label, "Limit 1/400");
    dragLimit(10);
    EXPECT_GT(project().goal->levels[0].limit.at(0), 1.0 / 400);
    EXPECT_EQ(project().goal->levels[1], levels[1]);

    clickTab("R&&D");
    test::click(*window, "Remove performance level");
    EXPECT_TRUE(project().goal->levels.empty());
    EXPECT_EQ(project().goal->statistic, Goal::Statistic::Max);
}

TEST_F(Criteria, AMeanThatNobodyChoseOverUnequalMotionsIsNotGreen) {
    Project released = twoRecords();
    for (unsigned seed = 5; seed < 10; ++seed)
        released.hazards.push_back(
            test::recordHazard(fmt::format("Weak {}", seed), test::noiseMotion(seed, 6, 0.01, 0.5)));
    open(released);
    test::screenshot(*window, "criteria-unequal-mean");
    EXPECT_EQ(notice("Verdict").tone(), Tone::Warning);
    EXPECT_THAT(said("Serious warnings"), HasSubstr("intensity"));
    EXPECT_EQ(find<QComboBox>(*window, "Statistic").currentText(), "Mean of 7 ground motions");
    const double byMean = optimum().totalC;

    pick("Statistic", "Maximum");
    EXPECT_GT(optimum().totalC, byMean);
    EXPECT_EQ(notice("Verdict").tone(), Tone::Good);
    EXPECT_FALSE(notice("Serious warnings").isVisible());
}

TEST_F(Criteria, WarningsAreRankedAndLeaveTheVerdictOnceAcknowledged) {
    Project start = twoRecords();
    std::get<RecordHazard>(start.hazards[0].source).file.warnings = {"a blank line was skipped"};
    start.goal->otherLimits["isolator"] = {{0.3}};
    open(start);
    test::click(*window, "Show all warnings");
    auto& list = find<CheckList>(*window, "All warnings");
    ASSERT_TRUE(list.isVisible());
    ASSERT_GE(list.count(), 2);
    test::screenshot(*window, "criteria-warnings");
    EXPECT_THAT(list.item(0)->text().toStdString(), StartsWith("Caution: The isolator limit"));
    EXPECT_THAT(list.item(list.count() - 1)->text().toStdString(), StartsWith("Note: "));
    EXPECT_THAT(said("Warnings"), testing::AllOf(HasSubstr("isolator"), Not(HasSubstr("blank line"))));

    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, {12, list.visualItemRect(list.item(0)).center().y()});
    settle();
    EXPECT_EQ(list.item(0)->checkState(), Qt::Checked);
    EXPECT_THAT(said("Warnings"), Not(HasSubstr("isolator")));
    EXPECT_FALSE(session().document().modified());
}

TEST_F(Criteria, FreshSuitesFollowTheVerdictButNeverADragAndConfidenceShowsItsCost) {
    open(oneSpectrum());
    const LiveReview& review = *window->findChild<LiveReview*>();
    dragLimit(-6, [&] {
        waitForAnswer();
        EXPECT_FALSE(review.busy());
    });
    settle();
    const UnseenCheck plain = freshSuiteCheck(project(), optimum().dampers, *session().cache());
    EXPECT_EQ(said("Independent motions"), plain.text);
    session().document().edit("Scale", [](Project& edited) { edited.hazards[0].scale *= 1.01; });
    EXPECT_FALSE(notice("Independent motions").isVisible());

    test::pickFromButton(*window, "More criteria", "Confidence");
    type("confidence", "0.9");
    EXPECT_THAT(field("confidence").error().toStdString(), HasSubstr("50 to 99"));
    type("confidence", "90");
    settle();
    test::screenshot(*window, "criteria-confidence");
    EXPECT_THAT(verdict(), testing::AllOf(StartsWith("Criteria satisfied"), HasSubstr("90% of independent suites")));
    EXPECT_GT(review.unseen().value_or(UnseenCheck()).passed, plain.passed);
}

TEST_F(Criteria, AMisspeltLimitKeepsTheVerdictFromGreenUntilItIsDiscarded) {
    Project misspelt = twoRecords();
    misspelt.goal.value().unknownLimits = {{"ductilty_limit", "2", "ductility_limit"}};
    open(misspelt);
    settle();
    test::screenshot(*window, "criteria-misspelt-limit");
    EXPECT_THAT(verdict(), StartsWith("Not all criteria were checked"));
    EXPECT_THAT(said("Serious warnings"), HasSubstr("\"ductility_limit\""));
    test::click(*window, "Discard the unknown criteria");
    settle();
    EXPECT_THAT(verdict(), StartsWith("Criteria satisfied"));
    EXPECT_FALSE(notice("Serious warnings").isVisible());
}

TEST_F(Criteria, APresetFillsInTheLevelsAndMarksItsUnconfirmedRules) {
    open(oneSpectrum());
    pick("Code preset", "Eurocode");
    settle();
    test::screenshot(*window, "criteria-preset");
    EXPECT_TRUE(field("lower").isVisible());
    EXPECT_TRUE(notice("Changes made by the preset").isVisible());
    const std::vector<RuleCheck> rules = checkRules(project(), *session().cache());
    ASSERT_EQ(table("codeChecklist").rows.size(), rules.size());
    ASSERT_FALSE(rules.empty());
    for (std::size_t row = 0; row < rules.size(); ++row) {
        EXPECT_EQ(cell("codeChecklist", row, "Source").text == "Unconfirmed", !rules[row].confirmed);
        EXPECT_EQ(cell("codeChecklist", row, "Result").text == "OK", rules[row].passes);
    }
    EXPECT_THAT(said("Caution on the checklist"), HasSubstr("printed standard"));
    pressKey(Qt::Key_Z);
    EXPECT_TRUE(project().goal == oneSpectrum().goal);
}

TEST_F(Criteria, AnIsolatedBuildingAsksForItsIsolatorLimit) {
    Project isolated = twoRecords();
    isolated.building.stories[0].isolator = true;
    isolated.building.stories[0].stiffness = 3e6;
    open(isolated);
    type("isolator_limit", "60");
    settle();
    test::screenshot(*window, "criteria-isolated");
    EXPECT_EQ(matrix(1, "Criterion").text, "Isolator displacement (mm)");
    EXPECT_NEAR(matrix(1, "Demand").number.value_or(0), 1000 * optimum().assessment.response.drift[0], 1e-6);
    EXPECT_EQ(series("envelopeFigure", "Optimised").points.size(), 3);
}

TEST_F(Criteria, TheDriftOfATowerIsSplitIntoItsParts) {
    Project tower = twoRecords();
    for (Story& story : tower.building.stories)
        story.bendingStiffness = 4e10;
    tower.goal->limit = {{1.0 / 250}};
    open(tower);
    settle();
    test::screenshot(*window, "criteria-tower");
    for (std::size_t story = 0; story < 4; ++story) {
        const double bending = series("envelopeFigure", "Bending component").points.at(story).x();
        EXPECT_GT(bending, 0);
        EXPECT_NEAR(series("envelopeFigure", "Shear component").points.at(story).x() + bending,
                    optimum().assessment.response.drift[story] / 4, 1e-12);
    }
}

TEST_F(Criteria, APlanShowsItsLinesAndItsFurtherCases) {
    Project plan = twoRecords();
    plan.building = withShiftedMass(test::symmetricPlan(plan.building), {1, 1});
    plan.hazards.pop_back();
    open(plan);
    const double alongXOnly = optimum().totalC;
    test::click(*window, "Both orientations of each pair");
    type("accidental_eccentricity", "5");
    settle();
    test::screenshot(*window, "criteria-plan");
    EXPECT_EQ(project().goal->accidentalEccentricity, 0.05);
    EXPECT_GT(optimum().totalC, 1.5 * alongXOnly);
    const std::string line = matrix(0, "Line").text.toStdString();
    const auto story = static_cast<std::size_t>(matrix(0, "Story").number.value_or(0)) - 1;
    EXPECT_NEAR(series("envelopeFigure", QString::fromStdString(line)).points.at(story).x(),
                matrix(0, "Demand").number.value_or(0), 1e-12);
    double drawn = 0;
    for (const Series& bars : figure("damperFigure").figure().series)
        for (const QPointF& bar : bars.points)
            drawn += bar.x();
    EXPECT_NEAR(drawn * 1000 / optimum().totalC, 1, 1e-9);

    clickTab("Compare");
    settle();
    test::screenshot(*window, "compare-plan");
    EXPECT_EQ(cell("comparisonTable", 0, "Criteria").text, "Fail");
    EXPECT_EQ(cell("comparisonTable", 3, "Criteria").text, "Pass");
}

} // namespace
} // namespace dashpot::ui

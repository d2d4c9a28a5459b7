// What Design, Verify and Compare must all tell of a layout.
#include "core/design/unseen_motions.h"
#include "core/model/story_edits.h"
#include "tests/ui/criteria/criteria_fixture.h"
#include "ui/widgets/check_list.h"

#include <QHeaderView>

namespace dashpot::ui {
namespace {

using test::find;
using testing::HasSubstr;

struct LayoutReview : test::CriteriaWindow {
    /// No column is out of view, and no line of a cell is elided.
    void expectWhollyLegible(const QString& name) {
        const auto& view = find<TableView>(*window, name);
        ASSERT_TRUE(view.isVisible());
        EXPECT_LE(view.horizontalHeader()->length(), view.viewport()->width()) << name.toStdString();
        for (int row = 0; row < view.model()->rowCount(); ++row)
            for (int column = 0; column < view.model()->columnCount(); ++column) {
                const QModelIndex index = view.model()->index(row, column);
                const QSize needed = view.sizeHintForIndex(index);
                EXPECT_LE(needed.width(), view.columnWidth(column)) << index.data().toString().toStdString();
                EXPECT_LE(needed.height(), view.rowHeight(row)) << index.data().toString().toStdString();
            }
    }
};

TEST_F(LayoutReview, ALayoutThatMissesTheConfidenceFailsInCompareAndVerify) {
    Project start = oneSpectrum();
    start.goal->statistic = Goal::Statistic::Max;
    HazardCache cache;
    start.layouts = {{"Plain optimum", optimize(start, cache).dampers},
                     {"Generous", dampersFrom({6e7, 6e7, 6e7, 6e7})}};
    start.goal->confidence = 0.95;
    const UnseenCheck expected = freshSuiteCheck(start, start.layouts[0].dampers, cache);
    ASSERT_TRUE(expected.missesConfidence);
    open(start);
    clickTab("Compare");
    settle();
    test::screenshot(*window, "compare-confidence");
    EXPECT_EQ(cell("comparisonTable", 0, "Criteria").text, "Low confidence");
    EXPECT_EQ(cell("comparisonTable", 0, "Suites passed").text, QString("%1 of 20").arg(expected.passed));
    EXPECT_EQ(cell("comparisonTable", 1, "Criteria").text, "Pass");
    EXPECT_EQ(notice("compareWarnings").tone(), Tone::Bad);

    clickTab("Verify");
    for (const auto& [layout, tone] : {std::pair{"Generous", Tone::Good}, {"Plain optimum", Tone::Bad}}) {
        pick("Layout to verify", layout);
        settle();
        EXPECT_EQ(notice("verifyConclusion").tone(), tone) << said("verifyConclusion");
    }
    test::screenshot(*window, "verify-confidence");
    EXPECT_THAT(said("verifyConclusion"), HasSubstr(expected.text));
}

TEST_F(LayoutReview, LongNamesAreWrappedAndNeverCutOff) {
    Project start = oneSpectrum();
    start.hazards[0].name = "Notification waves, very rare (Level 2)";
    start.goal->statistic = Goal::Statistic::Max;
    start.goal->propertyFactors = {0.9, 1.1};
    start.goal->otherLimits["acceleration"] = {{20}};
    start.layouts = {{"Scheme A: viscous dampers in every story", dampersFrom({2e7, 2e7, 1e7, 1e7})},
                     {"Scheme B", {{0, 2e7, 1, 1e9, 1e6, 0.05}}, {{0, "D100", 4, 250}}}};
    open(start);
    settle();
    test::screenshot(*window, "wrapped-design");
    expectWhollyLegible("passFailMatrix");
    clickTab("Verify");
    settle();
    test::screenshot(*window, "wrapped-verify");
    expectWhollyLegible("motionTable");
    expectWhollyLegible("verifyMatrix");
    clickTab("Compare");
    settle();
    pick("Baseline", "Scheme A");
    settle();
    test::screenshot(*window, "wrapped-compare");
    expectWhollyLegible("comparisonTable");
}

TEST_F(LayoutReview, VerifyKeepsFileNotesOutOfTheWayAndItsWarningsCanBeAcknowledged) {
    Project start = twoRecords();
    std::get<RecordHazard>(start.hazards[0].source).file.warnings = {"The last line was blank."};
    start.hazards.push_back({"Pulse", DoubleImpulseHazard{0.3}});
    start.goal->hazards = {"North", "South"};
    open(start);
    clickTab("Verify");
    test::click(*window, "All");
    settle();
    EXPECT_THAT(said("verifyWarnings"), testing::AllOf(HasSubstr("• "), testing::Not(HasSubstr("last line"))));
    test::onNextDialog([](QWidget& dialog) {
        auto& list = find<CheckList>(dialog);
        EXPECT_THAT(list.item(list.count() - 1)->text().toStdString(), testing::MatchesRegex("Note: .*last line.*"));
        for (int row = 0; row < list.count(); ++row) {
            list.setCurrentRow(row);
            QTest::keyClick(&list, Qt::Key_Space);
        }
        test::click(dialog, "Close");
    });
    test::click(*window, "Show all warnings");
    EXPECT_FALSE(notice("verifyWarnings").isVisible());
}

} // namespace
} // namespace dashpot::ui

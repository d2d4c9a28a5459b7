#include "core/model/building_generator.h"
#include "core/model/plan.h"
#include "tests/ui/editors/story_table_fixture.h"
#include "ui/editors/law/story_law_panel.h"
#include "ui/figures/backbone_figure.h"
#include "ui/widgets/notice.h"

#include <QComboBox>
#include <gmock/gmock.h>

#include <random>

namespace dashpot::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using Corner = ui::BackboneCorner::Kind;

class StoryLawTable : public StoryTableTest {
protected:
    void SetUp() override {
        table.setColumns(ui::StoryTable::Columns::Laws);
        table.setNotice(&notice);
        showWindow(table, {1000, 300});
    }
    [[nodiscard]] std::string said() const { return notice.text().toStdString(); }

    QWidget noticeOwner;
    ui::Notice notice{&noticeOwner};
};

TEST_F(StoryLawTable, ALawCanBeTypedInAnyOrder) {
    std::vector<std::pair<StoryField, QString>> cells{{StoryField::YieldForce, "3000"},
                                                      {StoryField::PostYieldRatio, "0.01"},
                                                      {StoryField::CrackForce, "1000"},
                                                      {StoryField::CrackedRatio, "0.25"}};
    do {
        for (const auto& [field, text] : cells)
            enter(2, field, text);
        EXPECT_FALSE(table.hasDraft()) << said();
        EXPECT_EQ(lawOf(stories()[1]), (StoryLaw{1.5e8, 3e6, 0.01, 0, {}, {"kinematic", 1e6, 0.25}}));
        history.setIndex(0);
    } while (std::next_permutation(cells.begin(), cells.end()));
}

TEST_F(StoryLawTable, AColumnOfQcWaitsForK2AndQy) {
    clickCell(3, StoryField::CrackForce);
    for (const char* text : {"800", "900", "1000"})
        type(text);
    EXPECT_EQ(history.count(), 0);
    EXPECT_THAT(said(), HasSubstr("Story 3: Qc needs Qy."));
    clickCell(3, StoryField::YieldForce);
    paste("2400\n2700\n3000\n");
    EXPECT_THAT(said(), HasSubstr("Qc needs K2."));
    EXPECT_EQ(cell(2, StoryField::CrackForce).data(), "900");
    clickCell(3, StoryField::CrackedRatio);
    clickCell(1, StoryField::CrackedRatio, Qt::ShiftModifier);
    type("22%");
    EXPECT_EQ(said(), "");
    EXPECT_EQ(stories()[1].degradation, (Degradation{"kinematic", 9e5, 0.22}));
}

TEST_F(StoryLawTable, APasteWithAnImpossibleLawIsKeptUntilThatIsMended) {
    table.setSlopesAsStiffness(true);
    clickCell(3, StoryField::Stiffness);
    paste("1000\t800\t250\t2400\t10\ttakeda\n2000\t9000\t500\t2700\t20\tTakeda\n4000\t1000\t1000\t3000\t40\ttakeda\n");
    EXPECT_EQ(history.count(), 0);
    EXPECT_THAT(said(), HasSubstr("Story 2: The cracking force (Qc, 9,000 kN) is above the yield force (2,700 kN)"));
    screenshot(table, "story-laws-refused");
    enter(2, StoryField::CrackForce, "900");
    EXPECT_EQ(history.count(), 1);
    EXPECT_EQ(lawOf(stories()[0]), (StoryLaw{4e9, 3e6, 0.01, 0, {}, {"takeda", 1e6, 0.25}}));
    EXPECT_EQ(lawOf(stories()[2]), (StoryLaw{1e9, 2.4e6, 0.01, 0, {}, {"takeda", 8e5, 0.25}}));

    enter(1, StoryField::Stiffness, "5000"); // K2 and K3 stay as they are shown.
    EXPECT_DOUBLE_EQ(stories()[0].degradation.crackedRatio.value_or(0), 0.2);
    enter(1, StoryField::PostYieldStiffness, "1500");
    EXPECT_THAT(reason(1, StoryField::PostYieldStiffness), HasSubstr("slopes must not increase"));
    enter(1, StoryField::PostYieldStiffness, "0");
    enter(1, StoryField::PeakDrift, "1/50");
    enter(1, StoryField::ResidualForce, "3500");
    enter(1, StoryField::SofteningRatio, "0.05");
    EXPECT_THAT(reason(1, StoryField::ResidualForce), HasSubstr("above the peak force"));
    enter(1, StoryField::ResidualForce, "600");
    EXPECT_EQ(stories()[0].degradation, (Degradation{"takeda", 1e6, 0.2, {}, 0.08, 0.05, 6e5}));
}

TEST_F(StoryLawTable, RowsWithNamesAddStoriesOrSayWhichIsImpossible) {
    clickCell(3, StoryField::Name);
    const QString rows = "RF\t3\t100\t900\t10\t0.3\t30\n3F\t3\t100\t900\t%1\t0.3\t30\n2F\t3\t100\t900\t10\t0."
                         "3\t30\n1F\t5\t100\t900\t10\t0.3\t30\n";
    paste(rows.arg(40));
    EXPECT_THAT(said(), HasSubstr("Story 3: The cracking force"));
    EXPECT_EQ(stories().size(), 3U);
    paste(rows.arg(10));
    ASSERT_EQ(stories().size(), 4U);
    EXPECT_EQ(stories()[3].name + stories()[0].name, "RF1F");
    EXPECT_EQ(said(), "");
}

TEST_F(StoryLawTable, TheRuleIsChosenFromAListForAllSelectedStories) {
    enter(1, StoryField::UnloadingExponent, "0.5");
    clickCell(3, StoryField::Rule);
    clickCell(1, StoryField::Rule, Qt::ShiftModifier);
    QTest::keyClick(&table, Qt::Key_Return);
    ASSERT_TRUE(waitUntil([] { return QApplication::activePopupWidget() != nullptr; }, 5000));
    QAbstractItemView* list = find<QComboBox>(table).view();
    QTest::keyClicks(list, "Ta");
    QTest::keyClick(list, Qt::Key_Return);
    EXPECT_EQ(stories()[2].degradation.hysteresis, "takeda");
    EXPECT_EQ(stories()[0].degradation.unloadingExponent, 0.5);
    EXPECT_EQ(cell(2, StoryField::UnloadingExponent).data(), "0.4");
}

TEST_F(StoryLawTable, InAPlanItEditsOneLineAndNeverTheStorysOwnLaw) {
    const Building stack = session.project().building;
    session.document().reset(
        {planFromStack(stack, {30, 20}, std::vector<PlanStoryEntry>(3, {lawOf(stack.stories[0])}))});
    table.setLine("2");
    enter(1, StoryField::YieldForce, "500");
    clickCell(2, StoryField::Stiffness);
    QTest::keyClick(&table, Qt::Key_Delete);
    EXPECT_EQ(stories()[0].lines.at("2").yieldForce, 5e5);
    EXPECT_FALSE(stories()[0].lines.at("1").yieldForce);
    EXPECT_FALSE(stories()[1].lines.contains("2"));
    EXPECT_EQ(lawOf(stories()[0]), StoryLaw());
    table.setCompact(true);
    enter(2, StoryField::Damping, "700");
    EXPECT_THAT(session.project().layouts.at(0).dampers, ElementsAre(Damper{.story = 1, .c = 7e5, .line = "2"}));
}

TEST_F(StoryLawTable, ALimitGoesToTheChosenLevel) {
    Project project = session.project();
    const std::vector hazards{project.hazards[0].name};
    project.goal = Goal{.method = Goal::Method::Spectrum};
    project.goal->levels = {{.name = "L1", .hazards = hazards, .limit = {{0.005}}},
                            {.name = "L2", .hazards = hazards, .limit = {{0.01}}}};
    session.document().reset(project);
    table.setColumns(ui::StoryTable::Columns::DevicesAndLimits);
    table.setScope({.level = 1});
    enter(3, StoryField::Limit, "1/50");
    EXPECT_THAT(session.project().goal->levels[0].limit.values, ElementsAre(0.005));
    EXPECT_THAT(session.project().goal->levels[1].limit.values, ElementsAre(0.01, 0.01, 0.02));
}

Project concreteProject() {
    return {generateBuilding(
        {.stories = 9, .period = 0.65, .yieldDriftRatio = 1.0 / 150, .postYieldRatio = 0.01, .concrete = true})};
}

TEST(StoryLawPanel, ADraggedCornerFollowsTheMouseAndLeavesTheOthers) {
    ui::Session session(concreteProject());
    session.setSelectedStories({2});
    ui::StoryLawPanel panel(session);
    showWindow(panel, {680, 230});
    ui::FigureView& view = panel.backboneView();
    const auto backbone = [&] { return backboneOf(lawOf(session.project().building.stories[2])); };
    const auto yieldPixel = [&] { return view.toPixel({backbone().yieldDrift * 1e3, backbone().yieldForce / 1e3}); };
    const Backbone before = backbone();
    const QPoint to = yieldPixel().toPoint() + QPoint(30, -12);
    QPointF reached;
    drag(view, yieldPixel().toPoint(), to, 8, [&] { reached = yieldPixel(); });
    EXPECT_LT(QLineF(reached, to).length(), 1.5);
    EXPECT_NEAR(backbone().crackDrift / before.crackDrift, 1, 1e-12);
    EXPECT_NEAR(backbone().postYieldSlope / before.postYieldSlope, 1, 1e-12);
    EXPECT_EQ(session.document().history().count(), 1);
    screenshot(panel, "backbone");

    const double dragged = backbone().yieldForce;
    QTest::keyClick(&view, Qt::Key_Up);
    EXPECT_NEAR(backbone().yieldForce / dragged, 1.02, 0.006);
    QTest::keyClick(&view, Qt::Key_Space);
    QTest::keyClick(&view, Qt::Key_Up);
    EXPECT_GT(backbone().postYieldSlope, 1.1 * before.postYieldSlope);
    EXPECT_EQ(session.project().building.stories[1], concreteProject().building.stories[1]);
}

TEST(BackboneCorners, AnyMoveOfAnyCornerLeavesAValidLaw) {
    std::mt19937 random(3);
    std::uniform_real_distribution<double> share(0, 1.3);
    const std::vector<StoryLaw> starts{{1e9},
                                       {1e9, 3e6, 0.05},
                                       {1e9, 3e6, 0.01, 0, {}, {"takeda", 1e6, 0.25}},
                                       {1e9, 3e6, 0.01, 0, {}, {"takeda", 1e6, 0.25, {}, 0.04, 0.05, 6e5}},
                                       {1e9, 3e6, 0, 0, {}, {"peak_oriented", {}, {}, {}, 0.01, 0.1}}};
    for (int trial = 0; trial < 500; ++trial) {
        StoryLaw law = starts[trial % starts.size()];
        for (int move = 0; move < 4; ++move) {
            const double last = ui::shownDriftRange(law, 4);
            const std::vector<ui::BackboneCorner> corners = ui::backboneCorners(law, last);
            const ui::BackboneCorner corner = corners[random() % corners.size()];
            const LawPoint to{corner.kind == Corner::End ? last : share(random) * last,
                              random() % 8 == 0 ? 0 : share(random) * 4e6};
            law = ui::withCornerMoved(law, corner.kind, to);
            ASSERT_NO_THROW(validate(law, "story 1")) << trial;
        }
    }
}

TEST(BackboneFigure, MarksEachPeakOnItsOwnBackbone) {
    const Building building{{{1e5, 1e8, 4, 1e6, 0.1}, {1e5, 5e7, 4}}};
    const ui::Figure figure = ui::storyBackbonesFigure(building, {{"After", {0.03, 0.004}}}, ui::Units());
    EXPECT_THAT(figure.series.back().points, ElementsAre(QPointF(30, 1200), QPointF(4, 200)));
}

TEST(StoryTableDialog, AsksBeforeItDropsWhatIsNotApplied) {
    ui::Session session(concreteProject());
    onNextDialog([](QWidget& dialog) {
        auto& table = find<ui::StoryTable>(dialog);
        table.setCurrentIndex(table.model()->index(4, static_cast<int>(StoryField::CrackForce)));
        table.model()->setData(table.currentIndex(), "99000");
        QApplication::processEvents();
        screenshot(dialog, "story-dialog");
        onNextDialog([](QWidget& question) { click(question, "Cancel"); });
        click(dialog, "Close");
        EXPECT_TRUE(dialog.isVisible());
        QTest::keyClick(&table, Qt::Key_Escape);
        click(dialog, "Close");
    });
    ui::showStoryTableDialog(session, nullptr);
    EXPECT_EQ(session.document().history().count(), 0);
}

} // namespace
} // namespace dashpot::test

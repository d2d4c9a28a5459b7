#include "core/design/pulse/design_velocity.h"
#include "core/io/project/project_file.h"
#include "tests/support/paths.h"
#include "tests/support/pulse_buildings.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/figure_view.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>
#include <QListWidget>
#include <QTabBar>
#include <QTabWidget>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class PulseWindow : public WindowTest {
protected:
    static Project example() {
        return loadProject(QString::fromStdString(sourcePath("resources/examples/near-fault.json").string())).project;
    }
    void openOn(Project source, const std::string& page) {
        source.display.page = page;
        source.display.units = Display::Units::SI;
        open(std::move(source));
        settle();
    }
    ui::NumberField& field(const QString& name) { return find<ui::NumberField>(*window, name); }
    void enter(const QString& name, const QString& text) {
        typeInto(field(name), text);
        settle();
    }
    void press(const QString& button) {
        click(*window, button);
        settle();
    }
    std::string notice(const QString& name) { return find<ui::Notice>(*window, name).text().toStdString(); }
    std::vector<double> markedStories() {
        std::vector<double> stories;
        for (const ui::MarkedPoint& mark : figure("pushoverFigure").figure().marks)
            stories.push_back(mark.at.y());
        return stories;
    }
    void showReasons() {
        for (QTabWidget* tabs : window->findChildren<QTabWidget*>())
            if (tabs->tabText(1) == "Efficiency")
                QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {}, tabs->tabBar()->tabRect(1).center());
        settle();
    }
};

TEST_F(PulseWindow, TheStudyShowsTheTimingTheWeakStoriesThePlacementAndTheTransfer) {
    openOn(example(), "pulse");
    screenshot(*window, "pulse-study");
    EXPECT_THAT(notice("pulseSummary"), HasSubstr("at 0.644 s, the first zero crossing of the base shear"));
    EXPECT_THAT(notice("pulseSummary"),
                HasSubstr("At 1.8 s it would input less energy, but increase the maximum drift by 26%"));
    EXPECT_THAT(markedStories(), ElementsAre(1, 5, 9));
    const ui::Figure& increments = figure("incrementFigure").figure();
    EXPECT_EQ(increments.series.at(0).points.size(), 65U);
    EXPECT_EQ(increments.series.at(1).points.size(), 35U);
    EXPECT_EQ(figure("placementDriftFigure").figure().series.size(), 12U);
    EXPECT_EQ(figure("transferFigure").figure().series.size(), 5U);

    choose(find<QComboBox>(*window, "Dampers"), "Mode 1");
    settle();
    EXPECT_THAT(markedStories(), ElementsAre(8, 10));
    choose(find<QComboBox>(*window, "Dampers"), "Optimised layout");
    settle();
    screenshot(*window, "pulse-study-placed");
    EXPECT_THAT(notice("pulseSummary"), HasSubstr("no distinct weak story"));
}

TEST_F(PulseWindow, TheExampleOpensOnThePushoverOfItsFourLayouts) {
    open(sixStoryProject());
    pickMenu("File/Examples/Twelve stories");
    settle();
    screenshot(*window, "pulse-example");
    std::set<QString> drawn;
    for (const ui::FigureView* view : window->findChildren<ui::FigureView*>())
        if (view->isVisible() && view->figure().x.unit + view->figure().y.unit == "m/s")
            for (const ui::Series& series : view->figure().series)
                drawn.insert(series.name);
    EXPECT_THAT(drawn, testing::IsSupersetOf({"Mode 1", "Mode 2", "Mode 3", "Double impulse"}));
}

TEST_F(PulseWindow, FindingVSetsTheGoalAndTheHazardInOneUndoStep) {
    openOn(example(), "pulse");
    press("Find V");
    EXPECT_NEAR(designVelocity(project()).value_or(0), 0.793, 0.002);
    EXPECT_EQ(std::get<DoubleImpulseHazard>(project().hazards[0].source).velocity, designVelocity(project()));
    EXPECT_THAT(notice("pulseOutcome"), HasSubstr("Story 5 of the unretrofitted frame reaches a ductility of 4"));
    pressKey(Qt::Key_Z);
    EXPECT_EQ(field("Impulse velocity").value(), 0.84);
    EXPECT_EQ(notice("pulseOutcome"), "");

    enter("Ductility", "0");
    EXPECT_FALSE(field("Ductility").error().isEmpty());
    press("Find V");
    EXPECT_EQ(designVelocity(project()), 0.84);
}

TEST_F(PulseWindow, ScalingTheGoalsImpulseScalesTheGoal) {
    openOn(example(), "design");
    auto& list = find<QListWidget>(*window, "Earthquakes of the project");
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(list.item(0)).center());
    typeInto(find<ui::NumberField>(*window, "Scale factor"), "1.5");
    EXPECT_NEAR(designVelocity(project()).value_or(0), 1.26, 1e-12);
    pressKey(Qt::Key_Z);
    EXPECT_EQ(designVelocity(project()), 0.84);
}

TEST_F(PulseWindow, TheStudyOfAnElasticBuildingSaysWhatItLacks) {
    openOn(sixStoryProject(), "pulse");
    press("Find V");
    screenshot(*window, "pulse-study-elastic");
    EXPECT_THAT(field("Ductility").error().toStdString(), HasSubstr("no story has a yield strength"));
    press("Place dampers for this V");
    EXPECT_THAT(figure("incrementFigure").message().toStdString(), HasSubstr("no yield strength"));
}

TEST_F(PulseWindow, TheDoubleImpulseGoalIsLiveAndMarksItsFields) {
    openOn(twelveStoryProject(), "design");
    showReasons();
    screenshot(*window, "pulse-design");
    EXPECT_THAT(verdict(), HasSubstr("Criteria satisfied"));
    EXPECT_EQ(figure("reasonFigure1").figure().lines.at(0).value, 65);
    enter("steps", "30");
    screenshot(*window, "pulse-design-short");
    EXPECT_THAT(verdict(), HasSubstr("The total damping is used up before the targets are met"));
    enter("increment", "0");
    EXPECT_THAT(field("increment").error().toStdString(), HasSubstr("must be greater than 0"));

    session().document().edit("Elastic", [](Project& edited) { edited.building.stories[2].yieldForce.reset(); });
    settle();
    screenshot(*window, "pulse-design-no-yield");
    EXPECT_THAT(field("Target drift").error().toStdString(), HasSubstr("story 3: it has no yield strength"));
    enter("Target drift", "0.1");
    EXPECT_EQ(field("Target drift").error(), QString());
    EXPECT_THAT(verdict(), HasSubstr("Criteria satisfied"));
}

TEST_F(PulseWindow, TheTransferGoalIsLiveAndMarksAModeThatDoesNotExist) {
    openOn(sixStoryProject(), "design");
    showReasons();
    screenshot(*window, "transfer-design");
    EXPECT_THAT(verdict(), HasSubstr("in stories 1–2"));
    EXPECT_EQ(figure("reasonFigure1").figure().series.size(), 3U);
    enter("mode", "7");
    screenshot(*window, "transfer-design-no-mode");
    EXPECT_THAT(field("mode").error().toStdString(), HasSubstr("there is no mode 7"));
    enter("mode", "2");
    EXPECT_EQ(field("mode").error(), QString());
    EXPECT_THAT(verdict(), HasSubstr("mode 2"));
    session().document().edit("Bound", [](Project& edited) { edited.goal->cMax = {{9e5}}; });
    settle();
    EXPECT_THAT(verdict(),
                HasSubstr("only 60.0% of the specified total damping. That is 5,400,000 N·s/m in stories 1–6."));
}

} // namespace
} // namespace dashpot::test

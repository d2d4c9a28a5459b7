#include "core/model/building_generator.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/figure_view.h"

#include <QTabBar>
#include <QTabWidget>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using AppearanceTest = test::WindowTest;

TEST_F(AppearanceTest, OpensOnTheSolvedExampleWithEveryFigureDrawn) {
    open(openingExample());
    settle();
    test::screenshot(*window, "design");
    EXPECT_THAT(verdict(), testing::StartsWith("Criteria satisfied: Add "));
    auto& tabs = *test::find<QTabWidget>(*window).tabBar();
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(0).center());
    for (const char* name : {"modeFigure", "envelopeFigure", "damperFigure", "spectrumFigure", "tradeOffFigure"}) {
        EXPECT_EQ(figure(name).message(), "") << name;
        EXPECT_FALSE(figure(name).isStale()) << name;
        EXPECT_FALSE(figure(name).figure().series.empty()) << name;
    }
}

TEST_F(AppearanceTest, FitsALaptopScreenWithThreeToSixtyStories) {
    for (const std::size_t stories : {3, 20, 60}) {
        Project tower = openingExample();
        tower.building = generateBuilding({.stories = stories, .period = 0.25 + 0.07 * static_cast<double>(stories)});
        tower.goal = Goal{.method = Goal::Method::Spectrum, .limitFraction = 0.7};
        tower.goal->ratioMax = {{0.03 * static_cast<double>(stories) + 0.15}};
        tower.hazards[0].synthesis = {.motions = 2, .duration = 20};
        open(tower);
        settle();
        EXPECT_EQ(window->size(), QSize(1366, 728));
        EXPECT_GT(figure("envelopeFigure").plotArea().height(), 250);
        test::screenshot(*window, QString("design-%1-small").arg(stories));
        window->resize(1920, 1040);
        test::screenshot(*window, QString("design-%1-large").arg(stories));
    }
}

} // namespace
} // namespace dashpot::ui

#include "core/io/project/project_file.h"
#include "core/model/bending.h"
#include "tests/support/paths.h"
#include "tests/ui/editors/editor_fixture.h"
#include "tests/ui_support/window_test.h"
#include "ui/editors/law/story_law_panel.h"

#include <QComboBox>
#include <QTabBar>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

class BuildingExamples : public WindowTest {
protected:
    [[nodiscard]] static Project example(const std::string& name) {
        return loadProject(QString::fromStdString(sourcePath("resources/examples/" + name + ".json").string())).project;
    }
    [[nodiscard]] const DesignResult& optimum() {
        const DesignResult* found = session().design().optimum();
        return found != nullptr ? *found : throw std::runtime_error("no optimum: " + verdict());
    }
};

TEST_F(BuildingExamples, TheConcreteOfficeIsSolvedAndShowsItsLaws) {
    open(example("concrete-office"));
    EXPECT_GT(optimum().totalC, 0);
    EXPECT_NE(optimum().status, DesignResult::Status::Infeasible);
    EXPECT_EQ(find<QComboBox>(*window, "Inherent damping").currentText(), "Tangent stiffness");
    for (QTabBar* tabs : window->findChildren<QTabBar*>())
        for (int tab = 0; tab < tabs->count(); ++tab)
            if (tabs->tabText(tab) == "Backbone")
                QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tab).center());
    session().setSelectedStories({3});
    EXPECT_EQ(figure("backboneFigure").figure().title, "Backbone of story 4");
    EXPECT_EQ(figure("cyclicLoopFigure").figure().title, "Cyclic loop: Takeda");
    screenshot(*window, "example-concrete-office");
}

TEST_F(BuildingExamples, TheTowerIsSolvedAndGetsTheCautionWithoutItsBending) {
    open(example("tower"));
    EXPECT_GT(optimum().totalC, 0);
    EXPECT_NE(optimum().status, DesignResult::Status::Infeasible);
    EXPECT_NEAR(fixedBaseFirstMode(project().building).bendingShare, 0.3, 0.005);
    EXPECT_THAT(optimum().assessment.warnings, testing::Not(Contains(HasSubstr("shear only"))));
    screenshot(*window, "example-tower");
    onNextDialog([](QWidget& dialog) {
        choose(find<QComboBox>(dialog, "Define bending by"), "None");
        click(dialog, "OK");
    });
    pickMenu("Edit/Overall bending…");
    waitForAnswer();
    EXPECT_THAT(optimum().assessment.warnings, Contains(HasSubstr("shear only")));
    screenshot(*window, "example-tower-in-shear");
}

TEST_F(BuildingExamples, ANewBuildingStartsFromABuildingCodeAndCanBeIsolated) {
    for (const auto& [units, code] :
         {std::pair(Display::Units::KipFoot, "asce7"), {Display::Units::TonneForceCentimetre, "bsl"}}) {
        open({.building = uniformBuilding(1), .display = {units}});
        onNextDialog([](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Structure"), "Reinforced");
            fillIn(dialog, "Stories", "3");
            click(dialog, "OK");
        });
        pickMenu("File/New building…");
        waitForAnswer();
        EXPECT_EQ(std::get<CodeHazard>(project().hazards.at(0).source).code, code);
        EXPECT_EQ(project().building.stories.at(2).degradation.hysteresis, "takeda");
        EXPECT_NE(optimum().status, DesignResult::Status::Infeasible);
    }
    pickMenu("Edit/Add an isolation story at the base");
    waitForAnswer();
    EXPECT_TRUE(project().building.stories.at(0).isolator);
    screenshot(*window, "new-isolated-building");
}

} // namespace
} // namespace dashpot::test

#include "core/io/project/project_file.h"
#include "core/model/goal_edits.h"
#include "core/model/plan.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"
#include "tests/ui_support/window_test.h"
#include "ui/editors/plan/plan_canvas.h"
#include "ui/editors/stack/stack_canvas.h"
#include "ui/figures/export/figure_export.h"
#include "ui/figures/plan/axonometric_view.h"
#include "ui/figures/table_view.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/number_field.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QSlider>
#include <QTabBar>
#include <gmock/gmock.h>

namespace dashpot::ui {
namespace {

using testing::HasSubstr;

struct PlanWindow : test::WindowTest {
    /// The example under one short pair of motions, which is solved at once.
    static Project eccentric() {
        Project example =
            loadProject(QString::fromStdString(test::sourcePath("resources/examples/eccentric.json").string())).project;
        example.hazards.at(0).synthesis = {.motions = 1, .duration = 15};
        example.goal = {.cMax = {{2e7}}, .limit = {{1.0 / 150}}};
        return example;
    }

    AxonometricView& view() { return test::find<AxonometricView>(*window); }

    void clickBay(std::size_t story, std::size_t line) {
        const QPolygonF panel = view().projection().panel(story, line);
        QTest::mouseClick(&view(), Qt::LeftButton, {}, ((panel[0] + panel[2]) / 2).toPoint());
    }

    void showTab(const QString& text) {
        for (QTabBar* bar : window->findChildren<QTabBar*>())
            for (int i = 0; i < bar->count(); ++i)
                if (bar->isVisible() && bar->isTabVisible(i) && bar->tabText(i) == text)
                    return QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(i).center());
        FAIL() << "no tab " << text.toStdString();
    }

    static void accept(QWidget& dialog) {
        QTest::mouseClick(test::find<QDialogButtonBox>(dialog).button(QDialogButtonBox::Ok), Qt::LeftButton);
    }
};

TEST_F(PlanWindow, AStackShowsNothingOfPlansUntilItIsConverted) {
    open({.building = test::uniformBuilding(4), .hazards = {test::jraHazard()}, .layouts = {{"Old", {{0, 2e6}}}}});
    EXPECT_FALSE(view().isVisible());
    EXPECT_FALSE(test::find<QComboBox>(*window, "Frame line").isVisible());
    test::onNextDialog([](QWidget& dialog) {
        // Without Enter, which would press OK after the first.
        for (const auto& [name, text] : {std::pair{"Stiffness K1 in Y, All stories", "80"},
                                         std::pair{"Eccentricity along Y, All stories", "-2"}}) {
            auto& field = test::find<NumberField>(dialog, name);
            QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
            QTest::keyClicks(&field, text);
        }
        test::screenshot(dialog, "plan-conversion");
        accept(dialog);
    });
    pickMenu("Edit/Convert to a plan model");
    ASSERT_TRUE(project().building.isPlan());
    const StoryRigidity rigidity = storyRigidity(project().building, 2);
    test::expectClose({rigidity.stiffnessX, rigidity.stiffnessY, rigidity.center.x, rigidity.center.y},
                      {1.5e8, 1.2e8, 15, 7}, 1e-9);
    EXPECT_EQ(project().layouts[0].dampers, (std::vector<Damper>{{.c = 1e6, .line = "A"}, {.c = 1e6, .line = "B"}}));
    EXPECT_TRUE(view().isVisible());
    pressKey(Qt::Key_Z);
    EXPECT_FALSE(view().isVisible());
}

TEST_F(PlanWindow, AClickLocksABayAndTheOptimumLeavesIt) {
    open(eccentric());
    showTab("Plan");
    settle();
    test::screenshot(*window, "plan");
    const auto holdsADevice = [this](const Bay& bay) {
        return std::ranges::any_of(session().design().optimum()->dampers, [&](const Damper& damper) {
            return damper.story == bay.story && damper.line == bay.line;
        });
    };
    // Half a turn brings the flexible lines, B and 1, to the front.
    for (int i = 0; i < 18; ++i)
        QTest::keyClick(&view(), Qt::Key_Left);
    ASSERT_TRUE(holdsADevice({1, "B"}));
    clickBay(1, 1);
    EXPECT_THAT(project().goal->lockedBays, testing::ElementsAre(Bay{1, "B"}));
    waitForAnswer();
    EXPECT_FALSE(holdsADevice({1, "B"}));
    test::screenshot(*window, "plan-locked");
    QTest::keyClick(&view(), Qt::Key_Space);
    EXPECT_THAT(project().goal->lockedBays, testing::IsEmpty());
}

TEST_F(PlanWindow, AClickAddsADeviceAndADragOnlyTurnsTheView) {
    open(eccentric());
    const Project before = project();
    test::drag(view(), view().rect().center(), view().rect().center() + QPoint(12, 0));
    EXPECT_LT(view().viewpoint().azimuth, Viewpoint().azimuth);
    EXPECT_TRUE(project() == before);
    test::choose(test::find<QComboBox>(*window, "Action of a click on a bay"), "Click adds");
    clickBay(5, 0);
    ASSERT_NE(session().currentLayout(), nullptr);
    EXPECT_TRUE(std::ranges::any_of(session().currentLayout()->dampers,
                                    [](const Damper& damper) { return damper.story == 5 && damper.line == "A"; }));
    test::choose(test::find<QComboBox>(*window, "View"), "Elevation");
    test::choose(test::find<QComboBox>(*window, "Frame line"), "B");
    EXPECT_EQ(test::find<StackCanvas>(*window).drawing().building.stories[0].stiffness, 270e6);
    settle();
    test::screenshot(*window, "plan-elevation");
}

TEST_F(PlanWindow, DraggingALineIsOneUndoStepAndChangesTheRatios) {
    open(eccentric());
    showTab("Plan");
    settle();
    auto& canvas = test::find<PlanCanvas>(*window);
    const auto eccentricityX = [this] {
        return test::find<TableView>(*window, "regularityTable").table().at(5, 1).number;
    };
    const std::optional<double> before = eccentricityX();
    test::drag(canvas, canvas.projection().toPixel({8, 0}).toPoint(), canvas.projection().toPixel({8, 4.5}).toPoint());
    EXPECT_NEAR(project().building.lines[0].position, 4.5, 0.25);
    settle();
    EXPECT_LT(eccentricityX(), 0.02); // The centre of rigidity has come to the centre of mass.
    pressKey(Qt::Key_Z);
    settle();
    EXPECT_EQ(eccentricityX(), before);
}

TEST_F(PlanWindow, LinesAreRenamedWithTheirDevicesAndAMechanismIsRefused) {
    Project start = eccentric();
    start.layouts = {{"Trial", {{.c = 1e6, .line = "B"}}}};
    open(start);
    test::onNextDialog([](QWidget& dialog) {
        test::click(dialog, "Add a line along Y");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        test::click(dialog, "Remove line A");
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        test::click(dialog, "Remove line B");
        const QList<QLabel*> labels = dialog.findChildren<QLabel*>();
        EXPECT_TRUE(
            std::ranges::any_of(labels, [](const QLabel* label) { return label->text().contains("mechanism"); }));
        auto& name = test::find<QLineEdit>(dialog, "Name of line B");
        name.selectAll();
        QTest::keyClicks(&name, "North");
        test::screenshot(dialog, "plan-lines");
        accept(dialog);
    });
    pickMenu("Edit/Frame lines and floors");
    EXPECT_THAT(project().building.lines,
                testing::ElementsAre(FrameLine{"North", Direction::X, 18}, FrameLine{"1", Direction::Y, 0},
                                     FrameLine{"2", Direction::Y, 30}, FrameLine{"3", Direction::Y, 15}));
    EXPECT_EQ(project().layouts[0].dampers[0].line, "North");
}

TEST_F(PlanWindow, ModesTwistTheFloorsAndTheViewPrintsAsVectors) {
    open(eccentric());
    settle();
    test::choose(test::find<QComboBox>(*window, "Animated mode"), "Mode 1");
    const auto twists = [this] {
        return !view().drawing().pose.empty() && std::abs(view().drawing().pose.back().twist) > 1e-3;
    };
    EXPECT_TRUE(test::waitUntil(twists));
    const PlanDrawing drawing = view().drawing();
    const QByteArray svg = figureSvg({"Plan",
                                      [&](QPainter& painter, QSizeF size) {
                                          Axonometric(drawing, {}, {{}, size}, 14).paint(painter);
                                      }},
                                     {});
    EXPECT_THAT(svg.toStdString(), testing::AllOf(HasSubstr("<polyline"), testing::Not(HasSubstr("<image"))));

    test::choose(test::find<QComboBox>(*window, "Animated mode"), "Off");
    showTab("Verify");
    settle();
    showTab("Histories");
    settle();
    const auto& verify = test::find<QWidget>(*window, "verify");
    const auto& moving = test::find<AxonometricView>(verify);
    ASSERT_TRUE(moving.isVisible());
    ASSERT_FALSE(moving.drawing().pose.empty());
    const double twistAtPeak = moving.drawing().pose.back().twist;
    QTest::keyClick(&test::find<QSlider>(verify), Qt::Key_PageUp);
    EXPECT_NE(moving.drawing().pose.back().twist, twistAtPeak);
    test::screenshot(*window, "plan-verify");
}

} // namespace
} // namespace dashpot::ui

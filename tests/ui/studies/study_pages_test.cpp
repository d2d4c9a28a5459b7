#include "core/analysis/linear/modes.h"
#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/model/control_settings.h"
#include "core/model/damping_study_settings.h"
#include "core/model/plan.h"
#include "tests/support/buildings.h"
#include "tests/support/known_vibrations.h"
#include "tests/ui_support/window_test.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/report/report_analysis.h"

#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <fmt/core.h>
#include <gmock/gmock.h>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

class StudyPages : public WindowTest {
protected:
    void openOn(Project start, const std::string& page) {
        start.display.page = page;
        open(std::move(start));
        settle();
    }
    static Project example(const QString& name) { return loadProject(":/examples/" + name + ".json").project; }
    void showTab(const QString& title) {
        auto& tabs = find<QTabBar>(*window, "studyViews");
        for (int i = 0; i < tabs.count(); ++i)
            if (tabs.tabText(i) == title)
                QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(i).center());
        settle();
    }
    void enter(const QString& field, const QString& text) {
        typeInto(find<QLineEdit>(*window, field), text);
        settle();
    }
    std::string label(const QString& name) { return find<QLabel>(*window, name).text().toStdString(); }
    std::string summary() { return label("studySummary"); }
    ui::TableView& table() { return find<ui::TableView>(*window, "studyTable"); }
    double number(std::size_t row, std::size_t column) { return table().table().at(row, column).number.value(); }
    /// The roof is on top.
    double ofStory(std::size_t story, std::size_t column) {
        return number(table().table().rows.size() - 1 - story, column);
    }

    /// Chooses the file for a slot, and answers its one question with the choice that starts so.
    void import(const QString& slot, const QString& path, const QString& answer) {
        answerFileDialog(path);
        click(*window, slot);
        onNextDialog([answer](QWidget& dialog) {
            choose(find<QComboBox>(dialog), answer);
            click(dialog, "OK");
        });
        settle();
    }
};

TEST_F(StudyPages, ThoseThatNeedAStackRunOnTheChosenDirectionOfAPlan) {
    Building stack = uniformBuilding(3);
    for (Story& story : stack.stories)
        story.yieldForce = 1e6;
    const Building plan = planFromStack(stack, {20, 12}, std::vector(3, PlanStoryEntry{{4e8, 1.5e6}}));
    openOn({.building = plan, .hazards = {recordHazard("Noise", noiseMotion(1, 4))}}, "control");
    const auto says = [&](const QString& page, const QString& text) {
        const QList<QLabel*> labels = find<QWidget>(*window, page).findChildren<QLabel*>();
        return std::any_of(labels.begin(), labels.end(),
                           [&](QLabel* one) { return one->isVisible() && one->text().contains(text); });
    };
    for (const QString page : {"control", "pulse"}) {
        emit session().pageRequested(page);
        settle();
        EXPECT_TRUE(says(page, "the x direction of the plan")) << page.toStdString();
        QTest::keyClick(&find<QComboBox>(find<QWidget>(*window, page), "studyDirection"), Qt::Key_Down);
        settle();
        EXPECT_TRUE(says(page, "the y direction of the plan")) << page.toStdString();
        screenshot(*window, "plan-" + page);
    }
}

TEST_F(StudyPages, ControlFollowsADraggedProfileAndUndoesItInOneStep) {
    openOn(example("five-story-shape-control"), "control");
    EXPECT_THAT(summary(), HasSubstr("of the building's weight"));
    EXPECT_NEAR(ofStory(0, 2), ofStory(4, 2), 1e-6);
    EXPECT_GT(ofStory(0, 1), 1.1 * ofStory(4, 1));
    screenshot(*window, "control-peaks");

    ui::FigureView& shape = figure("shapeFigure");
    drag(shape, shape.toPixel({1, 5}).toPoint(), shape.toPixel({0.5, 5}).toPoint());
    EXPECT_TRUE(table().isStale());
    settle();
    EXPECT_FALSE(table().isStale());
    EXPECT_NEAR(ofStory(4, 2) / ofStory(0, 2), 0.5, 0.02);
    EXPECT_EQ(session().document().history().count(), 1);
    session().document().history().undo();
    EXPECT_EQ(project().control->shape, ControlSettings::Shape::EqualDuctility);

    enter("Stories", "1-3");
    EXPECT_NEAR(ofStory(0, 2), ofStory(2, 2), 1e-6);
    EXPECT_NEAR(ofStory(4, 5), 0, 1e-3);
    enter("Stories", "2-9");
    EXPECT_THAT(label("entryReason"), HasSubstr("from 1 to 5"));
    enter("Stories", "1-5");

    showTab("Time histories");
    QTest::keyClick(&find<QSpinBox>(*window, "Story shown"), Qt::Key_Up);
    EXPECT_EQ(figure("studyFigure3").figure().title, "Hysteresis of story 2");
    screenshot(*window, "control-histories");
    showTab("Slip ratio");
    EXPECT_GT(number(4, 2), number(0, 2));
    screenshot(*window, "control-slip");
    showTab("Versus dampers");
    EXPECT_THAT(summary(), HasSubstr("than the best damper layout (Optimum)"));
    screenshot(*window, "control-passive");
}

TEST_F(StudyPages, ControlTakesATypedMatrixAndSaysWhatIsWrong) {
    openOn({uniformBuilding(3), {recordHazard("Noise", noiseMotion(1, 4))}}, "control");
    EXPECT_THAT(summary(), HasSubstr("story 1: it has no yield strength"));
    EXPECT_FALSE(table().isVisible());
    choose(find<QComboBox>(*window, "Shape"), "User-defined matrix");
    auto& matrix = find<QPlainTextEdit>(*window);
    QTest::keyClicks(&matrix, "2 -1 0");
    QTest::keyClick(&matrix, Qt::Key_Return);
    QTest::keyClicks(&matrix, "4 -2 0");
    click(*window, "Apply");
    EXPECT_THAT(label("entryReason"), HasSubstr("row 2: it is linearly dependent"));
    QTest::keyClick(&matrix, Qt::Key_Backspace);
    QTest::keyClicks(&matrix, "1 = 0 0.002");
    click(*window, "Apply");
    settle();
    EXPECT_EQ(project().control->constraints.at(1), (ShapeConstraint{{4, -2, 1}, {0, 0.002}}));
    EXPECT_NEAR(ofStory(0, 2), ofStory(1, 2), 1e-6);
    screenshot(*window, "control-matrix");
}

TEST_F(StudyPages, TheThirtyStoryExampleShowsEveryView) {
    openOn(example("thirty-story-damping-study"), "damping");
    EXPECT_EQ(table().table().rows.size(), 18U);
    EXPECT_FALSE(find<QPushButton>(*window, "Calibrate the model").isEnabled());
    screenshot(*window, "damping-methods");
    showTab("Over time");
    EXPECT_THAT(summary(), HasSubstr("The damping of mode 1 is highest"));
    screenshot(*window, "damping-windows");
    showTab("Signals and spectra");
    EXPECT_THAT(figure("studyFigure5").figure().title.toStdString(), HasSubstr("Stabilisation"));
    screenshot(*window, "damping-spectra");
    showTab("Methods");
    click(*window, "Linear elastic analysis");
    settle();
    EXPECT_THAT(summary(), HasSubstr("2.66% damping"));
    showTab("Wind");
    enter("Comfort limit", "0.05");
    EXPECT_THAT(summary(), testing::AllOf(HasSubstr("underestimates"), HasSubstr("exceeds the comfort limit")));
    screenshot(*window, "damping-wind");
}

TEST_F(StudyPages, AMeasurementIsCarriedIntoTheModelAndUndone) {
    const Measurement measured = simulateMeasurement({5, 1.5, 0.035}, {Shaking::Earthquake, 60, 0.02});
    std::string text = "time (s),ground (gal),roof (gal)\n";
    for (std::size_t i = 0; i < measured.output.size(); ++i)
        text +=
            fmt::format("{:.2f},{:.6e},{:.6e}\n", 0.02 * static_cast<double>(i), measured.input[i], measured.output[i]);
    dashpot::writeFile(folder.filePath("site.csv"), text);
    openOn({uniformBuilding(5)}, "damping");
    import("Measured output", folder.filePath("site.csv"), "2");
    EXPECT_THAT(summary(), HasSubstr("by Stochastic subspace"));
    import("Measured input", folder.filePath("site.csv"), "1");
    EXPECT_THAT(summary(), HasSubstr("Box-Jenkins"));

    QTest::mouseClick(table().viewport(), Qt::LeftButton, {},
                      table().visualRect(table().model()->index(11, 0)).center());
    settle();
    EXPECT_EQ(figure("studyFigure2").figure().title, "Nyquist circle, mode 1");
    EXPECT_THAT(label("calibrationText"), HasSubstr("By Nyquist circle"));
    screenshot(*window, "damping-measured");
    click(*window, "Calibrate the model");
    settle();
    EXPECT_NEAR(computeModes(project().building).period[0], 1 / 1.5, 0.003);
    EXPECT_NEAR(project().building.damping.ratio, 0.035, 0.002);
    EXPECT_THAT(label("calibrationText"), HasSubstr("The model already has the mode 1 period"));
    pressKey(Qt::Key_Z);
    EXPECT_EQ(project().building, uniformBuilding(5));

    enter("End time", "1");
    EXPECT_THAT(summary(), HasSubstr("too short"));
    EXPECT_FALSE(find<QPushButton>(*window, "Calibrate the model").isEnabled());
}

TEST_F(StudyPages, SeveralSensorsGiveShapesAndAFitToThreeModes) {
    const KnownBuilding real{5, 1.5, 0.03};
    dashpot::writeFile(folder.filePath("site.csv"), measurementTable(simulateMeasurement(
                                                        real, {Shaking::Earthquake, 60, 0.02, 0.02, 1, {1, 2, 4, 5}})));
    Project start{uniformBuilding(5)};
    for (std::size_t i = 0; i < 5; ++i)
        start.building.stories[i].stiffness *= std::pow(1.15, i);
    openOn(start, "damping");
    import("Measured output", folder.filePath("site.csv"), "5");
    click(*window, "Analyse channels together");
    import("Measured input", folder.filePath("site.csv"), "1");
    EXPECT_EQ(find<QLineEdit>(*window, "Channels").text(), "2, 3, 4, 5");
    enter("Modes", "3");
    screenshot(*window, "damping-channels-methods");
    showTab("Mode shapes");
    screenshot(*window, "damping-channels");
    enter("Sensor floors", "1,2,4,5");
    EXPECT_THAT(label("calibrationText"), HasSubstr("from 3 mode(s)"));
    screenshot(*window, "damping-shapes");
    click(*window, "Calibrate the model");
    settle();
    for (std::size_t mode = 0; mode < 3; ++mode) {
        EXPECT_NEAR(number(mode, 4) / real.frequency(mode), 1, 0.005);
        EXPECT_GT(number(mode, 6), 0.995);
    }
    EXPECT_FALSE(find<QPushButton>(*window, "Calibrate the model").isEnabled());

    const ui::ReportAnalysis analysis;
    QStringList headings;
    for (const ui::ReportSection& section : ui::reportSections())
        if (section.id == "damping")
            for (const ui::Block& block : section.build({project(), *session().cache(), analysis}))
                if (const auto* heading = std::get_if<ui::HeadingBlock>(&block))
                    headings << heading->text;
    EXPECT_THAT(headings, testing::Contains("Identified and analytical modes"));
}

TEST_F(StudyPages, BothStudiesReachTheReport) {
    Project start{uniformBuilding(3), {recordHazard("Noise", noiseMotion(1, 20))}};
    for (Story& story : start.building.stories)
        story.yieldForce = 3e6;
    openOn(start, "control");
    click(*window, "Add to the report");
    emit session().pageRequested("damping");
    showTab("Wind");
    click(*window, "Add to the report");
    enter("Duration", "100");

    const ui::ReportAnalysis analysis = ui::analyseForReport(project(), *session().cache(), nullptr, {});
    QStringList headings;
    for (const ui::ReportSection& section : ui::reportSections())
        if ((section.id == "damping" || section.id == "control") && section.applies(project()))
            for (const ui::Block& block : section.build({project(), *session().cache(), analysis}))
                if (const auto* heading = std::get_if<ui::HeadingBlock>(&block))
                    headings << heading->text;
    EXPECT_THAT(headings,
                testing::IsSupersetOf({"Mode 1", "Variation with time", "Wind", "Peak responses", "Slip ratio"}));
}

} // namespace
} // namespace dashpot::test

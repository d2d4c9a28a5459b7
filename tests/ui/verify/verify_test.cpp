#include "tests/ui/verify/verify_fixture.h"
#include "ui/workspaces/verify/sway_view.h"

#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

namespace dashpot::test {
namespace {

TEST_F(VerifyWorkspace, EnvelopesShowEachRecordWithMeanAndMaximum) {
    open(yieldingProject());
    const std::vector<HistoryResult> runs{engineRun(0, trial()), engineRun(1, trial())};
    expectClose(valuesOf(figure("Floor acceleration"), "Mean"), meanPeaks(runs).acceleration, 0.02);
    expectClose(valuesOf(figure("Story shear"), "Maximum"), maxPeaks(runs).shear, 0.02);
    expectClose(valuesOf(figure("Ductility"), "Strong <b>"), runs[1].peaks.ductility, 0.01);
    EXPECT_EQ(valuesOf(figure("Drift ratio"), "Each motion").size(), 6U);
    EXPECT_NEAR(valuesOf(figure("Residual drift ratio"), "Strong <b>")[0], std::abs(runs[1].residualDrift[0]) / 4,
                2e-5);
    EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("under “Strong <b>”"));

    showTab("Tables");
    choose(find<QComboBox>(*page, "Peaks"), "Mean");
    EXPECT_NEAR(*table("storyPeakTable").at(1, 2).number / meanPeaks(runs).drift[1], 1, 0.01);
    EXPECT_NEAR(*table("damperPeakTable").at(0, 3).number / meanPeaks(runs).damperForce[1], 1, 0.02);
}

TEST_F(VerifyWorkspace, FollowsTheChoicesAndNeverShowsAnOldAnswerAsCurrent) {
    open(yieldingProject());
    toggleHazard(1);
    EXPECT_TRUE(view("Story shear").isStale());
    EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("Running"));
    choose(find<QComboBox>(*page, "Layout to verify"), "No devices");
    settle();
    expectClose(valuesOf(figure("Story shear"), "Mild"), engineRun(0, {}).peaks.shear, 0.02);

    session->document().edit("", [](Project& project) { project.building.stories[2].mass *= 2; });
    EXPECT_TRUE(view("Story shear").isStale());
    settle();
    expectClose(valuesOf(figure("Story shear"), "Mild"), engineRun(0, {}).peaks.shear, 0.02);

    session->document().edit("",
                             [](Project& project) { project.display.units = Display::Units::KilonewtonMillimetre; });
    EXPECT_FALSE(view("Story shear").isStale()) << "new units need no new analysis";
    EXPECT_NEAR(valuesOf(figure("Story shear"), "Mild")[0] / engineRun(0, {}).peaks.shear[0], 1e-3, 2e-5);

    toggleHazard(0);
    EXPECT_EQ(view("peakFigure1").message(), "Tick at least one earthquake.");
    click(*page, "All");
    settle();
    EXPECT_EQ(table("motionTable").rows.size(), 2U);
    session->document().reset({uniformBuilding(2)});
    EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("Add an earthquake"));
}

TEST_F(VerifyWorkspace, JudgesTheLiveOptimumAgainstTheGoal) {
    Project project = yieldingProject();
    project.goal = Goal{.hazards = {"Mild"}, .limitFraction = 0.8};
    open(project);
    EXPECT_EQ(conclusion().tone(), Tone::Good);
    EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("demand/capacity ratio of 1.00"));
    EXPECT_EQ(table("motionTable").rows.size(), 1U);
    choose(find<QComboBox>(*page, "Layout to verify"), "No devices");
    settle();
    EXPECT_EQ(conclusion().tone(), Tone::Bad);
    EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("exceeds the limit by 25%"));
}

TEST_F(VerifyWorkspace, TheMethodsAgreeWhereTheoryMakesThemEqual) {
    Project project{uniformBuilding(1, 1e5, 4e6), {recordHazard("Noise", noiseMotion(3, 6))}};
    project.building.damping.ratio = 0.05;
    open(project);
    showTab("Methods");
    const std::vector<double> history = valuesOf(figure("methodDriftFigure"), "Time history");
    ASSERT_EQ(history.size(), 1U);
    for (const char* method : {"SRSS-Cd", "SRSS", "CQC", "Frequency domain"})
        expectClose(valuesOf(figure("methodDriftFigure"), method), history, 0.01);
    EXPECT_EQ(table("methodTable").rows.size(), 5U);
}

TEST_F(VerifyWorkspace, HistoriesLoopsAndTheBuildingFollowStoryAndTime) {
    open(yieldingProject());
    showTab("Histories");
    auto& building = find<SwayView>(*page);
    QTest::mouseClick(&building, Qt::LeftButton, {}, building.rect().center());
    EXPECT_EQ(find<QSpinBox>(*page, "Story").value(), 2);
    const std::vector<double> drift = valuesOf(figure("historyFigure"), {}, &QPointF::y);
    const auto [least, most] = std::minmax_element(drift.begin(), drift.end());
    EXPECT_NEAR(std::max(-*least, *most) / engineRun(1, trial()).peaks.drift[1], 1, 0.01);

    // The area of the damper's loop is the energy that it took, and a part of all that the dampers took.
    const auto loopArea = [this] {
        const std::vector<QPointF>& loop = figure("damperLoopFigure").series.at(0).points;
        double area = 0;
        for (std::size_t i = 1; i < loop.size(); ++i)
            area += (loop[i].x() - loop[i - 1].x()) * (loop[i].y() + loop[i - 1].y()) / 2;
        return area;
    };
    const double upper = loopArea();
    QTest::keyClick(&building, Qt::Key_Down);
    EXPECT_NEAR((upper + loopArea()) / valuesOf(figure("energyFigure"), "Viscous dampers", &QPointF::y).back(), 1,
                0.02);
    typeInto(find<QSpinBox>(*page, "Story"), "3");
    EXPECT_EQ(view("damperLoopFigure").message(), "No device crosses this story.");

    auto& slider = find<QSlider>(*page, "Time");
    QTest::keyClick(&slider, Qt::Key_End);
    EXPECT_TRUE(building.drawing().columnColors[0].isValid());
    QTest::keyClick(&slider, Qt::Key_Home);
    EXPECT_FALSE(building.drawing().columnColors[0].isValid());
    EXPECT_THAT(building.drawing().sway, testing::Each(0.0));
    click(*page, "play");
    EXPECT_TRUE(waitUntil([&] { return building.drawing().sway[2] != 0; }));
    QTest::mouseClick(&view("historyFigure"), Qt::LeftButton, {}, view("historyFigure").toPixel({3, 0}).toPoint());
    EXPECT_NEAR(find<QLabel>(*page, "timeReading").text().chopped(2).toDouble(), 3, 0.03);
    EXPECT_EQ(find<QPushButton>(*page, "play").text(), "Play");

    for (const char* name : {"historyFigure", "historyFigure", "historyFigure", "frameLoopFigure"})
        QTest::keyClick(&view(name), Qt::Key_Plus);
    QTest::keyClick(&view("historyFigure"), Qt::Key_Right);
    const auto startOf = [&](const char* name) { return view(name).toData(view(name).plotArea().topLeft()).x(); };
    EXPECT_GT(startOf("historyFigure"), 1);
    EXPECT_DOUBLE_EQ(startOf("energyFigure"), startOf("historyFigure"));
    screenshot(*page, "verify-zoom");

    choose(find<QComboBox>(*page, "Span"), "2 s");
    EXPECT_NEAR(figure("energyFigure").x.min.value_or(0), 2, 0.03);
    screenshot(*page, "verify-span");
    QTest::keyClick(&slider, Qt::Key_Home);
    EXPECT_EQ(figure("energyFigure").x.max, 2);

    auto& motions = find<TableView>(*page, "motionTable");
    QTest::keyClick(&motions, Qt::Key_Up);
    EXPECT_TRUE(view("groundFigure").isStale());
    settle();
    EXPECT_EQ(figure("groundFigure").title, "Ground acceleration: peak 2 m/s²");
}

TEST_F(VerifyWorkspace, HigherModesGrowOnceTheFrameYields) {
    Project project = yieldingProject();
    project.layouts.clear();
    project.hazards[0].scale = 0.1;
    open(project);
    showTab("Higher modes");
    const double yielded = valuesOf(figure("higherModeFigure"), {}).at(0);
    FigureView& shares = view("higherModeFigure");
    QTest::mouseClick(&shares, Qt::LeftButton, {}, shares.toPixel({5, 3}).toPoint());
    EXPECT_THAT(figure("expansionFigure").title.toStdString(), HasSubstr("story 3"));
    QTest::keyClick(&find<TableView>(*page, "motionTable"), Qt::Key_Up);
    settle();
    EXPECT_GT(yielded, 1.5 * valuesOf(figure("higherModeFigure"), {}).at(0));
}

TEST_F(VerifyWorkspace, IdaScalesEachRecordAndCanBeCancelled) {
    open(yieldingProject());
    showTab("IDA");
    typeInto(find<QLineEdit>(*page, "Max. scale factor"), "-1");
    EXPECT_FALSE(view("idaFigure").isStale());
    typeInto(find<QLineEdit>(*page, "Max. scale factor"), "2");
    QWidget& tab = *find<QTabWidget>(*page).currentWidget();
    click(tab, "cancelRun");
    EXPECT_EQ(view("idaFigure").message(), "The analysis was cancelled.");
    EXPECT_TRUE(table("idaTable").rows.empty());
    click(tab, "Run again");
    settle();
    const Building& building = session->project().building;
    const double mild = maxDriftRatio(building, engineRun(0, trial(), 2).peaks.drift);
    const double strong = maxDriftRatio(building, engineRun(1, trial(), 2).peaks.drift);
    EXPECT_NEAR(valuesOf(figure("idaFigure"), "Mild").back() / mild, 1, 0.01);
    EXPECT_NEAR(valuesOf(figure("idaFigure"), "Median").back() / ((mild + strong) / 2), 1, 0.01);
}

TEST_F(VerifyWorkspace, ACollapseIsShownAsOneAndEntersNoMean) {
    Project project = yieldingProject();
    project.building.pDelta = true;
    project.building.stories[0].postYieldRatio = 0;
    project.building.stories[0].yieldForce = 3e5;
    project.hazards[1].scale = 6;
    project.layouts[0].dampers = {{0, 1e5}};
    open(project);
    EXPECT_EQ(conclusion().tone(), Tone::Bad);
    EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("collapses under 1 of 2 motions. Story 1 fails"));
    EXPECT_EQ(table("motionTable").at(1, 1).text, "Collapse");
    EXPECT_EQ(figure("Drift ratio").marks.at(0).label, "Collapse");
    EXPECT_TRUE(valuesOf(figure("Drift ratio"), "Mean").empty());
    screenshotTabs("collapse");
    EXPECT_EQ(table("storyPeakTable").at(0, 1).text, "Collapse");
    EXPECT_EQ(table("methodTable").at(4, 1).text, "Collapse");
    EXPECT_EQ(figure("historyFigure").lines.at(0).label, "Collapse");
    EXPECT_FALSE(valuesOf(figure("idaFigure"), "Collapse").empty());
}

TEST_F(VerifyWorkspace, ADoubleImpulseHasHistoriesButNoSpectrum) {
    Project project{uniformBuilding(1, 1e5, 4e6), {{"Pulse", DoubleImpulseHazard{0.25}, 2}}};
    project.building.damping.ratio = 0;
    open(project);
    EXPECT_NEAR(*table("motionTable").at(0, 1).number * 4, 2 * 0.5 / std::sqrt(40.0), 1e-3); // 2 V / omega
    EXPECT_THAT(find<Notice>(*page, "verifyWarnings").text().toStdString(), HasSubstr("Use only its drifts"));
    screenshotTabs("impulse");
    EXPECT_THAT(view("methodDriftFigure").message().toStdString(), HasSubstr("needs time-history analysis"));
    EXPECT_EQ(figure("groundFigure").title, "Ground velocity");
}

TEST_F(VerifyWorkspace, EveryTabFillsAtEveryHeight) {
    for (const std::size_t stories : {3, 20, 60}) {
        Project project = yieldingProject(stories);
        project.display = {};
        project.building.stories[1].hystereticDamper = {5e7, 1e5};
        project.hazards.push_back(jraHazard());
        project.hazards.back().synthesis = {2, 1, 10};
        project.layouts[0].dampers = dampersFrom(std::vector(stories * 2 / 3, 3e5 * static_cast<double>(stories)));
        open(project);
        screenshotTabs(QString::number(stories));
        EXPECT_EQ(table("storyPeakTable").rows.size(), stories);
    }
}

TEST_F(VerifyWorkspace, TheSpectrumOptimumOfTheSoftStoryFailsUnderKobe) {
    SKIP_WITHOUT_SHARED();
    open(loadProject(QString::fromStdString(sharedPath("cases/soft-story-kobe.json").string())).project);
    EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("exceeds the limit by 53%"));
    screenshotTabs("kobe");
}

} // namespace
} // namespace dashpot::test

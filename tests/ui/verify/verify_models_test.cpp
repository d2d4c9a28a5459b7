#include "core/design/compare/sweeps.h"
#include "core/model/report_settings.h"
#include "tests/support/random_structures.h"
#include "tests/ui/verify/verify_fixture.h"
#include "ui/figures/story_figures.h"

#include <QHeaderView>

namespace dashpot::test {
namespace {

/// One record at two scales, judged at both property bounds.
Project twoLevelProject() {
    Project project = yieldingProject();
    project.hazards[1].scale = 0.5;
    const std::vector<std::string> both{"Mild", "Strong <b>"};
    project.goal =
        Goal{.levels = {{"L1", both, Goal::Statistic::Mean, Goal::Quantity::DriftRatio, {{0.01}}, {}, {}, 0.5},
                        {"L2", both, Goal::Statistic::Max, Goal::Quantity::DriftRatio, {{0.001}}}},
             .propertyFactors = PropertyFactors{0.8, 1.25}};
    project.report =
        std::make_shared<const ReportSettings>(ReportSettings{.verify = {VerifyChoices::Subject::Named, "Trial"}});
    project.goal->cMax = {{1e5}};
    return project;
}

TEST_F(VerifyWorkspace, KeepsLevelsApartAndEnvelopesTheBounds) {
    open(twoLevelProject());
    EXPECT_EQ(conclusion().tone(), Tone::Bad);
    auto& levels = find<QComboBox>(*page, "Performance level");
    EXPECT_EQ(levels.currentText(), "L2") << "the governing level";
    ASSERT_EQ(table("verifyMatrix").rows.size(), 2U);
    EXPECT_EQ(table("verifyMatrix").at(0, 5).text, "OK");
    EXPECT_EQ(table("verifyMatrix").at(1, 5).text, "NG");
    screenshotTabs("levels");

    showTab("Envelopes");
    choose(levels, "L1");
    std::vector<HistoryResult> means;
    for (const double factor : {0.8, 1.25}) {
        std::vector<Damper> dampers = trial();
        for (Damper& damper : dampers)
            damper.c *= factor;
        means.push_back({meanPeaks({engineRun(0, dampers, 0.5), engineRun(1, dampers, 0.25)})});
    }
    expectClose(valuesOf(figure("Story shear"), "Mean"), maxPeaks(means).shear, 0.02);
    EXPECT_NEAR(figure("Drift ratio").lines.at(0).value, 0.01, 1e-12);
    EXPECT_NEAR(*table("verifyMatrix").at(0, 2).number / std::ranges::max(valuesOf(figure("Drift ratio"), "Mean")), 1,
                0.005);

    auto& motions = find<TableView>(*page, "motionTable");
    EXPECT_EQ(motions.table().rows.size(), 4U);
    EXPECT_LE(motions.horizontalHeader()->length(), motions.viewport()->width());
    EXPECT_GE(motions.viewport()->height(), motions.verticalHeader()->length());
}

TEST_F(VerifyWorkspace, IdaTakesTheMotionsOfOneLevelAtThatLevelsScale) {
    Project project = twoLevelProject();
    project.goal->levels[0].hazards = {"Mild"};
    open(project);
    showTab("IDA");
    choose(find<QComboBox>(*page, "Performance level"), "L1");
    settle();
    const double mild = maxDriftRatio(project.building, engineRun(0, trial(), 0.5 * 3).peaks.drift);
    EXPECT_NEAR(table("idaTable").rows.back().at(2).number.value_or(0) / mild, 1, 0.01);

    std::swap(project.goal->levels[0], project.goal->levels[1]);
    const IdaResult compared = comparisonIda(project, trial(), *session->cache());
    ASSERT_EQ(compared.records.size(), 1);
    EXPECT_NEAR(compared.median.maxDriftRatio.back() /
                    maxDriftRatio(project.building, engineRun(0, trial(), 0.5 * 2).peaks.drift),
                1, 0.01);
}

TEST_F(VerifyWorkspace, ALevelThatWasNotRunGivesNoCleanPass) {
    Project project = twoLevelProject();
    project.goal->levels[0].hazards = {"Mild"};
    project.goal->levels[1].hazards = {"Strong <b>"};
    open(project);
    toggleHazard(1);
    settle();
    EXPECT_EQ(conclusion().tone(), Tone::Warning);
    EXPECT_THAT(find<Notice>(*page, "verifyWarnings").text().toStdString(), HasSubstr("not checked"));
}

TEST_F(VerifyWorkspace, TheProjectKeepsTheChoicesWithoutAnUndoStep) {
    Project project = yieldingProject();
    project.hazards = {jraHazard(), jraHazard()};
    project.hazards[1].name = "Second";
    for (Hazard& hazard : project.hazards)
        hazard.synthesis = {1, 1, 10};
    open(project);
    toggleHazard(0);
    choose(find<QComboBox>(*page, "Layout to verify"), "No devices");
    EXPECT_FALSE(session->document().modified());
    open(loadProjectFromBytes(projectArchive(session->project())).project);
    EXPECT_EQ(find<QComboBox>(*page, "Layout to verify").currentText(), "No devices");
    ASSERT_EQ(table("motionTable").rows.size(), 1U);
    EXPECT_THAT(table("motionTable").at(0, 0).text.toStdString(), HasSubstr("Second"));
}

TEST_F(VerifyWorkspace, APeakLiesOnItsTakedaBackboneAndAnyQuantityHasAFigure) {
    Project project = yieldingProject();
    for (Story& story : project.building.stories)
        story.degradation = {"takeda", *story.yieldForce / 3, 0.4};
    open(project);
    const Envelope peaks = maxPeaks({engineRun(0, trial()), engineRun(1, trial())});
    choose(find<QComboBox>(*page, "Quantity"), "Story shear coefficient");
    EXPECT_NEAR(valuesOf(figure("peakFigure1"), "Maximum").at(0) * 3e5 * 9.80665 / peaks.shear[0], 1, 0.02);

    showTab("Backbones");
    expectClose(valuesOf(figure("backbonesFigure"), "Trial"), peaks.drift, 0.015);
    typeInto(find<QSpinBox>(*page, "Story"), "1");
    const Story& story = project.building.stories[0];
    const double yieldDrift = *story.yieldForce / story.stiffness * (1.0 / 3 + 2.0 / 3 / 0.4);
    ASSERT_GT(peaks.drift[0], yieldDrift);
    EXPECT_NEAR(valuesOf(figure("storyBackboneFigure"), "Trial", &QPointF::y).at(0) /
                    (*story.yieldForce + 0.02 * story.stiffness * (peaks.drift[0] - yieldDrift)),
                1, 0.005);
}

TEST_F(VerifyWorkspace, ADevicesLoopEnclosesTheEnergyInItsRow) {
    Project project = yieldingProject();
    project.hazards.erase(project.hazards.begin());
    project.layouts[0].dampers = {{.type = "hysteretic", .stiffness = 1e8, .yieldForce = 2e5},
                                  {.story = 1, .c = 3e6, .reliefForce = 1e5, .postReliefRatio = 0.05},
                                  {.story = 2, .c = 2e4, .type = "tuned_mass", .stiffness = 1e6, .mass = 5e3}};
    open(project);
    showTab("Devices");
    auto& devices = find<TableView>(*page, "devicePeakTable");
    for (int row = 0; row < 3; ++row) {
        QTest::mouseClick(devices.viewport(), Qt::LeftButton, {},
                          devices.visualRect(devices.model()->index(row, 1)).center());
        const std::vector<Cell>& cells = devices.table().rows.at(static_cast<std::size_t>(row));
        EXPECT_TRUE(figure("deviceLoopFigure").title.startsWith(cells[1].text));
        const std::vector<QPointF>& loop = figure("deviceLoopFigure").series.at(0).points;
        double area = 0;
        for (std::size_t i = 1; i < loop.size(); ++i)
            area += (loop[i].x() - loop[i - 1].x()) * (loop[i].y() + loop[i - 1].y()) / 2;
        EXPECT_NEAR(area / *cells[6].number, 1, 0.03) << cells[1].text.toStdString();
    }
    EXPECT_NEAR(*devices.table().at(2, 8).number, *devices.table().at(2, 6).number / (2e5 * 0.002), 1e-6);
    EXPECT_FALSE(devices.table().at(1, 8).number);
    screenshot(*page, "verify-devices");
}

TEST_F(VerifyWorkspace, ShowsForcesFloorSpectraAndTheNoticeOfAHigherBaseShear) {
    Project project = yieldingProject();
    project.building.bayWidth = 7.5;
    project.layouts[0].dampers = {{.type = "hysteretic", .stiffness = 3e8, .yieldForce = 9e5}};
    open(project);
    EXPECT_THAT(find<Notice>(*page, "verifyWarnings").text().toStdString(), HasSubstr("raises the base shear"));
    showTab("Forces");
    const Envelope peaks = maxPeaks({engineRun(0, trial()), engineRun(1, trial())});
    EXPECT_NEAR(valuesOf(figure("Added column force"), "Trial").at(0) / (peaks.damperForce[0] * 4 / 7.5), 1, 0.02);
    EXPECT_THAT(find<QLabel>(*page, "columnForceNote").text().toStdString(), HasSubstr("7.5 m"));
    showTab("Floor spectra");
    EXPECT_GT(std::ranges::max(valuesOf(figure("floorSpectraFigure"), "Roof level", &QPointF::y)),
              2 * peaks.acceleration[2]);
    EXPECT_FALSE(valuesOf(figure("floorSpectraFigure"), "Roof level (Unretrofitted)").empty());
}

TEST_F(VerifyWorkspace, EveryTabFillsOnEveryFormOfBuilding) {
    std::mt19937 random(3);
    for (const Form form : allForms) {
        Project project = yieldingProject();
        project.building = randomStructure(random, 4, form);
        project.building.pDelta = false;
        project.hazards.resize(1);
        project.layouts[0].dampers = randomDevices(random, project.building);
        open(project);
        const HistoryResult run = engineRun(0, trial());
        if (project.building.bendsOrRocks())
            expectClose(valuesOf(figure("Drift ratio"), "Shear component"),
                        responseValues(Response::DriftRatio, {.drift = run.peaks.shearDrift}, project.building), 0.02);
        if (form == Form::Isolated) {
            EXPECT_NEAR(valuesOf(figure("Isolator displacement"), "Mild").at(0) / run.peaks.drift[0], 1, 0.02);
        }
        if (form == Form::Plan) {
            choose(find<QComboBox>(*page, "Line"), QString::fromStdString(project.building.lines[1].name));
            expectClose(valuesOf(figure("Floor acceleration"), "Mild"), run.peaks.lines[1].acceleration, 0.04);
            showTab("Histories");
            const std::vector<double> drift = valuesOf(figure("historyFigure"), {}, &QPointF::y);
            const auto story = static_cast<std::size_t>(find<QSpinBox>(*page, "Story").value() - 1);
            EXPECT_NEAR(std::max(std::ranges::max(drift), -std::ranges::min(drift)) / run.peaks.lines[1].drift[story],
                        1, 0.02);
        }
        screenshotTabs(QStringLiteral("form%1").arg(static_cast<int>(form)));
    }
}

TEST_F(VerifyWorkspace, OpensTheReferenceModels) {
    SKIP_WITHOUT_SHARED();
    for (const QString name : {"takeda", "tower", "plan"}) {
        Project project =
            loadProject(QString::fromStdString(sharedPath("cases/format-2").string()) + '/' + name + ".json").project;
        ASSERT_FALSE(project.layouts.empty());
        project.goal.reset();
        open(project);
        EXPECT_THAT(conclusion().text().toStdString(), HasSubstr("The maximum drift ratio"));
        screenshotTabs(name);
    }
}

} // namespace
} // namespace dashpot::test

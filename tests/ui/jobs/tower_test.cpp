// A 35-story tower with overall bending under long-period motion: a tuned mass against story dampers.
#include "core/analysis/linear/modes.h"
#include "core/design/compare/comparison.h"
#include "core/model/bending.h"
#include "core/model/story_edits.h"
#include "tests/ui/jobs/design_job.h"

#include <QClipboard>
#include <QGuiApplication>

#include <numbers>

namespace dashpot::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

constexpr double towerPeriod = 0.03 * 35 * 4;
constexpr double towerLimit = 1.0 / 170;

class TowerJob : public DesignJob {
protected:
    void modelTheTower() {
        newBuilding([](QWidget& dialog) {
            fill(dialog, "Stories", "35");
            fill(dialog, "Mass per floor", "1100");
            fill(dialog, "Story height", "4");
        });
        inDialog([](QWidget& dialog) { fill(dialog, "Bending contribution", "30"); });
        pickMenu("Edit/Overall bending");
        EXPECT_NEAR(computeModes(project().building).period.at(0), towerPeriod, 1e-6);
        EXPECT_NEAR(fixedBaseFirstMode(project().building).bendingShare, 0.3, 1e-6);
    }

    /// A site spectrum whose pseudo-velocity stays at 80 cm/s from 3 to 7 s.
    void pasteTheSpectrum() {
        QGuiApplication::clipboard()->setText("T (s)\tpSv (cm/s)\n0.1\t4\n0.5\t30\n2\t60\n3\t80\n7\t80\n10\t50\n");
        inDialog(
            [](QWidget& dialog) {
                ASSERT_TRUE(waitUntilIdle(dialog));
                choose(find<QComboBox>(dialog, "Design for"), "These earthquakes only");
            },
            "Add");
        pickFromButton(*window, "Add an earthquake", "A spectrum or record from the");
        inDialog([](QWidget& dialog) {
            fill(dialog, "Motions", "2");
            fill(dialog, "Duration", "120");
            fill(dialog, "Name", "Long-period");
        });
        click(*window, "Edit…");
    }

    /// By the core alone, one for each motion.
    std::vector<HistoryResult> runsOf(const std::string& layout) {
        std::vector<HistoryResult> runs;
        for (const NamedMotion& one : comparisonMotions(project(), *session().cache()))
            runs.push_back(
                timeHistory(project().building, layoutNamed(project(), layout).dampers, groundLoad(one.motion)));
        return runs;
    }

    /// Den Hartog: the best period is (1 + mu) times the mode's, where mu is the ratio to the modal mass at the roof.
    void expectClassicalTuning(const Damper& tuned) {
        const std::vector<double> shape = computeModes(project().building).participation.at(0);
        double modalMass = 0;
        for (const double floor : shape)
            modalMass += 1.1e6 * std::pow(floor / shape.back(), 2);
        const double period = 2 * std::numbers::pi * std::sqrt(tuned.mass / tuned.stiffness);
        EXPECT_NEAR(period / (towerPeriod * (1 + tuned.mass / modalMass)), 1, 0.1);
        EXPECT_THAT(verdict(), HasSubstr("period " + ui::formatNumber(period, 3).toStdString() + " s"));
    }
};

TEST_F(TowerJob, ATunedMassIsComparedWithStoryDampersUnderLongPeriodMotion) {
    modelTheTower();
    pasteTheSpectrum();
    type("limit", "1/170");
    saveLayoutAs("Story dampers");
    EXPECT_THAT(verdict(), AllOf(StartsWith("Criteria satisfied"), HasSubstr("mean of 2")));
    EXPECT_THAT(said("Warnings"), Not(HasSubstr("Pasted"))); // A note on the file.
    screenshot(*window, "tower-dampers");

    pick("Device type", "Tuned mass");
    saveLayoutAs("Tuned mass");
    screenshot(*window, "tower-mass");
    EXPECT_THAT(verdict(), AllOf(StartsWith("Criteria satisfied"), HasSubstr("excluding the mass itself")));
    const Damper tuned = layoutNamed(project(), "Tuned mass").dampers.at(0);
    EXPECT_EQ(tuned.story, 34);
    expectClassicalTuning(tuned);

    clickTab("Verify");
    std::map<QString, double> baseShear;
    for (const QString layout : {"Story dampers", "Tuned mass"}) {
        SCOPED_TRACE(layout.toStdString());
        pick("Layout to verify", layout);
        look("tower-verify-" + layout);
        const std::vector<HistoryResult> runs = runsOf(layout.toStdString());
        ASSERT_EQ(runs.size(), 2);
        const Envelope mean = meanPeaks(runs);
        baseShear[layout] = mean.shear.front() / 1000;
        EXPECT_NEAR(std::ranges::max(mean.drift) / 4 / towerLimit, 1, 0.02);
        for (std::size_t i = 0; i < runs.size(); ++i)
            EXPECT_NEAR(cell("motionTable", i, "Drift ratio").number.value_or(0) * 4 /
                            std::ranges::max(runs[i].peaks.drift),
                        1, 0.005);
        EXPECT_EQ(notice("verifyConclusion").tone(), ui::Tone::Good);
        EXPECT_EQ(figure("peakFigure1").plotArea().top(), figure("peakFigure4").plotArea().top());
    }

    clickTab("Compare");
    pickFromButton(*window, "Add layout", "No dampers");
    look("tower-compare");
    EXPECT_EQ(compared("No dampers", "Criteria").text, "Fail");
    EXPECT_NEAR(compared("No dampers", "Mode 1 damping").number.value_or(0), 2, 1e-6);
    for (const auto& [layout, shear] : baseShear) {
        EXPECT_EQ(compared(layout, "Criteria").text, "Pass");
        EXPECT_NEAR(compared(layout, "Base shear").number.value_or(0) / shear, 1, 0.005);
    }
    EXPECT_TRUE(compared("Tuned mass", "Cost").text.endsWith("+ mass"));
    EXPECT_THAT(said("compareWarnings"), HasSubstr("t of mass and the structure"));
    const QString dampersCost = compared("Story dampers", "Cost").text;

    clickTab("Report");
    look("tower-report");
    const std::string report = savedReport().join(' ').toStdString();
    for (const QString& fact : {ui::formatNumber(tuned.mass / 1000) + " t on top of story 35", dampersCost,
                                QString("t of mass and the structure"), QString("Long-period #2")})
        EXPECT_THAT(report, HasSubstr(fact.toStdString()));
}

} // namespace
} // namespace dashpot::test

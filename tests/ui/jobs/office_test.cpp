// A nine-story concrete office from a Japanese trilinear table, along X and Y, at Levels 1 and 2: oil dampers against
// buckling-restrained braces, and a Japanese report. It follows docs/tutorial-office.md.
#include "core/analysis/history/history.h"
#include "core/model/story_edits.h"
#include "core/motion/response_spectrum.h"
#include "tests/ui/jobs/tutorial_job.h"
#include "ui/language/language.h"

#include <QRegularExpression>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

class OfficeJob : public TutorialJob {
protected:
    /// The maximum drift ratio at Level 2 over both bounds, straight from the engine at a very short time step.
    double reanalysed(const std::string& layout) {
        std::vector<HistoryCase> cases;
        HazardCache cache;
        for (const double bound : {0.9, 1.1}) {
            std::vector<Damper> devices = layoutNamed(project(), layout).dampers;
            for (Damper& device : devices) {
                device.c *= bound;
                device.yieldForce *= bound;
                if (device.reliefForce)
                    *device.reliefForce *= bound;
            }
            for (const std::string& name : project().goal->levels.at(1).hazards)
                for (const HazardMotion& motion :
                     cache.prepare(project(), hazardNamed(project(), name))->motions().motions)
                    cases.push_back({devices, groundLoad(motion.motion), 0.0005});
        }
        EXPECT_EQ(cases.size(), 12U);
        return maxDriftRatio(project().building, maxPeaks(timeHistories(project().building, cases)).drift);
    }

    void expectBothLayoutsAtTheLimit() {
        for (const char* layout : {"オイルダンパー", "座屈拘束ブレース"}) {
            EXPECT_EQ(compared(layout, "Criteria").text, "Pass") << layout;
            EXPECT_NEAR(reanalysed(layout), 0.00995, 0.0001) << layout;
        }
    }

    void expectJapaneseReport(const QString& title) {
        QFile::remove(folder.filePath("report.pdf"));
        const QString text = savedReport().join('\n');
        for (const QString& wanted :
             {title, QString("層間変形角"), QString("オイルダンパー"), QString("座屈拘束ブレース")})
            EXPECT_TRUE(text.contains(wanted)) << wanted.toStdString();
        EXPECT_EQ(QRegularExpression(R"(.*\b(the|of|and|is|with)\b.*)").match(text).captured(), "");
    }
};

TEST_F(OfficeJob, OilDampersAreComparedWithBracesInBothDirectionsAndReportedInJapanese) {
    ui::useLanguage("en");
    newFromTable(
        [](QWidget& dialog) {
            choose(find<QComboBox>(dialog, "Units"), "kN and cm");
            choose(find<QComboBox>(dialog, "Structure"), "Reinforced concrete");
        },
        sample("office.csv"), [](QWidget& dialog) { choose(find<QComboBox>(dialog, "Hysteresis"), "Takeda"); });
    ASSERT_EQ(project().building.stories.size(), 9U);
    const StoryLaw first = lawOf(project().building.stories.front());
    EXPECT_DOUBLE_EQ(first.stiffness, 26531e5);
    EXPECT_EQ(first.yieldForce, 19500e3);
    EXPECT_EQ(first.degradation.hysteresis, "takeda");
    EXPECT_TRUE(project().building.damping.tangent);

    inDialog([](QWidget& dialog) {
        fill(dialog, "Name", "Kokuji");
        choose(find<QComboBox>(dialog, "Ground"), "Type 1");
        fill(dialog, "Motions", "3");
    });
    click(*window, "Edit…");
    pick("Code preset", "Japan");
    inDialog([](QWidget& dialog) { ASSERT_TRUE(waitUntilIdle(dialog)); }, "Add");
    dropFile(writeRecords(3));
    ASSERT_TRUE(waitUntil([&] { return project().hazards.size() == 8; }));
    for (const std::size_t level : {0, 1})
        for (const std::string& name : project().goal->levels.at(level).hazards)
            if (const Hazard& hazard = hazardNamed(project(), name); hazard.isRecord()) {
                EXPECT_NEAR(pgv(*session().cache()->prepare(project(), hazard)->motions().motions[0].motion),
                            level == 0 ? 0.25 : 0.5, 1e-6);
            }

    pick("Device type", "Oil");
    type("post_relief_ratio", "0.068");
    type("stiffness_ratio", "18");
    EXPECT_EQ(field("brace_stiffness").placeholderText(), "not used");
    saveLayoutAs("オイルダンパー");
    expectEveryRuleMet();
    look("office-design");
    EXPECT_THAT(verdict(), HasSubstr("Criteria satisfied"));
    pick("Device type", "Hysteretic");
    type("post_yield_ratio", "0.02");
    saveLayoutAs("座屈拘束ブレース");
    clickTab("Compare");
    look("office-compare");
    expectBothLayoutsAtTheLimit();

    clickTab("Report");
    typeInto(find<QLineEdit>(*window, "Project"), "事務所ビル X方向");
    pick("Report language", "日本語");
    pick("Reported layout", "オイルダンパー");
    look("office-report");
    expectJapaneseReport("事務所ビル X方向");

    withFile(sample("office.csv"), [](QWidget& dialog) {
        choose(find<QComboBox>(dialog, "Model"), "Stick model, Y");
        choose(find<QComboBox>(dialog, "Hysteresis"), "Takeda");
    });
    pickMenu("File/Import story table");
    EXPECT_DOUBLE_EQ(project().building.stories.front().stiffness, 37143e5);
    clickTab("Compare");
    look("office-outdated");
    click(*window, "Optimise again");
    look("office-compare-y");
    expectBothLayoutsAtTheLimit();
    EXPECT_EQ(layoutNamed(project(), "オイルダンパー").dampers.front().postReliefRatio, 0.068);
    clickTab("Report");
    typeInto(find<QLineEdit>(*window, "Project"), "事務所ビル Y方向");
    settle();
    expectJapaneseReport("事務所ビル Y方向");
}

} // namespace
} // namespace dashpot::test

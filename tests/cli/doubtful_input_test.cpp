// Files that could be solved to a confident, wrong answer.
#include "tests/support/cli_run.h"

#include <QFile>
#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace dashpot::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

struct DoubtfulInput : testing::Test {
    /// One story with a period of 1 s, with `changes` merged in.
    std::string project(const char* changes = "{}") {
        json whole = json::parse(R"({"format": "dashpot", "version": 1,
            "building": {"stories": [{"mass": 1e5, "stiffness": 3947842, "height": 4, "yield_force": 1e7}],
                         "damping": {"type": "modal", "ratio": 0.02}},
            "hazards": [{"name": "Code", "type": "code", "code": "jra", "level": "1", "ground": "I", "motions": 1}],
            "layouts": [{"name": "Oil", "dampers": [{"story": 1, "c": 5e5, "relief_force": 1e4}]}],
            "goal": {"method": "spectrum", "quantity": "drift", "limit": 0.04}})");
        whole.merge_patch(json::parse(changes));
        return written("project.json", whole.dump());
    }
    std::string written(const char* name, const std::string& text) {
        QFile file(folder.filePath(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly) && file.write(text.c_str()) > 0);
        return file.fileName().toStdString();
    }
    std::string warningsOf(const char* changes) { return runCli({"optimize", project(changes)}).err; }

    QTemporaryDir folder;
};

TEST_F(DoubtfulInput, ASpectrumThatEndsBeforeTheFirstPeriodIsRefusedInTimeHistoryToo) {
    const std::string path = project(R"({"goal": {"method": "records"},
        "hazards": [{"name": "Short", "type": "spectrum", "points": [[0.05, 4], [0.2, 8], [0.6, 8]], "motions": 1}]})");
    const std::string script = folder.filePath("check.py").toStdString();
    for (const std::vector<std::string>& arguments : {std::vector<std::string>{"optimize", path},
                                                      {"respond", path, "--method", "history"},
                                                      {"ida", path, "--scales", "1"},
                                                      {"export", path, "--opensees", script}}) {
        const CliRun run = runCli(arguments);
        EXPECT_EQ(run.status, 2) << arguments[0];
        EXPECT_THAT(run.err, HasSubstr("ends at 0.6 s")) << arguments[0];
    }
}

TEST_F(DoubtfulInput, AMisspeltLimitLeavesTheOptimumAsItWasButNoVerdictIsComplete) {
    const json plain = json::parse(runCli({"optimize", project(), "--json"}).out);
    EXPECT_FALSE(plain.contains("unchecked_limits"));
    const std::string path = project(R"({"goal": {"acceleraton_limit": 0.1}})");
    const std::string saved = folder.filePath("saved.dashpot").toStdString();
    const CliRun run = runCli({"optimize", path, "--json", "--out", saved});
    EXPECT_EQ(run.status, 0);
    EXPECT_EQ(json::parse(run.out)["c"], plain["c"]);
    EXPECT_THAT(json::parse(run.out)["unchecked_limits"].dump(), HasSubstr("acceleration_limit"));
    EXPECT_THAT(runCli({"optimize", path}).out, HasSubstr("INCOMPLETE"));
    const CliRun check = runCli({"check", saved, "--layout", "Optimum", "--estimate", "--suites", "0"});
    EXPECT_EQ(check.status, 1);
    EXPECT_THAT(check.out, testing::AllOf(HasSubstr("satisfies those criteria that were checked"),
                                          HasSubstr("\"acceleraton_limit\"")));
}

TEST_F(DoubtfulInput, AnUnloadingExponentOfARuleThatHasNoneIsNamed) {
    const auto warnings = [this](const std::string& rule) {
        return warningsOf((R"({"building": {"stories": [{"mass": 1e5, "stiffness": 3947842, "height": 4,
            "yield_force": 1e7, "unloading_exponent": 0.3, "hysteresis": ")" +
                           rule + "\"}]}}")
                              .c_str());
    };
    EXPECT_THAT(warnings("kinematic"), HasSubstr("unloading_exponent has no effect"));
    EXPECT_THAT(warnings("takeda"), testing::Not(HasSubstr("unloading_exponent")));
}

TEST_F(DoubtfulInput, LimitsThatAreNotUsedOrLookLikeSlipsAreNamed) {
    EXPECT_EQ(warningsOf("{}"), "");
    EXPECT_THAT(warningsOf(R"({"goal": {"force_limit": 1, "brace_stiffness": 1e7}})"),
                HasSubstr("brace_stiffness, force_limit"));
    EXPECT_THAT(warningsOf(R"({"goal": {"limit": 20}})"), HasSubstr("20 mm"));
    EXPECT_THAT(warningsOf(R"({"goal": {"limit": null, "limit_fraction": 80}})"), HasSubstr("80%"));
    EXPECT_THAT(warningsOf(R"({"goal": {"method": "double_impulse", "quantity": "displacement", "velocity": 0.2,
                                        "increment": 1e4, "steps": 2}})"),
                HasSubstr("as a drift"));
    EXPECT_THAT(warningsOf(R"({"goal": {"limit": null, "limit_fraction": 0.9},
        "hazards": [{"name": "Huge", "type": "code", "code": "jra", "level": "2-II", "ground": "I", "scale": 3}]})"),
                HasSubstr("collapse"));
}

TEST_F(DoubtfulInput, AnOilDamperPastItsReliefIsNotRatedAsLinear) {
    const std::string path = project();
    const double percent = 100 * cliJson({"modes", path, "--layout", "Oil"})["damping_ratio"][0].get<double>();
    EXPECT_LT(percent, 20); // As a plain dashpot it would give 2% + c / (2 m w) = 42%.
    EXPECT_THAT(runCli({"compare", path}).out, HasSubstr(QString::number(percent, 'f', 1).toStdString()));
}

TEST_F(DoubtfulInput, AStoryTableIsReadFromTheRightOneOfTwoSimilarColumns) {
    const std::string table =
        written("stories.csv", "No,Floor,Weight above (kN),Mass (t),Stiffness (kN/mm),Clear height (m),"
                               "Story height (m),Required strength (kN),Strength (kN)\n"
                               "1,2F,1961,200,500,2.7,3.5,2400,1500\n2,1F,4903,300,700,3.2,4,3300,2000\n");
    EXPECT_EQ(
        cliJson({"stories", table})["stories"][0],
        json::parse(
            R"({"name": "1F", "mass": 3e5, "stiffness": 7e8, "height": 4, "yield_force": 2e6, "post_yield_ratio": 0})"));
}

TEST_F(DoubtfulInput, ARecordsSecondStepOrScaleFactorIsNotPassedOver) {
    const auto read = [this](const std::string& header) {
        return runCli({"record", written("wave.txt", header + "\nunit: gal\n1.5\n-20.5\n33.5\n-4.5\n")});
    };
    EXPECT_EQ(read("dt=0.02\nScale factor: 1.0").err, "");
    EXPECT_THAT(read("dt=0.02\nScale factor: 0.5").err, HasSubstr("0.5"));
    for (const char* header : {"Source dt=0.01\nOutput dt=0.02", "Original dt=0.01, resampled to 0.02 s"}) {
        EXPECT_EQ(read(header).status, 2);
        EXPECT_THAT(read(header).err, HasSubstr("--dt"));
    }
}

TEST_F(DoubtfulInput, AHeightInASpectrumsTitleIsNotItsDamping) {
    const auto saUnder = [this](const std::string& title) {
        written("spectrum.csv", title + "\nPeriod (s),Sa (m/s2)\n0.1,8\n0.5,8\n1,5\n2,2.5\n");
        const std::string path = project(R"({"hazards": [{"name": "S", "type": "spectrum", "file": "spectrum.csv"}]})");
        return cliJson({"spectrum", path, "--periods", "1"})["sa"][0].get<double>();
    };
    for (const char* title :
         {"Building H = 31 m; damping 5%", "Storey h = 3.5 m", "Fill h = 0.4 m", "Dampers 2 spectrum"})
        EXPECT_NEAR(saUnder(title), 5, 1e-9) << title;
    for (const char* title : {"h = 2%", "h=0.02", "Damping 2"})
        EXPECT_NEAR(saUnder(title), 5 / (1.5 / (40 * 0.02 + 1) + 0.5), 1e-9) << title;
}

TEST_F(DoubtfulInput, ALayoutIsNotPassedWithoutAWordOnTheLimitsLeftOut) {
    EXPECT_THAT(runCli({"compare", project(R"({"goal": {"acceleration_limit": 1}})")}).err,
                HasSubstr("ignores acceleration_limit"));
}

TEST_F(DoubtfulInput, AnEarthquakeOrAMassInTheWrongUnitIsNamed) {
    written("wave.txt", "dt=0.02\nunit: gal\n1.5\n-20.5\n33.5\n-4.5\n");
    for (const char* changes :
         {R"({"hazards": [{"name": "A", "type": "record", "file": "wave.txt", "pga": 400}]})",
          R"({"hazards": [{"name": "A", "type": "spectrum", "points": [[0.1, 1000], [3, 200]]}]})",
          R"({"hazards": [{"name": "A", "type": "code", "code": "jra", "level": "1", "ground": "I", "scale": 100}]})"})
        EXPECT_THAT(warningsOf(changes), HasSubstr("exceptionally high")) << changes;
    EXPECT_THAT(warningsOf(R"({"building": {"stories": [{"mass": 100, "stiffness": 6e7, "height": 4}]}})"),
                HasSubstr("very short"));
}

TEST_F(DoubtfulInput, NoFileThatIsReadIsWrittenOver) {
    const std::string wave = written("wave.txt", "dt=0.02\nunit: gal\n1.5\n-20.5\n33.5\n-4.5\n");
    const std::string catalog =
        written("catalog.csv", "model,c,exponent,max_force,max_stroke,price\nA,5e5,1,4e5,0.1,1\n");
    const std::string path = project(R"({"hazards": [{"name": "A", "type": "record", "file": "wave.txt"}]})");
    for (const std::vector<std::string>& arguments : {std::vector<std::string>{"export", path, "--opensees", wave},
                                                      {"optimize", path, "--out", wave},
                                                      {"schedule", path, "--catalog", catalog, "--out", catalog}})
        EXPECT_THAT(runCli(arguments).err, HasSubstr("being read")) << arguments[0];
    EXPECT_EQ(runCli({"schedule", path, "--catalog", catalog, "--out", path}).status, 0);
}

TEST_F(DoubtfulInput, NoExportIsWrittenOverTheProject) {
    const std::string path = project();
    EXPECT_EQ(runCli({"report", path, "--out", path}).status, 2);
    EXPECT_EQ(runCli({"export", path, "--opensees", path}).status, 2);
    EXPECT_EQ(runCli({"modes", path}).status, 0);
}

} // namespace
} // namespace dashpot::test

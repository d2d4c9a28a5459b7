#include "core/io/files.h"
#include "core/io/project/project_file.h"
#include "core/model/control_settings.h"
#include "core/model/damping_study_settings.h"
#include "core/model/hazard_edits.h"
#include "core/model/story_edits.h"
#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"
#include "tests/support/known_vibrations.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace dashpot::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

class StudyCommands : public testing::Test {
protected:
    std::string save(const char* name, const std::string& text) {
        writeFile(folder.filePath(name), text);
        return folder.filePath(name).toStdString();
    }
    static std::string example(const std::string& name) { return sourcePath("resources/examples/" + name).string(); }
    static void expectRefusal(const std::vector<std::string>& arguments, const char* cause) {
        const CliRun run = runCli(arguments);
        EXPECT_EQ(run.status, 2);
        EXPECT_EQ(run.out, "");
        EXPECT_THAT(run.err, HasSubstr(cause));
    }
    static void expectPapersModes(const json& elastic) {
        expectClose(elastic["frequency"], {0.472, 1.196}, 0, 0.0006);
        expectClose(elastic["damping_ratio"], {0.0266, 0.0715}, 0, 0.0001);
    }

    QTemporaryDir folder;
};

TEST_F(StudyCommands, ControlAgreesWithTheIndependentSolver) {
    SKIP_WITHOUT_SHARED();
    for (const char* command : {"control five-story.json", "control five-story-slip.json"}) {
        const json ours = ourAnswer(command);
        const json wanted = expectedAnswer(command);
        expectClose(ours["controlled"]["ductility"], wanted["controlled"]["ductility"], 0.01);
        expectClose(ours["uncontrolled"]["ductility"], wanted["uncontrolled"]["ductility"], 0.01);
        expectClose(ours["control_force"], wanted["control_force"], 0.03);
    }
    const json sweep = ourAnswer("control five-story.json --sweep")["slip_sweep"];
    EXPECT_NEAR(sweep[4]["controlled"]["ductility"][0].get<double>() /
                    sweep[0]["controlled"]["ductility"][0].get<double>(),
                1.44, 0.02);
}

TEST_F(StudyCommands, ControlTakesATypedMatrixAndNamesABadRow) {
    json project = json::parse(readFile(QString::fromStdString(example("five-story-shape-control.json"))));
    project["hazards"][0]["motions"] = 1;
    project["control"] =
        json::parse(R"({"constraints": [{"coefficients": [1, 0, 0, 0, 0], "prescribed": [0, 0.004]}]})");
    EXPECT_NEAR(cliJson({"control", save("held.json", project.dump())})["controlled"]["drift"][0], 0.004, 1e-12);
    project["control"]["constraints"].push_back({{"coefficients", {2, 0, 0, 0, 0}}});
    expectRefusal({"control", save("bad.json", project.dump())}, "constraint row 2: it contradicts");
    expectRefusal({"control", example("thirty-story-damping-study.json")}, "story 1: it has no yield strength");
}

TEST_F(StudyCommands, IdentifyReadsFilesAndRefusesWhatItCannot) {
    const KnownBuilding building;
    const Measurement measured = simulateMeasurement(building, {Shaking::Earthquake, 80, 0.02});
    std::string roof, ground, coarse, flat, both = "time (s),ground (gal),roof (gal)\n";
    for (std::size_t i = 0; i < measured.output.size(); ++i) {
        const double time = 0.02 * static_cast<double>(i);
        roof += fmt::format("{:.2f} {:.6e}\n", time, measured.output[i]);
        ground += fmt::format("{:.2f} {:.6e}\n", time, measured.input[i]);
        coarse += fmt::format("{:.2f} {:.6e}\n", 2 * time, measured.input[i]);
        flat += fmt::format("{:.2f} 1.5\n", time);
        both += fmt::format("{:.2f},{:.6e},{:.6e}\n", time, measured.input[i], measured.output[i]);
    }
    const std::string output = save("roof.txt", roof);
    for (const json& answer :
         {cliJson({"identify", output, "--input", save("ground.txt", ground), "--unit", "gal", "--method", "arx",
                   "--modes", "2"}),
          cliJson({"identify", save("both.csv", both), "--channel", "2", "--input-channel", "1", "--modes", "2"})}) {
        expectClose(answer["frequency"], {building.frequency(0), building.frequency(1)}, 0.01);
        expectClose(answer["damping_ratio"], {0.02, 0.02}, 0.05);
    }
    expectRefusal({"identify", output, "--method", "arx"}, "needs the input");
    expectRefusal({"identify", output, "--method", "rd"}, "too short");
    expectRefusal({"identify", output, "--method", "guess"}, "the methods are");
    expectRefusal({"identify", output, "--input", save("coarse.txt", coarse)}, "different time steps");
    expectRefusal({"identify", output, "--input", save("half.txt", ground.substr(0, ground.find("40.00 ")))},
                  "different lengths");
    expectRefusal({"identify", save("flat.txt", flat)}, "constant");
}

TEST_F(StudyCommands, SignalsThatStartApartAreRefused) {
    std::string roof, ground;
    for (int i = 0; i < 200; ++i) {
        roof += fmt::format("{:.2f},{:.4f}\n", 0.02 * i, std::sin(0.3 * i));
        ground += fmt::format("{:.2f},{:.4f}\n", 1 + 0.02 * i, std::cos(0.7 * i));
    }
    expectRefusal({"identify", save("roof.csv", roof), "--input", save("ground.csv", ground), "--unit", "gal"},
                  "start at different times");
}

TEST_F(StudyCommands, ImportedWindIsReplacedOnlyByAWholeOtherOne) {
    std::string forces = "Time (s),1F (kN)\n";
    for (int i = 0; i < 200; ++i)
        forces += fmt::format("{:.2f},{:.4f}\n", 0.05 * i, std::sin(0.3 * i));
    save("forces.csv", forces);
    const std::string project = save("wind.json", R"({"format": "dashpot", "version": 1,
        "building": {"stories": [{"mass": 1e5, "stiffness": 1e7, "height": 4}]},
        "damping_study": {"wind": {"file": "forces.csv"}}})");
    expectRefusal({"wind", project, "--seed", "2"}, "both --speed and --width");
    EXPECT_THAT(runCli({"wind", project, "--speed", "30", "--width", "20"}).err, HasSubstr("in place of those in"));
}

TEST_F(StudyCommands, TheThirtyStoryBuildingHasThePapersModes) {
    expectPapersModes(cliJson({"damping", example("thirty-story-damping-study.json"), "--elastic", "--method", "arx"}));
}

TEST_F(StudyCommands, UnderElCentroItsDampingRisesAndSettles) {
    SKIP_WITHOUT_SHARED();
    expectPapersModes(ourAnswer("damping thirty-story.json --elastic --modes 2 --method arx"));
    const json growing = ourAnswer("damping thirty-story.json --windows --modes 2")["growing"];
    const auto dampingTo = [&](double time) {
        return (*std::find_if(growing.begin(), growing.end(),
                              [&](const json& window) { return window["to"] >= time; }))["damping_ratio"][0]
            .get<double>();
    };
    EXPECT_NEAR(dampingTo(8), 0.052, 0.006);
    EXPECT_NEAR(dampingTo(10), 0.044, 0.004);
    EXPECT_NEAR(growing.back()["damping_ratio"][0], 0.037, 0.002);
}

TEST_F(StudyCommands, InWindTheUnscaledEquivalentDampingUnderstatesTheResponse) {
    const json wind = cliJson({"wind", example("thirty-story-damping-study.json")});
    const json& unscaled = wind["sweep"][5];
    EXPECT_EQ(unscaled["factor"], 1);
    EXPECT_LT(unscaled["acceleration_ratio"], 0.97);
    EXPECT_LT(unscaled["drift_ratio"], 1);
    EXPECT_LT(wind["acceleration_factor"].get<double>(), 0.8);
    EXPECT_GT(unscaled["damping_ratio"], wind["sweep"][2]["damping_ratio"]);
}

TEST_F(StudyCommands, SettingsAndFilesSurviveSavingAndFollowEdits) {
    std::string forces = "Time (s),1F (kN),2F (kN)\n";
    std::string signal;
    for (int i = 0; i < 400; ++i) {
        forces += fmt::format("{:.2f},{:.4f},{:.4f}\n", 0.05 * i, std::sin(0.1 * i), 2 * std::sin(0.1 * i));
        signal += fmt::format("{:.5f}\n", std::sin(0.3 * i));
    }
    save("forces.csv", forces);
    save("roof.txt", signal);
    const std::string path = save("all.json", R"({"format": "dashpot", "version": 1,
        "building": {"damping": {"type": "modal", "ratio": 0.02}, "stories":
            [{"mass": 1e5, "stiffness": 1e8, "height": 4}, {"mass": 1e5, "stiffness": 1e8, "height": 4}]},
        "hazards": [{"name": "L2", "type": "code", "code": "jra", "level": "2-II", "ground": "I"}],
        "layouts": [{"name": "A", "dampers": []}],
        "control": {"shape": "drift_ratio_profile", "profile": [1, 0.5], "stories": [1, 2], "hazard": "L2",
            "layout": "A", "constraints": [{"coefficients": [1, -1], "prescribed": [0, 0.01]}], "prescribed_step": 2},
        "damping_study": {"output": {"file": "roof.txt", "dt": 0.01}, "hazard": "L2", "floor": 2, "elastic": true,
            "layout": "A", "modes": 2, "from_frequency": 0.2, "to_time": 3, "order": 8, "estimator": "h2",
            "window_length": 5, "wind": {"file": "forces.csv", "speed": 33, "seed": 4, "comfort_limit": 0.1}}})");
    const LoadedProject loaded = loadProject(QString::fromStdString(path));
    EXPECT_THAT(loaded.warnings, testing::IsEmpty());
    Project project = loadProjectFromBytes(projectArchive(loaded.project)).project;
    EXPECT_EQ(*project.control, *loaded.project.control);
    DampingStudySettings again = *project.dampingStudy;
    const DampingStudySettings& first = *loaded.project.dampingStudy;
    EXPECT_EQ(*again.signal.output.value().samples, *first.signal.output.value().samples);
    EXPECT_NEAR(again.wind.value().imported.value().force->at(1).at(1), 199.7, 1e-9);
    again.signal.output = first.signal.output;
    again.wind.value().imported = first.wind.value().imported;
    EXPECT_EQ(again, first);
    // Far below resonance, the drift is nearly static.
    EXPECT_NEAR(cliJson({"wind", path})["response"]["drift"][0], 3e3 / 1e8, 0.4e-5);

    insertStory(project, 1, Story(project.building.stories[0]));
    renameLayout(project, "A", "B");
    removeHazards(project, {"L2"});
    EXPECT_EQ(project.control->profile, (std::vector{1.0, 1.0, 0.5}));
    EXPECT_EQ(project.control->stories, (std::vector<std::size_t>{0, 2}));
    EXPECT_EQ(project.dampingStudy->signal.floor, 2U);
    EXPECT_EQ(project.dampingStudy->layout + project.control->layout + project.control->hazard, "BB");

    save("forces.csv", forces.substr(forces.find('\n') + 1));
    expectRefusal({"wind", path}, "unit of the forces");
    save("forces.csv", "t,2F (KN),1F (KN)" + forces.substr(forces.find('\n')));
    expectRefusal({"wind", path}, "the lowest floor must come first");
    save("forces.csv", "t,1F (kN),2F (kN)\nn/a,0,0" + forces.substr(forces.find('\n')));
    expectRefusal({"wind", path}, "line 2, column 1");
    save("forces.csv", forces + "20.00,1.0,none\n");
    expectRefusal({"wind", path}, "line 402, column 3");
}

} // namespace
} // namespace dashpot::test

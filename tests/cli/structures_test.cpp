#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <fstream>
#include <iterator>
#include <sstream>

namespace dashpot::test {
namespace {

using testing::HasSubstr;

std::string exampleNamed(const std::string& name) {
    return sourcePath("resources/examples/" + name + ".json").string();
}

void expectHistoryAgrees(const nlohmann::json& wanted, const nlohmann::json& ours) {
    for (const auto& entry : wanted.items()) {
        SCOPED_TRACE(entry.key());
        if (entry.value().is_object())
            expectHistoryAgrees(entry.value(), ours.at(entry.key()));
        else
            expectClose(ours.at(entry.key()), entry.value(), entry.key() == "acceleration" ? 0.03 : 0.01);
    }
}

TEST(Structures, HistoriesAndLoopsAgreeWithTheReferenceCases) {
    SKIP_WITHOUT_SHARED();
    const nlohmann::json expected = nlohmann::json::parse(std::ifstream(sharedPath("cases/format-2/expected.json")));
    int compared = 0;
    for (const auto& entry : expected.items()) {
        SCOPED_TRACE(entry.key());
        std::istringstream line(entry.key());
        std::vector<std::string> words{std::istream_iterator<std::string>(line), {}};
        words.at(1) = sharedPath("cases/format-2/" + words.at(1)).string();
        if (words[0] == "respond") {
            expectHistoryAgrees(entry.value(), cliJson(words));
            ++compared;
        } else if (words[0] == "loop") {
            const std::vector<double> forces = entry.value()["force"];
            expectClose(cliJson(words)["force"], forces, 0, 0.001 * std::ranges::max(forces));
            ++compared;
        }
    }
    EXPECT_GE(compared, 20);
}

TEST(Structures, LoopNamesAWrongStoryOrLine) {
    const std::string plan = exampleNamed("eccentric");
    EXPECT_THAT(runCli({"loop", plan, "--story", "9", "--line", "A", "--drifts", "0.01"}).err, HasSubstr("no story 9"));
    EXPECT_THAT(runCli({"loop", plan, "--story", "1", "--drifts", "0.01"}).err, HasSubstr("needs a line"));
    expectClose(cliJson({"loop", plan, "--story", "1", "--line", "A", "--drifts", "0.001,-0.002"})["force"],
                {5.4e5, -10.8e5}, 1e-9);
}

TEST(Structures, RegularityHasItsValuesByHand) {
    const nlohmann::json found = cliJson({"regularity", exampleNamed("eccentric")});
    // Story 1 has 540 and 270 MN/m at y = 0 and 18, and 300 and 500 MN/m at x = 0 and 30. The mass is at (15, 9).
    const double torsion = 540 * 36 + 270 * 144 + 300 * 18.75 * 18.75 + 500 * 11.25 * 11.25;
    expectClose(found["rigidity_center"][0], {18.75, 6}, 1e-9);
    expectClose({found["x"]["eccentricity_ratio"][0], found["y"]["eccentricity_ratio"][0]},
                {3 / std::sqrt(torsion / 810), 3.75 / std::sqrt(torsion / 800)}, 1e-9);
    const double flexible = 1.0 / 810 + 3 * 12 / torsion;
    const double stiff = 1.0 / 810 - 3 * 6 / torsion;
    EXPECT_NEAR(found["x"]["edge_drift_ratio"][0], 2 * flexible / (flexible + stiff), 1e-9);
    const std::vector<double> ratios = found["x"]["stiffness_ratio"];
    EXPECT_NEAR(std::accumulate(ratios.begin(), ratios.end(), 0.0), 6, 1e-9);
    EXPECT_THAT(runCli({"regularity", exampleNamed("retrofit")}).err, HasSubstr("only a plan model"));
}

} // namespace
} // namespace dashpot::test

// Time histories and designs against records, beside an independent solver's answers.
#include "tests/support/buildings.h"
#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace dashpot {
namespace {

void expectReferenceHistory(const std::string& command) {
    SCOPED_TRACE(command);
    const nlohmann::json ours = test::ourAnswer(command);
    const nlohmann::json theirs = test::expectedAnswer(command);
    for (const auto& [key, wanted] : theirs.items()) {
        SCOPED_TRACE(key);
        if (key != "energy") {
            test::expectClose(ours.at(key), wanted, key == "drift" || key == "displacement" ? 0.01 : 0.03);
            continue;
        }
        for (const auto& [kind, joules] : wanted.items()) // What is left at the end is next to nothing.
            EXPECT_NEAR(ours.at(key).at(kind), joules,
                        0.01 * joules.get<double>() + 1e-5 * wanted.at("input").get<double>())
                << kind;
    }
}

TEST(HistoryReference, TheSoftStoryBuildingAgreesForEveryDamperLawAndRecord) {
    SKIP_WITHOUT_SHARED();
    for (const char* layout : {"", "--layout 'Linear' ", "--layout 'Power law' ", "--layout 'Oil' "})
        for (const char* hazard : {"El Centro", "JMA Kobe", "Sylmar"})
            expectReferenceHistory(
                fmt::format("respond soft-story.json {}--hazard '{}' --method history", layout, hazard));
}

TEST(HistoryReference, TheThirtyStoryBuildingAgreesInDriftAccelerationAndEnergy) {
    SKIP_WITHOUT_SHARED();
    expectReferenceHistory("respond thirty-story.json");
}

TEST(HistoryReference, TheComplexModesOfBothAgree) {
    SKIP_WITHOUT_SHARED();
    for (const char* command : {"modes soft-story.json --layout Linear", "modes thirty-story.json"}) {
        const nlohmann::json ours = test::ourAnswer(command).at("complex");
        const nlohmann::json theirs = test::expectedAnswer(command).at("complex");
        for (const char* key : {"frequency", "damping_ratio"}) {
            std::vector<double> first = ours.at(key);
            first.resize(theirs.at(key).size());
            test::expectClose(first, theirs.at(key), 1e-4);
        }
    }
}

TEST(HistoryReference, DesignsAgainstRecordsReachTheKnownOptima) {
    SKIP_WITHOUT_SHARED();
    for (const char* command : {"optimize soft-story-records.json", "optimize two-story.json"}) {
        const nlohmann::json ours = test::ourAnswer(command);
        EXPECT_EQ(ours["status"], "feasible");
        EXPECT_NEAR(ours["total_c"].get<double>() / test::expectedAnswer(command)["total_c"].get<double>(), 1, 0.01);
    }
}

} // namespace
} // namespace dashpot

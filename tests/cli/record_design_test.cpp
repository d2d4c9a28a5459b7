#include "tests/support/cli_run.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace dashpot {
namespace {

TEST(RecordDesignCommand, ReachesTheKnownOptima) {
    SKIP_WITHOUT_SHARED();
    for (const char* command : {"optimize soft-story-records.json", "optimize two-story.json"}) {
        const nlohmann::json ours = test::ourAnswer(command);
        EXPECT_EQ(ours["status"], "feasible");
        EXPECT_NEAR(ours["total_c"].get<double>() / test::expectedAnswer(command)["total_c"].get<double>(), 1, 0.01);
    }
}

} // namespace
} // namespace dashpot

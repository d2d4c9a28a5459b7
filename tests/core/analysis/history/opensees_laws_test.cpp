#include "core/analysis/history/history.h"
#include "core/laws/hysteresis.h"
#include "core/model/plan.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <fstream>

// Against the answers that tests/validation/opensees_laws.py stored, on the building and the motion that it describes.
namespace dashpot {
namespace {

nlohmann::json storedAnswers() {
    return nlohmann::json::parse(std::ifstream(test::sourcePath("tests/samples/opensees/laws.json")));
}

StoryLaw storedLaw(const nlohmann::json& keys) {
    const auto given = [&](const char* key) {
        return keys.contains(key) ? std::optional<double>(keys[key].get<double>()) : std::nullopt;
    };
    return {.stiffness = keys["stiffness"],
            .yieldForce = given("yield_force"),
            .postYieldRatio = keys["post_yield_ratio"],
            .degradation = {keys["hysteresis"], given("crack_force"), given("cracked_ratio"),
                            given("unloading_exponent"), given("peak_drift"), given("softening_ratio"),
                            given("residual_force")}};
}

TEST(OpenSeesLaws, LoopsAgree) {
    const nlohmann::json all = storedAnswers();
    ASSERT_EQ(all.size(), 6U);
    for (const auto& entry : all.items()) {
        SCOPED_TRACE(entry.key());
        std::vector<double> forces;
        for (const LawPoint& point : hysteresisLoop(storedLaw(entry.value()["law"]), entry.value()["loop"]["drift"], 1))
            forces.push_back(point.force);
        test::expectClose({forces.begin() + 1, forces.end()}, entry.value()["loop"]["force"], 0, 0.001 * 4.5e6);
    }
}

TEST(OpenSeesLaws, PeakDriftsAgreeWithInitialAndWithTangentDamping) {
    GroundMotion motion{0.01};
    for (int i = 0; i <= 800; ++i) {
        const double t = 0.01 * i;
        motion.acceleration.push_back(4.5 * std::pow(std::sin(std::numbers::pi * t / 8), 2) *
                                      (std::sin(9 * t) + 0.6 * std::sin(23 * t + 1)));
    }
    const nlohmann::json all = storedAnswers();
    for (const auto& entry : all.items())
        for (const std::string damping : {"initial", "tangent"}) {
            if (!entry.value().contains(damping))
                continue;
            SCOPED_TRACE(entry.key() + ", " + damping);
            Building building{.damping = {.ratio = 0.03, .tangent = damping == "tangent"}};
            for (const auto& [mass, scale] : {std::pair{4e5, 1.0}, {4e5, 0.85}, {3e5, 0.6}})
                setLaw(building.stories.emplace_back(Story{.mass = mass, .height = 4}),
                       scaledLaw(storedLaw(entry.value()["law"]), scale));
            test::expectClose(timeHistory(building, {}, groundLoad(motion)).peaks.drift, entry.value()[damping], 0.01);
        }
}

} // namespace
} // namespace dashpot

#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/stack_model.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"

#include <gtest/gtest.h>

#include <numbers>
#include <numeric>

namespace dashpot::test {

TEST(Modes, AUniformStackMatchesTheClosedForm) {
    for (const std::size_t stories : {1, 2, 10, 120}) {
        const Modes modes = computeModes(uniformBuilding(stories));
        double roof = 0;
        for (std::size_t s = 0; s < stories; ++s) {
            const double angle = (2.0 * s + 1) * std::numbers::pi / (4.0 * stories + 2);
            EXPECT_NEAR(modes.omega[s] / (2 * std::sqrt(1500.0) * std::sin(angle)), 1, 1e-10);
            roof += modes.participation[s].back();
        }
        EXPECT_NEAR(roof, 1, 1e-10);
        EXPECT_NEAR(std::accumulate(modes.effectiveMassRatio.begin(), modes.effectiveMassRatio.end(), 0.0), 1, 1e-10);
    }
}

TEST(Modes, EachKindOfInherentDampingGivesItsRatios) {
    Building building = uniformBuilding(10);
    building.damping = {InherentDamping::Type::Modal, 0.03};
    expectClose(modalDamping(building, {}), std::vector<double>(10, 0.03), 1e-10);
    building.damping.type = InherentDamping::Type::Stiffness;
    const Modes modes = computeModes(building);
    EXPECT_NEAR(modes.inherentDamping[4], 0.03 * modes.omega[4] / modes.omega[0], 1e-12);
    building.damping.type = InherentDamping::Type::Rayleigh;
    const std::vector<double> rayleigh = modalDamping(building, {});
    EXPECT_NEAR(rayleigh[0], 0.03, 1e-12);
    EXPECT_LT(rayleigh[1], 0.029);
    EXPECT_NEAR(rayleigh[2], 0.03, 1e-12);
    building.damping = {InherentDamping::Type::Story, 0.05};
    EXPECT_NEAR(modalDamping(building, {})[0], 0.007473009, 1e-9);
}

TEST(Modes, HystereticDampersStiffenTheModesButNotTheInherentDamping) {
    Building building = uniformBuilding(1, 1, 100);
    building.stories[0].hystereticDamper = HystereticDamper{300, 1};
    const Modes modes = computeModes(building);
    EXPECT_NEAR(modes.omega[0], 20, 1e-12);
    EXPECT_NEAR(modes.inherentDamping[0], 0.01, 1e-12);
}

TEST(Modes, RefusesAStackWhoseFirstModeRoundingWouldSpoil) {
    Building building = uniformBuilding(3, 1e5, 1e3);
    building.stories[2].stiffness = 1e18;
    EXPECT_THROW((void)computeModes(building), InputError);
}

TEST(ComplexModes, ProportionalDampingKeepsTheModesAndCountsTheOverdamped) {
    const Building building = uniformBuilding(10);
    const std::vector<Damper> dampers = dampersFrom(std::vector<double>(10, 5e6));
    std::vector<double> diagonal = modalDamping(building, dampers);
    const std::size_t overdamped = std::erase_if(diagonal, [](double h) { return h >= 1; });
    const ComplexModes modes = complexModes(building, dampers);
    EXPECT_GT(overdamped, 0U);
    EXPECT_EQ(modes.overdamped, overdamped);
    expectClose(modes.dampingRatio, diagonal, 1e-9);
    EXPECT_NEAR(modes.frequency[0] * computeModes(building).period[0], 1, 1e-9);
}

TEST(ComplexModes, AHugeDamperLocksItsStoryAndIsWarnedOf) {
    const Building building = uniformBuilding(10);
    const std::vector<Damper> huge{{.story = 0, .c = 1e13}};
    EXPECT_NEAR(complexModes(building, huge).frequency[0] * computeModes(uniformBuilding(9)).period[0], 1, 1e-4);
    const auto model = stackModalModel(building);
    EXPECT_FALSE(dampingWarnings(*model, linearDampers({{.story = 0, .c = 4e7}}, 1)).empty());
    EXPECT_TRUE(dampingWarnings(*model, linearDampers({{.story = 0, .c = 1e6}}, 1)).empty());
}

TEST(ComplexModes, TheQuickCheckAgreesWithTheFullSolution) {
    std::mt19937 random(5);
    for (int trial = 0; trial < 20; ++trial) {
        const Building building = randomBuilding(random, 40);
        const auto model = stackModalModel(building);
        std::vector<Damper> dampers;
        for (int j = 0; j <= trial % 6; ++j) {
            const std::size_t story = random() % 40;
            const double lock = building.stories[story].stiffness / model->omega[0];
            dampers.push_back({.story = story, .c = lock * 0.02 * static_cast<double>(1 + random() % 100)});
        }
        const std::vector<double> full = complexModes(building, dampers).dampingRatio;
        for (const DampingCheck& check : checkDamping(*model, linearDampers(dampers, 1)))
            EXPECT_NEAR(check.complex, full[check.mode], 0.02 * full[check.mode]) << trial << " " << check.mode;
    }
}

} // namespace dashpot::test

#include "tests/support/buildings.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

namespace dashpot::test {

Building uniformBuilding(std::size_t stories, double mass, double stiffness, double height) {
    return {.stories = std::vector<Story>(stories, {.mass = mass, .stiffness = stiffness, .height = height})};
}

Building randomBuilding(std::mt19937& random, std::size_t stories) {
    const auto between = [&](double least, double most) { return std::uniform_real_distribution(least, most)(random); };
    const auto count = static_cast<double>(stories);
    Building building;
    for (std::size_t i = 0; i < stories; ++i) {
        const double taper = 1 - 0.6 * static_cast<double>(i) / count;
        building.stories.push_back(
            {.mass = between(2e5, 5e5), .stiffness = between(3e8, 7e8) * taper, .height = between(3, 4.5)});
    }
    building.damping = {static_cast<InherentDamping::Type>(random() % 4),
                        between(0.01, 0.05),
                        {0, std::min<std::size_t>(2, stories - 1)}};
    return building;
}

Hazard jraHazard() {
    return {.name = "Level 2", .source = CodeHazard{"jra", {{"level", "2-II"}, {"ground", "I"}}}};
}

Hazard recordHazard(const std::string& name, GroundMotion motion) {
    return {.name = name, .source = RecordHazard{.motion = std::make_shared<const GroundMotion>(std::move(motion))}};
}

GroundMotion noiseMotion(unsigned seed, double duration, double dt, double pga) {
    std::mt19937 random(seed);
    std::normal_distribution<double> noise;
    GroundMotion motion{dt, std::vector<double>(static_cast<std::size_t>(std::lround(duration / dt)) + 1)};
    double fast = 0;
    double slow = 0;
    double peak = 0;
    for (std::size_t i = 0; i < motion.acceleration.size(); ++i) {
        fast += (noise(random) - fast) * (1 - std::exp(-15 * dt));
        slow += (fast - slow) * (1 - std::exp(-1.5 * dt));
        motion.acceleration[i] = (fast - slow) * std::sin(std::numbers::pi * static_cast<double>(i) * dt / duration);
        peak = std::max(peak, std::abs(motion.acceleration[i]));
    }
    for (double& value : motion.acceleration)
        value *= pga / peak;
    return motion;
}

void expectClose(const std::vector<double>& actual, const std::vector<double>& wanted, double relative,
                 double absolute) {
    ASSERT_EQ(actual.size(), wanted.size());
    for (std::size_t i = 0; i < wanted.size(); ++i)
        EXPECT_NEAR(actual[i], wanted[i], relative * std::abs(wanted[i]) + absolute) << "at entry " << i + 1;
}

} // namespace dashpot::test

#include "core/motion/processing.h"

#include "core/model/error.h"
#include "core/motion/response_spectrum.h"
#include "tests/support/buildings.h"

#include <gtest/gtest.h>

#include <numbers>

namespace dashpot::test {
namespace {

GroundMotion sampledMotion(double duration, const std::function<double(double)>& acceleration) {
    GroundMotion motion{0.01, {}};
    for (int i = 0; i <= std::lround(100 * duration); ++i)
        motion.acceleration.push_back(acceleration(0.01 * i));
    return motion;
}

TEST(Processing, RefusesWhatLeavesNoRecord) {
    const GroundMotion motion = noiseMotion(1);
    EXPECT_THROW(std::ignore = processed(motion, {.trimStart = 11}), InputError);
    EXPECT_THROW(std::ignore = processed(motion, {.trimStart = 1e300}), InputError);
    EXPECT_THROW(std::ignore = processed(motion, {.trimEnd = 0.005}), InputError);
    EXPECT_THROW(std::ignore = processed(motion, {.highPass = 50}), InputError);
    EXPECT_EQ(processed(motion, {}), motion);
}

TEST(Processing, TrimmingKeepsTheSamplesAtBothEnds) {
    const GroundMotion clock = sampledMotion(1, [](double t) { return t; });
    expectClose(processed(clock, {.trimStart = 0.07, .trimEnd = 0.09}).acceleration, {0.07, 0.08, 0.09}, 1e-12);
    EXPECT_EQ(processed(clock, {.trimEnd = 99}), clock);
}

TEST(Processing, TheBaselineTakesAPolynomialOfItsOrderAndNoHigher) {
    for (int order = 0; order <= 6; ++order) {
        const GroundMotion drift = sampledMotion(5, [order](double t) { return std::pow(t - 2, order) + 1; });
        EXPECT_LT(pga(processed(drift, {.baselineOrder = order})), 1e-9);
        EXPECT_TRUE(order == 0 || pga(processed(drift, {.baselineOrder = order - 1})) > 1);
    }
}

TEST(Processing, TheBandPassHasButterworthGainAndNoDelay) {
    for (const auto& [frequency, gain] : {std::pair{0.25, 0.0624}, {0.5, 0.7071}, {2, 1}, {10, 0.7071}, {20, 0.0624}}) {
        const double w = 2 * std::numbers::pi * frequency;
        const GroundMotion wave = sampledMotion(
            120, [w](double t) { return std::cos(w * (t - 60)) * std::exp(-std::pow((t - 60) / 18, 2)); });
        EXPECT_NEAR(processed(wave, {.highPass = 0.5, .lowPass = 10}).acceleration[6000], gain, 2e-3) << frequency;
    }
}

TEST(Processing, AHighPassTakesTheDriftOfAnOffset) {
    const auto pulse = [](double t) {
        return (1 - 2 * std::pow(3 * (t - 20), 2)) * std::exp(-std::pow(3 * (t - 20), 2));
    };
    const GroundMotion offset = sampledMotion(40, [&](double t) { return pulse(t) + 0.005; });
    const GroundMotion filtered = processed(offset, {.highPass = 0.1});
    EXPECT_GT(groundDisplacement(offset).back(), 3.9);
    EXPECT_LT(std::abs(groundDisplacement(filtered).back()), 0.01);
    EXPECT_NEAR(pgv(filtered) / pgv(sampledMotion(40, pulse)), 1, 0.05);
}

} // namespace
} // namespace dashpot::test

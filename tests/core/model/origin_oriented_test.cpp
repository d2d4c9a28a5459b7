#include "core/laws/hysteresis.h"

#include <gtest/gtest.h>

namespace dashpot {
namespace {

TEST(OriginOriented, EachSideKeepsTheLineToItsOwnPeak) {
    FrameSpring spring(
        {.stiffness = 100, .yieldForce = 300, .postYieldRatio = 0.02, .degradation = {"origin_oriented", 100, 0.25}});
    for (const auto& [drift, force] :
         {std::pair{5.0, 200.0}, {2.0, 80.0}, {-0.5, -50.0}, {-9.0, -300.0}, {-3.0, -100.0}, {4.0, 160.0}}) {
        spring.moveTo(drift);
        EXPECT_NEAR(spring.force(), force, 1e-9) << drift;
    }
    // The areas between the backbone and the two lines.
    EXPECT_NEAR(spring.dissipatedEnergy(), (650 - 500) + (1650 - 1350), 1e-9);
}

} // namespace
} // namespace dashpot

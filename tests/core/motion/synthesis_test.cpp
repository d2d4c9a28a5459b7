#include "core/motion/synthesis.h"

#include "core/model/error.h"
#include "core/motion/response_spectrum.h"
#include "core/numerics/parallel.h"
#include "tests/support/buildings.h"

#include <gtest/gtest.h>

namespace dashpot::test {
namespace {

SynthesisTarget targetOfCode(const std::string& id, const Parameters& values = {}) {
    const CodeSpectrum code = codeSpectrum({id, withDefaults(designCode(id), values)});
    return {[code](double period) { return code.sa(period, 0.05).value; }, code.periods, code.plateauStart};
}

TEST(Synthesis, RefusesATargetThatLeavesNothingToFit) {
    EXPECT_THROW(std::ignore = synthesize({[](double) { return 1.0; }, {6, 9}}, {}), InputError);
    EXPECT_THROW(std::ignore = synthesize({[](double) { return 0.0; }}, {}), InputError);
}

TEST(Synthesis, EachMotionAndTheMeanFitEveryCodeBetweenTheControlPeriodsToo) {
    for (const SynthesisTarget& target :
         {targetOfCode("jra"), targetOfCode("jra", {{"ground", "III"}}), targetOfCode("bsl"), targetOfCode("asce7"),
          targetOfCode("ec8", {{"spectrum_type", 2.0}}), targetOfCode("gb50011")}) {
        const SyntheticMotions result = synthesize(target, {});
        ASSERT_EQ(result.motions.size(), 7U);
        const std::vector<double> periods = logSpacedPeriods(result.fitted.from, result.fitted.to, 2001);
        std::vector<double> mean(periods.size());
        for (std::size_t k = 0; k < 7; ++k) {
            const std::vector<double> sa = responseSpectrum(result.motions[k], periods).sa;
            double misfit = 0;
            for (std::size_t i = 0; i < periods.size(); ++i) {
                mean[i] += sa[i] / target.sa(periods[i]) / 7;
                misfit = std::max(misfit, std::abs(sa[i] / target.sa(periods[i]) - 1));
            }
            EXPECT_LT(misfit, wantedMotionMisfit);
            // Sa changes up to 1 / (2 h) times as fast as the period, and the reported misfit samples every 0.4%.
            EXPECT_NEAR(result.misfit[k], misfit, 10 * 0.002);
        }
        expectClose(mean, std::vector(mean.size(), 1.0), wantedMeanMisfit);
    }
}

TEST(Synthesis, TheGroundStartsQuietlyDecaysAndEndsAtRest) {
    const GroundMotion motion = synthesize(targetOfCode("bsl"), {.motions = 1, .duration = 40}).motions.front();
    EXPECT_NEAR(motion.duration(), 40, 1e-9);
    EXPECT_NEAR(groundVelocity(motion).back(), 0, 1e-9);
    EXPECT_NEAR(groundDisplacement(motion).back(), 0, 1e-9);
    const auto begin = motion.acceleration.begin();
    EXPECT_LT(pga({motion.dt, {begin, begin + 100}}), 0.05 * pga(motion));
    EXPECT_LT(pga({motion.dt, {begin + 3900, begin + 4000}}), 0.15 * pga(motion));
}

TEST(Synthesis, MotionsDependOnTheSeedAndNotOnTheThreads) {
    const SynthesisTarget target = targetOfCode("jra");
    const SyntheticMotions three = synthesize(target, {.motions = 3, .seed = 5});
    const ThreadLimit one(1);
    EXPECT_EQ(synthesize(target, {.motions = 2, .seed = 5}).motions[1], three.motions[1]);
    EXPECT_NE(three.motions[0], three.motions[1]);
    EXPECT_NE(synthesize(target, {.motions = 1, .seed = 6}).motions[0], three.motions[0]);
}

} // namespace
} // namespace dashpot::test

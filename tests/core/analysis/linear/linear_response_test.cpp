#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/frequency_response.h"
#include "core/analysis/linear/modal_combination.h"
#include "core/analysis/linear/modes.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

SpectrumResponse estimateOf(const Building& building, const std::vector<Damper>& dampers, const Hazard& hazard,
                            Combination combination = Combination::SrssCd) {
    HazardCache cache;
    return spectrumResponse(building, dampers, *cache.prepare({}, hazard), combination);
}

/// The c of the dashpot that dissipates as much in a cycle of this peak velocity, by quadrature.
double cycleEquivalent(const std::function<double(double)>& force, double velocity) {
    double work = 0;
    for (int i = 0; i < 10000; ++i) {
        const double v = velocity * std::sin((i + 0.5) * std::numbers::pi / 10000);
        work += force(v) * v / 10000;
    }
    return 2 * work / (velocity * velocity);
}

} // namespace

TEST(SpectrumResponse, TenStoriesMatchTheReference) {
    Building building = uniformBuilding(10);
    building.damping = {InherentDamping::Type::Story, 0.05};
    const Envelope peaks = estimateOf(building, {}, jraHazard()).peaks;
    EXPECT_NEAR(peaks.displacement.back(), 0.603774, 1e-6);
    EXPECT_NEAR(peaks.drift.back(), 0.01549823, 1e-7);
}

TEST(SpectrumResponse, CorrelationFollowsTheFormulaForEqualDamping) {
    const double h = 0.05;
    const double r = 0.9;
    const double wanted =
        8 * h * h * (1 + r) * std::pow(r, 1.5) / (std::pow(1 - r * r, 2) + 4 * h * h * r * std::pow(1 + r, 2));
    EXPECT_NEAR(modalCorrelation(Eigen::Vector2d(9, 10), Eigen::Vector2d(h, h))(0, 1), wanted, 1e-12);
}

TEST(SpectrumResponse, CorrelationOfUnequalModesIsThatOfWhiteNoise) {
    const Eigen::Vector2d omega(7, 10);
    const Eigen::Vector2d h(0.03, 0.2);
    Eigen::Matrix2d covariance = Eigen::Matrix2d::Zero();
    for (int i = 0; i < 40000; ++i) {
        const double w = 0.005 * (i + 0.5);
        const auto transfer = [&](int s) {
            return 1.0 / std::complex(omega[s] * omega[s] - w * w, 2 * h[s] * omega[s] * w);
        };
        covariance(0, 0) += std::norm(transfer(0));
        covariance(1, 1) += std::norm(transfer(1));
        covariance(0, 1) += (transfer(0) * std::conj(transfer(1))).real();
    }
    EXPECT_NEAR(modalCorrelation(omega, h)(0, 1), covariance(0, 1) / std::sqrt(covariance(0, 0) * covariance(1, 1)),
                1e-4);
}

TEST(SpectrumResponse, CqcCancelsTheCloseModesOfATunedPenthouse) {
    Building building = uniformBuilding(2);
    building.stories[1].mass /= 1000;
    building.stories[1].stiffness /= 1000;
    building.damping = {InherentDamping::Type::Modal, 0.05};
    EXPECT_LT(estimateOf(building, {}, jraHazard(), Combination::Cqc).peaks.drift[1],
              0.4 * estimateOf(building, {}, jraHazard()).peaks.drift[1]);
}

TEST(EquivalentDamper, DissipatesAsMuchInACycle) {
    const Damper powerLaw{.c = 2e6, .exponent = 0.3};
    EXPECT_NEAR(equivalentDamper(powerLaw, 6, 0.03).c /
                    cycleEquivalent([](double v) { return 2e6 * std::pow(v, 0.3); }, 0.18),
                1, 1e-6);
    const Damper oil{.c = 1e7, .reliefForce = 8e5, .postReliefRatio = 0.1};
    EXPECT_NEAR(equivalentDamper(oil, 6, 0.03).c /
                    cycleEquivalent([](double v) { return std::min(1e7 * v, 7.2e5 + 1e6 * v); }, 0.18),
                1, 1e-6);
    EXPECT_DOUBLE_EQ(equivalentDamper({.c = 1e7, .braceStiffness = 6e7}, 6, 0.03).c, 5e6);
}

TEST(SpectrumResponse, NonlinearDampersAreLinearisedAtTheirOwnDriftAndItSaysSo) {
    const Building building = uniformBuilding(6);
    for (const double exponent : {0.1, 0.4, 2.0}) {
        const std::vector<Damper> dampers =
            dampersFrom(std::vector<double>(6, 1.5e6), {.exponent = exponent, .braceStiffness = 4e8});
        const SpectrumResponse response = estimateOf(building, dampers, jraHazard());
        for (std::size_t i = 0; i < 6; ++i)
            EXPECT_NEAR(equivalentDamper(dampers[i], naturalFrequencies(building)[0], response.peaks.drift[i]).c /
                            response.equivalentDampers[i].c,
                        1, 1e-6);
        EXPECT_THAT(response.warnings,
                    testing::ElementsAre(testing::HasSubstr("equivalent linear damping"), testing::HasSubstr("brace")));
    }
}

TEST(SpectrumResponse, NamesTheStoriesThatYield) {
    Building building = uniformBuilding(4);
    for (Story& story : building.stories)
        story.yieldForce = 1.5e6;
    EXPECT_TRUE(yieldWarnings(building, {0.009, 0.009, 0.009, 0.009}).empty());
    EXPECT_THAT(yieldWarnings(building, {0.02, 0.011, 0.009, 0.011}).at(0),
                testing::HasSubstr("stories 1–2, 4 (up to 2.00"));
}

TEST(FrequencyResponse, OneStoryGivesTheExactSpectrumEvenWithoutDamping) {
    const GroundMotion motion = noiseMotion(3, 8, 0.02);
    for (const Oscillator oscillator : {Oscillator{0.08, 0.05}, {0.5, 0}, {1, 0.02}, {4, 0}, {2, 0.8}}) {
        Building building = uniformBuilding(1, 1, std::pow(2 * std::numbers::pi / oscillator.period, 2));
        building.damping.ratio = oscillator.damping;
        expectClose(frequencyResponse(building, {}, motion).peaks.drift, peakDisplacements(motion, {&oscillator, 1}),
                    1e-3);
    }
}

TEST(FrequencyResponse, ASuddenConstantAccelerationDoublesTheStaticDrift) {
    Building building = uniformBuilding(1, 1, 100);
    building.damping.ratio = 0;
    const GroundMotion step{0.01, std::vector<double>(64, 1.0)};
    EXPECT_NEAR(frequencyResponse(building, {}, step).peaks.drift[0], 0.02, 1e-5);
}

} // namespace dashpot::test

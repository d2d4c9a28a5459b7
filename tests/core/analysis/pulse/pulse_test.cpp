#include "core/analysis/linear/modes.h"
#include "core/analysis/pulse/drift_transfer.h"
#include "core/analysis/pulse/impulse_sweep.h"
#include "core/analysis/pulse/modal_expansion.h"
#include "core/analysis/pulse/pushover.h"
#include "core/model/error.h"
#include "core/numerics/vectors.h"
#include "tests/support/buildings.h"
#include "tests/support/pulse_buildings.h"
#include "tests/support/random_histories.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr double unitYieldVelocity = 0.2; ///< Of plasticStory(): omega = 10 rad/s, and a yield drift of 20 mm.

Building plasticStory() {
    return {{{1e5, 1e7, 4, 2e5}}, {InherentDamping::Type::Stiffness, 0}};
}

double largestOf(const std::vector<double>& values) {
    return *std::max_element(values.begin(), values.end());
}

TEST(Pushover, OneStoryFollowsTheClosedFormInAllFourRanges) {
    std::vector<double> velocities;
    std::vector<double> wanted;
    for (int i = 1; i <= 50; ++i) {
        const double x = 0.1 * i;
        velocities.push_back(x * unitYieldVelocity);
        wanted.push_back(x <= 0.5                  ? 2 * x
                         : x <= 1                  ? (1 + 4 * x * x) / 2
                         : x <= 1 + std::sqrt(3.0) ? (3 + 2 * x) / 2
                                                   : (1 + x * x) / 2);
    }
    std::vector<double> ductility;
    for (const PushoverLevel& level : doubleImpulsePushover(plasticStory(), {}, velocities).levels)
        ductility.push_back(level.ductility.at(0));
    test::expectClose(ductility, wanted, 0.002);
}

TEST(Pushover, TheVelocityForADuctilityInvertsTheClosedForm) {
    for (const auto& [ductility, x] : std::map<double, double>{{0.2, 0.1}, {1.78, 0.8}, {3.5, 2}, {13, 5}})
        EXPECT_NEAR(velocityForDuctility(plasticStory(), {}, ductility).velocity / unitYieldVelocity / x, 1, 0.004);
}

TEST(Pushover, TheTwelveStoriesYieldWhereAndWhenThePaperSays) {
    const Building building = test::twelveStoryProject().building;
    const Pushover bare = doubleImpulsePushover(building, {}, {0.1, 0.8});
    EXPECT_THAT(bare.levels[0].weakStories, IsEmpty());
    EXPECT_THAT(bare.levels[1].weakStories, ElementsAre(0, 4, 8));
    EXPECT_NEAR(largestOf(bare.levels[1].ductility), 4.06, 0.04);
    const DuctilityVelocity found = velocityForDuctility(building, {}, 4);
    EXPECT_NEAR(found.velocity, 0.8, 0.015);
    EXPECT_NEAR(found.ductility, 4, 0.02);
    EXPECT_EQ(found.story, 4U);
}

TEST(Pushover, ACollapseIsNeverPassedOffAsADuctility) {
    Building building = plasticStory();
    building.pDelta = true;
    const DuctilityVelocity found = velocityForDuctility(building, {}, 50);
    EXPECT_TRUE(found.collapsesFirst);
    const Pushover pushover = doubleImpulsePushover(building, {}, {1.01 * found.velocity, found.velocity});
    EXPECT_TRUE(pushover.levels[0].collapsed);
    EXPECT_EQ(pushover.strongestStanding(), &pushover.levels[1]);
    EXPECT_THAT(pushover.warnings, testing::Contains(HasSubstr("collapses")));
}

TEST(Pushover, RefusesWhatHasNoAnswer) {
    EXPECT_THROW((void)doubleImpulsePushover(plasticStory(), {}, {}), InputError);
    EXPECT_THROW((void)doubleImpulsePushover(plasticStory(), {}, {0.2, -0.2}), InputError);
    EXPECT_THROW((void)velocityForDuctility(plasticStory(), {}, 0), InputError);
    EXPECT_THAT([] { (void)velocityForDuctility(test::uniformBuilding(3), {}, 2); },
                testing::ThrowsMessage<InputError>(HasSubstr("no story has a yield strength")));
}

/// Runs both impulses at 80 given timings, which owes nothing to the search for the crossing.
void expectNoTimingPutsInMore(const Building& building, const std::vector<Damper>& dampers, double velocity) {
    const ImpulseSweep sweep = sweepSecondImpulse(building, dampers, velocity);
    double firstEnergy = 0;
    for (const Story& story : building.stories)
        firstEnergy += story.mass * velocity * velocity / 2;
    const double worst = sweep.critical.energy.input;
    EXPECT_NEAR((firstEnergy + sweep.secondEnergy) / worst, 1, 0.005);
    std::vector<HistoryCase> cases;
    std::vector<double> drawn;
    for (std::size_t i = 1; i <= 80; ++i) {
        const std::size_t sample = i * (sweep.energy.size() - 1) / 80;
        cases.push_back(
            {dampers, doubleImpulseLoad(velocity, sweep.dt * static_cast<double>(sample)), sweep.critical.step});
        drawn.push_back(firstEnergy + sweep.energy[sample]);
    }
    std::vector<double> input;
    for (const HistoryResult& result : timeHistories(building, cases))
        input.push_back(result.energy.input);
    EXPECT_LE(largestOf(input), 1.002 * worst);
    EXPECT_GE(largestOf(input), 0.99 * worst);
    test::expectClose(drawn, input, 0, 0.005 * worst);
}

TEST(ImpulseSweep, NoOtherTimingPutsMoreEnergyIntoTheTwelveStories) {
    const Building building = test::twelveStoryProject().building;
    expectNoTimingPutsInMore(building, {}, 0.84);
    expectNoTimingPutsInMore(building, dampersFrom(std::vector<double>(12, 4.875e7)), 1.3);
}

TEST(ImpulseSweep, NoOtherTimingPutsMoreEnergyIntoRandomStacks) {
    std::mt19937 random(7);
    for (std::size_t stories = 1; stories <= 8; ++stories) {
        SCOPED_TRACE(stories);
        const Building building = test::withYielding(test::randomBuilding(random, stories), random);
        std::vector<double> c;
        for (const Story& story : building.stories)
            c.push_back(static_cast<double>(random() % 3) * 0.05 * criticalDamping(story));
        expectNoTimingPutsInMore(building, dampersFrom(c), 0.4);
    }
}

TEST(ImpulseSweep, TheBaseShearComesBackThroughZeroAtTheWorstInstant) {
    const ImpulseSweep sweep = sweepSecondImpulse(test::twelveStoryProject().building, {}, 0.84);
    EXPECT_NEAR(sweep.second.time, 0.64416, 0.0013);
    const auto before = static_cast<std::size_t>(sweep.second.time / sweep.dt);
    EXPECT_GT(sweep.baseShear.at(before - 1), 0);
    EXPECT_LT(sweep.baseShear.at(before + 2), 0);
}

TEST(ImpulseSweep, AnOverdampedStoryStillCrossesWhereItsMomentumIsGreatest) {
    const double h = 2;
    const Building building{{{1e5, 1e7, 4}}, {InherentDamping::Type::Stiffness, 0}};
    const ImpulseSweep sweep = sweepSecondImpulse(building, {{.c = h * 2e6}}, 0.3);
    EXPECT_NEAR(sweep.second.time * 10, 2 * std::acosh(h) / std::sqrt(h * h - 1), 0.005);
}

Histories impulseHistories(const Building& building, double velocity) {
    const HistoryOptions options{.detail = HistoryOptions::Detail::Histories, .maxSamples = 500};
    return timeHistory(building, {}, criticalDoubleImpulseLoad(velocity), options).histories.value_or(Histories());
}

TEST(ModalExpansion, AllTheModesAddUpToAnInelasticDriftVelocity) {
    const Building building = test::twelveStoryProject().building;
    const Histories histories = impulseHistories(building, 0.84);
    const DriftVelocityExpansion expansion = expandDriftVelocity(building, histories, 4, 99);
    ASSERT_EQ(expansion.byMode.size(), 12U);
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(histories.samples());
    for (const std::vector<double>& part : expansion.byMode)
        sum += toEigen(part);
    test::expectClose(toList(sum), toList(toEigen(histories.velocity[4]) - toEigen(histories.velocity[3])), 0, 1e-10);
    EXPECT_GT(expansion.higherShare, 0.3);
    EXPECT_THROW((void)expandDriftVelocity(building, histories, 12), InputError);
}

TEST(ModalExpansion, AnElasticStacksFirstPartIsItsFirstModesFreeVibration) {
    Building building = test::uniformBuilding(2);
    building.damping.ratio = 0;
    const HistoryCase kick{{}, {.impulses = {{0, 1}}}, 1e-4, 1};
    const Histories histories =
        timeHistories(building, {kick}, {HistoryOptions::Detail::Histories}).front().histories.value_or(Histories());
    const DriftVelocityExpansion expansion = expandDriftVelocity(building, histories, 0);
    const double omega = std::sqrt(1500 * (3 - std::sqrt(5.0)) / 2);
    for (std::size_t n = 1; n < histories.samples(); n += 97)
        EXPECT_NEAR(expansion.byMode[0][n],
                    -(5 + std::sqrt(5.0)) / 10 * std::cos(omega * histories.dt * static_cast<double>(n)), 1e-3);
}

TEST(DriftTransfer, OneStoryOnABracedDamperHasTheMaxwellAmplitude) {
    const Building building{{{1e5, 1e7, 4}}, {InherentDamping::Type::Stiffness, 0}};
    const TransferCurve curve = driftVelocityTransfer(building, {{.c = 4e5, .braceStiffness = 6e6}});
    for (std::size_t k = 0; k < curve.frequency.size(); ++k) {
        const std::complex<double> s(0, 2 * std::numbers::pi * curve.frequency[k]);
        const double wanted = std::abs(1e5 * s / (1e5 * s * s + 1e7 + 1.0 / (1 / 6e6 + 1.0 / (4e5 * s))));
        EXPECT_NEAR(curve.amplitude[k] / wanted, 1, 1e-8);
    }
    EXPECT_TRUE(std::isinf(largestOf(driftVelocityTransfer(building, {}).amplitude)));
    EXPECT_THROW((void)driftVelocityTransfer(building, {{.c = 1e5, .exponent = 0.5}}), InputError);
}

TEST(DriftTransfer, TheGradientAgreesWithDifferences) {
    std::mt19937 random(3);
    for (std::size_t stories = 1; stories <= 9; ++stories) {
        const Building building = test::randomBuilding(random, stories);
        const HarmonicDrifts harmonic(building, {{.story = stories - 1, .c = 1e5, .fromFloor = 0}},
                                      naturalFrequencies(building)[stories / 2]);
        const Eigen::VectorXd c = Eigen::VectorXd::LinSpaced(stories, 2e5, 9e5);
        Eigen::VectorXd gradient;
        (void)harmonic.amplitudes(c, &gradient);
        for (Eigen::Index j = 0; j < c.size(); ++j) {
            const Eigen::VectorXd nudge = 10 * Eigen::VectorXd::Unit(c.size(), j);
            EXPECT_NEAR((harmonic.amplitudes(c + nudge) - harmonic.amplitudes(c - nudge)).sum() / 20, gradient[j],
                        1e-5 * gradient.norm());
        }
    }
}

} // namespace
} // namespace dashpot

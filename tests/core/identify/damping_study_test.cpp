#include "core/analysis/linear/modes.h"
#include "core/identify/calibration.h"
#include "core/identify/study_signals.h"
#include "core/identify/time_windows.h"
#include "core/identify/wind_study.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/fft.h"
#include "core/numerics/vectors.h"
#include "tests/support/buildings.h"
#include "tests/support/known_vibrations.h"
#include "tests/support/random_histories.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(StudySignals, AnyFloorOfAnElasticHistoryGivesTheComplexModes) {
    Project project{uniformBuilding(6), {recordHazard("Noise", noiseMotion(3, 30))}};
    for (Story& story : project.building.stories)
        story.yieldForce = 3e5;
    project.layouts = {{"Trial", {{.story = 0, .c = 2e6}}}};
    const ComplexModes exact = complexModes(project.building, project.layouts[0].dampers);
    HazardCache cache;
    for (const std::size_t floor : {1, 5}) {
        const StudySignals found = studySignals(project, {{.floor = floor, .elastic = true}, "Trial", {2}}, cache);
        const Identification read = identify(found.measurement, {"arx"}, {2});
        for (std::size_t mode = 0; mode < 2; ++mode) {
            const ModeEstimate estimate = read.methods[0].modes[mode].estimate.value();
            EXPECT_NEAR(estimate.frequency / exact.frequency[mode], 1, 0.001);
            EXPECT_NEAR(estimate.dampingRatio / exact.dampingRatio[mode], 1, 0.01);
        }
    }
    EXPECT_THAT(studySignals(project, {}, cache).warnings, testing::Contains(HasSubstr("Yielding dissipates")));
    EXPECT_THAT([&] { (void)studySignals(project, {{.floor = 6}}, cache); },
                ThrowsMessage<InputError>(HasSubstr("no floor 7")));
}

TEST(TimeWindows, FollowABuildingThatChangesHalfWay) {
    Measurement joined = simulateMeasurement({1, 1, 0.03}, {Shaking::WhiteNoise, 100, 0.02, 0.002});
    const Measurement later = simulateMeasurement({1, 0.9, 0.08}, {Shaking::WhiteNoise, 100, 0.02, 0.002, 2});
    joined.output.insert(joined.output.end(), later.output.begin(), later.output.end());
    joined.input.insert(joined.input.end(), later.input.begin(), later.input.end());
    const WindowStudy study = studyWindows(joined, {}, 20);
    for (const auto* windows : {&study.sliding, &study.growing})
        for (const WindowEstimate& window : *windows) {
            if (window.to < 20 || (window.to > 98 && window.from < 102))
                continue;
            ASSERT_TRUE(window.modes[0]) << window.from << " to " << window.to;
            EXPECT_NEAR(window.modes[0]->frequency, window.to < 100 ? 1 : 0.9, 0.005);
            EXPECT_NEAR(window.modes[0]->dampingRatio, window.to < 100 ? 0.03 : 0.08, 0.003);
        }
    EXPECT_DOUBLE_EQ(study.growing.back().to, 200);
    EXPECT_THAT([&] { (void)studyWindows(joined, {}, 1); }, ThrowsMessage<InputError>(HasSubstr("two periods")));
    joined.input.clear();
    EXPECT_THAT([&] { (void)studyWindows(joined); }, ThrowsMessage<InputError>(HasSubstr("needs the input")));
}

TEST(Calibration, RecoversTheBuildingThatWasMeasured) {
    for (unsigned seed = 1; seed <= 20; ++seed) {
        std::mt19937 random(seed);
        const Building model = randomInelasticBuilding(random, 3 + seed % 6);
        Building real = model;
        for (Story& story : real.stories)
            story.stiffness *= 1.4;
        real.damping.ratio = 0.013;
        std::vector<Damper> dampers;
        if (seed % 2 == 0)
            dampers.push_back({.story = 0, .c = 0.5 * criticalDamping(model.stories[0])});
        const ComplexModes measured = complexModes(real, dampers);
        const Calibration found = calibrate(model, dampers, {measured.frequency[0], measured.dampingRatio[0]});
        EXPECT_NEAR(found.stiffnessFactor, 1.4, 1e-3) << seed;
        EXPECT_NEAR(found.building.damping.ratio, 0.013, 5e-5) << seed;
        EXPECT_EQ(found.building.stories[0].yieldForce, model.stories[0].yieldForce);
    }
    const Building one = uniformBuilding(1);
    EXPECT_THAT(
        [&] {
            (void)calibrate(one, {{.c = 1e6}}, {6, 0.01});
        },
        ThrowsMessage<InputError>(HasSubstr("dampers alone")));
    EXPECT_THAT([&] { (void)calibrate(one, {}, {600, 0.01}); }, ThrowsMessage<InputError>(HasSubstr("too far")));
}

TEST(EquivalentLinear, LoopsHaveTheAreaOfMasingsRule) {
    const HystereticDamper trilinear{1e8, 1e5, 0.25, 1.5e5}; // It yields at 1 mm, and reaches its strength at 3 mm.
    EXPECT_EQ(steadyLoop(trilinear, 0.0009).area, 0);
    // Eight times the area under the skeleton, less four times force × drift.
    EXPECT_NEAR(steadyLoop(trilinear, 0.002).area, 8 * (50 + 112.5) - 4 * 250, 1e-6);
    EXPECT_NEAR(steadyLoop(trilinear, 0.005).area, 8 * (50 + 250 + 300) - 4 * 750, 1e-6);
    EXPECT_NEAR(steadyLoop(trilinear, 0.005).secantStiffness, 3e7, 1e-2);

    Building building = uniformBuilding(1);
    building.stories[0].hystereticDamper = {1e8, 1e5};
    const EquivalentLinear linear = equivalentLinear(building, {0.004});
    EXPECT_NEAR(linear.omega, std::sqrt(1.75e8 / 1e5), 1e-9);
    EXPECT_NEAR(linear.c[0], 4 * 1e5 * 0.003 / (std::numbers::pi * linear.omega * 0.004 * 0.004), 1e-3);
}

TEST(WindForces, HaveTheLevelPeakAndCorrelationAskedFor) {
    const Building building = uniformBuilding(4, 1e6, 1e8, 15);
    const WindSettings wind{.speed = 50, .bandwidth = 0.1, .correlationLength = 1, .duration = 7200};
    const FloorForces forces = windForces(building, wind);
    const Eigen::VectorXd second = toEigen(forces.force[1]);
    const Eigen::VectorXd roof = toEigen(forces.force[3]);
    const double level = roof.norm() / std::sqrt(roof.size());
    EXPECT_NEAR(level / (0.61 * 50 * 50 * 30 * 7.5 * 0.35), 1, 0.08);
    EXPECT_NEAR(second.norm() / roof.norm(), 2 * std::pow(0.5, 0.4), 0.12);
    EXPECT_NEAR(roof.mean() / level, 0, 0.01);
    EXPECT_NEAR(second.dot(roof) / (second.norm() * roof.norm()), std::exp(-1), 0.08);
    const auto lines = realFft(forces.force[3]);
    double near = 0;
    double all = 0;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        all += std::norm(lines[k]);
        near += std::abs(static_cast<double>(k) / 7200 / 0.15 - 1) < 0.1 ? std::norm(lines[k]) : 0;
    }
    EXPECT_NEAR(near / all, 0.53, 0.07);
    EXPECT_EQ(windForces(building, wind).force, forces.force);
    EXPECT_THAT([&] { (void)windForces(building, {.duration = 20}); },
                ThrowsMessage<InputError>(HasSubstr("ten cycles")));
}

// Every cycle of a steady resonance is the largest, so there the unscaled equivalent damping is right.
TEST(WindStudy, NeedsTheWholeEquivalentDampingInAHarmonicWind) {
    Building building = uniformBuilding(1, 1e6, 4e7, 50);
    building.stories[0].hystereticDamper = {4e6, 2e4};
    std::vector<double> harmonic;
    for (int i = 0; i < 10'000; ++i)
        harmonic.push_back(5e4 * std::min({1.0, i / 3000.0, (10'000 - i) / 1000.0}) * std::sin(6.4 * 0.02 * i));
    const auto table = std::make_shared<const std::vector<std::vector<double>>>(1, harmonic);
    const WindStudy steady = studyWind(building, {}, {ImportedFloorForces{{}, 0.02, table}});
    EXPECT_NEAR(steady.driftFactor.value(), 1, 0.05);
    EXPECT_NEAR(steady.accelerationFactor.value(), 1, 0.05);
    EXPECT_NEAR(steady.unscaled()->dampingRatio - steady.sweep[0].dampingRatio,
                steady.linear.c[0] / (2e6 * steady.linear.omega), 1e-9);

    EXPECT_EQ(studyWind(building, {}, {.speed = 8, .width = 1}).yieldedDampers, 0U);
}

} // namespace
} // namespace dashpot::test

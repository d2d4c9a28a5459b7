// The reference numbers are an independent solver's, for the model reconstructed from Iwatsuki, Ohsaki and Watanabe.
#include "core/frame/frame_checks.h"
#include "core/frame/frame_damper_design.h"
#include "core/frame/frame_edits.h"
#include "core/frame/frame_optimizer.h"
#include "core/frame/frame_system.h"
#include "core/frame/frame_template.h"
#include "core/model/error.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/parallel.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

const PreparedHazard& rareEarthquake() {
    static const auto prepared = HazardCache().prepare(
        {},
        {.name = "Rare", .source = CodeHazard{"bsl", {{"level", "rare"}, {"ground", 2.0}}}, .synthesis = {10, 1, 20}});
    return *prepared;
}

FrameModel optimumBase() {
    return withVariables(generateFrame({}), {-0.42785, 1.69352, 0.01, 0.001});
}

std::vector<double> lowestThree(const std::vector<double>& values) {
    return {values.begin(), values.begin() + 3};
}

} // namespace

TEST(FlexibleBase, ModesAndSpectrumResponseMatchTheReference) {
    const std::vector<FrameCase> cases = frameCases(optimumBase(), &rareEarthquake());
    ASSERT_EQ(cases.size(), 3U);
    const FrameResponse& stiff = cases[0].response;
    const FrameResponse& best = cases[1].response;
    expectClose(lowestThree(stiff.modes.period), {0.5470477, 0.1597394, 0.09609113}, 1e-6);
    expectClose(lowestThree(stiff.modes.participationFactor), {160.4962, 91.06675, 264.2513}, 1e-6);
    expectClose(lowestThree(best.modes.period), {0.6934647, 0.3751446, 0.1556723}, 1e-6);
    expectClose(lowestThree(best.modes.participationFactor), {17.23218, 296.5453, 13.61332}, 1e-6);
    expectClose(lowestThree(best.modalRoof), {0.004604421, 0.009479267, -0.0001602585}, 1e-6);
    expectClose({stiff.peaks.roof, best.peaks.roof}, {0.02888216, 0.01053959}, 1e-6);
    expectClose(best.peaks.displacement, {0.006443277, 0.00701653, 0.01016826, 0.01161453, 0.01053959}, 3e-3);
    const std::vector<double>& damping = cases[2].response.modes.dampingRatio;
    expectClose({damping[0], damping[1]}, {0.04496396, 0.05860038}, 1e-6);

    // Bars 1-7, 2-7 and 1-2. The reference takes three modes, and we take all.
    expectClose({best.bars[0].gravity, best.bars[4].gravity, best.bars[9].gravity}, {-546044.4, -255314.3, -124307.4},
                1e-3);
    expectClose({best.bars[0].seismic, best.bars[4].seismic, best.bars[9].seismic}, {495236.2, 388874.7, 191166.2},
                1e-2);
    EXPECT_NEAR(best.largestStress(), 315.5e6, 2e6);
    EXPECT_GT(best.supports[1].uplift(), 5e4);
    EXPECT_THAT(best.warnings, testing::Contains(testing::HasSubstr("uplift")));
}

TEST(FlexibleBase, RandomStartsFindTheThreeLocalOptimaOnAnyNumberOfThreads) {
    const FrameOptima found = optimizeFrame(generateFrame({}), rareEarthquake());
    ASSERT_EQ(found.optima.size(), 3U);
    expectClose({found.optima[0].roof, found.optima[1].roof, found.optima[2].roof}, {0.01053959, 0.01063214, 0.0118343},
                1e-5);
    expectClose(found.optima[0].values, {-0.42785, 1.69352, 0.01, 0.001}, 1e-3);
    const FrameModes modes = frameResponse(withVariables(generateFrame({}), found.optima[0].values), nullptr).modes;
    expectClose(lowestThree(modes.participationFactor), {17.23218, 296.5453, 13.61332}, 1e-3);
    const ThreadLimit one(1);
    EXPECT_EQ(optimizeFrame(generateFrame({}), rareEarthquake()).optima[0].values, found.optima[0].values);
}

TEST(FlexibleBase, TheOptimiserKeepsItsLimitsAndSurvivesSingularDesigns) {
    FrameModel frame = generateFrame({});
    frame.search = {.periodCap = 0.6, .stressLimit = 235e6, .starts = 8};
    const FrameOptima found = optimizeFrame(frame, rareEarthquake());
    ASSERT_FALSE(found.optima.empty());
    for (const FrameOptimum& optimum : found.optima) {
        EXPECT_LE(optimum.period, 0.6 * (1 + 1e-5));
        EXPECT_LE(optimum.stress, 235e6 * (1 + 1e-5));
        EXPECT_GT(optimum.roof, 0.01054);
    }
    // The pins sit on the rollers at the lower bound of dX1.
    frame.search = {.starts = 6};
    frame.variables[0].lower = -1;
    frame.variables[1].lower = frame.variables[1].upper = 2;
    EXPECT_FALSE(optimizeFrame(frame, rareEarthquake()).optima.empty());
    frame.variables[0].upper = -1;
    EXPECT_THROW((void)optimizeFrame(frame, rareEarthquake()), InputError);

    std::stop_source stop;
    const Task stopsEarly{stop.get_token(), [&](double) { stop.request_stop(); }};
    EXPECT_THROW((void)optimizeFrame(generateFrame({}), rareEarthquake(), stopsEarly), Cancelled);
}

TEST(FlexibleBase, TheOptimiserTakesARecord) {
    const auto record = HazardCache().prepare({}, recordHazard("noise", noiseMotion(1, 4)));
    FrameModel frame = generateFrame({});
    frame.search.starts = 4;
    EXPECT_LT(optimizeFrame(frame, *record).optima.at(0).roof, 0.7 * frameResponse(frame, record.get()).peaks.roof);
}

TEST(FlexibleBase, FortySecondsOfSineMatchTheReference) {
    const std::vector<FrameCase> cases = frameCases(optimumBase(), nullptr);
    const std::vector<std::vector<double>> wanted{
        {0.2398544, 0.008862208}, {0.03853082, 0.078374}, {0.02365158, 0.02773948}};
    for (std::size_t k = 0; k < cases.size(); ++k) {
        for (std::size_t mode = 0; mode < 2; ++mode) {
            GroundMotion sine{0.01};
            for (int i = 0; i <= 4000; ++i)
                sine.acceleration.push_back(
                    std::sin(2 * std::numbers::pi * 0.01 * i / cases[k].response.modes.period[mode]));
            std::vector<double> roof = frameHistory(FrameSystem(cases[k].frame), sine, {false, 0.01}).traces.roof;
            roof.resize(4001);
            const auto range = std::minmax_element(roof.begin(), roof.end());
            expectClose({std::max(-*range.first, *range.second)}, {wanted[k][mode]}, 1e-4);
        }
    }
}

TEST(FlexibleBase, TheSweepAndTheMeansOfTenMotionsMatchTheReference) {
    const FrameChecks checks = checkFrame(frameCases(optimumBase(), &rareEarthquake()), rareEarthquake());
    const std::vector<std::vector<double>> peaks{{0.5473, 0.2405303, 0.1601, 0.009476317},
                                                 {0.6953, 0.03909647, 0.3752, 0.07901908},
                                                 {0.6969, 0.02382736, 0.3765, 0.02786669}};
    // Roof, base, their accelerations, tilt, worst drift, worst net drift, and the roof in modes 1 and 2.
    const std::vector<std::vector<double>> means{
        {28.63e-3, 0.371e-3, 4.481, 1.659, 0.0794e-3, 2.627e-3, 2.580e-3, 28.58e-3, 1.134e-3},
        {11.53e-3, 6.437e-3, 2.785, 2.050, 1.6225e-3, 1.043e-3, 2.516e-3, 4.763e-3, 9.510e-3},
        {8.800e-3, 4.394e-3, 1.973, 1.540, 1.1041e-3, 0.805e-3, 1.760e-3, 4.472e-3, 6.540e-3}};
    ASSERT_EQ(checks.motions, 10U);
    for (std::size_t k = 0; k < 3; ++k) {
        SCOPED_TRACE(k);
        const std::vector<FrameSweep::Peak>& found = checks.cases[k].sweep.peaks;
        expectClose({found.at(0).period, found.at(0).roof, found.at(1).period, found.at(1).roof}, peaks[k], 5e-4);
        const FramePeaks& mean = checks.cases[k].mean;
        expectClose({mean.roof, mean.displacement[0], mean.acceleration[4], mean.acceleration[0], mean.tilt,
                     largestOf(mean.driftRatio), largestOf(mean.netDriftRatio), mean.modalRoof[0], mean.modalRoof[1]},
                    means[k], 0.15);
    }
    EXPECT_NEAR(largestOf(checks.design().sweep.modalRoof[1]), 0.07899389, 5e-5);
    EXPECT_NE(checks.largeDisplacementEffect, 0);
    EXPECT_LT(std::abs(checks.largeDisplacementEffect), 0.005);
}

TEST(FrameDampers, APortalsDiagonalMatchesTheClosedForm) {
    FrameModel frame =
        generateFrame({.base = FrameRecipe::Base::Fixed, .stories = 1, .columnArea = 1e3, .beamArea = 1e3});
    const double omega = 2 * std::numbers::pi / frameResponse(frame, nullptr).modes.period[0];
    const double added = (1.2 / 0.8 - 1) / 10 - 0.02;
    const FrameDamperDesign design = designFrameDampers(frame, rareEarthquake());
    EXPECT_EQ(design.status, DesignResult::Status::Optimal);
    expectClose({design.totalC}, {2 * added * 8000 * omega / (36 / (36 + 3.5 * 3.5))}, 1e-5);

    frame.damperGoal.cMax = design.totalC / 2;
    const FrameDamperDesign missed = designFrameDampers(frame, rareEarthquake());
    EXPECT_EQ(missed.status, DesignResult::Status::Infeasible);
    EXPECT_NEAR(missed.reachableScale.value(), 1.5 / 1.35, 1e-5);
    EXPECT_THAT(missed.obstacle, testing::HasSubstr("story 1 exceeds its limit by 11.1%"));
}

TEST(FrameDampers, OfAllPairsOfNodesItPicksAMirrorPairThatMeetsTheGoal) {
    FrameModel frame = optimumBase();
    const double diagonals = designFrameDampers(frame, rareEarthquake()).totalC;
    EXPECT_EQ(designFrameDampers(frame, rareEarthquake()).dampers[0].c, diagonals / 2);
    frame.dampers.clear();
    for (std::size_t to = 0; to < frame.nodes.size(); ++to)
        for (std::size_t from = 0; from < to; ++from)
            frame.dampers.push_back({from, to, 0, true});
    const FrameDamperDesign design = designFrameDampers(frame, rareEarthquake());
    EXPECT_EQ(design.status, DesignResult::Status::Optimal);
    EXPECT_LT(design.totalC, diagonals);
    frame.dampers = design.dampers;
    const std::vector<double> after = frameCases(frame, &rareEarthquake()).back().response.peaks.displacement;
    for (std::size_t floor = 0; floor < after.size(); ++floor)
        EXPECT_LE(after[floor], design.limit[floor] * (1 + 1e-6));
}

} // namespace dashpot::test

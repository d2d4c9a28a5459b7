#include "core/motion/hazard_cache.h"

#include "core/model/error.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <future>

namespace dashpot::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class HazardCacheTest : public testing::Test {
protected:
    std::shared_ptr<const PreparedHazard> prepared(const Hazard& hazard) { return cache.prepare(project, hazard); }
    double saOf(const Hazard& hazard, double period, double h) {
        return prepared(hazard)->designSpectrum(std::vector{period}).sa(0, h).value;
    }
    static Hazard twoMotions() {
        Hazard hazard = jraHazard();
        hazard.synthesis.motions = 2;
        return hazard;
    }

    Project project;
    HazardCache cache;
    Hazard record = recordHazard("Noise", noiseMotion(1));
    RecordHazard& settings = std::get<RecordHazard>(record.source);
    Hazard typed{.name = "Site", .source = SpectrumHazard{.points = {{0.1, 4}, {1, 10}, {3, 2}}}};
};

TEST_F(HazardCacheTest, ADoubleImpulseHasNoSpectrumAndNoMotions) {
    const auto impulse = prepared({.name = "Pulse", .source = DoubleImpulseHazard{0.8}});
    EXPECT_THROW(std::ignore = impulse->spectrum(std::vector{1.0}), InputError);
    EXPECT_THROW(std::ignore = impulse->motions(), InputError);
    EXPECT_THAT(impulse->sourceText(), HasSubstr("0.8 m/s"));
}

TEST_F(HazardCacheTest, NothingIsExtrapolatedInSilence) {
    EXPECT_DOUBLE_EQ(saOf(typed, 2, 0.1), 6 * 0.8);
    EXPECT_THROW(saOf(typed, 3.1, 0.05), InputError);
    EXPECT_TRUE(prepared(typed)->designSpectrum(std::vector{0.1, 3.0}).warnings().empty());
    EXPECT_THAT(prepared(typed)->designSpectrum(std::vector{1.0, 0.05}).warnings(),
                ElementsAre(HasSubstr("starts at 0.1 s")));
    const Hazard ec8{.name = "E", .source = CodeHazard{"ec8", withDefaults(designCode("ec8"))}};
    EXPECT_THAT(prepared(ec8)->designSpectrum(std::vector{5.0}).warnings(), ElementsAre(HasSubstr("only up to 4 s")));
    EXPECT_TRUE(prepared(twoMotions())->motions().unfittedWarning(6));
    EXPECT_FALSE(prepared(twoMotions())->motions().unfittedWarning(1));
}

TEST_F(HazardCacheTest, ACodeUsesItsFullCurveUnlessItsCorrectionIsOverridden) {
    Hazard gb{.name = "G", .source = CodeHazard{"gb50011", {{"alpha_max", 0.16}, {"tg", 0.35}}}, .scale = 2};
    EXPECT_NEAR(saOf(gb, 3, 0.2), 2 * 0.02648 * 9.80665, 2e-4);
    gb.correction = "bsl";
    EXPECT_NEAR(saOf(gb, 3, 0.2), 2 * 0.5 * 0.03359 * 9.80665, 2e-4);
    EXPECT_THAT(prepared(gb)->correctionText(), HasSubstr("Fh"));
}

TEST_F(HazardCacheTest, ARecordIsProcessedThenScaledToItsPeakThenByItsScale) {
    settings.processing.trimEnd = 2;
    settings.pga = 4;
    record.scale = 1.5;
    const GroundMotion motion = *prepared(record)->motions().motions.at(0).motion;
    EXPECT_NEAR(motion.duration(), 2, 1e-9);
    EXPECT_NEAR(pga(motion), 6, 1e-12);
    EXPECT_NEAR(saOf(record, 0, 0.05), 6, 1e-12);
    EXPECT_NEAR(saOf(record, 0.7, 0.1), 0.8 * responseSpectrum(motion, std::vector{0.7}).sa[0], 1e-5);
    expectClose(prepared(record)->spectrum(std::vector{0.7}, 0.1).sa,
                responseSpectrum(motion, std::vector{0.7}, 0.1).sa, 1e-5);
    settings.pga.reset();
    settings.pgv = 0.5;
    EXPECT_NEAR(pgv(*prepared(record)->motions().motions.at(0).motion), 0.75, 1e-12);
}

TEST_F(HazardCacheTest, ScalingToTheVelocityOfADriftWarnsAndScalingNothingIsRefused) {
    settings.pgv = 0.5;
    settings.motion = std::make_shared<const GroundMotion>(GroundMotion{0.01, std::vector(100, 0.1)});
    EXPECT_THAT(prepared(record)->warnings(), testing::Contains(HasSubstr("drifts")));
    settings.motion = std::make_shared<const GroundMotion>(GroundMotion{0.01, std::vector(100, 0.0)});
    EXPECT_THROW(prepared(record), InputError);
}

TEST_F(HazardCacheTest, AMatchedRecordFollowsItsTarget) {
    SpectrumHazard tripled;
    const ResponseSpectrum own = responseSpectrum(*settings.motion, logSpacedPeriods(0.1, 3, 400));
    for (std::size_t i = 0; i < own.sa.size(); ++i)
        tripled.points.push_back({own.period[i], 3 * own.sa[i]});
    project.hazards = {{.name = "Target", .source = tripled}};
    settings.match = {"Target", 0.2, 2};
    EXPECT_NEAR(prepared(record)->scaleFactor(), 3, 0.003);
    project.hazards[0].scale = 2;
    EXPECT_NEAR(prepared(record)->scaleFactor(), 6, 0.006);
    settings.match->toPeriod = 4;
    EXPECT_THROW(prepared(record), InputError);
}

TEST_F(HazardCacheTest, ANewNameOrScaleDoesNotSynthesizeAgain) {
    Hazard hazard = twoMotions();
    std::atomic<int> reports = 0;
    const Task counting{.onProgress = [&](double) { ++reports; }};
    const GroundMotion first = *prepared(hazard)->motions(counting).motions[1].motion;
    hazard.name = "Renamed";
    hazard.scale = 2;
    const HazardMotion second = prepared(hazard)->motions(counting).motions[1];
    EXPECT_EQ(reports, 2);
    EXPECT_EQ(second.name, "Renamed #2");
    EXPECT_EQ(pga(*second.motion), 2 * pga(first));
    hazard.synthesis.seed = 2;
    EXPECT_NE(*prepared(hazard)->motions(counting).motions[1].motion, *second.motion);
}

TEST_F(HazardCacheTest, KeepsWhatIsInUseAndDropsTheRest) {
    const std::weak_ptr<const PreparedHazard> used = prepared(record);
    const std::weak_ptr<const PreparedHazard> unused = prepared(typed);
    for (int i = 0; i < 100; ++i) {
        typed.scale += 1;
        std::ignore = prepared(typed);
        EXPECT_EQ(prepared(record), used.lock());
    }
    EXPECT_TRUE(unused.expired());
}

TEST_F(HazardCacheTest, ASlowSynthesisBlocksNobodyAndCancellingItPoisonsNothing) {
    Hazard hazard = jraHazard();
    hazard.synthesis.motions = 1;
    std::promise<void> begun;
    std::promise<void> release;
    const Task held{.onProgress = [&](double) {
        begun.set_value();
        release.get_future().wait();
        throw Cancelled();
    }};
    auto slow = std::async(std::launch::async, [&] { std::ignore = prepared(hazard)->motions(held); });
    begun.get_future().wait();
    EXPECT_DOUBLE_EQ(saOf(hazard, 0.5, 0.05), 20);
    const std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(std::ignore = prepared(hazard)->motions({stop.get_token()}), Cancelled);
    release.set_value();
    EXPECT_THROW(slow.get(), Cancelled);
    EXPECT_EQ(prepared(hazard)->motions().motions.size(), 1U);
}

} // namespace
} // namespace dashpot::test

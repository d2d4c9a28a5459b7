#include "core/model/error.h"
#include "core/motion/fit_measures.h"
#include "core/motion/fresh_motions.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/oscillator/oscillator_bank.h"
#include "core/motion/synthesis.h"
#include "core/numerics/fft.h"
#include "core/numerics/parallel.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

Hazard codeHazard(const std::string& code, const Synthesis& synthesis = {}) {
    return {code, CodeHazard{code, withDefaults(designCode(code))}, 1, synthesis};
}

std::shared_ptr<const PreparedHazard> prepared(const Hazard& hazard) {
    Project project;
    project.hazards = {codeHazard("bsl")};
    return HazardCache().prepare(project, hazard);
}

/// Has the shape of another code's spectrum, and a velocity pulse of 2 s centred at 6 s.
std::shared_ptr<const GroundMotion> pulseRecord(std::uint64_t seed = 3) {
    GroundMotion motion =
        *prepared(codeHazard("ec8", {.motions = 1, .seed = seed, .duration = 25}))->motions().motions[0].motion;
    const double amplitude = 0.8 * pga(motion);
    for (std::size_t i = 0; i < motion.acceleration.size(); ++i) {
        const double t = motion.dt * static_cast<double>(i) - 6;
        motion.acceleration[i] += amplitude * (1 - 2 * t * t / 0.4) * std::exp(-t * t / 0.4);
    }
    return std::make_shared<const GroundMotion>(std::move(motion));
}

double correlation(const std::vector<double>& a, const std::vector<double>& b) {
    double ab = 0, aa = 0, bb = 0;
    for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
        ab += a[i] * b[i];
        aa += a[i] * a[i];
        bb += b[i] * b[i];
    }
    return ab / std::sqrt(aa * bb);
}

/// The mean cosine of the difference in Fourier phase, from 0.3 to 8 Hz.
double phaseAgreement(const GroundMotion& a, const GroundMotion& b) {
    constexpr std::size_t length = 8000; // 80 s
    const auto first = realFft(a.acceleration, length), second = realFft(b.acceleration, length);
    double sum = 0;
    for (std::size_t bin = 24; bin < 640; ++bin)
        sum += std::cos(std::arg(first[bin] * std::conj(second[bin])));
    return sum / (640 - 24);
}

FitMeasures measuredFit(const GroundMotion& motion, const PreparedHazard& target, double from, double to) {
    const std::vector<double> periods = logSpacedPeriods(from, to, 701);
    return fitMeasures(responseSpectrum(motion, periods).sa, target.spectrum(periods).sa);
}

double rootMeanSquare(const std::vector<HazardMotion>& motions, std::size_t from, std::size_t to) {
    double sum = 0;
    for (const HazardMotion& motion : motions)
        for (std::size_t i = from; i < to; ++i)
            sum += std::pow(motion.motion->acceleration[i], 2);
    return std::sqrt(sum / static_cast<double>(motions.size() * (to - from)));
}

TEST(FitMeasures, AgreeWithAHandCalculation) {
    const FitMeasures fit = fitMeasures(std::array{1.8, 2.0, 4.8, 1.0}, std::array{2.0, 2.0, 4.0, 1.0});
    EXPECT_NEAR(fit.leastRatio, 0.9, 1e-12);
    EXPECT_NEAR(fit.variation, std::sqrt((0.01 + 0.04) / 4), 1e-12);
    EXPECT_NEAR(fit.meanError, 0.025, 1e-12);
    EXPECT_TRUE(meetsNotificationFit({0.85, 0.05, 0.02}));
    for (const FitMeasures& poor : {FitMeasures{0.84, 0, 0}, {1, 0.051, 0}, {1, 0, 0.021}})
        EXPECT_FALSE(meetsNotificationFit(poor));
}

TEST(OscillatorBank, GivesTheResponseSpectrumBitForBit) {
    const auto motion = pulseRecord();
    const std::vector<double> periods = logSpacedPeriods(0.02, 10, 77);
    EXPECT_EQ(OscillatorBank(periods, 0.05, motion->dt).sa(*motion), responseSpectrum(*motion, periods).sa);
    const std::vector<double> quick = OscillatorBank(periods, 0.05, motion->dt, 1e-3).sa(*motion);
    EXPECT_LT(largestMisfit(quick, responseSpectrum(*motion, periods).sa), 2e-3);
}

TEST(NotificationWaves, MeetTheThreeMeasuresUnderTheJenningsEnvelope) {
    for (const double duration : {60.0, 120.0}) {
        const auto hazard = prepared(
            codeHazard("bsl", {.motions = 4, .duration = duration, .envelope = Synthesis::Envelope::Jennings}));
        const MotionSet& set = hazard->motions();
        EXPECT_THAT(set.warnings, IsEmpty());
        for (const HazardMotion& wave : set.motions) {
            const FitMeasures fit = measuredFit(*wave.motion, *hazard, 0.1, 5);
            EXPECT_TRUE(meetsNotificationFit(fit)) << fitText(fit);
            EXPECT_NEAR(wave.fit->variation, fit.variation, 1e-3);
        }
        // Of 60 s: rise to 2.5 s, hold to 17.5 s, then exp(-ln 10 (t - 17.5) / 42.5), which is 0.296 at 40 s.
        const auto at = [&](double from, double to) {
            return rootMeanSquare(set.motions, std::lround(from * duration / 0.6), std::lround(to * duration / 0.6));
        };
        EXPECT_NEAR(at(2.5, 6) / at(6, 17.5), 1, 0.15);
        EXPECT_NEAR(at(38, 42) / at(2.5, 17.5), 0.296, 0.05);
        EXPECT_LT(at(0, 0.5) / at(2.5, 17.5), 0.05);
    }
}

TEST(NotificationWaves, TakeARecordsPhasesAndLastTheDuration) {
    const auto record = pulseRecord();
    const auto hazard = prepared(codeHazard(
        "bsl", {.motions = 2, .duration = 60, .envelope = Synthesis::Envelope::Jennings, .phases = {{{}, record}}}));
    const std::vector<HazardMotion>& waves = hazard->motions().motions;
    EXPECT_GT(phaseAgreement(*waves[0].motion, *record), 0.85);
    EXPECT_LT(phaseAgreement(*waves[1].motion, *record), 0.2);
    EXPECT_NEAR(waves[0].motion->duration(), 60, 1e-9);
    EXPECT_NEAR(groundVelocity(*waves[0].motion).back(), 0, 1e-9);
    EXPECT_TRUE(meetsNotificationFit(measuredFit(*waves[0].motion, *hazard, 0.1, 5))) << fitText(*waves[0].fit);
}

TEST(FittedRange, ReachesBeyondFiveSecondsAndPastACodesEndWithAWarning) {
    for (const std::string code : {"bsl", "ec8"}) {
        const auto hazard = prepared(codeHazard(code, {.motions = 2, .duration = 90, .fitTo = 10}));
        for (const HazardMotion& wave : hazard->motions().motions) {
            const FitMeasures fit = measuredFit(*wave.motion, *hazard, 5, 10);
            EXPECT_GT(fit.leastRatio, 0.85);
            EXPECT_LT(fit.variation, 0.07);
        }
        EXPECT_EQ(hazard->motionWarnings(7).size(), code == "ec8" ? 1U : 0U);
    }
    EXPECT_THROW(validate(codeHazard("bsl", {.fitFrom = 2, .fitTo = 1})), InputError);
}

TEST(SpectralMatching, FitsTheRangeAndKeepsThePhasesThePulseAndTheRestOfTheSpectrum) {
    const auto record = pulseRecord();
    RecordHazard source{.motion = record, .match = SpectrumMatch{"bsl", 0.2, 3}};
    const auto scaled = prepared({"Scaled", source});
    source.match->spectral = true;
    const auto matched = prepared({"Matched", source});
    const auto target = prepared(codeHazard("bsl"));
    const GroundMotion& motion = *matched->motions().motions[0].motion;
    EXPECT_GT(measuredFit(*scaled->motions().motions[0].motion, *target, 0.2, 3).variation, 0.15);
    EXPECT_TRUE(meetsNotificationFit(measuredFit(motion, *target, 0.2, 3)));
    EXPECT_GT(phaseAgreement(motion, *record), 0.9);
    EXPECT_GT(correlation(groundVelocity(motion), groundVelocity(*record)), 0.8);
    EXPECT_NEAR(matched->spectrum(std::array{7.0}).sa[0] / scaled->spectrum(std::array{7.0}).sa[0], 1, 0.1);
    EXPECT_EQ(matched->scaleFactor(), scaled->scaleFactor());
    EXPECT_THAT(matched->scalingText(), HasSubstr("spectrally matched"));
    source.match->fromPeriod = 0.02;
    EXPECT_THROW(std::ignore = prepared({"Too fine", source}), InputError);
}

TEST(ScaleFactor, TheTotalIsToldAndWarnedOfAboveFour) {
    const auto record = pulseRecord();
    const auto hazard = prepared({"Weak", RecordHazard{.motion = record, .pga = 3.9 * pga(*record)}, 1.1});
    EXPECT_THAT(hazard->scalingText(), HasSubstr("4.29 in total"));
    EXPECT_THAT(hazard->warnings(), Contains(HasSubstr("total scale factor of 4.29")));
    EXPECT_THAT(prepared({"Usual", RecordHazard{.motion = record}, 4})->warnings(), IsEmpty());
}

TEST(Pairs, OneFactorFoundFromTheFirstRecordScalesBoth) {
    const auto x = std::make_shared<const GroundMotion>(GroundMotion{0.02, {0, 1, -2, 0}});
    const auto y = std::make_shared<const GroundMotion>(GroundMotion{0.01, {0, 5, 0}});
    const auto pair = prepared({"Pair", RecordHazard{.motion = x, .pga = 3, .y = RecordComponent{{}, y}}, 2});
    EXPECT_EQ(*pair->pairs().motions[0].y, (GroundMotion{0.01, {0, 15, 0}}));
    EXPECT_EQ(pga(*pair->pairs().motions[0].motion), 6);
    HazardCache cache;
    EXPECT_EQ(cache.prepare({}, {"Single", RecordHazard{.motion = x}})->pairs().motions[0].y, nullptr);
    EXPECT_NE(cache.prepare({}, pair->hazard())->motions().motions[0].y, nullptr);
}

TEST(Pairs, ASpectrumKeepsItsMotionsAndGainsIndependentOnesThatFit) {
    Hazard hazard = codeHazard("jra", {.motions = 3});
    hazard.scale = 1.5;
    const auto spectrum = prepared(hazard);
    for (std::size_t i = 0; i < 3; ++i) {
        const HazardMotion& pair = spectrum->pairs().motions[i];
        EXPECT_EQ(pair.motion, spectrum->motions().motions[i].motion);
        EXPECT_EQ(spectrum->motions().motions[i].y, nullptr);
        EXPECT_LT(std::abs(correlation(pair.motion->acceleration, pair.y->acceleration)), 0.3);
        EXPECT_LT(measuredFit(*pair.y, *spectrum, 0.2, 5).variation, 0.07);
    }
}

TEST(FreshMotions, DifferByPoolAndFromTheHazardsOwnButNotByHowTheyAreAskedFor) {
    Hazard hazard = codeHazard("bsl", {.motions = 3, .duration = 20});
    hazard.scale = 2;
    const auto spectrum = prepared(hazard);
    std::vector<HazardMotion> all = freshMotions(*spectrum, 0, 0, 7, true);
    {
        const ThreadLimit one(1);
        const std::vector<HazardMotion> part = freshMotions(*prepared(hazard), 0, 2, 3, false);
        for (std::size_t i = 0; i < part.size(); ++i)
            EXPECT_EQ(*part[i].motion, *all[i + 2].motion);
        EXPECT_EQ(part[0].y, nullptr);
    }
    all.push_back({.motion = all[0].y});
    all.push_back(freshMotions(*spectrum, 1, 0, 1, false)[0]);
    all.push_back(spectrum->motions().motions[0]);
    for (std::size_t i = 0; i < all.size(); ++i) {
        EXPECT_NEAR(all[i].motion->duration(), 20, 1e-9);
        EXPECT_LT(measuredFit(*all[i].motion, *spectrum, 0.1, 5).variation, 0.07);
        for (std::size_t j = 0; j < i; ++j)
            EXPECT_LT(correlation(all[i].motion->acceleration, all[j].motion->acceleration), 0.4);
    }
    EXPECT_THROW(std::ignore =
                     freshMotions(*prepared({"Record", RecordHazard{.motion = pulseRecord()}}), 0, 0, 1, false),
                 InputError);
}

} // namespace
} // namespace dashpot::test

#include "core/identify/identification.h"
#include "core/model/error.h"
#include "tests/support/known_vibrations.h"

#include <gmock/gmock.h>

#include <random>

namespace dashpot::test {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

/// Expects each of `methods` to read every mode within its tolerance.
void expectKnownModes(const KnownBuilding& building, const Recording& recording,
                      const std::vector<std::string>& methods) {
    const std::size_t modes = std::min<std::size_t>(building.stories, 2);
    for (const MethodResult& result :
         identify(simulateMeasurement(building, recording), methods, {.modes = modes}).methods)
        for (std::size_t mode = 0; mode < modes; ++mode) {
            SCOPED_TRACE(testing::Message() << result.method << ", mode " << mode + 1 << " of " << building.stories);
            const ModeReading& reading = result.modes[mode];
            ASSERT_TRUE(reading.estimate) << reading.refusal;
            EXPECT_NEAR(reading.estimate->frequency / building.frequency(mode), 1, 0.01);
            EXPECT_NEAR(reading.estimate->dampingRatio / building.damping(mode), 1,
                        dampingTolerance(result.method, recording.shaking));
            EXPECT_FALSE(reading.curve.x.empty() || reading.curve.fitX.empty());
        }
}

const std::vector<KnownBuilding> knownBuildings{{1, 2, 0.05}, {5, 1, 0.02}, {10, 0.8, 0.015, 1}};

TEST(Identify, ReadsInputAndOutputByEveryTransferAndPolynomialMethod) {
    for (const KnownBuilding& building : knownBuildings)
        for (const Recording& recording : {Recording{Shaking::Earthquake, 80}, Recording{Shaking::Sweep, 200, 0.02},
                                           Recording{Shaking::WhiteNoise, 300, 0.02}})
            expectKnownModes(building, recording,
                             {"half-power", "amplitude", "phase", "curve-fit", "nyquist", "inverse-nyquist", "arx",
                              "armax", "fir", "oe", "bj"});
}

TEST(Identify, ReadsAmbientVibration) {
    for (const KnownBuilding& building : knownBuildings)
        expectKnownModes(building, {Shaking::Ambient, 3600, 0.02},
                         {"log-decrement", "autocorrelation", "rd", "half-power", "blackman-tukey", "yule-walker",
                          "burg", "curve-fit"});
}

TEST(Identify, ReadsAFreeDecay) {
    for (const KnownBuilding& building : knownBuildings)
        expectKnownModes(building, {Shaking::Impact, 60},
                         {"log-decrement", "decay-fit", "half-power", "blackman-tukey", "curve-fit"});
}

// A false or a missed mode would give every later one the wrong number.
TEST(Identify, NumbersTheModesOfRandomBuildingsRightly) {
    std::vector<std::pair<KnownBuilding, Recording>> cases{{{1, 2, 0.05}, {Shaking::Sweep, 200, 0.02, 0.02, 19}},
                                                           {{1, 0.259, 0.036}, {Shaking::Impact, 58, 0.02}},
                                                           {{8, 1.16, 0.068}, {Shaking::Impact, 27, 0.02}}};
    std::mt19937 random(1);
    const auto between = [&](double least, double most) {
        return least * std::pow(most / least, random() / 4294967296.0);
    };
    for (unsigned seed = 0; seed < 20; ++seed) {
        const KnownBuilding building{1 + random() % 8, between(0.5, 2), between(0.01, 0.05)};
        const auto shaking = static_cast<Shaking>(seed % 5);
        cases.push_back(
            {building,
             {shaking, (shaking == Shaking::Ambient ? 1200 : 120) / building.firstFrequency, 0.02, 0.02, seed}});
    }
    for (const auto& [building, recording] : cases) {
        const std::size_t modes = std::min<std::size_t>(building.stories, 2);
        const MethodResult result =
            identify(simulateMeasurement(building, recording), {"curve-fit"}, {modes}).methods[0];
        for (std::size_t mode = 0; mode < modes; ++mode)
            EXPECT_NEAR(result.modes[mode].estimate.value_or(ModeEstimate()).frequency / building.frequency(mode), 1,
                        0.02)
                << "seed " << recording.seed << ": " << result.modes[mode].refusal;
    }
}

TEST(Identify, StatesAnUncertaintyAsLargeAsItsScatter) {
    const KnownBuilding building{1, 2, 0.03};
    for (const auto& [method, shaking] :
         {std::pair{"bj", Shaking::WhiteNoise}, {"curve-fit", Shaking::Ambient}, {"rd", Shaking::Ambient}}) {
        double squares = 0;
        for (unsigned seed = 1; seed <= 20; ++seed) {
            const Identification found =
                identify(simulateMeasurement(building, {shaking, 400, 0.02, 0.02, seed}), {method});
            ASSERT_TRUE(found.preferred()) << method << ": " << found.methods[0].modes[0].refusal;
            const ModeEstimate estimate = found.methods[0].modes[0].estimate.value();
            squares += std::pow((estimate.dampingRatio - 0.03) / estimate.dampingError.value(), 2) / 20;
        }
        EXPECT_THAT(std::sqrt(squares), testing::AllOf(testing::Gt(0.5), testing::Lt(2))) << method;
    }
}

TEST(Identify, GivesTheTransferFunctionItsCoherenceAndAStabilisationDiagram) {
    const Measurement measured = simulateMeasurement({1, 2, 0.05}, {Shaking::WhiteNoise, 1200});
    const Identification found = identify(measured, {"arx"});
    const SpectrumOverview& spectra = found.spectra;
    for (std::size_t i = 0; i < spectra.frequency.size(); ++i) {
        const double r = spectra.frequency[i] / 2;
        const double exact = std::sqrt((1 + 0.01 * r * r) / (std::pow(1 - r * r, 2) + 0.01 * r * r));
        EXPECT_NEAR(spectra.hr[i] / exact, 1, 0.08) << spectra.frequency[i];
        EXPECT_NEAR(spectra.h1[i] / spectra.h2[i], spectra.coherence[i], 1e-9);
        EXPECT_GT(spectra.coherence[i], 0.85);
    }
    const auto& diagram = found.methods[0].stabilisation;
    EXPECT_GT(std::count_if(diagram.begin(), diagram.end(),
                            [](const auto& pole) { return pole.stable && std::abs(pole.frequency - 2) < 0.02; }),
              15);
}

TEST(Identify, KeepsToTheBandAndIgnoresUnitsAndOffsets) {
    const KnownBuilding building;
    Measurement measured = simulateMeasurement(building, {Shaking::Earthquake, 80});
    for (double& value : measured.output)
        value = 1e7 * value + 3e6;
    const ModeEstimate second = identify(measured, {"oe"}, {.fromFrequency = 2}).methods[0].modes[0].estimate.value();
    EXPECT_NEAR(second.frequency, building.frequency(1), 0.01);
    EXPECT_NEAR(second.dampingRatio, 0.02, 0.001);
}

TEST(Identify, SaysWhyItGivesNoNumber) {
    const auto refuses = [](const Measurement& measurement, const char* cause) {
        EXPECT_THAT([&] { (void)identify(measurement); }, ThrowsMessage<InputError>(HasSubstr(cause)));
    };
    const Measurement good = simulateMeasurement({}, {Shaking::WhiteNoise, 60});
    refuses({0.01, std::vector(500, 3.0)}, "output is constant");
    refuses({0.01, good.output, std::vector(good.output.size(), 0.0)}, "input is constant");
    refuses({0.01, good.output, {1, 2, 3}}, "different lengths");
    refuses({0.01, {1, 2, 3}}, "too short");
    refuses({0.01, good.input}, "no mode");
    refuses(simulateMeasurement({5, 0.2}, {Shaking::Ambient, 10}), "too short");
    const GroundMotion coarse{0.02, good.input};
    EXPECT_THAT(
        [&] {
            (void)measurementOf({0.01, good.output}, &coarse, "roof");
        },
        ThrowsMessage<InputError>(HasSubstr("different time steps")));

    for (const MethodResult& result : identify({0.01, good.output}, {"rd", "half-power", "arx"}).methods) {
        EXPECT_FALSE(result.modes[0].estimate);
        EXPECT_THAT(result.modes[0].refusal, HasSubstr(result.method == "arx" ? "needs the input" : "too short"));
    }
    Measurement hum{0.01};
    for (int i = 0; i < 6000; ++i)
        hum.output.push_back(std::sin(0.1 * i) + 1e-3 * good.input[i]);
    EXPECT_EQ(identify(hum).preferred(), nullptr);
}

} // namespace
} // namespace dashpot::test

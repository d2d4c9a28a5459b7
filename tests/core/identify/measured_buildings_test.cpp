#include "core/analysis/linear/modes.h"
#include "core/identify/model_update.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"
#include "tests/support/known_vibrations.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

const KnownBuilding testTower{5, 2.5, 0.01};
const std::vector<std::size_t> everyTowerFloor{1, 2, 3, 4, 5};

void addTone(std::vector<double>& signal, double dt, double hertz, double amplitude) {
    for (std::size_t t = 0; t < signal.size(); ++t)
        signal[t] += amplitude * std::sin(2 * std::numbers::pi * hertz * dt * static_cast<double>(t));
}

double levelOf(const std::vector<double>& signal) {
    return std::sqrt(std::inner_product(signal.begin(), signal.end(), signal.begin(), 0.0) /
                     static_cast<double>(signal.size()));
}

/// Both methods must give the closed form's frequencies within `share`, and its shapes within 0.12.
void expectModesWithShapes(const KnownBuilding& building, const Measurement& measured, std::size_t modes,
                           double share) {
    for (const MethodResult& result : identify(measured, {"ssi", "fdd"}, {modes}).methods)
        for (std::size_t mode = 0; mode < modes; ++mode) {
            SCOPED_TRACE(testing::Message() << result.method << ", mode " << mode + 1);
            const ModeReading& reading = result.modes[mode];
            ASSERT_TRUE(reading.estimate) << reading.refusal;
            EXPECT_NEAR(reading.estimate->frequency / building.frequency(mode), 1, share);
            ASSERT_EQ(reading.shape.size(), measured.channels.size());
            const auto exact = [&](std::size_t k) { return building.shape(mode, measured.channels[k].floor.value()); };
            const std::size_t top =
                std::max_element(reading.shape.begin(), reading.shape.end()) - reading.shape.begin();
            for (std::size_t k = 0; k < reading.shape.size(); ++k)
                EXPECT_NEAR(reading.shape[k], exact(k) / exact(top), 0.12) << "channel " << k + 1;
        }
}

TEST(MeasuredBuildings, ATowerShowsItsFiveModesAndNoSixth) {
    for (const Recording& recording : {Recording{Shaking::Ambient, 120, 0.01, 0.1, 1, everyTowerFloor, 5},
                                       Recording{Shaking::Impact, 20, 0.01, 0.02, 2, everyTowerFloor},
                                       Recording{Shaking::Earthquake, 40, 0.01, 0.02, 3, everyTowerFloor}}) {
        const Measurement measured = simulateMeasurement(testTower, recording);
        expectModesWithShapes(testTower, measured, 5, 0.01);
        const MethodResult result = identify(measured, {"ssi"}, {6}).methods[0];
        EXPECT_FALSE(result.modes[5].estimate);
        for (std::size_t mode = 0; mode < 5; ++mode)
            EXPECT_NEAR(result.modes[mode].estimate.value().dampingRatio, 0.01,
                        recording.shaking == Shaking::Ambient ? 0.006 : 0.001);
    }
}

TEST(MeasuredBuildings, ATallBuildingIsReadFromOneEarthquake) {
    const KnownBuilding tall{42, 0.25, 0.02};
    for (unsigned seed = 1; seed <= 2; ++seed) {
        Measurement measured =
            simulateMeasurement(tall, {Shaking::Earthquake, 90, 0.02, 0.02, seed, {7, 16, 25, 33, 42}});
        expectModesWithShapes(tall, measured, 3, 0.01);
        measured.input.clear();
        measured.channels.clear();
        const Identification roofAlone = identify(measured);
        ASSERT_TRUE(roofAlone.preferred());
        const ModeEstimate first = roofAlone.preferred()->modes[0].estimate.value();
        EXPECT_NEAR(first.frequency, 0.25, 0.02);
        EXPECT_NEAR(first.dampingRatio, 0.02, 0.003 + 3 * first.dampingError.value_or(0));
    }
}

TEST(MeasuredBuildings, AHigherModeNeverPassesForTheFirstInSilence) {
    int read = 0;
    for (unsigned seed = 1; seed <= 20; ++seed) {
        const Identification found = identify(
            simulateMeasurement({42, 0.2, 0.02}, {Shaking::Earthquake, 50, 0.02, 0.02, seed, {}, 0.3}), {"curve-fit"});
        const std::optional<ModeEstimate>& first = found.methods[0].modes[0].estimate;
        if (first && found.passedPeaks.empty()) {
            EXPECT_NEAR(first->frequency, 0.2, 0.02) << "seed " << seed;
            ++read;
        }
    }
    EXPECT_GE(read, 14);
}

TEST(MeasuredBuildings, CloseModesArePartedByTheirShapes) {
    const auto sway = [](double hertz, unsigned seed) {
        return simulateMeasurement({1, hertz, 0.02}, {Shaking::Ambient, 1800, 0.05, 0.05, seed}).output;
    };
    const std::vector<double> x = sway(1, 1);
    const std::vector<double> y = sway(1.03, 2);
    Measurement measured{.dt = 0.05, .channels = {{"A", x}, {"B", y}}};
    for (std::size_t t = 0; t < x.size(); ++t) {
        measured.channels[0].values[t] += 0.5 * y[t];
        measured.channels[1].values[t] -= 0.5 * x[t];
    }
    measured.output = measured.channels[0].values;
    for (const MethodResult& result : identify(measured, {"ssi", "fdd"}, {2}).methods) {
        SCOPED_TRACE(result.method);
        EXPECT_NEAR(result.modes[0].estimate.value().frequency, 1, 0.01);
        EXPECT_NEAR(result.modes[1].estimate.value().frequency, 1.03, 0.01);
        EXPECT_NEAR(result.modes[0].shape[1], -0.5, 0.15);
        EXPECT_NEAR(result.modes[1].shape[0], 0.5, 0.15);
    }
}

TEST(MeasuredBuildings, AToneIsNamedAndRemoved) {
    for (const double hertz : {0.7, 2.03}) {
        Measurement measured = simulateMeasurement({1, 2, 0.02}, {Shaking::Ambient, 900, 0.02});
        const Identification clean = identify(measured, {"curve-fit"});
        EXPECT_TRUE(clean.tones.empty());
        addTone(measured.output, measured.dt, hertz, levelOf(measured.output));
        const Identification found = identify(measured, {"curve-fit", "ssi"});
        EXPECT_THAT(found.tones, testing::ElementsAre(testing::DoubleNear(hertz, 1e-3)));
        EXPECT_THAT(found.warnings, Contains(HasSubstr("tone")));
        for (const MethodResult& result : found.methods) {
            EXPECT_NEAR(result.modes[0].estimate.value().frequency, 2, 0.015);
            EXPECT_NEAR(result.modes[0].estimate.value().dampingRatio,
                        clean.methods[0].modes[0].estimate.value().dampingRatio, 0.002);
        }
    }
}

TEST(MeasuredBuildings, TheModelIsFittedToSeveralModes) {
    const Measurement measured =
        simulateMeasurement({5, 1.5, 0.03}, {Shaking::Earthquake, 60, 0.02, 0.02, 1, everyTowerFloor});
    const Identification found = identify(measured, {"ssi"}, {3});
    Building model = uniformBuilding(5);
    model.damping.type = InherentDamping::Type::Stiffness;
    for (std::size_t i = 0; i < 5; ++i)
        model.stories[i].stiffness *= std::pow(1.15, i);
    const ModelUpdate update = updateModel(model, {}, measured, found, found.methods[0]);
    EXPECT_EQ(update.modesUsed, 3U);
    const double exact = model.stories[0].mass * std::pow(std::numbers::pi * 1.5 / std::sin(std::numbers::pi / 22), 2);
    for (const Story& story : update.fit.building.stories)
        EXPECT_NEAR(story.stiffness / exact, 1, 0.02);
    EXPECT_EQ(update.fit.building.damping.type, InherentDamping::Type::Modal);
    EXPECT_NEAR(update.fit.building.damping.ratio, 0.03, 0.002);

    const Identification higher = identify(measured, {"ssi"}, {.fromFrequency = 3});
    EXPECT_THAT(
        [&] { (void)updateModel(model, {}, measured, higher, higher.methods[0]); },
        testing::ThrowsMessage<InputError>(HasSubstr("none of the identified modes is the model's first mode")));
}

TEST(MeasuredBuildings, DoubtfulModesAreNotCarriedIntoTheModel) {
    const Building model = uniformBuilding(5);
    const MethodResult withTorsion{"ssi", {{ModeEstimate{1.5, 0.02, 0.01, 0.015}}, {ModeEstimate{1.9, 0.02}}}};
    const ModelUpdate update = updateModel(model, {}, {}, {}, withTorsion);
    EXPECT_EQ(update.modesUsed, 1U);
    EXPECT_NEAR(computeModes(update.fit.building).period[0], 1 / 1.5, 1e-6);
    EXPECT_EQ(update.fit.building.damping, model.damping);
    EXPECT_THAT(update.notes, testing::ElementsAre(HasSubstr("Mode 2 is excluded"), HasSubstr("too uncertain")));
    EXPECT_THAT([&] { (void)updateModel(model, {}, {}, {.passedPeaks = {0.5}}, withTorsion); },
                testing::ThrowsMessage<InputError>(HasSubstr("0.5 Hz may be the first mode")));
}

} // namespace
} // namespace dashpot::test

#include "core/analysis/linear/dynamic_stiffness.h"
#include "core/analysis/linear/equivalent_model.h"
#include "core/analysis/linear/frequency_response.h"
#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/analysis/linear/stack_model.h"
#include "core/analysis/pulse/drift_transfer.h"
#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <numbers>
#include <numeric>

namespace dashpot::test {
namespace {

using std::numbers::pi;
using testing::Contains;
using testing::HasSubstr;

constexpr double floorMass = 1e5;
constexpr double storyStiffness = 1.5e8;

SpectrumResponse estimate(const Building& building, const std::vector<Damper>& dampers,
                          const Hazard& hazard = jraHazard(), Combination combination = Combination::SrssCd) {
    Project project;
    project.hazards = {hazard};
    HazardCache cache;
    return spectrumResponse(building, dampers, *cache.prepare(project, hazard), combination);
}

Building squarePlan(const Building& stack, std::optional<PlanPoint> rigidityCenter = {}) {
    std::vector<PlanStoryEntry> entries;
    for (const Story& story : stack.stories)
        entries.push_back({.alongY = lawOf(story), .rigidityCenter = rigidityCenter});
    return planFromStack(stack, {20, 20}, entries);
}

/// Half of each damper on each of two lines.
std::vector<Damper> sharedBetween(const std::vector<Damper>& dampers, const std::vector<std::string>& lines) {
    std::vector<Damper> shared;
    for (Damper damper : dampers) {
        damper.c /= 2;
        for (const std::string& line : lines) {
            damper.line = line;
            shared.push_back(damper);
        }
    }
    return shared;
}

double sumOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

TEST(LayoutModes, BendingSwayAndRockingAddTheirFlexibilities) {
    Building building = uniformBuilding(1);
    building.stories[0].bendingStiffness = 2e9;
    building.base = Foundation{.mass = 1e-2, .inertia = 1e-2, .swayStiffness = 4e8, .rockingStiffness = 5e9};
    const double shear = 1 / storyStiffness;
    const double bending = 4.0 * 4 * 4 / (4 * 2e9);
    const double whole = shear + bending + 1 / 4e8 + 16 / 5e9;
    const Modes modes = computeModes(building);
    EXPECT_NEAR(modes.period[0] / (2 * pi * std::sqrt(floorMass * whole)), 1, 1e-5);
    EXPECT_NEAR(modes.baseSway[0] / modes.shape[0][0], 1 / 4e8 / whole, 1e-5);
    EXPECT_NEAR(modes.baseRotation[0] / modes.shape[0][0], 4 / 5e9 / whole, 1e-5);
    EXPECT_NEAR(modes.rotation[0][0] / modes.shape[0][0], (4 / 5e9 + 8 / 2e9) / whole, 1e-5);

    const Envelope peaks = estimate(building, {}).peaks;
    EXPECT_NEAR(peaks.shearDrift[0] / peaks.displacement[0], shear / whole, 1e-4);
    EXPECT_NEAR(peaks.drift[0] / peaks.displacement[0], 1 - 1 / 4e8 / whole, 1e-4);
}

TEST(LayoutModes, ADamperInAStoryThatBendsHasTheRootOfItsCubic) {
    Building building = uniformBuilding(1);
    building.damping.ratio = 0;
    building.stories[0].bendingStiffness = 2e9;
    const double bending = 4 * 2e9 / 64;
    for (const double c : {1e6, 1e7, 1e8}) {
        const ComplexModes modes = complexModes(building, {{0, c}});
        ASSERT_EQ(modes.frequency.size(), 1);
        EXPECT_EQ(modes.overdamped, 0);
        const double h = modes.dampingRatio[0];
        const std::complex<double> s = 2 * pi * modes.frequency[0] * std::complex(-h, std::sqrt(1 - h * h));
        const std::complex<double> series = 1.0 / (1.0 / (storyStiffness + c * s) + 1 / bending);
        EXPECT_LT(std::abs(floorMass * s * s / series + 1.0), 1e-4) << c;
    }
    EXPECT_THAT(dampingWarnings(building, {{0, 1e7}}), Contains(HasSubstr("lock")));
}

TEST(LayoutModes, AnEccentricFloorMatchesTheClosedForm) {
    const Building plan = squarePlan(uniformBuilding(1), PlanPoint{10, 13});
    const double sway = storyStiffness / floorMass;
    const double inertia = plan.stories[0].inertia;
    const double twist = (storyRigidity(plan, 0).torsionalStiffness + 9 * storyStiffness) / inertia;
    const double root = std::sqrt(std::pow(sway - twist, 2) / 4 + 9 * sway * storyStiffness / inertia);
    const Modes modes = computeModes(plan);
    expectClose(modes.omega,
                {std::sqrt((sway + twist) / 2 - root), std::sqrt(sway), std::sqrt((sway + twist) / 2 + root)}, 1e-10);
    expectClose(modes.effectiveMassRatioY, {0, 1, 0}, 0, 1e-10);
    EXPECT_NEAR(sumOf(modes.effectiveMassRatio), 1, 1e-10);
    EXPECT_NEAR(sumOf(modes.effectiveInertiaRatio), 1, 1e-10);
    EXPECT_GT(modes.twist[0][0], 0) << "the flexible edge, at y = 0, moves more";
}

TEST(LayoutModes, ASymmetricPlanReproducesItsStacks) {
    std::mt19937 random(4);
    for (int trial = 0; trial < 5; ++trial) {
        Building stack = randomBuilding(random, 4);
        stack.damping = {InherentDamping::Type::Stiffness, 0.02};
        const Building plan = squarePlan(stack);
        const std::vector<Damper> dampers{{0, 3e6}, {2, 1e6}};
        const std::vector<Damper> alongX = sharedBetween(dampers, {"A", "B"});
        const Envelope peaks = estimate(plan, alongX).peaks;
        expectClose(peaks.lines[0].drift, estimate(stack, dampers, jraHazard(), Combination::Cqc).peaks.drift, 1e-8);
        expectClose(peaks.lines[2].drift, estimate(stack, {}, jraHazard(), Combination::Cqc).peaks.drift, 1e-8);
        EXPECT_EQ(peaks.drift[0], std::max(peaks.lines[2].drift[0], peaks.lines[3].drift[0]));

        const GroundMotion x = noiseMotion(1, 3);
        GroundMotion y = noiseMotion(2, 2, 0.02);
        y.acceleration.resize(151);
        const Envelope exact = pairFrequencyResponse(plan, alongX, x, &y).peaks;
        expectClose(exact.lines[1].drift, frequencyResponse(stack, dampers, x).peaks.drift, 2e-3);
        expectClose(exact.lines[3].drift, frequencyResponse(stack, {}, y).peaks.drift, 2e-3);
    }
}

TEST(LayoutModes, ARecordWithoutAPartnerLoadsAPlanAlongXAlone) {
    const Building stack = uniformBuilding(3);
    Hazard hazard = recordHazard("Noise", noiseMotion(1));
    EXPECT_LT(estimate(squarePlan(stack), {}, hazard).peaks.lines[2].drift[0], 1e-9);
}

TEST(LayoutModes, ATunedMassSplitsTheModeAsDenHartogFound) {
    const double omega = std::sqrt(storyStiffness / floorMass);
    const double mu = 0.05;
    const Damper tuned{.c = 1e4, .type = "tuned_mass", .stiffness = mu * storyStiffness, .mass = mu * floorMass};
    const Modes modes = layoutModes(uniformBuilding(1), {tuned});
    const double root = std::sqrt(mu + mu * mu / 4);
    expectClose(modes.omega, {omega * std::sqrt(1 + mu / 2 - root), omega * std::sqrt(1 + mu / 2 + root)}, 1e-10);
    EXPECT_NEAR(std::pow(modes.participationFactor[0], 2) + std::pow(modes.participationFactor[1], 2), 1.05e5, 1e-4);
    EXPECT_TRUE(estimate(uniformBuilding(1), {tuned}).usesCqc);
}

TEST(LayoutModes, AnInerterTakesNoGroundLoad) {
    Building building = uniformBuilding(1);
    building.damping.ratio = 0;
    const Damper inerter{.c = 2e5, .braceStiffness = 3e7, .type = "inerter", .inertance = 2e4};
    const LayoutModel model = layoutModel(building, {inerter});
    const std::complex<double> s(0, 33);
    const std::complex<double> device = 1.0 / (1 / 3e7 + 1.0 / (2e4 * s * s + 2e5 * s));
    const std::complex<double> wanted = -floorMass / (floorMass * s * s + storyStiffness + device);
    EXPECT_LT(std::abs(DynamicStiffness(*model.linear, model.dashpots).groundResponse(s)[0] / wanted - 1.0), 1e-10);
}

TEST(LayoutModes, DeviceStiffnessEntersTheModesButNotTheInherentDamping) {
    Building building = uniformBuilding(3);
    building.damping = {InherentDamping::Type::Stiffness, 0.02};
    std::vector<Damper> braces;
    for (std::size_t i = 0; i < 3; ++i)
        braces.push_back({.story = i, .type = "hysteretic", .stiffness = 3 * storyStiffness, .yieldForce = 1e6});
    EXPECT_NEAR(layoutModes(building, braces).period[0] / computeModes(building).period[0], 0.5, 1e-10);
    EXPECT_NEAR(modalDamping(building, braces)[0], 0.01, 1e-10);
}

TEST(EquivalentModel, ACrackedStoryStandsOnItsSecantAtTheEstimatedDrift) {
    Building building = uniformBuilding(1);
    building.damping.ratio = 0;
    building.stories[0].yieldForce = 6e5;
    building.stories[0].degradation = {.hysteresis = "elastic", .crackForce = 2e5, .crackedRatio = 0.3};
    building.stories[0].postYieldRatio = 0.1;
    const SpectrumResponse response = estimate(building, {});
    const double drift = response.peaks.drift[0];
    const double secant = backboneOf(lawOf(building.stories[0])).force(drift) / drift;
    EXPECT_LT(secant, storyStiffness / 4);
    EXPECT_NEAR(response.period[0] / (2 * pi * std::sqrt(floorMass / secant)), 1, 1e-3);
    EXPECT_NEAR(response.modalDamping[0], 0, 1e-6) << "its steady loop has no area";
    EXPECT_THAT(response.warnings, Contains(HasSubstr("secant stiffness")));
    EXPECT_THAT(estimateWarnings(building, response.peaks), Contains(HasSubstr("equivalent linear")));

    building.stories[0].degradation = {};
    EXPECT_NEAR(estimate(building, {}).period[0], computeModes(building).period[0], 1e-12);
}

TEST(EquivalentModel, AnIsolatorAndABraceHaveTheBilinearLoopsDamping) {
    Building isolated = uniformBuilding(1, floorMass, 1e7);
    isolated.damping.ratio = 0;
    isolated.stories[0].isolator = true;
    isolated.stories[0].yieldForce = 1e5;
    isolated.stories[0].postYieldRatio = 0.1;
    Building braced = uniformBuilding(1, floorMass, 1e6);
    braced.damping.ratio = 0;
    const Damper brace{.type = "hysteretic", .stiffness = 9e6, .yieldForce = 9e4};
    for (const SpectrumResponse& response : {estimate(isolated, {}), estimate(braced, {brace})}) {
        const double mu = response.peaks.drift[0] / 0.01;
        EXPECT_GT(mu, 5);
        EXPECT_NEAR(response.modalDamping[0], 0.8 * 2 / pi * 0.9 * (mu - 1) / (mu * (1 + 0.1 * (mu - 1))), 1e-3);
    }
}

TEST(EquivalentModel, SaysWhereAnInerterWouldSlip) {
    Damper inerter{.c = 2e5, .braceStiffness = 3e7, .type = "inerter", .inertance = 2e4, .slipForce = 1e3};
    EXPECT_THAT(estimate(uniformBuilding(2), {inerter}).warnings, Contains(HasSubstr("slip force in story 1")));
    inerter.slipForce = 1e9;
    EXPECT_THAT(estimate(uniformBuilding(2), {inerter}).warnings, testing::Not(Contains(HasSubstr("slip"))));
}

TEST(LayoutModes, TheTransferFunctionTakesBendingAndEveryLinearDevice) {
    Building building = uniformBuilding(1);
    building.damping.ratio = 0;
    building.stories[0].bendingStiffness = 2e9;
    const std::vector<Damper> devices{{.c = 1e6, .braceStiffness = 5e7, .type = "viscoelastic", .stiffness = 2e7},
                                      {.c = 2e6, .braceStiffness = 8e7},
                                      {.c = 1e4, .type = "tuned_mass", .stiffness = 3e6, .mass = 5e3}};
    const std::complex<double> s(0, 21);
    const auto series = [](std::complex<double> a, std::complex<double> b) { return a * b / (a + b); };
    const auto drift = [&](double added) {
        const auto shear = storyStiffness + series(2e7 + 1e6 * s, 5e7) + series(2e6 * s, 8e7) + added * s;
        const auto mass = floorMass + series(5e3, (3e6 + 1e4 * s) / (s * s));
        return std::abs(mass / (mass * s * s + series(shear, 4 * 2e9 / 64)));
    };
    Eigen::VectorXd gradient;
    const HarmonicDrifts harmonic(building, devices, s.imag());
    EXPECT_NEAR(harmonic.amplitudes(Eigen::VectorXd::Constant(1, 3e5), &gradient)[0] / drift(3e5), 1, 1e-8);
    EXPECT_NEAR(gradient[0] / ((drift(3e5 + 10) - drift(3e5 - 10)) / 20), 1, 1e-5);
}

TEST(LayoutModes, TheStackAdaptersRefuseWhatTheyCannotDescribe) {
    const Building plan = squarePlan(uniformBuilding(2));
    EXPECT_THROW((void)linearModel(plan), InputError);
    EXPECT_THROW((void)stackModalModel(plan), InputError);
    EXPECT_THROW((void)frequencyResponse(plan, {}, noiseMotion(1)), InputError);
    EXPECT_THROW((void)linearDampers({{.c = 1, .type = "viscoelastic", .stiffness = 1}}, 1), InputError);
}

} // namespace
} // namespace dashpot::test

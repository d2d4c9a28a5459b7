#include "core/motion/response_spectrum.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>
#include <hwy/targets.h>

#include <fstream>
#include <numbers>

namespace dashpot::test {
namespace {

using std::numbers::pi;

double sdOf(const GroundMotion& motion, double period, double damping) {
    return peakDisplacements(motion, std::vector<Oscillator>{{period, damping}}).front();
}

/// Runge-Kutta at a small fraction of the step, on into the free vibration.
double sdByRungeKutta(const GroundMotion& motion, double period, double h) {
    const double w = 2 * pi / period;
    const int substeps = 10 + static_cast<int>(w * motion.dt * (30 + 4 * h));
    const double dt = motion.dt / substeps;
    const std::size_t last = motion.acceleration.size() - 1;
    double u = 0, v = 0, peak = 0;
    for (std::size_t i = 0; i < last + static_cast<std::size_t>(period / motion.dt) + 1; ++i) {
        const double a = i < last ? motion.acceleration[i] : 0;
        const double rise = i < last ? (motion.acceleration[i + 1] - a) / substeps : 0;
        const auto f = [&](double at, double x, double y) { return -a - rise * at - w * w * x - 2 * h * w * y; };
        for (int j = 0; j < substeps; ++j) {
            const double k1 = f(j, u, v), v2 = v + dt / 2 * k1;
            const double k2 = f(j + 0.5, u + dt / 2 * v, v2), v3 = v + dt / 2 * k2;
            const double k3 = f(j + 0.5, u + dt / 2 * v2, v3), v4 = v + dt * k3;
            const double k4 = f(j + 1, u + dt * v3, v4);
            u += dt / 6 * (v + 2 * v2 + 2 * v3 + v4);
            v += dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
            peak = std::max(peak, std::abs(u));
        }
    }
    return peak;
}

TEST(ResponseSpectrum, RefusesWhatIsNoOscillator) {
    const GroundMotion motion{0.01, {0, 1, 0}};
    EXPECT_THROW(sdOf(motion, -1, 0.05), InputError);
    EXPECT_THROW(sdOf(motion, 1, -0.05), InputError);
    EXPECT_THROW(sdOf(motion, std::nan(""), 0.05), InputError);
    EXPECT_EQ(sdOf({0.01, {0, 0, 0}}, 1, 0.05), 0);
    EXPECT_EQ(sdOf({0.01, {}}, 1, 0.05), 0);
}

TEST(ResponseSpectrum, FindsAStepLoadsOvershootBetweenSamples) {
    for (const double h : {0.0, 0.05, 0.4}) {
        const double overshoot = 1 + std::exp(-pi * h / std::sqrt(1 - h * h));
        EXPECT_NEAR(responseSpectrum({1, {3, 3}}, std::vector{0.013}, h).sa[0], 3 * overshoot, 2e-5);
    }
}

TEST(ResponseSpectrum, FindsAShortPulsesPeakInTheFreeVibration) {
    const GroundMotion pulse{1e-4, {0, 1e4, 0}}; // A velocity of 1 m/s.
    EXPECT_NEAR(sdOf(pulse, 2 * pi, 0), 1, 1e-6);
    EXPECT_NEAR(sdOf(pulse, 2 * pi, 0.2), std::exp(-0.2 * std::acos(0.2) / std::sqrt(0.96)), 1e-6);
    EXPECT_NEAR(sdOf(pulse, 2 * pi, 1), std::exp(-1), 1e-6);
    EXPECT_NEAR(sdOf(pulse, 2 * pi, 3), std::exp(-3 * std::acosh(3) / std::sqrt(8)), 1e-6);
}

TEST(ResponseSpectrum, AgreesWithRungeKuttaAtAnyPeriodAndDamping) {
    const GroundMotion motion = noiseMotion(3, 4, 0.02);
    for (const double period : {0.01, 0.04, 0.11, 0.5, 3.0, 40.0})
        for (const double h : {0.0, 0.05, 0.7, 1.0, 4.0})
            EXPECT_NEAR(sdOf(motion, period, h) / sdByRungeKutta(motion, period, h), 1, 2e-4) << period << ' ' << h;
}

TEST(ResponseSpectrum, ARecordOfManyStretchesEqualsItsStrongPartAlone) {
    GroundMotion strong = noiseMotion(5, 6);
    strong.acceleration.front() = strong.acceleration.back() = 0;
    GroundMotion delayed{strong.dt, std::vector(8000, 0.0)};
    delayed.acceleration.insert(delayed.acceleration.end(), strong.acceleration.begin(), strong.acceleration.end());
    delayed.acceleration.resize(30000);
    const std::vector<double> periods = logSpacedPeriods(0.02, 10, 21);
    expectClose(responseSpectrum(delayed, periods).sd, responseSpectrum(strong, periods).sd, 1e-5);
}

TEST(ResponseSpectrum, TendsToThePeakAccelerationAndThePeakDisplacement) {
    const GroundMotion motion = noiseMotion(1);
    expectClose(responseSpectrum(motion, std::vector{0.0, 1e-9, 1e-6, 1e-3}).sa, std::vector(4, pga(motion)), 5e-3);
    const GroundMotion outAndStop{1, {0, 1, 0, -1, 0}};
    EXPECT_DOUBLE_EQ(pgv(outAndStop), 1);
    EXPECT_DOUBLE_EQ(groundDisplacement(outAndStop).back(), 2);
    EXPECT_NEAR(sdOf(outAndStop, 1e6, 0), 2, 1e-6);
}

TEST(ResponseSpectrum, EverySimdTargetGivesTheSameSpectrum) {
    const GroundMotion motion = noiseMotion(2);
    const std::vector<double> periods = logSpacedPeriods(0.01, 10, 37);
    const std::vector<double> wanted = responseSpectrum(motion, periods).sd;
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        SCOPED_TRACE(hwy::TargetName(target));
        hwy::SetSupportedTargetsForTest(target);
        expectClose(responseSpectrum(motion, periods).sd, wanted, 3e-6);
    }
    hwy::SetSupportedTargetsForTest(0);
}

TEST(ResponseSpectrum, GivesChoprasValuesForElCentro) {
    SKIP_WITHOUT_SHARED();
    std::ifstream file(sharedPath("records/csv_header/elcentro_chopra.csv"));
    GroundMotion motion{0.02, {}};
    std::string line;
    std::getline(file, line);
    while (std::getline(file, line) && line.find(',') != std::string::npos)
        motion.acceleration.push_back(standardGravity * std::stod(line.substr(line.find(',') + 1)));
    // The book's peaks are at the samples, and so a little lower.
    expectClose(responseSpectrum(motion, std::vector{0.5, 1.0, 2.0}, 0.02).sd,
                {2.67 * 0.0254, 5.97 * 0.0254, 7.47 * 0.0254}, 8e-3);
}

} // namespace
} // namespace dashpot::test

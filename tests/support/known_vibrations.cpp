#include "tests/support/known_vibrations.h"

#include <fmt/core.h>

#include <algorithm>
#include <complex>
#include <numbers>
#include <random>
#include <set>

namespace dashpot::test {
namespace {

constexpr double halfTurn = std::numbers::pi;

double modeAngle(std::size_t stories, std::size_t mode) {
    return halfTurn * static_cast<double>(2 * mode + 1) / static_cast<double>(2 * stories + 1);
}

double roofParticipation(std::size_t stories, std::size_t mode) {
    double sum = 0;
    double squares = 0;
    double shape = 0;
    for (std::size_t floor = 1; floor <= stories; ++floor) {
        shape = std::sin(modeAngle(stories, mode) * static_cast<double>(floor));
        sum += shape;
        squares += shape * shape;
    }
    return shape * sum / squares;
}

/// Adds an oscillator's absolute acceleration, exact for a base motion that is linear between samples.
void addOscillator(std::vector<double>& response, const std::vector<double>& base, double dt, double hertz, double h,
                   double factor) {
    const std::complex<double> s = 2 * halfTurn * hertz * std::complex(-h, std::sqrt(1 - h * h));
    const std::complex<double> turn = std::exp(s * dt);
    const std::complex<double> ofNew = (turn - 1.0 - s * dt) / (s * s * dt);
    const std::complex<double> ofOld = (turn - 1.0) / s - ofNew;
    const std::complex<double> residue = -factor * s * s / std::complex(0.0, s.imag());
    double real = 0;
    double imaginary = 0;
    const double* u = base.data();
    double* y = response.data();
    for (std::size_t t = 1, end = base.size(); t < end; ++t) {
        const double before = real;
        real = turn.real() * real - turn.imag() * imaginary + ofOld.real() * u[t - 1] + ofNew.real() * u[t];
        imaginary = turn.imag() * before + turn.real() * imaginary + ofOld.imag() * u[t - 1] + ofNew.imag() * u[t];
        y[t] += residue.real() * real - residue.imag() * imaginary;
    }
}

/// Of unit variance, and the same with every standard library.
double whiteSample(std::mt19937& random) {
    const double radius = std::sqrt(-2 * std::log((static_cast<double>(random()) + 1) / 4294967296.0));
    return radius * std::cos(2 * halfTurn * static_cast<double>(random()) / 4294967296.0);
}

std::vector<double> baseMotion(const KnownBuilding& building, const Recording& recording, std::size_t samples,
                               std::mt19937& random) {
    std::vector<double> base(samples);
    const double sweepTime = 0.8 * recording.duration;
    for (std::size_t i = 1; i < samples; ++i) {
        const double t = static_cast<double>(i) * recording.dt;
        if (recording.shaking == Shaking::Impact)
            base[i] = i == 1 ? 1 : 0;
        else if (recording.shaking == Shaking::Sweep)
            base[i] = t < sweepTime ? std::sin(halfTurn * 6 * building.firstFrequency * t * t / sweepTime) : 0;
        else if (recording.shaking == Shaking::Earthquake)
            base[i] = whiteSample(random) * std::min({t * t / 16, 1.0, std::exp((15 - t) / 6)});
        else
            base[i] = whiteSample(random);
    }
    if (recording.shaking != Shaking::Earthquake)
        return base;
    std::vector<double> surface(samples);
    addOscillator(surface, base, recording.dt, 2.5, 0.6, 1);
    return surface;
}

void addSensorNoise(std::vector<double>& signal, double share, std::mt19937& random) {
    double squares = 0;
    for (const double value : signal)
        squares += value * value;
    const double level = share * std::sqrt(squares / static_cast<double>(signal.size()));
    for (double& value : signal)
        value += level * whiteSample(random);
}

} // namespace

double KnownBuilding::frequency(std::size_t mode) const {
    return firstFrequency * std::sin(modeAngle(stories, mode) / 2) / std::sin(modeAngle(stories, 0) / 2);
}

double KnownBuilding::damping(std::size_t mode) const {
    return firstDamping * std::pow(frequency(mode) / firstFrequency, dampingGrowth);
}

double KnownBuilding::shape(std::size_t mode, std::size_t floor) const {
    return std::sin(modeAngle(stories, mode) * static_cast<double>(floor));
}

Measurement simulateMeasurement(const KnownBuilding& building, const Recording& recording) {
    std::mt19937 random(recording.seed);
    const bool steady = recording.shaking == Shaking::WhiteNoise || recording.shaking == Shaking::Ambient;
    const auto runIn = static_cast<std::size_t>(steady ? 60 / recording.dt : 0);
    const std::vector<double> base =
        baseMotion(building, recording, runIn + static_cast<std::size_t>(recording.duration / recording.dt), random);
    std::vector<std::size_t> floors = recording.floors;
    floors.push_back(building.stories);
    std::vector<std::vector<double>> motion(floors.size(), std::vector<double>(base.size()));
    for (std::size_t mode = 0; mode < building.stories; ++mode) {
        std::vector<double> force = base;
        if (recording.unmeasured > 0) {
            const std::vector<double> other = baseMotion(building, recording, base.size(), random);
            for (std::size_t t = 0; t < force.size(); ++t)
                force[t] += recording.unmeasured * other[t];
        }
        for (std::size_t k = 0; k < floors.size(); ++k)
            addOscillator(motion[k], force, recording.dt, building.frequency(mode), building.damping(mode),
                          roofParticipation(building.stories, mode) * building.shape(mode, floors[k]) /
                              building.shape(mode, building.stories));
    }
    for (std::vector<double>& floor : motion) {
        floor.erase(floor.begin(), floor.begin() + runIn);
        addSensorNoise(floor, recording.noise, random);
    }

    Measurement measurement{.dt = recording.dt, .output = motion.back(), .name = "roof"};
    for (std::size_t k = 0; k + 1 < floors.size(); ++k)
        measurement.channels.push_back({"floor " + std::to_string(floors[k]),
                                        floors[k] == building.stories ? motion.back() : motion[k], floors[k]});
    if (recording.shaking != Shaking::Ambient && recording.shaking != Shaking::Impact) {
        measurement.input.assign(base.begin() + runIn, base.end());
        addSensorNoise(measurement.input, recording.noise, random);
    }
    return measurement;
}

std::string measurementTable(const Measurement& measurement) {
    std::string text = "time (s),ground (gal)";
    for (const MeasuredChannel& channel : measurement.channels)
        text += "," + channel.name + " (gal)";
    for (std::size_t t = 0; t < measurement.input.size(); ++t) {
        text += fmt::format("\n{:.3f},{:.6e}", measurement.dt * static_cast<double>(t), measurement.input[t]);
        for (const MeasuredChannel& channel : measurement.channels)
            text += fmt::format(",{:.6e}", channel.values[t]);
    }
    return text + '\n';
}

double dampingTolerance(const std::string& method, Shaking shaking) {
    if (std::set<std::string>{"arx", "armax", "fir", "oe", "bj"}.contains(method))
        return 0.05;
    if (method == "log-decrement")
        return shaking == Shaking::Impact ? 0.1 : 0.25;
    const bool fitsCurve =
        std::set<std::string>{"decay-fit", "curve-fit", "phase", "nyquist", "inverse-nyquist"}.contains(method);
    return fitsCurve && shaking != Shaking::Ambient ? 0.1 : 0.25;
}

} // namespace dashpot::test

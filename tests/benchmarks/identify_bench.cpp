// Each method's bias and scatter on simulated buildings with 2% sensor noise, and its time on a long measurement.
// Usage: bench_identify [SEEDS [CASE]], where CASE is the start of a table's title.
#include "core/identify/identification.h"
#include "core/model/error.h"
#include "core/numerics/parallel.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/known_vibrations.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

using namespace dashpot;
using namespace dashpot::test;

namespace {

struct Errors {
    std::vector<double> frequency, damping, stated;
    int refused = 0;
    int onTarget = 0;
};

double meanOf(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double scatterOf(const std::vector<double>& values) {
    const double mean = meanOf(values);
    double squares = 0;
    for (const double value : values)
        squares += (value - mean) * (value - mean);
    return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double worstOf(const std::vector<double>& values) {
    return std::abs(
        *std::max_element(values.begin(), values.end(), [](double a, double b) { return std::abs(a) < std::abs(b); }));
}

void addErrors(Errors& errors, const MethodResult& result, const KnownBuilding& building, Shaking shaking) {
    for (std::size_t mode = 0; mode < result.modes.size(); ++mode) {
        const auto& estimate = result.modes[mode].estimate;
        if (!estimate) {
            ++errors.refused;
            continue;
        }
        errors.frequency.push_back(100 * (estimate->frequency / building.frequency(mode) - 1));
        errors.damping.push_back(100 * (estimate->dampingRatio / building.damping(mode) - 1));
        errors.onTarget += std::abs(errors.frequency.back()) < 1 &&
                           std::abs(errors.damping.back()) < 100 * dampingTolerance(result.method, shaking);
        if (estimate->dampingError)
            errors.stated.push_back(100 * *estimate->dampingError / building.damping(mode));
    }
}

void printAccuracy(const char* title, Recording recording, unsigned seeds) {
    const std::vector<KnownBuilding> buildings{{1, 2, 0.05}, {5, 1, 0.02}, {10, 0.8, 0.02, 1}};
    fmt::print("\n{}, {} s at {} Hz. Errors in % of the true value.\n", title, recording.duration, 1 / recording.dt);
    std::map<std::string, Errors> byMethod;
    for (const KnownBuilding& building : buildings)
        for (recording.seed = 1; recording.seed <= seeds; ++recording.seed) {
            try {
                const IdentifyOptions options{.modes = std::min<std::size_t>(building.stories, 2)};
                for (const MethodResult& result :
                     identify(simulateMeasurement(building, recording), {}, options).methods)
                    addErrors(byMethod[result.method], result, building, recording.shaking);
            } catch (const InputError& error) {
                fmt::print("{} stories, seed {}: {}\n", building.stories, recording.seed, error.what());
            }
        }
    fmt::print("{:16} {:>7} {:>7} {:>7} {:>7} {:>7} {:>7} {:>7} {:>7} {:>7}\n", "method", "f worst", "h bias",
               "scatter", "stated", "h worst", "target", "within", "read", "refused");
    for (const IdentifyMethod& method : identifyMethods())
        if (const Errors& errors = byMethod[method.id]; errors.damping.size() > 1)
            fmt::print("{:16} {:7.2f} {:7.1f} {:7.1f} {:>7} {:7.1f} {:7.0f} {:7} {:7} {:7}\n", method.id,
                       worstOf(errors.frequency), meanOf(errors.damping), scatterOf(errors.damping),
                       errors.stated.empty() ? "-" : fmt::format("{:.1f}", meanOf(errors.stated)),
                       worstOf(errors.damping), 100 * dampingTolerance(method.id, recording.shaking), errors.onTarget,
                       errors.damping.size(), errors.refused);
}

/// Counts the records whose modes all come out within 10% in frequency, and the damping's error over those modes.
void printChannelCase(const char* title, const KnownBuilding& building, Recording recording, bool withInput,
                      std::size_t modes, unsigned seeds) {
    for (const char* method : {"ssi", "fdd"}) {
        unsigned right = 0;
        unsigned silent = 0;
        std::vector<double> damping;
        for (recording.seed = 1; recording.seed <= seeds; ++recording.seed) {
            Measurement measured = simulateMeasurement(building, recording);
            if (!withInput)
                measured.input.clear();
            const Identification found = identify(measured, {method}, {modes});
            std::size_t near = 0;
            bool wrong = false;
            for (std::size_t mode = 0; mode < modes; ++mode) {
                const std::optional<ModeEstimate>& estimate = found.methods[0].modes[mode].estimate;
                if (estimate && std::abs(estimate->frequency / building.frequency(mode) - 1) < 0.1) {
                    damping.push_back(100 * (estimate->dampingRatio / building.damping(mode) - 1));
                    ++near;
                } else if (estimate) {
                    wrong = true;
                }
            }
            right += near == modes ? 1 : 0;
            silent += wrong && found.passedPeaks.empty() ? 1 : 0;
        }
        fmt::print("{:44} {} {:6} {:12} {:7.0f} {:7.0f}\n", title, method, right, silent, meanOf(damping),
                   scatterOf(damping));
    }
}

void printChannelCases(unsigned seeds) {
    fmt::print("\n{:48} {:>6} {:>12} {:>7} {:>7}\n", "Channels together", "right", "wrong, silent", "h bias",
               "scatter");
    const KnownBuilding tall{42, 0.25, 0.02};
    const std::vector<std::size_t> six{7, 14, 21, 28, 35, 42};
    printChannelCase("Tower, ambient, 5 sensors", {5, 2.5, 0.01},
                     {Shaking::Ambient, 120, 0.01, 0.1, 1, {1, 2, 3, 4, 5}, 1}, false, 5, seeds);
    for (const bool withInput : {true, false})
        for (const bool several : {true, false})
            printChannelCase(fmt::format("Tall, earthquake, {}, {}", several ? "6 sensors" : "roof",
                                         withInput ? "input" : "no input")
                                 .c_str(),
                             tall,
                             {Shaking::Earthquake, 60, 0.02, 0.02, 1, several ? six : std::vector<std::size_t>(), 0.3},
                             withInput, 3, seeds);
}

void printTimes() {
    fmt::print("\nCPU seconds for three modes of 30 minutes at 100 Hz, the survey included (target: under 2)\n");
    const Measurement measured = simulateMeasurement({}, {Shaking::WhiteNoise, 1800});
    const Measurement ambient = simulateMeasurement({}, {Shaking::Ambient, 1800});
    for (const IdentifyMethod& method : identifyMethods()) {
        const test::Stopwatch watch;
        const bool withInput = method.needsInput || method.id == "curve-fit";
        if (identify(withInput ? measured : ambient, {method.id}, {.modes = 3}).preferred())
            fmt::print("{:16} {:7.3f}\n", method.id, watch.cpuSeconds());
    }
}

/// The peak only rises, so this runs first, from the shortest record up.
void printMemory() {
    fmt::print("Peak memory of all methods on one thread (target: linear, so MB a minute does not grow)\n");
    const ThreadLimit oneThread(1);
    const double before = test::peakMegabytes();
    for (const double minutes : {15, 30, 60, 120}) {
        (void)identify(simulateMeasurement({}, {Shaking::WhiteNoise, 60 * minutes}), {}, {.modes = 3});
        const double used = test::peakMegabytes() - before;
        fmt::print("{:4} minutes at 100 Hz: {:5.0f} MB, {:.2f} MB a minute\n", minutes, used, used / minutes);
    }
}

} // namespace

int main(int argc, char** argv) {
    const unsigned seeds = argc > 1 ? std::stoul(argv[1]) : 20;
    const std::string only = argc > 2 ? argv[2] : "";
    if (only.empty()) {
        printMemory();
        printTimes();
    }
    const std::vector<std::pair<std::string, Recording>> cases{
        {"Measured white noise", {Shaking::WhiteNoise, 600, 0.02}},
        {"Earthquake", {Shaking::Earthquake, 80}},
        {"Sine sweep", {Shaking::Sweep, 200, 0.02}},
        {"Ambient", {Shaking::Ambient, 1800, 0.02}},
        {"Free decay", {Shaking::Impact, 40}}};
    for (const auto& [title, recording] : cases)
        if (title.starts_with(only))
            printAccuracy(title.c_str(), recording, seeds);
    if (std::string("Channels").starts_with(only))
        printChannelCases(seeds);
}

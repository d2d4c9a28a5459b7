// Times a record's response spectrum on one core, for spectrum_bench.py, which compares it with the sdof package.
// It prints a seeded motion, its periods, their Sd and the least processor time, as JSON.
#include "core/motion/response_spectrum.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

using namespace dashpot;

int main() {
    nlohmann::json cases;
    for (const auto& [duration, dt, count] : {std::tuple(40.0, 0.02, 200), {60.0, 0.01, 200}, {300.0, 0.005, 1000}}) {
        const GroundMotion motion = test::noiseMotion(1, duration, dt);
        std::vector<double> periods; // Evenly spaced, since sdof's fastest way takes no others.
        for (int i = 0; i < count; ++i)
            periods.push_back(0.05 + 5.0 * i / count);
        std::vector<double> sd;
        double least = 1e99;
        for (int run = 0; run < 15; ++run) {
            const test::Stopwatch watch;
            sd = responseSpectrum(motion, periods).sd;
            least = std::min(least, watch.cpuSeconds());
        }
        cases.push_back(
            {{"dt", dt}, {"acceleration", motion.acceleration}, {"period", periods}, {"sd", sd}, {"seconds", least}});
    }
    fmt::print("{}\n", cases.dump());
}

// Shape control to equal ductility under 40 s of motion, with the step halved until it settles.
#include "core/analysis/history/history.h"
#include "core/control/control_study.h"
#include "core/motion/hazard_cache.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"

#include <fmt/core.h>

using namespace dashpot;

namespace {

/// Stiffness and strength follow the shear of a triangular load, for a period of a tenth of a second a story.
Building taperedYieldingBuilding(std::size_t stories) {
    Building building = test::uniformBuilding(stories);
    const auto n = static_cast<double>(stories);
    for (std::size_t i = 0; i < stories; ++i) {
        Story& story = building.stories[i];
        const double shear = (n * (n + 1) - static_cast<double>(i * (i + 1))) / 2;
        story.stiffness = story.mass * shear * std::pow(62.8 / n, 2);
        story.yieldForce = story.stiffness * (0.004 + 0.002 * static_cast<double>(i) / n) * std::min(1.0, 12 / n);
        story.postYieldRatio = 0.05;
    }
    return building;
}

template <typename Work>
double leastCpuMilliseconds(const Work& work) {
    double least = INFINITY;
    for (int repeat = 0; repeat < 3; ++repeat) {
        const test::Stopwatch watch;
        work();
        least = std::min(least, 1000 * watch.cpuSeconds());
    }
    return least;
}

} // namespace

int main() {
    fmt::print("CPU ms of the whole study: with and without control\n{:>8} {:>8} {:>8} {:>10} {:>22}\n", "stories",
               "ms", "target", "ductility", "over a plain history");
    for (const auto& [stories, target] : {std::pair{5, "50"}, {30, "1000"}, {100, "-"}}) {
        const GroundMotion motion = test::noiseMotion(1, 40, 0.02, 4);
        const Project project{taperedYieldingBuilding(stories), {test::recordHazard("Noise", motion)}};
        HazardCache cache;
        ControlStudy study;
        const double controlled = leastCpuMilliseconds([&] { study = studyControl(project, {}, cache); });
        const double plain = leastCpuMilliseconds([&] { (void)timeHistory(project.building, {}, groundLoad(motion)); });
        fmt::print("{:8} {:8.1f} {:>8} {:10.2f} {:22.1f}\n", stories, controlled, target,
                   study.controlled.response.peaks.ductility[0], controlled / plain);
    }
}

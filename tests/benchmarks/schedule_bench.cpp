// How the time of the schedule search grows with the stories. Exits with 1 if ten times the stories take over 30 times
// as long.
#include "core/design/schedule/schedule.h"
#include "core/motion/hazard_cache.h"
#include "tests/benchmarks/measuring.h"

#include <cmath>
#include <numbers>

namespace {

using namespace dashpot;

/// A yielding stack with a straight first mode and a period of 0.04 s a story, which is to drift a quarter less.
Project stackToSchedule(std::size_t stories) {
    const auto count = static_cast<double>(stories);
    const double omega = 2 * std::numbers::pi / (0.04 * count);
    Project project{.goal = Goal{.limitFraction = 0.75}};
    for (std::size_t i = 0; i < stories; ++i) {
        const auto below = static_cast<double>(i);
        const double stiffness = 4e5 * omega * omega * (count * (count + 1) - below * (below + 1)) / 2;
        project.building.stories.push_back({4e5, stiffness, 3.5, stiffness * 3.5 / 150, 0.1});
    }
    project.hazards.push_back({"Code", CodeHazard{"bsl", {{"level", "very_rare"}, {"ground", 2.0}}}});
    project.hazards.back().synthesis.motions = 1;
    return project;
}

} // namespace

int main() {
    constexpr double mostRatio = 30;
    fmt::print("{:>7} {:>8} {:>9} {:>9} {:>11}\n", "Stories", "CPU (s)", "Analysed", "Price", "Rounded up");
    std::map<std::size_t, double> seconds;
    for (const std::size_t stories : {4, 10, 20, 40, 100}) {
        const Project project = stackToSchedule(stories);
        HazardCache cache;
        (void)cache.prepare(project, project.hazards.front())->motions();
        const test::Stopwatch watch;
        const ScheduleResult result = findSchedule(project, cache);
        seconds[stories] = watch.cpuSeconds();
        fmt::print("{:>7} {:>8.2f} {:>9} {:>9g} {:>11g}{}\n", stories, seconds[stories], result.analysed,
                   result.schedule.cost, result.roundedUpCost.value_or(NAN), result.schedule.passes() ? "" : "  FAILS");
    }
    const double ratio = std::max(seconds[40] / seconds[4], seconds[100] / seconds[10]);
    fmt::print(
        "Ten times the stories: {:.1f} times the time from 4 to 40, and {:.1f} from 10 to 100 (target: at most {:g})\n",
        seconds[40] / seconds[4], seconds[100] / seconds[10], mostRatio);
    return ratio > mostRatio ? 1 : 0;
}

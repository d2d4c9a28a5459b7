// How long a design against records takes, cold and after a small edit, and how that grows.
#include "core/design/design.h"
#include "core/design/schedule/schedule.h"
#include "core/io/project/project_file.h"
#include "core/motion/hazard_cache.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"
#include "tests/support/paths.h"

#include <fmt/core.h>

using namespace dashpot;

namespace {

/// A tapering frame that yields at a drift ratio of 1/150, with a soft first story. Its period is 0.11 s a story.
Building taperedFrame(std::size_t stories) {
    Building building = test::uniformBuilding(stories, 4e5, 0, 3.6);
    for (std::size_t i = 0; i < stories; ++i) {
        const double height = static_cast<double>(i) / static_cast<double>(stories);
        Story& story = building.stories[i];
        story.stiffness = 7e8 * (i == 0 ? 0.75 : 1 - 0.75 * height * height);
        story.yieldForce = story.stiffness * story.height / 150;
        story.postYieldRatio = 0.05;
    }
    building.damping = {InherentDamping::Type::Rayleigh, 0.02};
    return building;
}

/// The limit is 70% of the worst drift ratio without dampers.
Project framedProject(std::size_t stories, std::size_t motions, double duration, Goal goal, HazardCache& cache) {
    goal.limit = {{1}};
    Project project{.building = taperedFrame(stories), .goal = goal};
    project.hazards.push_back(test::jraHazard());
    project.hazards[0].synthesis = {motions, 1, duration};
    const std::vector<double> utilisation = assess(project, {}, cache).utilisation;
    return withScaledLimit(project, 0.7 * *std::max_element(utilisation.begin(), utilisation.end()));
}

void report(const std::string& name, const Project& project, HazardCache& cache) {
    const auto timed = [&](const Project& problem, const DesignOptions& options, double& cpuSeconds) {
        const test::Stopwatch watch;
        DesignResult result = optimize(problem, cache, options);
        cpuSeconds = watch.cpuSeconds();
        return result;
    };
    (void)assess(project, {}, cache); // The motions are made once, and are not the optimiser's work.
    double coldCpu = 0;
    double warmCpu = 0;
    const DesignResult cold = timed(project, {}, coldCpu);
    const DesignResult warm = timed(withScaledLimit(project, 0.98), {cold.c}, warmCpu);
    fmt::print("{:<44} {:>10.5g} {:>5} {:>9.1f} {:>9.1f} {:>9.1f} {:>9.1f}\n", name, cold.totalC / 1e6,
               cold.assessment.meetsGoal && warm.assessment.meetsGoal ? "yes" : "NO", 1e3 * cold.seconds, 1e3 * coldCpu,
               1e3 * warm.seconds, 1e3 * warmCpu);
}

} // namespace

/// With an argument, runs only the cases whose name holds it.
int main(int count, char** arguments) {
    const auto wanted = [&](const std::string& name) { return count < 2 || name.find(arguments[1]) != name.npos; };
    fmt::print("{:<44} {:>10} {:>5} {:>9} {:>9} {:>9} {:>9}\n", "Design against records (ms)", "Total c/1e6", "Met",
               "Cold", "its CPU", "Edited", "its CPU");
    HazardCache cache;
    for (const char* name : {"two-story.json", "soft-story-records.json"})
        if (const auto path = test::sharedPath("cases") / name; wanted(name) && std::filesystem::exists(path))
            report(name, loadProject(QString::fromStdString(path.string())).project, cache);
    const Goal worst{.statistic = Goal::Statistic::Max};
    const Goal mean{.statistic = Goal::Statistic::Mean};
    const auto frame = [&](std::size_t stories, std::size_t motions, double duration, const Goal& goal) {
        const std::string name = fmt::format("{} stories, {} of {} x {:g} s{}", stories,
                                             goal.statistic == Goal::Statistic::Max ? "worst" : "mean", motions,
                                             duration, goal.exponent == 1 ? "" : ", power law");
        if (wanted(name))
            report(name, framedProject(stories, motions, duration, goal, cache), cache);
    };
    frame(8, 7, 30, mean);
    frame(8, 7, 30, {.statistic = Goal::Statistic::Mean, .exponent = 0.3, .braceStiffness = {{1.5e9}}});
    frame(20, 7, 40, worst);
    frame(20, 7, 40, mean);
    frame(20, 40, 40, worst);
    frame(60, 7, 40, worst);
    frame(60, 40, 40, worst);
    frame(60, 40, 40, mean);
    fmt::print("Targets: two-story 20, soft-story 100; 20 stories under 7 motions 2000 cold and 500 edited.\n");
    fmt::print("Peak memory (target: under 300 MB): {}\n", test::peakMemoryText());
    for (const std::size_t stories : {8, 20}) {
        if (!wanted("schedule"))
            continue;
        const ScheduleResult result = findSchedule(framedProject(stories, 7, 30, mean, cache), cache);
        fmt::print("Schedule of {} stories under 7 motions, generic catalogue: {:.2f} s for {} schedules; price {:g}, "
                   "and {:g} rounded up\n",
                   stories, result.seconds, result.analysed, result.schedule.cost, result.roundedUpCost.value_or(NAN));
    }
}

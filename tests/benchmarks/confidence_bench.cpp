// How many of 100 unseen suites pass, with and without a confidence of 0.9, and what that confidence costs.
#include "core/design/unseen_motions.h"
#include "core/motion/hazard_cache.h"
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"

using namespace dashpot;

namespace {

/// A tapering frame that yields at a drift ratio of 1/150: of steel, or of concrete that cracks and degrades.
Building taperedFrame(std::size_t stories, bool concrete) {
    Building building = test::uniformBuilding(stories, 4e5, 0, 3.6);
    for (std::size_t i = 0; i < stories; ++i) {
        const double height = static_cast<double>(i) / static_cast<double>(stories);
        const double secant = 5e8 * (1 - 0.7 * height * height);
        Story& story = building.stories[i];
        story.stiffness = concrete ? 3 * secant : secant;
        story.yieldForce = secant * story.height / 150;
        story.postYieldRatio = concrete ? 0.01 : 0.05;
        if (concrete)
            story.degradation = {"takeda", *story.yieldForce / 3, 0.25};
    }
    return building;
}

void report(std::size_t stories, bool concrete, const Hazard& hazard, HazardCache& cache) {
    const bool mean = hazard.synthesis.motions >= 7;
    Project project{.building = taperedFrame(stories, concrete),
                    .hazards = {hazard},
                    .goal = Goal{.limit = {{1}}, .statistic = mean ? Goal::Statistic::Mean : Goal::Statistic::Max}};
    project = withScaledLimit(project, 0.6 * assess(project, {}, cache).levels.front().utilisation);
    const DesignResult plain = optimize(project, cache);
    const std::size_t passedBefore = freshSuiteCheck(project, plain.dampers, cache, 100).passed;
    project.goal->confidence = 0.9;
    const DesignResult robust = optimize(project, cache);
    fmt::print("{:2} {:<9} {:<6} {:<11} {:8} {:10} {:+9.0f}% {}\n", stories, concrete ? "concrete" : "steel",
               hazard.name, mean ? "mean of 7" : "maximum of 3", passedBefore,
               freshSuiteCheck(project, robust.dampers, cache, 100).passed, 100 * (robust.totalC / plain.totalC - 1),
               robust.obstacle);
    std::fflush(stdout);
}

} // namespace

int main() {
    fmt::print("{:<31} {:>8} {:>10} {:>10}\n", "Suites of 100 that pass", "Optimum", "Confident", "Total c");
    const Hazard bsl{"BSL", CodeHazard{"bsl", {{"level", "very_rare"}, {"ground", 2.0}}}};
    Hazard jra = test::jraHazard();
    jra.name = "JRA";
    for (Hazard hazard : {bsl, jra}) {
        for (const std::size_t motions : {7, 3}) {
            HazardCache cache;
            hazard.synthesis.motions = motions;
            report(3, false, hazard, cache);
            report(6, true, hazard, cache);
            report(12, false, hazard, cache);
        }
    }
    fmt::print("Target: 80 to 99 with a confidence of 0.9.\n");
}

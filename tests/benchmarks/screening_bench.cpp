// How far the screened search ends above the thorough one, on irregular buildings and for each type of story device.
#include "core/design/compare/device_comparison.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <fmt/format.h>

#include <algorithm>
#include <ctime>
#include <random>

using namespace dashpot;

namespace {

/// Seven to twelve steel or concrete stories, whose stiffness and strength scatter by about 20%, under five motions.
Project irregularProject(unsigned seed) {
    std::mt19937 random(seed);
    const auto scatter = [&](double by) { return std::uniform_real_distribution(1 - by, 1 + by)(random); };
    const std::size_t stories = 7 + seed % 6;
    const auto count = static_cast<double>(stories);
    Project project{.building = test::uniformBuilding(stories, 7e5, 0, 3.6), .goal = Goal{.limit = {{0.01}}}};
    for (std::size_t i = 0; i < stories; ++i) {
        const double height = static_cast<double>(i) / count;
        const double size = count * (1 - 0.85 * height * height) * scatter(0.18);
        StoryLaw law{1.3e8 * size, 1.7e6 * size * scatter(0.1), 0.03};
        if (seed % 2 == 0)
            law = {2.2 * law.stiffness, law.yieldForce, 0.01, 0, {}, {"takeda", *law.yieldForce / 3, 0.22}};
        setLaw(project.building.stories[i], law);
    }
    project.hazards = {{"Waves", CodeHazard{"bsl", {{"level", "very_rare"}, {"ground", 2.0}, {"zone", 0.8}}}}};
    project.hazards[0].synthesis = {.motions = 5, .seed = seed, .duration = 12};
    project.goal->statistic = seed % 5 == 0 ? Goal::Statistic::Mean : Goal::Statistic::Max;
    project.goal->propertyFactors = {0.9, 1.1};
    return project;
}

} // namespace

int main() {
    HazardCache cache;
    fmt::print("Device        Median  Maximum  Time of the thorough search / screened\n");
    for (const char* type : {"viscous", "oil", "viscoelastic", "hysteretic"}) {
        std::vector<double> excess;
        std::array<double, 2> seconds{};
        for (unsigned seed = 101; seed <= 115; ++seed) {
            const Project project = withDeviceType(irregularProject(seed), type);
            std::ignore = assess(project, {}, cache); // Makes the motions.
            std::array<DesignResult, 2> results;
            for (const bool thorough : {false, true}) {
                const std::clock_t start = std::clock();
                results[thorough] = optimize(project, cache, {.thorough = thorough});
                seconds[thorough] += static_cast<double>(std::clock() - start);
            }
            if (std::ranges::count(results, DesignResult::Status::Feasible, &DesignResult::status) == 2)
                excess.push_back(100 * (results[0].totalSize / results[1].totalSize - 1));
            else
                fmt::print("{} {}: not both feasible\n", type, seed);
        }
        std::ranges::sort(excess);
        fmt::print("{:<12} {:+6.1f}% {:+7.1f}% {:5.1f}\n", type, excess.at(excess.size() / 2), excess.back(),
                   seconds[1] / seconds[0]);
    }
}

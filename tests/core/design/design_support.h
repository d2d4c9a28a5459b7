#pragma once

#include "core/analysis/history/history.h"
#include "core/design/design.h"
#include "tests/support/buildings.h"
#include "tests/support/random_histories.h"

namespace dashpot::test {

inline double largest(const std::vector<double>& values) {
    return *std::max_element(values.begin(), values.end());
}

/// Yielding stories of 4 m under short records named R0, R1..., with a time-history goal.
inline Project yieldingProject(std::size_t stories, unsigned records) {
    std::mt19937 random(5);
    Project project{.building = withYielding(uniformBuilding(stories, 4e5, 3e8), random),
                    .goal = Goal{.limit = {{0.0035}}}};
    for (unsigned i = 0; i < records; ++i)
        project.hazards.push_back(recordHazard("R" + std::to_string(i), noiseMotion(i, 6, 0.02, 4)));
    return project;
}

/// With its limit at a share of the worst response without dampers.
inline Project limitedToShare(const Project& project, double share, HazardCache& cache) {
    return withScaledLimit(project, share * largest(assess(project, {}, cache).utilisation));
}

/// Each record straight through the engine, at a step far finer than any that a design uses.
inline std::vector<HistoryResult> rerun(const Project& project, const std::vector<Damper>& dampers, double scale = 1) {
    std::vector<HistoryCase> cases;
    for (const Hazard& hazard : project.hazards)
        cases.push_back(
            {dampers, groundLoad(std::get<RecordHazard>(hazard.source).motion, scale * hazard.scale), 0.0004});
    return timeHistories(project.building, cases);
}

} // namespace dashpot::test

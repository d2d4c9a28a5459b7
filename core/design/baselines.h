#pragma once

#include "core/design/design.h"

// The layouts that an engineer would try without an optimiser, to show what the optimum saves.
namespace dashpot {

enum class Baseline {
    Equal,                ///< The same c in every story.
    StiffnessProportional ///< c in proportion to the frame's stiffness.
};

/// A weight a story.
[[nodiscard]] std::vector<double> baselineShape(const Building& building, Baseline baseline);

/// For a goal that sizes another type of device, read its size for c. In a plan, a story shares its c equally
/// between its open bays.
///
/// The c by story that adds up to `total`. With a goal, a story that reaches its upper bound stays there and the others
/// share the rest; the sum falls short only when all have reached theirs.
[[nodiscard]] std::vector<double> baselineDamping(const Project& project, Baseline baseline, double total);

/// The least baselineDamping() that meets the goal by the goal's own method, to 0.2% of the total, beside the base
/// layout. Infeasible, with the closest one, where none does. Throws InputError for a goal that sets no limit.
[[nodiscard]] DesignResult baselineMeetingGoal(const Project& project, Baseline baseline, HazardCache& cache,
                                               const Task& task = {});

/// The base layout's dampers, and the goal's own kind with these sizes by story.
[[nodiscard]] std::vector<Damper> layoutOfSizes(const Project& project, const std::vector<double>& sizes);

/// The same two for any shape: a weight a story, such as another method's optimum. A story of weight 0 gets nothing.
[[nodiscard]] std::vector<double> scaledDamping(const Project& project, const std::vector<double>& shape, double total);
[[nodiscard]] DesignResult scaledToMeetGoal(const Project& project, const std::vector<double>& shape,
                                            HazardCache& cache, const Task& task = {});

} // namespace dashpot

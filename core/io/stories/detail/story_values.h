#pragma once

#include "core/io/stories/detail/story_join.h"

// What the joined columns say of each story. Every list is by story, lowest first.
namespace dashpot::detail {

/// Stories with their names, masses and heights.
[[nodiscard]] std::vector<Story> floorsOf(StoryJoin& join);

/// From the stiffness and whatever gives the corners and the later slopes.
[[nodiscard]] std::vector<StoryLaw> tabulatedLaws(StoryJoin& join);

/// Gives each law that yields the rule that the user chose or the table names.
void applyHysteresis(StoryJoin& join, std::vector<StoryLaw>& laws);

/// Whether the table has story shears that are not merely those from which its stiffness was found.
[[nodiscard]] bool holdsCurves(const StoryRows& table, Direction direction);

/// Fits the master's curves, and adds them to `pushovers`.
[[nodiscard]] std::vector<StoryLaw> fittedLaws(StoryJoin& join, const std::vector<Story>& floors,
                                               std::vector<StoryPushover>& pushovers);

/// Curves that stand side by side under their stories' names, rewritten with a row for each story and step. Any other
/// table stays as it is.
[[nodiscard]] StorySource withCurvesInRows(StorySource source);

} // namespace dashpot::detail

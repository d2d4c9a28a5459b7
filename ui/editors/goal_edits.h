#pragma once

#include "ui/widgets/units.h"

// Changes to a goal that alter what its numbers mean. Each converts the numbers, so that none is read in a wrong unit.
namespace dashpot::ui {

/// Time history, with every drift ratio within 1/100.
[[nodiscard]] Goal defaultGoal();

/// Gives the goal to another method, making one if there is none, and fills in what that method lacks.
void switchGoalMethod(Project& project, Goal::Method method);

/// Keeps the limit as strict as it was, taking the building to deform in a straight line where it must guess.
void switchGoalQuantity(Project& project, Goal::Quantity quantity);

/// Between an absolute limit and a share of today's response.
void useLimitFraction(Project& project, bool use);

/// Between a bound on c and one on the story damping ratio. Each story's bound stays what it was.
void useRatioBound(Project& project, bool use);

[[nodiscard]] Dimension limitDimension(const Goal& goal);

/// The limit as one number: its share, or the mean over the stories.
[[nodiscard]] double typicalLimit(const Goal& goal);

/// The range over which the limit can be dragged.
[[nodiscard]] std::pair<double, double> limitRange(const Project& project);

/// Scales the limit so that typicalLimit() is `value`, rounded as an engineer would write it.
void setTypicalLimit(Project& project, double value);

} // namespace dashpot::ui

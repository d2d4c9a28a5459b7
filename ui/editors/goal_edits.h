#pragma once

#include "core/devices/device_type.h"
#include "ui/widgets/units.h"

#include <functional>

// Changes to a goal that alter what its numbers mean. Each converts the numbers, so that none is read in a wrong unit.
namespace dashpot::ui {

/// Time history, with every drift ratio within 1/100.
[[nodiscard]] Goal defaultGoal();

/// Gives the goal to another method, making one if there is none, and fills in what that method lacks.
void switchGoalMethod(Project& project, Goal::Method method);

/// Keeps the limit as strict as it was, taking the building to deform in a straight line where it must guess.
void switchGoalQuantity(Project& project, Goal::Quantity quantity);

/// Between an absolute limit and a percentage of the unretrofitted response.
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

/// The goal with one of its levels, counted from 0, in its own keys. The functions above take a goal in this form.
[[nodiscard]] Goal goalAtLevel(Goal goal, std::size_t level);

/// Applies `change` to the project with its goal in that form, and puts the changed level back.
void editAtLevel(Project& project, std::size_t level, const std::function<void(Project&)>& change);

/// Appends a copy of a level. A goal without levels first becomes level 1, with its earthquakes and statistic as they
/// are. Throws InputError without an earthquake.
void addLevel(Project& project, std::size_t copied);

/// A goal that is left with one level at scale 1 holds it in its own keys again.
void removeLevel(Project& project, std::size_t level);

/// The type of device that the goal's method adds, and the dimension of its size.
[[nodiscard]] const DeviceType& sizedType(const Goal& goal);
[[nodiscard]] Dimension sizeDimension(const Goal& goal);

/// The inverse of chosenDevice(). Viscous dampers go into the keys of version 1 as far as those can hold them.
void setChosenDevice(Goal& goal, DeviceChoice choice);

} // namespace dashpot::ui

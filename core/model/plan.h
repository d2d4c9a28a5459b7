#pragma once

#include "core/model/building.h"

// The geometry of plan models: rigid floors on frame lines. Twist is counter-clockwise.
namespace dashpot {

/// 0 for a stack. Throws InputError at `place`, listing the lines there are.
[[nodiscard]] std::size_t lineIndex(const Building& building, const std::string& name, const std::string& place = {});

/// How far the line moves along itself when a floor turns by 1 about `center`.
[[nodiscard]] double leverArm(const FrameLine& line, PlanPoint center);

/// Building::planSize, or the distance between the outermost lines.
[[nodiscard]] PlanPoint planSizeOf(const Building& building);

/// Of a story's frames and their hysteretic dampers, at rest.
struct StoryRigidity {
    double stiffnessX = 0;
    double stiffnessY = 0;
    PlanPoint center;
    double torsionalStiffness = 0; ///< About `center`.
};

[[nodiscard]] StoryRigidity storyRigidity(const Building& building, std::size_t story);

/// The mass centre of all the floors that a story carries, with their mass and their inertia about it.
struct CarriedFloors {
    double mass = 0;
    PlanPoint center;
    double inertia = 0;
};

[[nodiscard]] std::vector<CarriedFloors> carriedFloors(const Building& building);

/// The same plan with every mass centre moved.
[[nodiscard]] Building withShiftedMass(Building building, PlanPoint shift);

/// The law of `factor` such frames side by side: stiffnesses and forces are multiplied, and drifts stay.
[[nodiscard]] StoryLaw scaledLaw(StoryLaw law, double factor);

/// The shear stack of one direction, with twist prevented: each story sums its lines' stiffnesses and strengths, and
/// takes the rule of its stiffest line. That is exact where the lines differ only by a factor. A stack stays as it is.
[[nodiscard]] Building directionalStack(const Building& building, Direction direction);

/// What turns one story of a stack, which gives the x direction, into a story of a plan.
struct PlanStoryEntry {
    StoryLaw alongY;
    std::optional<PlanPoint> massCenter;      ///< From the plan's corner. Absent: its middle.
    std::optional<PlanPoint> rigidityCenter;  ///< Absent: the mass centre.
    std::optional<double> inertia;            ///< Absent: a uniform rectangle's.
    std::optional<double> torsionalStiffness; ///< About the centre of rigidity. Absent: that of frames on the edges.
};

/// A plan on the rectangle from (0, 0) to `size` with the stack's and the entries' stiffnesses, centres and torsional
/// stiffness. Its edge lines are A and B along x, and 1 and 2 along y. Where a torsional stiffness is less than frames
/// on the edges give, inner lines take part of the frames. Throws InputError naming a story that no such plan has.
[[nodiscard]] Building planFromStack(const Building& alongX, PlanPoint size,
                                     const std::vector<PlanStoryEntry>& entries);

/// Throws InputError for the lines and the plan keys of the stories, such as a story that is a mechanism.
void validatePlan(const Building& building);

} // namespace dashpot

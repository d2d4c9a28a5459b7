#pragma once

#include "core/model/plan.h"

// How regular a plan model is, from its elastic stiffnesses.
namespace dashpot {

/// Under a force in one direction.
struct DirectionRegularity {
    /// The distance across the force from the centre of the carried mass to the centre of rigidity, over the elastic
    /// radius sqrt(torsional stiffness / story stiffness).
    double eccentricityRatio = 0;
    /// The story's height over its drift, relative to the mean of that over the stories, under story shears of the Ai
    /// distribution at the model's first period. 0 for an isolation story, which is left out of the mean.
    double stiffnessRatio = 0;
    /// The larger drift of the two outermost lines over their mean, under a story shear at the carried mass's centre.
    double edgeDriftRatio = 1;
};

struct StoryRegularity {
    PlanPoint massCenter; ///< Of the floors that the story carries.
    PlanPoint rigidityCenter;
    DirectionRegularity x;
    DirectionRegularity y;
};

/// By story. Throws InputError for a building that is not a plan model.
[[nodiscard]] std::vector<StoryRegularity> planRegularity(const Building& building);

} // namespace dashpot

#pragma once

#include "core/model/project.h"

#include <random>

namespace dashpot::test {

/// Gives the stories strengths that a motion of 3 m/s² exceeds.
Building withYielding(Building building, std::mt19937& random);

/// A yielding stack that may also slip, have hysteretic dampers and feel P-delta.
Building randomInelasticBuilding(std::mt19937& random, std::size_t stories);

/// Dampers of every law, some on braces, some across several stories, and some stories with none or two.
std::vector<Damper> randomDampers(std::mt19937& random, std::size_t stories);

} // namespace dashpot::test

#pragma once

#include "core/model/project.h"

#include <random>

namespace dashpot::test {

Building uniformBuilding(std::size_t stories, double mass = 1e5, double stiffness = 1.5e8, double height = 4);

/// Elastic stories whose mass, stiffness and height vary as in irregular real buildings, with any kind of damping.
Building randomBuilding(std::mt19937& random, std::size_t stories);

/// The JRA Level 2 Type II spectrum on ground I.
Hazard jraHazard();

Hazard recordHazard(const std::string& name, GroundMotion motion);

/// Seeded, filtered noise under an envelope.
GroundMotion noiseMotion(unsigned seed, double duration = 10, double dt = 0.01, double pga = 3);

/// Expects as many values as wanted, each within `relative` of the wanted one plus `absolute`.
void expectClose(const std::vector<double>& actual, const std::vector<double>& wanted, double relative,
                 double absolute = 0);

} // namespace dashpot::test

#pragma once

#include "core/structure/structure.h"

// The steps from a valid building to its Structure.
namespace dashpot::detail {

/// The freedoms, floors, bays and springs, without inherent damping. The foundation's freedoms come last.
[[nodiscard]] Structure undampedStructure(const Building& building);

/// The motion, along x or y, of the point `at` of a plan's floor.
[[nodiscard]] Gauge floorMotion(const Building& building, const Structure& structure, std::size_t floor,
                                Direction direction, PlanPoint at);

void addInherentDamping(Structure& structure, const Building& building);

/// The circular frequency of one mode at rest, counted from 0, in a time that grows linearly with the stories. Throws
/// InputError where the structure has no stable position of rest.
[[nodiscard]] double circularFrequency(const Structure& structure, std::size_t mode);

} // namespace dashpot::detail

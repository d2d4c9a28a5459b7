#pragma once

#include "core/model/building.h"
#include "core/model/control_settings.h"

namespace dashpot {

/// A u = g(t).
struct Constraints {
    std::vector<ShapeConstraint> rows;
    double step = 1; ///< s, between the values of g.
};

/// The constraints that give the building the settings' shape. Throws InputError naming the story or the row.
[[nodiscard]] Constraints shapeConstraints(const Building& building, const ControlSettings& settings);

/// Throws InputError naming the first row that has the wrong length, is zero, follows from the rows before it or
/// contradicts them, or leaves the building no freedom.
void validate(const Constraints& constraints, std::size_t floors);

} // namespace dashpot

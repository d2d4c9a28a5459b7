#pragma once

#include "core/model/building.h"

// Splits the stiffness of a stack into shear and overall bending. Periods and shares here are those of the elastic
// frame and its hysteretic dampers on a fixed base, with isolation stories held and without P-delta. Each function
// but the last throws InputError for a plan model.
namespace dashpot {

struct FirstMode {
    double period = 0;
    double bendingShare = 0; ///< Of the roof displacement.
};

[[nodiscard]] FirstMode fixedBaseFirstMode(const Building& building);

/// The building with this EI in each story and the same first period. Every shear stiffness is multiplied by one
/// factor, and the strengths stay. The flexibility that leaves the initial slope also leaves the later slopes, since
/// bending stays elastic. An empty list gives the shear stack. Throws InputError if bending alone has a longer period.
[[nodiscard]] Building withBendingStiffness(Building building, const std::vector<double>& bendingStiffness);

/// The same, with EI in proportion to each story's shear stiffness and such that bending gives `share` (0 to 0.95) of
/// the roof displacement in the first mode.
[[nodiscard]] Building withBendingShare(Building building, double share);

/// Columns of equal area on equally spaced lines across the frame. The area varies linearly with the story number.
struct ColumnFrame {
    double modulus = 205e9;
    double bottomArea = 0; ///< Of all the columns of story 1.
    double topArea = 0;
    double width = 0;      ///< Between the outer column lines, in the direction of loading.
    std::size_t lines = 2; ///< Of columns, across that width.
};

/// EI of each story from the axial stiffness of its columns, with floors that stay plane.
[[nodiscard]] std::vector<double> columnBendingStiffness(const ColumnFrame& frame, std::size_t storyCount);

/// A warning for a stack over 60 m high that has no bending stiffness, whose dampers the model overrates.
[[nodiscard]] std::optional<std::string> slenderStackCaution(const Building& building);

} // namespace dashpot

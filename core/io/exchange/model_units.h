#pragma once

#include "core/model/dimension.h"
#include "core/model/project.h"

namespace dashpot {

/// The consistent units of a frame program's model: one of force, one of length, and the second.
struct ModelUnits {
    std::string force = "kN";
    std::string length = "m";

    /// An SI value in these units. `exponent` is that of the velocity, for a damping coefficient.
    [[nodiscard]] double of(double si, PhysicalDimension dimension, double exponent = 1) const;
    /// In ASCII, such as "kN/mm" or "kN*(s/mm)^0.4".
    [[nodiscard]] std::string symbol(PhysicalDimension dimension, double exponent = 1) const;
};

[[nodiscard]] std::vector<std::string> modelForceNames();
[[nodiscard]] std::vector<std::string> modelLengthNames();

/// Those that the project is shown in.
[[nodiscard]] ModelUnits modelUnitsOf(const Display& display);

/// From a text such as "kN,mm". Throws InputError at `place`, listing the units there are.
[[nodiscard]] ModelUnits parseModelUnits(const std::string& text, const std::string& place);

} // namespace dashpot

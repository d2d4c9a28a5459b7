#pragma once

#include "core/devices/device_type.h"

#include <cmath>

namespace dashpot::detail {

/// A device at an angle takes the drift times the cosine, and gives its force times the cosine.
/// This gives its horizontal properties from its axial ones and, for 1 / cosine, the reverse.
[[nodiscard]] inline Damper laidAt(Damper damper, double cosine) {
    if (damper.mass > 0)
        return damper;
    for (const DeviceParameter& parameter : deviceTypeOf(damper).parameters) {
        using enum PhysicalDimension;
        const PhysicalDimension dimension = parameter.dimension;
        const double power = dimension == Force                            ? 1
                             : dimension == Damping                        ? 1 + damper.exponent
                             : dimension == Stiffness || dimension == Mass ? 2
                                                                           : 0;
        if (const std::optional<double> value = parameter.of(damper))
            parameter.set(damper, *value * std::pow(cosine, power));
    }
    return damper;
}

} // namespace dashpot::detail

#pragma once

#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <limits>

// The parameters that several device types have.
namespace dashpot::detail {

/// For a parameter that any positive number suits.
inline constexpr double unbounded = std::numeric_limits<double>::max();

inline DeviceParameter dampingCoefficient() {
    return {.key = "c",
            .label = [] { return sentence("Damping coefficient"); },
            .dimension = PhysicalDimension::Damping,
            .field = &Damper::c,
            .required = true,
            .isStrength = true};
}

inline DeviceParameter elasticStiffness() {
    return {.key = "stiffness",
            .label = [] { return sentence("Stiffness"); },
            .dimension = PhysicalDimension::Stiffness,
            .field = &Damper::stiffness,
            .required = true,
            .aboveLeast = true};
}

inline DeviceParameter braceStiffness(bool required = false) {
    return {.key = "brace_stiffness",
            .label = [] { return sentence("Brace stiffness"); },
            .dimension = PhysicalDimension::Stiffness,
            .field = &Damper::braceStiffness,
            .required = required,
            .most = unbounded,
            .aboveLeast = true};
}

inline ShapeParameter braceShape() {
    const DeviceParameter brace = braceStiffness();
    return {.key = brace.key, .label = brace.label, .dimension = brace.dimension, .least = 1e-6};
}

inline std::optional<double> shapeValue(const DeviceShape& shape, const std::string& key) {
    const auto found = shape.find(key);
    return found == shape.end() ? std::nullopt : std::optional(found->second);
}

} // namespace dashpot::detail

// Fluid viscous dampers and viscous walls: force = c sign(v) |v|^exponent, on a rigid or a flexible brace.
#include "core/devices/detail/common_parameters.h"

namespace dashpot {

DeviceType viscousDevice() {
    const auto exponent = [] { return sentence("Velocity exponent"); };
    return {
        .key = "viscous",
        .label = [] { return sentence("Viscous damper"); },
        .order = 10,
        .parameters = {detail::dampingCoefficient(),
                       {.key = "exponent", .label = exponent, .field = &Damper::exponent, .least = 0.1, .most = 2},
                       detail::braceStiffness()},
        .sizeKey = "c",
        .shape = {{.key = "exponent", .label = exponent, .fallback = 1, .least = 0.1, .most = 2}, detail::braceShape()},
        .sizeTo =
            [](Damper& damper, const DeviceShape& shape, double size) {
                damper.c = size;
                damper.exponent = shape.at("exponent");
                damper.braceStiffness = detail::shapeValue(shape, "brace_stiffness");
            },
        .model = [](const Damper& damper) { return DeviceModel{.dashpot = damper}; },
        .check =
            [](const Damper& damper, const std::string& place) {
                requireBetween(damper.postReliefRatio, 0, 1, place, "post_relief_ratio");
            }};
}

} // namespace dashpot

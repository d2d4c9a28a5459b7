// Oil dampers: linear up to the relief force, and at a lower slope once the valve opens.
#include "core/devices/detail/common_parameters.h"

namespace dashpot {

DeviceType oilDevice() {
    const auto postRelief = [] { return sentence("Post-relief damping ratio (C2/C1)"); };
    return {
        .key = "oil",
        .label = [] { return sentence("Oil damper"); },
        .order = 20,
        .savedAs = "viscous",
        .isOfType = [](const Damper& damper) { return damper.reliefForce.has_value(); },
        .parameters = {detail::dampingCoefficient(),
                       {.key = "relief_force",
                        .label = [] { return sentence("Relief force"); },
                        .dimension = PhysicalDimension::Force,
                        .field = &Damper::reliefForce,
                        .required = true,
                        .most = detail::unbounded,
                        .aboveLeast = true,
                        .isStrength = true},
                       {.key = "post_relief_ratio", .label = postRelief, .field = &Damper::postReliefRatio, .most = 1},
                       detail::braceStiffness()},
        .sizeKey = "relief_force",
        .shape = {{"relief_velocity", [] { return sentence("Relief velocity"); }, PhysicalDimension::Velocity, 0.032,
                   1e-6, 100},
                  {"post_relief_ratio", postRelief, PhysicalDimension::None, 0, 0, 1},
                  {"stiffness_ratio", [] { return sentence("Brace stiffness / damping coefficient"); },
                   PhysicalDimension::PerSecond, std::nullopt, 1e-6, 1e9},
                  detail::braceShape()},
        .sizeTo =
            [](Damper& damper, const DeviceShape& shape, double size) {
                damper.reliefForce = size;
                damper.c = size / shape.at("relief_velocity");
                damper.postReliefRatio = shape.at("post_relief_ratio");
                const std::optional<double> ratio = detail::shapeValue(shape, "stiffness_ratio");
                damper.braceStiffness = ratio ? *ratio * damper.c : detail::shapeValue(shape, "brace_stiffness");
            },
        .model = [](const Damper& damper) { return DeviceModel{.dashpot = damper}; },
        .check =
            [](const Damper& damper, const std::string& place) {
                if (damper.exponent != 1)
                    throw InputError(place, sentence("an oil damper (relief_force) must have exponent 1"), "exponent");
            }};
}

} // namespace dashpot

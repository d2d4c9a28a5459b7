// Buckling-restrained braces, steel panels and friction dampers: bilinear, with kinematic hardening.
#include "core/devices/detail/common_parameters.h"

namespace dashpot {

DeviceType hystereticDevice() {
    const auto postYield = [] { return sentence("Post-yield stiffness ratio"); };
    constexpr double largestRatio = 0.999;
    return {
        .key = "hysteretic",
        .label = [] { return sentence("Hysteretic damper"); },
        .order = 30,
        .parameters =
            {{.key = "yield_force",
              .label = [] { return sentence("Yield force"); },
              .dimension = PhysicalDimension::Force,
              .field = &Damper::yieldForce,
              .required = true,
              .aboveLeast = true,
              .isStrength = true},
             detail::elasticStiffness(),
             {.key = "post_yield_ratio", .label = postYield, .field = &Damper::postYieldRatio, .most = largestRatio}},
        .sizeKey = "yield_force",
        .shape = {{"yield_drift", [] { return sentence("Yield drift"); }, PhysicalDimension::Length, 0.005, 1e-6, 10},
                  {"post_yield_ratio", postYield, PhysicalDimension::None, 0, 0, largestRatio}},
        .sizeTo =
            [](Damper& damper, const DeviceShape& shape, double size) {
                damper.yieldForce = size;
                damper.stiffness = size / shape.at("yield_drift");
                damper.postYieldRatio = shape.at("post_yield_ratio");
            },
        .model =
            [](const Damper& damper) {
                return DeviceModel{.spring = {damper.stiffness, damper.yieldForce, damper.postYieldRatio}};
            }};
}

} // namespace dashpot

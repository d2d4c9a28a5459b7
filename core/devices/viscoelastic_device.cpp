// Rubber and acrylic dampers: a spring and a dashpot in parallel, on a rigid or a flexible brace.
#include "core/devices/detail/common_parameters.h"

namespace dashpot {

DeviceType viscoelasticDevice() {
    return {.key = "viscoelastic",
            .label = [] { return sentence("Viscoelastic damper"); },
            .order = 40,
            .parameters = {detail::dampingCoefficient(), detail::elasticStiffness(), detail::braceStiffness()},
            .sizeKey = "c",
            .shape = {{"stiffness_ratio", [] { return sentence("Stiffness / damping coefficient"); },
                       PhysicalDimension::PerSecond, 6, 1e-6, 1e9},
                      detail::braceShape()},
            .sizeTo =
                [](Damper& damper, const DeviceShape& shape, double size) {
                    damper.c = size;
                    damper.stiffness = shape.at("stiffness_ratio") * size;
                    damper.braceStiffness = detail::shapeValue(shape, "brace_stiffness");
                },
            .model =
                [](const Damper& damper) {
                    DeviceModel model{.spring = {damper.stiffness}, .dashpot = {.c = damper.c}};
                    if (damper.braceStiffness)
                        model.support = DeviceSpring{*damper.braceStiffness};
                    return model;
                }};
}

} // namespace dashpot

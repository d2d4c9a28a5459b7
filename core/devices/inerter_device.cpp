// Tuned viscous mass dampers: an inerter and a dashpot in parallel, on a spring whose force a clutch may limit.
#include "core/devices/detail/common_parameters.h"

namespace dashpot {

DeviceType inerterDevice() {
    return {.key = "inerter",
            .label = [] { return sentence("Inerter"); },
            .order = 50,
            .parameters = {{.key = "inertance",
                            .label = [] { return sentence("Inertance"); },
                            .dimension = PhysicalDimension::Mass,
                            .field = &Damper::inertance,
                            .required = true,
                            .aboveLeast = true},
                           detail::dampingCoefficient(),
                           detail::braceStiffness(true),
                           {.key = "slip_force",
                            .label = [] { return sentence("Slip force"); },
                            .dimension = PhysicalDimension::Force,
                            .field = &Damper::slipForce,
                            .aboveLeast = true}},
            .sizeKey = "inertance",
            .sizeTo = [](Damper& damper, const DeviceShape&, double size) { damper.inertance = size; },
            .tunedKeys = {"brace_stiffness", "c"},
            .model =
                [](const Damper& damper) {
                    return DeviceModel{.dashpot = {.c = damper.c},
                                       .inertance = damper.inertance,
                                       .support = DeviceSpring{damper.braceStiffness.value_or(0), damper.slipForce}};
                }};
}

} // namespace dashpot

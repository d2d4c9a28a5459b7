// Tuned mass dampers: a mass on a spring and a dashpot, on the floor above the story.
#include "core/devices/detail/common_parameters.h"

namespace dashpot {

DeviceType tunedMassDevice() {
    return {.key = "tuned_mass",
            .label = [] { return sentence("Tuned mass damper"); },
            .order = 60,
            .parameters = {{.key = "mass",
                            .label = [] { return sentence("Tuned mass"); },
                            .dimension = PhysicalDimension::Mass,
                            .field = &Damper::mass,
                            .required = true,
                            .aboveLeast = true},
                           detail::elasticStiffness(),
                           detail::dampingCoefficient()},
            .sizeKey = "mass",
            .sizeTo = [](Damper& damper, const DeviceShape&, double size) { damper.mass = size; },
            .tunedKeys = {"stiffness", "c"},
            .model =
                [](const Damper& damper) {
                    return DeviceModel{.spring = {damper.stiffness}, .dashpot = {.c = damper.c}, .mass = damper.mass};
                },
            .check =
                [](const Damper& damper, const std::string& place) {
                    if (damper.lowestStory() != damper.story)
                        throw InputError(
                            place, sentence("a tuned mass damper is attached to one floor, so it has no from_floor"),
                            "from_floor");
                }};
}

} // namespace dashpot

// With the devices of a line stacked in one bay, each story's add force × height / bay width to its two columns.
#include "core/analysis/quantities/detail/derived.h"
#include "core/structure/structure.h"

namespace dashpot {

ResponseQuantity columnForceQuantity() {
    return {.key = "column_force",
            .limitKey = "column_force",
            .label = [] { return sentence("Column axial force added by the devices"); },
            .dimension = PhysicalDimension::Force,
            .order = 100,
            .probe =
                [](const Structure& structure, std::size_t bay) {
                    return Probe{.deviceForce = structure.bays[bay].height / structure.bayWidth, .above = 1};
                }};
}

} // namespace dashpot

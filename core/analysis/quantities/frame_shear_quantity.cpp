// The frame's share of the story shear, at the frame's own peak.
#include "core/analysis/quantities/detail/derived.h"
#include "core/structure/structure.h"

namespace dashpot {

ResponseQuantity frameShearQuantity() {
    return {.key = "frame_shear",
            .limitKey = "frame_shear",
            .label = [] { return sentence("Frame shear"); },
            .dimension = PhysicalDimension::Force,
            .order = 57,
            .probe = [](const Structure&, std::size_t) { return Probe{.frameForce = 1}; }};
}

} // namespace dashpot

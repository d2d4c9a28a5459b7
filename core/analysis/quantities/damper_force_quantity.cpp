#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity damperForceQuantity() {
    return {.key = "damper_force",
            .limitKey = "force",
            .label = [] { return sentence("Device force"); },
            .dimension = PhysicalDimension::Force,
            .order = 60,
            .derive = detail::asRecorded<&Envelope::damperForce>};
}

} // namespace dashpot

#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity accelerationQuantity() {
    return {.key = "acceleration",
            .limitKey = "acceleration",
            .label = [] { return sentence("Floor acceleration"); },
            .dimension = PhysicalDimension::Acceleration,
            .order = 40,
            .derive = detail::asRecorded<&Envelope::acceleration>};
}

} // namespace dashpot

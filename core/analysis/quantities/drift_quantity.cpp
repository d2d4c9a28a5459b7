#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity driftQuantity() {
    return {.key = "drift",
            .label = [] { return sentence("Story drift"); },
            .dimension = PhysicalDimension::Length,
            .order = 20,
            .driftDetail = true,
            .derive = detail::asRecorded<&Envelope::drift>};
}

} // namespace dashpot

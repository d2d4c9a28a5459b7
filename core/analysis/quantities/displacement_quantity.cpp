#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity displacementQuantity() {
    return {.key = "displacement",
            .label = [] { return sentence("Floor displacement"); },
            .dimension = PhysicalDimension::Length,
            .order = 30,
            .derive = detail::asRecorded<&Envelope::displacement>};
}

} // namespace dashpot

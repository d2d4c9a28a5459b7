#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity shearQuantity() {
    return {.key = "shear",
            .limitKey = "shear",
            .label = [] { return sentence("Story shear"); },
            .dimension = PhysicalDimension::Force,
            .order = 50,
            .byLine = false,
            .derive = detail::asRecorded<&Envelope::shear>};
}

} // namespace dashpot

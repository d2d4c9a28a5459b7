#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity shearDriftQuantity() {
    return {.key = "shear_drift",
            .limitKey = "shear_drift",
            .label = [] { return sentence("Shear drift"); },
            .dimension = PhysicalDimension::Length,
            .order = 25,
            .driftDetail = true,
            .derive = detail::asRecorded<&Envelope::shearDrift>};
}

} // namespace dashpot

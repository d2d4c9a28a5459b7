#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity driftRatioQuantity() {
    return {.key = "drift_ratio",
            .label = [] { return sentence("Story drift ratio"); },
            .dimension = PhysicalDimension::DriftRatio,
            .order = 10,
            .driftDetail = true,
            .derive = detail::perHeight<&Envelope::drift>};
}

} // namespace dashpot

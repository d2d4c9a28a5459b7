#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity residualDriftRatioQuantity() {
    return {.key = "residual_drift_ratio",
            .limitKey = "residual",
            .label = [] { return sentence("Residual drift ratio"); },
            .dimension = PhysicalDimension::DriftRatio,
            .order = 80,
            .derive = detail::perHeight<&Envelope::residualDrift>};
}

} // namespace dashpot

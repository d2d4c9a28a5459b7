// The drift of an isolation story, and 0 in any other.
#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity isolatorDisplacementQuantity() {
    return {.key = "isolator_displacement",
            .limitKey = "isolator",
            .label = [] { return sentence("Isolator displacement"); },
            .dimension = PhysicalDimension::Length,
            .order = 85,
            .driftDetail = true,
            .derive =
                [](const Building& building, const Envelope& peaks) {
                    std::vector<double> drift = peaks.drift;
                    for (std::size_t i = 0; i < drift.size(); ++i)
                        if (!building.stories[i].isolator)
                            drift[i] = 0;
                    return drift;
                }};
}

} // namespace dashpot

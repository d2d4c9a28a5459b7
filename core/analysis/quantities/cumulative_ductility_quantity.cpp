#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity cumulativeDuctilityQuantity() {
    return {.key = "cumulative_ductility",
            .limitKey = "cumulative_ductility",
            .label = [] { return sentence("Cumulative plastic deformation ratio"); },
            .order = 75,
            .derive = detail::asRecorded<&Envelope::cumulativeDuctility>};
}

} // namespace dashpot

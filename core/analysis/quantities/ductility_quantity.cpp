#include "core/analysis/quantities/detail/derived.h"

namespace dashpot {

ResponseQuantity ductilityQuantity() {
    return {.key = "ductility",
            .limitKey = "ductility",
            .label = [] { return sentence("Story ductility"); },
            .order = 70,
            .driftDetail = true,
            .derive = detail::asRecorded<&Envelope::ductility>};
}

} // namespace dashpot

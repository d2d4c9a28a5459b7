// At the foot of the story, from the story shears at the same instant. P-delta's moment is not in it.
#include "core/analysis/quantities/detail/derived.h"
#include "core/structure/structure.h"

namespace dashpot {

ResponseQuantity overturningMomentQuantity() {
    return {.key = "overturning_moment",
            .limitKey = "overturning_moment",
            .label = [] { return sentence("Overturning moment"); },
            .dimension = PhysicalDimension::Moment,
            .order = 90,
            .byLine = false,
            .probe = [](const Structure& structure,
                        std::size_t bay) { return Probe{.storyShear = structure.bays[bay].height, .above = 1}; }};
}

} // namespace dashpot

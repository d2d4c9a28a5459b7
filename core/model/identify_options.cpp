#include "core/model/identify_options.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

void requireRisingRange(const std::optional<double>& from, const std::optional<double>& to, const std::string& place,
                        const std::string& quantity) {
    if (from)
        requireNonNegative(*from, place, "from_" + quantity);
    if (to)
        requirePositive(*to, place, "to_" + quantity);
    if (from && to && *to <= *from)
        throw InputError(place, sentence("the range from {} to {} is empty", *from, *to), "to_" + quantity);
}

} // namespace

void validate(const IdentifyOptions& options) {
    const std::string place = "identification";
    requireBetween(static_cast<double>(options.modes), 1, 12, place, "modes");
    requireRisingRange(options.fromFrequency, options.toFrequency, place, "frequency");
    requireRisingRange(options.fromTime, options.toTime, place, "time");
    if (options.decimation)
        requireBetween(static_cast<double>(*options.decimation), 1, limits::samples, place, "decimation");
    if (options.order)
        requireBetween(static_cast<double>(*options.order), 2, 100, place, "order");
}

} // namespace dashpot

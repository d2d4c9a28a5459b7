#pragma once

#include "core/analysis/quantities/quantity.h"
#include "core/model/text.h"

// The ways in which several quantities are derived from the peaks.
namespace dashpot::detail {

template <std::vector<double> Envelope::*Member>
std::vector<double> asRecorded(const Building&, const Envelope& peaks) {
    return peaks.*Member;
}

/// Each story's value over its height, and 0 for an isolation story, which has no drift ratio.
template <std::vector<double> Envelope::*Member>
std::vector<double> perHeight(const Building& building, const Envelope& peaks) {
    std::vector<double> ratios = peaks.*Member;
    for (std::size_t i = 0; i < ratios.size(); ++i)
        ratios[i] = building.stories[i].isolator ? 0 : ratios[i] / building.stories[i].height;
    return ratios;
}

} // namespace dashpot::detail

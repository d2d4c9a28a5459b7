#pragma once

#include "core/io/records/record_format.h"

namespace dashpot {

/// What a header of no fixed format says of the values below it.
struct HeaderFacts {
    RawChannel stated;                   ///< Without values.
    std::optional<MotionQuantity> named; ///< A word in a title, which is weaker than a unit or a column's heading.
    bool stepUnlabelled = false;         ///< The step is a bare number that looks like one.
    std::optional<FortranFormat> format;
    std::optional<double> scaleFactor; ///< Whether the values already include it cannot be known.
    bool labelsAboveValues = false;    ///< The step stands in a row of values under a row of labels.
};

/// Reads labels in English, Japanese and Chinese, and the bare count, step and peak of Japanese waves and SHAKE input.
/// `samples` is the length of the body, which tells a count from other whole numbers.
[[nodiscard]] HeaderFacts readHeaderFacts(const std::string& header, std::size_t samples);

} // namespace dashpot

#pragma once

#include "core/io/records/record_format.h"

#include <functional>

namespace dashpot {

/// Whether the values could be times: they rise, and hardly ever fall.
[[nodiscard]] bool looksLikeTimes(const std::vector<double>& values);

/// Gives the channels the step of `times`, which may start anywhere and may be rounded in print. Uneven times throw
/// MissingAnswer for "dt" and, once that is given, are resampled to it linearly. `lineOf` finds a sample's line.
void applyTimes(NumberText& text, const std::vector<double>& times,
                const std::function<std::size_t(std::size_t)>& lineOf, std::vector<RawChannel>& channels);

/// The same for one channel of digitised film, from its times and values in turn. Points whose time repeats or steps
/// back a little are dropped, with a warning.
void applyDigitisedTimes(NumberText& text, const std::vector<double>& pairs,
                         const std::function<std::size_t(std::size_t)>& lineOf, std::vector<RawChannel>& channel);

/// The option "dt".
[[nodiscard]] std::optional<double> askedStep(const NumberText& text);

inline constexpr double shortestStep = 1e-6; ///< s
inline constexpr double longestStep = 10;

} // namespace dashpot

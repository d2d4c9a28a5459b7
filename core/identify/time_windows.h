#pragma once

#include "core/identify/identification.h"

// Frequency and damping as they change during an earthquake, from ARX models of stretches of the record.
namespace dashpot {

struct WindowEstimate {
    double from = 0; ///< s
    double to = 0;   ///< s
    /// By mode. Nothing where the stretch is too short or too weak, or its pole does not stay put between orders.
    std::vector<std::optional<ModeEstimate>> modes;
};

struct WindowStudy {
    std::vector<WindowEstimate> growing; ///< All start with the record; the last is the whole of it.
    std::vector<WindowEstimate> sliding; ///< All of one length.
    std::size_t order = 0;               ///< Short windows get less.
    double step = 0;                     ///< s, after decimation.
    double slidingLength = 0;            ///< s
};

/// `slidingLength` absent: about six periods of the lowest mode. Throws InputError where there is no input or no mode
/// to follow, or Cancelled.
[[nodiscard]] WindowStudy studyWindows(const Measurement& measurement, const IdentifyOptions& options = {},
                                       std::optional<double> slidingLength = {}, const Task& task = {});

} // namespace dashpot

#pragma once

#include "core/model/frame_model.h"

namespace dashpot {

/// The floors of a frame: the heights at which masses can move sideways, to within a centimetre.
struct FrameLevels {
    struct Floor {
        double y = 0;
        std::vector<std::size_t> nodes; ///< From the left. The floor's response is that of the first.
    };
    struct Story {
        std::optional<std::size_t> lowerNode; ///< Absent: the ground.
        std::size_t upperNode = 0;
        double bottom = 0;
        double height = 0;
    };
    std::vector<Floor> floors; ///< Lowest first.
    /// From the base beam where there is one, else from the lowest support.
    std::vector<Story> stories;
    std::size_t roofNode = 0;
};

/// Throws InputError where there is no floor, or the roof node is held.
[[nodiscard]] FrameLevels frameLevels(const FrameModel& frame);

} // namespace dashpot

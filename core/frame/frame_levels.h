#pragma once

#include "core/model/frame_model.h"

namespace dashpot {

/// The floors of a frame: the heights at which masses can move sideways, to within a centimetre. A mass with no column
/// at its height, as at a ridge or a brace's apex, joins a floor that is near.
struct FrameLevels {
    struct Floor {
        double y = 0;
        std::vector<std::size_t> nodes; ///< From the left, then those that joined. The largest response counts.
    };
    /// Members within 20° of the vertical, end to end, down to the floor below or to a support.
    struct Column {
        std::size_t foot = 0;
        std::size_t top = 0;
        double height = 0;
    };
    struct Story {
        std::optional<std::size_t> lowerNode; ///< Absent: the ground.
        std::size_t upperNode = 0;
        double bottom = 0;
        double height = 0;
        std::vector<Column> columns; ///< Where one drifts more than the two nodes do, it counts.
    };
    std::vector<Floor> floors; ///< Lowest first.
    /// From the base beam where there is one, else from the lowest support that holds a member.
    std::vector<Story> stories;
    std::size_t roofNode = 0;
};

/// Throws InputError where there is no floor, or the roof node is held.
[[nodiscard]] FrameLevels frameLevels(const FrameModel& frame);

} // namespace dashpot

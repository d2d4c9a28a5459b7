#include "core/model/story_locks.h"

namespace dashpot {

std::vector<std::size_t> closedStories(const Goal& goal, const Building& building) {
    const std::vector<double> bounds = upperBounds(goal, building);
    const PerStory sizeMax = goal.device.value_or(DeviceChoice()).sizeMax;
    std::vector<std::size_t> closed;
    for (std::size_t story = 0; story < bounds.size(); ++story)
        if (bounds[story] == 0 || (!sizeMax.empty() && sizeMax.at(story) == 0))
            closed.push_back(story);
    return closed;
}

} // namespace dashpot

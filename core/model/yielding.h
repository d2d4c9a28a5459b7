#pragma once

#include "core/model/building.h"

namespace dashpot {

/// Whether a story, or in a plan a line of one, has a yield force.
[[nodiscard]] inline bool anyStoryYields(const Building& building) {
    for (std::size_t story = 0; story < building.stories.size(); ++story)
        for (std::size_t line = 0; line < building.lineCount(); ++line)
            if (const std::optional<StoryLaw> law = lawAt(building, story, line); law && law->yieldForce)
                return true;
    return false;
}

} // namespace dashpot

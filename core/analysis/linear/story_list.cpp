#include "core/analysis/linear/story_list.h"

#include "core/model/text.h"

namespace dashpot {

std::string storyListText(const std::vector<std::size_t>& stories) {
    std::string list;
    for (std::size_t first = 0; first < stories.size();) {
        std::size_t last = first;
        while (last + 1 < stories.size() && stories[last + 1] == stories[last] + 1)
            ++last;
        list += (first > 0 ? ", " : "") + std::to_string(stories[first] + 1);
        if (last > first)
            list += "–" + std::to_string(stories[last] + 1);
        first = last + 1;
    }
    return stories.size() == 1 ? sentence("story {}", list) : sentence("stories {}", list);
}

} // namespace dashpot

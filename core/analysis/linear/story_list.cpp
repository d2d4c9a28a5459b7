#include "core/analysis/linear/story_list.h"

#include "core/model/text.h"

namespace dashpot {

std::vector<std::string> storyRuns(const std::vector<std::size_t>& stories, const std::string& dash) {
    std::vector<std::string> runs;
    for (std::size_t first = 0, last = 0; first < stories.size(); first = ++last) {
        while (last + 1 < stories.size() && stories[last + 1] == stories[last] + 1)
            ++last;
        runs.push_back(std::to_string(stories[first] + 1));
        if (last > first)
            runs.back() += dash + std::to_string(stories[last] + 1);
    }
    return runs;
}

std::string storyListText(const std::vector<std::size_t>& stories) {
    std::string list;
    for (const std::string& run : storyRuns(stories))
        list += (list.empty() ? "" : ", ") + run;
    return stories.size() == 1 ? sentence("story {}", list) : sentence("stories {}", list);
}

} // namespace dashpot

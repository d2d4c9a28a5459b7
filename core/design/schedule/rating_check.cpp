#include "core/design/schedule/rating_check.h"

#include "core/design/schedule/schedule.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {

RatingCheck checkRatings(Project project, const Layout& layout, HazardCache& cache, const Task& task) {
    if (layout.devices.empty())
        return {};
    if (project.goal && project.goal->baseLayout == layout.name)
        project.goal->baseLayout.clear();
    try {
        const std::vector<ScheduleLine> lines = checkSchedule(project, layout.devices, cache, task).lines;
        const auto worst = std::max_element(lines.begin(), lines.end(),
                                            [](const auto& a, const auto& b) { return a.utilisation < b.utilisation; });
        if (worst == lines.end() || worst->utilisation <= 1)
            return {};
        return {true, sentence("The device \"{}\" in story {} is {:.1f}% over its rating.", worst->device.model,
                               worst->story + 1, std::max(0.1, 100 * (worst->utilisation - 1)))};
    } catch (const InputError& error) {
        return {false, sentence("The devices were not checked against their ratings: {}.", error.cause())};
    }
}

} // namespace dashpot

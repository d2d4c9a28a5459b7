#include "core/design/schedule/device_check.h"

#include "core/analysis/linear/story_list.h"
#include "core/design/design_variables.h"
#include "core/design/schedule/schedule.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

bool equalToRounding(double a, double b) {
    return std::abs(a - b) <= 1e-9 * a;
}

bool sameHardware(const std::vector<Damper>& some, const std::vector<Damper>& others) {
    return std::is_permutation(
        some.begin(), some.end(), others.begin(), others.end(), [](const Damper& a, const Damper& b) {
            return a.story == b.story && a.line == b.line && &deviceTypeOf(a) == &deviceTypeOf(b) &&
                   std::ranges::all_of(deviceTypeOf(a).parameters, [&](const DeviceParameter& p) {
                       return equalToRounding(p.of(a).value_or(0), p.of(b).value_or(0));
                   });
        });
}

/// Those in a story, or on a line of a story, that has no catalogue devices.
std::vector<Damper> withoutDevices(std::vector<Damper> dampers, const Layout& layout) {
    std::erase_if(dampers, [&](const Damper& damper) {
        return std::ranges::any_of(layout.devices, [&](const DeviceCount& device) {
            return device.story == damper.story && device.line == damper.line;
        });
    });
    return dampers;
}

} // namespace

ScheduleCheck checkKeptSchedule(Project project, const Layout& layout, HazardCache& cache, const Task& task) {
    if (project.goal && project.goal->baseLayout == layout.name)
        project.goal->baseLayout.clear();
    const std::vector<Damper> unscheduled = withoutDevices(addedDampers(layout.dampers, baseDampers(project)), layout);
    ScheduleCheck check = checkScheduleWith(project, layout.devices, unscheduled, cache, task);
    for (const Damper& damper : unscheduled)
        check.unscheduledStories.push_back(damper.story);
    std::ranges::sort(check.unscheduledStories);
    check.unscheduledStories.erase(std::unique(check.unscheduledStories.begin(), check.unscheduledStories.end()),
                                   check.unscheduledStories.end());
    return check;
}

DeviceCheck deviceCheckOf(const Layout& layout, const ScheduleCheck& now) {
    DeviceCheck check;
    const auto say = [&check](const std::string& text) { check.warning += (check.warning.empty() ? "" : " ") + text; };
    const auto worst = std::max_element(now.lines.begin(), now.lines.end(),
                                        [](const auto& a, const auto& b) { return a.utilisation < b.utilisation; });
    if (!sameHardware(now.dampers, layout.dampers)) {
        say(sentence("The catalogue, the braces or the base layout have changed since this schedule was saved, and the "
                     "layout still has the dampers as saved."));
        check.failed = !now.passes();
        if (check.failed)
            say(sentence("With the current devices, it does not satisfy the criteria. {}", now.shortfall));
    } else if (worst != now.lines.end() && worst->utilisation > 1) {
        check.failed = true;
        say(sentence("The device \"{}\" in {} exceeds its rating by {:.1f}%.", worst->device.model,
                     bayText({worst->story, worst->line}), std::max(0.1, 100 * (worst->utilisation - 1))));
    }
    if (!now.unscheduledStories.empty())
        say(sentence("Some dampers in {} are not catalogue devices, so the count and the price exclude them.",
                     storyListText(now.unscheduledStories)));
    double keptCost = 0;
    for (const DeviceCount& device : layout.devices)
        keptCost += static_cast<double>(device.count) * device.unitPrice;
    if (!equalToRounding(now.cost, keptCost))
        say(sentence("Its price was {:.10g} when it was saved, and is {:.10g} by the current catalogue.", keptCost,
                     now.cost));
    return check;
}

DeviceCheck checkDevices(const Project& project, const Layout& layout, HazardCache& cache, const Task& task) {
    if (layout.devices.empty())
        return {};
    try {
        return deviceCheckOf(layout, checkKeptSchedule(project, layout, cache, task));
    } catch (const InputError& error) {
        return {false, sentence("The devices were not checked against their ratings: {}.", error.cause())};
    }
}

} // namespace dashpot

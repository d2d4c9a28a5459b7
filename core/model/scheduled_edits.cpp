#include "core/model/scheduled_edits.h"

#include "core/devices/device_type.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

std::vector<Damper> dampersBeside(const DeviceCount& device, std::vector<Damper> dampers) {
    std::erase_if(dampers,
                  [&](const Damper& damper) { return damper.story != device.story || damper.line != device.line; });
    return dampers;
}

bool isMultipleOf(const Damper& damper, const Damper& old, double factor) {
    const Damper scaled = scaledDevice(old, factor);
    return damper.type == old.type && damper.fromFloor == old.fromFloor &&
           &deviceTypeOf(damper) == &deviceTypeOf(old) &&
           std::ranges::all_of(deviceTypeOf(old).parameters, [&](const DeviceParameter& parameter) {
               const double wanted = parameter.of(scaled).value_or(0);
               return std::abs(parameter.of(damper).value_or(0) - wanted) <= 1e-9 * wanted;
           });
}

/// 0 where the dampers are no multiple of the old ones.
double commonFactor(const std::vector<Damper>& old, const std::vector<Damper>& now) {
    if (old.empty() || old.size() != now.size() || deviceSize(old.front()) == 0)
        return 0;
    const double factor = deviceSize(now.front()) / deviceSize(old.front());
    const auto follows = [factor](const Damper& a, const Damper& b) { return isMultipleOf(a, b, factor); };
    return std::ranges::equal(now, old, follows) ? factor : 0;
}

} // namespace

std::vector<DeviceCount> remainingDevices(const Layout& before, const std::vector<Damper>& dampers) {
    std::vector<DeviceCount> remaining;
    for (DeviceCount device : before.devices) {
        const double factor = commonFactor(dampersBeside(device, before.dampers), dampersBeside(device, dampers));
        const bool whole = std::ranges::all_of(before.devices, [&](const DeviceCount& other) {
            const double count = factor * static_cast<double>(other.count);
            return other.story != device.story || other.line != device.line ||
                   (count > 0.5 && count < 1e9 && std::abs(count - std::round(count)) < 1e-9 * count);
        });
        if (!whole)
            continue;
        device.count = static_cast<std::size_t>(std::round(factor * static_cast<double>(device.count)));
        remaining.push_back(std::move(device));
    }
    return remaining;
}

void keepScheduledDevices(const Project& before, Project& after) {
    if (before.building.stories.size() != after.building.stories.size())
        return;
    for (Layout& layout : after.layouts) {
        const auto old = std::ranges::find(before.layouts, layout.name, &Layout::name);
        if (old != before.layouts.end() && layout.devices.empty() && layout.dampers != old->dampers)
            layout.devices = remainingDevices(*old, layout.dampers);
    }
}

} // namespace dashpot

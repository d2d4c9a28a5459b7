#include "core/analysis/history/engine/device_slots.h"

#include "core/devices/device_type.h"

#include <algorithm>
#include <map>

namespace dashpot::engine {

DeviceSlots deviceSlots(std::span<Run* const> runs) {
    DeviceSlots result;
    std::vector<DeviceSlot> wanted; // Run after run, device after device.
    for (const Run* run : runs) {
        std::map<DeviceSlot, std::size_t> seen;
        for (const Damper& damper : run->source->dampers) {
            if (!isDevice(damper))
                continue;
            const DeviceModel model = deviceModel(damper);
            DeviceSlot slot{.top = damper.story,
                            .lowest = damper.lowestStory(),
                            .kind = dashpotKind(model.dashpot),
                            .line = damper.line,
                            .isIterated = !model.dashpot.isLinear(),
                            .hasSpring = model.spring.stiffness > 0,
                            .hasSupport = model.support.has_value(),
                            .hasMass = model.mass > 0};
            slot.repeat = seen[slot]++;
            wanted.push_back(slot);
        }
    }
    std::vector<DeviceSlot>& slots = result.slots;
    slots = wanted;
    std::sort(slots.begin(), slots.end());
    slots.erase(std::unique(slots.begin(), slots.end()), slots.end());

    auto next = wanted.begin();
    for (const Run* run : runs) {
        std::vector<std::size_t>& places = result.slotOf.emplace_back();
        for (const Damper& damper : run->source->dampers)
            places.push_back(isDevice(damper) ? std::lower_bound(slots.begin(), slots.end(), *next++) - slots.begin()
                                              : DeviceSlots::none);
    }
    return result;
}

} // namespace dashpot::engine

#include "core/model/device_edits.h"

#include "core/model/bending.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/plan.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

Damper resizedDevice(Damper device, double from, double to) {
    if (!device.isViscous() || device.reliefForce) {
        const DeviceType& type = deviceTypeOf(device);
        const double size = to * (deviceSize(device) / from);
        device = scaledDevice(device, to / from);
        type.parameter(type.sizeKey).set(device, size); // Exactly the number that was typed.
    } else {
        device.c = to * (device.c / from);
    }
    return device;
}

double startingSize(PhysicalDimension dimension, const Building& stack, std::size_t story, double exponent) {
    constexpr double typicalVelocity = 0.2;
    const Story& given = stack.stories.at(story);
    if (dimension == PhysicalDimension::Damping)
        return 0.1 * criticalDamping(given) * std::pow(typicalVelocity, 1 - exponent);
    if (dimension == PhysicalDimension::Mass)
        return 0.02 * carriedMass(stack).front();
    if (dimension == PhysicalDimension::Stiffness)
        return 0.2 * given.stiffness;
    return 0.2 * carriedMass(stack).at(story); // A force, of about 2% of the weight carried.
}

void tuneNearFirstMode(Damper& device, const DeviceType& type, const Building& stack) {
    Building elastic; // Its isolation stories deform like any other.
    for (const Story& story : stack.stories)
        elastic.stories.push_back({.mass = story.mass,
                                   .stiffness = story.stiffness,
                                   .height = story.height,
                                   .bendingStiffness = story.bendingStiffness});
    const double omega = 2 * std::numbers::pi / fixedBaseFirstMode(elastic).period;
    const double mass = deviceSize(device);
    for (const std::string& key : type.tunedKeys) {
        const DeviceParameter& parameter = type.parameter(key);
        parameter.set(device, mass * omega * (parameter.dimension == PhysicalDimension::Stiffness ? omega : 0.2));
    }
}

} // namespace

bool sharesBayAndType(const Damper& a, const Damper& b) {
    return a.story == b.story && a.line == b.line && &deviceTypeOf(a) == &deviceTypeOf(b);
}

double deviceSizeIn(const std::vector<Damper>& dampers, const Damper& pattern) {
    double size = 0;
    for (const Damper& damper : dampers)
        size += sharesBayAndType(damper, pattern) ? deviceSize(damper) : 0;
    return size;
}

void setDeviceSize(Layout& layout, const Damper& pattern, double size) {
    requireNonNegative(size, sentence("story {}", pattern.story + 1), deviceTypeOf(pattern).sizeKey);
    std::vector<Damper>& dampers = layout.dampers;
    const double old = deviceSizeIn(dampers, pattern);
    if (size == old)
        return;
    layout.devices.clear();
    if (old > 0 && size > 0) {
        for (Damper& damper : dampers)
            if (sharesBayAndType(damper, pattern))
                damper = resizedDevice(damper, old, size);
        return;
    }
    std::erase_if(dampers, [&](const Damper& damper) { return sharesBayAndType(damper, pattern); });
    if (size == 0)
        return;
    Damper added = pattern;
    if (deviceSize(added) == 0)
        deviceTypeOf(added).parameter(deviceTypeOf(added).sizeKey).set(added, size);
    const auto above = [&](const Damper& damper) { return damper.story > pattern.story; };
    dampers.insert(std::find_if(dampers.begin(), dampers.end(), above), resizedDevice(added, deviceSize(added), size));
}

const DeviceType& addedDeviceType(const std::optional<Goal>& goal) {
    const bool chosen = goal && goal->method == Goal::Method::Records && goal->device;
    return deviceTypeNamed(chosen ? goal->device->type : DeviceChoice().type);
}

Damper startingDevice(const Building& building, const std::optional<Goal>& goal, const DeviceType& type,
                      std::size_t story, const std::string& line) {
    const FrameLine* frame =
        building.isPlan() ? &building.lines[line.empty() ? 0 : lineIndex(building, line)] : nullptr;
    const Building stack = frame ? directionalStack(building, frame->direction) : building;
    const bool chosen = goal && goal->method == Goal::Method::Records && &addedDeviceType(goal) == &type;
    const DeviceChoice choice = chosen ? chosenDevice(*goal) : DeviceChoice{type.key};
    const DeviceShape shape = shapeIn(choice, story);
    const double exponent = sizedDevice(type, shape, 1).exponent;
    Damper device =
        sizedDevice(type, shape, startingSize(type.parameter(type.sizeKey).dimension, stack, story, exponent));
    device.story = story;
    device.line = frame ? frame->name : std::string();
    if (!type.tunedKeys.empty())
        tuneNearFirstMode(device, type, stack);
    return device;
}

} // namespace dashpot

#include "core/devices/device_type.h"

#include "core/model/detail/requirements.h"

#include <algorithm>

namespace dashpot {
namespace {

template <typename Chosen>
Damper withParametersScaled(Damper damper, double factor, Chosen chosen) {
    for (const DeviceParameter& parameter : deviceTypeOf(damper).parameters)
        if (const std::optional<double> value = parameter.of(damper); value && chosen(parameter))
            parameter.set(damper, *value * factor);
    return damper;
}

/// The parameters of other types that no form of this one has, each with the value that it must keep.
using ForeignParameters = std::vector<std::pair<const DeviceParameter*, std::optional<double>>>;

ForeignParameters foreignParameters(const DeviceType& type) {
    ForeignParameters found;
    std::vector<decltype(DeviceParameter::field)> seen;
    for (const DeviceType& other : deviceTypes())
        for (const DeviceParameter& parameter : other.parameters)
            if (&other == &type || other.savedAs == type.key || other.key == type.savedAs)
                seen.push_back(parameter.field);
    for (const DeviceType& other : deviceTypes())
        for (const DeviceParameter& parameter : other.parameters)
            if (std::ranges::find(seen, parameter.field) == seen.end()) {
                seen.push_back(parameter.field);
                found.emplace_back(&parameter, parameter.of({}));
            }
    return found;
}

/// A value that its type does not read would be dropped in silence.
void refuseForeignParameters(const Damper& damper, const DeviceType& type, const std::string& place) {
    static const std::vector<ForeignParameters> byType = [] {
        std::vector<ForeignParameters> all;
        for (const DeviceType& each : deviceTypes())
            all.push_back(foreignParameters(each));
        return all;
    }();
    for (const auto& [parameter, blank] : byType[&type - deviceTypes().data()])
        if (parameter->of(damper) != blank)
            throw InputError(place, sentence("a device of type \"{}\" has no {}", damper.type, parameter->key),
                             parameter->key);
}

} // namespace

std::optional<double> DeviceParameter::of(const Damper& damper) const {
    if (const auto* plain = std::get_if<double Damper::*>(&field))
        return damper.**plain;
    return damper.*std::get<1>(field);
}

void DeviceParameter::set(Damper& damper, std::optional<double> value) const {
    if (const auto* plain = std::get_if<double Damper::*>(&field))
        damper.** plain = value ? *value : Damper().**plain;
    else
        damper.*std::get<1>(field) = value;
}

const DeviceParameter& DeviceType::parameter(const std::string& parameterKey) const {
    for (const DeviceParameter& candidate : parameters)
        if (candidate.key == parameterKey)
            return candidate;
    throw std::out_of_range(key + " has no " + parameterKey);
}

const std::vector<DeviceType>& deviceTypes() {
    static const std::vector<DeviceType> all = [] {
        std::vector<DeviceType> types = listedDeviceTypes();
        std::ranges::stable_sort(types, {}, &DeviceType::order);
        return types;
    }();
    return all;
}

const DeviceType& deviceTypeNamed(const std::string& key, const std::string& place) {
    for (const DeviceType& type : deviceTypes())
        if (type.key == key)
            return type;
    throw InputError(
        place, sentence("there is no device type \"{}\"; the types are {}", key, detail::quotedKeys(deviceTypes())),
        "type");
}

const DeviceType& deviceTypeOf(const Damper& damper, const std::string& place) {
    for (const DeviceType& type : deviceTypes())
        if (type.isOfType && type.isOfType(damper) && type.savedAs == damper.type)
            return type;
    return deviceTypeNamed(damper.type, place);
}

DeviceModel deviceModel(const Damper& damper) {
    return deviceTypeOf(damper).model(damper);
}

double deviceSize(const Damper& damper) {
    const DeviceType& type = deviceTypeOf(damper);
    return type.parameter(type.sizeKey).of(damper).value_or(0);
}

DeviceShape shapeIn(const DeviceChoice& choice, std::size_t story) {
    DeviceShape shape;
    for (const ShapeParameter& parameter : deviceTypeNamed(choice.type).shape) {
        if (const auto given = choice.shape.find(parameter.key); given != choice.shape.end() && !given->second.empty())
            shape[parameter.key] = given->second.at(story);
        else if (parameter.fallback)
            shape[parameter.key] = *parameter.fallback;
    }
    return shape;
}

Damper sizedDevice(const DeviceType& type, const DeviceShape& shape, double size) {
    Damper damper{.type = type.savedAs.empty() ? type.key : type.savedAs};
    type.sizeTo(damper, shape, size);
    return damper;
}

Damper scaledDevice(Damper damper, double factor) {
    return withParametersScaled(std::move(damper), factor, [](const DeviceParameter& parameter) {
        using enum PhysicalDimension;
        const PhysicalDimension dimension = parameter.dimension;
        return dimension == Force || dimension == Mass || dimension == Stiffness || dimension == Damping;
    });
}

Damper withPropertyFactor(Damper damper, double factor) {
    return withParametersScaled(std::move(damper), factor,
                                [](const DeviceParameter& parameter) { return parameter.isStrength; });
}

void validateProperties(const Damper& damper, const std::string& place) {
    const DeviceType& type = deviceTypeOf(damper, place);
    for (const DeviceParameter& parameter : type.parameters) {
        const std::optional<double> value = parameter.of(damper);
        if (!value) {
            if (parameter.required)
                throw InputError(place, sentence("a device of type \"{}\" needs {}", type.key, parameter.key),
                                 parameter.key);
            continue;
        }
        if (parameter.aboveLeast)
            requirePositive(*value, place, parameter.key);
        else if (parameter.dimension != PhysicalDimension::None)
            requireNonNegative(*value, place, parameter.key);
        requireBetween(*value, parameter.least, parameter.most, place, parameter.key);
    }
    if (type.check)
        type.check(damper, place);
    refuseForeignParameters(damper, type, place);
}

} // namespace dashpot

#include "core/io/exchange/link_design.h"

#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace dashpot {
namespace {

/// The programs need a spring in series with a damper, and converge badly on a huge one. This one relaxes in 1 ms at
/// 0.1 m/s, which leaves the damper over 99.8% of its loss up to 6 Hz.
double stiffnessOfRigidBrace(const Damper& dashpot) {
    return dashpot.c * std::pow(0.1, dashpot.exponent - 1) / 1e-3;
}

LinkProperty linkOfSpring(const DeviceSpring& spring) {
    return {.type = spring.yieldForce ? LinkProperty::Type::PlasticWen : LinkProperty::Type::Linear,
            .stiffness = spring.stiffness,
            .force = spring.yieldForce.value_or(0),
            .postRatio = spring.postYieldRatio};
}

LinkProperty linkOfDevice(const Damper& nominal, double factor) {
    const DeviceModel model = deviceModel(withPropertyFactor(nominal, factor));
    const Damper& dashpot = model.dashpot;
    LinkProperty link = linkOfSpring(model.spring);
    if (model.spring.stiffness == 0 && !model.addsFreedom())
        link = {.type =
                    dashpot.reliefForce ? LinkProperty::Type::BilinearDamper : LinkProperty::Type::ExponentialDamper,
                .stiffness = dashpot.braceStiffness.value_or(stiffnessOfRigidBrace(nominal)),
                .rigid = !dashpot.braceStiffness,
                .exponent = dashpot.exponent,
                .force = dashpot.reliefForce.value_or(0),
                .postRatio = dashpot.postReliefRatio};
    link.device = deviceTypeOf(nominal).label();
    link.damping = dashpot.c;
    link.mass = model.mass;
    link.inertance = model.inertance;
    return link;
}

/// The same for devices that can share a property.
std::string propertyKey(const PlacedDevices& devices) {
    const DeviceType& type = deviceTypeOf(devices.device);
    std::string key = fmt::format("{} {} {}", type.key, devices.existing, devices.model);
    for (const DeviceParameter& parameter : type.parameters)
        key += fmt::format(" {:.9g}", parameter.of(devices.device).value_or(-1));
    return key;
}

void addProperties(LinkDesign& design, const LinkPlace& place) {
    const Damper& device = place.devices.device;
    const auto add = [&](LinkProperty link, const std::string& name, LinkProperty::Bound bound) {
        link.name = name;
        link.bound = bound;
        design.properties.push_back(std::move(link));
    };
    add(linkOfDevice(device, 1), place.link, LinkProperty::Bound::Nominal);
    if (design.factors && !place.devices.existing) {
        add(linkOfDevice(device, design.factors->lower), place.link + "-LB", LinkProperty::Bound::Lower);
        add(linkOfDevice(device, design.factors->upper), place.link + "-UB", LinkProperty::Bound::Upper);
    }
    const DeviceModel model = deviceModel(device);
    if (model.support) {
        add(linkOfSpring(*model.support), place.support, LinkProperty::Bound::Nominal);
        design.properties.back().device = sentence("Support of {}", place.link);
    }
}

void warnOfParts(LinkDesign& design) {
    const auto anyHas = [&](double LinkProperty::*part) {
        return std::any_of(design.properties.begin(), design.properties.end(),
                           [&](const LinkProperty& link) { return link.*part > 0; });
    };
    if (anyHas(&LinkProperty::inertance))
        design.warnings.push_back(
            sentence("ETABS and SAP2000 have no inerter link. Only the dashpot and the support "
                     "are exported as links: model the listed inertance in parallel with the dashpot."));
    if (anyHas(&LinkProperty::mass))
        design.warnings.push_back(
            sentence("A tuned mass is not part of its link: assign the listed mass to the link's free joint."));
    if (std::any_of(design.places.begin(), design.places.end(),
                    [](const LinkPlace& place) { return !place.support.empty(); }))
        design.warnings.push_back(
            sentence("Draw each link named -BRACE in series with its device, with a joint between them."));
}

} // namespace

std::string LinkProperty::typeName() const {
    return std::array{"Linear", "Damper - Exponential", "Damper - Bilinear",
                      "Plastic (Wen)"}[static_cast<std::size_t>(type)];
}

std::string LinkProperty::boundName() const {
    return bound == Bound::Nominal ? sentence("Nominal")
           : bound == Bound::Lower ? sentence("Lower bound")
                                   : sentence("Upper bound");
}

LinkDesign linkDesign(const Project& project, const Layout& layout, const LinkOptions& options) {
    LinkDesign design{.factors = options.factors || !project.goal ? options.factors : project.goal->propertyFactors};
    if (const auto& factors = design.factors;
        factors && !(factors->lower > 0 && factors->lower <= 1 && factors->upper >= 1 && factors->upper <= 10))
        throw InputError(
            "", sentence("the lower-bound factor must be above 0 and at most 1, and the upper between 1 and 10"),
            "bounds");
    std::map<std::string, std::string> names;
    for (PlacedDevices& devices : placedDevices(project, layout, options.split, design.warnings)) {
        const auto [entry, isNew] = names.try_emplace(propertyKey(devices), fmt::format("D{}", names.size() + 1));
        const std::string support = deviceModel(devices.device).support ? entry->second + "-BRACE" : "";
        design.places.push_back({std::move(devices), entry->second, support});
        if (isNew)
            addProperties(design, design.places.back());
    }
    warnOfParts(design);
    return design;
}

} // namespace dashpot

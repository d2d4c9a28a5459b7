#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/schedule_settings.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace dashpot {

double CatalogDevice::ratedVelocity() const {
    if (maxVelocity)
        return *maxVelocity;
    const Damper dashpot = damper();
    if (!dashpot.isViscous())
        return std::numeric_limits<double>::infinity();
    if (!dashpot.reliefForce || maxForce < *dashpot.reliefForce)
        return std::pow(maxForce / c, 1 / exponent);
    if (dashpot.postReliefRatio == 0)
        return std::numeric_limits<double>::infinity();
    return (*dashpot.reliefForce + (maxForce - *dashpot.reliefForce) / dashpot.postReliefRatio) / c;
}

Damper CatalogDevice::damper() const {
    const DeviceType& kind = deviceTypeNamed(type);
    Damper one{.c = c, .exponent = exponent, .type = kind.savedAs.empty() ? kind.key : kind.savedAs};
    for (const auto& [key, value] : properties)
        kind.parameter(key).set(one, value);
    return one;
}

bool CatalogDevice::isTunedToOrder() const {
    const std::vector<std::string>& tuned = deviceTypeNamed(type).tunedKeys;
    return !tuned.empty() && c == 0 &&
           std::ranges::none_of(tuned, [this](const std::string& key) { return properties.contains(key); });
}

std::vector<CatalogDevice> genericCatalog() {
    // The linear devices reach their rated force at 0.5 m/s, and the others at about 0.6 m/s.
    return {{"L250", 5e5, 1, 2.5e5, 0.1, 40},     {"L500", 1e6, 1, 5e5, 0.1, 65},
            {"L1000", 2e6, 1, 1e6, 0.1, 100},     {"L2000", 4e6, 1, 2e6, 0.15, 170},
            {"N250", 3e5, 0.4, 2.5e5, 0.1, 50},   {"N500", 6e5, 0.4, 5e5, 0.1, 80},
            {"N1000", 1.2e6, 0.4, 1e6, 0.1, 125}, {"N2000", 2.4e6, 0.4, 2e6, 0.15, 210}};
}

std::vector<CatalogDevice> genericCatalogOfAllTypes() {
    std::vector<CatalogDevice> catalog = genericCatalog();
    const auto add = [&](const char* type, const std::string& model, double c, double force, double stroke,
                         double price, std::map<std::string, double> properties) {
        catalog.push_back({model, c, 1, force, stroke, price, std::nullopt, type, std::move(properties)});
    };
    using Sizes = std::initializer_list<std::pair<int, double>>; // With their prices.
    // The valve opens at 0.8 of the rated force and at 32 mm/s.
    for (const auto& [kN, price] : Sizes{{500, 70}, {1000, 110}, {1500, 145}, {2000, 180}})
        add("oil", fmt::format("OD{}", kN), 25e3 * kN, 1e3 * kN, 0.1, price,
            {{"relief_force", 800.0 * kN}, {"post_relief_ratio", 0.02}, {"brace_stiffness", 3.5e5 * kN}});
    // They yield at 5 mm.
    for (const auto& [kN, price] : Sizes{{300, 20}, {500, 28}, {1000, 45}, {2000, 75}, {4000, 130}})
        add("hysteretic", fmt::format("BRB{}", kN), 0, 1.5e3 * kN, 0.1, price,
            {{"yield_force", 1e3 * kN}, {"stiffness", 2e5 * kN}, {"post_yield_ratio", 0.02}});
    for (const auto& [kN, price] : Sizes{{250, 30}, {500, 50}, {1000, 85}, {2000, 145}})
        add("viscoelastic", fmt::format("VE{}", kN), 2e3 * kN, 1e3 * kN, 0.06, price, {{"stiffness", 1.2e4 * kN}});
    for (const auto& [tonnes, price] : Sizes{{250, 70}, {1000, 130}, {2500, 180}, {10000, 280}, {30000, 420}})
        add("inerter", fmt::format("IN{}", tonnes), 0, 1.7e6, 0.15, price,
            {{"inertance", 1e3 * tonnes}, {"slip_force", 1.6e6}});
    for (const auto& [tonnes, price] : Sizes{{10, 150}, {50, 450}, {200, 1200}})
        add("tuned_mass", fmt::format("TM{}", tonnes), 0, 4e4 * tonnes, 1.5, price, {{"mass", 1e3 * tonnes}});
    return catalog;
}

bool isGeneric(const CatalogDevice& device) {
    static const std::vector<CatalogDevice> generic = genericCatalogOfAllTypes();
    return std::ranges::any_of(generic, [&](const CatalogDevice& other) {
        return other.model == device.model && other.c == device.c && other.properties == device.properties;
    });
}

void validate(const CatalogDevice& device, const std::string& place) {
    constexpr double longestStroke = 5;
    if (device.model.empty())
        throw InputError(place, sentence("the model needs a name"), "model");
    const auto requireSize = [&](double value, const std::string& field) {
        requirePositive(value, place, field);
        requireBetween(value, 1e-9, 1e13, place, field);
    };
    const DeviceType& type = deviceTypeNamed(device.type, place);
    for (const auto& entry : device.properties)
        if (entry.first == "c" || entry.first == "exponent" ||
            std::ranges::count(type.parameters, entry.first, &DeviceParameter::key) == 0)
            throw InputError(place, sentence("a device of type \"{}\" has no {}", type.key, entry.first), entry.first);
    Damper damper = device.damper();
    if (damper.isViscous() || type.sizeKey == "c")
        requireSize(device.c, "c");
    requireBetween(device.exponent, 0.1, 2, place, "exponent");
    for (const DeviceParameter& parameter : type.parameters) {
        const bool tuned = device.isTunedToOrder() && std::ranges::count(type.tunedKeys, parameter.key) > 0;
        if (tuned)
            parameter.set(damper, 1);
        else if (parameter.required && parameter.key != "c" && !device.properties.contains(parameter.key))
            throw InputError(place, sentence("a device of type \"{}\" needs {}", type.key, parameter.key),
                             parameter.key);
    }
    validateProperties(damper, place);
    requireSize(device.maxForce, "max_force");
    requireSize(device.maxStroke, "max_stroke");
    if (device.maxStroke > longestStroke)
        throw InputError(place,
                         sentence("a stroke of {:g} m is not plausible for a damper: check its unit", device.maxStroke),
                         "max_stroke");
    requireSize(device.price, "price");
    if (device.maxVelocity)
        requireSize(*device.maxVelocity, "max_velocity");
}

} // namespace dashpot

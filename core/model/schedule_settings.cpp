#include "core/model/schedule_settings.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <cmath>
#include <numbers>
#include <set>

namespace dashpot {

double CatalogDevice::ratedVelocity() const {
    return maxVelocity.value_or(std::pow(maxForce / c, 1 / exponent));
}

std::vector<CatalogDevice> genericCatalog() {
    // The linear devices reach their rated force at 0.5 m/s, and the others at about 0.6 m/s.
    return {{"L250", 5e5, 1, 2.5e5, 0.1, 40},     {"L500", 1e6, 1, 5e5, 0.1, 65},
            {"L1000", 2e6, 1, 1e6, 0.1, 100},     {"L2000", 4e6, 1, 2e6, 0.15, 170},
            {"N250", 3e5, 0.4, 2.5e5, 0.1, 50},   {"N500", 6e5, 0.4, 5e5, 0.1, 80},
            {"N1000", 1.2e6, 0.4, 1e6, 0.1, 125}, {"N2000", 2.4e6, 0.4, 2e6, 0.15, 210}};
}

ScheduleSettings scheduleSettings(const Project& project) {
    return project.schedule ? *project.schedule : ScheduleSettings{};
}

void validate(const CatalogDevice& device, const std::string& place) {
    constexpr double longestStroke = 5;
    if (device.model.empty())
        throw InputError(place, sentence("the model needs a name"), "model");
    const auto requireSize = [&](double value, const std::string& field) {
        requirePositive(value, place, field);
        requireBetween(value, 1e-9, 1e13, place, field);
    };
    requireSize(device.c, "c");
    requireBetween(device.exponent, 0.1, 2, place, "exponent");
    requireSize(device.maxForce, "max_force");
    requireSize(device.maxStroke, "max_stroke");
    if (device.maxStroke > longestStroke)
        throw InputError(place,
                         sentence("a stroke of {:g} m is past that of any damper: check its unit", device.maxStroke),
                         "max_stroke");
    requireSize(device.price, "price");
    if (device.maxVelocity)
        requireSize(*device.maxVelocity, "max_velocity");
}

void validate(const ScheduleSettings& settings) {
    static const std::string place = "schedule";
    if (settings.catalog.empty() || settings.catalog.size() > ScheduleSettings::mostCatalogRows)
        throw InputError(place, sentence("the catalogue needs from 1 to {} models", ScheduleSettings::mostCatalogRows),
                         "catalog");
    std::set<std::string> names;
    for (std::size_t i = 0; i < settings.catalog.size(); ++i) {
        const CatalogDevice& device = settings.catalog[i];
        const std::string row = sentence("catalogue row {}", i + 1);
        validate(device, row);
        if (!names.insert(device.model).second)
            throw InputError(row, sentence("the model \"{}\" is listed twice", device.model), "model");
    }
    constexpr double steepest = 80 * std::numbers::pi / 180;
    if (!(settings.braceAngle >= 0 && settings.braceAngle <= steepest * (1 + 1e-12)))
        throw InputError(place, sentence("the brace angle must be from 0 to 80 degrees (1.396 rad)"), "brace_angle");
    if (settings.braceStiffness)
        requirePositive(*settings.braceStiffness, place, "brace_stiffness");
    if (settings.maxPerStory == 0U || (settings.pairs && settings.maxPerStory == 1U))
        throw InputError(place, sentence("a story must have room for one device, or with pairs for two"),
                         "max_per_story");
    if (settings.maxModels == 0U)
        throw InputError(place, sentence("at least one model must be allowed"), "max_models");
    if (!(settings.margin >= 0 && settings.margin <= 2))
        throw InputError(place, sentence("the margin must be from 0 to 200% (2 as a share)"), "margin");
}

} // namespace dashpot

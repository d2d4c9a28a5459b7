#include "core/devices/device_type.h"
#include "core/io/project/project_section.h"
#include "core/model/schedule_settings.h"

namespace dashpot {
namespace {

CatalogDevice readCatalogObject(const JsonReader& object) {
    CatalogDevice device{.model = object["model"].text()};
    object.read("type", device.type);
    const DeviceType& type = deviceTypeNamed(device.type, object.place());
    if (device.type == "viscous") {
        device.c = object["c"].number();
        device.exponent = object["exponent"].number();
    }
    object.read("c", device.c);
    object.read("exponent", device.exponent);
    // A row without a type is as released, where any other key was only warned of.
    for (const DeviceParameter& parameter : type.parameters)
        if (object.has("type") && parameter.key != "c" && parameter.key != "exponent" && object.has(parameter.key))
            device.properties[parameter.key] = object[parameter.key].number();
    device.maxForce = object["max_force"].number();
    device.maxStroke = object["max_stroke"].number();
    device.price = object["price"].number();
    object.read("max_velocity", device.maxVelocity);
    return device;
}

Json catalogObject(const CatalogDevice& device) {
    Json object = {{"model", device.model}};
    if (device.type != "viscous" || !device.properties.empty())
        object["type"] = device.type;
    writeUnless(object, "c", device.c, 0);
    if (device.type == "viscous")
        object["exponent"] = device.exponent;
    for (const auto& [key, value] : device.properties)
        object[key] = value;
    object.update({{"max_force", device.maxForce}, {"max_stroke", device.maxStroke}, {"price", device.price}});
    writeIfSet(object, "max_velocity", device.maxVelocity);
    return object;
}

void readScheduleSection(const JsonReader& section, Project& project) {
    ScheduleSettings settings;
    if (const auto catalog = section.find("catalog")) {
        settings.catalog.clear();
        for (const JsonReader& item : catalog->list("catalogue row", ScheduleSettings::mostCatalogRows))
            settings.catalog.push_back(readCatalogObject(item));
    }
    section.read("brace_angle", settings.braceAngle);
    section.read("brace_stiffness", settings.braceStiffness);
    section.read("pairs", settings.pairs);
    section.read("mix_models", settings.mixModels);
    if (const auto cap = section.find("max_per_story"))
        settings.maxPerStory = cap->wholeNumber();
    if (const auto cap = section.find("max_models"))
        settings.maxModels = cap->wholeNumber();
    section.read("margin", settings.margin);
    section.read("stroke_margin", settings.strokeMargin);
    section.read("velocity_margin", settings.velocityMargin);
    section.read("force_margin", settings.forceMargin);
    section.read("brace_angles", settings.braceAngles.values);
    section.read("bays", settings.bays.values);
    section.read("devices_per_bay", settings.devicesPerBay);
    if (const auto least = section.find("min_per_story"))
        settings.minPerStory = least->wholeNumber();
    section.read("mix_types", settings.mixTypes);
    validate(settings);
    project.schedule = std::make_shared<const ScheduleSettings>(std::move(settings));
}

/// Even the generic catalogue is written out, so that a saved project never changes with the program's.
Json writeScheduleSection(const Project& project, Attachments&) {
    Json section;
    if (!project.schedule)
        return section;
    const ScheduleSettings& settings = *project.schedule;
    writeUnless(section, "brace_angle", settings.braceAngle, 0);
    writeIfSet(section, "brace_stiffness", settings.braceStiffness);
    writeUnless(section, "pairs", settings.pairs, false);
    writeUnless(section, "mix_models", settings.mixModels, true);
    writeIfSet(section, "max_per_story", settings.maxPerStory);
    writeIfSet(section, "max_models", settings.maxModels);
    writeUnless(section, "margin", settings.margin, 0);
    writeIfSet(section, "stroke_margin", settings.strokeMargin);
    writeIfSet(section, "velocity_margin", settings.velocityMargin);
    writeIfSet(section, "force_margin", settings.forceMargin);
    writeUnless(section, "brace_angles", settings.braceAngles.values, {});
    writeUnless(section, "bays", settings.bays.values, {});
    writeUnless(section, "devices_per_bay", settings.devicesPerBay, 1);
    writeIfSet(section, "min_per_story", settings.minPerStory);
    writeUnless(section, "mix_types", settings.mixTypes, true);
    for (const CatalogDevice& device : settings.catalog)
        section["catalog"].push_back(catalogObject(device));
    return section;
}

} // namespace

ProjectSection scheduleSection() {
    return {"schedule", readScheduleSection, writeScheduleSection};
}

} // namespace dashpot

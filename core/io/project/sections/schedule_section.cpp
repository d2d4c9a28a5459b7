#include "core/io/project/project_section.h"
#include "core/model/schedule_settings.h"

namespace dashpot {
namespace {

CatalogDevice readCatalogObject(const JsonReader& object) {
    CatalogDevice device{.model = object["model"].text(),
                         .c = object["c"].number(),
                         .exponent = object["exponent"].number(),
                         .maxForce = object["max_force"].number(),
                         .maxStroke = object["max_stroke"].number(),
                         .price = object["price"].number()};
    object.read("max_velocity", device.maxVelocity);
    return device;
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
    for (const CatalogDevice& device : settings.catalog) {
        Json object = {{"model", device.model},          {"c", device.c},
                       {"exponent", device.exponent},    {"max_force", device.maxForce},
                       {"max_stroke", device.maxStroke}, {"price", device.price}};
        writeIfSet(object, "max_velocity", device.maxVelocity);
        section["catalog"].push_back(std::move(object));
    }
    return section;
}

} // namespace

ProjectSection scheduleSection() {
    return {"schedule", readScheduleSection, writeScheduleSection};
}

} // namespace dashpot

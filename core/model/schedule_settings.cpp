#include "core/model/schedule_settings.h"

#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

namespace dashpot {
namespace {

constexpr std::pair<PerStory ScheduleSettings::*, const char*> scheduleLists[] = {
    {&ScheduleSettings::braceAngles, "brace_angles"}, {&ScheduleSettings::bays, "bays"}};

template <typename Edit>
void editScheduleLists(Project& project, Edit edit) {
    if (!project.schedule)
        return;
    ScheduleSettings settings = *project.schedule;
    for (const auto& list : scheduleLists)
        if (std::vector<double>& values = (settings.*list.first).values; values.size() > 1)
            edit(values);
    if (settings != *project.schedule)
        project.schedule = std::make_shared<const ScheduleSettings>(std::move(settings));
}

void validateCatalogRows(const std::vector<CatalogDevice>& catalog) {
    if (catalog.empty() || catalog.size() > ScheduleSettings::mostCatalogRows)
        throw InputError("schedule",
                         sentence("the catalogue needs from 1 to {} models", ScheduleSettings::mostCatalogRows),
                         "catalog");
    std::set<std::string> names;
    for (std::size_t i = 0; i < catalog.size(); ++i) {
        const std::string row = sentence("catalogue row {}", i + 1);
        validate(catalog[i], row);
        if (!names.insert(catalog[i].model).second)
            throw InputError(row, sentence("the model \"{}\" is listed twice", catalog[i].model), "model");
    }
}

void validateDeviceCounts(const ScheduleSettings& settings, const std::string& place) {
    if (settings.maxPerStory == 0U || (settings.pairs && settings.maxPerStory == 1U))
        throw InputError(place, sentence("the maximum per story must be at least one device, or two with pairs"),
                         "max_per_story");
    if (settings.maxModels == 0U)
        throw InputError(place, sentence("at least one model must be allowed"), "max_models");
    const std::size_t most = settings.maxPerStory.value_or(ScheduleSettings::mostDevicesInAStory);
    if (settings.minPerStory > most)
        throw InputError(place, sentence("the minimum number of devices per story is above the maximum of {}", most),
                         "min_per_story");
    if (settings.devicesPerBay == 0)
        throw InputError(place, sentence("the number of devices per bay must be at least 1"), "devices_per_bay");
    for (const double bays : settings.bays.values)
        if (!(bays >= 0 && bays <= 1e6) || bays != std::floor(bays))
            throw InputError(
                place, sentence("the number of bays must be a whole number of 0 or more, but is {:g}", bays), "bays");
}

} // namespace

ScheduleSettings scheduleSettings(const Project& project) {
    ScheduleSettings settings = project.schedule ? *project.schedule : ScheduleSettings{};
    const bool viscous = !project.goal || !project.goal->device || project.goal->device->type == "viscous";
    if (!viscous && settings.catalog == genericCatalog())
        settings.catalog = genericCatalogOfAllTypes();
    return settings;
}

std::shared_ptr<const ScheduleSettings> newProjectSchedule() {
    static const auto settings = std::make_shared<const ScheduleSettings>(
        ScheduleSettings{.catalog = genericCatalogOfAllTypes(), .mixTypes = false});
    return settings;
}

void insertStoryInSchedule(Project& project, std::size_t at) {
    editScheduleLists(project, [at](std::vector<double>& values) {
        const std::size_t place = std::min(at, values.size());
        values.insert(values.begin() + static_cast<std::ptrdiff_t>(place), double{values[place == 0 ? 0 : place - 1]});
    });
}

void removeStoryFromSchedule(Project& project, std::size_t at) {
    editScheduleLists(project, [at](std::vector<double>& values) {
        if (at < values.size())
            values.erase(values.begin() + static_cast<std::ptrdiff_t>(at));
    });
}

void validate(const ScheduleSettings& settings) {
    static const std::string place = "schedule";
    validateCatalogRows(settings.catalog);
    const auto requireAngle = [](double angle, const char* field) {
        constexpr double steepest = 80 * std::numbers::pi / 180;
        if (!(angle >= 0 && angle <= steepest * (1 + 1e-12)))
            throw InputError(place, sentence("the brace angle must be from 0 to 80 degrees (1.396 rad)"), field);
    };
    requireAngle(settings.braceAngle, "brace_angle");
    for (const double angle : settings.braceAngles.values)
        requireAngle(angle, "brace_angles");
    if (settings.braceStiffness)
        requirePositive(*settings.braceStiffness, place, "brace_stiffness");
    validateDeviceCounts(settings, place);
    for (const auto& [margin, field] : {std::pair(settings.margin, "margin"),
                                        {settings.strokeMargin.value_or(0), "stroke_margin"},
                                        {settings.velocityMargin.value_or(0), "velocity_margin"},
                                        {settings.forceMargin.value_or(0), "force_margin"}})
        if (!(margin >= 0 && margin <= 2))
            throw InputError(place, sentence("the margin must be from 0 to 200% (2 as a ratio)"), field);
}

void validateFor(const ScheduleSettings& settings, std::size_t storyCount) {
    validate(settings);
    for (const auto& [list, field] : scheduleLists)
        if (const std::size_t count = (settings.*list).values.size(); count > 1 && count != storyCount)
            throw InputError(
                "schedule",
                sentence("{} has {} values, but the building has {} stories: give one value, or one per story", field,
                         count, storyCount),
                field);
}

} // namespace dashpot

#include "core/io/project/project_section.h"
#include "core/model/compare_settings.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<CompareSettings::View> compareViewNames{{"envelopes", CompareSettings::View::Envelopes},
                                                        {"ida", CompareSettings::View::Ida},
                                                        {"pushover", CompareSettings::View::Pushover}};

void readCompareSection(const JsonReader& section, Project& project) {
    CompareSettings settings;
    section.read("order", settings.order);
    section.read("hidden", settings.hidden);
    section.read("baseline", settings.baseline);
    section.read("view", settings.view, compareViewNames);
    section.read("ida_scales", settings.idaScales);
    section.read("velocities", settings.velocities);
    validate(settings);
    for (const auto& names : {settings.order, settings.hidden, {settings.baseline}})
        for (const std::string& name : names)
            if (!name.empty() && !findLayoutNamed(project, name))
                section.warn(sentence("there is no layout \"{}\"", name));
    project.compare = std::make_shared<const CompareSettings>(std::move(settings));
}

Json writeCompareSection(const Project& project, Attachments&) {
    const CompareSettings settings = compareSettings(project);
    Json section;
    writeUnless(section, "order", settings.order, {});
    writeUnless(section, "hidden", settings.hidden, {});
    writeUnless(section, "baseline", settings.baseline, {});
    writeUnless(section, "view", jsonName(compareViewNames, settings.view), "envelopes");
    writeUnless(section, "ida_scales", settings.idaScales, {});
    writeUnless(section, "velocities", settings.velocities, {});
    return section;
}

} // namespace

ProjectSection compareSection() {
    return {"compare", readCompareSection, writeCompareSection};
}

} // namespace dashpot

#include "core/devices/device_type.h"
#include "core/io/project/method_names.h"
#include "core/io/project/project_section.h"
#include "core/model/compare_settings.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<CompareSettings::View> compareViewNames{{"envelopes", CompareSettings::View::Envelopes},
                                                        {"ida", CompareSettings::View::Ida},
                                                        {"pushover", CompareSettings::View::Pushover}};

SavedOptimum readSavedOptimum(const JsonReader& object) {
    SavedOptimum optimum{object["layout"].text(), object["method"].choice(goalMethodNames), object["type"].text()};
    for (const ShapeParameter& parameter : deviceTypeNamed(optimum.type, object.place()).shape)
        if (const auto value = object.find(parameter.key))
            optimum.shape[parameter.key] = value->number();
    object.read("problem_digest", optimum.problemDigest);
    object.read("device_digest", optimum.deviceDigest);
    object.read("layout_digest", optimum.layoutDigest);
    object.read("obstacle", optimum.obstacle);
    return optimum;
}

Json savedOptimumJson(const SavedOptimum& optimum) {
    Json object = {
        {"layout", optimum.layout}, {"method", jsonName(goalMethodNames, optimum.method)}, {"type", optimum.type}};
    for (const auto& [key, value] : optimum.shape)
        object[key] = value;
    object["problem_digest"] = optimum.problemDigest;
    object["device_digest"] = optimum.deviceDigest;
    object["layout_digest"] = optimum.layoutDigest;
    writeUnless(object, "obstacle", optimum.obstacle, {});
    return object;
}

void readCompareSection(const JsonReader& section, Project& project) {
    CompareSettings settings;
    section.read("order", settings.order);
    section.read("hidden", settings.hidden);
    section.read("baseline", settings.baseline);
    section.read("view", settings.view, compareViewNames);
    section.read("ida_scales", settings.idaScales);
    section.read("velocities", settings.velocities);
    if (const auto optima = section.find("optima"))
        for (const JsonReader& item : optima->list("optimum"))
            settings.optima.push_back(readSavedOptimum(item));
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
    for (const SavedOptimum& optimum : settings.optima)
        section["optima"].push_back(savedOptimumJson(optimum));
    return section;
}

} // namespace

ProjectSection compareSection() {
    return {"compare", readCompareSection, writeCompareSection};
}

} // namespace dashpot

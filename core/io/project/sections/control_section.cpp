#include "core/io/project/project_section.h"
#include "core/model/constants.h"
#include "core/model/control_settings.h"

namespace dashpot {
namespace {

const JsonNames<ControlSettings::Shape> controlShapeNames{
    {"equal_ductility", ControlSettings::Shape::EqualDuctility},
    {"equal_drift_ratio", ControlSettings::Shape::EqualDriftRatio},
    {"ductility_profile", ControlSettings::Shape::DuctilityProfile},
    {"drift_ratio_profile", ControlSettings::Shape::DriftRatioProfile},
    {"matrix", ControlSettings::Shape::Matrix}};

// Whether the shape suits the building is left to the study, so that an edit of the stories never locks a project.
void readControlSection(const JsonReader& section, Project& project) {
    ControlSettings settings;
    section.read("shape", settings.shape, controlShapeNames);
    section.read("profile", settings.profile);
    section.read("prescribed_step", settings.prescribedStep);
    section.read("hazard", settings.hazard);
    section.read("layout", settings.layout);
    if (const auto stories = section.find("stories"))
        for (const JsonReader& story : stories->list("entry", limits::stories))
            settings.stories.push_back(story.index());
    if (const auto rows = section.find("constraints"))
        for (const JsonReader& row : rows->list("constraint row", limits::stories)) {
            settings.constraints.push_back({row["coefficients"].numbers()});
            row.read("prescribed", settings.constraints.back().prescribed);
        }
    if (!section.has("shape") && !settings.constraints.empty())
        settings.shape = ControlSettings::Shape::Matrix;
    else if (!section.has("shape") && !settings.profile.empty())
        settings.shape = ControlSettings::Shape::DuctilityProfile;
    validate(settings);
    project.control = std::make_shared<const ControlSettings>(std::move(settings));
}

Json writeControlSection(const Project& project, Attachments&) {
    if (!project.control)
        return {};
    const ControlSettings& settings = *project.control;
    Json section = {{"shape", jsonName(controlShapeNames, settings.shape)}};
    writeUnless(section, "profile", settings.profile, {});
    for (const std::size_t story : settings.stories)
        section["stories"].push_back(story + 1);
    for (const ShapeConstraint& row : settings.constraints) {
        Json object = {{"coefficients", row.coefficients}};
        writeUnless(object, "prescribed", row.prescribed, {});
        section["constraints"].push_back(std::move(object));
    }
    writeUnless(section, "prescribed_step", settings.prescribedStep, ControlSettings().prescribedStep);
    writeUnless(section, "hazard", settings.hazard, {});
    writeUnless(section, "layout", settings.layout, {});
    return section;
}

} // namespace

ProjectSection controlSection() {
    return {"control", readControlSection, writeControlSection};
}

} // namespace dashpot

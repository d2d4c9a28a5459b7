#include "core/io/project/project_section.h"
#include "core/model/constants.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<InherentDamping::Type> dampingTypeNames{{"modal", InherentDamping::Type::Modal},
                                                        {"stiffness", InherentDamping::Type::Stiffness},
                                                        {"rayleigh", InherentDamping::Type::Rayleigh},
                                                        {"story", InherentDamping::Type::Story}};

Story readStoryObject(const JsonReader& object) {
    Story story{object["mass"].number(), object["stiffness"].number(), object["height"].number()};
    object.read("yield_force", story.yieldForce);
    object.read("post_yield_ratio", story.postYieldRatio);
    object.read("slip_share", story.slipShare);
    if (const auto given = object.find("hysteretic_damper")) {
        HystereticDamper damper{(*given)["stiffness"].number(), (*given)["yield_force"].number()};
        given->read("second_slope_ratio", damper.secondSlopeRatio);
        given->read("ultimate_force", damper.ultimateForce);
        story.hystereticDamper = damper;
    }
    return story;
}

Json storyObject(const Story& story) {
    Json object = {{"mass", story.mass}, {"stiffness", story.stiffness}, {"height", story.height}};
    writeIfSet(object, "yield_force", story.yieldForce);
    writeUnless(object, "post_yield_ratio", story.postYieldRatio, 0);
    writeUnless(object, "slip_share", story.slipShare, 0);
    if (const auto& damper = story.hystereticDamper) {
        Json inner = {{"stiffness", damper->stiffness}, {"yield_force", damper->yieldForce}};
        writeUnless(inner, "second_slope_ratio", damper->secondSlopeRatio, 0);
        writeIfSet(inner, "ultimate_force", damper->ultimateForce);
        object["hysteretic_damper"] = inner;
    }
    return object;
}

InherentDamping readDampingObject(const JsonReader& object) {
    InherentDamping damping{object["type"].choice(dampingTypeNames), object["ratio"].number()};
    if (const auto given = object.find("modes")) {
        const std::vector<JsonReader> modes = given->list("modes, value");
        if (modes.size() != 2)
            given->fail(sentence("modes must name two modes, such as [1, 3]"));
        damping.modes = {modes[0].index(), modes[1].index()};
    }
    return damping;
}

void readBuildingSection(const JsonReader& section, Project& project) {
    Building& building = project.building;
    for (const JsonReader& story : section["stories"].list("story", limits::stories))
        building.stories.push_back(readStoryObject(story));
    if (const auto damping = section.find("damping"))
        building.damping = readDampingObject(*damping);
    else
        section.warn(sentence("no damping is given, so {:g}% proportional to stiffness is assumed",
                              100 * building.damping.ratio));
    section.read("p_delta", building.pDelta);
}

Json writeBuildingSection(const Project& project, Attachments&) {
    const Building& building = project.building;
    if (building == Building{})
        return {};
    Json stories = Json::array();
    for (const Story& story : building.stories)
        stories.push_back(storyObject(story));
    const InherentDamping& given = building.damping;
    Json damping = {{"type", jsonName(dampingTypeNames, given.type)}, {"ratio", given.ratio}};
    if (given.type == InherentDamping::Type::Rayleigh || given.modes != InherentDamping{}.modes)
        damping["modes"] = {given.modes[0] + 1, given.modes[1] + 1};
    Json section = {{"stories", stories}, {"damping", damping}};
    writeUnless(section, "p_delta", building.pDelta, false);
    return section;
}

} // namespace

ProjectSection buildingSection() {
    return {"building", readBuildingSection, writeBuildingSection, 10};
}

} // namespace dashpot

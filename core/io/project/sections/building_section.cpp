#include "core/io/project/project_section.h"
#include "core/io/stories/story_import.h"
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

/// Values that can be analysed, but are more likely typed in other units, or have no effect. Each is said once.
void warnOfDoubtfulStories(const JsonReader& section, const std::vector<Story>& stories) {
    const auto firstWhere = [&](bool (*doubtful)(const Story&)) {
        const auto found = std::find_if(stories.begin(), stories.end(), doubtful);
        return found == stories.end() ? 0 : found - stories.begin() + 1;
    };
    if (const auto number = firstWhere([](const Story& story) { return story.height > 100; }))
        section.warn(sentence("story {} is over 100 m high: heights are in m", number));
    // One floor on its own story swings with 2 pi sqrt(m / k), which is 10 s here.
    if (const auto number = firstWhere([](const Story& story) { return story.mass > 2.533 * story.stiffness; }))
        section.warn(sentence("story {} alone has a period of over 10 s: mass is in kg and stiffness in N/m", number));
    double height = 0;
    for (const Story& story : stories)
        height += story.height;
    if (const double period = estimatedPeriod(stories); period < 0.003 * height && height <= 100.0 * stories.size())
        section.warn(
            sentence("a first period of {:.2g} s is very short for a building {:.3g} m high: mass is in kg and "
                     "stiffness in N/m",
                     period, height));
    if (const auto number = firstWhere(
            [](const Story& story) { return !story.yieldForce && (story.postYieldRatio > 0 || story.slipShare > 0); }))
        section.warn(sentence("story {} has no yield_force, so it stays elastic whatever its post_yield_ratio and "
                              "slip_share",
                              number));
}

void readBuildingSection(const JsonReader& section, Project& project) {
    Building& building = project.building;
    for (const JsonReader& story : section["stories"].list("story", limits::stories))
        building.stories.push_back(readStoryObject(story));
    warnOfDoubtfulStories(section, building.stories);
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

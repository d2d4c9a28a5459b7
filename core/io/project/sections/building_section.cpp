#include "core/io/project/project_section.h"
#include "core/io/stories/story_import.h"
#include "core/laws/law.h"
#include "core/model/constants.h"
#include "core/model/plan.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<InherentDamping::Type> dampingTypeNames{{"modal", InherentDamping::Type::Modal},
                                                        {"stiffness", InherentDamping::Type::Stiffness},
                                                        {"rayleigh", InherentDamping::Type::Rayleigh},
                                                        {"story", InherentDamping::Type::Story}};

const JsonNames<Direction> directionNames{{"x", Direction::X}, {"y", Direction::Y}};

constexpr std::pair<const char*, std::optional<double> Degradation::*> degradationKeys[] = {
    {"crack_force", &Degradation::crackForce},
    {"cracked_ratio", &Degradation::crackedRatio},
    {"unloading_exponent", &Degradation::unloadingExponent},
    {"peak_drift", &Degradation::peakDrift},
    {"softening_ratio", &Degradation::softeningRatio},
    {"residual_force", &Degradation::residualForce}};

constexpr std::pair<const char*, double Foundation::*> foundationKeys[] = {
    {"mass", &Foundation::mass},
    {"inertia", &Foundation::inertia},
    {"sway_stiffness", &Foundation::swayStiffness},
    {"sway_damping", &Foundation::swayDamping},
    {"rocking_stiffness", &Foundation::rockingStiffness},
    {"rocking_damping", &Foundation::rockingDamping}};

PlanPoint readPlanPoint(const JsonReader& value) {
    const std::vector<double> numbers = value.numbers();
    if (numbers.size() != 2)
        value.fail(sentence("{} must be two numbers, [x, y]", value.label()));
    return {numbers[0], numbers[1]};
}

StoryLaw readLawKeys(const JsonReader& object) {
    StoryLaw law{object["stiffness"].number()};
    object.read("yield_force", law.yieldForce);
    object.read("post_yield_ratio", law.postYieldRatio);
    object.read("slip_share", law.slipShare);
    object.read("hysteresis", law.degradation.hysteresis);
    for (const auto& [key, member] : degradationKeys)
        object.read(key, law.degradation.*member);
    if (const auto given = object.find("hysteretic_damper")) {
        HystereticDamper damper{(*given)["stiffness"].number(), (*given)["yield_force"].number()};
        given->read("second_slope_ratio", damper.secondSlopeRatio);
        given->read("ultimate_force", damper.ultimateForce);
        law.hystereticDamper = damper;
    }
    return law;
}

void writeLawKeys(Json& object, const StoryLaw& law) {
    object["stiffness"] = law.stiffness;
    writeIfSet(object, "yield_force", law.yieldForce);
    writeUnless(object, "post_yield_ratio", law.postYieldRatio, 0);
    writeUnless(object, "slip_share", law.slipShare, 0);
    writeUnless(object, "hysteresis", law.degradation.hysteresis, Degradation().hysteresis);
    for (const auto& [key, member] : degradationKeys)
        writeIfSet(object, key, law.degradation.*member);
    if (const auto& damper = law.hystereticDamper) {
        Json inner = {{"stiffness", damper->stiffness}, {"yield_force", damper->yieldForce}};
        writeUnless(inner, "second_slope_ratio", damper->secondSlopeRatio, 0);
        writeIfSet(inner, "ultimate_force", damper->ultimateForce);
        object["hysteretic_damper"] = inner;
    }
}

Story readStoryObject(const JsonReader& object, bool inPlan) {
    Story story{object["mass"].number()};
    if (!inPlan && object.has("lines") && !object.has("stiffness"))
        object.fail(sentence("it has lines, but the building lists none"));
    if (!inPlan || object.has("stiffness"))
        setLaw(story, readLawKeys(object));
    story.height = object["height"].number();
    object.read("name", story.name);
    object.read("bending_stiffness", story.bendingStiffness);
    object.read("isolator", story.isolator);
    if (!inPlan)
        return story;
    story.inertia = object["inertia"].number();
    story.center = readPlanPoint(object["center"]);
    const JsonReader lines = object["lines"];
    if (!lines.json().is_object())
        lines.fail(sentence("lines must give the properties for each line's name, such as {}",
                            R"({"A": {"stiffness": 5e8}})"));
    for (const auto& entry : lines.json().items())
        if (const auto law = lines.find(entry.key()))
            story.lines[entry.key()] = readLawKeys(*law);
    return story;
}

Json storyObject(const Story& story, const Building& building) {
    Json object;
    writeUnless(object, "name", story.name, {});
    object["mass"] = story.mass;
    if (!building.isPlan())
        object["stiffness"] = story.stiffness;
    object["height"] = story.height;
    writeIfSet(object, "bending_stiffness", story.bendingStiffness);
    writeUnless(object, "isolator", story.isolator, false);
    if (!building.isPlan()) {
        writeLawKeys(object, lawOf(story));
        return object;
    }
    object["inertia"] = story.inertia;
    object["center"] = {story.center.x, story.center.y};
    for (const FrameLine& line : building.lines)
        if (const auto found = story.lines.find(line.name); found != story.lines.end())
            writeLawKeys(object["lines"][line.name], found->second);
    return object;
}

Foundation readFoundationObject(const JsonReader& object) {
    for (const char* required : {"mass", "sway_stiffness", "rocking_stiffness"})
        std::ignore = object[required];
    Foundation base;
    for (const auto& [key, member] : foundationKeys)
        object.read(key, base.*member);
    return base;
}

InherentDamping readDampingObject(const JsonReader& object, std::size_t modeCount) {
    InherentDamping damping{object["type"].choice(dampingTypeNames), object["ratio"].number()};
    if (const auto given = object.find("modes")) {
        const std::vector<JsonReader> modes = given->list("modes, value");
        if (modes.size() != 2)
            given->fail(sentence("modes must name two modes, such as [1, 3]"));
        damping.modes = {modes[0].index(), modes[1].index()};
    } else if (damping.type == InherentDamping::Type::Rayleigh && modeCount > 0) {
        damping.modes[1] = std::min(damping.modes[1], modeCount - 1);
    }
    object.read("tangent", damping.tangent);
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
        section.warn(sentence(
            "story {} has no yield_force, so it stays elastic regardless of its post_yield_ratio and slip_share",
            number));
    if (const auto number = firstWhere(
            [](const Story& story) { return story.degradation.crackedRatio && !story.degradation.crackForce; }))
        section.warn(sentence("story {} has no crack_force, so its cracked_ratio has no effect", number));
    if (const auto number = firstWhere([](const Story& story) {
            const Degradation& given = story.degradation;
            return (given.softeningRatio || given.residualForce) && !given.peakDrift;
        }))
        section.warn(sentence("story {} has no peak_drift, so it loses no strength", number));
    if (const auto number = firstWhere([](const Story& story) {
            return !story.yieldForce && story.degradation.hysteresis != Degradation().hysteresis;
        }))
        section.warn(
            sentence("story {} has no yield_force, so it stays elastic regardless of its hysteresis rule", number));
    if (const auto number = firstWhere([](const Story& story) {
            const auto ignoresExponent = [&](const Law& law) {
                return law.key == story.degradation.hysteresis && !law.unloadingExponent;
            };
            return story.degradation.unloadingExponent && std::ranges::any_of(laws(), ignoresExponent);
        }))
        section.warn(sentence("story {} has the hysteresis rule \"{}\", so its unloading_exponent has no effect",
                              number, stories[number - 1].degradation.hysteresis));
}

void readBuildingSection(const JsonReader& section, Project& project) {
    Building& building = project.building;
    if (const auto lines = section.find("lines"))
        for (const JsonReader& line : lines->list("line", limits::lines))
            building.lines.push_back(
                {line["name"].text(), line["direction"].choice(directionNames), line["position"].number()});
    for (const JsonReader& story : section["stories"].list("story", limits::stories))
        building.stories.push_back(readStoryObject(story, building.isPlan()));
    if (const auto size = building.isPlan() ? section.find("plan_size") : std::nullopt)
        building.planSize = readPlanPoint(*size);
    if (const auto base = section.find("base"))
        building.base = readFoundationObject(*base);
    section.read("bay_width", building.bayWidth);
    warnOfDoubtfulStories(section, directionalStack(building, Direction::X).stories);
    if (const auto damping = section.find("damping"))
        building.damping = readDampingObject(*damping, fixedBaseModeCount(building));
    else
        section.warn(sentence("no damping is given, so {:g}% stiffness-proportional damping is assumed",
                              100 * building.damping.ratio));
    section.read("p_delta", building.pDelta);
}

Json writeBuildingSection(const Project& project, Attachments&) {
    const Building& building = project.building;
    if (building == Building{})
        return {};
    Json stories = Json::array();
    for (const Story& story : building.stories)
        stories.push_back(storyObject(story, building));
    const InherentDamping& given = building.damping;
    Json damping = {{"type", jsonName(dampingTypeNames, given.type)}, {"ratio", given.ratio}};
    if (given.type == InherentDamping::Type::Rayleigh || given.modes != InherentDamping{}.modes)
        damping["modes"] = {given.modes[0] + 1, given.modes[1] + 1};
    writeUnless(damping, "tangent", given.tangent, false);
    Json section;
    for (const FrameLine& line : building.lines)
        section["lines"].push_back({{"name", line.name},
                                    {"direction", jsonName(directionNames, line.direction)},
                                    {"position", line.position}});
    if (building.planSize && building.isPlan())
        section["plan_size"] = {building.planSize->x, building.planSize->y};
    section["stories"] = stories;
    if (building.base)
        for (const auto& [key, member] : foundationKeys)
            section["base"][key] = (*building.base).*member;
    section["damping"] = damping;
    writeUnless(section, "bay_width", building.bayWidth, Building().bayWidth);
    writeUnless(section, "p_delta", building.pDelta, false);
    return section;
}

} // namespace

ProjectSection buildingSection() {
    return {"building", readBuildingSection, writeBuildingSection, 10};
}

} // namespace dashpot

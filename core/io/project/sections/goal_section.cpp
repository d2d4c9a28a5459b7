#include "core/analysis/quantities/quantity.h"
#include "core/devices/device_type.h"
#include "core/io/project/detail/unknown_limits.h"
#include "core/io/project/method_names.h"
#include "core/io/project/project_section.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<Goal::Quantity> goalQuantityNames{{"displacement", Goal::Quantity::Displacement},
                                                  {"drift", Goal::Quantity::Drift},
                                                  {"drift_ratio", Goal::Quantity::DriftRatio}};
const JsonNames<Goal::Statistic> goalStatisticNames{{"max", Goal::Statistic::Max}, {"mean", Goal::Statistic::Mean}};
const JsonNames<Goal::Objective> goalObjectiveNames{
    {"size", Goal::Objective::Size}, {"force", Goal::Objective::Force}, {"cost", Goal::Objective::Cost}};

constexpr std::pair<const char*, PerStory Goal::*> perStoryKeys[] = {{"limit", &Goal::limit},
                                                                     {"c_max", &Goal::cMax},
                                                                     {"ratio_max", &Goal::ratioMax},
                                                                     {"brace_stiffness", &Goal::braceStiffness},
                                                                     {"acceleration_limit", &Goal::accelerationLimit},
                                                                     {"force_limit", &Goal::forceLimit},
                                                                     {"shear_limit", &Goal::shearLimit}};
constexpr std::pair<const char*, double Goal::*> goalNumberKeys[] = {
    {"exponent", &Goal::exponent},
    {"velocity", &Goal::velocity},
    {"increment", &Goal::increment},
    {"budget", &Goal::budget},
    {"accidental_eccentricity", &Goal::accidentalEccentricity}};

constexpr double noUpperBound = std::numeric_limits<double>::infinity();

bool limitsAQuantity(const Goal& goal) {
    return goal.method == Goal::Method::Spectrum || goal.method == Goal::Method::Records;
}

/// In a list of upper bounds, a null leaves that story without one.
PerStory readPerStory(const JsonReader& value, const std::string& key, std::size_t storyCount) {
    if (!value.json().is_array())
        return {value.numbers()};
    if (value.json().size() != storyCount)
        value.fail(sentence("{} lists {} values, but needs one number, or a list with one for each of the {} stories",
                            key, value.json().size(), storyCount));
    PerStory given;
    for (const JsonReader& item : value.list(sentence("{} of story", key)))
        given.values.push_back(item.json().is_null() && key.ends_with("_max") ? noUpperBound : item.number());
    return given;
}

Json perStoryJson(const PerStory& given) {
    Json list;
    for (const double value : given.values)
        list.push_back(value == noUpperBound ? Json() : Json(value));
    return list.size() == 1 ? list.front() : list;
}

void warnOfDoubtfulLimits(const JsonReader& section, const Goal& goal, const Building& building) {
    const bool byImpulse = goal.method == Goal::Method::DoubleImpulse;
    if (byImpulse && (goal.limitFraction || (section.has("quantity") && goal.quantity != Goal::Quantity::Drift)))
        section.warn(
            sentence("a double impulse takes its limit as a drift in m: quantity and limit_fraction are not used"));
    if (limitsAQuantity(goal) && goal.limitFraction > 2)
        section.warn(sentence("limit_fraction is over 2: 80% is written 0.8"));
    if (goal.limit.empty() || goal.method == Goal::Method::Transfer)
        return;
    const Goal::Quantity quantity = byImpulse ? Goal::Quantity::Drift : goal.quantity;
    double tallest = 0;
    double total = 0;
    for (const Story& story : building.stories) {
        tallest = std::max(tallest, story.height);
        total += story.height;
    }
    const double limit = *std::max_element(goal.limit.values.begin(), goal.limit.values.end());
    if (quantity == Goal::Quantity::DriftRatio && limit > 0.1)
        section.warn(sentence("the limit on drift_ratio is over 1/10: 1% or 1/100 is written 0.01"));
    if (quantity != Goal::Quantity::DriftRatio && limit > 0.1 * (quantity == Goal::Quantity::Drift ? tallest : total))
        section.warn(sentence("the limit is over a tenth of the height: 20 mm is written 0.02"));
}

/// Every "KEY_limit" that the table of quantities knows.
QuantityLimits readQuantityLimits(const JsonReader& object, std::size_t storyCount) {
    QuantityLimits limits;
    for (const ResponseQuantity& quantity : responseQuantities())
        if (const auto value = quantity.limitKey.empty() ? std::nullopt : object.find(quantity.limitKey + "_limit"))
            limits[quantity.limitKey] = readPerStory(*value, value->label(), storyCount);
    return limits;
}

void writeQuantityLimits(Json& object, const QuantityLimits& limits) {
    for (const auto& [key, limit] : limits)
        if (!limit.empty())
            object[key + "_limit"] = perStoryJson(limit);
}

Goal::Level readGoalLevel(const JsonReader& item, std::size_t index, const Building& building) {
    Goal::Level level{.name = sentence("Level {}", index + 1), .statistic = Goal::Statistic::Max};
    item.read("name", level.name);
    item.read("hazards", level.hazards);
    if (const auto statistic = item.find("statistic"))
        level.statistic = statistic->choice(goalStatisticNames);
    else
        item.warn(sentence("no statistic is given, so every ground motion must satisfy the limits"));
    item.read("quantity", level.quantity, goalQuantityNames);
    if (!item.has("quantity"))
        item.warn(sentence("no quantity is given, so the limit is taken to be on drift_ratio"));
    if (const auto limit = item.find("limit"))
        level.limit = readPerStory(*limit, "limit", building.stories.size());
    item.read("limit_fraction", level.limitFraction);
    item.read("scale", level.scale);
    level.limits = readQuantityLimits(item, building.stories.size());
    level.unknownLimits = detail::readUnknownLimits(item, {});
    warnOfDoubtfulLimits(item, {.quantity = level.quantity, .limit = level.limit, .limitFraction = level.limitFraction},
                         building);
    return level;
}

Json goalLevelJson(const Goal::Level& level) {
    Json object = {{"name", level.name},
                   {"hazards", level.hazards},
                   {"statistic", jsonName(goalStatisticNames, level.statistic.value_or(Goal::Statistic::Max))},
                   {"quantity", jsonName(goalQuantityNames, level.quantity)}};
    if (!level.limit.empty())
        object["limit"] = perStoryJson(level.limit);
    writeIfSet(object, "limit_fraction", level.limitFraction);
    writeQuantityLimits(object, level.limits);
    writeUnless(object, "scale", level.scale, 1);
    detail::writeUnknownLimits(object, level.unknownLimits);
    return object;
}

DeviceChoice readDeviceChoice(const JsonReader& object, std::size_t storyCount) {
    DeviceChoice choice;
    object.read("type", choice.type);
    for (const ShapeParameter& parameter : deviceTypeNamed(choice.type, object.place()).shape)
        if (const auto value = object.find(parameter.key))
            choice.shape[parameter.key] = readPerStory(*value, parameter.key, storyCount);
    if (const auto most = object.find("size_max"))
        choice.sizeMax = readPerStory(*most, "size_max", storyCount);
    if (const auto story = object.find("story"))
        choice.story = story->index();
    return choice;
}

Json deviceChoiceJson(const DeviceChoice& choice) {
    Json object = {{"type", choice.type}};
    for (const auto& [key, values] : choice.shape)
        if (!values.empty())
            object[key] = perStoryJson(values);
    if (!choice.sizeMax.empty())
        object["size_max"] = perStoryJson(choice.sizeMax);
    if (choice.story)
        object["story"] = *choice.story + 1;
    return object;
}

/// Of the goal's own keys, which its levels replace.
void warnOfReplacedKeys(const JsonReader& section, const Goal& goal) {
    if (goal.levels.empty() || !limitsAQuantity(goal))
        return;
    if (!goal.limit.empty() || goal.limitFraction || !goal.accelerationLimit.empty() || !goal.forceLimit.empty() ||
        !goal.shearLimit.empty() || goal.otherLimits.size() > goal.otherLimits.count("isolator"))
        section.warn(sentence("the performance levels replace the limits outside \"levels\", which are not checked"));
    const auto differs = [&](const auto& test) { return std::ranges::any_of(goal.levels, test); };
    const auto warn = [&](const char* key) {
        section.warn(sentence("\"{}\" outside \"levels\" is not used: each performance level has its own", key));
    };
    if (!goal.hazards.empty() && differs([&](const Goal::Level& level) { return level.hazards != goal.hazards; }))
        warn("hazards");
    if (goal.statistic && differs([&](const Goal::Level& level) { return level.statistic != goal.statistic; }))
        warn("statistic");
    if (goal.quantity != Goal().quantity &&
        differs([&](const Goal::Level& level) { return level.quantity != goal.quantity; }))
        warn("quantity");
}

void readCriteria(const JsonReader& section, Goal& goal, const Building& building) {
    goal.otherLimits = readQuantityLimits(section, building.stories.size());
    for (const char* own : {"acceleration", "force", "shear"})
        goal.otherLimits.erase(own);
    if (const auto levels = section.find("levels"))
        for (const JsonReader& item : levels->list("level"))
            goal.levels.push_back(readGoalLevel(item, goal.levels.size(), building));
    if (limitsAQuantity(goal) && goal.levels.empty() && !section.has("quantity"))
        section.warn(sentence("no quantity is given, so the limit is taken to be on drift_ratio"));
    if (const auto factors = section.find("property_factors")) {
        factors->read("lower", goal.propertyFactors.emplace().lower);
        factors->read("upper", goal.propertyFactors->upper);
    }
    section.read("confidence", goal.confidence);
    section.read("preset", goal.preset);
    section.read("both_orientations", goal.bothOrientations);
}

void readDevicesAndCost(const JsonReader& section, Goal& goal, std::size_t storyCount) {
    if (const auto device = section.find("device"))
        goal.device = readDeviceChoice(*device, storyCount);
    section.read("objective", goal.objective, goalObjectiveNames);
    if (const auto cost = section.find("cost")) {
        cost->read("per_bay", goal.cost.emplace().perBay);
        cost->read("coefficient", goal.cost->coefficient);
        cost->read("exponent", goal.cost->exponent);
    }
    if (const auto locked = section.find("locked_bays"))
        for (const JsonReader& bay : locked->list("locked bay"))
            goal.lockedBays.push_back({bay["story"].index(), bay["line"].text()});
}

/// The keys that need version 2 of the file.
void writeLaterGoalKeys(Json& section, const Goal& goal) {
    writeQuantityLimits(section, goal.otherLimits);
    for (const Goal::Level& level : goal.levels)
        section["levels"].push_back(goalLevelJson(level));
    if (goal.propertyFactors)
        section["property_factors"] = {{"lower", goal.propertyFactors->lower}, {"upper", goal.propertyFactors->upper}};
    writeIfSet(section, "confidence", goal.confidence);
    writeUnless(section, "preset", goal.preset, {});
    writeUnless(section, "both_orientations", goal.bothOrientations, false);
    if (goal.device)
        section["device"] = deviceChoiceJson(*goal.device);
    writeUnless(section, "objective", jsonName(goalObjectiveNames, goal.objective), "size");
    if (goal.cost)
        section["cost"] = {
            {"per_bay", goal.cost->perBay}, {"coefficient", goal.cost->coefficient}, {"exponent", goal.cost->exponent}};
    for (const Bay& bay : goal.lockedBays)
        section["locked_bays"].push_back({{"story", bay.story + 1}, {"line", bay.line}});
    detail::writeUnknownLimits(section, goal.unknownLimits);
}

void readGoalSection(const JsonReader& section, Project& project) {
    Goal& goal = project.goal.emplace();
    goal.method = section["method"].choice(goalMethodNames);
    section.read("quantity", goal.quantity, goalQuantityNames);
    for (const auto& [key, member] : perStoryKeys)
        if (const auto value = section.find(key))
            goal.*member = readPerStory(*value, key, project.building.stories.size());
    for (const auto& [key, member] : goalNumberKeys)
        section.read(key, goal.*member);
    section.read("limit_fraction", goal.limitFraction);
    readCriteria(section, goal, project.building);
    readDevicesAndCost(section, goal, project.building.stories.size());
    warnOfDoubtfulLimits(section, goal, project.building);
    section.read("hazards", goal.hazards);
    section.read("base_layout", goal.baseLayout);
    section.read("steps", goal.steps);
    if (const auto statistic = section.find("statistic"))
        goal.statistic = statistic->choice(goalStatisticNames);
    if (const auto mode = section.find("mode"))
        goal.mode = mode->index();
    if (const auto locked = section.find("locked_stories"))
        for (const JsonReader& story : locked->list("locked_stories, value"))
            goal.lockedStories.push_back(story.index());
    warnOfReplacedKeys(section, goal);
    goal.unknownLimits =
        detail::readUnknownLimits(section, {"c_max", "ratio_max", "levels", "property_factors", "confidence"});
}

Json writeGoalSection(const Project& project, Attachments&) {
    if (!project.goal)
        return {};
    const Goal& goal = *project.goal;
    const Goal usual;
    Json section = {{"method", jsonName(goalMethodNames, goal.method)}};
    if ((limitsAQuantity(goal) && goal.levels.empty()) || goal.quantity != usual.quantity)
        section["quantity"] = jsonName(goalQuantityNames, goal.quantity);
    writeIfSet(section, "limit_fraction", goal.limitFraction);
    for (const auto& [key, member] : perStoryKeys)
        if (!(goal.*member).empty())
            section[key] = perStoryJson(goal.*member);
    for (const auto& [key, member] : goalNumberKeys)
        writeUnless(section, key, goal.*member, usual.*member);
    writeUnless(section, "steps", goal.steps, usual.steps);
    if (goal.method == Goal::Method::Transfer || goal.mode != usual.mode)
        section["mode"] = goal.mode + 1;
    if (goal.statistic)
        section["statistic"] = jsonName(goalStatisticNames, *goal.statistic);
    writeUnless(section, "hazards", goal.hazards, {});
    writeUnless(section, "base_layout", goal.baseLayout, {});
    for (const std::size_t story : goal.lockedStories)
        section["locked_stories"].push_back(story + 1);
    writeLaterGoalKeys(section, goal);
    return section;
}

} // namespace

ProjectSection goalSection() {
    return {"goal", readGoalSection, writeGoalSection, 40};
}

} // namespace dashpot

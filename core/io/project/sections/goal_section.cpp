#include "core/io/project/project_section.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const JsonNames<Goal::Method> goalMethodNames{{"spectrum", Goal::Method::Spectrum},
                                              {"records", Goal::Method::Records},
                                              {"double_impulse", Goal::Method::DoubleImpulse},
                                              {"transfer", Goal::Method::Transfer}};
const JsonNames<Goal::Quantity> goalQuantityNames{{"displacement", Goal::Quantity::Displacement},
                                                  {"drift", Goal::Quantity::Drift},
                                                  {"drift_ratio", Goal::Quantity::DriftRatio}};
const JsonNames<Goal::Statistic> goalStatisticNames{{"max", Goal::Statistic::Max}, {"mean", Goal::Statistic::Mean}};

constexpr std::pair<const char*, PerStory Goal::*> perStoryKeys[] = {{"limit", &Goal::limit},
                                                                     {"c_max", &Goal::cMax},
                                                                     {"ratio_max", &Goal::ratioMax},
                                                                     {"brace_stiffness", &Goal::braceStiffness},
                                                                     {"acceleration_limit", &Goal::accelerationLimit},
                                                                     {"force_limit", &Goal::forceLimit},
                                                                     {"shear_limit", &Goal::shearLimit}};
constexpr std::pair<const char*, double Goal::*> goalNumberKeys[] = {{"exponent", &Goal::exponent},
                                                                     {"velocity", &Goal::velocity},
                                                                     {"increment", &Goal::increment},
                                                                     {"budget", &Goal::budget}};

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

void readGoalSection(const JsonReader& section, Project& project) {
    Goal& goal = project.goal.emplace();
    goal.method = section["method"].choice(goalMethodNames);
    section.read("quantity", goal.quantity, goalQuantityNames);
    if (limitsAQuantity(goal) && !section.has("quantity"))
        section.warn(sentence("no quantity is given, so the limit is taken to be on drift_ratio"));
    for (const auto& [key, member] : perStoryKeys)
        if (const auto value = section.find(key))
            goal.*member = readPerStory(*value, key, project.building.stories.size());
    for (const auto& [key, member] : goalNumberKeys)
        section.read(key, goal.*member);
    section.read("limit_fraction", goal.limitFraction);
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
}

Json writeGoalSection(const Project& project, Attachments&) {
    if (!project.goal)
        return {};
    const Goal& goal = *project.goal;
    const Goal usual;
    Json section = {{"method", jsonName(goalMethodNames, goal.method)}};
    if (limitsAQuantity(goal) || goal.quantity != usual.quantity)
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
    return section;
}

} // namespace

ProjectSection goalSection() {
    return {"goal", readGoalSection, writeGoalSection, 40};
}

} // namespace dashpot

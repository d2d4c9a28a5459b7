#include "core/design/schedule/verdicts.h"

#include "core/design/records/obstacle.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace dashpot::schedule {
namespace {

std::string ratingMiss(const ScheduleLine& line) {
    const std::string& model = line.device.model;
    const double excess = std::ceil(1000 * (line.utilisation - 1)) / 10;
    switch (line.governing) {
    case ScheduleLine::Rating::Velocity:
        return sentence("The velocity of \"{}\" in {} exceeds the allowable value by {:.1f}%.", model,
                        bayText({line.story, line.line}), excess);
    case ScheduleLine::Rating::Stroke:
        return sentence("The stroke of \"{}\" in {} exceeds the allowable value by {:.1f}%.", model,
                        bayText({line.story, line.line}), excess);
    case ScheduleLine::Rating::Force:
        break;
    }
    return sentence("The force of \"{}\" in {} exceeds the allowable value by {:.1f}%.", model,
                    bayText({line.story, line.line}), excess);
}

} // namespace

ScheduleCheck confirmed(const records::RecordsGoal& goal, const Hardware& hardware, const Plan& plan,
                        const Task& task) {
    ScheduleCheck check{.dampers = hardware.dampers(plan), .cost = hardware.price(plan)};
    const records::Confirmation confirmation = goal.confirm(check.dampers, task);
    check.lines = hardware.lines(plan, confirmation.dampers);
    check.assessment = confirmation.assessment;
    check.worst =
        check.assessment.collapsed ? std::numeric_limits<double>::infinity() : confirmation.utilisation.maxCoeff();
    if (!check.passes())
        check.shortfall = records::missOf(goal, confirmation);
    for (const ScheduleLine& line : check.lines) {
        if (line.utilisation <= check.worst)
            continue;
        check.worst = line.utilisation;
        if (!check.passes())
            check.shortfall = ratingMiss(line);
    }
    return check;
}

std::string obstacleTo(const Hardware& hardware, const Plan& closest, const ScheduleCheck& check, bool triedAll,
                       std::optional<double> ratingUse) {
    const std::size_t story = check.assessment.governingStory;

    // A tuned mass stands on one floor, wherever the limit is missed.
    bool hasRoom =
        std::ranges::all_of(hardware.models(), [&](std::size_t model) { return hardware.unit(0, model).mass > 0; });
    for (std::size_t place = 0; place < closest.size(); ++place)
        for (const std::size_t model : hardware.models())
            hasRoom =
                hasRoom || (hardware.bay(place).story == story && hardware.room(place, closest[place], model) > 0);
    std::string text = check.shortfall;
    if (ratingUse > 1.0)
        text += " " + sentence("The schedules found that satisfy the criteria load their devices to {:.0f}% of a "
                               "rating or more: the catalogue needs higher ratings.",
                               std::ceil(100 * ratingUse.value_or(1)));
    else if (!hasRoom)
        text +=
            " " +
            sentence(
                "The maximum number of devices or the maximum damping coefficient allows no more devices in story {}.",
                story + 1);
    return text + " " +
           (triedAll
                ? sentence("Every permitted schedule was analysed.")
                : sentence("The search found no schedule that satisfies the criteria, but could not try them all."));
}

std::vector<std::string> warningsOn(const Project& project, const ScheduleCheck& check) {
    std::vector<std::string> warnings = catalogWarnings(project);
    const Goal goal = project.goal.value_or(Goal());
    const std::vector<double> upper = upperBounds(goal, project.building);
    const std::vector<double> all = dampingByStory(check.dampers, upper.size());
    const std::vector<double> base = dampingByStory(baseDampers(project), upper.size());
    // Another exponent's c can be worth several times as much, so this starts well below the bound.
    if (std::any_of(check.lines.begin(), check.lines.end(), [&](const ScheduleLine& line) {
            return line.device.c > 0 && line.device.exponent != addedExponent(goal) &&
                   all[line.story] - base[line.story] > 0.25 * upper[line.story];
        }))
        warnings.push_back(
            sentence("The velocity exponent of some devices differs from that of the design criteria, so the maximum "
                     "damping coefficient is applied as a limit on the story's damper force at 1 m/s."));
    const std::vector<CatalogDevice> catalog = scheduleSettings(project).catalog;
    const std::vector<std::size_t> usable = usableModels(project);
    std::size_t leftOut = 0;
    for (std::size_t row = 0; row < catalog.size(); ++row)
        leftOut += !isGeneric(catalog[row]) && std::ranges::count(usable, row) == 0 ? 1 : 0;
    const std::string wanted = chosenDevice(goal).type;
    if (goal.device && std::ranges::count(catalog, wanted, &CatalogDevice::type) == 0)
        warnings.push_back(sentence(
            "The catalogue has no model of the chosen device type \"{}\", so this schedule uses the types that it has.",
            wanted));
    if (leftOut > 0)
        warnings.push_back(
            sentence("The search excludes the catalogue's models that are not of the chosen device type ({} of {}).",
                     leftOut, catalog.size()));
    if (std::ranges::any_of(check.lines, [](const ScheduleLine& line) { return line.device.isTunedToOrder(); }))
        warnings.push_back(
            sentence("The catalogue gives no spring or damping coefficient for the tuned devices, so they "
                     "are tuned to the first mode by the fixed-point rule. Order them with the values of "
                     "the layout."));
    if (goal.confidence)
        warnings.push_back(sentence("The schedule is selected for the project's own ground motions, without the "
                                    "confidence level. Check the saved layout under independent ground motions."));
    return warnings;
}

} // namespace dashpot::schedule

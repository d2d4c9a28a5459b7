#include "core/design/presets/detail/checklist.h"
#include "core/design/presets/rating_margins.h"
#include "core/design/presets/suites.h"
#include "core/model/schedule_settings.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

RuleCheck propertyFactorRule(const CodePreset& preset, const Goal& goal) {
    const PropertyFactors own = goal.propertyFactors.value_or(PropertyFactors{});
    return {sentence("Device property factors of at most {:g} and at least {:g}", preset.propertyFactors.lower,
                     preset.propertyFactors.upper),
            own.lower <= preset.propertyFactors.lower && own.upper >= preset.propertyFactors.upper,
            sentence("{:g} and {:g}; widen them for the device's own temperature and ageing effects", own.lower,
                     own.upper)};
}

RuleCheck deviceMarginRule(const Project& project) {
    const ScheduleSettings settings = scheduleSettings(project);
    const auto factor = [&](const std::optional<double>& margin) { return 1 + margin.value_or(settings.margin); };
    const RatingFactors wanted = presetRatingFactors(project);
    constexpr double rounding = 1e-9;
    const std::string used =
        sentence("the schedule uses {:.0f}%, {:.0f}% and {:.0f}%", 100 * factor(settings.strokeMargin),
                 100 * factor(settings.velocityMargin), 100 * factor(settings.forceMargin));
    return {sentence("Devices are rated for {:.0f}% of the stroke, {:.0f}% of the velocity and {:.0f}% of the force",
                     100 * wanted.stroke, 100 * wanted.velocity, 100 * wanted.force),
            factor(settings.strokeMargin) + rounding >= wanted.stroke &&
                factor(settings.velocityMargin) + rounding >= wanted.velocity &&
                factor(settings.forceMargin) + rounding >= wanted.force,
            wanted.redundant
                ? sentence("{}, with at least four devices per story; place two on each side of the centre of rigidity",
                           used)
                : used};
}

} // namespace

std::vector<RuleCheck> checkRules(const Project& project, HazardCache& cache, const Task& task) {
    if (!project.goal || project.goal->preset.empty())
        return {};
    const Goal& goal = *project.goal;
    const CodePreset& preset = codePreset(goal.preset);
    const std::vector<Goal::Level> levels = levelsWithHazards(project);
    std::vector<RuleCheck> rules{{sentence("Time-history analysis at {} performance levels", preset.levels.size()),
                                  goal.method == Goal::Method::Records && levels.size() >= preset.levels.size(),
                                  goal.method == Goal::Method::Records
                                      ? sentence("performance levels in the criteria: {}", levels.size())
                                      : sentence("the design method is not time history")}};
    for (std::size_t level = 0; level < levels.size(); ++level) {
        if (levels[level].hazards.empty())
            continue;
        Checklist checklist(project, preset, level, cache, task.quiet(), rules);
        preset.checkLevel(checklist);
        checklist.checkStatistic();
        checklist.checkScaleFactors();
        task.progress(static_cast<double>(level + 1) / static_cast<double>(levels.size()));
    }
    rules.push_back(propertyFactorRule(preset, goal));
    if (preset.strokeMargin > 1 || preset.velocityMargin > 1)
        rules.push_back(deviceMarginRule(project));
    return rules;
}

std::string checklistCaution(std::span<const RuleCheck> rules) {
    const auto unconfirmed =
        std::count_if(rules.begin(), rules.end(), [](const auto& rule) { return !rule.confirmed; });
    return sentence("{} of these {} rules are unconfirmed, and none was checked against the printed standard. The list "
                    "is not the whole standard: check it, and the drift limits, against the edition that applies.",
                    unconfirmed, rules.size());
}

} // namespace dashpot

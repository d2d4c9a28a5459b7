#include "core/design/presets/rating_margins.h"

#include "core/design/presets/preset.h"
#include "core/model/goal_edits.h"
#include "core/model/schedule_settings.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace dashpot {
namespace {

constexpr std::array<std::pair<double RatingFactors::*, std::optional<double> ScheduleSettings::*>, 3> ratingMargins{
    {{&RatingFactors::stroke, &ScheduleSettings::strokeMargin},
     {&RatingFactors::velocity, &ScheduleSettings::velocityMargin},
     {&RatingFactors::force, &ScheduleSettings::forceMargin}}};

/// Rounded up to 0.1%. Nothing where the general margin covers it.
std::optional<double> marginFor(double factor, const ScheduleSettings& settings) {
    const double margin = std::ceil(1000 * (factor - 1) - 1e-7) / 1000;
    return margin > settings.margin ? std::optional(margin) : std::nullopt;
}

/// Without `before`, every margin is set.
bool setMargins(Project& project, const RatingFactors* before) {
    const RatingFactors now = presetRatingFactors(project);
    ScheduleSettings settings = scheduleSettings(project);
    for (const auto& [factor, margin] : ratingMargins)
        if (!before || settings.*margin == marginFor(before->*factor, settings))
            settings.*margin = marginFor(now.*factor, settings);
    if (settings == scheduleSettings(project))
        return false;
    project.schedule = std::make_shared<const ScheduleSettings>(std::move(settings));
    return true;
}

} // namespace

RatingFactors presetRatingFactors(const Project& project) {
    if (!project.goal || project.goal->preset.empty())
        return {};
    const CodePreset& preset = codePreset(project.goal->preset);
    const ScheduleSettings settings = scheduleSettings(project);
    RatingFactors factors{preset.strokeMargin, preset.velocityMargin};
    if (preset.redundantMargin && settings.pairs && settings.minPerStory >= 4U)
        factors = {.stroke = *preset.redundantMargin, .velocity = *preset.redundantMargin, .redundant = true};
    if (DeviceChoice device = chosenDevice(*project.goal); device.type == "viscous") {
        const std::vector<double>& exponents = device.shape["exponent"].values;
        factors.force = std::pow(factors.velocity, exponents.empty() ? 1 : std::ranges::max(exponents));
    }
    return factors;
}

bool setPresetMargins(Project& project) {
    return setMargins(project, nullptr);
}

void followPresetMargins(Project& project, const RatingFactors& before) {
    setMargins(project, &before);
}

} // namespace dashpot

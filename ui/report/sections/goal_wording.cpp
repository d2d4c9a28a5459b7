#include "ui/report/sections/goal_wording.h"

#include "core/analysis/quantities/quantity.h"
#include "core/design/compare/comparison.h"
#include "core/design/layout_cost.h"
#include "core/devices/device_type.h"
#include "core/model/goal_edits.h"
#include "ui/figures/story_figures.h"
#include "ui/report/report_text.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

QString perStoryText(const PerStory& limit, Dimension dimension, const Units& units) {
    const auto [least, most] = std::ranges::minmax(limit.values);
    return least == most
               ? units.text(least, dimension)
               : ReportText::tr("%1 to %2, by story").arg(units.number(least, dimension), units.text(most, dimension));
}

QString levelLimitsText(const Goal& goal, const Goal::Level& level, const Units& units) {
    const Response response = responseOf(level.quantity);
    QStringList limits;
    if (level.limitFraction)
        limits << responseName(response) + " ≤ " +
                      limitText({.baseLayout = goal.baseLayout, .limitFraction = level.limitFraction}, 1, units);
    else if (!level.limit.empty())
        limits << responseName(response) + " ≤ " + perStoryText(level.limit, responseDimension(response), units);
    for (const auto& [key, limit] : level.limits)
        if (const ResponseQuantity& quantity = quantityLimitedBy(key); !limit.empty())
            limits << QString::fromStdString(quantity.label()) + " ≤ " +
                          perStoryText(limit, dimensionOf(quantity.dimension), units);
    return limits.join(u'\n');
}

QString objectiveSentence(const Goal& goal) {
    const std::array objectives{ReportText::tr("total size"), ReportText::tr("total peak force"),
                                ReportText::tr("cost")};
    return ReportText::tr(
               "The objective is to minimise the %1 of the added devices (%2), subject to the design criteria.")
        .arg(objectives.at(static_cast<std::size_t>(goal.objective)),
             QString::fromStdString(deviceTypeNamed(chosenDevice(goal).type).label()).toLower());
}

QString boundsSentence(const Goal& goal) {
    if (!goal.propertyFactors)
        return {};
    return ReportText::tr(
               "All criteria are checked with lower- and upper-bound device properties, at %1 and %2 times nominal.")
        .arg(formatNumber(goal.propertyFactors->lower), formatNumber(goal.propertyFactors->upper));
}

} // namespace

bool hasEarthquakeCriteria(const Project& project) {
    return project.goal && !project.building.stories.empty() &&
           (project.goal->method == Goal::Method::Records || project.goal->method == Goal::Method::Spectrum);
}

bool isTargetOfRecords(const Project& project, const Hazard& hazard) {
    return std::ranges::any_of(motionHazards(project), [&](const Hazard* used) {
        const auto* record = std::get_if<RecordHazard>(&used->source);
        return record != nullptr && record->match && record->match->target == hazard.name;
    });
}

QString goalSentence(const Project& project, bool optimised) {
    const Goal& goal = *project.goal;
    const Units units(project.display);
    QString text;
    if (goal.method == Goal::Method::Transfer)
        text = ReportText::tr("The objective is to distribute %1 so as to minimise the sum of the drift transfer "
                              "function amplitudes at mode %2.")
                   .arg(units.dampingText(goal.budget, 1))
                   .arg(goal.mode + 1);
    else if (goal.method == Goal::Method::DoubleImpulse)
        text =
            ReportText::tr("The objective is to place %1 increments of %2 so that, under the critical double impulse "
                           "of %3, the peak drift stays within %4.")
                .arg(goal.steps)
                .arg(units.dampingText(goal.increment, 1), units.text(goal.velocity, Dimension::Velocity),
                     goal.limit.empty() ? ReportText::tr("each story's yield drift")
                                        : perStoryText(goal.limit, Dimension::Displacement, units));
    else
        text = (optimised ? objectiveSentence(goal) + u' ' : QString()) + boundsSentence(goal);
    if (!goal.baseLayout.empty())
        text += u' ' + ReportText::tr("The existing devices, “%1”, are part of the optimised layout. Any other layout "
                                      "has only the devices that it lists.")
                           .arg(QString::fromStdString(goal.baseLayout));
    return text.trimmed();
}

Table criteriaTable(const Project& project) {
    const Goal& goal = *project.goal;
    std::vector<Cell> names;
    std::vector<Cell> earthquakes;
    std::vector<Cell> scales;
    std::vector<Cell> statistics;
    std::vector<Cell> limits;
    for (const Goal::Level& level : levelsOf(goal)) {
        QStringList hazards;
        for (const Hazard* hazard : levelHazards(project, level))
            hazards << QString::fromStdString(hazard->name);
        names.emplace_back(QString::fromStdString(level.name));
        earthquakes.emplace_back(hazards.join(", "));
        scales.emplace_back(formatNumber(level.scale), level.scale);
        statistics.emplace_back(statisticOf(project, level) == Goal::Statistic::Mean ? ReportText::tr("Mean")
                                                                                     : ReportText::tr("Maximum"));
        limits.emplace_back(levelLimitsText(goal, level, Units(project.display)));
    }
    Table table{ReportText::tr("Design criteria. The statistic is taken over the ground motions of each level.")};
    if (!goal.levels.empty())
        table.addColumn({ReportText::tr("Level")}, std::move(names));
    table.addColumn({ReportText::tr("Ground motions")}, std::move(earthquakes));
    if (std::ranges::any_of(scales, [](const Cell& scale) { return scale.number != 1; }))
        table.addColumn({ReportText::tr("Level scale factor")}, std::move(scales));
    table.addColumn({ReportText::tr("Statistic")}, std::move(statistics));
    return table.addColumn({ReportText::tr("Limits")}, std::move(limits));
}

QString costModelText(const Project& project) {
    const CostModel model = costModelOf(project);
    const Units units(project.display);
    const double unitInKilonewtons = units.si(1, Dimension::Force) / 1000;
    const QString text = ReportText::tr("The cost of each bay with a device is %1 + %2 × F^%3, where F is its peak "
                                        "force in %4. In a scheduled layout, catalogue prices replace the second term.")
                             .arg(formatNumber(model.perBay),
                                  formatNumber(model.coefficient * std::pow(unitInKilonewtons, model.exponent)),
                                  formatNumber(model.exponent), units.symbol(Dimension::Force));
    return model == CostModel() ? text + u' ' +
                                      ReportText::tr("These are default coefficients, an approximate fit for viscous "
                                                     "dampers in US dollars, and not a quotation.")
                                : text;
}

} // namespace dashpot::ui

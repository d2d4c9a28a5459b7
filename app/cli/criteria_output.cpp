#include "app/cli/criteria_output.h"

#include "app/cli/text_table.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

std::string boundKey(PropertyBound bound) {
    return bound == PropertyBound::Lower ? "lower" : bound == PropertyBound::Upper ? "upper" : "nominal";
}

Json criterionJson(const CriterionCheck& criterion) {
    Json object = {{"criterion", criterion.key},        {"demand", criterion.demand}, {"limit", criterion.limit},
                   {"ratio", criterion.ratio},          {"passes", criterion.passes}, {"story", criterion.story + 1},
                   {"bound", boundKey(criterion.bound)}};
    for (const auto& [key, text] :
         {std::pair("line", &criterion.line), {"motion", &criterion.motion}, {"variant", &criterion.variant}})
        if (!text->empty())
            object[key] = *text;
    return object;
}

std::string governedBy(const LevelAssessment& level, const CriterionCheck& criterion) {
    std::string text =
        level.statistic == Goal::Statistic::Mean ? sentence("mean of {}", level.motions) : criterion.motion;
    for (const std::string& more :
         {criterion.bound == PropertyBound::Nominal ? std::string() : boundText(criterion.bound), criterion.variant})
        if (!more.empty())
            text += (text.empty() ? "" : ", ") + more;
    return text;
}

} // namespace

PrintedUnit printedUnit(PhysicalDimension dimension, double dampingExponent) {
    static const std::map<PhysicalDimension, PrintedUnit> units{
        {PhysicalDimension::DriftRatio, {"%", 100}},   {PhysicalDimension::Length, {"mm", 1e3}},
        {PhysicalDimension::Velocity, {"m/s", 1}},     {PhysicalDimension::Acceleration, {"m/s2", 1}},
        {PhysicalDimension::Force, {"kN", 1e-3}},      {PhysicalDimension::Moment, {"kN m", 1e-3}},
        {PhysicalDimension::Mass, {"t", 1e-3}},        {PhysicalDimension::Stiffness, {"kN/mm", 1e-6}},
        {PhysicalDimension::Damping, {"kN s/m", 1e-3}}};
    if (dimension == PhysicalDimension::Damping && dampingExponent != 1)
        return {fmt::format("kN (s/m)^{:g}", dampingExponent), 1e-3};
    return units.contains(dimension) ? units.at(dimension) : PrintedUnit();
}

Json levelsJson(const Assessment& assessment) {
    Json levels = Json::array();
    for (const LevelAssessment& level : assessment.levels) {
        Json object = {{"name", level.name},
                       {"utilisation", level.utilisation},
                       {"passes", level.passes},
                       {"collapsed", level.collapsed},
                       {"statistic", level.statistic == Goal::Statistic::Mean ? "mean" : "max"},
                       {"basis", level.basisText}};
        for (const CriterionCheck& criterion : level.criteria)
            object["criteria"].push_back(criterionJson(criterion));
        levels.push_back(std::move(object));
    }
    return levels;
}

std::string matrixText(const Assessment& assessment) {
    if (assessment.levels.empty())
        return {};
    const std::array headings{"Level", "Criterion", "Demand", "Limit", "D/C ratio", "Result", "Story", "Governed by"};
    std::array<std::vector<std::string>, headings.size()> columns;
    for (const LevelAssessment& level : assessment.levels) {
        for (const CriterionCheck& one : level.criteria) {
            const PrintedUnit unit = printedUnit(one.dimension);
            const std::array<std::string, headings.size()> row{
                level.name,
                unit.name.empty() ? one.label : fmt::format("{} ({})", one.label, unit.name),
                readable(one.demand * unit.factor),
                readable(one.limit * unit.factor),
                fmt::format("{:.3f}", one.ratio),
                level.collapsed ? sentence("collapse")
                : one.passes    ? sentence("pass")
                                : sentence("FAIL"),
                one.line.empty() ? std::to_string(one.story + 1) : sentence("{}, line {}", one.story + 1, one.line),
                governedBy(level, one)};
            for (std::size_t i = 0; i < row.size(); ++i)
                columns[i].push_back(row[i]);
        }
    }
    TextTable table;
    for (std::size_t i = assessment.levels.front().name.empty() ? 1 : 0; i < columns.size(); ++i)
        table.column(headings[i], std::move(columns[i]));
    return table.text();
}

void addUncheckedLimits(Output& output, const Assessment& assessment) {
    if (assessment.uncheckedLimits.empty())
        return;
    output.json["unchecked_limits"] = assessment.uncheckedLimits;
    output.text += sentence("\nINCOMPLETE: not every criterion was checked.\n");
    for (const std::string& note : assessment.uncheckedLimits)
        output.text += note + "\n";
}

void addCostJson(Json& object, const std::optional<LayoutCost>& cost) {
    if (cost)
        object.update({{"cost", cost->cost}, {"total_force", cost->totalForce}, {"bays", cost->bays}});
}

std::string costText(const std::optional<LayoutCost>& cost) {
    if (!cost || cost->bays == 0)
        return {};
    return sentence("Cost: {:.0f}. Bays used: {}. Sum of the peak device forces: {} kN\n", cost->cost, cost->bays,
                    readable(cost->totalForce / 1e3));
}

} // namespace dashpot::cli

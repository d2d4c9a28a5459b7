#include "ui/figures/design/criteria_tables.h"

#include "core/design/allowance.h"
#include "core/design/presets/preset.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct CriteriaTables {
    Q_DECLARE_TR_FUNCTIONS(CriteriaTables)
};

Cell resultCell(bool passes) {
    return passes ? Cell(CriteriaTables::tr("OK"), Cell::Tone::Good) : Cell(CriteriaTables::tr("NG"), Cell::Tone::Bad);
}

QString boundName(PropertyBound bound) {
    if (bound == PropertyBound::Nominal)
        return {};
    return bound == PropertyBound::Lower ? CriteriaTables::tr("Lower") : CriteriaTables::tr("Upper");
}

QString governingMotion(const LevelAssessment& level, const CriterionCheck& criterion, MotionColumn column) {
    QStringList parts{statisticText(level), QString::fromStdString(criterion.motion)};
    if ((level.motions == 1 || column == MotionColumn::NameOnly) && !criterion.motion.empty())
        parts.removeFirst();
    parts.removeAll(QString());
    const QString motion = parts.join(": ");
    return criterion.variant.empty() ? motion : motion + ", " + QString::fromStdString(criterion.variant);
}

std::vector<Cell> criterionRow(const LevelAssessment& level, const CriterionCheck& criterion, const Units& units,
                               MotionColumn motion) {
    const Dimension dimension = dimensionOf(criterion.dimension);
    const auto value = [&](double si) {
        return Cell(units.number(si, dimension, dimension == Dimension::DriftRatio ? 3 : 4),
                    units.shown(si, dimension));
    };
    const QString label = QString::fromStdString(criterion.label);
    // The peaks of a run that collapsed are only those up to the collapse.
    return {QString::fromStdString(level.name),
            dimension == Dimension::DriftRatio ? label : units.heading(label, dimension),
            level.collapsed ? Cell(CriteriaTables::tr("Collapse"), Cell::Tone::Bad) : value(criterion.demand),
            value(criterion.limit),
            level.collapsed ? Cell::none()
                            : Cell(ratioText(criterion.ratio), criterion.ratio,
                                   criterion.passes ? Cell::Tone::Plain : Cell::Tone::Bad),
            resultCell(criterion.passes),
            Cell::whole(criterion.story + 1),
            QString::fromStdString(criterion.line),
            boundName(criterion.bound),
            governingMotion(level, criterion, motion)};
}

void dropEmptyColumns(Table& table) {
    for (auto column = std::ssize(table.columns) - 1; column >= 0 && !table.rows.empty(); --column) {
        const auto isBlank = [column](const std::vector<Cell>& row) { return row.begin()[column].text.isEmpty(); };
        if (!std::all_of(table.rows.begin(), table.rows.end(), isBlank))
            continue;
        table.columns.erase(table.columns.begin() + column);
        for (std::vector<Cell>& row : table.rows)
            row.erase(row.begin() + column);
    }
}

} // namespace

QString ratioText(double ratio) {
    return QString::number(ratio, 'f', ratio > allowedUtilisation && ratio < 1.01 ? 3 : 2);
}

QString statisticText(const LevelAssessment& level) {
    if (level.motions < 2)
        return level.motions == 1 ? CriteriaTables::tr("Single motion") : QString();
    return (level.statistic == Goal::Statistic::Mean ? CriteriaTables::tr("Mean of %1")
                                                     : CriteriaTables::tr("Max. of %1"))
        .arg(level.motions);
}

Table passFailTable(const Assessment& assessment, const Units& units, MotionColumn motion) {
    Table table{
        CriteriaTables::tr("Pass/fail matrix"),
        {{CriteriaTables::tr("Level")},
         {CriteriaTables::tr("Criterion")},
         {CriteriaTables::tr("Demand"), {}, CriteriaTables::tr("In the governing story, by the level's statistic")},
         {CriteriaTables::tr("Limit")},
         {CriteriaTables::tr("D/C"), {}, CriteriaTables::tr("Demand/capacity ratio: the demand divided by the limit")},
         {CriteriaTables::tr("Result")},
         {CriteriaTables::tr("Story"), {}, CriteriaTables::tr("The governing story")},
         {CriteriaTables::tr("Line"), {}, CriteriaTables::tr("The governing frame line")},
         {CriteriaTables::tr("Bound"), {}, CriteriaTables::tr("The device properties that govern")},
         {CriteriaTables::tr("Motion"), {}, CriteriaTables::tr("The statistic, and the governing ground motion")}}};
    for (const LevelAssessment& level : assessment.levels)
        for (const CriterionCheck& criterion : level.criteria)
            table.rows.push_back(criterionRow(level, criterion, units, motion));
    dropEmptyColumns(table);
    return table;
}

Table checklistTable(const std::vector<RuleCheck>& rules) {
    Table table{CriteriaTables::tr("Code checklist"),
                {{CriteriaTables::tr("Result")},
                 {CriteriaTables::tr("Source"),
                  {},
                  CriteriaTables::tr("Whether the rule was confirmed against a source that quotes the standard")},
                 {CriteriaTables::tr("Rule")},
                 {CriteriaTables::tr("Finding")}}};
    for (const RuleCheck& rule : rules)
        table.rows.push_back({resultCell(rule.passes),
                              rule.confirmed ? Cell(CriteriaTables::tr("Secondary"))
                                             : Cell(CriteriaTables::tr("Unconfirmed"), Cell::Tone::Strong),
                              QString::fromStdString(rule.name), QString::fromStdString(rule.detail)});
    return table;
}

} // namespace dashpot::ui

#include "ui/figures/verify/peak_tables.h"

#include "core/design/situation.h"
#include "ui/figures/compare/comparison_tables.h"

#include <QCoreApplication>
#include <fmt/core.h>

namespace dashpot::ui {
namespace {

struct PeakTables {
    Q_DECLARE_TR_FUNCTIONS(PeakTables)
};

Cell deviationCell(double value, double reference) {
    if (!(reference > 0))
        return Cell::none();
    const double percent = 100 * (value / reference - 1);
    const double rounded = std::round(10 * percent) / 10;
    return {(rounded > 0 ? "+" : "") + QString::number(rounded == 0 ? 0.0 : rounded, 'f', 1), percent,
            percent < -10 ? Cell::Tone::Bad : Cell::Tone::Plain};
}

/// The run's name without its bound, which has a column of its own.
QString nameWithoutBound(const VerifiedMotion& motion) {
    if (motion.motionName.empty())
        return QString::fromStdString(motion.name);
    const std::string scaled =
        motion.load.scale == 1 ? motion.motionName : fmt::format("{} × {:g}", motion.motionName, motion.load.scale);
    return QString::fromStdString(Situation{.swapped = motion.swapped, .massShift = motion.massShift}.nameOf(scaled));
}

} // namespace

Cell collapseCell() {
    return {PeakTables::tr("Collapse"), Cell::Tone::Bad};
}

Table motionDriftTable(const Verification& verification, const MotionGroup& group, const Units& units) {
    const Building& building = verification.project.building;
    std::vector<Cell> names;
    std::vector<Cell> bounds;
    std::vector<Cell> ratios;
    std::vector<Cell> stories;
    for (const std::size_t i : group.runs) {
        const HistoryResult& run = verification.results[i];
        const PropertyBound bound = verification.motions[i].bound;
        names.emplace_back(nameWithoutBound(verification.motions[i]));
        bounds.push_back(bound == PropertyBound::Nominal ? Cell::none()
                         : bound == PropertyBound::Lower ? Cell(PeakTables::tr("Lower"))
                                                         : Cell(PeakTables::tr("Upper")));
        ratios.push_back(run.collapsed ? collapseCell()
                                       : driftRatioCell(maxDriftRatio(building, run.peaks.drift), units));
        stories.push_back(Cell::whole(storyOfMaxDriftRatio(building, run.peaks.drift) + 1));
    }
    Table table{PeakTables::tr("Motions", "the title of their table")};
    table.addColumn({PeakTables::tr("Motion"), {}, PeakTables::tr("Select a motion to show it in every tab.")}, names);
    if (std::ranges::any_of(bounds, [](const Cell& bound) { return bound != Cell::none(); }))
        table.addColumn({PeakTables::tr("Bound"), {}, PeakTables::tr("Lower- or upper-bound device properties.")},
                        bounds);
    table.addColumn({PeakTables::tr("Drift ratio"), {}, PeakTables::tr("The maximum over the stories.")}, ratios);
    return table.addColumn({PeakTables::tr("Story"), {}, PeakTables::tr("The story with the maximum drift ratio.")},
                           stories);
}

Table storyPeakTable(const ShownRuns& runs, const Units& units) {
    const Building& building = runs.verification.project.building;
    Table table = storyTable(PeakTables::tr("Peaks by story"), building);
    if (hasCollapse(runs.verification, runs.group))
        return roofOnTop(table.addColumn({responseName(Response::DriftRatio)},
                                         std::vector<Cell>(building.stories.size(), collapseCell())));
    std::vector<std::string> keys;
    for (const ResponseQuantity& quantity : responseQuantities())
        keys.push_back(quantity.key);
    addQuantityColumns(table, keys, building, runs.peaks(), units);
    return roofOnTop(std::move(table));
}

Table methodTable(const Building& building, const MethodPeaks& peaks, const Units& units) {
    const QString meaning = PeakTables::tr("A negative difference means that the method is unconservative.");
    Table table{PeakTables::tr("Peaks by method"),
                {{PeakTables::tr("Method")},
                 {PeakTables::tr("Max. drift ratio")},
                 {PeakTables::tr("Story")},
                 {PeakTables::tr("Difference from time history"), "%", meaning},
                 {PeakTables::tr("Roof displacement"), units.symbol(Dimension::Displacement)},
                 {PeakTables::tr("Difference from time history"), "%", meaning}}};
    const bool stands = !peaks.history.drift.empty();
    for (const NamedEnvelope& method : methodEnvelopes(peaks)) {
        const double ratio = maxDriftRatio(building, method.envelope.drift);
        const double roof = method.envelope.displacement.back();
        table.rows.push_back({method.name, driftRatioCell(ratio, units),
                              Cell::whole(storyOfMaxDriftRatio(building, method.envelope.drift) + 1),
                              deviationCell(ratio, stands ? maxDriftRatio(building, peaks.history.drift) : 0),
                              Cell::of(units.shown(roof, Dimension::Displacement)),
                              deviationCell(roof, stands ? peaks.history.displacement.back() : 0)});
    }
    if (stands)
        table.rows.back()[3] = table.rows.back()[5] = Cell::none();
    else
        table.rows.push_back({PeakTables::tr("Time history"), collapseCell()});
    return table;
}

} // namespace dashpot::ui

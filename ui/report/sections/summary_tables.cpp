#include "ui/report/sections/summary_tables.h"

#include "core/design/layout_cost.h"
#include "ui/figures/design/criteria_tables.h"
#include "ui/figures/verify/peak_tables.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"

namespace dashpot::ui {
namespace {

/// Each cell is set under its heading, so that a column exists only where some row has it.
class SparseTable {
public:
    void addRow() { m_table.rows.emplace_back(); }
    void set(const Column& column, Cell cell) {
        const auto index =
            static_cast<std::size_t>(std::ranges::find(m_table.columns, column) - m_table.columns.begin());
        if (index == m_table.columns.size())
            m_table.columns.push_back(column);
        m_table.rows.back().resize(m_table.columns.size());
        m_table.rows.back()[index] = std::move(cell);
    }
    [[nodiscard]] Table titled(QString title) {
        m_table.title = std::move(title);
        return m_table;
    }

private:
    Table m_table;
};

void setCost(SparseTable& table, const Project& project, const LayoutAnalysis& analysis) {
    const Assessment* firmest = analysis.firmest();
    const auto cost = firmest && !firmest->collapsed ? costOf(project, analysis.layout, *firmest) : std::nullopt;
    table.set({ReportText::tr("Bays")}, cost && cost->bays > 0 ? Cell::whole(cost->bays) : Cell::none());
    const Cell price = cost && cost->bays > 0 ? Cell::of(cost->cost, 3) : Cell::none();
    const bool partial = price.number && unpricedMass(analysis.layout) > 0;
    table.set({ReportText::tr("Cost")}, partial ? Cell(ReportText::tr("%1 + mass").arg(price.text)) : price);
}

/// Of all the runs of a level that is judged by their mean. Nothing where it is not.
std::optional<double> largestSingleDrift(const std::optional<Verification>& runs, const Assessment& level) {
    if (!runs || level.basis != Assessment::Basis::TimeHistory)
        return std::nullopt;
    for (const MotionGroup& group : motionGroups(*runs))
        if (group.judged && group.statistic == Goal::Statistic::Mean && group.runs.size() > 1 &&
            group.name == (level.levels.empty() ? "" : level.levels.front().name))
            return maxDriftRatio(runs->project.building, runs->results[governingRun(*runs, group)].peaks.drift);
    return std::nullopt;
}

void setPeaks(SparseTable& table, const Project& project, const Assessment& level, std::optional<double> single,
              bool singleColumn) {
    const Building& building = project.building;
    const Units units(project.display);
    const Envelope& peaks = level.response;
    // The peaks of a run that collapses are only those up to the collapse.
    const auto set = [&](const QString& heading, Dimension dimension, std::optional<Peak> peak) {
        table.set({heading, units.symbol(dimension)},
                  peak && !level.collapsed ? Cell::of(units.shown(peak->value, dimension)) : Cell::none());
    };
    const Peak drift = worstDriftRatio(building, peaks).value_or(Peak{});
    table.set({ReportText::tr("Drift ratio")}, level.collapsed ? collapseCell() : driftRatioCell(drift.value, units));
    table.set({ReportText::tr("Story")}, level.collapsed ? Cell::none() : Cell::whole(drift.story + 1));
    if (singleColumn)
        table.set({ReportText::tr("Max. drift ratio of any motion")},
                  single && !level.collapsed ? driftRatioCell(*single, units) : Cell::none());
    set(ReportText::tr("Floor acceleration"), Dimension::Acceleration, peakOf(peaks.acceleration));
    set(ReportText::tr("Base shear"), Dimension::Force,
        peaks.shear.empty() ? std::nullopt : std::optional(Peak{peaks.shear.front()}));
    if (const ResponseQuantity& isolator = quantityNamed("isolator_displacement");
        std::ranges::any_of(building.stories, &Story::isolator))
        set(quantityName(isolator), Dimension::Displacement, peakOf(isolator.values(building, peaks)));
}

} // namespace

Table mainResultsTable(const Project& project, const ReportAnalysis& analysis) {
    constexpr std::size_t mostLevels = 3;
    const Assessment& firmest = *analysis.subject().firmest();
    std::vector<std::size_t> levels;
    QStringList bases;
    bool anyMean = false;
    for (std::size_t i = 0; i < std::max<std::size_t>(1, firmest.levels.size()); ++i)
        if (firmest.levels.size() <= mostLevels || i == firmest.governingLevel) {
            levels.push_back(i);
            bases << levelBasisSentence(firmest, i);
            anyMean = anyMean || largestSingleDrift(analysis.verification, assessmentAtLevel(firmest, i));
        }
    SparseTable table;
    const auto addRows = [&](const LayoutAnalysis& layout, const std::optional<Verification>& runs) {
        for (const std::size_t i : levels) {
            const Assessment level = assessmentAtLevel(*layout.firmest(), i);
            table.addRow();
            table.set({ReportText::tr("Layout")},
                      QString::fromStdString(i == levels.front() ? layout.layout.name : ""));
            if (levels.size() > 1)
                table.set({ReportText::tr("Level")}, QString::fromStdString(firmest.levels[i].name));
            setPeaks(table, project, level, largestSingleDrift(runs, level), anyMean);
            if (i == levels.front())
                setCost(table, project, layout);
        }
    };
    if (analysis.subject().layout.dampers != analysis.before.layout.dampers && analysis.before.firmest() != nullptr)
        addRows(analysis.before, analysis.review.before);
    addRows(analysis.subject(), analysis.verification);
    return table.titled(ReportText::tr("Main results and cost.") + u' ' + bases.join(u' '));
}

Table alternativesTable(const Project& project, const Comparison& comparison) {
    SparseTable table;
    for (const LayoutAnalysis& analysis : comparison.layouts) {
        table.addRow();
        table.set({ReportText::tr("Layout")}, QString::fromStdString(analysis.layout.name));
        setCost(table, project, analysis);
        const Assessment* shown = comparison.shown(analysis);
        const std::optional<bool> verdict = shown != nullptr ? passes(*shown) : std::nullopt;
        if (!verdict)
            continue;
        const std::optional<Peak> ratio = shown->collapsed ? std::nullopt : peakOf(shown->utilisation);
        table.set({ReportText::tr("D/C")}, ratio ? Cell(ratioText(ratio->value), ratio->value) : Cell::none());
        table.set({ReportText::tr("Result")}, *verdict && !analysis.devices.failed && !analysis.unseen.missesConfidence
                                                  ? Cell(ReportText::tr("OK"), Cell::Tone::Good)
                                                  : Cell(ReportText::tr("NG"), Cell::Tone::Bad));
    }
    return table.titled((ReportText::tr("Alternative layouts.") + u' ' + mixedPricesNote(comparison)).trimmed());
}

QString mixedPricesNote(const Comparison& comparison) {
    const auto any = [&](bool scheduled) {
        return std::ranges::any_of(comparison.layouts, [&](const LayoutAnalysis& one) {
            return !one.layout.dampers.empty() && one.layout.devices.empty() != scheduled;
        });
    };
    return any(true) && any(false) ? ReportText::tr("A scheduled layout has catalogue prices and the others have those "
                                                    "of the cost model, so they may not be comparable.")
                                   : QString();
}

} // namespace dashpot::ui

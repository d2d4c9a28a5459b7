#include "ui/figures/frame/frame_tables.h"

#include <QCoreApplication>

#include <cmath>

namespace dashpot::ui {
namespace {

struct FrameText {
    Q_DECLARE_TR_FUNCTIONS(FrameTables)
};

/// A table with one row an item, built a column at a time.
template <typename Item>
class FrameRows {
public:
    FrameRows(const QString& title, const std::vector<Item>& items, const Units& units)
        : m_table{title}, m_items(items), m_units(units) {}

    FrameRows& words(const QString& heading, const std::function<Cell(const Item&)>& cell, const QString& help = {}) {
        std::vector<Cell> cells;
        for (const Item& item : m_items)
            cells.push_back(cell(item));
        m_table.addColumn({heading, {}, help}, cells);
        return *this;
    }

    FrameRows& numbers(const QString& heading, Dimension dimension, const QString& help,
                       const std::function<double(const Item&)>& value) {
        if (dimension == Dimension::DriftRatio)
            return words(
                heading, [&](const Item& item) { return Cell(m_units.number(value(item), dimension), value(item)); },
                help);
        std::vector<double> values;
        for (const Item& item : m_items)
            values.push_back(value(item));
        m_table.addNumbers({heading, m_units.symbol(dimension), help}, values, m_units.factor(dimension));
        return *this;
    }

    Table& table() { return m_table; }

private:
    Table m_table;
    const std::vector<Item>& m_items;
    const Units& m_units;
};

template <typename Case>
void addFramePeakColumns(FrameRows<Case>& rows, bool tilts,
                         const std::function<const FramePeaks&(const Case&)>& peaks) {
    rows.words(FrameText::tr("Case"), [](const Case& one) { return QString::fromStdString(frameCaseName(one.kind)); })
        .numbers(FrameText::tr("Roof"), Dimension::Displacement,
                 FrameText::tr("The roof displacement relative to the ground."),
                 [&](const Case& one) { return peaks(one).roof; })
        .numbers(FrameText::tr("Drift ratio"), Dimension::DriftRatio, FrameText::tr("In the governing story."),
                 [&](const Case& one) { return largestOf(peaks(one).driftRatio); });
    if (tilts)
        rows.numbers(FrameText::tr("Net of tilt"), Dimension::DriftRatio,
                     FrameText::tr("The maximum drift ratio excluding the rigid-body tilt of the base. This is the "
                                   "drift that deforms the frame."),
                     [&](const Case& one) { return largestOf(peaks(one).netDriftRatio); });
}

Cell nodePairCell(std::size_t from, std::size_t to) {
    return QString::fromStdString(nodePairText(from, to));
}

} // namespace

Dimension variableDimension(const FrameVariable& variable) {
    return variable.type == FrameVariable::Type::Area ? Dimension::Area : Dimension::Length;
}

QString frameHeadline(const std::vector<FrameCase>& cases, const Units& units) {
    const FrameResponse& design = designCase(cases).response;
    const QString period = units.text(design.modes.period.front(), Dimension::Time, 3);
    if (!design.hasSpectrum())
        return FrameText::tr("The fundamental period is %1. Add an earthquake to see the response.").arg(period);
    const QString roof = units.text(design.peaks.roof, Dimension::Displacement);
    const double stiff = cases.front().response.peaks.roof;
    if (cases.front().kind != FrameCase::Kind::Stiff || !(stiff > 0))
        return FrameText::tr("The roof displacement is %1, by an elastic estimate. The fundamental period is %2.")
            .arg(roof, period);
    return FrameText::tr("The roof displacement is %1, or %2 of that on a rigid base, by an elastic estimate. The "
                         "fundamental period is %3.")
        .arg(roof, units.text(design.peaks.roof / stiff, Dimension::Percent, 2), period);
}

Table frameModesTable(const FrameResponse& response, const Units& units) {
    const FrameModes& modes = response.modes;
    const auto lowest = [&](std::vector<double> values) {
        values.resize(std::min(modes.shape.size(), values.size()));
        return values;
    };
    Table table{FrameText::tr("Modes")};
    return table.addIndex(FrameText::tr("Mode"), modes.shape.size())
        .addNumbers({FrameText::tr("Period"), "s"}, lowest(modes.period))
        .addNumbers({"β", "√(" + units.symbol(Dimension::Mass) + ")",
                     FrameText::tr("The participation factor of the mass-normalised mode.")},
                    lowest(modes.participationFactor), std::sqrt(units.factor(Dimension::Mass)))
        .addNumbers({FrameText::tr("Mass"), "%",
                     FrameText::tr("The effective modal mass, as a percentage of the total horizontal mass.")},
                    lowest(modes.effectiveMassRatio), 100)
        .addNumbers({FrameText::tr("Roof"), units.symbol(Dimension::Displacement),
                     FrameText::tr("The peak roof displacement in this mode.")},
                    lowest(response.modalRoof), units.factor(Dimension::Displacement));
}

Table frameCasesTable(const std::vector<FrameCase>& cases, const Units& units) {
    const FrameCase& design = designCase(cases);
    FrameRows rows(FrameText::tr("Peaks by response spectrum analysis"), cases, units);
    addFramePeakColumns<FrameCase>(rows, design.frame.baseBeam.has_value(),
                                   [](const FrameCase& one) -> const FramePeaks& { return one.response.peaks; });
    if (!design.response.bars.empty())
        rows.numbers(FrameText::tr("Bar stress"), Dimension::Stress,
                     FrameText::tr("The maximum under gravity and earthquake loads combined."),
                     [](const FrameCase& one) { return one.response.largestStress(); });
    return rows
        .numbers(FrameText::tr("Uplift"), Dimension::Force,
                 FrameText::tr("The maximum hold-down force at any support."),
                 [](const FrameCase& one) { return one.response.largestUplift(); })
        .table();
}

Table frameBarsTable(const FrameCase& one, const Units& units) {
    const std::vector<BarDemand>& bars = one.response.bars;
    Table table =
        FrameRows(FrameText::tr("Bar forces and stresses"), bars, units)
            .words(FrameText::tr("Bar"),
                   [&](const BarDemand& bar) {
                       return nodePairCell(one.frame.members[bar.member].from, one.frame.members[bar.member].to);
                   })
            .numbers(FrameText::tr("Gravity"), Dimension::Force, FrameText::tr("Tension is positive."),
                     &BarDemand::gravity)
            .numbers(FrameText::tr("Earthquake"), Dimension::Force,
                     FrameText::tr("In either direction, by SRSS over all modes."), &BarDemand::seismic)
            .numbers(FrameText::tr("Stress"), Dimension::Stress,
                     FrameText::tr("Under both loads combined. Buckling is not checked."), &BarDemand::stress)
            .table();
    for (std::size_t i = 0; i < bars.size(); ++i)
        if (exceedsStressLimit(one.frame, bars[i]))
            table.rows[i].back().tone = Cell::Tone::Bad;
    return table;
}

Table frameSupportsTable(const FrameResponse& response, const Units& units) {
    return FrameRows(FrameText::tr("Vertical reactions"), response.supports, units)
        .words(FrameText::tr("Support"), [](const SupportDemand& support) { return Cell::whole(support.node + 1); })
        .numbers(FrameText::tr("Gravity"), Dimension::Force, FrameText::tr("Positive upward on the frame."),
                 &SupportDemand::gravity)
        .numbers(FrameText::tr("Earthquake"), Dimension::Force,
                 FrameText::tr("In either direction, by SRSS over all modes."), &SupportDemand::seismic)
        .numbers(FrameText::tr("Uplift"), Dimension::Force, FrameText::tr("The hold-down force at the support."),
                 &SupportDemand::uplift)
        .table();
}

Table frameOptimaTable(const FrameModel& frame, const std::vector<FrameOptimum>& optima, const Units& units) {
    FrameRows rows(FrameText::tr("Local optima"), optima, units);
    rows.table().addIndex(FrameText::tr("Optimum"), optima.size());
    rows.words(
            FrameText::tr("Starts"), [](const FrameOptimum& one) { return Cell::whole(one.starts); },
            FrameText::tr("The number of random starts that converged to this optimum."))
        .numbers(FrameText::tr("Roof"), Dimension::Displacement, {}, &FrameOptimum::roof)
        .numbers(FrameText::tr("Fundamental period"), Dimension::Time, {}, &FrameOptimum::period)
        .numbers(FrameText::tr("Bar stress"), Dimension::Stress,
                 FrameText::tr("The maximum under gravity and earthquake loads combined."), &FrameOptimum::stress);
    for (std::size_t i = 0; i < frame.variables.size(); ++i)
        rows.numbers(QString::fromStdString(frame.variables[i].name), variableDimension(frame.variables[i]), {},
                     [i](const FrameOptimum& one) { return one.values[i]; });
    return rows.table();
}

Table frameChecksTable(const FrameChecks& checks, const Units& units) {
    FrameRows rows(FrameText::tr("Mean peaks in time history"), checks.cases, units);
    addFramePeakColumns<FrameCheck>(rows, checks.design().mean.tilt > 0,
                                    [](const FrameCheck& one) -> const FramePeaks& { return one.mean; });
    rows.numbers(FrameText::tr("Top floor"), Dimension::Acceleration,
                 FrameText::tr("The absolute acceleration of the top floor."),
                 [](const FrameCheck& one) { return one.mean.acceleration.back(); });
    for (std::size_t s = 0; s < std::min<std::size_t>(2, checks.design().mean.modalRoof.size()); ++s)
        rows.numbers(FrameText::tr("Mode %1").arg(s + 1), Dimension::Displacement,
                     FrameText::tr("The peak roof displacement in this mode."),
                     [s](const FrameCheck& one) { return one.mean.modalRoof[s]; });
    return rows.table();
}

QString frameChecksText(const FrameChecks& checks) {
    const QString effect = formatNumber(std::round(1e4 * std::abs(checks.largeDisplacementEffect)) / 100);
    return checks.motions == 1
               ? FrameText::tr(
                     "One time history. Large displacements of the bars change the peak roof displacement by %1%.")
                     .arg(effect)
               : FrameText::tr("The mean of %1 time histories. In the first, large displacements of the bars change "
                               "the peak roof displacement by %2%.")
                     .arg(checks.motions)
                     .arg(effect);
}

Table frameDampersTable(const FrameDamperDesign& design, const Units& units) {
    std::vector<FrameDamper> added = design.dampers;
    std::erase_if(added, [](const FrameDamper& damper) { return !damper.added; });
    return FrameRows(FrameText::tr("Minimum damping"), added, units)
        .words(FrameText::tr("Added damper"),
               [](const FrameDamper& damper) { return nodePairCell(damper.from, damper.to); })
        .numbers(FrameText::tr("Min. C"), Dimension::Damping,
                 FrameText::tr("Along the line between the damper's nodes."), &FrameDamper::c)
        .table();
}

QString frameDamperVerdict(const FrameDamperDesign& design, const Units& units) {
    if (design.reachableScale)
        return QString::fromStdString(design.obstacle) + ' ' +
               FrameText::tr("The limits could be satisfied if multiplied by %1.")
                   .arg(std::ceil(1000 * *design.reachableScale) / 1000);
    if (design.overratesDampers)
        return FrameText::tr("Do not rely on these sizes. The estimate requires a total of %1, but dampers this large "
                             "are less effective than it assumes. Try other locations or less strict criteria.")
            .arg(units.text(design.totalC, Dimension::Damping));
    if (design.totalC <= 0)
        return FrameText::tr("By an elastic estimate, the criteria are satisfied without added dampers.");
    const QString total = units.text(design.totalC, Dimension::Damping);
    return design.status == DesignResult::Status::Optimal
               ? FrameText::tr(
                     "By an elastic estimate, a total of %1 satisfies the criteria, and is the proven minimum.")
                     .arg(total)
               : FrameText::tr("By an elastic estimate, a total of %1 satisfies the criteria.").arg(total);
}

} // namespace dashpot::ui

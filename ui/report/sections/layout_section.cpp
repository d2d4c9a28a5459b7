#include "ui/figures/compare/comparison_figures.h"
#include "ui/report/report_section.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"
#include "ui/solver/verdict.h"

namespace dashpot::ui {
namespace {

class DamperListing {
public:
    DamperListing(const Project& project, std::vector<Damper> dampers)
        : m_project(project), m_units(project.display), m_dampers(std::move(dampers)) {
        std::stable_sort(m_dampers.begin(), m_dampers.end(),
                         [](const Damper& a, const Damper& b) { return a.story < b.story; });
    }

    Table table() {
        const double exponent = m_dampers.front().exponent;
        const bool alike =
            std::all_of(m_dampers.begin(), m_dampers.end(), [&](const Damper& d) { return d.exponent == exponent; });
        addCells({ReportText::tr("Story")}, [](const Damper& d) { return Cell::whole(d.story + 1); });
        if (std::any_of(m_dampers.begin(), m_dampers.end(), [](const Damper& d) { return d.lowestStory() != d.story; }))
            addCells({ReportText::tr("From floor")}, [](const Damper& d) { return Cell::whole(d.lowestStory()); });
        addValues({ReportText::tr("c"), alike ? m_units.dampingSymbol(exponent) : QString()},
                  [&](const Damper& d) { return d.c * m_units.dampingFactor(d.exponent); });
        if (!alike)
            addCells({ReportText::tr("Unit of c")},
                     [&](const Damper& d) { return Cell(m_units.dampingSymbol(d.exponent)); });
        addCells({ReportText::tr("Exponent")},
                 [](const Damper& d) { return Cell(formatNumber(d.exponent), d.exponent); });
        addQuantity(ReportText::tr("Brace stiffness"), Dimension::Stiffness, &Damper::braceStiffness);
        addQuantity(ReportText::tr("Relief force"), Dimension::Force, &Damper::reliefForce);
        addValues({ReportText::tr("Post-relief ratio")},
                  [](const Damper& d) { return d.reliefForce ? d.postReliefRatio : NAN; });
        addValues({ReportText::tr("Story damping ratio"), "%"}, [&](const Damper& d) {
            return d.exponent == 1 ? 100 * d.c / criticalDamping(m_project.building.stories[d.story]) : NAN;
        });
        addBounds();
        return m_table;
    }

private:
    void addCells(Column column, const std::function<Cell(const Damper&)>& cell) {
        std::vector<Cell> cells;
        std::transform(m_dampers.begin(), m_dampers.end(), std::back_inserter(cells), cell);
        m_table.addColumn(std::move(column), std::move(cells));
    }
    /// Adds nothing if no damper has a finite value.
    void addValues(Column column, const std::function<double(const Damper&)>& value) {
        std::vector<double> values;
        std::transform(m_dampers.begin(), m_dampers.end(), std::back_inserter(values), value);
        if (std::any_of(values.begin(), values.end(), [](double one) { return std::isfinite(one); }))
            m_table.addNumbers(std::move(column), values);
    }
    void addQuantity(const QString& heading, Dimension dimension, std::optional<double> Damper::*member) {
        addValues({heading, m_units.symbol(dimension)},
                  [&](const Damper& d) { return m_units.shown((d.*member).value_or(NAN), dimension); });
    }
    void addBounds() {
        if (!m_project.goal)
            return;
        const double exponent = addedExponent(*m_project.goal);
        const std::vector<double> bounds = upperBounds(*m_project.goal, m_project.building);
        addValues({ReportText::tr("Bound on added c"), m_units.dampingSymbol(exponent)},
                  [&](const Damper& d) { return bounds[d.story] * m_units.dampingFactor(exponent); });
    }

    const Project& m_project;
    Units m_units;
    std::vector<Damper> m_dampers;
    Table m_table;
};

Table deviceListing(std::vector<DeviceCount> devices) {
    std::stable_sort(devices.begin(), devices.end(),
                     [](const DeviceCount& a, const DeviceCount& b) { return a.story < b.story; });
    Table table{
        ReportText::tr("The catalogue devices that make up these dampers. Prices are in the catalogue's currency."),
        {{ReportText::tr("Story")}, {ReportText::tr("Model")}, {ReportText::tr("Count")}}};
    std::vector<double> unitPrices;
    std::vector<double> prices;
    std::size_t count = 0;
    for (const DeviceCount& device : devices) {
        table.rows.push_back(
            {Cell::whole(device.story + 1), QString::fromStdString(device.model), Cell::whole(device.count)});
        unitPrices.push_back(device.unitPrice);
        prices.push_back(static_cast<double>(device.count) * device.unitPrice);
        count += device.count;
    }
    table.rows.push_back({Cell(), Cell(ReportText::tr("Total"), Cell::Tone::Strong), Cell::whole(count)});
    prices.push_back(std::accumulate(prices.begin(), prices.end(), 0.0));
    return table.addNumbers({ReportText::tr("Unit price")}, unitPrices).addNumbers({ReportText::tr("Price")}, prices);
}

Blocks buildLayout(const ReportInput& input) {
    const NamedDampers subject = subjectDampers(input.project, input.analysis);
    if (subject.dampers.empty())
        return {ParagraphBlock{ReportText::tr("The layout “%1” has no viscous dampers.").arg(subject.name)}};
    const StackRow row{input.project.building, {subject}};
    Blocks blocks{
        TableBlock{
            DamperListing(input.project, subject.dampers).table(),
            ReportText::tr("The viscous dampers of “%1”, as horizontal totals. A story that is not listed has none, "
                           "and a damper without a brace stiffness is mounted rigidly.")
                .arg(subject.name)},
        stackRowBlock(row, ReportText::tr("The layout in elevation. A dashpot's length shows its c."))};
    // With a catalogue and a goal, the schedule's section lists them, with their loads.
    const std::vector<DeviceCount>& devices = input.analysis.subject().layout.devices;
    if (!devices.empty() && !(input.project.schedule && input.project.goal))
        blocks.insert(blocks.begin() + 1, TableBlock{deviceListing(devices)});
    return blocks;
}

} // namespace

ReportSection layoutSection() {
    return {"layout", ReportText::tr("Layout"), 600, hasStories, buildLayout};
}

} // namespace dashpot::ui

#include "core/model/goal_edits.h"
#include "ui/figures/verify/device_results.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/subject_figures.h"

namespace dashpot::ui {
namespace {

/// The properties of the devices of one type, from the roof down.
class DamperListing {
public:
    DamperListing(const Project& project, const std::vector<Damper>& dampers)
        : m_project(project), m_units(project.display), m_table(devicePlaceTable({}, dampers)) {
        for (const std::size_t i : devicesTopDown(dampers))
            m_dampers.push_back(dampers[i]);
    }

    Table table() {
        const DeviceType& type = deviceTypeOf(m_dampers.front());
        for (const DeviceParameter& parameter : type.parameters)
            addParameter(parameter);
        if (type.key != "viscous")
            return m_table;
        addValues({ReportText::tr("Story damping ratio"), "%"}, [&](const Damper& d) {
            return d.exponent == 1 ? 100 * d.c / criticalDamping(m_project.building.stories[d.story]) : NAN;
        });
        addBounds();
        return m_table;
    }

private:
    /// Adds nothing if no device has a finite value.
    void addValues(Column column, const std::function<double(const Damper&)>& value) {
        std::vector<double> values;
        std::ranges::transform(m_dampers, std::back_inserter(values), value);
        if (std::ranges::any_of(values, [](double one) { return std::isfinite(one); }))
            m_table.addNumbers(std::move(column), values);
    }
    void addParameter(const DeviceParameter& parameter) {
        std::vector<Cell> symbols;
        for (const Damper& damper : m_dampers)
            symbols.emplace_back(parameterUnit(parameter, damper, m_units));
        const bool alike = std::ranges::count(symbols, symbols.front()) == std::ssize(symbols);
        const Column column{QString::fromStdString(parameter.label()), alike ? symbols.front().text : QString()};
        const auto value = [&](const Damper& d) {
            return parameter.of(d).value_or(NAN) * parameterFactor(parameter, d, m_units);
        };
        if (alike && !column.unit.isEmpty())
            return addValues(column, value);
        // Ratios, and numbers in different units, each have their own digits.
        std::vector<Cell> cells;
        for (const Damper& damper : m_dampers)
            cells.push_back(std::isfinite(value(damper)) ? Cell(formatNumber(value(damper)), value(damper))
                                                         : Cell::none());
        if (std::ranges::count(cells, Cell::none()) == std::ssize(cells))
            return;
        m_table.addColumn(column, std::move(cells));
        if (!alike)
            m_table.addColumn({ReportText::tr("Unit")}, std::move(symbols));
    }
    void addBounds() {
        if (!m_project.goal || chosenDevice(*m_project.goal).type != "viscous")
            return;
        const double exponent = addedExponent(*m_project.goal);
        const std::vector<double> bounds = upperBounds(*m_project.goal, m_project.building);
        addValues({ReportText::tr("Max. added C"), m_units.dampingSymbol(exponent)},
                  [&](const Damper& d) { return bounds[d.story] * m_units.dampingFactor(exponent); });
    }

    const Project& m_project;
    Units m_units;
    Table m_table;
    std::vector<Damper> m_dampers;
};

Table deviceListing(std::vector<DeviceCount> devices) {
    std::stable_sort(devices.begin(), devices.end(),
                     [](const DeviceCount& a, const DeviceCount& b) { return a.story > b.story; });
    Table table{ReportText::tr("Catalogue devices of the layout. Prices are in the catalogue's currency."),
                {{ReportText::tr("Story")}, {ReportText::tr("Model")}, {ReportText::tr("Count")}}};
    std::vector<double> unitPrices;
    std::vector<double> prices;
    std::size_t count = 0;
    for (const DeviceCount& device : devices) {
        const QString model = QString::fromStdString(device.model);
        table.rows.push_back({Cell::whole(device.story + 1),
                              device.line.empty()
                                  ? model
                                  : ReportText::tr("%1, line %2").arg(model, QString::fromStdString(device.line)),
                              Cell::whole(device.count)});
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
        return {ParagraphBlock{ReportText::tr("The layout “%1” has no devices.").arg(subject.name)}};
    Blocks blocks;
    for (const DeviceType& type : deviceTypes()) {
        std::vector<Damper> dampers = subject.dampers;
        std::erase_if(dampers, [&](const Damper& damper) { return deviceTypeOf(damper).key != type.key; });
        if (!dampers.empty())
            blocks.emplace_back(TableBlock{
                DamperListing(input.project, dampers).table(),
                ReportText::tr("Devices of “%1”: %2. Properties are nominal, and are horizontal totals per bay.")
                    .arg(subject.name, QString::fromStdString(type.label()).toLower())});
    }
    // With a catalogue and a goal, the schedule's section lists them, with their loads.
    const std::vector<DeviceCount>& devices = input.analysis.subject().layout.devices;
    if (!devices.empty() && !(input.project.schedule && input.project.goal))
        blocks.emplace_back(TableBlock{deviceListing(devices)});
    if (!input.project.building.isPlan())
        blocks.emplace_back(stackRowBlock(
            {input.project.building, {subject}},
            ReportText::tr("Elevation of the layout. The length of each symbol shows the size of the device.")));
    return blocks;
}

} // namespace

ReportSection layoutSection() {
    return {"layout", ReportText::tr("Device layout"), 600, hasStories, buildLayout};
}

} // namespace dashpot::ui

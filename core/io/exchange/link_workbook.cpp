#include "core/io/exchange/link_design.h"
#include "core/io/workbook_writer.h"
#include "core/model/plan.h"
#include "core/model/text.h"

#include <algorithm>
#include <numbers>

namespace dashpot {
namespace {

using SheetRow = std::vector<WorkbookCell>;

WorkbookCell cellIf(bool applies, WorkbookCell cell) {
    return applies ? std::move(cell) : WorkbookCell();
}

/// Without the columns that are blank under their headings.
WorkbookSheet compactSheet(const std::string& name, std::vector<SheetRow> rows) {
    for (std::size_t column = rows.front().size(); column-- > 0;)
        if (std::all_of(rows.begin() + 1, rows.end(),
                        [&](const SheetRow& row) { return row[column] == WorkbookCell(); }))
            for (SheetRow& row : rows)
                row.erase(row.begin() + static_cast<std::ptrdiff_t>(column));
    return {name, std::move(rows)};
}

WorkbookSheet linkPropertySheet(const LinkDesign& design, const ModelUnits& units) {
    using Type = LinkProperty::Type;
    using Dimension = PhysicalDimension;
    const auto in = [&](const std::string& name, Dimension dimension) {
        return name + " (" + units.symbol(dimension) + ')';
    };
    std::vector<SheetRow> rows{
        {sentence("Link property"), sentence("Bound"), sentence("Device"), sentence("Link type"),
         in(sentence("Stiffness"), Dimension::Stiffness), sentence("Damping coefficient"), sentence("Damping unit"),
         sentence("Damping exponent"), in(sentence("Relief force"), Dimension::Force),
         sentence("Post-relief damping coefficient"), in(sentence("Yield force"), Dimension::Force),
         sentence("Post-yield stiffness ratio"), sentence("Yielding exponent"),
         in(sentence("Joint mass"), Dimension::Mass), in(sentence("Inertance"), Dimension::Mass), sentence("Remark")}};
    for (const LinkProperty& link : design.properties) {
        const double c = units.of(link.damping, Dimension::Damping, link.exponent);
        const double force = units.of(link.force, Dimension::Force);
        const bool oil = link.type == Type::BilinearDamper;
        const bool yields = link.type == Type::PlasticWen;
        rows.push_back(
            {link.name, link.boundName(), link.device, link.typeName(), units.of(link.stiffness, Dimension::Stiffness),
             cellIf(!yields, c), cellIf(!yields, units.symbol(Dimension::Damping, link.exponent)),
             cellIf(link.type == Type::ExponentialDamper, link.exponent), cellIf(oil, force),
             cellIf(oil, link.postRatio * c), cellIf(yields, force), cellIf(yields, link.postRatio),
             cellIf(yields, LinkProperty::yieldExponent), cellIf(link.mass > 0, units.of(link.mass, Dimension::Mass)),
             cellIf(link.inertance > 0, units.of(link.inertance, Dimension::Mass)),
             cellIf(link.rigid, sentence("The stiffness represents a rigid brace"))});
    }
    return compactSheet(sentence("Link properties"), std::move(rows));
}

WorkbookSheet linkPlaceSheet(const LinkDesign& design, const Building& building) {
    std::vector<SheetRow> rows{{sentence("Story"), sentence("Story name"), sentence("Lowest story spanned"),
                                sentence("Line"), sentence("Direction"), sentence("Count"), sentence("Link property"),
                                sentence("In series with"), sentence("Angle from horizontal (°)"), sentence("Model"),
                                sentence("Remark")}};
    for (const LinkPlace& place : design.places) {
        const Damper& device = place.devices.device;
        const bool alongY =
            building.isPlan() && building.lines[lineIndex(building, device.line)].direction == Direction::Y;
        rows.push_back({static_cast<double>(device.story + 1), building.stories[device.story].name,
                        cellIf(device.lowestStory() != device.story, static_cast<double>(device.lowestStory() + 1)),
                        device.line, cellIf(building.isPlan(), alongY ? "Y" : "X"),
                        static_cast<double>(place.devices.count), place.link, place.support,
                        place.devices.angle * 180 / std::numbers::pi, place.devices.model,
                        cellIf(place.devices.existing, sentence("Existing: no bounds apply"))});
    }
    return compactSheet(sentence("Placement"), std::move(rows));
}

WorkbookSheet linkNoteSheet(const LinkDesign& design, const ModelUnits& units) {
    std::vector<SheetRow> rows{
        {sentence("Notes")},
        {sentence("Values are per device and along its axis (U1). Set the model's units to {} and {} before entering "
                  "them: a damping coefficient depends on the length unit through its exponent.",
                  units.force, units.length)},
        {sentence("Draw each link at the listed angle. At another angle it adds a different horizontal force.")},
        {sentence("A damper link's stiffness is in series, and its effective stiffness and damping are 0: use a "
                  "nonlinear time history. For other links the effective stiffness is the listed one.")},
        {design.factors ? sentence("-LB and -UB have {:g} and {:g} times the nominal damping coefficient and relief or "
                                   "yield force. Analyse the model once with each.",
                                   design.factors->lower, design.factors->upper)
                        : sentence("No property factors are set, so only nominal properties are listed.")}};
    for (const std::string& warning : design.warnings)
        rows.push_back({warning});
    return {sentence("Notes"), std::move(rows)};
}

} // namespace

std::string linkWorkbook(const LinkDesign& design, const Building& building, const ModelUnits& units) {
    return workbookBytes(
        {linkPropertySheet(design, units), linkPlaceSheet(design, building), linkNoteSheet(design, units)});
}

} // namespace dashpot

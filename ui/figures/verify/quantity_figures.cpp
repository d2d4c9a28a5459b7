#include "ui/figures/verify/quantity_figures.h"

#include "ui/figures/compare/comparison_tables.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct QuantityText {
    Q_DECLARE_TR_FUNCTIONS(QuantityText)
};

/// The quantities that Design and Compare draw too, and that must look the same here.
std::optional<Response> sharedResponse(const ResponseQuantity& quantity) {
    constexpr std::array keys{"drift_ratio", "drift",        "displacement", "acceleration",
                              "shear",       "damper_force", "ductility"};
    const auto found = std::find(keys.begin(), keys.end(), quantity.key);
    return found == keys.end() ? std::nullopt : std::optional(static_cast<Response>(found - keys.begin()));
}

/// A residual drift near 0 reads badly as a fraction.
Units unitsOfQuantity(const ResponseQuantity& quantity, const Units& units) {
    Display display = units.display();
    display.driftAsPercent = display.driftAsPercent || quantity.key == "residual_drift_ratio";
    return Units(display);
}

std::vector<double> withoutZeros(std::vector<double> values) {
    std::replace(values.begin(), values.end(), 0.0, std::numeric_limits<double>::quiet_NaN());
    return values;
}

} // namespace

QString quantityName(const ResponseQuantity& quantity) {
    const std::optional<Response> response = sharedResponse(quantity);
    return response ? responseName(*response) : QString::fromStdString(quantity.label());
}

bool hasQuantity(const ResponseQuantity& quantity, const Building& building, const Envelope& peaks) {
    if (quantity.key == "shear_drift" && !building.bendsOrRocks())
        return false;
    const double rounding = quantity.dimension == PhysicalDimension::DriftRatio ? 1e-6 : 1e-9;
    const std::vector<double> values = quantity.values(building, peaks);
    for (std::size_t story = 0; story < values.size(); ++story)
        if (values[story] > rounding && !(quantity.key == "ductility" && building.stories[story].isolator))
            return true;
    return false;
}

Envelope peaksOnLine(Envelope peaks, std::optional<std::size_t> line) {
    if (!line || *line >= peaks.lines.size())
        return peaks;
    Envelope own = std::move(peaks.lines[*line]);
    own.shear = std::move(peaks.shear);
    for (auto& [key, values] : own.probed)
        if (!quantityNamed(key).byLine)
            values = std::move(peaks.probed[key]);
    return own;
}

std::optional<Assessment> assessmentOfGroup(const Assessment* assessment, const MotionGroup& group) {
    for (std::size_t i = 0; assessment != nullptr && group.judged && i < assessment->levels.size(); ++i)
        if (assessment->levels[i].name == group.name)
            return assessmentAtLevel(*assessment, i);
    return std::nullopt;
}

Figure quantityFigure(const ResponseQuantity& quantity, const Project& project,
                      const std::vector<NamedEnvelope>& envelopes, const std::optional<Assessment>& judged,
                      const Units& units) {
    const Building& building = project.building;
    if (const std::optional<Response> response = sharedResponse(quantity)) {
        Figure figure = envelopeFigure(*response, building, envelopes, units);
        if (judged)
            addGoalLimit(figure, *response, project, *judged, units);
        return figure;
    }
    const Dimension dimension = dimensionOf(quantity.dimension);
    const double factor = units.factor(dimension);
    const QString name = quantityName(quantity);
    Figure figure{name, quantityAxis(name, dimension, unitsOfQuantity(quantity, units)),
                  Axis::stories(building.stories.size())};
    for (const NamedEnvelope& entry : envelopes)
        if (const std::vector<double> values = quantity.values(building, entry.envelope); !values.empty())
            figure.series.push_back(
                {entry.name, storyPoints(values, factor), entry.style,
                 entry.style.role == Style::Role::Faint ? Series::Kind::Line : Series::Kind::MarkedLine});
    if (!judged || judged->levels.empty())
        return figure;
    for (const CriterionCheck& criterion : judged->levels.front().criteria)
        if (criterion.key == quantity.limitKey)
            figure.series.push_back({QuantityText::tr("Limit"),
                                     steppedPoints(withoutZeros(criterion.limitByStory), figure.y, factor),
                                     Style::limit()});
    return figure;
}

void markGoverningValue(Figure& figure, const ResponseQuantity& quantity, const Project& project,
                        const Assessment& judged, const Units& units) {
    if (const std::optional<Response> response = sharedResponse(quantity))
        markGoverningStory(figure, *response, project, judged, units);
}

Table storyTable(const QString& title, const Building& building) {
    Table table{title};
    table.addIndex(QuantityText::tr("Story"), building.stories.size());
    std::vector<Cell> names;
    for (const Story& story : building.stories)
        names.emplace_back(QString::fromStdString(story.name));
    if (std::ranges::any_of(names, [](const Cell& name) { return !name.text.isEmpty(); }))
        table.addColumn({QuantityText::tr("Name")}, std::move(names));
    return table;
}

Table roofOnTop(Table table) {
    std::ranges::reverse(table.rows);
    return table;
}

void addQuantityColumns(Table& table, const std::vector<std::string>& keys, const Building& building,
                        const Envelope& peaks, const Units& units) {
    for (const std::string& key : keys) {
        const ResponseQuantity& quantity = quantityNamed(key);
        if (!hasQuantity(quantity, building, peaks))
            continue;
        const std::vector<double> values = withoutZeros(quantity.values(building, peaks));
        const Dimension dimension = dimensionOf(quantity.dimension);
        if (dimension != Dimension::DriftRatio) {
            table.addNumbers({quantityName(quantity), units.symbol(dimension)}, values, units.factor(dimension));
        } else if (key == "residual_drift_ratio") {
            table.addNumbers({quantityName(quantity), "%"}, values, 100);
        } else {
            std::vector<Cell> cells;
            for (const double ratio : values)
                cells.push_back(std::isnan(ratio) ? Cell::none() : driftRatioCell(ratio, units));
            table.addColumn({quantityName(quantity)}, std::move(cells));
        }
    }
}

} // namespace dashpot::ui

#include "ui/figures/verify/review_figures.h"

#include "ui/figures/verify/peak_tables.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct ReviewText {
    Q_DECLARE_TR_FUNCTIONS(ReviewText)
};

Cell percentCell(std::optional<double> share) {
    return share ? Cell(QString::number(100 * *share, 'f', 1), 100 * *share) : Cell::none();
}

Cell changeCell(double after, std::optional<double> before) {
    if (!before || !(*before > 0))
        return Cell::none();
    const double percent = std::round(100 * (after / *before - 1));
    return {(percent > 0 ? "+" : "") + QString::number(static_cast<int>(percent)), percent,
            percent > 1 ? Cell::Tone::Strong : Cell::Tone::Plain};
}

std::vector<Cell> summaryRow(const LevelReview& level, const Units& units) {
    const QString name = QString::fromStdString(level.group.name);
    if (level.collapsed)
        return {name, collapseCell()};
    const double shear = level.peaks.shear.front();
    const double acceleration = std::ranges::max(level.peaks.acceleration);
    const std::optional<Envelope>& before = level.before;
    return {name,
            Cell::of(units.shown(shear, Dimension::Force)),
            changeCell(shear, before ? std::optional(before->shear.front()) : std::nullopt),
            Cell::of(units.shown(acceleration, Dimension::Acceleration)),
            changeCell(acceleration, before ? std::optional(std::ranges::max(before->acceleration)) : std::nullopt),
            percentCell(level.dampingByCycle),
            percentCell(level.dampingByEnergy)};
}

} // namespace

QString beforeName(const Project& project) {
    return baseDampers(project).empty() ? ReviewText::tr("Unretrofitted") : ReviewText::tr("Existing devices");
}

std::vector<Figure> reviewFigures(const Project& project, const LevelReview& level, const QString& layout, Style style,
                                  const std::optional<Assessment>& judged, const Units& units) {
    std::vector<NamedEnvelope> envelopes{{layout, level.peaks, style}};
    if (level.before)
        envelopes.insert(envelopes.begin(), {beforeName(project), *level.before, Style::before()});
    std::vector<Figure> figures;
    for (const char* key : {"shear_coefficient", "overturning_moment"})
        figures.push_back(quantityFigure(quantityNamed(key), project, envelopes, judged, units));
    const ResponseQuantity& columnForce = quantityNamed("column_force");
    if (!hasQuantity(columnForce, project.building, level.peaks))
        return figures;
    const auto colour = static_cast<std::size_t>(style.index);
    figures.push_back(
        {ReviewText::tr("Distribution of the story shear"),
         Axis::linear(ReviewText::tr("Fraction of story shear"), "%"),
         Axis::stories(level.frameShare.size()),
         {{ReviewText::tr("Frame"), storyPoints(level.frameShare, 100), Style::ink(), Series::Kind::MarkedLine},
          {ReviewText::tr("Devices"), storyPoints(level.deviceShare, 100), Style::data(colour + 1),
           Series::Kind::MarkedLine}}});
    Figure& column = figures.emplace_back(quantityFigure(columnForce, project, {envelopes.back()}, judged, units));
    column.title = ReviewText::tr("Added column force");
    column.x.title = ReviewText::tr("Axial force");
    return figures;
}

Table reviewStoryTable(const Building& building, const LevelReview& level, const Units& units) {
    Table table = storyTable(ReviewText::tr("Forces by story"), building);
    addQuantityColumns(table, {"shear_coefficient", "overturning_moment", "frame_shear", "column_force"}, building,
                       level.peaks, units);
    const auto addShares = [&](const QString& heading, const std::vector<double>& shares) {
        std::vector<Cell> cells;
        std::ranges::transform(shares, std::back_inserter(cells), percentCell);
        table.addColumn({heading, "%"}, std::move(cells));
    };
    if (hasQuantity(quantityNamed("damper_force"), building, level.peaks)) {
        addShares(ReviewText::tr("Carried by frame"), level.frameShare);
        addShares(ReviewText::tr("Carried by devices"), level.deviceShare);
    }
    return roofOnTop(std::move(table));
}

Table reviewSummaryTable(const DesignReview& review, const Units& units) {
    const Column change{ReviewText::tr("Change"), "%",
                        ReviewText::tr("Relative to the building without the added devices.")};
    Table table{ReviewText::tr("Effect of the retrofit"),
                {{ReviewText::tr("Level")},
                 {ReviewText::tr("Base shear"), units.symbol(Dimension::Force)},
                 change,
                 {ReviewText::tr("Floor acceleration"), units.symbol(Dimension::Acceleration)},
                 change,
                 {ReviewText::tr("Added h by cycle"), "%",
                  ReviewText::tr("The added damping ratio ΣWc / (4π Ws), from one cycle at the peak strokes.")},
                 {ReviewText::tr("Added h by energy"), "%",
                  ReviewText::tr("The inherent damping ratio × device energy / inherent damping energy.")}}};
    const bool named = std::ranges::any_of(review.levels, [](const auto& level) { return !level.group.name.empty(); });
    for (const LevelReview& level : review.levels) {
        std::vector<Cell>& row = table.rows.emplace_back(summaryRow(level, units));
        if (!named)
            row.erase(row.begin());
    }
    if (!named)
        table.columns.erase(table.columns.begin());
    return table;
}

QString columnForceNote(const Building& building, const Units& units) {
    return ReviewText::tr("The added column force assumes that the devices of a line are stacked in one bay %1 wide.")
        .arg(units.text(building.bayWidth, Dimension::Length));
}

Figure floorSpectraFigure(const Project& project, const FloorSpectra& spectra, const FloorSpectra* before,
                          const Units& units) {
    const auto floorName = [&](std::size_t story) {
        return story + 1 == project.building.stories.size() ? ReviewText::tr("Roof level")
                                                            : ReviewText::tr("Top of story %1").arg(story + 1);
    };
    const double factor = units.factor(Dimension::Acceleration);
    Figure figure{ReviewText::tr("Floor response spectra, 5% damping"), Axis::log(ReviewText::tr("Period"), "s"),
                  Axis::linear(QStringLiteral("Sa"), units.symbol(Dimension::Acceleration))};
    figure.x.min = spectra.period.front();
    figure.x.max = spectra.period.back();
    if (before != nullptr)
        figure.series.push_back({QStringLiteral("%1 (%2)").arg(floorName(before->stories.back()), beforeName(project)),
                                 pairedPoints(before->period, before->sa.back(), 1, factor), Style::before()});
    for (std::size_t i = spectra.stories.size(); i-- > 0;)
        figure.series.push_back({floorName(spectra.stories[i]), pairedPoints(spectra.period, spectra.sa[i], 1, factor),
                                 Style::data(spectra.stories.size() - 1 - i)});
    return figure;
}

} // namespace dashpot::ui

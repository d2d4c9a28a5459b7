#include "ui/figures/compare/sweep_figures.h"

#include "core/design/pulse/design_velocity.h"
#include "ui/figures/compare/comparison_figures.h"
#include "ui/figures/pulse/pushover_figure.h"
#include "ui/figures/verify/ida_figure.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct SweepText {
    Q_DECLARE_TR_FUNCTIONS(SweepText)
};

template <typename Sweep>
bool allSwept(const Comparison& comparison, std::optional<Sweep> LayoutAnalysis::*sweep) {
    return !comparison.layouts.empty() && std::all_of(comparison.layouts.begin(), comparison.layouts.end(),
                                                      [&](const LayoutAnalysis& one) { return one.*sweep; });
}

void shareXRange(std::vector<Figure>& figures) {
    double largest = 0;
    for (const Figure& figure : figures)
        for (const Series& series : figure.series)
            for (const QPointF& point : series.points)
                largest = std::isfinite(point.x()) ? std::max(largest, point.x()) : largest;
    for (Figure& figure : figures)
        if (largest > 0)
            figure.x.max = 1.04 * largest;
}

/// Gives every curve of data the layout's colour, and the last one its full look.
Figure inLayoutStyle(Figure figure, const NamedDampers& layout) {
    figure.title = layout.name;
    figure.legend = false;
    bool last = true;
    for (auto series = figure.series.rbegin(); series != figure.series.rend(); ++series) {
        if (series->style.role == Style::Role::Limit)
            continue;
        series->style = last ? layout.style : faintStyle(layout.style);
        series->kind = last ? Series::Kind::MarkedLine : Series::Kind::Line;
        last = false;
    }
    return figure;
}

Cell sweepCell(double driftRatio, bool collapsed, const Units& units) {
    return collapsed ? Cell(SweepText::tr("Collapse"), Cell::Tone::Bad) : driftRatioCell(driftRatio, units);
}

} // namespace

std::vector<Figure> SweepFigures::all() const {
    std::vector<Figure> figures = overlaid;
    figures.insert(figures.end(), paired.begin(), paired.end());
    return figures;
}

SweepFigures idaFigures(const Project& project, const Comparison& comparison) {
    SweepFigures sweep;
    if (!allSwept(comparison, &LayoutAnalysis::ida))
        return sweep;
    const Units units(project.display);
    const std::vector<NamedDampers> layouts = comparison.dampers(project);
    std::vector<NamedIda> all;
    for (std::size_t i = 0; i < layouts.size(); ++i)
        all.push_back({layouts[i].name, comparison.layouts[i].ida.value_or(IdaResult{}), layouts[i].style});

    sweep.table.title = SweepText::tr("The maximum drift ratio at each scale factor: the median of the motions.");
    sweep.table.addNumbers({SweepText::tr("Scale", "on a motion")}, all.front().result.scales);
    for (std::size_t i = 0; i < all.size(); ++i) {
        sweep.paired.push_back(inLayoutStyle(idaFigure({all[i]}, units), layouts[i]));
        const IdaCurve& median = all[i].result.median;
        std::vector<Cell> cells;
        for (std::size_t k = 0; k < median.maxDriftRatio.size(); ++k)
            cells.push_back(sweepCell(median.maxDriftRatio[k], median.collapsed[k], units));
        sweep.table.addColumn({all[i].name}, std::move(cells));
    }
    shareXRange(sweep.paired);
    const std::size_t motions = all.front().result.records.size();
    if (all.size() > 1) {
        sweep.overlaid.push_back(idaFigure(all, units));
        sweep.overlaid.back().title = motions > 1 ? SweepText::tr("IDA medians") : SweepText::tr("IDA");
    }
    sweep.explanation =
        motions > 1
            ? SweepText::tr("The thin lines are the %1 motions, and the bold line is their median.").arg(motions)
            : SweepText::tr("Under the single motion “%1”.")
                  .arg(QString::fromStdString(all.front().result.records.at(0).name));
    if (project.goal && project.goal->levels.size() > 1)
        sweep.explanation =
            SweepText::tr("%1: %2").arg(QString::fromStdString(project.goal->levels.back().name), sweep.explanation);
    return sweep;
}

SweepFigures pushoverFigures(const Project& project, const Comparison& comparison) {
    SweepFigures sweep;
    if (!allSwept(comparison, &LayoutAnalysis::pushover))
        return sweep;
    const Units units(project.display);
    const std::vector<NamedDampers> layouts = comparison.dampers(project);
    const std::vector<double> velocities = pushoverVelocities(project);
    Figure worst{SweepText::tr("Double-impulse pushover"),
                 quantityAxis(SweepText::tr("Maximum drift ratio"), Dimension::DriftRatio, units),
                 quantityAxis(SweepText::tr("Impulse velocity"), Dimension::Velocity, units)};
    Series collapses{SweepText::tr("Collapse"), {}, Style::limit(), Series::Kind::Markers};
    sweep.table.title = SweepText::tr("The maximum drift ratio under the critical double impulse of each velocity.");
    sweep.table.addNumbers({worst.y.title, worst.y.unit}, velocities, units.factor(Dimension::Velocity));
    for (std::size_t i = 0; i < layouts.size(); ++i) {
        const Pushover pushover = comparison.layouts[i].pushover.value_or(Pushover{});
        sweep.paired.push_back(inLayoutStyle(pushoverFigure(project.building, pushover, units), layouts[i]));
        Series curve{layouts[i].name, {{0, 0}}, layouts[i].style, Series::Kind::MarkedLine};
        std::vector<Cell> cells;
        for (bool standing = true; const PushoverLevel& level : pushover.levels) {
            const double ratio = level.collapsed ? collapseDriftRatio : maxDriftRatio(project.building, level.drift);
            cells.push_back(sweepCell(ratio, level.collapsed, units));
            if (standing)
                curve.points.emplace_back(ratio, units.shown(level.velocity, Dimension::Velocity));
            if (standing && level.collapsed)
                collapses.points.push_back(curve.points.back());
            standing = standing && !level.collapsed;
        }
        worst.series.push_back(std::move(curve));
        sweep.table.addColumn({layouts[i].name}, std::move(cells));
    }
    if (!collapses.points.empty())
        worst.series.push_back(std::move(collapses));
    if (const auto velocity = designVelocity(project))
        worst.lines.push_back({Qt::Horizontal, units.shown(*velocity, Dimension::Velocity), SweepText::tr("Design")});
    sweep.overlaid.push_back(std::move(worst));
    if (auto transfer = comparedTransferFigure(project, comparison))
        sweep.overlaid.push_back(std::move(*transfer));
    shareXRange(sweep.paired);
    sweep.explanation = SweepText::tr("A profile for each velocity up to %1; the bold one is the highest without "
                                      "collapse. Red dashes mark yield.")
                            .arg(units.text(velocities.back(), Dimension::Velocity, 3));
    return sweep;
}

} // namespace dashpot::ui

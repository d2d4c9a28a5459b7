#include "ui/figures/backbone_figure.h"

#include "core/laws/hysteresis.h"

#include <QCoreApplication>

#include <algorithm>

namespace dashpot::ui {
namespace {

struct BackboneFigures {
    Q_DECLARE_TR_FUNCTIONS(BackboneFigures)
};

std::vector<QPointF> shownLawPoints(const std::vector<LawPoint>& points, const Units& units) {
    std::vector<QPointF> shown;
    shown.reserve(points.size());
    for (const LawPoint& point : points)
        shown.emplace_back(units.shown(point.drift, Dimension::Displacement),
                           units.shown(point.force, Dimension::Force));
    return shown;
}

QPointF shownOnBackbone(const Backbone& backbone, double drift, const Units& units) {
    return shownLawPoints({{drift, backbone.force(drift)}}, units).front();
}

Figure emptyBackboneFigure(const QString& title, const Units& units) {
    return {title, Axis::linear(BackboneFigures::tr("Shear drift"), units.symbol(Dimension::Displacement)),
            Axis::linear(BackboneFigures::tr("Story shear"), units.symbol(Dimension::Force))};
}

} // namespace

double shownDriftRange(const StoryLaw& law, double height) {
    const Backbone backbone = backboneOf(law);
    if (!backbone.yields())
        return height / 100;
    if (!backbone.losesStrength())
        return 3 * backbone.yieldDrift;
    const double fall = (backbone.peakForce - backbone.residualForce) / backbone.softeningSlope;
    return 1.25 * (backbone.peakDrift + std::min(fall, 8 * backbone.peakDrift));
}

Figure backboneFigure(const QString& title, const StoryLaw& law, double height, const Units& units,
                      const BackboneOptions& options) {
    const Backbone backbone = backboneOf(law);
    double last = options.lastDrift.value_or(shownDriftRange(law, height));
    for (const BackbonePeak& peak : options.peaks)
        last = std::max(last, 1.1 * peak.drift);
    Figure figure = emptyBackboneFigure(title, units);
    std::vector<QPointF> points = shownLawPoints(backbonePoints(backbone, last), units);
    const std::vector<QPointF> corners(points.begin() + 1, points.end() - 1);
    if (options.loop && backbone.yields()) {
        std::vector<double> turns;
        for (const double share : {0.25, -0.25, 0.55, -0.55, 0.85, -0.85, 0.85})
            turns.push_back(share * last);
        figure.series.push_back({QString::fromStdString(lawNamed(law.degradation.hysteresis).label()),
                                 shownLawPoints(hysteresisLoop(law, turns, 150), units), Style::data(0)});
        for (const QPointF point : std::vector(points.begin() + 1, points.end()))
            points.insert(points.begin(), -point);
        figure.x.symmetric = figure.y.symmetric = true;
    }
    figure.series.push_back({BackboneFigures::tr("Backbone"), points, Style::ink()});
    figure.series.push_back({{}, corners, Style::ink(), Series::Kind::Markers});
    for (const BackbonePeak& peak : options.peaks)
        figure.series.push_back(
            {peak.name, {shownOnBackbone(backbone, peak.drift, units)}, peak.style, Series::Kind::Markers});
    return figure;
}

Figure storyBackbonesFigure(const Building& building, const std::vector<BackbonePeaks>& peaks, const Units& units,
                            std::size_t line) {
    Figure figure = emptyBackboneFigure(BackboneFigures::tr("Peak response on the backbones"), units);
    const std::size_t count = building.stories.size();
    std::vector<Series> markers;
    for (const BackbonePeaks& set : peaks)
        markers.push_back({set.name, {}, set.style, Series::Kind::Markers});
    // An isolation story moves so far that it would crowd the others into a corner.
    const auto lawShown = [&](std::size_t story) {
        return building.stories[story].isolator && count > 1 ? std::nullopt : lawAt(building, story, line);
    };
    double last = 0;
    for (std::size_t story = 0; story < count; ++story) {
        const std::optional<StoryLaw> law = lawShown(story);
        if (!law)
            continue;
        const Backbone backbone = backboneOf(*law);
        last = std::max(last, backbone.yields() ? 1.5 * backbone.yieldDrift : building.stories[story].height / 500);
        for (std::size_t set = 0; set < peaks.size(); ++set)
            if (story < peaks[set].drifts.size()) {
                last = std::max(last, 1.1 * peaks[set].drifts[story]);
                markers[set].points.push_back(shownOnBackbone(backbone, peaks[set].drifts[story], units));
            }
    }
    // A backbone is labelled only where its end is clear of those that already are.
    double strongest = 0;
    for (std::size_t story = 0; story < count; ++story)
        if (const std::optional<StoryLaw> law = lawShown(story))
            strongest = std::max(strongest, shownOnBackbone(backboneOf(*law), last, units).y());
    const auto isClear = [&](QPointF end) {
        return std::ranges::all_of(
            figure.marks, [&](const MarkedPoint& mark) { return std::abs(mark.at.y() - end.y()) > 0.07 * strongest; });
    };
    for (std::size_t story = 0; story < count; ++story)
        if (const std::optional<StoryLaw> law = lawShown(story)) {
            figure.series.push_back(
                {{}, shownLawPoints(backbonePoints(backboneOf(*law), last), units), Style::before()});
            const std::string& name = building.stories[story].name;
            if (isClear(figure.series.back().points.back()))
                figure.marks.push_back({figure.series.back().points.back(),
                                        name.empty() ? QString::number(story + 1) : QString::fromStdString(name),
                                        Style::before()});
        }
    figure.series.insert(figure.series.end(), markers.begin(), markers.end());
    return figure;
}

} // namespace dashpot::ui

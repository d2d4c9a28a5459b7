#include "ui/figures/pulse/pushover_figure.h"

#include "core/laws/backbone.h"
#include "ui/figures/story_figures.h"

#include <QCoreApplication>

#include <algorithm>
#include <limits>

namespace dashpot::ui {
namespace {

struct PushoverFigure {
    Q_DECLARE_TR_FUNCTIONS(PushoverFigure)
};

/// Not a number for an elastic story.
std::vector<double> yieldDriftRatios(const Building& building) {
    std::vector<double> ratios;
    for (const Story& story : building.stories)
        ratios.push_back(story.yieldForce ? backboneOf(lawOf(story)).yieldDrift / story.height
                                          : std::numeric_limits<double>::quiet_NaN());
    return ratios;
}

} // namespace

Figure pushoverFigure(const Building& building, const Pushover& pushover, const Units& units) {
    std::vector<const PushoverLevel*> standing;
    for (const PushoverLevel& level : pushover.levels)
        if (!level.collapsed)
            standing.push_back(&level);
    std::stable_sort(standing.begin(), standing.end(), [](auto* a, auto* b) { return a->velocity < b->velocity; });
    constexpr std::size_t mostNamed = 6;
    const std::size_t stride = (standing.size() + mostNamed - 1) / mostNamed;
    std::vector<NamedEnvelope> profiles;
    std::size_t named = 0;
    for (std::size_t k = 0; k < standing.size(); ++k) {
        const Envelope peaks{.drift = standing[k]->drift};
        if ((standing.size() - 1 - k) % stride == 0)
            profiles.push_back(
                {units.text(standing[k]->velocity, Dimension::Velocity, 3), peaks, Style::data(named++)});
        else
            profiles.push_back({{}, peaks, Style::faint()});
    }
    Figure figure = envelopeFigure(Response::DriftRatio, building, profiles, units);
    figure.title = PushoverFigure::tr("Double-impulse pushover");
    const std::vector<double> yield = yieldDriftRatios(building);
    if (std::any_of(yield.begin(), yield.end(), [](double ratio) { return std::isfinite(ratio); }))
        figure.series.push_back({PushoverFigure::tr("Yield"), steppedPoints(yield, figure.y), Style::limit()});
    if (const PushoverLevel* top = pushover.strongestStanding())
        for (const std::size_t story : top->weakStories)
            figure.marks.push_back(
                {{top->drift[story] / building.stories[story].height, static_cast<double>(story + 1)},
                 PushoverFigure::tr("Weak, μ = %1").arg(formatNumber(top->ductility[story], 2))});
    return figure;
}

} // namespace dashpot::ui

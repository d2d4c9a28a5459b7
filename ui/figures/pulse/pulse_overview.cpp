#include "ui/figures/pulse/pulse_overview.h"

#include "core/analysis/one_direction.h"
#include "core/design/pulse/design_velocity.h"
#include "core/model/plan.h"
#include "ui/figures/pulse/impulse_timing_figure.h"
#include "ui/figures/pulse/pushover_figure.h"
#include "ui/figures/pulse/transfer_figure.h"
#include "ui/solver/verdict.h"

#include <QCoreApplication>

#include <algorithm>

namespace dashpot::ui {
namespace {

struct PulseOverviewText {
    Q_DECLARE_TR_FUNCTIONS(PulseOverviewText)
};

QString weakStoriesText(const Pushover& pushover, const Units& units) {
    const PushoverLevel* top = pushover.strongestStanding();
    if (!top)
        return PulseOverviewText::tr("The building collapses at every velocity of the pushover.");
    const QString velocity = units.text(top->velocity, Dimension::Velocity, 3);
    if (!top->weakStories.empty())
        return PulseOverviewText::tr("At %1 yielding concentrates in %2.").arg(velocity, storiesText(top->weakStories));
    const double ductility = *std::max_element(top->ductility.begin(), top->ductility.end());
    if (ductility == 0)
        return PulseOverviewText::tr("No story has a yield strength, so a weak story cannot be identified.");
    return PulseOverviewText::tr("At %1 the maximum ductility is %2, and there is no distinct weak story.")
        .arg(velocity, formatNumber(ductility, 2));
}

} // namespace

PulseOverview pulseOverview(const Project& project, const std::vector<Damper>& dampers, const Task& task,
                            Direction direction) {
    constexpr std::size_t profiles = 6; // The fourth is then at the design velocity.
    const Units units(project.display);
    const Building building = directionalStack(project.building, direction);
    const std::vector<Damper> acting = dampersAlong(project.building, dampers, direction);
    const double velocity = designVelocity(project).value_or(usualImpulseVelocity);
    const ImpulseSweep sweep = sweepSecondImpulse(building, acting, velocity, task.part(0, 0.5));
    const Pushover pushover =
        doubleImpulsePushover(building, acting, velocitiesAroundDesign(project, profiles), task.part(0.5, 1));
    std::vector<std::string> warnings = oneDirectionWarnings(project.building, direction);
    warnings.insert(warnings.end(), pushover.warnings.begin(), pushover.warnings.end());
    return {impulseTimingFigure(building, sweep, units), pushoverFigure(building, pushover, units),
            impulseTimingText(building, sweep, units) + ' ' + weakStoriesText(pushover, units), warnings};
}

Figure layoutTransferFigure(const Project& project, std::vector<Layout> layouts, std::vector<std::string>& warnings,
                            const Task& task, Direction direction) {
    const Building building = directionalStack(project.building, direction);
    for (Layout& layout : layouts)
        layout.dampers = dampersAlong(project.building, layout.dampers, direction);
    if (std::none_of(layouts.begin(), layouts.end(), [](const Layout& layout) { return layout.dampers.empty(); }))
        layouts.insert(layouts.begin(), {PulseOverviewText::tr("No dampers").toStdString()});
    const std::size_t modes = modesToShow(project.goal ? project.goal->mode : 0);
    std::vector<NamedTransfer> curves;
    for (const Layout& layout : layouts) {
        const QString name = QString::fromStdString(layout.name);
        if (hasTransferFunction(layout.dampers))
            curves.push_back({name, driftVelocityTransfer(building, layout.dampers, modes, task),
                              layout.dampers.empty() ? Style::before() : layoutStyle(project, layout.name)});
        else
            warnings.push_back(PulseOverviewText::tr("“%1” has power-law dampers, so it has no transfer function.")
                                   .arg(name)
                                   .toStdString());
    }
    return transferFigure(curves);
}

} // namespace dashpot::ui

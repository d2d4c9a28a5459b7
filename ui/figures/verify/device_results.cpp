#include "ui/figures/verify/device_results.h"

#include "ui/figures/verify/history_figures.h"
#include "ui/figures/verify/peak_tables.h"

#include <QCoreApplication>

#include <numeric>

namespace dashpot::ui {
namespace {

struct DeviceResults {
    Q_DECLARE_TR_FUNCTIONS(DeviceResults)
};

QString crossedStoriesText(const Damper& damper) {
    const QString top = QString::number(damper.story + 1);
    return damper.lowestStory() < damper.story ? QString::number(damper.lowestStory() + 1) + "–" + top : top;
}

} // namespace

std::vector<std::size_t> devicesTopDown(const std::vector<Damper>& dampers) {
    std::vector<std::size_t> order(dampers.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return dampers[i].story; });
    return order;
}

Table devicePlaceTable(const QString& title, const std::vector<Damper>& dampers) {
    std::vector<Cell> stories;
    std::vector<Cell> lines;
    for (const std::size_t i : devicesTopDown(dampers)) {
        const Damper& damper = dampers[i];
        stories.push_back(damper.lowestStory() < damper.story ? Cell(crossedStoriesText(damper))
                                                              : Cell::whole(damper.story + 1));
        lines.emplace_back(QString::fromStdString(damper.line));
    }
    Table table{title};
    table.addColumn({DeviceResults::tr("Story")}, std::move(stories));
    if (!dampers.empty() && !dampers.front().line.empty())
        table.addColumn({DeviceResults::tr("Line")}, std::move(lines));
    return table;
}

QString parameterUnit(const DeviceParameter& parameter, const Damper& damper, const Units& units) {
    return parameter.dimension == PhysicalDimension::Damping ? units.dampingSymbol(damper.exponent)
                                                             : units.symbol(dimensionOf(parameter.dimension));
}

double parameterFactor(const DeviceParameter& parameter, const Damper& damper, const Units& units) {
    return parameter.dimension == PhysicalDimension::Damping ? units.dampingFactor(damper.exponent)
                                                             : units.factor(dimensionOf(parameter.dimension));
}

Table devicePeakTable(const Verification& verification, const MotionGroup& group, const Units& units) {
    const std::vector<std::size_t> order = devicesTopDown(verification.dampers);
    std::vector<Cell> types;
    std::vector<Cell> sizes;
    for (const std::size_t i : order) {
        const Damper& damper = verification.dampers[i];
        const DeviceType& type = deviceTypeOf(damper);
        const DeviceParameter& size = type.parameter(type.sizeKey);
        types.emplace_back(QString::fromStdString(type.label()));
        sizes.emplace_back(formatNumber(deviceSize(damper) * parameterFactor(size, damper, units)) + u' ' +
                           parameterUnit(size, damper, units));
    }
    Table table = devicePlaceTable(DeviceResults::tr("Peaks by device"), verification.dampers);
    table.addColumn({DeviceResults::tr("Type")}, std::move(types));
    table.addColumn({DeviceResults::tr("Nominal size")}, std::move(sizes));
    if (hasCollapse(verification, group))
        return table.addColumn({DeviceResults::tr("Force")}, std::vector<Cell>(order.size(), collapseCell()));

    const std::vector<DamperPeaks> peaks = groupDevicePeaks(verification, group);
    const auto add = [&](const QString& heading, const QString& help, Dimension dimension, double DamperPeaks::*peak) {
        std::vector<double> values;
        for (const std::size_t i : order)
            values.push_back(dimension == Dimension::None && peaks[i].ductility == 0 ? NAN : peaks[i].*peak);
        if (std::ranges::any_of(values, [](double value) { return std::isfinite(value); }))
            table.addNumbers({heading, units.symbol(dimension), help}, values, units.factor(dimension));
    };
    const QString own = DeviceResults::tr("The horizontal value for the device itself, excluding its brace.");
    add(DeviceResults::tr("Force"), own, Dimension::Force, &DamperPeaks::force);
    add(DeviceResults::tr("Velocity"), own, Dimension::Velocity, &DamperPeaks::velocity);
    add(DeviceResults::tr("Stroke"), own, Dimension::Displacement, &DamperPeaks::stroke);
    add(DeviceResults::tr("Energy"), DeviceResults::tr("The energy dissipated over the whole motion."),
        Dimension::Energy, &DamperPeaks::energy);
    add(DeviceResults::tr("Ductility"), DeviceResults::tr("Stroke divided by yield drift."), Dimension::None,
        &DamperPeaks::ductility);
    add(DeviceResults::tr("Cumulative ductility"),
        DeviceResults::tr("Hysteretic energy divided by yield force × yield drift."), Dimension::None,
        &DamperPeaks::cumulativeDuctility);
    return table;
}

QString deviceTitle(const Damper& damper) {
    const QString type = QString::fromStdString(deviceTypeOf(damper).label());
    return damper.line.empty() ? DeviceResults::tr("%1, story %2").arg(type, crossedStoriesText(damper))
                               : DeviceResults::tr("%1, story %2, line %3")
                                     .arg(type, crossedStoriesText(damper), QString::fromStdString(damper.line));
}

Figure deviceLoopFigure(const Damper& damper, const DeviceHistory& history, const Units& units) {
    return {deviceTitle(damper),
            Axis::centred(DeviceResults::tr("Stroke"), units.symbol(Dimension::Displacement)),
            Axis::centred(DeviceResults::tr("Force"), units.symbol(Dimension::Force)),
            {{{},
              pairedPoints(history.stroke, history.force, units.factor(Dimension::Displacement),
                           units.factor(Dimension::Force)),
              Style::data(0)}}};
}

std::array<Figure, 2> deviceHistoryFigures(const HistoryResult& run, std::size_t index, const Units& units) {
    const auto overRun = [&](const QString& name, Dimension dimension, const std::vector<double>& values, double peak) {
        Figure figure{DeviceResults::tr("%1: peak %2").arg(name, units.text(peak, dimension, 3)),
                      {},
                      Axis::centred(name, units.symbol(dimension)),
                      {{{}, sampledPoints(run.histories->dt, values, units.factor(dimension)), Style::data(0)}}};
        fitToRun(figure, run);
        return figure;
    };
    const DeviceHistory& history = run.histories->devices.at(index);
    return {overRun(DeviceResults::tr("Force"), Dimension::Force, history.force, run.dampers[index].force),
            overRun(DeviceResults::tr("Stroke"), Dimension::Displacement, history.stroke, run.dampers[index].stroke)};
}

} // namespace dashpot::ui

#include "ui/figures/schedule/schedule_figures.h"

#include "core/devices/device_type.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

struct ScheduleText {
    Q_DECLARE_TR_FUNCTIONS(ScheduleText)
};

/// Never rounded: a price is compared with a quotation.
QString schedulePrice(double price) {
    return formatNumber(price, 10);
}

/// The size of one device: its c, or for another type its yield force, relief force or mass.
QString deviceSizeText(const CatalogDevice& device, const Units& units) {
    if (device.type == "viscous")
        return units.dampingText(device.c, device.exponent);
    const DeviceType& type = deviceTypeNamed(device.type);
    const DeviceParameter& size = type.parameter(type.sizeKey);
    return QStringLiteral("%1, %2").arg(QString::fromStdString(type.label()),
                                        units.text(deviceSize(device.damper()), dimensionOf(size.dimension)));
}

/// From the lowest story up. A story without a cap on its bays shows a dash.
QString valuesByStoryText(const PerStory& given, Dimension dimension, const Units& units) {
    QStringList values;
    for (const double value : given.values)
        values << (value < ScheduleSettings::mostDevicesInAStory ? units.text(value, dimension) : QStringLiteral("–"));
    return values.join(QStringLiteral(", "));
}

} // namespace

Table scheduleTable(const ScheduleCheck& schedule, const Units& units) {
    Table table{ScheduleText::tr("Damper schedule"),
                {{ScheduleText::tr("Story")}, {ScheduleText::tr("Model")}, {ScheduleText::tr("Count")}}};
    const QString peakHelp = ScheduleText::tr("The peak demand on one device along its axis, under the governing "
                                              "ground motion, followed by its rating. An export contains the demand.");
    table.columns.push_back({ScheduleText::tr("Force / rated"), units.symbol(Dimension::Force), peakHelp});
    table.columns.push_back({ScheduleText::tr("Velocity / rated"), units.symbol(Dimension::Velocity), peakHelp});
    table.columns.push_back({ScheduleText::tr("Stroke / rated"), units.symbol(Dimension::Displacement), peakHelp});
    table.columns.push_back(
        {ScheduleText::tr("D/C with margin"), "%",
         ScheduleText::tr("The maximum ratio of demand to rating, including the margin. It must not exceed 100%.")});
    std::vector<ScheduleLine> lines = schedule.lines;
    std::stable_sort(lines.begin(), lines.end(), [](const auto& a, const auto& b) { return a.story > b.story; });
    for (const ScheduleLine& line : lines) {
        const auto peak = [&](double value, double rated, Dimension dimension, ScheduleLine::Rating rating) {
            const QString limit = std::isinf(rated) ? QStringLiteral("–") : units.number(rated, dimension, 3);
            return Cell(QStringLiteral("%1 / %2").arg(units.number(value, dimension, 3), limit),
                        units.shown(value, dimension),
                        rating == line.governing ? Cell::Tone::Strong : Cell::Tone::Plain);
        };
        using Rating = ScheduleLine::Rating;
        table.rows.push_back({Cell::whole(line.story + 1), QString::fromStdString(line.device.model),
                              Cell::whole(line.count),
                              peak(line.force, line.device.maxForce, Dimension::Force, Rating::Force),
                              peak(line.velocity, line.device.ratedVelocity(), Dimension::Velocity, Rating::Velocity),
                              peak(line.stroke, line.device.maxStroke, Dimension::Displacement, Rating::Stroke),
                              Cell(QString::number(std::ceil(100 * line.utilisation), 'f', 0), 100 * line.utilisation,
                                   line.utilisation <= 1 ? Cell::Tone::Good : Cell::Tone::Bad)});
        if (!line.line.empty())
            table.rows.back().insert(table.rows.back().begin() + 1, Cell(QString::fromStdString(line.line)));
    }
    if (!lines.empty() && !lines.front().line.empty())
        table.columns.insert(table.columns.begin() + 1, {ScheduleText::tr("Line")});
    return table;
}

Table orderTable(const ScheduleCheck& schedule, const Units& units) {
    std::map<std::string, ScheduleLine> byModel;
    for (const ScheduleLine& line : schedule.lines)
        byModel.try_emplace(line.device.model, ScheduleLine{.device = line.device}).first->second.count += line.count;
    const bool allViscous =
        std::ranges::all_of(schedule.lines, [](const ScheduleLine& line) { return line.device.type == "viscous"; });
    Table table{ScheduleText::tr("Devices to order"),
                {{ScheduleText::tr("Model")},
                 {allViscous ? ScheduleText::tr("C per device") : ScheduleText::tr("Size per device")},
                 {ScheduleText::tr("Count")},
                 {ScheduleText::tr("Unit price")},
                 {ScheduleText::tr("Price")}}};
    for (const auto& [model, line] : byModel) {
        const double price = static_cast<double>(line.count) * line.device.price;
        table.rows.push_back({QString::fromStdString(model), deviceSizeText(line.device, units),
                              Cell::whole(line.count), Cell(schedulePrice(line.device.price), line.device.price),
                              Cell(schedulePrice(price), price)});
    }
    table.rows.push_back({Cell(ScheduleText::tr("Total"), Cell::Tone::Strong), Cell(),
                          Cell::whole(schedule.deviceCount()), Cell(),
                          Cell(schedulePrice(schedule.cost), schedule.cost, Cell::Tone::Strong)});
    return table;
}

Figure scheduleUtilisationFigure(const ScheduleCheck& schedule) {
    const std::vector<double>& limits = schedule.assessment.utilisation;
    std::vector<double> ratings(limits.size(), std::numeric_limits<double>::quiet_NaN());
    for (const ScheduleLine& line : schedule.lines)
        ratings[line.story] = std::fmax(ratings[line.story], line.utilisation);
    return {ScheduleText::tr("Demand/capacity ratios"),
            Axis::linear(ScheduleText::tr("D/C ratio", "of a rating"), "%"),
            Axis::stories(limits.size()),
            {{ScheduleText::tr("Design criteria"), storyPoints(limits, 100), Style::data(0), Series::Kind::MarkedLine},
             {ScheduleText::tr("Device ratings"), storyPoints(ratings, 100), Style::data(1), Series::Kind::Markers}},
            {{Qt::Vertical, 100, {}, Style::limit()}}};
}

Verdict scheduleVerdict(const ScheduleCheck& schedule) {
    const QString basis = QString::fromStdString(schedule.assessment.basisText);
    if (!schedule.passes())
        return {Tone::Bad, ScheduleText::tr("This schedule fails."), QString::fromStdString(schedule.shortfall)};
    if (schedule.lines.empty())
        return {Tone::Good, ScheduleText::tr("No devices are needed."),
                ScheduleText::tr("The building satisfies the criteria without devices, by %1.").arg(basis)};
    return {
        Tone::Good,
        ScheduleText::tr("Devices: %1. Price: %2.").arg(schedule.deviceCount()).arg(schedulePrice(schedule.cost)),
        ScheduleText::tr("They satisfy the criteria, by %1, and are within their ratings under every ground motion.")
            .arg(basis)};
}

Verdict scheduleVerdict(const ScheduleResult& result) {
    if (result.status == DesignResult::Status::Infeasible)
        return {Tone::Bad, ScheduleText::tr("No schedule passes; this is the closest found."),
                QString::fromStdString(result.obstacle)};
    Verdict verdict = scheduleVerdict(result.schedule);
    if (result.schedule.lines.empty())
        return verdict;
    QStringList detail{verdict.detail};
    if (result.status == DesignResult::Status::Optimal)
        detail << ScheduleText::tr("Every cheaper schedule was analysed, and fails.");
    else if (result.stopped)
        detail << ScheduleText::tr("The search was stopped; this is the cheapest schedule found so far.");
    else
        detail << ScheduleText::tr("It is the cheapest passing schedule of the %1 analysed; a cheaper one may exist.")
                      .arg(formatNumber(static_cast<double>(result.analysed)));
    if (result.roundedUpCost && *result.roundedUpCost > result.schedule.cost)
        detail << ScheduleText::tr("Rounding the optimum up would cost %1.").arg(schedulePrice(*result.roundedUpCost));
    verdict.detail = detail.join(' ');
    return verdict;
}

QString scheduleRulesText(const ScheduleSettings& settings, const Units& units) {
    const auto margin = [&](const std::optional<double>& own) {
        return units.text(own.value_or(settings.margin), Dimension::Percent);
    };
    QStringList rules{
        settings.braceAngles.values.size() > 1
            ? ScheduleText::tr("From the lowest story up, the devices are inclined at %1 to the horizontal.")
                  .arg(valuesByStoryText(settings.braceAngles, Dimension::Angle, units))
            : ScheduleText::tr("The devices are inclined at %1 to the horizontal.")
                  .arg(units.text(settings.angleIn(0), Dimension::Angle)),
        ScheduleText::tr("The margins on their ratings are %1 on force, %2 on velocity and %3 on stroke.")
            .arg(margin(settings.forceMargin), margin(settings.velocityMargin), margin(settings.strokeMargin))};
    if (!settings.bays.empty())
        rules << ScheduleText::tr("Available bays per story, from the lowest up: %1. Devices per bay: %2.")
                     .arg(valuesByStoryText(settings.bays, Dimension::None, units))
                     .arg(settings.devicesPerBay);
    if (settings.braceStiffness)
        rules << ScheduleText::tr("Each has a brace with an axial stiffness of %1.")
                     .arg(units.text(*settings.braceStiffness, Dimension::Stiffness));
    if (settings.pairs)
        rules << ScheduleText::tr("They are installed in pairs.");
    if (!settings.mixModels)
        rules << ScheduleText::tr("Each story has one model.");
    else if (!settings.mixTypes)
        rules << ScheduleText::tr("Each story has one type and one exponent.");
    if (settings.minPerStory)
        rules << ScheduleText::tr("The minimum number of devices per story is %1.").arg(*settings.minPerStory);
    if (settings.maxPerStory)
        rules << ScheduleText::tr("The maximum number of devices per story is %1.").arg(*settings.maxPerStory);
    if (settings.maxModels)
        rules << ScheduleText::tr("The maximum number of different models is %1.").arg(*settings.maxModels);
    return rules.join(' ');
}

} // namespace dashpot::ui

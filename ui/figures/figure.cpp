#include "ui/figures/figure.h"

#include <QCoreApplication>

namespace dashpot::ui {

Axis Axis::linear(QString title, QString unit) {
    return {.title = std::move(title), .unit = std::move(unit)};
}

Axis Axis::centred(QString title, QString unit) {
    return {.title = std::move(title), .unit = std::move(unit), .symmetric = true};
}

Axis Axis::log(QString title, QString unit) {
    return {.title = std::move(title), .unit = std::move(unit), .scale = Scale::Log};
}

Axis Axis::counting(QString title) {
    return {.title = std::move(title), .scale = Scale::Count};
}

Axis Axis::stories(std::size_t count) {
    return {.title = QCoreApplication::translate("Figure", "Story"), .scale = Scale::Story, .count = count};
}

Axis Axis::floors(std::size_t storyCount) {
    return {.title = QCoreApplication::translate("Figure", "Floor"), .scale = Scale::Floor, .count = storyCount};
}

Axis Axis::named(QStringList categories) {
    return {.scale = Scale::Category, .categories = std::move(categories)};
}

QString Axis::label() const {
    const QString shown = format == Format::Percent ? QStringLiteral("%") : unit;
    return shown.isEmpty() ? title : QStringLiteral("%1 (%2)").arg(title, shown).trimmed();
}

std::vector<QPointF> pairedPoints(const std::vector<double>& x, const std::vector<double>& y, double xFactor,
                                  double yFactor) {
    std::vector<QPointF> points(std::min(x.size(), y.size()));
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = {x[i] * xFactor, y[i] * yFactor};
    return points;
}

std::vector<QPointF> sampledPoints(double step, const std::vector<double>& values, double factor) {
    std::vector<QPointF> points(values.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = {static_cast<double>(i) * step, values[i] * factor};
    return points;
}

std::vector<QPointF> storyPoints(const std::vector<double>& values, double factor) {
    std::vector<QPointF> points(values.size());
    for (std::size_t i = 0; i < points.size(); ++i)
        points[i] = {values[i] * factor, static_cast<double>(i + 1)};
    return points;
}

std::vector<QPointF> groundedPoints(const std::vector<double>& values, double factor) {
    auto points = storyPoints(values, factor);
    if (!points.empty())
        points.insert(points.begin(), QPointF(0, 0));
    return points;
}

std::vector<QPointF> steppedPoints(const std::vector<double>& values, const Axis& axis, double factor) {
    const double ground = axis.scale == Axis::Scale::Floor ? 0 : 0.5;
    std::vector<QPointF> points;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double bottom = ground + static_cast<double>(i);
        // One long stroke for equal neighbours keeps the dashes even.
        if (i > 0 && values[i] == values[i - 1])
            points.pop_back();
        else
            points.emplace_back(values[i] * factor, bottom);
        points.emplace_back(values[i] * factor, bottom + 1);
    }
    return points;
}

} // namespace dashpot::ui

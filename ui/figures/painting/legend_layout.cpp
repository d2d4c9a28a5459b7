#include "ui/figures/painting/legend_layout.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

constexpr double legendTextOffset = FigureLayout::swatchWidth + 4;

std::vector<const Series*> namedSeries(const Figure& figure) {
    std::vector<const Series*> named;
    for (const Series& series : figure.series) {
        const auto same = [&](const Series* other) { return other->name == series.name; };
        if (figure.legend && !series.name.isEmpty() && !series.points.empty() &&
            std::none_of(named.begin(), named.end(), same))
            named.push_back(&series);
    }
    return named;
}

/// Keeps `kept` entries, the last of which becomes a count of the rest.
void cutLegend(std::vector<LegendEntry>& entries, std::size_t kept) {
    if (entries.size() <= kept)
        return;
    const auto rest = static_cast<int>(entries.size() - kept + 1);
    entries.resize(kept);
    entries.back().series = nullptr;
    entries.back().text = QCoreApplication::translate("Figure", "+%1 more").arg(rest);
}

} // namespace

double flowLegend(const Figure& figure, double width, double room, TypeSetter& type, FigureLayout& layout) {
    constexpr double left = FigureLayout::padding;
    const double rowHeight = type.height() + 1;
    QPointF at(left, 0);
    std::size_t fitting = 1;
    for (const Series* series : namedSeries(figure)) {
        const QString text = type.fitted(series->name, width - 2 * left - legendTextOffset);
        const double entryWidth = legendTextOffset + type.width(text);
        if (at.x() > left && at.x() + entryWidth > width - left)
            at = {left, at.y() + rowHeight};
        layout.legend.push_back({series, text, QRectF(at, QSizeF(entryWidth, rowHeight))});
        if (at.y() == 0 || at.y() + rowHeight <= room)
            fitting = layout.legend.size();
        at.rx() += entryWidth + 10;
    }
    cutLegend(layout.legend, fitting);
    return layout.legend.empty() ? 0 : layout.legend.back().box.bottom();
}

void insetLegend(const Figure& figure, int place, TypeSetter& type, FigureLayout& layout) {
    const QRectF room = layout.plot.adjusted(3, 3, -2, -3);
    const double rowHeight = type.height();
    cutLegend(layout.legend, static_cast<std::size_t>(std::max(1.0, 0.7 * room.height() / rowHeight)));
    QSizeF size(0, rowHeight * static_cast<double>(layout.legend.size()) + 4);
    for (LegendEntry& entry : layout.legend) {
        entry.text = type.fitted(entry.text, room.width() - legendTextOffset - 6);
        size.setWidth(std::max(size.width(), legendTextOffset + type.width(entry.text) + 6));
    }

    static constexpr std::array<QPointF, 6> places{{{1, 0}, {1, 1}, {0, 0}, {0, 1}, {1, 0.5}, {0, 0.5}}};
    const auto boxAt = [&](int index) {
        const QPointF share = places.at(static_cast<std::size_t>(index));
        return QRectF(room.topLeft() + QPointF(share.x() * (room.width() - size.width()),
                                               share.y() * (room.height() - size.height())),
                      size);
    };
    layout.legendPlace = place;
    int least = std::numeric_limits<int>::max();
    for (int index = 0; place < 0 && least > 0 && index < static_cast<int>(places.size()); ++index)
        if (const int covered = dataCoveredBy(boxAt(index), figure, layout); covered < least) {
            least = covered;
            layout.legendPlace = index;
        }
    layout.legendBox = boxAt(layout.legendPlace);
    QPointF at = layout.legendBox.topLeft() + QPointF(3, 2);
    for (LegendEntry& entry : layout.legend) {
        entry.box = QRectF(at, QSizeF(size.width() - 6, rowHeight));
        at.ry() += rowHeight;
    }
}

int dataCoveredBy(const QRectF& box, const Figure& figure, const FigureLayout& layout) {
    int covered = 0;
    const auto walk = [&](QPointF from, QPointF to) {
        const int steps = std::clamp(static_cast<int>((to - from).manhattanLength() / 6), 1, 60);
        for (int step = 1; step <= steps; ++step)
            covered += box.contains(from + (to - from) * step / steps) ? 1 : 0;
    };
    for (const Series& series : figure.series) {
        if (series.kind == Series::Kind::Bars && series.style.role == Style::Role::Bound)
            continue;
        std::optional<QPointF> last;
        for (std::size_t i = 0; i < series.points.size(); i += 1 + series.points.size() / 200) {
            if (!isPlottable(figure, series.points[i]))
                continue;
            const QPointF pixel = layout.toPixel(series.points[i]);
            if (series.kind == Series::Kind::Bars)
                last = isProfile(figure) ? QPointF(layout.plot.left(), pixel.y())
                                         : QPointF(pixel.x(), layout.plot.bottom());
            walk(series.kind == Series::Kind::Markers ? pixel : last.value_or(pixel), pixel);
            last = pixel;
        }
    }
    for (const MarkedPoint& mark : figure.marks)
        if (isPlottable(figure, mark.at) && box.adjusted(-8, -8, 8, 8).contains(layout.toPixel(mark.at)))
            covered += 30;
    return covered;
}

} // namespace dashpot::ui

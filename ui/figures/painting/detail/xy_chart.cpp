#include "ui/figures/painting/detail/xy_chart.h"

#include "ui/figures/painting/detail/plot_rules.h"

#include <QCategoryAxis>
#include <QChart>
#include <QGraphicsItemGroup>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QPainter>

namespace dashpot::ui {
namespace {

/// Puts a grid line and a label at each tick, over `range`.
void placeTicks(QCategoryAxis& axis, Range range, std::vector<Tick> ticks) {
    axis.setRange(range.min, range.max);
    for (const QString& label : axis.categoriesLabels())
        axis.remove(label);
    axis.setStartValue(range.min - range.span());
    std::ranges::sort(ticks, {}, &Tick::value);
    const double inset = 1e-9 * range.span(); // Rounding must not push a tick at an end off the axis.
    for (const Tick& tick : ticks)
        axis.append(tick.label.toHtmlEscaped(), std::clamp(tick.value, range.min + inset, range.max - inset));
}

/// One direction of a chart. A QCategoryAxis is the value axis that accepts a label such as "1/200" at any value. A
/// QLogValueAxis labels only its decades and rounds its minor grid to whole pixels, even on paper. So on a log scale it
/// maps and zooms the series unseen, and two category axes over the logarithms carry the labels and the minor grid.
class ChartAxis {
public:
    ChartAxis(QChart& chart, Qt::Orientation orientation, bool log, const FigureTheme& theme) {
        const bool horizontal = orientation == Qt::Horizontal;
        if (log) {
            m_log = new QLogValueAxis;
            m_log->setVisible(false);
            m_minor = new QCategoryAxis;
            chart.addAxis(m_log, horizontal ? Qt::AlignTop : Qt::AlignRight);
            chart.addAxis(m_minor, m_log->alignment());
            m_minor->setLabelsVisible(false);
            m_minor->setLineVisible(false);
            m_minor->setGridLinePen(rulePen(Rule::MinorGrid, theme));
        }
        m_labelled->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
        m_labelled->setTruncateLabels(false);
        chart.addAxis(m_labelled, horizontal ? Qt::AlignBottom : Qt::AlignLeft);
        m_labelled->setLabelsFont(theme.font);
        m_labelled->setLabelsColor(tickLabelColour(theme));
        m_labelled->setLinePen(rulePen(Rule::Axis, theme));
        m_labelled->setGridLinePen(rulePen(Rule::MajorGrid, theme));
    }

    [[nodiscard]] QAbstractAxis* scale() const { return m_log ? static_cast<QAbstractAxis*>(m_log) : m_labelled; }
    [[nodiscard]] double unit() const { return m_unit; }
    [[nodiscard]] Range range() const {
        return m_log ? Range{m_log->min() * m_unit, m_log->max() * m_unit}
                     : Range{m_labelled->min() * m_unit, m_labelled->max() * m_unit};
    }

    [[nodiscard]] bool shows(const AxisTicks& axis) const {
        return m_range == axis.map.range && std::ranges::equal(m_ticks, axis.ticks, [](const Tick& a, const Tick& b) {
                   return a.value == b.value && a.label == b.label;
               });
    }
    void forget() { m_range = {}; }

    void show(const AxisTicks& axis) {
        if (shows(axis))
            return;
        m_range = axis.map.range;
        m_ticks = axis.ticks;
        // Qt Charts takes a difference below 1e-12 for none, so tiny values are counted in a power of ten.
        const double size = m_log ? m_range.min : m_range.span();
        m_unit = size < 1e-6 ? std::pow(10.0, std::floor(std::log10(size))) : 1;
        const auto place = [this](double value) { return m_log ? std::log10(value) : value / m_unit; };
        const Range placed{place(m_range.min), place(m_range.max)};
        std::vector<Tick> labelled;
        std::vector<Tick> minor;
        for (const Tick& tick : m_ticks)
            if (tick.label.isEmpty())
                minor.push_back({place(tick.value), QString::number(minor.size())}); // A category needs a name.
            else
                labelled.push_back({place(tick.value), tick.label});
        placeTicks(*m_labelled, placed, std::move(labelled));
        if (m_log) {
            m_log->setRange(m_range.min / m_unit, m_range.max / m_unit);
            m_minor->setVisible(!minor.empty());
            placeTicks(*m_minor, placed, std::move(minor));
        }
    }

private:
    QCategoryAxis* m_labelled = new QCategoryAxis;
    QLogValueAxis* m_log = nullptr;
    QCategoryAxis* m_minor = nullptr;
    Range m_range;
    std::vector<Tick> m_ticks;
    double m_unit = 1;
};

/// Qt Charts draws a solid line as separate strokes; one endless dash keeps it a single path in a file.
QPen unbrokenPen(QPen pen, double length) {
    if (pen.style() == Qt::SolidLine)
        pen.setDashPattern({std::ceil(length / pen.widthF()) + 1, 1});
    return pen;
}

} // namespace

struct XyChart::Parts {
    Parts(const FigureTheme& theme, bool logX, bool logY)
        : print(theme.print), axisPen(rulePen(Rule::Axis, theme)), x(*chart, Qt::Horizontal, logX, theme),
          y(*chart, Qt::Vertical, logY, theme) {}

    QGraphicsScene scene;
    QChart* chart = new QChart;
    bool print;
    QPen axisPen;
    ChartAxis x;
    ChartAxis y;
    std::vector<QLineSeries*> series;

    void addSeries() {
        auto* added = new QLineSeries;
        chart->addSeries(added);
        added->attachAxis(x.scale());
        added->attachAxis(y.scale());
        series.push_back(added);
    }
    /// Each change of a range or of the plot's size would otherwise stroke every old curve again.
    void emptySeries() {
        for (QLineSeries* one : series)
            if (one->count() > 0)
                one->replace(QList<QPointF>());
    }
    /// Qt Charts rounds the place of the y axis down, which leaves its line and ticks up to a pixel from the plot.
    void closeUpYAxis() {
        const QRectF plot = chart->plotArea();
        for (QGraphicsItem* item : scene.items())
            if (const auto* rule = qgraphicsitem_cast<QGraphicsLineItem*>(item);
                rule && rule->pen() == axisPen && rule->line().dy() > plot.height() / 2)
                item->parentItem()->setX(plot.left() - rule->line().x1());
    }
    void render(QPainter& painter, const QRectF& area, bool axes) {
        // The lines and labels of the axes are item groups. Hiding them through an axis would lay it out again.
        for (QGraphicsItem* item : scene.items())
            if (item->type() == QGraphicsItemGroup::Type)
                item->setOpacity(axes ? 1 : 0);
        for (QLineSeries* one : series)
            one->setOpacity(axes ? 0 : 1);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing, print || !axes);
        if (axes && !print)
            painter.translate(0.05, 0.05); // A line that rounding left just short of a whole pixel stays on it.
        painter.setBrush(Qt::NoBrush);     // Qt Charts draws its paths with whatever brush it finds.
        scene.render(&painter, area, area, Qt::IgnoreAspectRatio);
        painter.restore();
    }
};

XyChart::XyChart(const FigureTheme& theme, bool logX, bool logY) : m_parts(std::make_unique<Parts>(theme, logX, logY)) {
    QChart* chart = m_parts->chart;
    chart->setBackgroundVisible(false);
    chart->legend()->hide();
    chart->setMargins({});
    chart->setMinimumSize(1, 1);
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    m_parts->addSeries(); // A chart without a series does not zoom.
    m_parts->scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    m_parts->scene.addItem(chart);
}

XyChart::~XyChart() = default;

void XyChart::setAxes(const FigureLayout& layout) {
    Parts& parts = *m_parts;
    QChart* chart = parts.chart;
    if (parts.x.shows(layout.x) && parts.y.shows(layout.y) && chart->plotArea() == layout.plot &&
        chart->size() == layout.size)
        return;
    parts.emptySeries();
    parts.x.show(layout.x);
    parts.y.show(layout.y);
    chart->resize(layout.size);
    chart->setPlotArea(layout.plot);
    chart->layout()->invalidate();
    chart->layout()->activate();
    parts.closeUpYAxis();
}

void XyChart::setCurves(const std::vector<DataCurve>& curves) {
    Parts& parts = *m_parts;
    while (parts.series.size() < curves.size())
        parts.addSeries();
    for (std::size_t i = 0; i < parts.series.size(); ++i) {
        QList<QPointF> points;
        if (i < curves.size()) {
            points.reserve(static_cast<qsizetype>(curves[i].points.size()));
            for (const QPointF& point : curves[i].points)
                points.emplace_back(point.x() / parts.x.unit(), point.y() / parts.y.unit());
            parts.series[i]->setPen(parts.print ? unbrokenPen(curves[i].pen, curves[i].inkLength) : curves[i].pen);
        }
        if (points != parts.series[i]->points())
            parts.series[i]->replace(points);
    }
}

std::pair<Range, Range> XyChart::zoomTo(const QRectF& window) {
    Parts& parts = *m_parts;
    parts.emptySeries();
    const QRectF plot = parts.chart->plotArea();
    if (window.size() == plot.size())
        parts.chart->scroll(window.left() - plot.left(), plot.top() - window.top());
    else
        parts.chart->zoomIn(window);
    parts.x.forget();
    parts.y.forget();
    return {parts.x.range(), parts.y.range()};
}

void XyChart::paintAxes(QPainter& painter) {
    m_parts->render(painter, m_parts->chart->rect(), true);
}

void XyChart::paintCurves(QPainter& painter) {
    m_parts->render(painter, m_parts->chart->plotArea().adjusted(-1, -1, 1, 1), false);
}

} // namespace dashpot::ui

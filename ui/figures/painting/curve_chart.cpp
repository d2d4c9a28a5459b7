#include "ui/figures/painting/curve_chart.h"

#include <QChart>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QLineSeries>
#include <QPainter>
#include <QValueAxis>

namespace dashpot::ui {

struct CurveChart::Parts {
    QGraphicsScene scene;
    QChart* chart = new QChart;
    QValueAxis* x = new QValueAxis;
    QValueAxis* y = new QValueAxis;
    std::vector<QLineSeries*> series;

    QLineSeries* seriesAt(std::size_t index) {
        if (index == series.size()) {
            auto* added = new QLineSeries;
            chart->addSeries(added);
            added->attachAxis(x);
            added->attachAxis(y);
            x->setRange(0, 1);
            y->setRange(0, 1);
            series.push_back(added);
        }
        return series[index];
    }
};

CurveChart::CurveChart() : m_parts(std::make_unique<Parts>()) {
    QChart* chart = m_parts->chart;
    chart->setBackgroundVisible(false);
    chart->legend()->hide();
    chart->addAxis(m_parts->x, Qt::AlignBottom);
    chart->addAxis(m_parts->y, Qt::AlignLeft);
    for (QValueAxis* axis : {m_parts->x, m_parts->y}) {
        axis->setTickCount(2);
        axis->setRange(0, 1);
        axis->setVisible(false);
    }
    m_parts->scene.setItemIndexMethod(QGraphicsScene::NoIndex);
    m_parts->scene.addItem(chart);
}

CurveChart::~CurveChart() = default;

void CurveChart::paint(QPainter& painter, const QRectF& plot, const std::vector<Curve>& curves) {
    if (curves.empty())
        return;
    // One pixel more all round keeps a curve that runs along the edge whole.
    const QRectF area = plot.adjusted(-1, -1, 1, 1);
    QChart* chart = m_parts->chart;
    if (chart->plotArea() != area) {
        chart->resize(area.right(), area.bottom());
        chart->setPlotArea(area);
    }
    for (std::size_t i = 0; i < std::max(curves.size(), m_parts->series.size()); ++i) {
        QLineSeries* series = m_parts->seriesAt(i);
        QList<QPointF> points;
        if (i < curves.size()) {
            points.reserve(static_cast<qsizetype>(curves[i].pixels.size()));
            for (const QPointF& pixel : curves[i].pixels)
                points.emplace_back((pixel.x() - area.left()) / area.width(),
                                    (area.bottom() - pixel.y()) / area.height());
            series->setPen(curves[i].pen);
        }
        if (points != series->points())
            series->replace(points);
    }
    painter.setBrush(Qt::NoBrush); // Qt Charts draws its paths with whatever brush it finds.
    m_parts->scene.render(&painter, area, area, Qt::IgnoreAspectRatio);
}

} // namespace dashpot::ui

#include "ui/figures/detail/figure_view_state.h"

#include "ui/widgets/theme.h"

#include <QHelpEvent>
#include <QKeyEvent>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>

namespace dashpot::ui {
namespace {

bool showsHistory(const Figure& figure) {
    return figure.x.scale == Axis::Scale::Linear && std::ranges::any_of(figure.series, [](const Series& series) {
               return series.points.size() > 250 && std::ranges::is_sorted(series.points, {}, &QPointF::x);
           });
}

} // namespace

FigureView::State::State(FigureView& owner)
    : view(owner), gestures(owner, {[this] { return currentLayout().plot; }, [this] { return showsHistory(figure); },
                                    [this](const QRectF& window) { zoomTo(window); }, [this] { resetZoom(); }}) {}

void FigureView::State::zoomTo(const QRectF& window) {
    if (!zoomable())
        return;
    const auto [x, y] = currentPainter().zoomedRanges(currentLayout(), window);
    const FigureLayout whole = currentPainter().layOut(
        figure, view.size(), {.margins = options.margins, .leastLeft = options.leastLeft, .legend = options.legend});
    const QRectF& plot = currentLayout().plot;
    if (window.left() != plot.left() || window.right() != plot.right())
        zoomX.set(figure.x, whole.x.map, x);
    if (window.top() != plot.top() || window.bottom() != plot.bottom())
        zoomY.set(figure.y, whole.y.map, y);
    shareZoom();
}

void FigureView::State::resetZoom() {
    zoomX.reset();
    zoomY.reset();
    shareZoom();
}

void FigureView::State::shareZoom() {
    applyZoom();
    std::vector<FigureView*> aligned;
    for (FigureView* other : column) {
        if (other == nullptr)
            continue;
        aligned.push_back(other);
        if (other->figure().x == figure.x && other->m_state->zoomable()) {
            other->m_state->zoomX = zoomX;
            other->m_state->applyZoom();
        }
    }
    alignLeft(aligned);
}

void FigureView::State::applyZoom() {
    if (options.zoomX != zoomX.range() || options.zoomY != zoomY.range()) {
        options.zoomX = zoomX.range();
        options.zoomY = zoomY.range();
        readout.reset();
        freeRanges();
        outdate();
        view.update();
    }
    if (zoomed() && !resetButton) {
        resetButton = new QToolButton(&view);
        resetButton->setText(FigureView::tr("Reset zoom"));
        resetButton->setToolTip(FigureView::tr("Only part of the figure is shown. Copied, saved and printed figures "
                                               "show this part; exported data are complete."));
        resetButton->setFont(currentPainter().theme().font);
        resetButton->setFocusPolicy(Qt::NoFocus);
        connect(resetButton, &QToolButton::clicked, &view, [this] { resetZoom(); });
    }
    if (resetButton)
        resetButton->setVisible(zoomed());
}

/// Beside the title of the x axis, where it covers no data, or else in a corner of the plot.
void FigureView::State::placeResetButton() const {
    if (!resetButton)
        return;
    const QFontMetrics metrics = resetButton->fontMetrics();
    QRect box({}, resetButton->sizeHint().boundedTo({view.width(), metrics.height() + 1}));
    const QRect plot = layout->plot.toRect();
    const int halfTitle = metrics.horizontalAdvance(axisTitle(figure.x, layout->x)) / 2 + 4;
    box.moveTopRight({plot.right(), plot.bottom() + 5 + qRound(layout->xLabelDepth)});
    if (box.left() < plot.center().x() + halfTitle)
        box.moveLeft(2);
    if (box.left() < plot.center().x() && box.right() > plot.center().x() - halfTitle)
        box.moveTopRight(plot.topRight() + QPoint(-1, 2));
    resetButton->setGeometry(box);
}

/// With all its data, but with the ranges of a zoom.
Figure FigureView::State::figureOnShow() {
    Figure shown = figure;
    if (zoomed())
        for (const auto& [axis, ticks] : {std::pair{&shown.x, &currentLayout().x}, {&shown.y, &currentLayout().y}}) {
            axis->min = ticks->map.range.min;
            axis->max = ticks->map.range.max;
        }
    return shown;
}

bool FigureView::State::readWithKey(const QKeyEvent& event) {
    const int key = event.key();
    const int right = (key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0);
    const int down = (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0);
    if (!stale && (right != 0 || down != 0)) {
        const int stride = event.modifiers().testFlag(Qt::ControlModifier) ? 20 : 1;
        setReadout(steppedHit(readout, stride * right, down, figure, currentLayout()));
    } else if (readout && key == Qt::Key_Escape) {
        setReadout({});
    } else if (readout && key == Qt::Key_Space) {
        emit view.pointClicked(static_cast<int>(readout->series), static_cast<int>(readout->point));
    } else {
        return false;
    }
    return true;
}

/// An XY figure explains its gestures, away from the curves; any other reads out the point under the mouse.
bool FigureView::State::showToolTip(const QHelpEvent& event) {
    QString text;
    if (zoomable()) {
        if (readout || gestures.dragging())
            return true;
        text = QStringList{view.toolTip(), gestures.help(dragIsTaken())}.join(u'\n').trimmed();
    } else if (const auto hit = pointNear(event.pos(), clickReach, figure, currentLayout()); hit && !stale) {
        text = pointReading(*hit, figure, currentLayout());
    } else {
        return false;
    }
    QToolTip::showText(event.globalPos(), plainToolTip(text), &view, QRect(event.pos() - QPoint(4, 4), QSize(9, 9)));
    return true;
}

void FigureView::State::redraw() {
    const double ratio = view.devicePixelRatioF();
    const QSize pixels(qCeil(view.width() * ratio), qCeil(view.height() * ratio));
    currentLayout();
    if (picture.size() != pixels)
        picture = QPixmap(pixels);
    else if (pictureCurrent)
        return;
    const FigureTheme& theme = currentPainter().theme();
    picture.setDevicePixelRatio(ratio);
    picture.fill(theme.paper);
    QPainter canvas(&picture);
    if (showsData()) {
        currentPainter().paint(canvas, figure, *layout);
    } else {
        currentPainter().paintTitle(canvas, figure.title, view.width());
        canvas.setFont(view.font());
        canvas.setPen(mutedColor(view.palette()));
        canvas.drawText(view.rect().adjusted(14, 24, -14, -8), Qt::AlignCenter | Qt::TextWordWrap, message);
    }
    pictureCurrent = true;
}

} // namespace dashpot::ui

#pragma once

#include "ui/figures/detail/axis_zoom.h"
#include "ui/figures/detail/point_readout.h"
#include "ui/figures/detail/zoom_gestures.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/painting/figure_painter.h"

#include <QMetaMethod>
#include <QPixmap>
#include <QPointer>

#include <utility>

class QHelpEvent;
class QToolButton;

namespace dashpot::ui {

/// What a FigureView shows: the figure, its zoom and readout, and the layout and picture that follow from them.
struct FigureView::State {
    static constexpr double clickReach = 14; ///< In pixels.

    explicit State(FigureView& owner);

    FigureView& view;
    Figure figure;
    QString message;
    LayoutOptions options;
    bool stale = false;
    bool held = false;
    bool dragging = false;
    QPointF pressedAt;
    int hoveredStory = -1;
    std::optional<double> cursorX;

    ZoomGestures gestures;
    AxisZoom zoomX;
    AxisZoom zoomY;
    std::vector<QPointer<FigureView>> column; ///< The figures aligned with this one, which zoom along x together.
    QToolButton* resetButton = nullptr;
    std::optional<PointHit> readout;

    // Made when first needed, and dropped when what they rest on changes.
    std::optional<FigurePainter> painter;
    std::optional<FigureLayout> layout;
    QPixmap picture;
    bool pictureCurrent = false;

    void outdate() {
        layout.reset();
        pictureCurrent = false;
    }
    FigurePainter& currentPainter() {
        if (!painter)
            painter.emplace(FigureTheme::onScreen(view.palette(), view.font()));
        return *painter;
    }
    const FigureLayout& currentLayout() {
        if (!layout || layout->size != QSizeF(view.size())) {
            layout = currentPainter().layOut(figure, view.size(), options);
            pictureCurrent = false;
            if (held)
                keepRanges();
            placeResetButton();
        }
        return *layout;
    }
    void keepRanges() {
        if (figure.series.empty())
            return;
        options.heldX = layout->x.map.range;
        options.heldY = layout->y.map.range;
        options.heldLegendPlace = layout->legendPlace;
    }
    void freeRanges() {
        options.heldX.reset();
        options.heldY.reset();
        options.heldLegendPlace = -1;
    }
    [[nodiscard]] bool showsData() const { return message.isEmpty() && !figure.series.empty(); }
    [[nodiscard]] bool zoomable() const { return showsData() && isXyFigure(figure); }
    [[nodiscard]] bool zoomed() const { return zoomable() && (options.zoomX || options.zoomY); }
    /// Whether the page has its own use for a plain drag, such as moving a time cursor.
    [[nodiscard]] bool dragIsTaken() const {
        return view.isSignalConnected(QMetaMethod::fromSignal(&FigureView::pressed)) ||
               view.isSignalConnected(QMetaMethod::fromSignal(&FigureView::dragged));
    }
    void redraw();

    void zoomTo(const QRectF& window);
    void resetZoom();
    void shareZoom();
    void applyZoom();
    void placeResetButton() const;
    [[nodiscard]] Figure figureOnShow();

    void setReadout(std::optional<PointHit> hit) {
        if (std::exchange(readout, hit) != hit)
            view.update();
    }
    bool readWithKey(const QKeyEvent& event);
    bool showToolTip(const QHelpEvent& event);
};

} // namespace dashpot::ui

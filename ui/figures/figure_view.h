#pragma once

#include "ui/figures/figure.h"

#include <QWidget>

#include <memory>

namespace dashpot::ui {

/// Shows a Figure. Its context menu copies, prints and saves it, and exports its data.
class FigureView : public QWidget {
    Q_OBJECT
public:
    explicit FigureView(QWidget* parent = nullptr);
    ~FigureView() override;

    /// Shows the figure as current: it ends a message and the stale look. An unchanged figure is not redrawn.
    void setFigure(Figure figure);
    [[nodiscard]] const Figure& figure() const;

    /// Shows a sentence under the title in place of the data, until the next setFigure().
    void setMessage(const QString& message);
    [[nodiscard]] QString message() const;

    /// Dims the figure and turns its exports off, while a newer one is being computed.
    void setStale(bool stale);
    [[nodiscard]] bool isStale() const;

    /// While held, as during a drag, the ranges never shrink, and grow only when data would leave the plot.
    void holdAxes(bool hold);

    /// Fixes the plot's distance from the widget's top and bottom, to line stories up with a drawing beside it. The
    /// title needs 24 pixels and the x axis 38; a legend that finds no room above the plot moves into it.
    void setPlotMargins(int top, int bottom);
    /// Makes the plots of figures above each other start at the same x. Call it after their setFigure().
    static void alignLeft(const std::vector<FigureView*>& views);

    /// Leaves the legend out on screen, where something beside the figure explains the lines. Exports keep it.
    void hideLegend();

    /// Lights a story, counted from 0; -1 lights none. It emits nothing.
    void setHoveredStory(int story);
    [[nodiscard]] int hoveredStory() const;

    /// Draws a vertical line that is cheap to move, such as the time of an animation. It is not exported.
    void setCursorX(std::optional<double> x);

    /// In the widget's pixels.
    [[nodiscard]] QRectF plotArea() const;
    [[nodiscard]] QPointF toPixel(QPointF point) const;
    [[nodiscard]] QPointF toData(QPointF pixel) const;

    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override;

signals:
    /// The story under the mouse, from 0, or -1. Only where y is a Story or a Floor axis.
    void storyHovered(int story);
    /// A click near a point; the indices are those of Figure::series and Series::points.
    void pointClicked(int series, int point);
    /// The left button in the plot, in data coordinates. A drag is kept within the plot.
    void pressed(QPointF data);
    void dragged(QPointF data);
    void released(QPointF data);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void hover(int story);

    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace dashpot::ui

#pragma once

#include <QCoreApplication>
#include <QRectF>

#include <functional>
#include <optional>

class QKeyEvent;
class QMenu;
class QMouseEvent;
class QRubberBand;
class QWheelEvent;
class QWidget;

namespace dashpot::ui {

/// Turns the wheel, drags, keys and menu entries of a figure into the window of pixels that should fill its plot.
class ZoomGestures {
    Q_DECLARE_TR_FUNCTIONS(ZoomGestures)
public:
    struct Target {
        std::function<QRectF()> plot;
        std::function<bool()> isHistory; ///< Then the wheel and the keys zoom the time alone, and peaks stay in view.
        std::function<void(const QRectF& window)> zoomTo;
        std::function<void()> reset;
    };
    ZoomGestures(QWidget& view, Target target) : m_view(view), m_target(std::move(target)) {}

    /// Each returns whether it used the event. Where `dragIsTaken`, a plain drag is left to the page.
    bool wheel(const QWheelEvent& event);
    bool press(const QMouseEvent& event, bool dragIsTaken);
    bool move(const QMouseEvent& event);
    bool release(const QMouseEvent& event);
    bool key(const QKeyEvent& event);

    [[nodiscard]] bool dragging() const { return m_drag.has_value(); }
    void endDrag();

    void addActions(QMenu& menu, bool zoomed);
    /// The gestures in words.
    [[nodiscard]] QString help(bool dragIsTaken) const;

private:
    struct Drag {
        Qt::MouseButton button;
        bool pans;
        QPointF from;
    };
    /// About `centre`. Beside the plot, only the axis on that side zooms.
    void zoomBy(double factor, QPointF centre);
    void zoomByStep(int direction);
    [[nodiscard]] std::optional<QRectF> bandTo(QPointF pixel) const;

    QWidget& m_view;
    Target m_target;
    std::optional<Drag> m_drag;
    QRubberBand* m_band = nullptr;
};

} // namespace dashpot::ui

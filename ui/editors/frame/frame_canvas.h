#pragma once

#include "ui/figures/frame/frame_drawing.h"

#include <QBasicTimer>
#include <QCoreApplication>
#include <QElapsedTimer>
#include <QWidget>

#include <functional>

namespace dashpot::ui {

class Session;

/// The project's frame, with a mode on it. A click selects a part, and supports and nodes that follow a variable can
/// be dragged sideways. Up and Down select a node; Left and Right move it.
class FrameCanvas : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(FrameCanvas)
public:
    explicit FrameCanvas(Session& session, QWidget* parent = nullptr);

    /// Empty: at rest.
    void setShape(std::vector<std::array<double, 3>> shape);
    void setAnimated(bool animated);
    void select(FramePart part);
    /// Called when the user picks a part here.
    void onPicked(std::function<void(FramePart)> picked) { m_picked = std::move(picked); }

    [[nodiscard]] const FrameDrawing& drawing() const { return m_drawing; }
    /// Where the node is at rest.
    [[nodiscard]] QPointF nodePixel(std::size_t node) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void timerEvent(QTimerEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Drag {
        QTransform view; ///< Held still.
        std::size_t node = 0;
        double pressedAt = 0;
        double startX = 0;
        bool moved = false;
    };

    void follow();
    void runTimer();
    void endDrag();
    void pick(FramePart part);
    void moveNode(std::size_t node, double x);
    [[nodiscard]] QTransform view() const;
    [[nodiscard]] FramePart partAt(QPointF pixel) const;
    [[nodiscard]] bool isMovable(FramePart part) const;

    Session& m_session;
    FrameDrawing m_drawing;
    std::optional<Drag> m_drag;
    std::function<void(FramePart)> m_picked;
    bool m_animated = true;
    QBasicTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace dashpot::ui

#pragma once

#include "ui/figures/plan/floor_plan.h"

#include <QWidget>

namespace dashpot::ui {

class Session;

/// The selected story of a plan model from above. Its lines and its centre of mass are dragged, and the arrow keys move
/// the selected line. It follows the session by itself.
class PlanCanvas : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PlanCanvas)
public:
    explicit PlanCanvas(Session& session, QWidget* parent = nullptr);

    /// It holds still during a drag.
    [[nodiscard]] FloorPlan projection() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// A line, or without one the centre of mass.
    struct Handle {
        std::optional<FrameLine> line;
    };
    struct Drag {
        Handle handle;
        QRectF outline;
        QPointF from;
        bool moved = false;
    };

    [[nodiscard]] std::optional<Handle> handleAt(QPointF pixel) const;
    /// A tenth of the unit of length on show.
    [[nodiscard]] double gridStep() const;
    void moveLine(const std::string& name, double position);
    void moveMassCentre(PlanPoint to);
    void endDrag();

    Session& m_session;
    std::optional<Drag> m_drag;
};

} // namespace dashpot::ui

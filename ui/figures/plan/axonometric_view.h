#pragma once

#include "ui/figures/plan/axonometric.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

namespace dashpot::ui {

/// Shows a plan model in a view that is turned by dragging or with the Left and Right keys. Its context menu copies,
/// saves and prints it.
class AxonometricView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(AxonometricView)
public:
    using BayAction = std::function<void(const Bay&)>;

    /// `select` gets the bay that the user clicks or steps to with the keys. `activate`, which may be empty, then gets
    /// one that is clicked, and the selected one on Space.
    AxonometricView(BayAction select, BayAction activate, QWidget* parent = nullptr);

    void setDrawing(PlanDrawing drawing);
    [[nodiscard]] const PlanDrawing& drawing() const { return m_drawing; }
    /// Swings the building to and fro in this shape. Empty stops it.
    void animate(std::vector<FloorMotion> shape);

    [[nodiscard]] Viewpoint viewpoint() const { return m_viewpoint; }
    /// Valid until the next change.
    [[nodiscard]] Axonometric projection() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void turn(Viewpoint to);
    void swing();
    [[nodiscard]] Bay selectedBay(int storiesUp, int linesOn) const;

    BayAction m_select;
    BayAction m_activate;
    PlanDrawing m_drawing;
    Viewpoint m_viewpoint;
    std::optional<std::pair<QPointF, Viewpoint>> m_pressed;
    bool m_turned = false;
    std::vector<FloorMotion> m_shape;
    QTimer m_timer;
    QElapsedTimer m_clock;
};

} // namespace dashpot::ui

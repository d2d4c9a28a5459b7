#pragma once

#include "ui/editors/stack/stack_geometry.h"
#include "ui/editors/stack/stack_pose.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <memory>

namespace dashpot::ui {

class Session;
class StackDrag;
class StoryActions;
struct StackTarget;

/// The building as a drawing that is edited with the mouse or the keyboard. It follows the session by itself, and draws
/// the current layout over the outline of the optimum, or the optimum alone.
class StackCanvas : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StackCanvas)
public:
    explicit StackCanvas(Session& session, QWidget* parent = nullptr);
    ~StackCanvas() override;

    /// Lines the stories up with a story figure: they take equal bands between `top` pixels below the widget's top and
    /// `bottom` pixels above its bottom. Leave at least 26 for each. A story stretches only while its floor is dragged.
    void setStoryMargins(double top, double bottom);

    /// Sways the drawing in a mode shape, given by floor at any scale. Empty stops it.
    void animateShape(std::vector<double> shape);
    /// The same with the floors' rotations, the foundation and the tuned masses. A mode that `modes` lacks stops it.
    void animateMode(const Modes& modes, std::size_t mode);

    /// In a plan model, the frame line whose elevation it draws and edits. The first, until one is set.
    void setLine(const std::string& line);

    /// What is drawn now, and where.
    [[nodiscard]] const StackDrawing& drawing() const { return m_drawing; }
    [[nodiscard]] const StackGeometry& stack() const { return m_stack; }

    [[nodiscard]] QSize sizeHint() const override { return {260, 400}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {190, 160}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void rebuild();
    void describeModel();
    void animate(StackPose shape);
    void advanceSway();
    [[nodiscard]] StackTarget targetAt(QPointF point) const;
    void pointAt(std::optional<QPointF> point);
    void select(std::size_t story, Qt::KeyboardModifiers modifiers);
    void finishDrag();
    bool selectByKey(const QKeyEvent& event);
    bool editByKey(const QKeyEvent& event);

    Session& m_session;
    StoryActions* m_actions;
    StackDrawing m_drawing;
    StackGeometry m_stack;
    std::string m_line;
    QString m_note;
    QString m_caution; ///< In full, where the note is one.
    double m_topMargin = 34;
    double m_bottomMargin = 34;
    bool m_aligned = false;
    bool m_toScale = false; ///< The user prefers true heights to lining up.

    std::optional<QPointF> m_pointer;
    std::optional<QPointF> m_pressed;
    std::unique_ptr<StackDrag> m_drag;
    std::size_t m_anchor = 0; ///< Where a range of selected stories starts.
    std::size_t m_cursor = 0; ///< Where it ends.

    StackPose m_shape;
    QTimer m_swayTimer;
    QElapsedTimer m_swayClock;
};

} // namespace dashpot::ui

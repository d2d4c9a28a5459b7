#pragma once

#include "ui/editors/stack/stack_drag.h"

namespace dashpot::ui {

/// Paints what the canvas adds to the plain drawing.
class StackOverlay {
    Q_DECLARE_TR_FUNCTIONS(StackOverlay)
public:
    StackOverlay(QPainter& painter, const QRectF& area, Session& session, const StackDrawing& drawing,
                 const StackGeometry& stack, const StoryScope& scope);

    /// Behind the drawing: the hovered and the selected stories.
    void paintBands();
    /// Each story's height and, where there is room, its devices' size; the key to the devices; the button that adds a
    /// story.
    void paintLabels(bool roofLit);
    /// Above the building: what its model has, or lacks, that the drawing cannot show.
    void paintNote(const QString& note, bool caution);
    void paintHandles(std::size_t story, StackTarget::Part lit);
    void paintReadout(const StackTarget& target, QPointF pointer);

private:
    void paintStoryValues(std::size_t story);
    void paintKey();
    [[nodiscard]] QColor accent(float alpha = 1) const;

    QPainter& m_painter;
    QRectF m_area;
    Session& m_session;
    const StackDrawing& m_drawing;
    const StackGeometry& m_stack;
    StoryValues m_values;
};

} // namespace dashpot::ui

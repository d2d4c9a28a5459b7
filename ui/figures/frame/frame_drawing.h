#pragma once

#include "core/model/frame_model.h"

#include <QPalette>
#include <QTransform>

class QPainter;

namespace dashpot::ui {

/// One node, member or damper, by its place in the frame's lists.
struct FramePart {
    enum class Kind { None, Node, Member, Damper };
    Kind kind = Kind::None;
    std::size_t index = 0;
    bool operator==(const FramePart&) const = default;
};

/// An elevation of a plane frame. A line's width shows its section, and a disc's size a mass. Added dampers are dashed.
struct FrameDrawing {
    FrameModel frame;
    std::vector<std::array<double, 3>> shape; ///< As in FrameModes. Empty: at rest.
    double phase = 1;                         ///< From -1 to 1: the factor on `shape`.
    bool nodeNumbers = true;
    FramePart selected;
    QPalette palette{Qt::black, Qt::white, Qt::white, Qt::darkGray, Qt::gray, Qt::black, Qt::white}; ///< For paper.
};

/// From metres to the box, with room for supports, for sway, and for each offset over its bounds.
[[nodiscard]] QTransform frameViewIn(const FrameModel& frame, const QRectF& box);

/// `unit` is the width of a thin line: 1 on screen.
void paintFrame(QPainter& painter, const QTransform& view, const FrameDrawing& drawing, double unit = 1);

} // namespace dashpot::ui

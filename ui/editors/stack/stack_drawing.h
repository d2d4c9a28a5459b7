#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

#include <QPalette>
#include <QRectF>

class QPainter;

namespace dashpot::ui {

/// An elevation of the building. A slab's overhang shows its mass, a column's width the story's stiffness, and a
/// symbol's length the size of the story's devices of its type, by DampingMeasure. A hysteretic damper of the existing
/// building is a pair of braces, and a bending stiffness is a core. A plan model is drawn as its stack along x.
struct StackDrawing {
    Building building;
    std::vector<Damper> dampers;         ///< Those above the roof are left out.
    QColor damperColor;                  ///< Invalid: the palette's highlight.
    double fullC = 0;                    ///< The size that fills a bay. 0: the largest drawn.
    std::vector<Damper> outlinedDampers; ///< A second layout, as dashed outlines to the same scale.
    QColor outlineColor;
    std::vector<std::size_t> lockedStories;
    /// By floor, from -1 to 1: a deformed shape. Empty: upright, and the frame takes the room that it would sway in.
    std::vector<double> sway;
    std::vector<QColor> columnColors; ///< By story, to mark yielding. Absent or invalid: the frame's own colour.
    bool storyNumbers = true;
    bool heightsToScale = true; ///< Else each story takes an equal band, as in the story figures.
    QPalette palette{Qt::black, Qt::white, Qt::white, Qt::darkGray, Qt::gray, Qt::black, Qt::white}; ///< For paper.
    std::vector<std::vector<Damper>> sameScale; ///< Other layouts that set the scale too, as in a row of drawings.

    // The rest of a deformed shape, to the scale of `sway`; see stack_pose.h. Each list may be empty.
    std::vector<double> rotation; ///< By floor, per metre of height.
    double baseSway = 0;
    double baseRotation = 0;
    std::vector<double> strokes; ///< By damper.
};

/// One frame line of a plan model as a stack, with a stiffness of 0 where it has no frame. A stack stays as it is.
[[nodiscard]] Building elevationOf(const Building& building, const std::string& line);

/// Paints it into `box`, ground and all, as vectors and without a background. Lines and gaps are sized by the painter's
/// font, so it suits any resolution. Any thread may call it.
void paintStack(QPainter& painter, const QRectF& box, const StackDrawing& drawing);

/// Whether there are devices, and all of them are tuned masses.
[[nodiscard]] bool onlyTunedMasses(const std::vector<Damper>& dampers);

} // namespace dashpot::ui

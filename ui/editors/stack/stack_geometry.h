#pragma once

#include "ui/editors/stack/device_symbols.h"
#include "ui/editors/stack/stack_drawing.h"
#include "ui/figures/device_measure.h"

namespace dashpot::ui {

/// The devices of one type in one story, which are drawn as one symbol. Those of a story share its height.
struct DeviceLane {
    std::size_t story = 0;
    const DeviceType* type = nullptr;
    DeviceSymbol symbol = DeviceSymbol::Dashpot;
    double size = 0; ///< By StackGeometry::measure.
    std::size_t lowestFloor = 0;
    std::size_t device = 0; ///< The index of the first of them.
    bool onRoof = false;    ///< A tuned mass on the top floor. One lower down hangs from its floor.
    std::size_t place = 0;  ///< From the top, among the `count` lanes of the bay.
    std::size_t count = 1;
};

/// Where the parts of a drawing lie. Painting and the canvas's hit tests share it.
struct StackGeometry {
    double unit = 1;            ///< One pixel of an ordinary screen, in the painter's coordinates.
    double numbersRight = 0;    ///< The story numbers end here.
    double left = 0;            ///< The columns' centre lines, upright.
    double right = 0;           ///< The columns' centre lines, upright.
    double overhang = 0;        ///< Of a slab of `fullMass`.
    double swayRoom = 0;        ///< The offset of a sway of 1.
    double slab = 0;            ///< Thickness.
    std::vector<double> floorY; ///< The ground first.
    double fullMass = 0;
    double fullStiffness = 0;
    double fullC = 0; ///< The size that fills a bay.
    DampingMeasure measure;
    std::vector<DeviceLane> lanes;
    std::vector<DeviceLane> outlinedLanes;

    [[nodiscard]] std::size_t storyCount() const { return floorY.size() - 1; }
    [[nodiscard]] double band(std::size_t story) const { return floorY[story] - floorY[story + 1]; }
    [[nodiscard]] double middleY(std::size_t story) const { return (floorY[story] + floorY[story + 1]) / 2; }
    [[nodiscard]] double meanBand() const {
        return (floorY.front() - floorY.back()) / static_cast<double>(storyCount());
    }
    /// The nearest story to a height.
    [[nodiscard]] std::size_t storyAt(double y) const;

    [[nodiscard]] double slabOverhang(double mass) const;
    [[nodiscard]] double columnWidth(double stiffness) const;
    /// The length of a dashpot of `fullC`.
    [[nodiscard]] double dashpotRoom() const { return 0.66 * (right - left); }
    /// The body of a lane's symbol, upright. Its right edge shows the size.
    [[nodiscard]] QRectF body(const DeviceLane& lane) const;
    /// The lane in a story's bay that is nearest to a height. Null where the bay is empty.
    [[nodiscard]] const DeviceLane* laneAt(std::size_t story, double y) const;
    [[nodiscard]] const DeviceLane* roofLane() const;
};

/// The stiffness that a story's columns show.
[[nodiscard]] double drawnStiffness(const Building& building, const Story& story);

/// Lays out a drawing that has stories. They fill the height of `box`: the ground and a foundation are drawn below it,
/// and a tuned mass above.
[[nodiscard]] StackGeometry stackGeometry(const StackDrawing& drawing, const QRectF& box, double unit);

/// In units, the room that a tuned mass takes above the roof, and a foundation's springs below the lowest floor.
inline constexpr double roofMassHeight = 16;
inline constexpr double foundationDepth = 15;

/// The `unit` that suits a font of this height.
[[nodiscard]] inline double stackUnit(double fontHeight) {
    return fontHeight / 17;
}

/// Every how many stories a label fits.
[[nodiscard]] std::size_t labelStride(const StackGeometry& geometry);

void paintStack(QPainter& painter, const StackGeometry& geometry, const StackDrawing& drawing);
void paintPadlock(QPainter& painter, QPointF centre, double size, const QColor& color, bool closed = true);

} // namespace dashpot::ui

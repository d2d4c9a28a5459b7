#include "ui/editors/stack/stack_geometry.h"

#include <algorithm>

namespace dashpot::ui {
namespace {

double largestStoryC(const std::vector<Damper>& dampers, std::size_t storyCount) {
    std::vector<double> c(storyCount);
    for (const Damper& damper : dampers)
        if (damper.story < storyCount)
            c[damper.story] += damper.c;
    return *std::max_element(c.begin(), c.end());
}

std::vector<double> floorLevels(const StackDrawing& drawing, const QRectF& box) {
    std::vector<double> levels{0};
    for (const Story& story : drawing.building.stories)
        levels.push_back(levels.back() + (drawing.heightsToScale ? story.height : 1));
    const double total = levels.back();
    for (double& level : levels)
        level = box.bottom() - box.height() * level / total;
    return levels;
}

} // namespace

std::size_t StackGeometry::storyAt(double y) const {
    std::size_t story = 0;
    while (story + 1 < storyCount() && y < floorY[story + 1])
        ++story;
    return story;
}

double StackGeometry::slabOverhang(double mass) const {
    return overhang * (0.2 + 0.8 * std::min(mass / fullMass, 1.4));
}

double StackGeometry::columnWidth(double stiffness) const {
    const double widest = std::clamp((right - left) / 18, 2 * unit, 8 * unit);
    return widest * (0.16 + 0.84 * std::min(stiffness / fullStiffness, 1.6));
}

QRectF StackGeometry::dashpot(std::size_t story, double c) const {
    const double clear = band(story) - slab;
    const double height = std::min({clear * (clear < 9 * unit ? 0.72 : 0.52), 18 * unit, (right - left) / 5});
    const double length = c > 0 ? std::max(dashpotRoom() * std::min(c / fullC, 1.0), 1.5 * unit) : 0;
    return {left + 0.2 * (right - left), middleY(story) - height / 2, length, height};
}

StackGeometry stackGeometry(const StackDrawing& drawing, const QRectF& box, double unit) {
    const std::vector<Story>& stories = drawing.building.stories;
    StackGeometry geometry;
    geometry.unit = unit;
    geometry.floorY = floorLevels(drawing, box);
    geometry.slab = std::clamp(geometry.meanBand() * 0.17, std::min(0.9 * unit, geometry.meanBand() / 3), 7 * unit);

    const double numbers = drawing.storyNumbers ? (stories.size() < 10    ? 12
                                                   : stories.size() < 100 ? 19
                                                                          : 26) *
                                                      unit
                                                : 0;
    const double room = std::max(box.width() - numbers, unit);
    const double width = std::min({room * (drawing.sway.empty() ? 1 : 0.7), 230 * unit, box.height() * 1.2});
    const double centre = box.left() + numbers + room / 2;
    geometry.swayRoom = drawing.sway.empty() ? 0 : std::min((room - width) / 2, width / 3);
    geometry.overhang = width * 0.11;
    geometry.left = centre - width / 2 + geometry.overhang;
    geometry.right = centre + width / 2 - geometry.overhang;
    geometry.numbersRight = centre - width / 2 - geometry.swayRoom - 4 * unit;

    for (const Story& story : stories) {
        geometry.fullMass = std::max(geometry.fullMass, story.mass);
        geometry.fullStiffness = std::max(geometry.fullStiffness, story.stiffness);
    }
    geometry.fullC = drawing.fullC > 0 ? drawing.fullC
                                       : std::max(largestStoryC(drawing.dampers, stories.size()),
                                                  largestStoryC(drawing.outlinedDampers, stories.size()));
    return geometry;
}

std::size_t labelStride(const StackGeometry& geometry) {
    double narrowest = geometry.band(0);
    for (std::size_t story = 1; story < geometry.storyCount(); ++story)
        narrowest = std::min(narrowest, geometry.band(story));
    const double band = std::max(narrowest, geometry.meanBand() / 2);
    for (const std::size_t stride : {1, 2, 5, 10, 20, 50})
        if (static_cast<double>(stride) * band >= 12.5 * geometry.unit)
            return stride;
    return 100;
}

} // namespace dashpot::ui

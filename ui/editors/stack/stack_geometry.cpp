#include "ui/editors/stack/stack_geometry.h"

#include <algorithm>

namespace dashpot::ui {
namespace {

std::vector<DeviceLane> deviceLanes(const std::vector<Damper>& dampers, const DampingMeasure& measure,
                                    std::size_t storyCount) {
    std::map<std::pair<std::size_t, const DeviceType*>, DeviceLane> found;
    for (std::size_t i = 0; i < dampers.size(); ++i) {
        const Damper& damper = dampers[i];
        if (damper.story >= storyCount || measure.of(damper) <= 0)
            continue;
        const DeviceSymbol symbol = symbolOf(deviceModel(damper));
        const DeviceLane first{damper.story,
                               &deviceTypeOf(damper),
                               symbol,
                               0,
                               damper.story,
                               i,
                               symbol == DeviceSymbol::Mass && damper.story + 1 == storyCount};
        DeviceLane& lane = found.try_emplace({first.story, first.type}, first).first->second;
        lane.size += measure.of(damper);
        lane.lowestFloor = std::min(lane.lowestFloor, damper.lowestStory());
    }
    std::vector<std::size_t> counts(storyCount);
    for (auto& entry : found)
        if (DeviceLane& lane = entry.second; !lane.onRoof)
            lane.place = counts[lane.story]++;
    std::vector<DeviceLane> lanes;
    for (const auto& entry : found) {
        DeviceLane& lane = lanes.emplace_back(entry.second);
        lane.count = lane.onRoof ? 1 : counts[lane.story];
    }
    return lanes;
}

void measureDevices(StackGeometry& geometry, const StackDrawing& drawing) {
    std::vector<NamedDampers> sets{{{}, drawing.dampers}, {{}, drawing.outlinedDampers}};
    for (const std::vector<Damper>& other : drawing.sameScale)
        if (onlyTunedMasses(other) == onlyTunedMasses(drawing.dampers)) // A mass and a story device share no scale.
            sets.push_back({{}, other});
    geometry.measure = DampingMeasure(sets, Units({Display::Units::SI}));
    geometry.lanes = deviceLanes(drawing.dampers, geometry.measure, geometry.storyCount());
    geometry.outlinedLanes = deviceLanes(drawing.outlinedDampers, geometry.measure, geometry.storyCount());
    for (const NamedDampers& set : sets)
        geometry.fullC =
            std::max(geometry.fullC, std::ranges::max(geometry.measure.byStory(set.dampers, geometry.storyCount())));
    if (drawing.fullC > 0)
        geometry.fullC = drawing.fullC;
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

QRectF StackGeometry::body(const DeviceLane& lane) const {
    const double bay = right - left;
    const double length = lane.size > 0 ? std::max(dashpotRoom() * std::min(lane.size / fullC, 1.0), 1.5 * unit) : 0;
    if (lane.onRoof)
        return {left + 0.2 * bay, floorY.back() - slab / 2 - 13 * unit, length, 10 * unit};
    const auto count = static_cast<double>(lane.count);
    const double clear = (band(lane.story) - slab) / count;
    const double height = std::min({clear * (clear < 9 * unit || count > 1 ? 0.72 : 0.52), 18 * unit, bay / 5});
    const double y = middleY(lane.story) + clear * (static_cast<double>(lane.place) + (1 - count) / 2);
    return {left + 0.2 * bay, y - height / 2, length, height};
}

const DeviceLane* StackGeometry::laneAt(std::size_t story, double y) const {
    const DeviceLane* nearest = nullptr;
    const auto distance = [&](const DeviceLane& lane) { return std::abs(body(lane).center().y() - y); };
    for (const DeviceLane& lane : lanes)
        if (lane.story == story && !lane.onRoof && (nearest == nullptr || distance(lane) < distance(*nearest)))
            nearest = &lane;
    return nearest;
}

const DeviceLane* StackGeometry::roofLane() const {
    const auto found = std::ranges::find_if(lanes, &DeviceLane::onRoof);
    return found == lanes.end() ? nullptr : &*found;
}

double drawnStiffness(const Building& building, const Story& story) {
    double stiffness = story.stiffness;
    for (const FrameLine& line : building.lines)
        if (const auto law = story.lines.find(line.name); law != story.lines.end() && line.direction == Direction::X)
            stiffness += law->second.stiffness;
    return stiffness;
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
        geometry.fullStiffness = std::max(geometry.fullStiffness, drawnStiffness(drawing.building, story));
    }
    measureDevices(geometry, drawing);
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

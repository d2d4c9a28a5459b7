#include "core/frame/frame_gauges.h"

namespace dashpot {
namespace {

Gauge driftAngle(const FrameSystem& system, std::optional<std::size_t> lower, std::size_t upper, double height) {
    Gauge gauge;
    system.addTerm(gauge, upper, FrameSystem::X, 1 / height);
    if (lower)
        system.addTerm(gauge, *lower, FrameSystem::X, -1 / height);
    return gauge;
}

/// An anticlockwise tilt alone moves what stands on it to the left, so adding it leaves the distortion.
Gauge netOfTilt(Gauge drift, const Gauge& tilt) {
    drift.terms.insert(drift.terms.end(), tilt.terms.begin(), tilt.terms.end());
    return drift;
}

} // namespace

FrameGauges::FrameGauges(const FrameSystem& system)
    : levels(frameLevels(system.frame())), roof(system.displacement(levels.roofNode)) {
    const FrameModel& frame = system.frame();
    if (frame.baseBeam) {
        const FrameChord line = system.chord(frame.baseBeam->at(0), frame.baseBeam->at(1));
        for (std::size_t end = 0; end < 2 && line.length > 0; ++end) {
            const double factor = (end == 0 ? -1 : 1) / line.length;
            system.addTerm(tilt, frame.baseBeam->at(end), FrameSystem::X, -factor * line.sin);
            system.addTerm(tilt, frame.baseBeam->at(end), FrameSystem::Y, factor * line.cos);
        }
    }
    for (const FrameLevels::Floor& floor : levels.floors)
        displacement.push_back(system.displacement(floor.nodes.front()));
    for (const FrameLevels::Story& story : levels.stories) {
        driftRatio.push_back(driftAngle(system, story.lowerNode, story.upperNode, story.height));
        netDriftRatio.push_back(netOfTilt(driftRatio.back(), tilt));
    }
    if (!levels.stories.empty()) {
        const FrameLevels::Story& first = levels.stories.front();
        const FrameLevels::Story& last = levels.stories.back();
        frameDrift = netOfTilt(
            driftAngle(system, first.lowerNode, last.upperNode, last.bottom + last.height - first.bottom), tilt);
    }
    for (std::size_t member = 0; member < frame.members.size(); ++member) {
        if (frame.members[member].type == FrameMember::Type::Bar) {
            bars.push_back(member);
            barForce.push_back(system.axialForce(member));
        }
    }
}

} // namespace dashpot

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

void LevelGauges::add(std::size_t level, Gauge gauge) {
    gauges.push_back(std::move(gauge));
    levelOf.push_back(level);
}

std::vector<double> LevelGauges::largestByLevel(const Eigen::VectorXd& peaks) const {
    std::vector<double> largest(levelCount());
    for (Eigen::Index k = 0; k < peaks.size(); ++k)
        largest[levelOf[k]] = std::max(largest[levelOf[k]], peaks[k]);
    return largest;
}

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
    for (std::size_t i = 0; i < levels.floors.size(); ++i)
        for (const std::size_t node : levels.floors[i].nodes)
            displacement.add(i, system.displacement(node));
    for (std::size_t i = 0; i < levels.stories.size(); ++i) {
        const FrameLevels::Story& story = levels.stories[i];
        for (const FrameLevels::Column& column : story.columns)
            driftRatio.add(i, driftAngle(system, column.foot, column.top, column.height));
        driftRatio.add(i, driftAngle(system, story.lowerNode, story.upperNode, story.height));
    }
    netDriftRatio = driftRatio;
    for (Gauge& gauge : netDriftRatio.gauges)
        gauge = netOfTilt(gauge, tilt);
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

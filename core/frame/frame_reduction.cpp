#include "core/frame/frame_reduction.h"

#include "core/analysis/linear/modes.h"
#include "core/analysis/one_direction.h"
#include "core/frame/frame_levels.h"
#include "core/frame/frame_system.h"
#include "core/model/error.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace dashpot {
namespace {

struct FloorSway {
    Eigen::VectorXd mass;            ///< By floor.
    Eigen::MatrixXd shapes;          ///< Floors × modes: each floor's mean, by mass.
    std::vector<Eigen::Index> modes; ///< Those with most of their kinetic energy in that motion.
};

FloorSway floorSway(const FrameSystem& system) {
    const FrameLevels levels = frameLevels(system.frame());
    FloorSway sway{Eigen::VectorXd::Zero(static_cast<Eigen::Index>(levels.floors.size()))};
    std::vector<Gauge> momenta(levels.floors.size());
    for (Eigen::Index i = 0; i < sway.mass.size(); ++i) {
        for (const std::size_t node : levels.floors[i].nodes) {
            sway.mass[i] += system.frame().nodes[node].mass;
            system.addTerm(momenta[i], node, FrameSystem::X, system.frame().nodes[node].mass);
        }
    }
    sway.shapes = sway.mass.cwiseInverse().asDiagonal() * modalReadings(system.modal(), momenta);
    for (Eigen::Index s = 0; s < sway.shapes.cols(); ++s)
        if (sway.mass.dot(sway.shapes.col(s).cwiseAbs2()) > 0.5)
            sway.modes.push_back(s);
    return sway;
}

FrameModel withBaseBeamHeld(FrameModel frame) {
    if (!frame.baseBeam)
        return frame;
    const double level =
        std::max(nodePosition(frame, frame.baseBeam->at(0)).y, nodePosition(frame, frame.baseBeam->at(1)).y);
    for (std::size_t node = 0; node < frame.nodes.size(); ++node)
        if (nodePosition(frame, node).y <= level && frame.nodes[node].support != FrameNode::Support::Fixed)
            frame.nodes[node].support = FrameNode::Support::Pinned;
    frame.roofNode.reset();
    return frame;
}

/// On a slope, the column from the highest support to the floor has the largest drift ratio.
double leastHeight(const FrameModel& frame, const FrameLevels::Story& story) {
    double least = story.height;
    for (const FrameLevels::Column& column : story.columns)
        if (!frame.nodes[column.foot].movesInX() &&
            nodePosition(frame, column.top).y > story.bottom + 0.99 * story.height)
            least = std::min(least, column.height);
    return least;
}

Building stackOfFirstSway(const FrameSystem& system) {
    const FrameLevels levels = frameLevels(system.frame());
    const FloorSway sway = floorSway(system);
    if (sway.modes.empty() || levels.stories.size() != levels.floors.size())
        throw InputError("frame",
                         sentence("it is not regular: its masses do not form floors that sway above the supports"));
    const Eigen::VectorXd shape = sway.shapes.col(sway.modes.front());
    const double omega = system.modal().omega[sway.modes.front()];
    Building building{std::vector<Story>(levels.stories.size())};
    double shear = 0;
    for (Eigen::Index i = shape.size() - 1; i >= 0; --i) {
        shear += omega * omega * sway.mass[i] * shape[i];
        const double drift = shape[i] - (i > 0 ? shape[i - 1] : 0);
        if (!(drift > 1e-9 * shape.cwiseAbs().maxCoeff()) || !(shear > 0))
            throw InputError("frame", sentence("it is not regular: in the first sway mode, story {} drifts against the "
                                               "direction of its story shear",
                                               i + 1));
        building.stories[i] = {sway.mass[i], shear / drift, leastHeight(system.frame(), levels.stories[i])};
    }
    const FrameModel& frame = system.frame();
    building.damping.ratio = frame.dampingRatio;
    if (std::max(frame.rayleighModes[0], frame.rayleighModes[1]) < building.stories.size() &&
        frame.rayleighModes[0] != frame.rayleighModes[1])
        building.damping = {InherentDamping::Type::Rayleigh, frame.dampingRatio, frame.rayleighModes};
    return building;
}

} // namespace

FrameReduction reduceFrame(const FrameModel& frame) {
    validate(frame);
    const FrameSystem system(frame);
    std::optional<FrameSystem> held;
    const FrameSystem& heldSystem = frame.baseBeam ? held.emplace(withBaseBeamHeld(frame)) : system;
    FrameReduction reduction{stackOfFirstSway(heldSystem)};
    const std::vector<double> stackOmega = naturalFrequencies(reduction.building);
    const std::vector<Eigen::Index> modes = floorSway(system).modes;
    std::string pairs;
    reduction.close = !modes.empty();
    for (std::size_t s = 0; s < std::min({std::size_t{3}, modes.size(), stackOmega.size()}); ++s) {
        reduction.framePeriod.push_back(2 * std::numbers::pi / system.modal().omega[modes[s]]);
        reduction.stackPeriod.push_back(2 * std::numbers::pi / stackOmega[s]);
        const double error = reduction.stackPeriod[s] / reduction.framePeriod[s] - 1;
        reduction.close = reduction.close && (s == 2 || std::abs(error) <= (s == 0 ? 0.05 : 0.15));
        pairs += (s > 0 ? "; " : "") + sentence("{:.3f} s for {:.3f} s ({:+.1f}%)", reduction.stackPeriod[s],
                                                reduction.framePeriod[s], std::round(1000 * error) / 10 + 0.0);
    }
    reduction.summary = sentence("Periods of the shear building against those of the frame's sway modes: {}.", pairs);
    if (!reduction.close)
        reduction.warnings.push_back(
            sentence("The first periods differ too much: the shear building is a poor model of this frame."));
    const double frameMass = std::pow(heldSystem.modal().beta[floorSway(heldSystem).modes.front()], 2);
    const double stackMass = std::pow(computeModes(reduction.building).participationFactor.front(), 2);
    if (frameMass < 0.9 * stackMass) {
        reduction.close = false;
        reduction.warnings.push_back(
            sentence("The effective mass of the first sway mode is only {:.0f}% of that of the shear building. The "
                     "remainder is in modes that a shear building lacks, so it is a poor model of this frame.",
                     100 * frameMass / stackMass));
    }
    if (frame.baseBeam)
        reduction.warnings.push_back(sentence(
            "The shear building cannot rock: the base beam is fixed, and only the stories above it are modelled."));
    if (std::any_of(frame.dampers.begin(), frame.dampers.end(), [](const FrameDamper& damper) { return damper.c > 0; }))
        reduction.warnings.push_back(sentence("The frame's dampers are not carried over."));
    reduction.warnings.push_back(
        sentence("The shear building is elastic, and treats all drift as shear drift. Drift due to axial deformation "
                 "of the columns does not deform a damper, so the model overestimates the effect of dampers in the "
                 "upper stories of a slender frame."));
    return reduction;
}

std::vector<std::string> reductionWarnings(const Project& project) {
    if (!project.frame || !project.building.isShearStack())
        return {};
    const auto same = [](const Story& a, const Story& b) {
        return std::abs(a.mass / b.mass - 1) < 1e-6 && std::abs(a.stiffness / b.stiffness - 1) < 1e-6;
    };
    try {
        FrameReduction reduction = reduceFrame(*project.frame);
        const std::vector<Story>& reduced = reduction.building.stories;
        const std::vector<Story>& stories = project.building.stories;
        if (!std::equal(reduced.begin(), reduced.end(), stories.begin(), stories.end(), same))
            return {};
        reduction.warnings.insert(reduction.warnings.begin(), reduction.summary);
        return reduction.warnings;
    } catch (const InputError&) {
        return {}; // No stack can have come from such a frame.
    }
}

void replaceBuilding(Project& project, const Building& building) {
    for (const Layout& layout : project.layouts)
        if (project.building.isPlan() && !layout.dampers.empty())
            throw InputError(sentence("layout \"{}\"", layout.name),
                             sentence("its dampers are on the lines of the plan model, which the shear building would "
                                      "replace: remove the layout first"));
    project = inOneDirection(std::move(project), Direction::X);
    const std::size_t wanted = building.stories.size();
    if (const std::size_t present = project.building.stories.size(); present > wanted) {
        std::vector<std::size_t> surplus(present - wanted);
        std::iota(surplus.begin(), surplus.end(), wanted);
        removeStories(project, surplus);
    } else if (present > 0) {
        project.building.pDelta = false;
        for (std::size_t story = present; story < wanted; ++story)
            insertStory(project, story, building.stories[story]);
    }
    project.building = building;
}

} // namespace dashpot

// Frames whose stories are not plain. Each column is fixed at both ends, so a portal has a closed form.
#include "core/frame/frame_damper_design.h"
#include "core/frame/frame_history.h"
#include "core/frame/frame_reduction.h"
#include "core/frame/frame_response.h"
#include "core/frame/frame_system.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <numbers>

namespace dashpot::test {
namespace {

constexpr double columnRigidity = 8e7;

/// Adds four nodes: the feet, then the tops at a height of 4 m, each with `mass`.
void addPortal(FrameModel& frame, double left, double mass) {
    const std::size_t first = frame.nodes.size();
    frame.nodes.push_back({{left}, {0}, FrameNode::Support::Fixed});
    frame.nodes.push_back({{left + 6}, {0}, FrameNode::Support::Fixed});
    frame.nodes.push_back({{left}, {4}, FrameNode::Support::Free, mass});
    frame.nodes.push_back({{left + 6}, {4}, FrameNode::Support::Free, mass});
    frame.members.push_back({FrameMember::Type::Beam, first, first + 2, 2e11, 1e3, columnRigidity / 2e11});
    frame.members.push_back({FrameMember::Type::Beam, first + 1, first + 3, 2e11, 1e3, columnRigidity / 2e11});
    frame.members.push_back({FrameMember::Type::Beam, first + 2, first + 3, 2e11, 1e3, 1e3});
}

class FrameStories : public testing::Test {
protected:
    FrameStories() {
        frame.dampingRatio = 0.05;
        addPortal(frame, 0, 2e4);
    }

    /// Of a portal with that mass a top, on columns of 4 m and of `otherHeight`.
    [[nodiscard]] double sway(double mass, double otherHeight = 4) const {
        const double omega = std::sqrt(12 * columnRigidity * (1.0 / 64 + std::pow(otherHeight, -3)) / (2 * mass));
        return hazard->designSpectrum(std::vector{2 * std::numbers::pi / omega}).sa(0, 0.05).value / (omega * omega);
    }
    void expectDriftRatio(double expected) const {
        expectClose(frameResponse(frame, hazard.get()).peaks.driftRatio, {expected}, 1e-3);
    }

    FrameModel frame;
    std::shared_ptr<const PreparedHazard> hazard = HazardCache().prepare({}, jraHazard());
};

TEST_F(FrameStories, ADampersLowAnchorDoesNotLengthenTheStory) {
    frame.nodes.push_back({{12}, {-2}, FrameNode::Support::Pinned});
    frame.dampers.push_back({4, 3, 0, true});
    expectDriftRatio(sway(2e4) / 4);
    expectClose({reduceFrame(frame).building.stories.at(0).height}, {4}, 1e-12);
}

TEST_F(FrameStories, OnASlopeTheShortColumnCounts) {
    frame.nodes[1].y.base = -3;
    expectDriftRatio(sway(2e4, 7) / 4);
    expectClose({reduceFrame(frame).building.stories.at(0).height}, {4}, 1e-12);
}

TEST_F(FrameStories, AColumnInPiecesIsMeasuredEndToEnd) {
    frame.nodes.push_back({{0}, {1}});
    frame.nodes.push_back({{0}, {3}});
    FrameMember piece = frame.members[0];
    frame.members[0].to = 4;
    for (const auto& [from, to] : {std::pair(4, 5), {5, 2}}) {
        piece.from = from;
        piece.to = to;
        frame.members.push_back(piece);
    }
    expectDriftRatio(sway(2e4) / 4);
}

TEST_F(FrameStories, ARidgeIsNoStory) {
    frame.nodes.push_back({{3}, {5}, FrameNode::Support::Free, 2e4});
    for (const std::size_t eave : {2, 3})
        frame.members.push_back({FrameMember::Type::Bar, eave, 4, 2e11, 1e3});
    expectDriftRatio(sway(3e4) / 4);
    expectClose({reduceFrame(frame).building.stories.at(0).mass}, {6e4}, 1e-12);
}

TEST_F(FrameStories, ATrussPostIsNotTakenForTheColumns) {
    frame.nodes[2].mass = frame.nodes[3].mass = 0;
    frame.nodes.push_back({{3}, {4}});
    frame.nodes.push_back({{3}, {5}, FrameNode::Support::Free, 4e4});
    for (const auto& [from, to] : {std::pair<std::size_t, std::size_t>(2, 5), {3, 5}, {2, 4}, {4, 5}})
        frame.members.push_back({FrameMember::Type::Bar, from, to, 2e11, 1e3});
    expectDriftRatio(sway(2e4) / 4);
    EXPECT_GE(reduceFrame(frame).building.stories.at(0).height, 4);
}

TEST_F(FrameStories, AStoryOnRakedColumnsStaysAStory) {
    frame.nodes[0].x.base = -2;
    frame.nodes[1].x.base = 8;
    for (const std::size_t foot : {2, 3}) {
        frame.nodes.push_back({frame.nodes[foot].x, {7}, FrameNode::Support::Free, 2e4});
        frame.members.push_back({FrameMember::Type::Beam, foot, foot + 2, 2e11, 1e3, 1});
    }
    const FramePeaks peaks = frameResponse(frame, hazard.get()).peaks;
    ASSERT_EQ(peaks.driftRatio.size(), 2U);
    EXPECT_NEAR(peaks.driftRatio[0] * 4 / peaks.displacement[0], 1, 1e-6);
}

TEST_F(FrameStories, OfTwoPortalsTheOneThatSwaysMoreCounts) {
    addPortal(frame, 8, 6e4);
    expectDriftRatio(sway(6e4) / 4);
    expectClose(frameResponse(frame, hazard.get()).peaks.displacement, {sway(6e4)}, 1e-3);
    EXPECT_FALSE(reduceFrame(frame).close);

    FrameModel heavyAlone{.dampingRatio = 0.05};
    addPortal(heavyAlone, 8, 6e4);
    heavyAlone.rayleighModes = {0, 0};
    frame.rayleighModes = {0, 0};
    const GroundMotion motion = noiseMotion(1, 4, 0.005);
    expectClose(frameHistory(FrameSystem(frame), motion).peaks.driftRatio,
                frameHistory(FrameSystem(heavyAlone), motion).peaks.driftRatio, 0.01);

    frame.dampers.push_back({4, 7, 0, true});
    frame.damperGoal.quantity = FrameDamperGoal::Quantity::DriftRatio;
    frame.damperGoal.limit = 0.8 * sway(6e4) / 4;
    const FrameDamperDesign design = designFrameDampers(frame, *hazard);
    EXPECT_GT(design.totalC, 0);
    expectClose(design.after, design.limit, 1e-3);
}

} // namespace
} // namespace dashpot::test

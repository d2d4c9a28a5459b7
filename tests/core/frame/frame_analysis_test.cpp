#include "core/frame/frame_edits.h"
#include "core/frame/frame_history.h"
#include "core/frame/frame_reduction.h"
#include "core/frame/frame_response.h"
#include "core/frame/frame_system.h"
#include "core/frame/frame_template.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "tests/support/buildings.h"

#include <gmock/gmock.h>

#include <numbers>
#include <numeric>

namespace dashpot::test {
namespace {

using FrameSupport = FrameNode::Support;
constexpr double fullTurn = 2 * std::numbers::pi;
constexpr double steelModulus = 2e11;

FrameMember steelBar(std::size_t from, std::size_t to, double area = 1e-3) {
    return {FrameMember::Type::Bar, from, to, steelModulus, area};
}

std::string frameRefusal(const FrameModel& frame) {
    try {
        (void)frameResponse(frame, nullptr);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

} // namespace

TEST(FrameAnalysis, ACantileverAtAnyAngleMatchesTheClosedForm) {
    for (const double angle : {0.0, 0.7, fullTurn / 4, 2.5}) {
        FrameModel frame;
        for (const double along : {0.0, 1.0, 2.5, 4.0})
            frame.nodes.push_back({{along * std::cos(angle)}, {along * std::sin(angle)}});
        frame.nodes[0].support = FrameSupport::Fixed;
        frame.nodes[3].mass = 2000;
        for (std::size_t i = 0; i < 3; ++i)
            frame.members.push_back({FrameMember::Type::Beam, i + 1, i, steelModulus, 0.01, 1e-4});
        expectClose(frameResponse(frame, nullptr).modes.period,
                    {fullTurn * std::sqrt(2000 * 64 / (3 * steelModulus * 1e-4)),
                     fullTurn * std::sqrt(2000 * 4 / (steelModulus * 0.01))},
                    1e-9);
    }
}

TEST(FrameAnalysis, APortalFrameMatchesTheClosedFormAndReducesToItsStiffness) {
    for (const double beamInertia : {1e-5, 3e-4, 1e-2}) {
        const FrameRecipe recipe{.base = FrameRecipe::Base::Fixed,
                                 .stories = 1,
                                 .columnArea = 1e3,
                                 .beamArea = 1e3,
                                 .beamInertia = beamInertia};
        const double rho = (beamInertia / 6) / (2 * recipe.columnInertia / 3.5);
        const double k = 24 * steelModulus * recipe.columnInertia / std::pow(3.5, 3) * (12 * rho + 1) / (12 * rho + 4);
        const FrameModel frame = generateFrame(recipe);
        expectClose({frameResponse(frame, nullptr).modes.period[0]}, {fullTurn * std::sqrt(8000 / k)}, 1e-6);
        expectClose({reduceFrame(frame).building.stories[0].stiffness}, {k}, 1e-6);
    }
}

TEST(FrameAnalysis, RandomFramesKeepTheirMassAndTheirWeight) {
    std::mt19937 random(5);
    std::uniform_real_distribution<double> unit(-1, 1);
    const auto hazard = HazardCache().prepare({}, jraHazard());
    for (int trial = 0; trial < 30; ++trial) {
        FrameModel frame = generateFrame(
            {.base = FrameRecipe::Base(trial % 2), .stories = 1 + random() % 4, .bays = 1 + random() % 3});
        double weight = 0;
        for (FrameNode& node : frame.nodes) {
            node.x.base += 0.3 * unit(random);
            node.y.base += 0.3 * unit(random);
            node.mass = (node.mass + (trial % 3 == 0 ? 100 : 0)) * (1 + 0.5 * unit(random));
            weight += standardGravity * node.mass;
        }
        const FrameResponse response = frameResponse(frame, hazard.get());
        for (const std::vector<double>& shares : {response.modes.effectiveMassRatio, response.modes.roofParticipation})
            EXPECT_NEAR(std::accumulate(shares.begin(), shares.end(), 0.0), 1, 1e-9);
        for (const SupportDemand& support : response.supports)
            weight -= support.gravity;
        EXPECT_NEAR(weight, 0, 1e-3);
    }
}

TEST(FrameAnalysis, NamesAMechanismALooseNodeAndAMemberOfNoLength) {
    using testing::HasSubstr;
    FrameModel square{.nodes = {{{0}, {0}, FrameSupport::Pinned},
                                {{4}, {0}, FrameSupport::Pinned},
                                {{0.3}, {3}, FrameSupport::Free, 100},
                                {{4}, {3.1}, FrameSupport::Free, 100}},
                      .members = {steelBar(0, 2), steelBar(1, 3), steelBar(2, 3)}};
    EXPECT_THAT(frameRefusal(square), HasSubstr("mechanism: nodes 3, 4 can move"));
    square.members.push_back(steelBar(0, 3));
    EXPECT_EQ(frameRefusal(square), "accepted");
    square.nodes.push_back({{7}, {5}});
    EXPECT_THAT(frameRefusal(square), HasSubstr("node 5: it is not connected"));
    square.members.push_back(steelBar(3, 4));
    EXPECT_THAT(frameRefusal(square), HasSubstr("mechanism: node 5 can move"));
    square.nodes[4] = {{4}, {7}};
    EXPECT_THAT(frameRefusal(square), HasSubstr("mechanism: node 5 can move"));
    square.nodes[4] = {{4}, {3.1}};
    EXPECT_THAT(frameRefusal(square), HasSubstr("member 5: it has zero length"));
    EXPECT_THAT(frameRefusal({}), HasSubstr("mass"));
}

TEST(FrameAnalysis, ALargeDisplacementBarStiffensAsItsEnergySays) {
    // A mass on a roller, held by a soft horizontal bar and by a vertical one that only large displacements stretch.
    const FrameModel frame{.nodes = {{{0}, {0}, FrameSupport::Roller, 1000},
                                     {{-5}, {0}, FrameSupport::Pinned},
                                     {{0}, {1}, FrameSupport::Pinned}},
                           .members = {steelBar(1, 0, 1e-6), steelBar(2, 0, 1e-5)},
                           .dampingRatio = 0};
    const GroundMotion sudden{0.01, std::vector<double>(200, 5)};
    const FrameSystem system(frame);
    const double linear = frameHistory(system, {0.01, {5, 5, 5}}, {.largeDisplacement = false}).traces.roof[2];
    EXPECT_NEAR(linear, -5.0 / 40 * (1 - std::cos(std::sqrt(40) * 0.02)), 1e-6);
    const std::vector<double> roof = frameHistory(system, sudden, {.step = 0.001}).traces.roof;
    const double peak = -*std::min_element(roof.begin(), roof.begin() + 150);
    const double strainEnergy = 4e4 * peak * peak / 2 + 2e6 * std::pow(std::hypot(1, peak) - 1, 2) / 2;
    EXPECT_LT(peak, 0.2);
    EXPECT_NEAR(strainEnergy / (1000 * 5 * peak), 1, 3e-3);
}

TEST(FrameAnalysis, AFrameWithRigidBeamsReducesToItsShearStack) {
    const FrameRecipe recipe{.base = FrameRecipe::Base::Fixed,
                             .stories = 6,
                             .bays = 3,
                             .columnArea = 1e3,
                             .beamArea = 10,
                             .beamInertia = 100};
    const FrameReduction reduction = reduceFrame(generateFrame(recipe));
    for (const Story& story : reduction.building.stories)
        expectClose({story.mass, story.height, story.stiffness},
                    {8000, 3.5, 4 * 12 * steelModulus * recipe.columnInertia / std::pow(3.5, 3)}, 1e-3);
    expectClose(reduction.stackPeriod, reduction.framePeriod, 1e-3);
    EXPECT_TRUE(reduction.close);
    EXPECT_FALSE(reduceFrame(withVariables(generateFrame({}), {-0.43, 1.69, 0.01, 0.001})).close);

    for (const std::size_t stories : {3, 9}) {
        Project project{.building = uniformBuilding(stories),
                        .layouts = {{"Top", {{.story = stories - 1, .c = 1e6}}}},
                        .goal = Goal{.cMax = {std::vector<double>(stories, 1e7)}, .limit = {{0.01}}}};
        replaceBuilding(project, reduction.building);
        EXPECT_NO_THROW(validate(project));
        EXPECT_EQ(project.layouts[0].dampers.size(), stories == 3 ? 1U : 0U);
    }
}

TEST(FrameAnalysis, FollowsItsHazardThroughARenamingAndARemoval) {
    FrameModel frame = generateFrame({});
    frame.hazard = "Second";
    Project project{.hazards = {jraHazard(), jraHazard()}, .frame = std::make_shared<const FrameModel>(frame)};
    project.hazards[1].name = "Second";
    Hazard renamed = project.hazards[1];
    renamed.name = "Other";
    replaceHazard(project, "Second", renamed);
    EXPECT_EQ(frameHazard(project), &project.hazards[1]);
    removeHazards(project, {"Other"});
    EXPECT_EQ(frameHazard(project), &project.hazards[0]);
}

TEST(FrameAnalysis, RemovingVariablesAndIdleNodesKeepsTheModes) {
    FrameModel frame = withVariables(generateFrame({}), {-0.4, 1.5, 0.008, 0.0007});
    const double period = frameResponse(frame, nullptr).modes.period[0];
    removeFrameVariable(frame, 0);
    removeFrameVariable(frame, 1);
    EXPECT_DOUBLE_EQ(frameResponse(frame, nullptr).modes.period[0], period);
    // Nodes 5 and 6 carry nothing in a sway mode.
    removeFrameNode(frame, 4);
    removeFrameNode(frame, 4);
    EXPECT_NEAR(frameResponse(frame, nullptr).modes.period[0], period, 1e-9);
    EXPECT_EQ(frame.baseBeam, (std::array<std::size_t, 2>{4, 5}));
    EXPECT_EQ(frame.dampers[0].to, 5U);
}

} // namespace dashpot::test

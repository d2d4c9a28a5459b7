#include "core/frame/frame_template.h"

#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

using Support = FrameNode::Support;

/// Raises the stories on the frame's last `columns` nodes.
void addTemplateStories(FrameModel& frame, const FrameRecipe& recipe, std::size_t columns) {
    const auto addBeam = [&](std::size_t from, std::size_t to, double area, double inertia) {
        frame.members.push_back({FrameMember::Type::Beam, from, to, recipe.modulus, area, inertia});
    };
    for (std::size_t story = 0; story < recipe.stories; ++story) {
        const std::size_t first = frame.nodes.size();
        for (std::size_t k = 0; k < columns; ++k) {
            const FrameNode below = frame.nodes[first + k - columns];
            const double share = (k == 0 || k + 1 == columns ? 0.5 : 1) / static_cast<double>(columns - 1);
            frame.nodes.push_back(
                {below.x, {below.y.base + recipe.storyHeight}, Support::Free, share * recipe.floorMass});
            addBeam(first + k - columns, first + k, recipe.columnArea, recipe.columnInertia);
        }
        for (std::size_t k = 1; k < columns; ++k)
            addBeam(first + k - 1, first + k, recipe.beamArea, recipe.beamInertia);
    }
}

FrameModel fixedBaseFrame(const FrameRecipe& recipe) {
    FrameModel frame;
    const std::size_t columns = recipe.bays + 1;
    for (std::size_t k = 0; k < columns; ++k)
        frame.nodes.push_back({{recipe.span * static_cast<double>(k)}, {}, Support::Fixed});
    addTemplateStories(frame, recipe, columns);
    for (std::size_t story = 0; story < recipe.stories; ++story) {
        const std::size_t foot = story * columns + (recipe.bays - 1) / 2;
        frame.dampers.push_back({foot, foot + columns + 1, 0, true});
    }
    frame.damperGoal.quantity = FrameDamperGoal::Quantity::DriftRatio;
    return frame;
}

FrameModel flexibleBaseFrame(const FrameRecipe& recipe) {
    requirePositive(recipe.baseHeight, "frame", "base_height");
    requirePositive(recipe.baseMass, "frame", "base_mass");
    const double half = recipe.span / 2;
    const double height = recipe.baseHeight;
    const double reach = 2 * std::min(half, height) / 3;
    const double area = recipe.outerBarArea;
    FrameModel frame;
    frame.variables = {{"dX1", FrameVariable::Type::Offset, 0, -reach, reach, 0.0},
                       {"dX2", FrameVariable::Type::Offset, 0, -reach, reach, 0.0},
                       {"A1", FrameVariable::Type::Area, area / 2, area / 200, area / 2, area / 2},
                       {"A2", FrameVariable::Type::Area, area / 2, area / 200, area / 20, area / 2}};
    frame.nodes = {{{-half - height, 0, -1}, {}, Support::Pinned},
                   {{-half, 1, -1}, {}, Support::Roller},
                   {{half, 1, 1}, {}, Support::Roller},
                   {{half + height, 0, 1}, {}, Support::Pinned},
                   {{-half / 2}, {height / 2}},
                   {{half / 2}, {height / 2}},
                   {{-half}, {height}, Support::Free, recipe.baseMass / 2},
                   {{half}, {height}, Support::Free, recipe.baseMass / 2}};
    const auto addBars = [&](const std::vector<std::array<std::size_t, 2>>& ends, std::optional<std::size_t> variable) {
        for (const auto& pair : ends)
            frame.members.push_back(
                {FrameMember::Type::Bar, pair[0], pair[1], recipe.modulus, variable ? 0 : area, 0, variable});
    };
    addBars({{0, 6}, {3, 7}}, std::nullopt);
    addBars({{1, 4}, {2, 5}, {1, 6}, {2, 7}, {4, 6}, {5, 7}, {4, 5}}, 2);
    addBars({{0, 1}, {1, 2}, {2, 3}}, 3);
    frame.members.push_back(
        {FrameMember::Type::Beam, 6, 7, recipe.modulus, recipe.baseBeamArea, recipe.baseBeamInertia});
    addTemplateStories(frame, recipe, 2);
    frame.dampers = {{1, 7, 0.9 * recipe.baseMass, true}, {2, 6, 0.9 * recipe.baseMass, true}};
    frame.baseBeam = {6, 7};
    frame.roofModes = 3;
    frame.search.periodCap = 1;
    return frame;
}

} // namespace

FrameModel generateFrame(const FrameRecipe& recipe) {
    const bool flexible = recipe.base == FrameRecipe::Base::Flexible;
    const auto stories = static_cast<double>(recipe.stories);
    const auto bays = static_cast<double>(flexible ? 1 : recipe.bays);
    requirePositive(stories, "frame", "stories");
    requirePositive(bays, "frame", "bays");
    if ((stories + 1) * (bays + 1) > limits::frameNodes)
        throw InputError("frame", sentence("it would exceed the limit of {} nodes", limits::frameNodes), "stories");
    requirePositive(recipe.span, "frame", "span");
    requirePositive(recipe.storyHeight, "frame", "height");
    requirePositive(recipe.floorMass, "frame", "mass");
    FrameModel frame = flexible ? flexibleBaseFrame(recipe) : fixedBaseFrame(recipe);
    validate(frame);
    return frame;
}

} // namespace dashpot

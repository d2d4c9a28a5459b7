#include "core/analysis/history/engine/run.h"

#include "core/analysis/linear/inherent_damping.h"
#include "core/analysis/linear/modes.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot::engine {
namespace {

/// Modal damping acts explicitly, which is stable while step × 2 ratio omega stays below the fifth of the mass that
/// the stiffness leaves unused.
double modalStepLimit(const Building& building) {
    const std::vector<Story>& stories = building.stories;
    double omegaSquared = 0; // No frequency of the frame is higher (Gershgorin).
    for (std::size_t i = 0; i < stories.size(); ++i) {
        const double above = i + 1 < stories.size() ? stories[i + 1].stiffness : 0;
        omegaSquared = std::max(omegaSquared, 2 * (stories[i].stiffness + above) / stories[i].mass);
    }
    return 0.19 / (2 * building.damping.ratio * std::sqrt(omegaSquared));
}

} // namespace

Stack stackOf(const Building& building) {
    InherentDampingTerms damping = inherentDampingTerms(building);
    const std::vector<double> loss = pDeltaLoss(building);
    Stack stack{.massDamping = damping.massFactor,
                .modalDamping = std::move(damping.matrix),
                .firstPeriod = 2 * std::numbers::pi / naturalFrequencies(building).front(),
                .pDelta = building.pDelta};
    if (!stack.modalDamping.empty())
        stack.largestStableStep = modalStepLimit(building);
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        const Story& story = building.stories[i];
        stack.stories.push_back({.mass = story.mass,
                                 .spring = springLaw(story, loss[i]),
                                 .inherent = damping.storyDashpots[i],
                                 .collapseDrift = building.pDelta ? collapseDriftRatio * story.height : noLimit,
                                 .yieldDrift = story.yieldForce ? *story.yieldForce / story.stiffness : noLimit});
        stack.rich = stack.rich || !stack.stories.back().spring.isBilinear();
    }
    return stack;
}

} // namespace dashpot::engine

#include "core/analysis/history/engine/run.h"

#include "core/structure/structure.h"

namespace dashpot::engine {
namespace {

bool isPlain(const Structure::Bay& bay) {
    return bay.tangentDamping == 0 && !bay.backbone.cracks() &&
           (!bay.backbone.yields() || (bay.law && bay.law->degradation.hysteresis == Degradation().hysteresis));
}

} // namespace

Stack stackOf(const Building& building) {
    Stack stack{.pDelta = building.pDelta, .structure = compiledStructure(building)};
    const Structure& structure = *stack.structure;
    const Eigen::MatrixXd& modal = structure.explicitDamping;
    stack.firstPeriod = structure.firstPeriod;
    stack.massDamping = structure.freedoms.front().massDashpot / structure.freedoms.front().mass;
    stack.modalDamping.assign(modal.data(), modal.data() + modal.size());
    // Modal damping acts explicitly, which is stable while it stays below the fifth of the mass that the stiffness
    // leaves unused.
    if (modal.size() > 0)
        stack.largestStableStep = 0.19 / structure.explicitDampingRate;
    stack.plainChain = structure.isChain() && modal.size() == 0;
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        const Story& story = building.stories[i];
        const Structure::Bay& bay = structure.bays[structure.bayIndex(i, 0)];
        stack.stories.push_back(
            {.mass = story.mass,
             .spring = springLaw(story, bay.gravityStiffness),
             .inherent = structure.links[structure.bayIndex(i, 0)].dashpot,
             .collapseDrift = building.pDelta && !story.isolator ? collapseDriftRatio * story.height : noLimit,
             .yieldDrift = bay.backbone.yieldDrift,
             .yieldForce = bay.backbone.yieldForce});
        stack.rich = stack.rich || !stack.stories.back().spring.isBilinear();
        stack.plainChain = stack.plainChain && isPlain(bay);
    }
    return stack;
}

} // namespace dashpot::engine

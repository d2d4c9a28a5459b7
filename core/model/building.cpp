#include "core/model/building.h"

#include "core/laws/backbone.h"
#include "core/model/constants.h"
#include "core/model/detail/requirements.h"
#include "core/model/plan.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

using detail::requirePhysical;

void validateStory(const Building& building, std::size_t index) {
    const Story& story = building.stories[index];
    const std::string place = sentence("story {}", index + 1);
    requirePhysical(story.mass, place, "mass");
    if (!building.isPlan())
        validate(lawOf(story), place);
    requirePhysical(story.height, place, "height");
    if (story.bendingStiffness) {
        requirePositive(*story.bendingStiffness, place, "bending_stiffness");
        requireBetween(*story.bendingStiffness, 1e-6, 1e22, place, "bending_stiffness");
    }
    if (!building.isPlan() && !story.lines.empty())
        throw InputError(place, sentence("it has lines, but the building lists none"), "lines");
}

void validateBase(const Foundation& base, const InherentDamping& damping) {
    const std::string place = sentence("base");
    requirePhysical(base.mass, place, "mass");
    requirePhysical(base.swayStiffness, place, "sway_stiffness");
    requirePhysical(base.rockingStiffness, place, "rocking_stiffness");
    requireBetween(base.inertia, 0, 1e18, place, "inertia");
    requireBetween(base.swayDamping, 0, 1e18, place, "sway_damping");
    requireBetween(base.rockingDamping, 0, 1e18, place, "rocking_damping");
    if (base.inertia == 0 && damping.type == InherentDamping::Type::Modal)
        throw InputError(place, sentence("with modal damping the foundation needs a rotary inertia above 0"),
                         "inertia");
}

void validateDamping(const InherentDamping& damping, std::size_t modeCount) {
    if (!(damping.ratio >= 0 && damping.ratio < 1))
        throw InputError("damping",
                         sentence("ratio must be at least 0 and less than 1 (2% is 0.02), but is {:g}", damping.ratio),
                         "ratio");
    if (damping.tangent && damping.type != InherentDamping::Type::Stiffness &&
        damping.type != InherentDamping::Type::Rayleigh)
        throw InputError("damping", sentence("tangent-stiffness damping needs the type \"stiffness\" or \"rayleigh\""),
                         "tangent");
    if (damping.type != InherentDamping::Type::Rayleigh || modeCount == 0)
        return;
    for (const std::size_t mode : damping.modes)
        if (mode >= modeCount)
            throw InputError("damping",
                             sentence("Rayleigh damping names mode {}, but the building has {}", mode + 1, modeCount),
                             "modes");
}

} // namespace

StoryLaw lawOf(const Story& story) {
    return {story.stiffness, story.yieldForce,       story.postYieldRatio,
            story.slipShare, story.hystereticDamper, story.degradation};
}

void setLaw(Story& story, const StoryLaw& law) {
    story.stiffness = law.stiffness;
    story.yieldForce = law.yieldForce;
    story.postYieldRatio = law.postYieldRatio;
    story.slipShare = law.slipShare;
    story.hystereticDamper = law.hystereticDamper;
    story.degradation = law.degradation;
}

bool Building::bendsOrRocks() const {
    return base || std::ranges::any_of(stories, [](const Story& story) { return story.bendingStiffness.has_value(); });
}

std::optional<StoryLaw> lawAt(const Building& building, std::size_t story, std::size_t line) {
    const Story& given = building.stories.at(story);
    if (!building.isPlan())
        return lawOf(given);
    const auto found = given.lines.find(building.lines.at(line).name);
    return found == given.lines.end() ? std::nullopt : std::optional(found->second);
}

void requireShearStack(const Building& building, const std::string& what) {
    if (building.isPlan())
        throw InputError("building", sentence("{} needs a shear building, but this is a plan model", what), "lines");
    if (building.base)
        throw InputError(
            "building",
            sentence("{} needs a shear building on a fixed base, but this one has a sway-rocking base", what), "base");
    if (building.bendsOrRocks())
        throw InputError("building", sentence("{} needs a shear building, but this is a flexural-shear model", what),
                         "bending_stiffness");
}

std::size_t fixedBaseModeCount(const Building& building) {
    const auto isolators = static_cast<std::size_t>(std::ranges::count_if(building.stories, &Story::isolator));
    return (building.stories.size() - isolators) * (building.isPlan() ? 3 : 1);
}

double criticalDamping(const Story& story) {
    double stiffness = story.stiffness;
    for (const auto& entry : story.lines)
        stiffness += entry.second.stiffness / 2;
    return 2 * std::sqrt(stiffness * story.mass);
}

std::vector<double> carriedMass(const Building& building) {
    std::vector<double> carried(building.stories.size());
    double sum = 0;
    for (std::size_t i = carried.size(); i-- > 0;)
        carried[i] = sum += building.stories[i].mass;
    return carried;
}

std::vector<double> pDeltaLoss(const Building& building) {
    std::vector<double> loss = carriedMass(building);
    for (std::size_t i = 0; i < loss.size(); ++i)
        loss[i] *= building.pDelta ? standardGravity / building.stories[i].height : 0;
    return loss;
}

std::vector<double> initialStiffness(const Building& building) {
    if (building.isPlan())
        requireShearStack(building, sentence("this analysis"));
    std::vector<double> stiffness = pDeltaLoss(building);
    for (std::size_t i = 0; i < stiffness.size(); ++i) {
        const Story& story = building.stories[i];
        stiffness[i] =
            story.stiffness + (story.hystereticDamper ? story.hystereticDamper->stiffness : 0) - stiffness[i];
    }
    return stiffness;
}

void validate(const Building& building) {
    const std::size_t count = building.stories.size();
    if (count == 0)
        throw InputError("building", sentence("there are no stories"), "stories");
    if (count > limits::stories)
        throw InputError("building", sentence("{} stories exceed the limit of {}", count, limits::stories), "stories");
    for (std::size_t i = 0; i < count; ++i)
        validateStory(building, i);
    validateDamping(building.damping, fixedBaseModeCount(building));
    requirePhysical(building.bayWidth, "building", "bay_width");
    if (building.isPlan()) {
        validatePlan(building);
        return;
    }
    if (building.base)
        validateBase(*building.base, building.damping);
    const std::vector<double> stiffness = initialStiffness(building);
    for (std::size_t i = 0; i < count; ++i)
        if (stiffness[i] <= 0)
            throw InputError(sentence("story {}", i + 1),
                             sentence("it buckles under gravity: the P-delta effect exceeds its stiffness"),
                             "stiffness");
}

} // namespace dashpot

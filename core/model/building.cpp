#include "core/model/building.h"

#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <cmath>

namespace dashpot {
namespace {

/// Wide enough for a bench model and a tower, and narrow enough that no product of these values overflows.
void requirePhysical(double value, const std::string& place, const std::string& field) {
    requirePositive(value, place, field);
    requireBetween(value, 1e-6, 1e18, place, field);
}

void requireBelowOne(double value, const std::string& place, const std::string& field) {
    if (!(value >= 0 && value < 1))
        throw InputError(place, sentence("{} must be at least 0 and less than 1, but is {:g}", field, value), field);
}

void validateHystereticDamper(const HystereticDamper& damper, const std::string& place) {
    requirePhysical(damper.stiffness, place, "stiffness");
    requirePhysical(damper.yieldForce, place, "yield_force");
    requireBelowOne(damper.secondSlopeRatio, place, "second_slope_ratio");
    if (!damper.ultimateForce)
        return;
    requirePhysical(*damper.ultimateForce, place, "ultimate_force");
    if (*damper.ultimateForce < damper.yieldForce)
        throw InputError(place, sentence("ultimate_force must not be less than yield_force"), "ultimate_force");
}

void validateStory(const Story& story, const std::string& place) {
    requirePhysical(story.mass, place, "mass");
    requirePhysical(story.stiffness, place, "stiffness");
    requirePhysical(story.height, place, "height");
    if (story.yieldForce)
        requirePhysical(*story.yieldForce, place, "yield_force");
    requireBelowOne(story.postYieldRatio, place, "post_yield_ratio");
    requireBetween(story.slipShare, 0, 1, place, "slip_share");
    if (story.hystereticDamper)
        validateHystereticDamper(*story.hystereticDamper, sentence("{}, hysteretic damper", place));
}

void validateDamping(const InherentDamping& damping, std::size_t modeCount) {
    if (!(damping.ratio >= 0 && damping.ratio < 1))
        throw InputError("damping",
                         sentence("ratio must be at least 0 and less than 1 (2% is 0.02), but is {:g}", damping.ratio),
                         "ratio");
    if (damping.type != InherentDamping::Type::Rayleigh)
        return;
    for (const std::size_t mode : damping.modes)
        if (mode >= modeCount)
            throw InputError("damping",
                             sentence("Rayleigh damping names mode {}, but the building has {}", mode + 1, modeCount),
                             "modes");
}

} // namespace

double criticalDamping(const Story& story) {
    return 2 * std::sqrt(story.stiffness * story.mass);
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
        throw InputError("building", sentence("{} stories are past the limit of {}", count, limits::stories),
                         "stories");
    for (std::size_t i = 0; i < count; ++i)
        validateStory(building.stories[i], sentence("story {}", i + 1));
    validateDamping(building.damping, count);
    const std::vector<double> stiffness = initialStiffness(building);
    for (std::size_t i = 0; i < count; ++i)
        if (stiffness[i] <= 0)
            throw InputError(sentence("story {}", i + 1),
                             sentence("it buckles under gravity: P-delta takes away more than its stiffness"),
                             "stiffness");
}

} // namespace dashpot

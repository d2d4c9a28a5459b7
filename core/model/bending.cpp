#include "core/model/bending.h"

#include "core/laws/backbone.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

double shearStiffnessAtRest(const Story& story) {
    return story.stiffness + (story.hystereticDamper ? story.hystereticDamper->stiffness : 0);
}

/// Stodola's iteration, with the shear and the bending flexibilities each multiplied by a factor. The stack is
/// statically determinate, so one deflection under the last shape's inertia forces is two sweeps.
FirstMode firstModeWith(const std::vector<Story>& stories, double shearFactor, double bendingFactor) {
    const std::size_t count = stories.size();
    std::vector<double> shape(count, 1);
    std::vector<double> shear(count);
    std::vector<double> moment(count); // At mid-height.
    FirstMode mode;
    for (int pass = 0; pass < 1000; ++pass) {
        double force = 0;
        double overturning = 0;
        for (std::size_t i = count; i-- > 0;) {
            shear[i] = force += stories[i].mass * shape[i];
            moment[i] = overturning + force * stories[i].height / 2;
            overturning += force * stories[i].height;
        }
        double byShear = 0;
        double byBending = 0;
        double rotation = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const Story& story = stories[i];
            const bool bends = story.bendingStiffness && !story.isolator;
            const double turn = bends ? bendingFactor * moment[i] * story.height / *story.bendingStiffness : 0;
            byShear += story.isolator ? 0 : shearFactor * shear[i] / shearStiffnessAtRest(story);
            byBending += story.height * (rotation + turn / 2);
            rotation += turn;
            shape[i] = byShear + byBending;
        }
        const double roof = shape.back();
        if (roof == 0)
            break;
        for (double& value : shape)
            value /= roof;
        const double before = mode.period;
        mode = {2 * std::numbers::pi * std::sqrt(roof), byBending / roof};
        if (pass > 1 && std::abs(mode.period - before) <= 1e-14 * before)
            break;
    }
    return mode;
}

/// The factor from 1e-12 to 1e12 at which a rising function reaches `target`.
template <typename Function>
double factorReaching(double target, const Function& rising) {
    double low = 1e-12;
    double high = 1e12;
    while (high > low * (1 + 1e-13))
        if (const double middle = std::sqrt(low * high); rising(middle) < target)
            low = middle;
        else
            high = middle;
    return high;
}

/// Multiplies the flexibility of the initial slope by `factor`, and changes that of each later slope by as much.
void scaleShearFlexibility(Story& story, double factor) {
    const Backbone before = backboneOf(lawOf(story));
    const auto rescaled = [factor](double ratio) { return factor * ratio / (1 + (factor - 1) * ratio); };
    Degradation& given = story.degradation;
    if (given.crackedRatio)
        given.crackedRatio = std::min(rescaled(*given.crackedRatio), 1.0);
    story.postYieldRatio = rescaled(story.postYieldRatio);
    if (given.softeningRatio) // A fall so steep that it would snap back becomes the steepest that a law may have.
        given.softeningRatio =
            (factor - 1) * *given.softeningRatio < 1 ? std::min(-rescaled(-*given.softeningRatio), 10.0) : 10;
    if (given.peakDrift)
        *given.peakDrift += (factor - 1) * before.peakForce / story.stiffness;
    story.stiffness /= factor;
    if (story.hystereticDamper)
        story.hystereticDamper->stiffness /= factor;
}

} // namespace

FirstMode fixedBaseFirstMode(const Building& building) {
    if (building.isPlan())
        throw InputError("building", sentence("a plan model cannot have overall bending"), "bending_stiffness");
    validate(building);
    return firstModeWith(building.stories, 1, 1);
}

Building withBendingStiffness(Building building, const std::vector<double>& bendingStiffness) {
    const double period = fixedBaseFirstMode(building).period;
    std::vector<Story>& stories = building.stories;
    if (!bendingStiffness.empty() && bendingStiffness.size() != stories.size())
        throw InputError("building", sentence("one bending stiffness per story is required"), "bending_stiffness");
    const std::vector<Story> before = stories;
    for (std::size_t i = 0; i < stories.size(); ++i)
        if (!stories[i].isolator)
            stories[i].bendingStiffness = bendingStiffness.empty() ? std::nullopt : std::optional(bendingStiffness[i]);
    if (stories == before)
        return building;
    validate(building);
    if (const double alone = firstModeWith(stories, 0, 1).period; alone >= 0.995 * period)
        throw InputError("building",
                         sentence("bending alone gives a first period of {:.3g} s, which leaves no shear flexibility "
                                  "within the building's {:.3g} s: the bending stiffness is too low",
                                  alone, period),
                         "bending_stiffness");
    const double factor = factorReaching(period, [&](double trial) { return firstModeWith(stories, trial, 1).period; });
    for (Story& story : stories)
        if (!story.isolator)
            scaleShearFlexibility(story, factor);
    validate(building);
    return building;
}

Building withBendingShare(Building building, double share) {
    if (!(share >= 0 && share <= 0.95))
        throw InputError("building", sentence("the bending contribution must be from 0% to 95%"), "bending_share");
    const double period = fixedBaseFirstMode(building).period;
    if (share == 0 || period == 0)
        return withBendingStiffness(std::move(building), {});
    std::vector<Story> trial = building.stories;
    for (Story& story : trial)
        story.bendingStiffness = shearStiffnessAtRest(story);
    // The share depends only on the ratio of the two flexibilities, and the period's square grows with both together.
    const double ratio = factorReaching(share, [&](double one) { return firstModeWith(trial, 1, one).bendingShare; });
    const double both = std::pow(period / firstModeWith(trial, 1, ratio).period, 2);
    std::vector<double> bendingStiffness;
    bendingStiffness.reserve(trial.size());
    for (const Story& story : trial)
        bendingStiffness.push_back(shearStiffnessAtRest(story) / (ratio * both));
    return withBendingStiffness(std::move(building), bendingStiffness);
}

std::vector<double> columnBendingStiffness(const ColumnFrame& frame, std::size_t storyCount) {
    const std::string place = sentence("columns");
    requirePositive(frame.modulus, place, "modulus");
    requirePositive(frame.bottomArea, place, "area");
    requirePositive(frame.topArea, place, "area");
    requirePositive(frame.width, place, "width");
    const auto lines = static_cast<double>(frame.lines);
    requireBetween(lines, 2, 100, place, "lines");
    const double radiusSquared = frame.width * frame.width * (lines + 1) / (12 * (lines - 1));
    std::vector<double> stiffness(storyCount);
    for (std::size_t i = 0; i < storyCount; ++i) {
        const double up = i == 0 ? 0 : static_cast<double>(i) / static_cast<double>(storyCount - 1);
        stiffness[i] = frame.modulus * std::lerp(frame.bottomArea, frame.topArea, up) * radiusSquared;
    }
    return stiffness;
}

std::optional<std::string> slenderStackCaution(const Building& building) {
    constexpr double highRise = 60;
    double height = 0;
    for (const Story& story : building.stories) {
        if (story.bendingStiffness)
            return std::nullopt;
        height += story.height;
    }
    if (building.isPlan() || height <= highRise * (1 + 1e-9))
        return std::nullopt;
    return sentence(
        "This building is {:.0f} m high and is modelled in shear only. Dampers act on shear drift alone, so "
        "if it also bends they add less damping than shown, and drifts are larger. Give the stories a "
        "bending stiffness.",
        height);
}

} // namespace dashpot

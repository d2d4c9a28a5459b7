// From a plan to the stack of one direction, and from a stack to a plan.
#include "core/model/plan.h"

#include "core/laws/backbone.h"
#include "core/model/detail/requirements.h"

#include <algorithm>

namespace dashpot {
namespace {

std::optional<HystereticDamper> summedDampers(const std::vector<StoryLaw>& laws) {
    std::optional<HystereticDamper> sum;
    double ultimate = 0;
    bool allEnd = true;
    for (const StoryLaw& law : laws) {
        if (!law.hystereticDamper)
            continue;
        const HystereticDamper& damper = *law.hystereticDamper;
        const HystereticDamper before = sum.value_or(HystereticDamper{});
        const double k = before.stiffness + damper.stiffness;
        sum = {k, before.yieldForce + damper.yieldForce,
               (before.secondSlopeRatio * before.stiffness + damper.secondSlopeRatio * damper.stiffness) / k};
        ultimate += damper.ultimateForce.value_or(0);
        allEnd = allEnd && damper.ultimateForce;
    }
    if (sum && allEnd)
        sum->ultimateForce = ultimate;
    return sum;
}

/// A line that stays elastic adds to every slope.
StoryLaw summedLaws(const std::vector<StoryLaw>& laws) {
    StoryLaw sum = *std::ranges::max_element(
        laws, {}, [](const StoryLaw& law) { return std::pair(law.yieldForce.has_value(), law.stiffness); });
    Backbone total{.crackForce = 0, .yieldForce = 0};
    double elastic = 0;
    for (const StoryLaw& law : laws) {
        const Backbone part = backboneOf(law);
        if (!part.yields()) {
            elastic += law.stiffness;
            continue;
        }
        total.initialSlope += part.initialSlope;
        total.crackedSlope += part.crackedSlope;
        total.postYieldSlope += part.postYieldSlope;
        total.crackForce += part.crackForce;
        total.yieldForce += part.yieldForce;
        total.residualForce += part.residualForce;
    }
    sum.stiffness = total.initialSlope + elastic;
    sum.hystereticDamper = summedDampers(laws);
    if (!sum.yieldForce)
        return sum;
    const double crackDrift = total.crackForce / total.initialSlope;
    const double yieldDrift = crackDrift + (total.yieldForce - total.crackForce) / total.crackedSlope;
    sum.yieldForce = total.yieldForce + elastic * yieldDrift;
    sum.postYieldRatio = (total.postYieldSlope + elastic) / sum.stiffness;
    Degradation& degradation = sum.degradation;
    if (total.crackForce < total.yieldForce) {
        degradation.crackForce = total.crackForce + elastic * crackDrift;
        degradation.crackedRatio = (total.crackedSlope + elastic) / sum.stiffness;
    }
    if (degradation.peakDrift) {
        degradation.peakDrift = std::max(*degradation.peakDrift, yieldDrift);
        degradation.residualForce = std::min(total.residualForce, backboneOf(sum).peakForce);
    }
    return sum;
}

/// Two parallel lines, between which the lever rule shares a frame.
struct LinePair {
    FrameLine low;
    FrameLine high;

    [[nodiscard]] double torsionPerStiffness(double center) const {
        return (center - low.position) * (high.position - center);
    }
    void share(Story& story, const StoryLaw& law, double center, double factor) const {
        const double width = high.position - low.position;
        const double onHigh = width > 0 ? (center - low.position) / width : 0;
        for (const auto& [name, part] : {std::pair{low.name, 1 - onHigh}, std::pair{high.name, onHigh}})
            if (part * factor > 1e-9)
                story.lines[name] = scaledLaw(law, part * factor);
    }
};

} // namespace

Building directionalStack(const Building& building, Direction direction) {
    if (!building.isPlan())
        return building;
    validate(building);
    Building stack{.damping = building.damping, .pDelta = building.pDelta, .bayWidth = building.bayWidth};
    for (const Story& story : building.stories) {
        std::vector<StoryLaw> laws;
        for (const FrameLine& line : building.lines)
            if (const auto found = story.lines.find(line.name);
                found != story.lines.end() && line.direction == direction)
                laws.push_back(found->second);
        Story& summed = stack.stories.emplace_back(
            Story{.mass = story.mass, .height = story.height, .name = story.name, .isolator = story.isolator});
        setLaw(summed, summedLaws(laws));
    }
    for (std::size_t& mode : stack.damping.modes) // A plan has three modes for each of the stack's.
        mode /= 3;
    return stack;
}

Building planFromStack(const Building& alongX, PlanPoint size, const std::vector<PlanStoryEntry>& entries) {
    validate(alongX);
    requireShearStack(alongX, sentence("conversion to a plan model"));
    for (const double side : {size.x, size.y})
        detail::requirePhysical(side, "building", "plan_size");
    if (entries.size() != alongX.stories.size())
        throw InputError("building", sentence("there are Y properties for {} stories, but the building has {}",
                                              entries.size(), alongX.stories.size()));
    const auto massCenter = [&](const PlanStoryEntry& entry) {
        return entry.massCenter.value_or(PlanPoint{size.x / 2, size.y / 2});
    };
    const LinePair edgesX{{"A", Direction::X, 0}, {"B", Direction::X, size.y}};
    const LinePair edgesY{{"1", Direction::Y, 0}, {"2", Direction::Y, size.x}};
    LinePair innerX{{"A1", Direction::X, size.y}, {"A2", Direction::X, 0}};
    LinePair innerY{{"1a", Direction::Y, size.x}, {"1b", Direction::Y, 0}};
    for (const PlanStoryEntry& entry : entries) {
        const PlanPoint center = entry.rigidityCenter.value_or(massCenter(entry));
        for (const auto& [pair, at] : {std::pair{&innerX, center.y}, std::pair{&innerY, center.x}}) {
            pair->low.position = std::min(pair->low.position, at);
            pair->high.position = std::max(pair->high.position, at);
        }
    }

    Building plan = alongX;
    plan.planSize = size;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const PlanStoryEntry& entry = entries[i];
        const std::string place = sentence("story {}", i + 1);
        validate(entry.alongY, sentence("{}, Y direction", place));
        Story& story = plan.stories[i];
        const StoryLaw lawX = lawOf(story);
        setLaw(story, {});
        story.center = massCenter(entry);
        story.inertia = entry.inertia.value_or(story.mass * (size.x * size.x + size.y * size.y) / 12);
        const PlanPoint center = entry.rigidityCenter.value_or(story.center);
        if (!(center.x > 0 && center.x < size.x && center.y > 0 && center.y < size.y))
            throw InputError(
                place, sentence("the centre of rigidity ({:g}, {:g}) must lie inside the plan", center.x, center.y));
        const auto torsion = [&](const LinePair& x, const LinePair& y) {
            return lawX.stiffness * x.torsionPerStiffness(center.y) +
                   entry.alongY.stiffness * y.torsionPerStiffness(center.x);
        };
        const double most = torsion(edgesX, edgesY);
        const double least = torsion(innerX, innerY);
        const double wanted = entry.torsionalStiffness.value_or(most);
        requireBetween(wanted, least, most * (1 + 1e-9), place, "torsional_stiffness");
        const double onEdges = std::min(1.0, (wanted - least) / (most - least));
        edgesX.share(story, lawX, center.y, onEdges);
        innerX.share(story, lawX, center.y, 1 - onEdges);
        edgesY.share(story, entry.alongY, center.x, onEdges);
        innerY.share(story, entry.alongY, center.x, 1 - onEdges);
    }
    for (const auto& [edges, inner] : {std::pair{edgesX, innerX}, std::pair{edgesY, innerY}}) {
        plan.lines.push_back(edges.low);
        for (const FrameLine& line : {inner.low, inner.high})
            if (std::ranges::any_of(plan.stories, [&](const Story& story) { return story.lines.contains(line.name); }))
                plan.lines.push_back(line);
        plan.lines.push_back(edges.high);
    }
    for (std::size_t& mode : plan.damping.modes)
        mode *= 3;
    validate(plan);
    return plan;
}

} // namespace dashpot

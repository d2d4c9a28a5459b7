#include "tests/support/random_structures.h"

#include "core/laws/law.h"
#include "core/model/plan.h"
#include "tests/support/buildings.h"
#include "tests/support/random_histories.h"

namespace dashpot::test {
namespace {

double anyOf(std::mt19937& random, double least, double most) {
    return std::uniform_real_distribution(least, most)(random);
}

Damper randomDevice(std::mt19937& random, const Story& story, bool mayBeATunedMass) {
    const double k = criticalDamping(story) * criticalDamping(story) / (4 * story.mass);
    const double c = criticalDamping(story) * anyOf(random, 0.05, 0.4);
    const double share = anyOf(random, 0.05, 0.3);
    switch (random() % (mayBeATunedMass ? 4 : 3)) {
    case 0:
        return {
            .type = "hysteretic", .stiffness = 3 * share * k, .yieldForce = 0.003 * share * k, .postYieldRatio = 0.02};
    case 1:
        return {.c = c,
                .braceStiffness = random() % 2 ? std::optional(5 * k) : std::nullopt,
                .type = "viscoelastic",
                .stiffness = share * k};
    case 2:
        return {.c = share * c,
                .braceStiffness = share * k,
                .type = "inerter",
                .inertance = 2 * story.mass,
                .slipForce = random() % 2 ? std::optional(0.003 * share * k) : std::nullopt};
    default:
        return {.c = 2 * share * story.mass,
                .type = "tuned_mass",
                .stiffness = 100 * share * story.mass,
                .mass = share * story.mass};
    }
}

} // namespace

StoryLaw randomLaw(std::mt19937& random, double stiffness, double yieldForce) {
    const Law& rule = laws()[random() % laws().size()];
    StoryLaw law{stiffness, yieldForce, anyOf(random, 0.03, 0.15)};
    law.degradation.hysteresis = rule.key;
    if (random() % 3 != 0) {
        law.degradation.crackForce = yieldForce * anyOf(random, 0.2, 0.6);
        law.degradation.crackedRatio = anyOf(random, 0.2, 0.6);
    }
    if (rule.unloadingExponent && random() % 2 == 0)
        law.degradation.unloadingExponent = anyOf(random, 0, 1);
    if (rule.takesSlip && random() % 2 == 0)
        law.slipShare = anyOf(random, 0, 0.8);
    if (rule.takesStrengthLoss && random() % 3 == 0) {
        law.degradation.peakDrift = backboneOf(law).yieldDrift * anyOf(random, 1, 3);
        law.degradation.softeningRatio = anyOf(random, 0.01, 0.05);
        law.degradation.residualForce = yieldForce * anyOf(random, 0.6, 0.9);
    }
    return law;
}

Building symmetricPlan(const Building& stack) {
    std::vector<PlanStoryEntry> entries;
    for (const Story& story : stack.stories)
        entries.push_back({lawOf(story)});
    return planFromStack(stack, {30, 18}, entries);
}

Building randomStructure(std::mt19937& random, std::size_t stories, Form form) {
    Building building = withYielding(randomBuilding(random, stories), random);
    for (Story& story : building.stories) {
        setLaw(story, randomLaw(random, story.stiffness, story.yieldForce.value_or(0)));
        if ((form == Form::Bending || (form == Form::Base && stories % 2 == 0)) && random() % 5 != 0)
            story.bendingStiffness = story.stiffness * anyOf(random, 300, 3000);
    }
    const InherentDamping::Type type = building.damping.type;
    building.damping.ratio = anyOf(random, 0.01, 0.05);
    building.damping.tangent =
        (type == InherentDamping::Type::Stiffness || type == InherentDamping::Type::Rayleigh) && random() % 2 == 0;
    const Story first = building.stories.front();
    const double mass = carriedMass(building).front();
    if (form == Form::Base)
        building.base = {
            first.mass,         30 * first.mass, 3 * first.stiffness, 0.02 * first.stiffness, 400 * first.stiffness,
            2 * first.stiffness};
    if (form == Form::Isolated)
        building.stories.insert(building.stories.begin(), Story{.mass = first.mass,
                                                                .stiffness = 60 * mass,
                                                                .height = 1,
                                                                .yieldForce = 0.5 * mass,
                                                                .postYieldRatio = 0.1,
                                                                .isolator = true});
    if (form != Form::Plan)
        return building;
    building = symmetricPlan(building);
    for (Story& story : building.stories) {
        story.center = {anyOf(random, 12, 18), anyOf(random, 7, 11)};
        for (auto& entry : story.lines)
            entry.second = scaledLaw(entry.second, anyOf(random, 0.7, 1.3));
    }
    return building;
}

std::vector<Damper> randomDevices(std::mt19937& random, const Building& building) {
    std::vector<Damper> devices = randomDampers(random, building.stories.size());
    for (Damper& device : devices) {
        if (random() % 3 != 0) {
            const Damper place = device;
            device = randomDevice(random, building.stories[place.story], !building.isPlan());
            device.story = place.story;
            device.fromFloor = device.mass > 0 ? std::nullopt : place.fromFloor;
        } else if (!device.braceStiffness && !device.isLinear()) {
            device.braceStiffness = 1e9;
        }
        if (building.isPlan())
            device.line = building.lines[random() % building.lines.size()].name;
    }
    return devices;
}

} // namespace dashpot::test

#include "tests/support/random_histories.h"

#include "tests/support/buildings.h"

#include <cmath>

namespace dashpot::test {
namespace {

double drawBetween(std::mt19937& random, double least, double most) {
    return std::uniform_real_distribution(least, most)(random);
}

} // namespace

Building withYielding(Building building, std::mt19937& random) {
    const std::vector<double> carried = carriedMass(building);
    for (std::size_t i = 0; i < carried.size(); ++i) {
        building.stories[i].yieldForce = carried[i] * drawBetween(random, 2, 4);
        building.stories[i].postYieldRatio = drawBetween(random, 0.02, 0.2);
    }
    return building;
}

Building randomInelasticBuilding(std::mt19937& random, std::size_t stories) {
    Building building = withYielding(randomBuilding(random, stories), random);
    const bool slips = random() % 3 == 0;
    for (Story& story : building.stories) {
        story.slipShare = slips ? drawBetween(random, 0, 1) : 0;
        const double strength = story.yieldForce.value_or(0) * drawBetween(random, 0.05, 0.3);
        if (random() % 4 == 0)
            story.hystereticDamper = {story.stiffness * drawBetween(random, 0.2, 2), strength, 0.3, 1.5 * strength};
    }
    building.pDelta = random() % 3 == 0;
    return building;
}

std::vector<Damper> randomDampers(std::mt19937& random, std::size_t stories) {
    std::vector<Damper> dampers;
    for (std::size_t i = 0; i < stories; ++i) {
        Damper damper{.story = random() % stories, .c = drawBetween(random, 1e6, 2e7)};
        const auto law = random() % 4;
        if (law == 0) {
            damper.reliefForce = damper.c * drawBetween(random, 0.01, 0.1);
            damper.postReliefRatio = random() % 2 == 0 ? 0 : 0.07;
        } else if (law < 3) {
            damper.exponent = law == 1 ? drawBetween(random, 0.1, 0.6) : drawBetween(random, 0.6, 2);
            damper.c *= std::pow(0.05, 1 - damper.exponent);
        }
        if (random() % 2 == 0)
            damper.braceStiffness = 1e8 * std::pow(10, drawBetween(random, 0, 3));
        if (random() % 5 == 0)
            damper.fromFloor = random() % (damper.story + 1);
        dampers.push_back(damper);
    }
    return dampers;
}

} // namespace dashpot::test

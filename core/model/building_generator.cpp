#include "core/model/building_generator.h"

#include "core/model/constants.h"
#include "core/model/error.h"

#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

double relativeStiffness(const BuildingRecipe& recipe, std::size_t story) {
    const auto count = static_cast<double>(recipe.stories);
    const auto below = static_cast<double>(story);
    const double carriedShare = (count - below) / count;
    switch (recipe.stiffness) {
    case BuildingRecipe::Stiffness::StraightMode:
        return (count * (count + 1) - below * (below + 1)) / 2;
    case BuildingRecipe::Stiffness::Ai:
        return aiFactor(carriedShare, recipe.period) * carriedShare;
    case BuildingRecipe::Stiffness::Uniform:
        break;
    }
    return 1;
}

/// The first mode's w² for floors of unit mass, by Stodola's iteration: deflect the stack under its last shape's
/// inertia forces. Each pass divides the error by (w2 / w1)², which is 6 or more for these profiles.
double firstEigenvalue(const std::vector<double>& stiffness) {
    std::vector<double> shape(stiffness.size(), 1);
    double roof = 1;
    for (int pass = 0; pass < 40; ++pass) {
        double shear = 0;
        for (std::size_t i = shape.size(); i-- > 0;)
            shape[i] = (shear += shape[i] / roof) / stiffness[i];
        for (std::size_t i = 1; i < shape.size(); ++i)
            shape[i] += shape[i - 1];
        roof = shape.back();
    }
    return 1 / roof;
}

/// `elasticForce` is K1 times the yield drift.
void makeTrilinear(Story& story, double elasticForce) {
    constexpr double secantRatio = 0.3;
    constexpr double crackShare = 1.0 / 3;
    story.yieldForce = secantRatio * elasticForce;
    story.degradation = {"takeda", crackShare * secantRatio * elasticForce,
                         (1 - crackShare) / (1 / secantRatio - crackShare)};
}

} // namespace

double aiFactor(double carriedShare, double period) {
    return 1 + (1 / std::sqrt(carriedShare) - carriedShare) * 2 * period / (1 + 3 * period);
}

Building generateBuilding(const BuildingRecipe& recipe) {
    const std::string place = "new building";
    requireBetween(static_cast<double>(recipe.stories), 1, limits::stories, place, "stories");
    requirePositive(recipe.floorMass, place, "mass");
    requirePositive(recipe.storyHeight, place, "height");
    requireBetween(recipe.period, 0.01, 100, place, "period");
    if (recipe.yieldDriftRatio)
        requireBetween(*recipe.yieldDriftRatio, 1e-5, 0.1, place, "yield_drift_ratio");

    std::vector<double> profile(recipe.stories);
    for (std::size_t i = 0; i < profile.size(); ++i)
        profile[i] = relativeStiffness(recipe, i);
    const double frequency = 2 * std::numbers::pi / recipe.period;
    const double scale = recipe.floorMass * frequency * frequency / firstEigenvalue(profile);

    Building building;
    for (const double relative : profile) {
        Story story{recipe.floorMass, scale * relative, recipe.storyHeight};
        if (recipe.yieldDriftRatio) {
            story.yieldForce = story.stiffness * story.height * *recipe.yieldDriftRatio;
            story.postYieldRatio = recipe.postYieldRatio;
            if (recipe.concrete)
                makeTrilinear(story, *story.yieldForce);
        }
        building.stories.push_back(story);
    }
    if (recipe.concrete)
        building.damping = {.ratio = 0.03, .tangent = true};
    validate(building);
    return building;
}

} // namespace dashpot

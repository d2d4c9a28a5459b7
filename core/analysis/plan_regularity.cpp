#include "core/analysis/plan_regularity.h"

#include "core/model/building_generator.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/structure/structure.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

/// All but the stiffness ratio, which needs the other stories.
DirectionRegularity torsionUnder(Direction direction, const Building& building, const StoryRigidity& rigidity,
                                 PlanPoint massCenter) {
    const bool alongX = direction == Direction::X;
    const double stiffness = alongX ? rigidity.stiffnessX : rigidity.stiffnessY;
    const double eccentricity = leverArm({{}, direction, alongX ? massCenter.y : massCenter.x}, rigidity.center);
    std::vector<double> drifts;
    for (const FrameLine& line : building.lines)
        if (line.direction == direction)
            drifts.push_back(1 / stiffness +
                             eccentricity * leverArm(line, rigidity.center) / rigidity.torsionalStiffness);
    const auto [least, most] = std::ranges::minmax(drifts);
    return {.eccentricityRatio = std::abs(eccentricity) / std::sqrt(rigidity.torsionalStiffness / stiffness),
            .edgeDriftRatio = std::max(std::abs(least), std::abs(most)) / std::abs((least + most) / 2)};
}

} // namespace

std::vector<StoryRegularity> planRegularity(const Building& building) {
    if (!building.isPlan())
        throw InputError("building", sentence("only a plan model has eccentricity ratios"), "lines");
    const double period = compiledStructure(building)->firstPeriod;
    const std::vector<CarriedFloors> carried = carriedFloors(building);
    std::vector<StoryRegularity> stories;
    for (std::size_t i = 0; i < carried.size(); ++i) {
        const StoryRigidity rigidity = storyRigidity(building, i);
        const PlanPoint center = carried[i].center;
        StoryRegularity& story = stories.emplace_back(
            StoryRegularity{center, rigidity.center, torsionUnder(Direction::X, building, rigidity, center),
                            torsionUnder(Direction::Y, building, rigidity, center)});
        const double share = carried[i].mass / carried.front().mass;
        const double perShear =
            building.stories[i].isolator ? 0 : building.stories[i].height / (aiFactor(share, period) * share);
        story.x.stiffnessRatio = perShear * rigidity.stiffnessX;
        story.y.stiffnessRatio = perShear * rigidity.stiffnessY;
    }
    const auto counted = static_cast<double>(fixedBaseModeCount(building)) / 3;
    for (const auto direction : {&StoryRegularity::x, &StoryRegularity::y}) {
        double sum = 0;
        for (const StoryRegularity& story : stories)
            sum += (story.*direction).stiffnessRatio;
        for (StoryRegularity& story : stories)
            (story.*direction).stiffnessRatio *= sum > 0 ? counted / sum : 0;
    }
    return stories;
}

} // namespace dashpot

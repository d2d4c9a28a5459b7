#include "core/design/typical_damping.h"

#include "core/structure/structure.h"

#include <cmath>
#include <numbers>

namespace dashpot {

double typicalVelocity(const Building& building) {
    double height = 0;
    for (const Story& story : building.stories)
        height += story.height / static_cast<double>(building.stories.size());
    return 2 * std::numbers::pi / compiledStructure(building)->firstPeriod * height / 200;
}

double typicalDamping(const Project& project) {
    const std::shared_ptr<const Structure> structure = compiledStructure(project.building);
    std::vector<double> stiffness(structure->floors.size()); // Of the average bay.
    for (const Structure::Bay& bay : structure->bays)
        stiffness[bay.story] += (bay.law ? bay.law->stiffness : 0) / static_cast<double>(structure->lineCount());
    double flexibility = 0;
    for (const double k : stiffness)
        flexibility += 1 / k / static_cast<double>(stiffness.size());
    const double omega = 2 * std::numbers::pi / structure->firstPeriod;
    return 2 * 0.01 / (flexibility * omega) *
           std::pow(typicalVelocity(project.building), project.goal ? 1 - addedExponent(*project.goal) : 0);
}

} // namespace dashpot

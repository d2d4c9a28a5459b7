#include "core/design/pulse/design_velocity.h"

#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "core/model/hazard_edits.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

std::string freeImpulseName(const Project& project) {
    std::string name = sentence("Double impulse");
    const auto taken = [&](const Hazard& hazard) { return hazard.name == name; };
    for (int number = 2; std::any_of(project.hazards.begin(), project.hazards.end(), taken); ++number)
        name = sentence("Double impulse {}", number);
    return name;
}

} // namespace

std::optional<double> designVelocity(const Project& project) {
    if (project.goal && hasImpulseGoal(project))
        return project.goal->velocity;
    for (const Hazard& hazard : project.hazards)
        if (const std::optional<double> velocity = scaledImpulseVelocity(hazard))
            return velocity;
    return std::nullopt;
}

void setDesignVelocity(Project& project, double velocity) {
    requirePositive(velocity, "double impulse", "velocity");
    const std::optional<double> old = designVelocity(project);
    if (!old) {
        project.hazards.push_back({freeImpulseName(project), DoubleImpulseHazard{velocity}});
        return;
    }
    if (project.goal && hasImpulseGoal(project))
        project.goal->velocity = velocity;
    for (Hazard& hazard : project.hazards)
        if (isImpulseOf(hazard, *old))
            hazard.source = DoubleImpulseHazard{velocity / hazard.scale};
}

std::vector<double> velocitiesAroundDesign(const Project& project, std::size_t count) {
    std::vector<double> velocities;
    const double greatest = 1.5 * designVelocity(project).value_or(usualImpulseVelocity);
    for (std::size_t i = 1; i <= count; ++i)
        velocities.push_back(greatest * static_cast<double>(i) / static_cast<double>(count));
    return velocities;
}

std::vector<double> pushoverVelocities(const Project& project) {
    const std::vector<double> given = compareSettings(project).velocities;
    return given.empty() ? velocitiesAroundDesign(project, 10) : given;
}

} // namespace dashpot

#include "core/design/pulse/design_velocity.h"

#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot {
namespace {

bool hasImpulseGoal(const Project& project) {
    return project.goal && project.goal->method == Goal::Method::DoubleImpulse;
}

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
        if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source))
            return impulse->velocity * hazard.scale;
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
    for (Hazard& hazard : project.hazards) {
        auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source);
        if (impulse && std::abs(impulse->velocity * hazard.scale / *old - 1) < 1e-9)
            impulse->velocity = velocity / hazard.scale;
    }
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

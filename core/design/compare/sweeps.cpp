#include "core/design/compare/sweeps.h"

#include "core/design/pulse/design_velocity.h"
#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <cmath>

namespace dashpot {

std::vector<double> evenLevels(double last, double count) {
    if (!(last > 0 && std::isfinite(last)))
        throw InputError("compare", sentence("the highest level must be above 0"));
    if (!(count >= 1 && count <= CompareSettings::mostLevels) || count != std::round(count))
        throw InputError("compare",
                         sentence("give a whole number of levels, from 1 to {}", CompareSettings::mostLevels));
    std::vector<double> levels;
    for (int i = 1; i <= count; ++i)
        levels.push_back(last * i / count);
    return levels;
}

std::vector<double> comparisonScales(const Project& project) {
    const std::vector<double> given = compareSettings(project).idaScales;
    return given.empty() ? evenLevels(2, 10) : given;
}

bool hasIda(const Project& project) {
    return !motionHazards(project).empty();
}

std::vector<NamedMotion> scaledMotions(std::vector<NamedMotion> motions, double scale) {
    for (NamedMotion& named : motions)
        for (std::shared_ptr<const GroundMotion>* component : {&named.motion, &named.y})
            if (*component && scale != 1) {
                GroundMotion scaled = **component;
                for (double& acceleration : scaled.acceleration)
                    acceleration *= scale;
                *component = std::make_shared<const GroundMotion>(std::move(scaled));
            }
    return motions;
}

IdaResult comparisonIda(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                        const Task& task) {
    Project atLevel = project;
    double scale = 1;
    if (atLevel.goal && !atLevel.goal->levels.empty()) {
        std::vector<Goal::Level>& levels = atLevel.goal->levels;
        levels.erase(levels.begin(), levels.end() - 1);
        scale = levels.back().scale;
    }
    return incrementalDynamicAnalysis(project.building, dampers,
                                      scaledMotions(comparisonMotions(atLevel, cache, task), scale),
                                      comparisonScales(project), task);
}

Pushover comparisonPushover(const Project& project, const std::vector<Damper>& dampers, const Task& task) {
    return doubleImpulsePushover(project.building, dampers, pushoverVelocities(project), task);
}

std::optional<TransferCurve> comparisonTransfer(const Project& project, const std::vector<Damper>& dampers,
                                                const Task& task) {
    if (!project.goal || !hasTransferFunction(dampers))
        return std::nullopt;
    if (hasTransferGoal(project))
        return driftVelocityTransfer(project.building, dampers, modesToShow(project.goal->mode), task);
    if (project.goal->method == Goal::Method::DoubleImpulse)
        return driftVelocityTransfer(project.building, dampers, modesToShow(0), task);
    return std::nullopt;
}

} // namespace dashpot

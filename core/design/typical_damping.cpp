#include "core/design/typical_damping.h"

#include "core/analysis/linear/modes.h"

#include <cmath>

namespace dashpot {

double typicalDamping(const Project& project) {
    const std::vector<Story>& stories = project.building.stories;
    const auto count = static_cast<double>(stories.size());
    double flexibility = 0;
    double height = 0;
    for (const Story& story : stories) {
        flexibility += 1 / story.stiffness / count;
        height += story.height / count;
    }
    const double omega = naturalFrequencies(project.building).front();
    const bool hasExponent = project.goal && project.goal->method == Goal::Method::Records;
    return 2 * 0.01 / (flexibility * omega) *
           std::pow(omega * height / 200, hasExponent ? 1 - project.goal->exponent : 0);
}

} // namespace dashpot

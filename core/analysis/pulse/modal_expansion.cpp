#include "core/analysis/pulse/modal_expansion.h"

#include "core/analysis/linear/layout_model.h"
#include "core/analysis/linear/stack_model.h"
#include "core/model/error.h"
#include "core/model/plan.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

#include <algorithm>

namespace dashpot {

DriftVelocityExpansion expandDriftVelocity(const Building& building, const Histories& histories, std::size_t story,
                                           std::size_t modeCount) {
    const std::size_t count = building.stories.size();
    if (story >= count || histories.velocity.size() != count)
        throw InputError("modal expansion", sentence("there is no history of story {}", story + 1));
    if (building.base)
        throw InputError("building",
                         sentence("the modal expansion needs a fixed base, but this building has a sway-rocking base"),
                         "base");
    const LayoutModel stack = layoutModel(directionalStack(building, Direction::X));
    const Eigen::MatrixXd shapes = modalReadings(*stack.modal, bayDisplacements(*stack.structure));
    const auto floorVelocity = [&](std::size_t floor) {
        return Eigen::Map<const Eigen::VectorXd>(histories.velocity[floor].data(), histories.samples());
    };
    const Gauge drift = strokeGauge({.story = story});
    Eigen::VectorXd total = Eigen::VectorXd::Zero(histories.samples());
    for (const Gauge::Term& term : drift.terms)
        total += term.weight * floorVelocity(term.freedom);

    DriftVelocityExpansion expansion{.dt = histories.dt, .total = toList(total)};
    for (std::size_t mode = 0; mode < std::clamp<std::size_t>(modeCount, 1, count); ++mode) {
        const auto shape = shapes.col(mode);
        Eigen::VectorXd rate = Eigen::VectorXd::Zero(total.size());
        for (std::size_t floor = 0; floor < count; ++floor)
            rate += shape[floor] * building.stories[floor].mass * floorVelocity(floor);
        expansion.byMode.push_back(toList(reading(drift, shape) * rate));
    }
    const Eigen::VectorXd higher = total - toEigen(expansion.byMode.front());
    expansion.higherModes = toList(higher);
    expansion.higherShare = total.norm() > 0 ? higher.norm() / total.norm() : 0;
    if (building.isPlan())
        expansion.note = sentence("In a plan model this is the motion of the centres of mass along x, expanded in the "
                                  "modes of that direction without torsion.");
    return expansion;
}

} // namespace dashpot

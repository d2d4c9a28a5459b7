#include "core/analysis/linear/modes.h"

#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/stack_eigenproblem.h"
#include "core/analysis/linear/stack_model.h"
#include "core/numerics/vectors.h"

#include <numbers>

namespace dashpot {

Modes computeModes(const Building& building) {
    const std::shared_ptr<const ModalModel> model = stackModalModel(building);
    return {.period = toList(2 * std::numbers::pi * model->omega.cwiseInverse()),
            .omega = toList(model->omega),
            .shape = columnLists(model->shapes),
            .participationFactor = toList(model->beta),
            .participation = columnLists(model->shapes * model->beta.asDiagonal()),
            .effectiveMassRatio = toList(model->beta.cwiseAbs2() / model->totalMass),
            .inherentDamping = toList(dampingRatios(*model, {}))};
}

std::vector<double> naturalFrequencies(const Building& building) {
    validate(building);
    return toList(stackEigenpairs(building, initialStiffness(building), EigenParts::Values).values.cwiseSqrt());
}

std::vector<double> modalDamping(const Building& building, const std::vector<Damper>& dampers) {
    const std::shared_ptr<const ModalModel> model = stackModalModel(building);
    validate(Layout{"dampers", dampers}, building.stories.size());
    return toList(dampingRatios(*model, linearDampers(dampers, model->omega[0])));
}

ComplexModes complexModes(const Building& building, const std::vector<Damper>& dampers) {
    const std::shared_ptr<const ModalModel> model = stackModalModel(building);
    validate(Layout{"dampers", dampers}, building.stories.size());
    return complexModes(*model, linearDampers(dampers, model->omega[0]));
}

} // namespace dashpot

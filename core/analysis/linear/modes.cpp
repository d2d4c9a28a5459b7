#include "core/analysis/linear/modes.h"

#include "core/analysis/linear/complex_modes.h"
#include "core/analysis/linear/layout_model.h"
#include "core/analysis/linear/stack_eigenproblem.h"
#include "core/numerics/vectors.h"

#include <numbers>

namespace dashpot {
namespace {

/// One row a floor, one column a mode.
Eigen::MatrixXd floorShapes(const LayoutModel& model, Gauge Structure::Floor::*motion) {
    std::vector<Gauge> gauges;
    for (const Structure::Floor& floor : model.structure->floors)
        gauges.push_back(floor.*motion);
    return modalReadings(*model.modal, gauges);
}

void addPlanParts(const Building& building, const LayoutModel& model, Modes& modes) {
    const ModalModel& modal = *model.modal;
    const Eigen::MatrixXd alongY = floorShapes(model, &Structure::Floor::y);
    const Eigen::MatrixXd twist = floorShapes(model, &Structure::Floor::twist);
    modes.shapeY = columnLists(alongY);
    modes.twist = columnLists(twist);
    modes.participationFactorY = toList(modal.betaY);
    modes.participationY = columnLists(alongY * modal.betaY.asDiagonal());
    modes.effectiveMassRatioY = toList(modal.betaY.cwiseAbs2() / modal.totalMass);
    Eigen::VectorXd inertia(twist.rows());
    for (Eigen::Index i = 0; i < inertia.size(); ++i)
        inertia[i] = building.stories[i].inertia;
    modes.effectiveInertiaRatio = toList((twist.transpose() * inertia).cwiseAbs2() / inertia.sum());
}

} // namespace

Modes computeModes(const Building& building) {
    return layoutModes(building, {});
}

Modes layoutModes(const Building& building, const std::vector<Damper>& dampers) {
    std::vector<Damper> atRest = dampers;
    for (Damper& damper : atRest)
        damper.exponent = 1; // A dashpot's law does not enter the undamped modes.
    const LayoutModel model = layoutModel(building, atRest);
    const ModalModel& modal = *model.modal;
    const Eigen::MatrixXd alongX = floorShapes(model, &Structure::Floor::x);
    Modes modes{.period = toList(2 * std::numbers::pi * modal.omega.cwiseInverse()),
                .omega = toList(modal.omega),
                .shape = columnLists(alongX),
                .participationFactor = toList(modal.beta),
                .participation = columnLists(alongX * modal.beta.asDiagonal()),
                .effectiveMassRatio = toList(modal.beta.cwiseAbs2() / modal.totalMass),
                .inherentDamping = toList(dampingRatios(modal, {}))};
    if (building.isPlan())
        addPlanParts(building, model, modes);
    if (building.bendsOrRocks())
        modes.rotation = columnLists(floorShapes(model, &Structure::Floor::rotation));
    if (const std::optional<Structure::Floor>& foundation = model.structure->foundation) {
        const Eigen::MatrixXd base = modalReadings(modal, {foundation->x, foundation->rotation});
        modes.baseSway = toList(base.row(0));
        modes.baseRotation = toList(base.row(1));
    }
    std::vector<Gauge> strokes;
    for (const LinearDamper& dashpot : model.dashpots)
        strokes.push_back(dashpot.stroke);
    modes.deviceStroke = columnLists(modalReadings(modal, strokes));
    return modes;
}

std::vector<double> naturalFrequencies(const Building& building) {
    if (!building.isShearStack())
        return toList(layoutModel(building).modal->omega);
    validate(building);
    return toList(stackEigenpairs(building, initialStiffness(building), EigenParts::Values).values.cwiseSqrt());
}

std::vector<double> modalDamping(const Building& building, const std::vector<Damper>& dampers) {
    const LayoutModel model = layoutModel(building, dampers);
    return toList(dampingRatios(*model.modal, model.dashpots));
}

ComplexModes complexModes(const Building& building, const std::vector<Damper>& dampers) {
    const LayoutModel model = layoutModel(building, dampers);
    return complexModes(withStaticShapes(model), model.dashpots);
}

} // namespace dashpot

#include "core/analysis/linear/stack_model.h"

#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/inherent_damping.h"
#include "core/analysis/linear/stack_eigenproblem.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <mutex>

namespace dashpot {

LinearModel linearModel(const Building& building) {
    const InherentDampingTerms inherent = inherentDampingTerms(building);
    const std::vector<double> stiffness = initialStiffness(building);
    const auto count = static_cast<Eigen::Index>(stiffness.size());
    LinearModel model;
    model.mass = floorMasses(building).asDiagonal();
    model.stiffness.setZero(count, count);
    model.damping = inherent.massFactor * model.mass;
    model.influence.setOnes(count);
    if (!inherent.matrix.empty())
        model.damping += Eigen::Map<const Eigen::MatrixXd>(inherent.matrix.data(), count, count);
    const std::vector<Gauge> drifts = driftGauges(stiffness.size());
    for (std::size_t i = 0; i < drifts.size(); ++i) {
        addOuterProduct(model.stiffness, drifts[i], stiffness[i]);
        addOuterProduct(model.damping, drifts[i], inherent.storyDashpots[i]);
    }
    return model;
}

std::shared_ptr<const ModalModel> stackModalModel(const Building& building) {
    static std::mutex mutex;
    static Building lastBuilding;
    static std::shared_ptr<const ModalModel> lastModel;
    {
        const std::lock_guard lock(mutex);
        if (lastModel && lastBuilding == building)
            return lastModel;
    }
    const LinearModel linear = linearModel(building);
    auto model = std::make_shared<const ModalModel>(
        modalModel(linear, stackEigenpairs(building, initialStiffness(building), EigenParts::ValuesAndVectors)));
    Building key = building;
    const std::lock_guard lock(mutex);
    lastBuilding = std::move(key);
    lastModel = model;
    return model;
}

std::vector<Gauge> displacementGauges(std::size_t stories) {
    std::vector<Gauge> gauges;
    for (std::size_t i = 0; i < stories; ++i)
        gauges.push_back(strokeGauge({.story = i, .fromFloor = 0}));
    return gauges;
}

std::vector<Gauge> driftGauges(std::size_t stories) {
    std::vector<Gauge> gauges;
    for (std::size_t i = 0; i < stories; ++i)
        gauges.push_back(strokeGauge({.story = i}));
    return gauges;
}

Gauge strokeGauge(const Damper& damper) {
    Gauge gauge{{{static_cast<Eigen::Index>(damper.story), 1}}};
    if (damper.lowestStory() > 0)
        gauge.terms.push_back({static_cast<Eigen::Index>(damper.lowestStory()) - 1, -1});
    return gauge;
}

std::vector<Gauge> strokeGauges(const std::vector<Damper>& dampers) {
    std::vector<Gauge> gauges;
    for (const Damper& damper : dampers)
        gauges.push_back(strokeGauge(damper));
    return gauges;
}

std::vector<LinearDamper> linearDampers(const std::vector<Damper>& dampers, double omega) {
    std::vector<LinearDamper> linear;
    for (const Damper& damper : dampers) {
        if (damper.exponent != 1)
            throw InputError(sentence("damper in story {}", damper.story + 1),
                             sentence("a power-law damper's damping depends on the amplitude, so it needs a record or "
                                      "a spectrum among the hazards"),
                             "exponent");
        linear.push_back({strokeGauge(damper), equivalentDamper(damper, omega, 0).c});
    }
    return linear;
}

} // namespace dashpot

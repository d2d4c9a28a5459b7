#include "core/analysis/linear/stack_model.h"

#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/layout_model.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

LayoutModel shearStackModel(const Building& building) {
    requireShearStack(building, sentence("this analysis"));
    return layoutModel(building);
}

} // namespace

LinearModel linearModel(const Building& building) {
    return *shearStackModel(building).linear;
}

std::shared_ptr<const ModalModel> stackModalModel(const Building& building) {
    return shearStackModel(building).modal;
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
    requireNoPowerLaw(dampers);
    std::vector<LinearDamper> linear;
    for (const Damper& damper : dampers)
        linear.push_back({strokeGauge(damper), equivalentDamper(damper, omega, 0).c});
    return linear;
}

} // namespace dashpot

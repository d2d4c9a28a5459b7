#include "core/analysis/linear/inherent_damping.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/structure/structure.h"

namespace dashpot {

RayleighFactors rayleighFactors(double ratio, double omegaA, double omegaB) {
    const double stiffness = 2 * ratio / (omegaA + omegaB);
    return {omegaA * omegaB * stiffness, stiffness};
}

InherentDampingTerms inherentDampingTerms(const Building& building) {
    const std::shared_ptr<const Structure> structure = compiledStructure(building);
    requireShearStack(building, sentence("this analysis"));
    if (!structure->isChain())
        throw InputError("damping",
                         sentence("this analysis does not support Rayleigh damping above an isolation story"), "type");
    const Structure::Freedom& first = structure->freedoms.front();
    const Eigen::MatrixXd& matrix = structure->modalDamping;
    InherentDampingTerms terms{first.massDashpot / first.mass, {}, {matrix.data(), matrix.data() + matrix.size()}};
    for (const Structure::Link& link : structure->links)
        terms.storyDashpots.push_back(link.dashpot);
    return terms;
}

} // namespace dashpot

#include "core/analysis/linear/inherent_damping.h"

#include "core/analysis/linear/stack_eigenproblem.h"

namespace dashpot {
namespace {

std::vector<double> frameStiffness(const Building& building) {
    std::vector<double> stiffness;
    for (const Story& story : building.stories)
        stiffness.push_back(story.stiffness);
    return stiffness;
}

/// C = M phi diag(2 h omega) phi' M
std::vector<double> equalRatioMatrix(const Building& building) {
    const Eigenpairs pairs = stackEigenpairs(building, frameStiffness(building), EigenParts::ValuesAndVectors);
    const Eigen::VectorXd weight = (2 * building.damping.ratio * pairs.values.cwiseSqrt()).cwiseSqrt();
    const Eigen::MatrixXd factor = floorMasses(building).asDiagonal() * pairs.vectors * weight.asDiagonal();
    const Eigen::MatrixXd matrix = factor * factor.transpose();
    return {matrix.data(), matrix.data() + matrix.size()};
}

RayleighFactors proportionalFactors(const Building& building) {
    const InherentDamping& damping = building.damping;
    const Eigen::VectorXd omega =
        stackEigenpairs(building, frameStiffness(building), EigenParts::Values).values.cwiseSqrt();
    if (damping.type == InherentDamping::Type::Stiffness)
        return {0, 2 * damping.ratio / omega[0]};
    return rayleighFactors(damping.ratio, omega[damping.modes[0]], omega[damping.modes[1]]);
}

} // namespace

RayleighFactors rayleighFactors(double ratio, double omegaA, double omegaB) {
    const double stiffness = 2 * ratio / (omegaA + omegaB);
    return {omegaA * omegaB * stiffness, stiffness};
}

InherentDampingTerms inherentDampingTerms(const Building& building) {
    validate(building);
    InherentDampingTerms terms{0, std::vector<double>(building.stories.size()), {}};
    if (building.damping.ratio == 0)
        return terms;
    switch (building.damping.type) {
    case InherentDamping::Type::Modal:
        terms.matrix = equalRatioMatrix(building);
        break;
    case InherentDamping::Type::Story:
        for (std::size_t i = 0; i < building.stories.size(); ++i)
            terms.storyDashpots[i] = building.damping.ratio * criticalDamping(building.stories[i]);
        break;
    case InherentDamping::Type::Stiffness:
    case InherentDamping::Type::Rayleigh: {
        const RayleighFactors factors = proportionalFactors(building);
        terms.massFactor = factors.mass;
        for (std::size_t i = 0; i < building.stories.size(); ++i)
            terms.storyDashpots[i] = factors.stiffness * building.stories[i].stiffness;
        break;
    }
    }
    return terms;
}

} // namespace dashpot

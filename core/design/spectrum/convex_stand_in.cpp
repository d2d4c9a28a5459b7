#include "core/design/spectrum/convex_stand_in.h"

#include "core/analysis/linear/equivalent_model.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/vectors.h"

#include <algorithm>

namespace dashpot {
namespace {

/// One demand's modes alone, with beta raised to stand for both directions of a plan.
LeastDampingProblem problemOf(const SpectrumGoal::Demand& demand, const SpectrumResponse& response,
                              const Eigen::VectorXd& upper) {
    ModalModel model = *response.model;
    for (Eigen::Index s = 0; s < model.betaY.size(); ++s)
        if (response.modalSd[s] > 0)
            model.beta[s] = std::hypot(model.beta[s], model.betaY[s] * response.modalSdY[s] / response.modalSd[s]);
    LeastDampingProblem problem = leastDampingProblem(model, SpectrumGoal::limitedGauges(demand),
                                                      bayShearDrifts(*compiledStructure(*demand.building)), upper);
    problem.gains *= demand.situation.propertyFactor;
    return problem;
}

/// Adds rows of responses and, unless they are the modes already there, columns of modes.
void append(LeastDampingProblem& whole, const LeastDampingProblem& part, bool sameModes) {
    if (whole.gains.size() == 0) {
        whole = part;
        return;
    }
    const Eigen::Index modes = whole.gains.rows() + (sameModes ? 0 : part.gains.rows());
    whole.unitResponse.conservativeResizeLike(
        Eigen::MatrixXd::Zero(whole.unitResponse.rows() + part.unitResponse.rows(), modes));
    whole.unitResponse.bottomRightCorner(part.unitResponse.rows(), part.unitResponse.cols()) = part.unitResponse;
    whole.gains.conservativeResize(modes, Eigen::NoChange);
    whole.gains.bottomRows(part.gains.rows()) = part.gains;
    whole.upper = whole.upper.cwiseMax(part.upper);
    whole.reach = whole.reach.cwiseMax(part.reach);
}

} // namespace

bool sharesOneModel(const Building& building, const std::vector<Damper>& base) {
    return !building.isPlan() && !estimatesFollowYielding(building) && std::ranges::all_of(base, &Damper::isViscous);
}

ConvexStandIn convexStandIn(const SpectrumGoal& goal, const std::vector<SpectrumResponse>& responses,
                            const Eigen::VectorXd& c, const Eigen::VectorXd& upper, bool oneModel, const Task& task) {
    ConvexStandIn result;
    LeastDampingProblem& problem = result.problem;
    const std::vector<SpectrumGoal::Demand>& demands = goal.demands();
    std::vector<double> periods;
    for (std::size_t d = 0; d < demands.size(); ++d) {
        if (demands[d].situation.bound == PropertyBound::Upper)
            continue;
        const auto alike = std::ranges::find_if(result.blocks, [&](const ConvexStandIn::Block& block) {
            return oneModel && demands[block.demand].limitsDisplacement == demands[d].limitsDisplacement;
        });
        ConvexStandIn::Block block{d, oneModel ? 0 : problem.gains.rows(), responses[d].model->omega.size(),
                                   alike == result.blocks.end() ? problem.unitResponse.rows() : alike->firstResponse};
        if (alike == result.blocks.end())
            append(problem, problemOf(demands[d], responses[d], upper), oneModel);
        periods.resize(block.firstMode);
        periods.insert(periods.end(), responses[d].period.begin(), responses[d].period.end());
        result.blocks.push_back(block);
    }

    const Eigen::VectorXd added = problem.gains * c;
    for (const ConvexStandIn::Block& block : result.blocks) {
        const SpectrumGoal::Demand& demand = demands[block.demand];
        const SpectrumResponse& response = responses[block.demand];
        DampingDemand& own = problem.demands.emplace_back(DampingDemand{
            demand.hazard->designSpectrum(periods, task.quiet()), Eigen::VectorXd::Constant(added.size(), 0.05),
            Eigen::VectorXd::Constant(problem.unitResponse.rows(), SpectrumGoal::noLimit)});
        own.baseRatio.segment(block.firstMode, block.modes) =
            (toEigen(response.modalDamping) - added.segment(block.firstMode, block.modes)).cwiseMax(0);
        own.limit.segment(block.firstResponse, c.size()) = toEigen(demand.limit);
        if (!response.usesCqc)
            continue;
        const Eigen::VectorXd sa = toEigen(response.modalSd).cwiseProduct(response.model->omega.cwiseAbs2());
        const Eigen::VectorXd srss =
            (problem.unitResponse.block(block.firstResponse, block.firstMode, c.size(), block.modes) * sa.asDiagonal())
                .rowwise()
                .norm();
        const std::vector<double> estimate = SpectrumGoal::limited(demand, response.peaks);
        for (Eigen::Index i = 0; i < c.size(); ++i)
            if (estimate[i] > 0 && srss[i] > 0)
                own.limit[block.firstResponse + i] *= srss[i] / estimate[i];
    }
    return result;
}

} // namespace dashpot

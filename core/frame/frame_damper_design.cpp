#include "core/frame/frame_damper_design.h"

#include "core/analysis/linear/modal_combination.h"
#include "core/design/spectrum/least_damping.h"
#include "core/frame/frame_edits.h"
#include "core/frame/frame_spectrum.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

namespace dashpot {
namespace {

const LevelGauges& limitedFrameGauges(const FrameGauges& gauges, FrameDamperGoal::Quantity quantity) {
    if (quantity == FrameDamperGoal::Quantity::Displacement)
        return gauges.displacement;
    if (gauges.driftRatio.gauges.empty())
        throw InputError("frame", sentence("it has no story whose drift could be limited"), "quantity");
    return quantity == FrameDamperGoal::Quantity::DriftRatio ? gauges.driftRatio : gauges.netDriftRatio;
}

/// Shares c evenly among candidates that damp every mode alike, which changes neither the total nor the response.
Eigen::VectorXd evenedAmongTwins(const LeastDampingProblem& problem, const Eigen::VectorXd& c) {
    // Modes that the ground does not drive may differ, and those of a repeated period may mix.
    const Eigen::VectorXd weight = problem.unitResponse.colwise().norm().transpose();
    const Eigen::MatrixXd effect = weight.asDiagonal() * problem.gains;
    Eigen::VectorXd even = c;
    std::vector<bool> taken(c.size());
    for (Eigen::Index j = 0; j < c.size(); ++j) {
        std::vector<Eigen::Index> twins;
        for (Eigen::Index k = j; k < c.size(); ++k) {
            if (!taken[k] && (effect.col(k) - effect.col(j)).norm() <= 1e-9 * effect.col(j).norm()) {
                taken[k] = true;
                twins.push_back(k);
            }
        }
        if (twins.size() > 1)
            even(twins).setConstant(std::min(c(twins).mean(), problem.upper(twins).minCoeff()));
    }
    return even;
}

std::string frameDamperObstacle(const FrameModel& frame, const FrameGauges& gauges, const LeastDamping& found,
                                Eigen::Index worst, double utilisation) {
    const std::string place = frame.damperGoal.quantity == FrameDamperGoal::Quantity::Displacement
                                  ? sentence("the floor of node {}", gauges.levels.floors[worst].nodes.front() + 1)
                                  : sentence("story {}", worst + 1);
    const double percent = 100 * (utilisation - 1);
    return found.provenOutOfReach
               ? sentence("These dampers cannot satisfy the criteria: at best, {} exceeds its limit by {:.1f}%.", place,
                          percent)
               : sentence("No damper sizes were found that satisfy the criteria: in the closest design, {} exceeds its "
                          "limit by {:.1f}%.",
                          place, percent);
}

} // namespace

FrameDamperDesign designFrameDampers(const FrameModel& frame, const PreparedHazard& hazard, const Task& task) {
    validate(frame);
    const FrameSystem system(frame);
    const FrameGauges gauges(system);
    const FrameDamperGoal& goal = frame.damperGoal;
    std::vector<Gauge> candidates;
    for (const FrameDamper& damper : frame.dampers)
        if (damper.added)
            candidates.push_back(system.elongation(damper.from, damper.to));
    if (candidates.empty())
        throw InputError("frame", sentence("it has no added damper to size: add one between any two nodes"), "dampers");

    const ModalModel& modal = system.modal();
    const LevelGauges& limited = limitedFrameGauges(gauges, goal.quantity);
    const std::vector<Gauge>& responses = limited.gauges;
    DampingDemand demand{hazard.designSpectrum(periodsOf(modal), task.quiet()), dampingRatios(modal, system.dampers())};
    const std::vector<double> before =
        limited.largestByLevel(frameSrss(system, responses, modalSd(modal, demand.spectrum, demand.baseRatio)));
    Eigen::VectorXd limit = (goal.limitFraction * toEigen(before)).cwiseMax(1e-100);
    if (goal.limit)
        limit.setConstant(*goal.limit);
    demand.limit = limit(limited.levelOf);
    const double upper = goal.cMax.value_or(std::numeric_limits<double>::infinity());
    LeastDampingProblem problem = leastDampingProblem(
        modal, responses, candidates, Eigen::VectorXd::Constant(static_cast<Eigen::Index>(candidates.size()), upper));
    problem.demands = {demand};
    const LeastDamping found = leastDamping(problem, {}, task);

    const Eigen::VectorXd c = evenedAmongTwins(problem, found.c);
    const std::vector<double> after = limited.largestByLevel(
        frameSrss(system, responses, modalSd(modal, demand.spectrum, demand.baseRatio + problem.gains * c)));
    FrameModel sized = frame;
    Eigen::Index next = 0;
    for (FrameDamper& damper : sized.dampers)
        if (damper.added)
            damper.c = c[next++];
    FrameDamperDesign design{found.status, sized.dampers, c.sum(), found.lowerBound, before, after, toList(limit)};
    Eigen::Index worst = 0;
    if (const double utilisation = toEigen(after).cwiseQuotient(limit).maxCoeff(&worst);
        utilisation > 1 + limitRounding) {
        design.status = DesignResult::Status::Infeasible;
        design.lowerBound.reset();
        design.reachableScale = utilisation * (1 + limitRounding);
        design.obstacle = frameDamperObstacle(frame, gauges, found, worst, utilisation);
    } else if (design.status != DesignResult::Status::Optimal) {
        design.status = DesignResult::Status::Feasible;
        design.warnings.push_back(sentence("This total satisfies the criteria, but is not proved to be the minimum."));
    }
    const FrameResponse response = frameResponse(dampedFrame(sized).value_or(sized), &hazard, task);
    design.warnings.insert(design.warnings.end(), response.warnings.begin(), response.warnings.end());
    design.overratesDampers = response.overratesDampers;
    return design;
}

} // namespace dashpot

#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/modal_combination.h"
#include "core/analysis/linear/stack_model.h"
#include "core/analysis/linear/story_list.h"
#include "core/design/spectrum/damping_state.h"
#include "core/design/spectrum/spectrum_findings.h"
#include "core/design/spectrum/spectrum_goal.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

#include <chrono>

namespace dashpot {
namespace {

/// The least-damping problem of a project's shear stack, with one candidate damper in each story.
class StackDampingDesign {
public:
    StackDampingDesign(const Project& project, HazardCache& cache, const Task& task)
        : m_building(project.building), m_task(task), m_goal(project, cache, task), m_base(baseDampers(project)),
          m_model(stackModalModel(m_building)) {
        const std::size_t stories = m_building.stories.size();
        m_problem = leastDampingProblem(
            *m_model, m_goal.limitsDisplacement() ? displacementGauges(stories) : driftGauges(stories),
            driftGauges(stories), toEigen(upperBounds(*project.goal, m_building)));
        const std::vector<double> periods = periodsOf(*m_model);
        for (const SpectrumGoal::Demand& demand : m_goal.demands())
            m_problem.demands.push_back(
                {demand.hazard->designSpectrum(periods, task.quiet()), {}, toEigen(demand.limit)});
    }

    DesignResult run(const std::vector<double>& start) {
        const auto began = std::chrono::steady_clock::now();
        const LeastDamping found = dependsOnAmplitude(m_base) ? solveWithEquivalentBase(toEigen(start)) : solve(start);
        DesignResult result{.status = found.status,
                            .c = toList(found.c),
                            .dampers = withBase(found.c),
                            .totalC = found.c.sum(),
                            .lowerBound = found.lowerBound};
        result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
        result.assessment = m_goal.assessment(m_goal.responses(result.dampers));
        explain(found, result);
        result.details = findings(found, result.assessment);
        m_task.progress(1);
        return result;
    }

private:
    [[nodiscard]] std::vector<Damper> withBase(const Eigen::VectorXd& c) const {
        std::vector<Damper> dampers = m_base;
        for (const Damper& damper : dampersFrom(toList(c)))
            dampers.push_back(damper);
        return dampers;
    }

    LeastDamping solve(const std::vector<double>& start) {
        validate(Layout{"base", m_base}, m_building.stories.size());
        for (DampingDemand& demand : m_problem.demands)
            demand.baseRatio = dampingRatios(*m_model, linearDampers(m_base, m_model->omega[0]));
        return leastDamping(m_problem, toEigen(start), m_task);
    }

    /// Takes the base dampers' equivalent c from the response with `c` added. Returns the largest change of a ratio.
    double updateBaseRatios(const Eigen::VectorXd& c) {
        const std::vector<SpectrumResponse> responses = m_goal.responses(withBase(c));
        double change = 0;
        for (std::size_t d = 0; d < responses.size(); ++d) {
            Eigen::VectorXd& ratio = m_problem.demands[d].baseRatio;
            const Eigen::VectorXd next = (toEigen(responses[d].modalDamping) - m_problem.gains * c).cwiseMax(0);
            change = std::max(
                change, ratio.size() == 0 ? 1 : ((next - ratio).array() / (next.array() + 0.01)).abs().maxCoeff());
            ratio = next;
        }
        return change;
    }

    /// The base dampers' c depends on the answer, so the two are iterated, and nothing is proved of the total.
    LeastDamping solveWithEquivalentBase(const Eigen::VectorXd& start) {
        LeastDamping found{.c = Eigen::VectorXd::Zero(m_problem.upper.size())};
        for (int round = 0; round < 40 && updateBaseRatios(found.c) > limitRounding / 10; ++round) {
            // Aiming ever further inside the limits ends an iteration that would only creep up to them.
            if (round >= 10)
                for (DampingDemand& demand : m_problem.demands)
                    demand.limit *= 1 - 1e-5;
            found = leastDamping(m_problem, round == 0 ? start : found.c, m_task);
            if (round >= 10 && m_goal.assessment(m_goal.responses(withBase(found.c))).meetsGoal)
                break;
        }
        found.provenOutOfReach = false;
        if (found.c.sum() > 0 && found.status != DesignResult::Status::Infeasible) {
            found.status = DesignResult::Status::Feasible;
            found.lowerBound.reset();
        }
        return found;
    }

    [[nodiscard]] std::string obstacle(const LeastDamping& found, const Assessment& assessment) const {
        std::vector<std::size_t> missing;
        for (std::size_t i = 0; i < assessment.utilisation.size(); ++i)
            if (assessment.utilisation[i] > 1 + limitRounding)
                missing.push_back(i);
        const double percent = 100 * (assessment.utilisation[assessment.governingStory] - 1);
        const std::string amount = percent < 1 ? sentence("{:.2g}%", percent) : sentence("{:.1f}%", percent);
        const std::string miss = missing.size() == 1
                                     ? sentence("{} exceeds its limit by {}", storyListText(missing), amount)
                                     : sentence("{} exceed their limits, story {} most, by {}", storyListText(missing),
                                                assessment.governingStory + 1, amount);
        if (m_problem.reach.sum() <= 0)
            return sentence("No story may take a damper, and {}.", miss);
        if (!found.provenOutOfReach)
            return sentence("No layout was found that meets the goal; in the closest, {}.", miss);
        if (m_problem.reach == m_problem.upper)
            return sentence("Even with all the damping that the upper bounds allow, {}.", miss);
        return sentence("More damping no longer lowers the spectrum enough: {}.", miss);
    }

    void explain(const LeastDamping& found, DesignResult& result) const {
        const Assessment& assessment = result.assessment;
        if (!assessment.meetsGoal) {
            result.status = DesignResult::Status::Infeasible;
            result.lowerBound.reset();
            result.reachableScale = assessment.utilisation[assessment.governingStory] * (1 + limitRounding);
            result.obstacle = obstacle(found, assessment);
            return;
        }
        if (result.status == DesignResult::Status::Optimal)
            return;
        result.status = DesignResult::Status::Feasible;
        if (dependsOnAmplitude(m_base))
            result.warnings.push_back(sentence("The base layout's damping depends on the response, so this total is "
                                               "not proved to be the least."));
        else if (!found.convex)
            result.warnings.push_back(sentence("The spectrum is not known to be convex in damping over the range in "
                                               "play, so this total is not proved to be the least."));
        else
            result.warnings.push_back(sentence("The lower bound did not come within 0.1% of this total, so it is not "
                                               "proved to be the least."));
    }

    [[nodiscard]] SpectrumFindings findings(const LeastDamping& found, const Assessment& assessment) const {
        const DampingEvaluator evaluator(m_problem);
        const DampingState state = evaluator.state(found.c);
        LimitIndex governing{static_cast<Eigen::Index>(assessment.governingStory)};
        state.utilisation.row(governing.response).maxCoeff(&governing.demand);
        const DampingDemand& demand = m_problem.demands[governing.demand];
        const PreparedHazard& hazard = *m_goal.demands()[governing.demand].hazard;

        Eigen::MatrixXd alpha = m_problem.unitResponse;
        Eigen::MatrixXd gamma = m_problem.gains.transpose();
        for (Eigen::Index k = 0; k < alpha.cols(); ++k) {
            alpha.col(k) *= demand.spectrum.sa(k, 0.05).value;
            gamma.row(k) *= criticalDamping(m_building.stories[k]);
        }
        const Eigen::VectorXd slope = (evaluator.ratioSlopes(state, {governing}) * m_problem.gains).transpose();
        return {.hazard = hazard.hazard().name,
                .dampingRule = hazard.correctionText(),
                .period = periodsOf(*m_model),
                .dampingBefore = toList(demand.baseRatio),
                .dampingAfter = toList(demand.baseRatio + state.addedRatio),
                .alpha = columnLists(alpha),
                .gamma = columnLists(gamma),
                .worth = toList(found.worth),
                .relief = toList(-slope / std::max(state.at(governing), 1e-100))};
    }

    const Building& m_building;
    const Task& m_task;
    SpectrumGoal m_goal;
    std::vector<Damper> m_base;
    std::shared_ptr<const ModalModel> m_model;
    LeastDampingProblem m_problem;
};

DesignResult optimizeBySpectrum(const Project& project, HazardCache& cache, const DesignOptions& options,
                                const Task& task) {
    return StackDampingDesign(project, cache, task).run(options.start);
}

Assessment assessBySpectrum(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                            const Task& task) {
    const SpectrumGoal goal(project, cache, task);
    return goal.assessment(goal.responses(dampers));
}

} // namespace

DesignMethod spectrumMethod() {
    return {Goal::Method::Spectrum, optimizeBySpectrum, assessBySpectrum};
}

} // namespace dashpot

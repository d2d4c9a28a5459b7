#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/story_list.h"
#include "core/design/design_variables.h"
#include "core/design/spectrum/convex_stand_in.h"
#include "core/design/spectrum/damping_state.h"
#include "core/design/spectrum/spectrum_findings.h"
#include "core/model/text.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/vectors.h"

#include <chrono>
#include <utility>

namespace dashpot {
namespace {

/// The least-damping problem of a project's building, with one candidate damper in each bay.
class SpectrumDampingDesign {
public:
    SpectrumDampingDesign(const Project& project, HazardCache& cache, const Task& task)
        : m_building(project.building), m_task(task), m_goal(project, cache, task), m_variables(project),
          m_base(baseDampers(project)), m_oneModel(sharesOneModel(m_building, m_base)) {}

    DesignResult run(const std::vector<double>& given) {
        const Eigen::VectorXd none = Eigen::VectorXd::Zero(m_variables.bays());
        const Eigen::VectorXd start = m_building.isPlan() ? Eigen::VectorXd() : toEigen(given);
        standInAt(none);
        const auto began = std::chrono::steady_clock::now();
        const LeastDamping found = !m_oneModel                  ? solveWithEquivalentModels(none)
                                   : dependsOnAmplitude(m_base) ? solveWithEquivalentBase(start)
                                                                : leastDamping(m_problem, start, m_task);
        DesignResult result{.status = found.status,
                            .c = m_variables.byStory(found.c),
                            .dampers = withBase(found.c),
                            .totalC = found.c.sum(),
                            .lowerBound = found.lowerBound};
        result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
        result.assessment = m_goal.assessment(m_goal.responses(result.dampers));
        explain(found, result);
        result.details = findings(found);
        m_task.progress(1);
        return result;
    }

private:
    [[nodiscard]] std::vector<Damper> withBase(const Eigen::VectorXd& c) const {
        std::vector<Damper> dampers = m_base;
        for (const Damper& damper : m_variables.devices(c))
            dampers.push_back(damper);
        return dampers;
    }

    [[nodiscard]] double worstAt(const Eigen::VectorXd& c) const { return m_goal.worst(m_goal.responses(withBase(c))); }

    /// Sets the problem to the one that agrees with the estimates at `c`. Returns their largest utilisation.
    double standInAt(const Eigen::VectorXd& c) {
        m_responses = m_goal.responses(withBase(c));
        ConvexStandIn standIn = convexStandIn(m_goal, m_responses, c, m_variables.bounds(), m_oneModel, m_task);
        m_problem = std::move(standIn.problem);
        m_blocks = std::move(standIn.blocks);
        return m_goal.worst(m_responses);
    }

    /// The base dampers' c depends on the answer, so the two are iterated, and nothing is proved of the total.
    LeastDamping solveWithEquivalentBase(const Eigen::VectorXd& start) {
        LeastDamping found;
        for (int round = 0; round < 40; ++round) {
            // Aiming ever further inside the limits ends an iteration that would only creep up to them.
            for (DampingDemand& demand : m_problem.demands)
                demand.limit *= std::pow(1 - 1e-5, std::max(0, round - 9));
            found = leastDamping(m_problem, round == 0 ? start : found.c, m_task);
            const std::vector<DampingDemand> before = m_problem.demands;
            const double worst = standInAt(found.c);
            double change = 0;
            for (std::size_t d = 0; d < before.size(); ++d) {
                const Eigen::ArrayXd now = m_problem.demands[d].baseRatio;
                change = std::max(change, ((now - before[d].baseRatio.array()) / (now + 0.01)).abs().maxCoeff());
            }
            if (change <= limitRounding / 10 || (round >= 10 && worst <= 1 + limitRounding))
                break;
        }
        return unproved(found);
    }

    /// The modes or their combination depend on the answer. Each round moves part of the way to the stand-in's own
    /// answer, and the last layout is then scaled onto its limits.
    LeastDamping solveWithEquivalentModels(Eigen::VectorXd c) {
        constexpr int mostRounds = 20;
        LeastDamping found = leastDamping(m_problem, {}, m_task);
        if (m_goal.worst(m_responses) <= 1)
            return found;
        for (int round = 0; round < mostRounds && (found.c - c).lpNorm<1>() > 0.005 * c.sum(); ++round) {
            c += (found.c - c) * (round == 0 ? 1 : 3.0 / (round + 4));
            standInAt(c);
            found = leastDamping(m_problem, found.c, m_task);
            m_task.progress(0.8 * round / mostRounds);
        }
        if (const std::optional<Eigen::VectorXd> passing = scaledOntoLimits(found.c, c)) {
            found.c = *passing;
            found.status = DesignResult::Status::Feasible;
        }
        standInAt(found.c);
        return unproved(found);
    }

    /// The least multiple of the last answer that passes. Where its bays alone cannot, the others join in.
    [[nodiscard]] std::optional<Eigen::VectorXd> scaledOntoLimits(const Eigen::VectorXd& last,
                                                                  const Eigen::VectorXd& mean) const {
        const Eigen::VectorXd shape = last.sum() > 0 ? last : mean;
        const auto at = [&](double factor) -> Eigen::VectorXd {
            const double others = std::max(0.0, factor - 1.25) * shape.mean();
            return (factor * shape).cwiseMax(others).cwiseMin(m_problem.reach);
        };
        double low = 0;
        double high = 1;
        for (double step = 0.01; worstAt(at(high)) > 1; step *= 4) {
            if (step > 1000)
                return std::nullopt;
            low = std::exchange(high, high + step);
        }
        if (low == 0 && worstAt(at(0.99)) > 1)
            low = 0.99;
        while (high - low > 1e-3 * std::max(high, 0.01))
            (worstAt(at((low + high) / 2)) > 1 ? low : high) = (low + high) / 2;
        return at(high);
    }

    static LeastDamping unproved(LeastDamping found) {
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
                                     : sentence("{} exceed their limits; story {} governs and exceeds it by {}",
                                                storyListText(missing), assessment.governingStory + 1, amount);
        if (m_problem.reach.sum() <= 0)
            return sentence("No damper is allowed in any story, and {}.", miss);
        if (!found.provenOutOfReach)
            return sentence("No layout was found that satisfies the criteria; in the closest layout, {}.", miss);
        if (m_problem.reach == m_problem.upper)
            return sentence("Even with the maximum damping that the upper bounds allow, {}.", miss);
        return sentence("Further damping does not reduce the spectrum enough: {}.", miss);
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
        if (!m_oneModel)
            result.warnings.push_back(sentence("The modes of this estimate, or their combination, depend on the "
                                               "dampers, so this total is not proved to be the minimum."));
        else if (dependsOnAmplitude(m_base))
            result.warnings.push_back(sentence(
                "The base layout's damping depends on the response, so this total is not proved to be the minimum."));
        else if (!found.convex)
            result.warnings.push_back(sentence("The spectrum is not known to be convex in damping over the relevant "
                                               "range, so this total is not proved to be the minimum."));
        else
            result.warnings.push_back(sentence(
                "The lower bound did not come within 0.1% of this total, so it is not proved to be the minimum."));
    }

    /// From one row a bay to one row a story, each entry that of the line where it is largest in size.
    [[nodiscard]] Eigen::MatrixXd byStory(const Eigen::MatrixXd& byBay) const {
        const auto lines = static_cast<Eigen::Index>(m_building.lineCount());
        Eigen::MatrixXd largest = Eigen::MatrixXd::Zero(byBay.rows() / lines, byBay.cols());
        for (Eigen::Index bay = 0; bay < byBay.rows(); ++bay)
            for (Eigen::Index k = 0; k < byBay.cols(); ++k)
                if (std::abs(byBay(bay, k)) > std::abs(largest(bay / lines, k)))
                    largest(bay / lines, k) = byBay(bay, k);
        return largest;
    }

    [[nodiscard]] SpectrumFindings findings(const LeastDamping& found) const {
        const DampingEvaluator evaluator(m_problem);
        const DampingState state = evaluator.state(found.c);
        LimitIndex governing;
        state.utilisation.maxCoeff(&governing.response, &governing.demand);
        const DampingDemand& demand = m_problem.demands[governing.demand];
        const ConvexStandIn::Block& block = m_blocks[governing.demand];
        const PreparedHazard& hazard = *m_goal.demands()[block.demand].hazard;

        Eigen::MatrixXd alpha =
            byStory(m_problem.unitResponse.block(block.firstResponse, block.firstMode, found.c.size(), block.modes));
        Eigen::MatrixXd gamma = byStory(m_problem.gains.middleRows(block.firstMode, block.modes).transpose());
        for (Eigen::Index s = 0; s < block.modes; ++s)
            alpha.col(s) *= demand.spectrum.sa(block.firstMode + s, 0.05).value;
        for (Eigen::Index i = 0; i < gamma.rows(); ++i)
            gamma.row(i) *= criticalDamping(m_building.stories[i]);
        const Eigen::VectorXd slope = (evaluator.ratioSlopes(state, {governing}) * m_problem.gains).transpose();
        return {.hazard = hazard.hazard().name,
                .dampingRule = hazard.correctionText(),
                .period = m_responses[block.demand].period,
                .dampingBefore = toList(demand.baseRatio.segment(block.firstMode, block.modes)),
                .dampingAfter = toList((demand.baseRatio + state.addedRatio).segment(block.firstMode, block.modes)),
                .alpha = columnLists(alpha),
                .gamma = columnLists(gamma),
                .worth = toList(byStory(found.worth)),
                .relief = toList(byStory(-slope / std::max(state.at(governing), 1e-100)))};
    }

    const Building& m_building;
    const Task& m_task;
    SpectrumGoal m_goal;
    DesignVariables m_variables;
    std::vector<Damper> m_base;
    bool m_oneModel;
    std::vector<SpectrumResponse> m_responses; ///< At the layout that the problem stands for.
    LeastDampingProblem m_problem;
    std::vector<ConvexStandIn::Block> m_blocks;
};

DesignResult optimizeBySpectrum(const Project& project, HazardCache& cache, const DesignOptions& options,
                                const Task& task) {
    return SpectrumDampingDesign(project, cache, task).run(options.start);
}

Assessment assessBySpectrum(const Project& project, const std::vector<Damper>& dampers, HazardCache& cache,
                            const Task& task) {
    const SpectrumGoal goal(project, cache, task);
    return goal.assessment(goal.responses(dampers));
}

} // namespace

DesignMethod spectrumMethod() {
    return {Goal::Method::Spectrum, optimizeBySpectrum, assessBySpectrum, true};
}

} // namespace dashpot

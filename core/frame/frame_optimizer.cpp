#include "core/frame/frame_optimizer.h"

#include "core/analysis/linear/modal_combination.h"
#include "core/frame/frame_edits.h"
#include "core/frame/frame_spectrum.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/prepared_hazard.h"
#include "core/numerics/parallel.h"
#include "core/numerics/sqp.h"
#include "core/numerics/vectors.h"

#include <atomic>
#include <chrono>
#include <numbers>
#include <random>

namespace dashpot {
namespace {

/// Sd at any periods. A record's is interpolated in a table, since each new period would take a pass over the record.
class SearchSpectrum {
public:
    SearchSpectrum(const PreparedHazard& hazard, const Task& task) : m_hazard(hazard) {
        if (!hazard.hazard().isRecord())
            return;
        std::vector<double> periods;
        for (std::size_t i = 0; i <= steps; ++i)
            periods.push_back(shortest * std::exp(logStep * static_cast<double>(i)));
        m_table = hazard.designSpectrum(periods, task);
    }

    [[nodiscard]] Eigen::VectorXd sd(const FrameSystem& system) const {
        const ModalModel& modal = system.modal();
        const Eigen::VectorXd ratios = dampingRatios(modal, system.dampers());
        const std::vector<double> periods = periodsOf(modal);
        if (!m_table)
            return modalSd(modal, m_hazard.designSpectrum(periods), ratios);
        Eigen::VectorXd sa(ratios.size());
        for (Eigen::Index s = 0; s < sa.size(); ++s) {
            const double at = std::clamp(std::log(periods[s] / shortest) / logStep, 0.0, steps - 1e-9);
            const auto below = static_cast<std::size_t>(at);
            sa[s] = std::lerp(m_table->sa(below, ratios[s]).value, m_table->sa(below + 1, ratios[s]).value,
                              at - static_cast<double>(below));
        }
        return sa.cwiseQuotient(modal.omega.cwiseAbs2());
    }

private:
    static constexpr double shortest = 0.02;
    static constexpr double logStep = 0.01;
    static constexpr std::size_t steps = 700;
    const PreparedHazard& m_hazard;
    std::optional<DesignSpectrum> m_table;
};

class FrameMultiStart {
public:
    FrameMultiStart(const FrameModel& frame, const PreparedHazard& hazard, const Task& task)
        : m_frame(frame), m_hazard(hazard), m_task(task), m_spectrum(hazard, task.quiet()) {
        const auto count = static_cast<Eigen::Index>(frame.variables.size());
        m_problem = {.lower = Eigen::VectorXd(count), .upper = Eigen::VectorXd(count), .differenceStep = 1e-7};
        for (Eigen::Index i = 0; i < count; ++i) {
            m_problem.lower[i] = frame.variables[i].lower;
            m_problem.upper[i] = frame.variables[i].upper;
        }
        if (m_problem.lower == m_problem.upper)
            throw InputError("frame", sentence("it has no variable that the optimiser may change"), "variables");
        m_problem.inequalities = frame.search.periodCap ? 1 : 0;
        if (frame.search.stressLimit)
            for (const FrameMember& member : frame.members)
                m_problem.inequalities += member.type == FrameMember::Type::Bar ? 1 : 0;
        m_problem.evaluate = [this](const Eigen::VectorXd& x, bool, SqpValues& values) { evaluate(x, values); };
    }

    FrameOptima run() {
        const std::vector<Eigen::VectorXd> starts = startingPoints();
        std::vector<SqpResult> ends(starts.size());
        std::atomic<std::size_t> done = 0;
        parallelFor(starts.size(), [&](std::size_t i) {
            ends[i] = descend(starts[i]);
            m_task.progress(static_cast<double>(++done) / static_cast<double>(starts.size()));
        });
        std::stable_sort(ends.begin(), ends.end(), [](const SqpResult& a, const SqpResult& b) {
            return a.feasible != b.feasible ? a.feasible
                   : a.feasible             ? a.objective < b.objective
                                            : a.violation < b.violation;
        });
        return gather(ends);
    }

private:
    /// In logarithms, which keeps a design near a mechanism from dwarfing every other.
    void evaluate(const Eigen::VectorXd& x, SqpValues& values) const {
        try {
            const FrameSystem system(withVariables(m_frame, toList(x)));
            const Eigen::VectorXd sd = m_spectrum.sd(system);
            values.objective =
                std::log(roofSrss(system, system.displacement(frameLevels(system.frame()).roofNode), sd));
            Eigen::Index row = 0;
            if (const auto cap = m_frame.search.periodCap)
                values.constraints[row++] = std::log(2 * std::numbers::pi / system.modal().omega[0] / *cap);
            if (const auto limit = m_frame.search.stressLimit)
                for (const BarDemand& bar : barDemands(system, FrameGauges(system), sd))
                    values.constraints[row++] = std::log1p(bar.stress / *limit) - std::numbers::ln2;
        } catch (const std::runtime_error&) {
            values.objective = std::numeric_limits<double>::infinity();
        }
    }

    /// Not by a standard distribution, whose draws differ between libraries.
    [[nodiscard]] std::vector<Eigen::VectorXd> startingPoints() const {
        std::mt19937_64 random(m_frame.search.seed);
        std::vector<Eigen::VectorXd> starts(m_frame.search.starts, m_problem.lower);
        for (Eigen::VectorXd& start : starts)
            for (Eigen::Index i = 0; i < start.size(); ++i)
                start[i] = std::lerp(m_problem.lower[i], m_problem.upper[i], std::ldexp(random() >> 11, -53));
        return starts;
    }

    /// SLSQP can stall with a spoiled Hessian, so it starts afresh from its answer until that gains nothing.
    [[nodiscard]] SqpResult descend(const Eigen::VectorXd& start) const {
        const SqpOptions options{.maxEvaluations = 200, .stepTolerance = 1e-5, .objectiveTolerance = 1e-8};
        SqpResult best = minimizeSqp(m_problem, start, options, m_task);
        for (int round = 0; round < 4; ++round) {
            const SqpResult next =
                minimizeSqp(m_problem, best.feasible && round > 0 ? best.x : best.last, options, m_task);
            const double gain = best.feasible   ? (next.feasible ? best.objective - next.objective : 0)
                                : next.feasible ? 1
                                                : best.violation - next.violation;
            if (gain > 0)
                best = next;
            best.exhausted = gain > 1e-6;
            if (!best.exhausted)
                break;
        }
        return best;
    }

    /// Whether two ends lie on one flat valley floor: at the very same height, or nearly so with no ridge between.
    [[nodiscard]] bool sameOptimum(const SqpResult& better, const SqpResult& worse) const {
        if (worse.objective > better.objective + 2e-3)
            return false;
        if (worse.objective < better.objective + 2e-6)
            return true;
        SqpValues middle{.constraints = Eigen::VectorXd::Zero(m_problem.inequalities)};
        evaluate((better.x + worse.x) / 2, middle);
        return middle.objective < worse.objective + 2e-3;
    }

    [[nodiscard]] FrameOptimum described(const Eigen::VectorXd& x) const {
        const FrameResponse response = frameResponse(withVariables(m_frame, toList(x)), &m_hazard, m_task);
        return {toList(x), response.peaks.roof, response.modes.period.front(), response.largestStress(), 1};
    }

    [[nodiscard]] std::string obstacle(const FrameOptimum& closest) const {
        const double period = closest.period / m_frame.search.periodCap.value_or(closest.period);
        const double stress = m_frame.search.stressLimit ? closest.stress / *m_frame.search.stressLimit : 1;
        return stress > period ? sentence("No design within the bounds was found that satisfies the limits. In the "
                                          "closest design, a bar exceeds the stress limit by {:.1f}%.",
                                          100 * (stress - 1))
                               : sentence("No design within the bounds was found that satisfies the limits. In the "
                                          "closest design, the first period exceeds its limit by {:.1f}%.",
                                          100 * (period - 1));
    }

    [[nodiscard]] FrameOptima gather(const std::vector<SqpResult>& ends) const {
        FrameOptima result;
        std::vector<const SqpResult*> leaders;
        for (const SqpResult& end : ends) {
            const auto leader = std::find_if(leaders.begin(), leaders.end(), [&](const SqpResult* other) {
                return end.feasible && sameOptimum(*other, end);
            });
            if (!end.feasible) {
                ++result.infeasibleStarts;
            } else if (leader != leaders.end()) {
                ++result.optima[leader - leaders.begin()].starts;
            } else if (end.exhausted && !leaders.empty()) {
                ++result.unfinishedStarts;
            } else {
                leaders.push_back(&end);
                result.optima.push_back(described(end.x));
            }
        }
        if (leaders.empty()) {
            result.closest = described(ends.front().x); // Throws the reason where no start could be analysed.
            if (!(result.closest->roof > 0))
                throw InputError("frame",
                                 sentence("the earthquake causes no roof displacement in the modes considered"));
            result.obstacle = obstacle(*result.closest);
        }
        return result;
    }

    const FrameModel& m_frame;
    const PreparedHazard& m_hazard;
    const Task& m_task;
    SearchSpectrum m_spectrum;
    SqpProblem m_problem;
};

} // namespace

FrameOptima optimizeFrame(const FrameModel& frame, const PreparedHazard& hazard, const Task& task) {
    validate(frame);
    const auto began = std::chrono::steady_clock::now();
    FrameOptima result = FrameMultiStart(frame, hazard, task).run();
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    return result;
}

} // namespace dashpot

#include "core/design/records/detail/confidence.h"

#include "core/design/allowance.h"
#include "core/design/detail/fresh_suites.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/numerics/vectors.h"

namespace dashpot::records::detail {
namespace {

using dashpot::detail::FreshSuites;
using dashpot::detail::largestSuite;

constexpr std::size_t designMotions = 21;
constexpr std::size_t calibrationMotions = 420;
constexpr Eigen::Index drawnSuites = 2000;

double quantileOf(Eigen::VectorXd values, double share) {
    double* const nth = values.data() + static_cast<Eigen::Index>(share * static_cast<double>(values.size()));
    std::nth_element(values.data(), nth, values.data() + values.size());
    return *nth;
}

struct Calibration {
    double passingShare = 0;
    double utilisation = 0; ///< That which the goal's share of the suites stay within.
    /// By check: its own such quantile, raised alike in all checks, since they must pass together. 0 in a level
    /// without a spectrum.
    Eigen::VectorXd byCheck;
};

Calibration calibrate(const DesignProblem& pool, const Eigen::VectorXd& c, double confidence, const Task& task) {
    constexpr double farBeyond = 2; // Stands for a collapse.
    Eigen::MatrixXd suites =
        FreshSuites(pool, pool.dampers(toList(c)), task).resampled(drawnSuites).cwiseMin(farBeyond);
    for (const DesignProblem::Level& level : pool.levels())
        if (std::none_of(level.hazards.begin(), level.hazards.end(),
                         [](const Hazard* one) { return one->isSpectrum(); }))
            suites.middleRows(level.firstCheck, level.limits.rows()).setZero();
    const Eigen::VectorXd worst = suites.colwise().maxCoeff();
    Calibration found{static_cast<double>((worst.array() <= allowedUtilisation).count()) / drawnSuites,
                      quantileOf(worst, confidence), Eigen::VectorXd(suites.rows())};
    for (Eigen::Index i = 0; i < suites.rows(); ++i)
        found.byCheck[i] = quantileOf(suites.row(i), confidence);
    found.byCheck *= found.utilisation / std::max(found.byCheck.maxCoeff(), 1e-30);
    return found;
}

} // namespace

void requireSpectrumForConfidence(const RecordsGoal& goal) {
    if (goal.goal().confidence && largestSuite(goal) == 0)
        throw InputError("goal",
                         sentence("a confidence level needs a spectrum from which to generate independent suites, and "
                                  "the criteria have only records: add a spectrum, or remove confidence"),
                         "confidence");
}

ConfidentLayout designForConfidence(const RecordsGoal& goal, const Candidate& plain, HazardCache& cache,
                                    const DesignOptions& options, const Task& task) {
    constexpr int rounds = 6;
    constexpr double nearEnough = 0.992;
    // The pool gives the share only to a few percent, and a layout that is fitted to it does a little worse elsewhere.
    const double confidence = 1 - 0.7 * (1 - goal.goal().confidence.value_or(0));
    const std::size_t suite = largestSuite(goal);
    const DesignProblem pool =
        goal.onFreshMotions(cache, dashpot::detail::calibrationPool,
                            std::max<std::size_t>(calibrationMotions / suite, 12), task.part(0, 0.4));
    Calibration found = calibrate(pool, plain.c, confidence, task.quiet());
    if (found.utilisation <= allowedUtilisation)
        return {plain, found.passingShare, true};

    // The mean over a small pool steers. Its limits are set so that it reads as the large pool's quantiles do.
    DesignProblem steered = goal;
    steered.appendMeanLevels(
        goal.onFreshMotions(cache, dashpot::detail::designPool, (designMotions - 1) / suite + 1, task.quiet()));
    const Eigen::Index checks = found.byCheck.size();
    Eigen::VectorXd c = plain.c;
    Eigen::VectorXd reading =
        steered.combined(steered.utilisation(steered.accurateResults(goal.dampers(toList(c)), task.quiet()).data()));
    Eigen::VectorXd best = c;
    ConfidentLayout result{plain, found.passingShare};
    for (int round = 0; round < rounds; ++round) {
        Eigen::VectorXd factors = Eigen::VectorXd::Ones(2 * checks);
        for (Eigen::Index i = 0; i < checks; ++i) // The later rounds lean to the safe side, so as to end.
            if (reading[checks + i] > 0)
                factors[checks + i] = reading[checks + i] / std::max(found.byCheck[i], 0.01) * (1 - 0.001 * round);
        steered.scaleLimits(factors);
        const double from = 0.4 + 0.6 * (1 - std::exp2(-round));
        const Task part = task.part(from, (from + 1) / 2);
        std::optional<Candidate> next = searchLayoutNear(steered, c, options, part);
        if (!next)
            next = searchLayout(steered, {.onBetterLayout = options.onBetterLayout}, task.quiet());
        c = next->c;
        reading = next->confirmation.utilisation;
        found = calibrate(pool, c, confidence, task.quiet());
        const bool meetsOwn = reading.head(checks).maxCoeff() <= allowedUtilisation;
        const bool reached = meetsOwn && found.utilisation <= allowedUtilisation;
        if (reached || (meetsOwn && !result.reached && found.passingShare > result.passingShare)) {
            best = c;
            result.passingShare = found.passingShare;
            result.reached = reached;
        }
        const bool poolGoverns = reading.tail(checks).maxCoeff() > 0.98;
        if (!next->meetsGoal() || (reached && (found.utilisation >= nearEnough || !poolGoverns || round >= 3)))
            break;
    }
    result.reached = result.reached || result.passingShare >= goal.goal().confidence.value_or(0);
    result.candidate = {best, goal.confirm(goal.dampers(toList(best)), task.quiet())};
    return result;
}

} // namespace dashpot::records::detail

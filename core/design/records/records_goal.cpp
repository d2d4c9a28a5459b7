#include "core/design/records/records_goal.h"

#include "core/analysis/linear/modes.h"
#include "core/design/allowance.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "core/motion/synthesis.h"
#include "core/numerics/parallel.h"

#include <numbers>

namespace dashpot::records {
namespace {

using Limit = Assessment::Limit;

/// The error left is about a third of this, and an error of 0.1% in drift moves the total by about 0.5%.
constexpr double designAccuracy = 0.003;

void appendWarnings(std::vector<std::string>& to, const std::vector<std::string>& from) {
    to.insert(to.end(), from.begin(), from.end());
}

} // namespace

std::vector<double> stepsOf(const std::vector<HistoryResult>& results) {
    std::vector<double> steps;
    for (const HistoryResult& result : results)
        steps.push_back(result.step);
    return steps;
}

std::vector<DamperPeaks> maxDamperPeaks(std::span<const HistoryResult> results) {
    std::vector<DamperPeaks> largest(results.front().dampers.size());
    for (const HistoryResult& result : results) {
        for (std::size_t i = 0; i < largest.size(); ++i) {
            const DamperPeaks& own = result.dampers[i];
            largest[i] = {std::max(largest[i].force, own.force), std::max(largest[i].velocity, own.velocity),
                          std::max(largest[i].stroke, own.stroke)};
        }
    }
    return largest;
}

RecordsGoal::RecordsGoal(const Project& project, HazardCache& cache, const Task& task)
    : m_project(project), m_goal(project.goal.value_or(Goal())), m_baseDampers(baseDampers(project)) {
    gatherMotions(cache, task);
    const auto byCount = motionCount() >= motionsForMean ? Goal::Statistic::Mean : Goal::Statistic::Max;
    m_takesMean = m_goal.statistic.value_or(byCount) == Goal::Statistic::Mean && motionCount() > 1;
    const bool mixesHazards = m_hazards.front() != m_hazards.back();
    if (m_takesMean && mixesHazards &&
        std::any_of(m_hazards.begin(), m_hazards.end(), [](const Hazard* hazard) { return hazard->isSpectrum(); }))
        m_warnings.push_back(sentence("The mean runs over the motions of several hazards, so a weak one hides a strong "
                                      "one: keep the goal to hazards of one level, or take the maximum."));
    setLimits(task.quiet());
}

void RecordsGoal::gatherMotions(HazardCache& cache, const Task& task) {
    const std::vector<const Hazard*> hazards = goalHazards(m_project);
    if (hazards.empty())
        throw InputError("goal", sentence("there is no earthquake to meet it under: add a record or a spectrum"),
                         "hazards");
    const double firstPeriod = 2 * std::numbers::pi / naturalFrequencies(m_project.building).front();
    const auto count = static_cast<double>(hazards.size());
    double done = 0;
    for (const Hazard* hazard : hazards) {
        const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(m_project, *hazard, task.quiet());
        const MotionSet& set = prepared->motions(task.part(done / count, (done + 1) / count));
        ++done;
        appendWarnings(m_warnings, prepared->motionWarnings(firstPeriod));
        for (const HazardMotion& motion : set.motions) {
            m_loads.push_back(groundLoad(motion.motion));
            m_motionNames.push_back(motion.name);
            m_hazards.push_back(hazard);
        }
    }
}

void RecordsGoal::setLimits(const Task& task) {
    const std::vector<Story>& stories = m_project.building.stories;
    std::vector<double> limits;
    for (std::size_t i = 0; i < stories.size(); ++i) {
        const double unit = m_goal.quantity == Goal::Quantity::DriftRatio ? stories[i].height : 1;
        m_checks.push_back({Limit::Goal, i});
        limits.push_back(m_goal.limitFraction ? 0 : m_goal.limit.at(i) * unit);
    }
    for (const auto& [kind, given] :
         {std::pair(Limit::Acceleration, &m_goal.accelerationLimit), std::pair(Limit::DamperForce, &m_goal.forceLimit),
          std::pair(Limit::Shear, &m_goal.shearLimit)}) {
        for (std::size_t i = 0; i < stories.size() && !given->empty(); ++i) {
            m_checks.push_back({kind, i});
            limits.push_back(given->at(i));
        }
    }
    m_limits = Eigen::Map<Eigen::VectorXd>(limits.data(), limits.size()).replicate(1, motionCount());
    if (m_goal.limitFraction)
        m_limits.topRows(stories.size()) = *m_goal.limitFraction * bareResponse(task);
}

/// For each motion: the mean over all the motions, or the largest over those of its own hazard.
Eigen::MatrixXd RecordsGoal::bareResponse(const Task& task) const {
    const std::vector<HistoryResult> results = accurateResults({}, task);
    const auto stories = static_cast<Eigen::Index>(m_project.building.stories.size());
    Eigen::MatrixXd own(stories, motionCount());
    for (std::size_t m = 0; m < motionCount(); ++m) {
        if (results[m].collapsed)
            throw InputError("goal",
                             sentence("without dampers the building collapses under \"{}\", so a share of that "
                                      "response means nothing: give a limit",
                                      m_motionNames[m]),
                             "limit_fraction");
        for (Eigen::Index i = 0; i < stories; ++i)
            own(i, m) = response(m_checks[i], results[m].peaks);
    }
    Eigen::MatrixXd bare = own;
    for (std::size_t m = 0; m < motionCount(); ++m) {
        if (m_takesMean)
            bare.col(m) = own.rowwise().mean();
        for (std::size_t other = 0; other < motionCount() && !m_takesMean; ++other)
            if (m_hazards[other] == m_hazards[m])
                bare.col(m) = bare.col(m).cwiseMax(own.col(other));
    }
    return bare.cwiseMax(1e-30); // A record of zeros moves nothing, and so meets its limit.
}

HistoryOptions::Detail RecordsGoal::detail() const {
    const bool driftOnly = m_checks.back().kind == Limit::Goal && m_goal.quantity != Goal::Quantity::Displacement;
    return driftOnly ? HistoryOptions::Detail::Drift : HistoryOptions::Detail::Peaks;
}

std::vector<Damper> RecordsGoal::dampers(const std::vector<double>& c) const {
    std::vector<Damper> all = goalDampers(m_goal, c);
    all.insert(all.begin(), m_baseDampers.begin(), m_baseDampers.end());
    return all;
}

std::vector<HistoryCase> RecordsGoal::cases(const std::vector<Damper>& dampers,
                                            const std::vector<double>& steps) const {
    std::vector<HistoryCase> all;
    for (std::size_t m = 0; m < motionCount(); ++m)
        all.push_back({dampers, m_loads[m], steps.empty() ? std::nullopt : std::optional(steps[m])});
    return all;
}

double RecordsGoal::response(const Check& check, const Envelope& peaks) const {
    switch (check.kind) {
    case Limit::Acceleration:
        return peaks.acceleration[check.story];
    case Limit::DamperForce:
        return peaks.damperForce[check.story];
    case Limit::Shear:
        return peaks.shear[check.story];
    case Limit::Goal:
        break;
    }
    return (m_goal.quantity == Goal::Quantity::Displacement ? peaks.displacement : peaks.drift)[check.story];
}

Eigen::VectorXd RecordsGoal::utilisation(std::size_t motion, const Envelope& peaks) const {
    Eigen::VectorXd byCheck(m_checks.size());
    for (std::size_t i = 0; i < m_checks.size(); ++i)
        byCheck[i] = response(m_checks[i], peaks) / m_limits(i, motion);
    return byCheck;
}

Eigen::MatrixXd RecordsGoal::utilisation(const HistoryResult* first) const {
    Eigen::MatrixXd byMotion(m_checks.size(), motionCount());
    for (std::size_t m = 0; m < motionCount(); ++m)
        byMotion.col(m) = utilisation(m, first[m].peaks);
    return byMotion;
}

Eigen::VectorXd RecordsGoal::combined(const Eigen::MatrixXd& byMotion) const {
    if (m_takesMean)
        return byMotion.rowwise().mean();
    return byMotion.rowwise().maxCoeff();
}

std::vector<HistoryResult> RecordsGoal::accurateResults(const std::vector<Damper>& dampers, const Task& task) const {
    return timeHistories(m_project.building, cases(dampers), {detail(), designAccuracy}, task);
}

Confirmation RecordsGoal::confirm(const std::vector<Damper>& dampers, const Task& task,
                                  std::vector<HistoryResult> accurate) const {
    if (accurate.empty())
        accurate = accurateResults(dampers, task.part(0, 0.3));
    Confirmation confirmation{.steps = stepsOf(accurate)};
    for (double& step : confirmation.steps)
        step /= 2;

    // Forces and accelerations are reported even where no limit is on them, and may need a finer step than drifts.
    std::vector<HistoryResult> results;
    std::vector<HistoryResult> usual;
    parallelFor(detail() == HistoryOptions::Detail::Drift ? 2 : 1, [&](std::size_t part) {
        if (part == 0)
            results = timeHistories(m_project.building, cases(dampers, confirmation.steps), {}, task.part(0.3, 1));
        else
            usual = timeHistories(m_project.building, cases(dampers), {}, task.quiet());
    });
    for (std::size_t m = 0; m < motionCount(); ++m) {
        if (m < usual.size() && usual[m].step < results[m].step)
            results[m] = std::move(usual[m]);
        results[m].stepChange = accurate[m].stepChange;
    }
    confirmation.assessment = assessmentOf(results);
    confirmation.utilisation = combined(utilisation(results.data()));
    confirmation.dampers = maxDamperPeaks(results);
    return confirmation;
}

Assessment RecordsGoal::assessmentOf(const std::vector<HistoryResult>& results) const {
    const Eigen::MatrixXd byMotion = utilisation(results.data());
    const Eigen::VectorXd byCheck = combined(byMotion);
    const auto worstMotion = [&](Eigen::Index check) {
        Eigen::Index motion = 0;
        byMotion.row(check).maxCoeff(&motion);
        return motion;
    };
    Assessment assessment{.basis = Assessment::Basis::TimeHistory,
                          .response = m_takesMean ? meanPeaks(results) : maxPeaks(results),
                          .warnings = m_warnings};
    assessment.utilisation.resize(m_project.building.stories.size());
    for (std::size_t i = 0; i < m_checks.size(); ++i) {
        if (m_checks[i].kind == Limit::Goal)
            assessment.limit.push_back(m_limits(i, worstMotion(i)));
        double& story = assessment.utilisation[m_checks[i].story];
        story = std::max(story, byCheck[i]);
    }
    Eigen::Index governing = 0;
    const double worst = byCheck.maxCoeff(&governing);
    assessment.governingStory = m_checks[governing].story;
    assessment.governingLimit = m_checks[governing].kind;
    if (!m_takesMean)
        assessment.governingHazard = m_hazards[worstMotion(governing)]->name;

    for (std::size_t m = 0; m < motionCount(); ++m) {
        for (const std::string& warning : historyWarnings(m_project.building, results[m]))
            assessment.warnings.push_back(sentence("Under \"{}\": {}", m_motionNames[m], warning));
        if (!results[m].collapsed || assessment.collapsed)
            continue;
        assessment.collapsed = true;
        assessment.governingStory = storyOfMaxDriftRatio(m_project.building, results[m].peaks.drift);
        assessment.governingLimit = Limit::Goal;
        assessment.governingHazard = m_hazards[m]->name;
    }
    assessment.meetsGoal = !assessment.collapsed && worst <= allowedUtilisation;
    assessment.basisText = motionCount() == 1 ? sentence("one time history")
                           : m_takesMean      ? sentence("the mean of {} time histories", motionCount())
                                              : sentence("the worst of {} time histories", motionCount());
    return assessment;
}

} // namespace dashpot::records

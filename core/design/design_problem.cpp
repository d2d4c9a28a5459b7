#include "core/design/design_problem.h"

#include "core/analysis/quantities/quantity.h"
#include "core/design/detail/goal_warnings.h"
#include "core/model/error.h"
#include "core/model/goal_edits.h"
#include "core/model/text.h"
#include "core/motion/fresh_motions.h"
#include "core/motion/hazard_cache.h"
#include "core/numerics/vectors.h"
#include "core/structure/structure.h"

namespace dashpot {
namespace {

Assessment::Limit kindOfLimit(const std::string& key) {
    using Limit = Assessment::Limit;
    return key == "acceleration" ? Limit::Acceleration
           : key == "force"      ? Limit::DamperForce
           : key == "shear"      ? Limit::Shear
                                 : Limit::Other;
}

} // namespace

const ResponseQuantity& limitedQuantity(Goal::Quantity quantity) {
    return quantityNamed(quantity == Goal::Quantity::DriftRatio ? "drift_ratio"
                         : quantity == Goal::Quantity::Drift    ? "drift"
                                                                : "displacement");
}

DesignProblem::DesignProblem(const Project& project, HazardCache& cache, const Task& task)
    : m_project(project), m_goal(project.goal.value_or(Goal())), m_baseDampers(baseDampers(project)),
      m_variables(project), m_situations(situationsOf(project)) {
    std::ignore = goalHazards(project); // For its refusal of a double impulse.
    const std::vector<Goal::Level> levels = levelsOf(m_goal);
    const double share = 1 / static_cast<double>(levels.size());
    for (const Goal::Level& level : levels) {
        const double from = share * static_cast<double>(m_levels.size());
        addLevel(level, cache, task.part(from, from + share));
    }
    if (m_checks.empty())
        throw InputError("goal",
                         sentence("the drift limit does not apply to isolation stories: give an isolator_limit"),
                         "isolator_limit");
    formGroups();
    m_statisticWarning = detail::statisticWarning(*this, cache, task.quiet());
    detail::appendNew(m_warnings, detail::goalWarnings(*this));
    shareOutBareResponse(task.quiet());
}

void DesignProblem::addLevel(const Goal::Level& given, HazardCache& cache, const Task& task) {
    const std::size_t index = m_levels.size();
    Level& level = m_levels.emplace_back(Level{given, false, levelHazards(m_project, given)});
    if (level.hazards.empty())
        throw InputError("goal", sentence("there is no earthquake to design for: add a record or a spectrum"),
                         "hazards");
    const double firstPeriod = compiledStructure(m_project.building)->firstPeriod;
    const double share = 1 / static_cast<double>(level.hazards.size());
    std::size_t motions = 0;
    for (std::size_t h = 0; h < level.hazards.size(); ++h) {
        const std::shared_ptr<const PreparedHazard> prepared =
            cache.prepare(m_project, *level.hazards[h], task.quiet());
        const double from = share * static_cast<double>(h);
        const MotionSet& set = motionsFor(m_project.building, *prepared, task.part(from, from + share));
        detail::appendNew(m_warnings, prepared->motionWarnings(firstPeriod));
        addRuns(index, h, set.motions);
        motions += set.motions.size();
    }
    level.takesMean = statisticOf(m_project, given) == Goal::Statistic::Mean && motions > 1;
    addChecks(index);
}

void DesignProblem::addRuns(std::size_t level, std::size_t hazard, const std::vector<HazardMotion>& motions) {
    for (std::size_t draw = 0; draw < motions.size(); ++draw)
        for (std::size_t s = 0; s < m_situations.size(); ++s)
            m_runs.push_back({level, s, hazard, draw, motions[draw].name,
                              m_situations[s].loadOf(m_project.building, motions[draw], m_levels[level].given.scale)});
}

void DesignProblem::addChecks(std::size_t index) {
    Level& level = m_levels[index];
    const Building& building = m_project.building;
    level.firstCheck = static_cast<Eigen::Index>(m_checks.size());
    std::vector<double> limits;
    const auto add = [&](Assessment::Limit kind, const ResponseQuantity& quantity, const PerStory& limit) {
        for (std::size_t story = 0; story < building.stories.size(); ++story) {
            const bool isolator = building.stories[story].isolator;
            const bool onFrames = kind == Assessment::Limit::Goal || quantity.limitKey == "ductility" ||
                                  quantity.dimension == PhysicalDimension::DriftRatio;
            if (isolator ? onFrames : quantity.limitKey == "isolator")
                continue;
            for (std::size_t line = 0; line < (quantity.byLine ? building.lineCount() : 1); ++line) {
                m_checks.push_back({kind, story, line, index, &quantity});
                limits.push_back(limit.empty() ? 1 : limit.at(story));
            }
        }
    };
    add(Assessment::Limit::Goal, limitedQuantity(level.given.quantity), level.given.limit);
    for (const auto& [key, limit] : level.given.limits)
        if (!limit.empty())
            add(kindOfLimit(key), quantityLimitedBy(key), limit);
    level.limits = toEigen(limits).replicate(1, static_cast<Eigen::Index>(level.hazards.size()));
}

void DesignProblem::formGroups() {
    m_groups.clear();
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> meanGroups;
    for (std::size_t r = 0; r < m_runs.size(); ++r) {
        const Run& run = m_runs[r];
        std::size_t group = m_groups.size();
        if (m_levels[run.level].takesMean)
            group = meanGroups.try_emplace({run.level, run.situation}, group).first->second;
        m_groups.resize(std::max(m_groups.size(), group + 1));
        m_groups[group].push_back(r);
    }
}

/// A limit_fraction is of the mean over all the level's motions, or of the largest over those of each hazard.
void DesignProblem::shareOutBareResponse(const Task& task) {
    const auto takesShare = [](const Level& level) { return level.given.limitFraction.has_value(); };
    if (std::none_of(m_levels.begin(), m_levels.end(), takesShare))
        return;
    const std::vector<HistoryResult> results = accurateResults({}, task);
    const Eigen::MatrixXd bare = byGroup(utilisation(results.data())); // The limits to be set are 1 until then.
    for (std::size_t r = 0; r < m_runs.size(); ++r)
        if (results[r].collapsed && takesShare(m_levels[m_runs[r].level]))
            throw InputError("goal",
                             sentence("the unretrofitted building collapses under \"{}\", so a percentage of that "
                                      "response is not defined: give an absolute limit",
                                      m_runs[r].motion),
                             "limit_fraction");
    for (std::size_t i = 0; i < m_checks.size(); ++i) {
        Level& level = m_levels[m_checks[i].level];
        if (m_checks[i].kind != Assessment::Limit::Goal || !level.given.limitFraction)
            continue;
        auto limits = level.limits.row(static_cast<Eigen::Index>(i) - level.firstCheck);
        limits.setConstant(1e-30); // A record of zeros moves nothing, and so meets its limit.
        for (std::size_t g = 0; g < m_groups.size(); ++g)
            for (const std::size_t r : m_groups[g])
                if (m_runs[r].level == m_checks[i].level)
                    limits[m_runs[r].hazard] = std::max(limits[m_runs[r].hazard], bare(i, g));
        limits *= *level.given.limitFraction;
    }
}

HistoryOptions::Detail DesignProblem::detail() const {
    const bool driftOnly =
        std::all_of(m_checks.begin(), m_checks.end(), [](const Check& check) { return check.quantity->driftDetail; });
    return driftOnly ? HistoryOptions::Detail::Drift : HistoryOptions::Detail::Peaks;
}

double DesignProblem::sampleStep(std::size_t run) const {
    const Load& own = load(run);
    return std::min((own.motion ? own.motion : own.motionY)->dt, (own.motionY ? own.motionY : own.motion)->dt);
}

bool DesignProblem::isFirstVersion() const {
    const Building& building = m_project.building;
    const auto isPlain = [](const Story& story) { return !story.isolator && story.degradation == Degradation(); };
    return building.isShearStack() && !building.damping.tangent &&
           std::all_of(building.stories.begin(), building.stories.end(), isPlain) && m_goal.levels.empty() &&
           m_goal.otherLimits.empty() && m_situations.size() == 1 && !m_goal.confidence &&
           m_variables.type().key == "viscous" && m_goal.objective == Goal::Objective::Size;
}

std::vector<Damper> DesignProblem::dampers(const std::vector<double>& c) const {
    std::vector<Damper> all = m_variables.devices(toEigen(c));
    all.insert(all.begin(), m_baseDampers.begin(), m_baseDampers.end());
    return all;
}

HistoryCase DesignProblem::caseOf(Trial trial) const {
    const Run& run = m_runs[trial.run];
    return {atPropertyFactor(std::move(trial.dampers), m_baseDampers, m_situations[run.situation].propertyFactor),
            run.load, trial.step, trial.duration};
}

std::vector<HistoryResult> DesignProblem::simulate(std::vector<Trial> trials, HistoryOptions options,
                                                   const Task& task) const {
    for (const Check& check : m_checks)
        if (check.quantity->probe &&
            std::count(options.quantities.begin(), options.quantities.end(), check.quantity->key) == 0)
            options.quantities.push_back(check.quantity->key);
    std::vector<HistoryCase> cases;
    std::vector<PlanPoint> shifts;
    for (Trial& trial : trials) {
        shifts.push_back(m_situations[m_runs[trial.run].situation].massShift);
        cases.push_back(caseOf(std::move(trial)));
    }
    return shiftedHistories(m_project.building, std::move(cases), shifts, options, task);
}

std::vector<DesignProblem::Trial> DesignProblem::trials(const std::vector<Damper>& dampers,
                                                        const std::vector<double>& steps) const {
    std::vector<Trial> all;
    for (std::size_t r = 0; r < m_runs.size(); ++r)
        all.push_back({r, dampers, steps.empty() ? std::nullopt : std::optional(steps[r])});
    return all;
}

std::vector<HistoryCase> DesignProblem::cases(const std::vector<Damper>& dampers,
                                              const std::vector<double>& steps) const {
    if (m_situations.back().massShift != PlanPoint())
        throw InputError("goal", sentence("this analysis does not support accidental eccentricity"),
                         "accidental_eccentricity");
    std::vector<HistoryCase> all;
    for (Trial& trial : trials(dampers, steps))
        all.push_back(caseOf(std::move(trial)));
    return all;
}

Eigen::VectorXd DesignProblem::utilisation(std::size_t run, const Envelope& peaks) const {
    const Level& level = m_levels[m_runs[run].level];
    Eigen::VectorXd byCheck = Eigen::VectorXd::Zero(static_cast<Eigen::Index>(m_checks.size()));
    const ResponseQuantity* quantity = nullptr;
    std::vector<std::vector<double>> byLine;
    for (Eigen::Index i = 0; i < level.limits.rows(); ++i) {
        const Check& check = m_checks[level.firstCheck + i];
        if (check.quantity != quantity) {
            quantity = check.quantity;
            byLine.clear();
            const bool ofLines = quantity->byLine && m_project.building.isPlan();
            for (const Envelope& part : ofLines ? std::span(peaks.lines) : std::span(&peaks, 1))
                byLine.push_back(quantity->values(m_project.building, part));
        }
        if (check.line >= byLine.size() || check.story >= byLine[check.line].size())
            throw InputError("goal",
                             sentence("this analysis does not compute {}, so it cannot be limited", quantity->key),
                             quantity->limitKey + "_limit");
        byCheck[level.firstCheck + i] = byLine[check.line][check.story] / level.limits(i, m_runs[run].hazard);
    }
    return byCheck;
}

Eigen::MatrixXd DesignProblem::utilisation(const HistoryResult* first) const {
    Eigen::MatrixXd byRun(m_checks.size(), m_runs.size());
    for (std::size_t r = 0; r < m_runs.size(); ++r)
        byRun.col(r) = utilisation(r, first[r].peaks);
    return byRun;
}

Eigen::MatrixXd DesignProblem::byGroup(const Eigen::MatrixXd& byRun) const {
    Eigen::MatrixXd means = Eigen::MatrixXd::Zero(byRun.rows(), static_cast<Eigen::Index>(m_groups.size()));
    for (std::size_t g = 0; g < m_groups.size(); ++g) {
        for (const std::size_t r : m_groups[g])
            means.col(g) += byRun.col(r);
        means.col(g) /= static_cast<double>(m_groups[g].size());
    }
    return means;
}

Eigen::VectorXd DesignProblem::combined(const Eigen::MatrixXd& byRun) const {
    return byGroup(byRun).rowwise().maxCoeff();
}

std::vector<HistoryResult> DesignProblem::accurateResults(const std::vector<Damper>& dampers, const Task& task) const {
    return simulate(trials(dampers), {detail(), accuracy}, task);
}

DesignProblem DesignProblem::onFreshMotions(HazardCache& cache, std::size_t pool, std::size_t suites,
                                            const Task& task) const {
    DesignProblem fresh = *this;
    std::erase_if(fresh.m_runs,
                  [this](const Run& run) { return m_levels[run.level].hazards[run.hazard]->isSpectrum(); });
    for (std::size_t l = 0; l < m_levels.size(); ++l) {
        for (std::size_t h = 0; h < m_levels[l].hazards.size(); ++h) {
            const Hazard& hazard = *m_levels[l].hazards[h];
            if (hazard.isSpectrum())
                fresh.addRuns(l, h,
                              freshMotions(*cache.prepare(m_project, hazard, task.quiet()), pool, 0,
                                           suites * hazard.synthesis.motions, m_project.building.isPlan(),
                                           task.quiet()));
        }
        task.progress(static_cast<double>(l + 1) / static_cast<double>(m_levels.size()));
    }
    fresh.formGroups();
    return fresh;
}

void DesignProblem::appendMeanLevels(const DesignProblem& other) {
    const std::size_t levels = m_levels.size();
    const auto checks = static_cast<Eigen::Index>(m_checks.size());
    for (Level level : other.m_levels) {
        level.takesMean = true;
        level.firstCheck += checks;
        m_levels.push_back(std::move(level));
    }
    for (Check check : other.m_checks) {
        check.level += levels;
        m_checks.push_back(check);
    }
    for (Run run : other.m_runs) {
        run.level += levels;
        m_runs.push_back(std::move(run));
    }
    formGroups();
}

void DesignProblem::scaleLimits(const Eigen::VectorXd& factors) {
    for (Level& level : m_levels)
        level.limits = factors.segment(level.firstCheck, level.limits.rows()).asDiagonal() * level.limits;
}

} // namespace dashpot

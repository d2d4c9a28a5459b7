#include "ui/solver/live_trade_off.h"

#include "core/numerics/parallel.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/goal_edits.h"
#include "ui/solver/live_design.h"

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

bool hasLimitToTrade(const Project& project) {
    return project.goal && !project.building.stories.empty() &&
           (project.goal->method == Goal::Method::Spectrum || project.goal->method == Goal::Method::Records);
}

/// The factor on one level's limit that turns one design problem into the other, if that is all the difference.
std::optional<double> limitFactorBetween(const Project& from, Project to, std::size_t level) {
    if (!hasLimitToTrade(from) || !hasLimitToTrade(to))
        return std::nullopt;
    const auto limitsOf = [](const Goal& goal) {
        return goal.limitFraction ? std::vector{*goal.limitFraction} : goal.limit.values;
    };
    const Goal earlier = goalAtLevel(*from.goal, level);
    const Goal later = goalAtLevel(*to.goal, level);
    const std::vector<double> before = limitsOf(earlier);
    const std::vector<double> after = limitsOf(later);
    if (before.empty() || before.size() != after.size() || earlier.limit.empty() != later.limit.empty())
        return std::nullopt;
    const double factor = after.front() / before.front();
    for (std::size_t i = 0; i < before.size(); ++i)
        if (std::abs(after[i] / before[i] / factor - 1) > 1e-9)
            return std::nullopt;
    const auto withEarlierLimit = [&](Project project) {
        editAtLevel(project, level, [&](Project& one) {
            one.goal->limit = earlier.limit;
            one.goal->limitFraction = earlier.limitFraction;
        });
        return project;
    };
    return sameDesignProblem(withEarlierLimit(from), withEarlierLimit(std::move(to))) ? std::optional(factor)
                                                                                      : std::nullopt;
}

/// The estimate is for linear dampers under one level, and another curve would be in another unit or for other limits.
bool hasEstimatedCurve(const Project& project) {
    return hasLimitToTrade(project) && hasSpectrumCounterpart(project) && addedExponent(*project.goal) == 1 &&
           project.goal->levels.size() < 2 &&
           (project.goal->method == Goal::Method::Spectrum || !project.goal->propertyFactors);
}

/// A tuned device is not distributed by a simple rule, and the simple layouts are not sized for a confidence.
bool hasReferenceDistributions(const Goal& goal) {
    return sizedType(goal).tunedKeys.empty() && !goal.confidence;
}

std::vector<double> powersOf(double base, int first, int last) {
    std::vector<double> powers;
    for (int exponent = first; exponent <= last; ++exponent)
        powers.push_back(std::pow(base, exponent));
    return powers;
}

/// Goes outward from the optimum: looser until no dampers are needed, then stricter until the goal is out of reach.
void traceHistoryCurve(const Snapshot& project, std::size_t level, const DesignResult& optimum, HazardCache& cache,
                       const Task& task, const std::function<void(TradeOffCurve)>& report) {
    const auto pointOf = [](double scale, const DesignResult& result) {
        return TradeOffPoint{scale, result.totalC, result.status != DesignResult::Status::Infeasible, result.totalSize,
                             result.cost};
    };
    TradeOffCurve curve{project, {pointOf(1, optimum)}, false, level};
    for (const double step : {1.12, 1 / 1.12}) {
        DesignResult last = optimum;
        for (const double scale : powersOf(step, 1, step > 1 ? 4 : 3)) {
            if (const bool reached = pointOf(1, last).feasible; step > 1 ? reached && last.totalSize == 0 : !reached)
                break;
            Project scaled = *project;
            editAtLevel(scaled, level, [scale](Project& one) { one = withScaledLimit(one, scale); });
            last = optimize(scaled, cache, {last.c, last.dampers}, task);
            curve.points.insert(step > 1 ? curve.points.end() : curve.points.begin(), pointOf(scale, last));
            report(curve);
        }
    }
    curve.complete = true;
    report(curve);
}

} // namespace

LiveTradeOff::LiveTradeOff(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&session.document(), &Document::changed, this, &LiveTradeOff::followEdit);
    connect(&session.document(), &Document::draggingChanged, this, &LiveTradeOff::followOptimum);
    connect(&session.design(), &LiveDesign::optimumChanged, this, &LiveTradeOff::followOptimum);
    connect(&criteriaFocus(session), &CriteriaFocus::levelChanged, this, [this] {
        m_slowStarted = false;
        followEdit();
        followOptimum();
    });
    connect(&m_quick, &Runner::failed, this, [this](const QString& message) {
        m_estimate = {};
        m_error = m_session.project().goal->method == Goal::Method::Spectrum ? message : QString();
        emit changed();
    });
    connect(&m_slow, &Runner::failed, this, [this](const QString& message) { emit m_session.remarked(message); });
    followEdit();
    followOptimum();
}

bool LiveTradeOff::holdsNow(const TradeOffCurve& curve) const {
    return curve.project && curve.level == m_level && limitFactorBetween(*curve.project, m_session.project(), m_level);
}

bool LiveTradeOff::covers(const TradeOffCurve& curve) const {
    const auto factor =
        holdsNow(curve) ? limitFactorBetween(*curve.project, m_session.project(), m_level) : std::nullopt;
    return factor && *factor > 0.75 && *factor < 1.45;
}

void LiveTradeOff::followEdit() {
    m_level = criteriaFocus(m_session).level();
    if (!holdsNow(m_history))
        m_history = {};
    if (!hasEstimatedCurve(m_session.project())) {
        m_error.clear();
        m_quick.cancel();
        m_estimate = {};
        m_estimateRequest.reset();
    } else if (!covers({m_estimateRequest})) {
        m_estimateRequest = m_session.snapshot();
        m_error.clear();
        m_quick.run(
            [project = m_estimateRequest, cache = m_session.cache()](const Task& task) {
                const Project bySpectrum = withMethod(*project, Goal::Method::Spectrum);
                return TradeOffCurve{project, tradeOff(bySpectrum, powersOf(1.07, -6, 8), *cache, {}, task), true};
            },
            [this](TradeOffCurve curve) {
                m_estimate = std::move(curve);
                emit changed();
            },
            m_session.document().dragging() ? Runner::Older::Finish : Runner::Older::Cancel);
    }
    emit changed();
}

void LiveTradeOff::followOptimum() {
    const DesignResult* optimum = m_session.design().optimum();
    if (!optimum) {
        m_slow.cancel();
        m_slowStarted = false;
        m_baselines.clear();
        emit changed();
        return;
    }
    if (m_slowStarted || m_session.document().dragging() || !hasLimitToTrade(m_session.project()))
        return;
    m_slowStarted = true;
    const bool needsCurve =
        m_session.project().goal->method == Goal::Method::Records && !(m_history.complete && covers(m_history));
    m_slow.submit([this, needsCurve, level = m_level, answer = *optimum, project = m_session.snapshot(),
                   cache = m_session.cache()](const Runner::Job& job) {
        const ThreadLimit background(std::max<std::size_t>(1, threadCount() / 2));
        if (answer.status != DesignResult::Status::Infeasible && answer.totalSize > 0 &&
            hasReferenceDistributions(*project->goal))
            for (const Baseline kind : {Baseline::Equal, Baseline::StiffnessProportional})
                job.post([this, kind, result = baselineMeetingGoal(*project, kind, *cache, job.task)] {
                    m_baselines[kind] = result;
                    emit changed();
                });
        if (needsCurve)
            traceHistoryCurve(project, level, answer, *cache, job.task, [&](TradeOffCurve curve) {
                job.post([this, curve = std::move(curve)] {
                    m_history = curve;
                    emit changed();
                });
            });
    });
}

} // namespace dashpot::ui

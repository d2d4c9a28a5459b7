#include "ui/solver/live_trade_off.h"

#include "ui/document/session.h"
#include "ui/solver/live_design.h"

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

bool hasLimitToTrade(const Project& project) {
    return project.goal && !project.building.stories.empty() &&
           (project.goal->method == Goal::Method::Spectrum || project.goal->method == Goal::Method::Records);
}

/// The factor on the limit that turns one design problem into the other, if that is all the difference.
std::optional<double> limitFactorBetween(const Project& from, Project to) {
    if (!hasLimitToTrade(from) || !hasLimitToTrade(to))
        return std::nullopt;
    const auto limitsOf = [](const Goal& goal) {
        return goal.limitFraction ? std::vector{*goal.limitFraction} : goal.limit.values;
    };
    const std::vector<double> before = limitsOf(*from.goal);
    const std::vector<double> after = limitsOf(*to.goal);
    if (before.empty() || before.size() != after.size() || from.goal->limit.empty() != to.goal->limit.empty())
        return std::nullopt;
    const double factor = after.front() / before.front();
    for (std::size_t i = 0; i < before.size(); ++i)
        if (std::abs(after[i] / before[i] / factor - 1) > 1e-9)
            return std::nullopt;
    to.goal->limit = from.goal->limit;
    to.goal->limitFraction = from.goal->limitFraction;
    return sameDesignProblem(from, to) ? std::optional(factor) : std::nullopt;
}

std::vector<double> powersOf(double base, int first, int last) {
    std::vector<double> powers;
    for (int exponent = first; exponent <= last; ++exponent)
        powers.push_back(std::pow(base, exponent));
    return powers;
}

/// Goes outward from the optimum: looser until no dampers are needed, then stricter until the goal is out of reach.
void traceHistoryCurve(const Snapshot& project, const DesignResult& optimum, HazardCache& cache, const Task& task,
                       const std::function<void(TradeOffCurve)>& report) {
    const auto reached = [](const DesignResult& result) { return result.status != DesignResult::Status::Infeasible; };
    TradeOffCurve curve{project, {{1, optimum.totalC, reached(optimum)}}};
    for (const double step : {1.12, 1 / 1.12}) {
        DesignResult last = optimum;
        for (const double scale : powersOf(step, 1, step > 1 ? 4 : 3)) {
            if (step > 1 ? reached(last) && last.totalC == 0 : !reached(last))
                break;
            last = optimize(withScaledLimit(*project, scale), cache, {last.c}, task);
            curve.points.insert(step > 1 ? curve.points.end() : curve.points.begin(),
                                {scale, last.totalC, reached(last)});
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
    connect(&m_quick, &Runner::failed, this, [this](const QString& message) {
        m_estimate = {};
        m_error = message;
        emit changed();
    });
    connect(&m_slow, &Runner::failed, this, [this](const QString& message) { emit m_session.remarked(message); });
    followEdit();
    followOptimum();
}

bool LiveTradeOff::holdsNow(const TradeOffCurve& curve) const {
    return curve.project && limitFactorBetween(*curve.project, m_session.project());
}

bool LiveTradeOff::covers(const TradeOffCurve& curve) const {
    const auto factor = curve.project ? limitFactorBetween(*curve.project, m_session.project()) : std::nullopt;
    return factor && *factor > 0.75 && *factor < 1.45;
}

void LiveTradeOff::followEdit() {
    if (!holdsNow(m_history))
        m_history = {};
    if (!hasLimitToTrade(m_session.project())) {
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
    m_slow.submit([this, needsCurve, answer = *optimum, project = m_session.snapshot(),
                   cache = m_session.cache()](const Runner::Job& job) {
        if (answer.status != DesignResult::Status::Infeasible && answer.totalC > 0)
            for (const Baseline kind : {Baseline::Equal, Baseline::StiffnessProportional})
                job.post([this, kind, result = baselineMeetingGoal(*project, kind, *cache, job.task)] {
                    m_baselines[kind] = result;
                    emit changed();
                });
        if (needsCurve)
            traceHistoryCurve(project, answer, *cache, job.task, [&](TradeOffCurve curve) {
                job.post([this, curve = std::move(curve)] {
                    m_history = curve;
                    emit changed();
                });
            });
    });
}

} // namespace dashpot::ui

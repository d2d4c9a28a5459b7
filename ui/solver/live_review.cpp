#include "ui/solver/live_review.h"

#include "core/numerics/parallel.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_layout.h"

namespace dashpot::ui {

LiveReview::LiveReview(Session& session, const LiveLayout& layout, QObject* parent)
    : QObject(parent), m_session(session), m_layout(layout) {
    connect(&session.document(), &Document::changed, this, &LiveReview::follow);
    connect(&session.document(), &Document::draggingChanged, this, &LiveReview::follow);
    connect(&session.design(), &LiveDesign::changed, this, &LiveReview::follow);
    connect(&layout, &LiveLayout::changed, this, &LiveReview::follow);
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        m_error = message;
        emit changed();
    });
}

void LiveReview::setActive(bool active) {
    m_active = active;
    follow();
}

const std::vector<Damper>* LiveReview::judgedDampers() const {
    if (m_session.currentLayout() != nullptr)
        return m_layout.current() && m_layout.findings().assessment ? &m_layout.findings().layout.dampers : nullptr;
    const DesignResult* optimum = m_session.design().optimum();
    return optimum != nullptr ? &optimum->dampers : nullptr;
}

void LiveReview::follow() {
    const std::vector<Damper>* dampers = judgedDampers();
    const bool sameProblem = m_project && sameDesignProblem(*m_project, m_session.project());
    if (!sameProblem) {
        m_project = m_session.snapshot();
        m_rules.reset();
    }
    if (!sameProblem || dampers == nullptr || m_dampers != *dampers) {
        m_runner.cancel();
        m_dampers = dampers != nullptr ? std::optional(*dampers) : std::nullopt;
        m_unseen.reset();
        m_error.clear();
    }
    if (!m_active || m_session.document().dragging()) {
        m_runner.cancel();
    } else if (m_dampers && !m_unseen && m_error.isEmpty() && !m_runner.busy()) {
        start();
    }
    emit changed();
}

void LiveReview::start() {
    // Leaving a record out judges the optimiser's designs, and so says nothing of a layout made by hand.
    m_runner.submit([this, project = m_project, dampers = m_dampers.value_or(std::vector<Damper>()),
                     cache = m_session.cache(), needsRules = !m_rules,
                     optimised = m_session.currentLayout() == nullptr](const Runner::Job& job) {
        const ThreadLimit background(std::max<std::size_t>(1, threadCount() / 2));
        if (needsRules)
            job.post([this, rules = checkRules(*project, *cache, job.task)] {
                m_rules = rules;
                emit changed();
            });
        job.post([this, check = optimised ? unseenMotionCheck(*project, dampers, *cache, job.task)
                                          : freshSuiteCheck(*project, dampers, *cache, usualFreshSuites, job.task)] {
            m_unseen = check;
            emit changed();
        });
    });
}

} // namespace dashpot::ui

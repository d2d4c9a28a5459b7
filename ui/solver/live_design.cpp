#include "ui/solver/live_design.h"

#include "core/motion/hazard_cache.h"

namespace dashpot::ui {

LiveDesign::LiveDesign(Document& document, std::shared_ptr<HazardCache> cache)
    : m_document(document), m_cache(std::move(cache)) {
    connect(&document, &Document::changed, this, &LiveDesign::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_estimateStart = m_answerStart = {};
        m_findings = {};
        m_requested.reset();
    });
    connect(&m_quick, &Runner::failed, this, [this](const QString& message, const QString& field) {
        if (m_requested->goal->method == Goal::Method::Records)
            startHistories(); // They need no estimate, and will meet the same fault if it concerns them.
        record(m_requested, [&](DesignFindings& found) {
            found.error = m_slow.busy() ? QString() : message;
            found.errorField = m_slow.busy() ? QString() : field;
        });
    });
    connect(&m_slow, &Runner::failed, this, [this](const QString& message, const QString& field) {
        record(m_requested, [&](DesignFindings& found) {
            found.error = message;
            found.errorField = field;
        });
    });
    connect(&m_slow, &Runner::aborted, this, [this] {
        record(m_requested, [](DesignFindings& found) {
            found.error = tr("The time histories were cancelled.");
            found.cancelled = true;
        });
    });
    restart();
}

bool LiveDesign::current() const {
    return m_findings.project == m_requested;
}

const DesignResult* LiveDesign::optimum() const {
    return current() && m_findings.answer ? &*m_findings.answer : nullptr;
}

void LiveDesign::follow() {
    if (!m_requested || !sameDesignProblem(*m_requested, m_document.project()))
        restart();
}

void LiveDesign::restart() {
    m_requested = std::make_shared<const Project>(m_document.project()); // Its address tells requests apart.
    m_slow.cancel();
    const std::optional<Goal>& goal = m_requested->goal;
    if (!goal || m_requested->building.stories.empty()) {
        m_quick.cancel();
        m_findings = {.project = m_requested};
    } else if (goal->method == Goal::Method::Spectrum || goal->method == Goal::Method::Records) {
        startEstimate();
    } else {
        m_quick.cancel();
        startHistories();
    }
    announce();
}

void LiveDesign::startEstimate() {
    const auto solve = [project = m_requested, cache = m_cache, options = m_estimateStart](const Task& task) {
        const Project bySpectrum = withMethod(*project, Goal::Method::Spectrum);
        DesignFindings found{.project = project};
        found.estimate = optimize(bySpectrum, *cache, options, task);
        found.estimateBefore = assess(bySpectrum, baseDampers(bySpectrum), *cache, task);
        if (project->goal->method == Goal::Method::Spectrum) {
            found.answer = found.estimate;
            found.before = found.estimateBefore;
        }
        return found;
    };
    const auto apply = [this](DesignFindings found) {
        m_estimateStart.start = found.estimate->c;
        m_findings = std::move(found);
        if (current())
            startHistories();
        announce();
    };
    m_quick.run(solve, apply, m_document.dragging() ? Runner::Older::Finish : Runner::Older::Cancel);
}

void LiveDesign::startHistories() {
    if (m_requested->goal->method == Goal::Method::Spectrum) {
        m_slow.run(
            [project = m_requested, cache = m_cache, dampers = m_findings.estimate->dampers](const Task& task) {
                return assess(withMethod(*project, Goal::Method::Records), dampers, *cache, task);
            },
            [this](const Assessment& check) {
                record(m_requested, [&](DesignFindings& found) { found.check = check; });
            });
        return;
    }
    const auto solve = [project = m_requested, cache = m_cache, options = m_answerStart](const Task& task) {
        DesignResult answer = optimize(*project, *cache, options, task.part(0, 0.95));
        return std::pair(std::move(answer), assess(*project, baseDampers(*project), *cache, task.part(0.95, 1)));
    };
    m_slow.run(solve, [this](const std::pair<DesignResult, Assessment>& result) {
        if (result.first.status != DesignResult::Status::Infeasible)
            m_answerStart.start = result.first.c;
        record(m_requested, [&](DesignFindings& found) { std::tie(found.answer, found.before) = result; });
    });
}

void LiveDesign::record(const Snapshot& project, const std::function<void(DesignFindings&)>& change) {
    if (m_findings.project != project)
        m_findings = {.project = project};
    change(m_findings);
    announce();
}

void LiveDesign::announce() {
    emit changed();
    const bool hasOptimum = optimum() != nullptr;
    if (std::exchange(m_hadOptimum, hasOptimum) != hasOptimum)
        emit optimumChanged();
}

} // namespace dashpot::ui

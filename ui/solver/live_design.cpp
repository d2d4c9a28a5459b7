#include "ui/solver/live_design.h"

#include "core/model/goal_edits.h"
#include "core/motion/hazard_cache.h"

#include <chrono>

namespace dashpot::ui {
namespace {

/// Passes on a search's better layouts once it has run for `delay`, and then a few times a second.
std::function<void(const std::vector<Damper>&)> throttled(std::chrono::milliseconds delay,
                                                          std::function<void(const std::vector<Damper>&)> report) {
    using Clock = std::chrono::steady_clock;
    const auto next = std::make_shared<std::atomic<Clock::time_point>>(Clock::now() + delay);
    return [next, report = std::move(report)](const std::vector<Damper>& dampers) {
        if (Clock::now() < next->load())
            return;
        next->store(Clock::now() + std::chrono::milliseconds(200));
        report(dampers);
    };
}

/// Whether the sizes of one goal's answer are in the unit of the other's.
bool sizesAlike(const Goal& a, const Goal& b) {
    return chosenDevice(a).type == chosenDevice(b).type && addedExponent(a) == addedExponent(b);
}

} // namespace

bool hasSpectrumCounterpart(const Project& project) {
    if (!project.goal || project.goal->method == Goal::Method::Spectrum)
        return project.goal.has_value();
    const Goal& goal = *project.goal;
    return goal.method == Goal::Method::Records && chosenDevice(goal).type == "viscous" &&
           goal.objective == Goal::Objective::Size && !goal.confidence && !project.building.isPlan();
}

LiveDesign::LiveDesign(Document& document, std::shared_ptr<HazardCache> cache)
    : m_document(document), m_cache(std::move(cache)) {
    connect(&document, &Document::changed, this, &LiveDesign::follow);
    connect(&document, &Document::replaced, this, [this] {
        m_estimateStart = m_answerStart = {};
        m_findings = {};
        m_requested.reset();
    });
    connect(&document, &Document::draggingChanged, this, [this](bool dragging) {
        // Nobody should wait for the end of a search that the drag has left behind.
        if (!dragging && m_slow.busy() && m_searching != m_requested && m_requested->goal &&
            m_requested->goal->method != Goal::Method::Spectrum)
            startSearch(Runner::Older::Cancel);
    });
    connect(&m_quick, &Runner::failed, this, [this](const QString& message, const QString& field) {
        if (m_requested->goal->method != Goal::Method::Spectrum)
            return; // Only the explanation is missing.
        record(m_requested, [&](DesignFindings& found) {
            found.error = message;
            found.errorField = field;
        });
    });
    connect(&m_slow, &Runner::failed, this, [this](const QString& message, const QString& field) {
        record(m_requested, [&](DesignFindings& found) {
            found.interim.reset();
            found.error = message;
            found.errorField = field;
        });
    });
    connect(&m_slow, &Runner::aborted, this, [this] {
        record(m_requested, [](DesignFindings& found) {
            found.error = tr("The analysis was cancelled.");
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
    const Snapshot previous = m_requested;
    m_requested = std::make_shared<const Project>(m_document.project()); // Its address tells requests apart.
    const std::optional<Goal>& goal = m_requested->goal;
    const bool sameMethod = goal && previous && previous->goal && previous->goal->method == goal->method;
    if (!goal || m_requested->building.stories.empty()) {
        m_slow.cancel();
        m_quick.cancel();
        m_findings = {.project = m_requested};
    } else if (goal->method == Goal::Method::Spectrum) {
        m_slow.cancel();
        startEstimate();
    } else {
        m_quick.cancel();
        startSearch(m_document.dragging() && sameMethod ? Runner::Older::Finish : Runner::Older::Cancel);
    }
    announce();
}

void LiveDesign::startEstimate() {
    const auto solve = [project = m_requested, cache = m_cache, options = m_estimateStart](const Task& task) {
        DesignFindings found{.project = project};
        found.answer = found.estimate = optimize(*project, *cache, options, task);
        found.before = found.estimateBefore = assess(*project, baseDampers(*project), *cache, task);
        return found;
    };
    const auto apply = [this](DesignFindings found) {
        m_estimateStart.start = found.estimate->c;
        m_findings = std::move(found);
        if (current())
            startCheck();
        announce();
    };
    m_quick.run(solve, apply, m_document.dragging() ? Runner::Older::Finish : Runner::Older::Cancel);
}

void LiveDesign::startCheck() {
    m_slow.run(
        [project = m_requested, cache = m_cache, dampers = m_findings.estimate->dampers](const Task& task) {
            return assess(withMethod(*project, Goal::Method::Records), dampers, *cache, task);
        },
        [this](const Assessment& check) { record(m_requested, [&](DesignFindings& found) { found.check = check; }); });
}

void LiveDesign::startSearch(Runner::Older older) {
    const bool warm = m_solved && sizesAlike(*m_solved->goal, *m_requested->goal);
    // The last answer stays on show through a short search, so that the figures do not flicker.
    const std::chrono::milliseconds delay(m_findings.answer ? 1000 : 0);
    const auto work = [this, delay, project = m_requested, cache = m_cache,
                       start = warm ? m_answerStart : DesignOptions()](const Runner::Job& job) {
        job.post([this, project] { m_searching = project; });
        const Assessment before = assess(*project, baseDampers(*project), *cache, job.task.part(0, 0.1));
        DesignOptions options = start;
        options.onBetterLayout = throttled(delay, [&](const std::vector<Damper>& dampers) {
            job.post([this, project, before, dampers] {
                record(project, [&](DesignFindings& found) {
                    found.before = before;
                    found.interim = DesignResult{.dampers = dampers};
                });
            });
        });
        job.post([this, project, before, answer = optimize(*project, *cache, options, job.task.part(0.1, 1))] {
            if (answer.status != DesignResult::Status::Infeasible) {
                m_solved = project;
                m_answerStart = {answer.c, answer.dampers};
            }
            if (project == m_requested)
                startExplanation();
            m_findings = {.project = project, .answer = answer, .before = before};
            announce();
        });
    };
    m_slow.submit(work, older);
}

void LiveDesign::startExplanation() {
    if (!hasSpectrumCounterpart(*m_requested))
        return;
    m_quick.run(
        [project = m_requested, cache = m_cache, options = m_estimateStart](const Task& task) {
            Project plain = withMethod(*project, Goal::Method::Spectrum);
            plain.goal->propertyFactors.reset();
            return optimize(atLevel(plain, levelsOf(*plain.goal).back()), *cache, options, task);
        },
        [this](const DesignResult& estimate) {
            m_estimateStart.start = estimate.c;
            record(m_requested, [&](DesignFindings& found) { found.estimate = estimate; });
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

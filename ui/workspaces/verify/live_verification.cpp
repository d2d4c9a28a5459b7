#include "ui/workspaces/verify/live_verification.h"

#include "ui/document/session.h"
#include "ui/figures/story_figures.h"
#include "ui/solver/live_design.h"

namespace dashpot::ui {

LiveVerification::LiveVerification(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&session.document(), &Document::replaced, this, [this] {
        m_subject.reset();
        m_hazardNames.reset();
        m_motionName.clear();
        m_story.reset();
    });
    connect(&session, &Session::currentLayoutChanged, this, [this] { m_subject.reset(); });
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) { m_obstacle = message; });
    connect(&m_runner, &Runner::aborted, this, [this] {
        m_obstacle = tr("The analysis was cancelled.");
        emit changed();
    });
    connect(&m_runner, &Runner::busyChanged, this, &LiveVerification::changed);
}

LiveVerification::Subject LiveVerification::subject() const {
    const Project& project = m_session.project();
    const auto exists = [&](const Subject& chosen) {
        const auto isChosen = [&](const Layout& layout) { return layout.name == chosen.name; };
        if (chosen.kind == Subject::Kind::Named)
            return std::any_of(project.layouts.begin(), project.layouts.end(), isChosen);
        return chosen.kind == Subject::Kind::Bare || project.goal.has_value();
    };
    if (m_subject && exists(*m_subject))
        return *m_subject;
    if (const Layout* inHand = m_session.currentLayout())
        return {Subject::Kind::Named, inHand->name};
    if (project.goal)
        return {Subject::Kind::Optimum};
    return project.layouts.empty() ? Subject{Subject::Kind::Bare}
                                   : Subject{Subject::Kind::Named, project.layouts.front().name};
}

void LiveVerification::setSubject(Subject subject) {
    m_subject = std::move(subject);
    follow();
}

Style LiveVerification::style() const {
    const Style usual = layoutStyle(m_session.project(), subject().name);
    return usual == Style::before() ? Style::data(0) : usual; // Grey would be lost among the motions.
}

std::vector<Hazard> LiveVerification::hazards() const {
    if (!m_hazardNames)
        return usualHazardsToVerify(m_session.project());
    std::vector<Hazard> chosen = verifiableHazards(m_session.project());
    std::erase_if(chosen, [this](const Hazard& hazard) { return !m_hazardNames->contains(hazard.name); });
    return chosen;
}

void LiveVerification::setHazards(std::optional<std::set<std::string>> names) {
    m_hazardNames = std::move(names);
    follow();
}

std::size_t LiveVerification::motion() const {
    if (!m_results)
        return 0;
    for (std::size_t i = 0; i < m_results->motions.size(); ++i)
        if (m_results->motions[i].name == m_motionName)
            return i;
    return m_results->worstMotion();
}

void LiveVerification::setMotion(std::size_t motion) {
    if (!m_results || motion >= m_results->motions.size())
        return;
    m_motionName = m_results->motions[motion].name;
    emit changed();
}

std::size_t LiveVerification::story() const {
    if (!m_results)
        return 0;
    const Building& building = m_results->project.building;
    if (m_story && *m_story < building.stories.size())
        return *m_story;
    return storyOfMaxDriftRatio(building, m_results->results[motion()].peaks.drift);
}

void LiveVerification::setStory(std::size_t story) {
    m_story = story;
    emit changed();
}

void LiveVerification::withdraw(const QString& obstacle) {
    m_request.reset();
    m_results.reset();
    m_check.reset();
    m_obstacle = obstacle;
    m_runner.cancel();
    emit changed();
}

void LiveVerification::follow() {
    const Project& project = m_session.project();
    Request request{project, {}, hazards()};
    m_awaitsOptimum = false;
    if (project.building.stories.empty())
        return withdraw(tr("This project has no stories to verify."));
    if (request.hazards.empty())
        return withdraw(verifiableHazards(project).empty() ? tr("Add an earthquake in Design to verify against.")
                                                           : tr("Tick at least one earthquake."));
    if (const Subject chosen = subject(); chosen.kind == Subject::Kind::Named) {
        request.named = layoutNamed(project, chosen.name);
        request.dampers = request.named.dampers;
    } else if (chosen.kind == Subject::Kind::Optimum) {
        const LiveDesign& design = m_session.design();
        const DesignResult* optimum = design.optimum();
        if (optimum == nullptr) {
            const QString error = design.current() ? design.findings().error : QString();
            m_awaitsOptimum = error.isEmpty();
            return withdraw(m_awaitsOptimum ? QString() : tr("There is no optimum to verify: %1").arg(error));
        }
        request.dampers = optimum->dampers;
    }
    if (m_request && m_request->dampers == request.dampers && m_request->hazards == request.hazards &&
        m_request->named.devices == request.named.devices && m_request->project.schedule == project.schedule &&
        sameDesignProblem(m_request->project, project)) {
        emit changed(); // The units, or a layout's name, may have changed.
        return;
    }
    m_request = std::move(request);
    start();
}

void LiveVerification::restart() {
    m_request.reset();
    follow();
}

void LiveVerification::start() {
    m_results.reset();
    m_check.reset();
    m_obstacle.clear();
    m_runner.submit([this, request = *m_request, cache = m_session.cache()](const Runner::Job& job) {
        const double split = request.project.goal ? 0.5 : 1;
        const auto results = std::make_shared<const Verification>(
            verify(request.project, request.dampers, request.hazards, *cache, job.task.part(0, split)));
        job.post([this, results] {
            m_results = results;
            emit changed();
        });
        const std::optional<GoalCheck> check = checkAgainstGoal(*results, *cache, job.task.part(split, 1));
        const Project& asVerified = check ? check->project : request.project;
        job.post([this, check, devices = checkDevices(asVerified, request.named, *cache, job.task.quiet())] {
            m_check = check;
            m_devices = devices;
        });
    });
    emit changed();
}

} // namespace dashpot::ui

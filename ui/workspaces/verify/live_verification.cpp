#include "ui/workspaces/verify/live_verification.h"

#include "core/design/compare/comparison.h"
#include "core/model/goal_edits.h"
#include "core/model/report_settings.h"
#include "ui/document/session.h"
#include "ui/figures/story_figures.h"
#include "ui/solver/live_design.h"

namespace dashpot::ui {
namespace {

/// Ticking more earthquakes must not turn the goal's maximum into a mean.
Project withSteadyStatistic(Project project) {
    if (project.goal && statisticOf(project, levelsOf(*project.goal).front()) == Goal::Statistic::Max)
        pinStatistic(project);
    return project;
}

} // namespace

LiveVerification::LiveVerification(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&session.document(), &Document::replaced, this, [this] {
        m_followsDesign = false;
        m_levelName.reset();
        m_lineName.clear();
        m_motionName.clear();
        m_story.reset();
    });
    connect(&session, &Session::currentLayoutChanged, this,
            [this] { m_followsDesign = m_session.currentLayout() != nullptr; });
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
    const VerifyChoices saved = reportSettings(project).verify;
    if (saved.subject != VerifyChoices::Subject::Usual && !m_followsDesign)
        if (Subject chosen{static_cast<Subject::Kind>(static_cast<int>(saved.subject) - 1), saved.layout};
            exists(chosen))
            return chosen;
    if (const Layout* inHand = m_session.currentLayout())
        return {Subject::Kind::Named, inHand->name};
    if (project.goal)
        return {Subject::Kind::Optimum};
    return project.layouts.empty() ? Subject{Subject::Kind::Bare}
                                   : Subject{Subject::Kind::Named, project.layouts.front().name};
}

void LiveVerification::remember(const std::function<void(VerifyChoices&)>& change) {
    ReportSettings settings = reportSettings(m_session.project());
    change(settings.verify);
    if (settings != reportSettings(m_session.project()))
        m_session.document().changeView([&](Project& project) {
            ReportSettings own = reportSettings(project);
            own.verify = settings.verify;
            project.report = std::make_shared<const ReportSettings>(std::move(own));
        });
    follow();
}

void LiveVerification::setSubject(Subject subject) {
    m_followsDesign = false;
    remember([&](VerifyChoices& choices) {
        choices.subject = static_cast<VerifyChoices::Subject>(static_cast<int>(subject.kind) + 1);
        choices.layout = subject.name;
    });
}

QString LiveVerification::subjectName() const {
    const Subject chosen = subject();
    if (chosen.kind == Subject::Kind::Named)
        return QString::fromStdString(chosen.name);
    return chosen.kind == Subject::Kind::Optimum ? tr("Optimised layout") : tr("No devices");
}

Style LiveVerification::style() const {
    const Style usual = layoutStyle(m_session.project(), subject().name);
    return usual == Style::before() ? Style::data(0) : usual; // Grey would be lost among the motions.
}

std::vector<Hazard> LiveVerification::hazards() const {
    const std::optional<std::vector<std::string>> names = reportSettings(m_session.project()).verify.hazards;
    if (!names)
        return usualHazardsToVerify(m_session.project());
    std::vector<Hazard> chosen = verifiableHazards(m_session.project());
    std::erase_if(chosen, [&](const Hazard& hazard) { return std::ranges::count(*names, hazard.name) == 0; });
    return chosen;
}

void LiveVerification::setHazards(std::optional<std::set<std::string>> names) {
    remember([&](VerifyChoices& choices) {
        choices.hazards = names ? std::optional(std::vector(names->begin(), names->end())) : std::nullopt;
    });
}

std::size_t LiveVerification::level() const {
    std::optional<std::string> name = m_levelName;
    if (!name && m_check && !m_check->assessment.levels.empty())
        name = m_check->assessment.levels[m_check->assessment.governingLevel].name;
    const auto named = std::ranges::find_if(m_groups, [&](const MotionGroup& group) { return group.name == name; });
    return named == m_groups.end() ? 0 : static_cast<std::size_t>(named - m_groups.begin());
}

void LiveVerification::setLevel(std::size_t level) {
    if (level >= m_groups.size())
        return;
    m_levelName = m_groups[level].name;
    emit changed();
}

std::optional<std::size_t> LiveVerification::line() const {
    for (std::size_t i = 0; m_results && i < m_results->project.building.lines.size(); ++i)
        if (m_results->project.building.lines[i].name == m_lineName)
            return i;
    return std::nullopt;
}

void LiveVerification::setLine(std::optional<std::size_t> line) {
    m_lineName = line && m_results ? m_results->project.building.lines.at(*line).name : std::string();
    emit changed();
}

ShownRuns LiveVerification::shownRuns() const {
    return {*m_results, m_groups.at(level()), motion(), line(), style()};
}

std::size_t LiveVerification::motion() const {
    if (!m_results)
        return 0;
    const MotionGroup& group = m_groups.at(level());
    for (const std::size_t run : group.runs)
        if (m_results->motions[run].name == m_motionName)
            return run;
    return governingRun(*m_results, group);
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
    return storyOfMaxDriftRatio(building, peaksOnLine(m_results->results[motion()].peaks, line()).drift);
}

void LiveVerification::setStory(std::size_t story) {
    m_story = story;
    emit changed();
}

void LiveVerification::withdraw(const QString& obstacle) {
    m_request.reset();
    m_results.reset();
    m_groups.clear();
    m_review.reset();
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
            return withdraw(m_awaitsOptimum ? QString() : tr("There is no optimised layout to verify: %1").arg(error));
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
    m_groups.clear();
    m_review.reset();
    m_check.reset();
    m_obstacle.clear();
    m_runner.submit([this, request = *m_request, cache = m_session.cache()](const Runner::Job& job) {
        const auto results = std::make_shared<const Verification>(verify(
            withSteadyStatistic(request.project), request.dampers, request.hazards, *cache, job.task.part(0, 0.4)));
        job.post([this, results, groups = motionGroups(*results)] {
            m_results = results;
            m_groups = groups;
            emit changed();
        });
        const std::optional<GoalCheck> check = checkAgainstGoal(*results, *cache, job.task.part(0.4, 0.7));
        const Project& asVerified = check ? check->project : request.project;
        const UnseenCheck unseen = check && check->assessment.meetsGoal
                                       ? confidenceCheck(asVerified, request.dampers, *cache, job.task.quiet())
                                       : UnseenCheck();
        job.post([this, check, unseen, devices = checkDevices(asVerified, request.named, *cache, job.task.quiet())] {
            m_check = check;
            m_devices = devices;
            m_unseen = unseen;
            emit changed();
        });
        job.post([this, review = std::make_shared<const DesignReview>(
                            reviewDesign(*results, *cache, job.task.part(0.7, 1)))] { m_review = review; });
    });
    emit changed();
}

} // namespace dashpot::ui

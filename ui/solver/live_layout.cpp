#include "ui/solver/live_layout.h"

#include "ui/document/session.h"

namespace dashpot::ui {

LiveLayout::LiveLayout(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    connect(&session.document(), &Document::changed, this, &LiveLayout::follow);
    connect(&session, &Session::currentLayoutChanged, this, &LiveLayout::follow);
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        if (!current())
            m_findings = m_requested;
        m_findings.error = message;
        emit changed();
    });
    follow();
}

void LiveLayout::follow() {
    const Layout* layout = m_session.project().goal ? m_session.currentLayout() : nullptr;
    if (layout && m_requested.project && *layout == m_requested.layout &&
        m_requested.project->schedule == m_session.project().schedule &&
        sameDesignProblem(*m_requested.project, m_session.project()))
        return;
    if (layout) {
        m_requested = {std::make_shared<const Project>(m_session.project()), *layout};
        start();
    } else if (m_requested.project) {
        m_runner.cancel();
        m_findings = m_requested = {};
    } else {
        return;
    }
    emit changed();
}

void LiveLayout::start() {
    const auto work = [this, request = m_requested, cache = m_session.cache()](const Runner::Job& job) {
        LayoutFindings found = request;
        const auto hand = [&] {
            job.post([this, found] {
                m_findings = found;
                emit changed();
            });
        };
        found.devices = checkDevices(*found.project, found.layout, *cache, job.task);
        found.assessment = assess(*found.project, found.layout.dampers, *cache, job.task);
        hand();
        if (found.project->goal->method != Goal::Method::Spectrum)
            return;
        found.check = assess(withMethod(*found.project, Goal::Method::Records), found.layout.dampers, *cache, job.task);
        hand();
    };
    m_runner.submit(work, m_session.document().dragging() ? Runner::Older::Finish : Runner::Older::Cancel);
}

} // namespace dashpot::ui

#include "ui/workspaces/report/live_report.h"

#include "core/model/report_settings.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"

namespace dashpot::ui {

LiveReport::LiveReport(Session& session, QObject* parent) : QObject(parent), m_session(session) {
    const auto stop = [this](const QString& reason) {
        m_error = reason;
        emit changed();
    };
    connect(&m_runner, &Runner::failed, this, stop);
    connect(&m_runner, &Runner::aborted, this, [stop] { stop(tr("The report was cancelled.")); });
    const auto resume = [this] {
        if (m_waitsForDesign)
            follow();
    };
    connect(&session.design(), &LiveDesign::changed, this, resume, Qt::QueuedConnection);
    connect(&session.design().slowRunner(), &Runner::busyChanged, this, resume, Qt::QueuedConnection);
}

void LiveReport::follow() {
    const Snapshot project = m_session.snapshot();
    const LiveDesign& design = m_session.design();
    const bool reusable = m_chaptersOf && sameChapters(*m_chaptersOf, *project);
    const bool onOptimum = project->goal && reportSettings(*project).layout.empty();
    const bool designFailed = design.current() && !design.findings().error.isEmpty();
    m_waitsForDesign = !reusable && onOptimum && design.optimum() == nullptr && design.busy() && !designFailed;
    m_error.clear();
    if (m_waitsForDesign || pages()) {
        m_runner.cancel();
        return;
    }
    m_runner.submit(
        [this, project, cache = m_session.cache(), chapters = reusable ? m_chapters : nullptr,
         optimum = design.optimum() ? std::optional(*design.optimum()) : std::nullopt](const Runner::Job& job) mutable {
            if (!chapters)
                chapters = std::make_shared<const std::vector<Chapter>>(
                    buildChapters(*project, *cache, optimum ? &*optimum : nullptr, job.task));
            job.post([this, project, chapters] {
                m_chaptersOf = project;
                m_chapters = chapters;
            });
            job.post([this, project, chapters,
                      pages = std::make_shared<const ReportPages>(layOutReport(*chapters, reportSettings(*project)))] {
                m_pagesOf = project;
                m_pages = pages;
                m_pageChapters = chapters;
                emit changed();
            });
        });
}

std::shared_ptr<const ReportPages> LiveReport::pages() const {
    return m_pagesOf && *m_pagesOf == m_session.project() ? m_pages : nullptr;
}

} // namespace dashpot::ui

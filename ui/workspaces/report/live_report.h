#pragma once

#include "ui/document/document.h"
#include "ui/report/layout/pages.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class Session;

/// Builds the report's pages in a worker. A change of the title block or the paper only sets the pages anew.
class LiveReport : public QObject {
    Q_OBJECT
public:
    LiveReport(Session& session, QObject* parent);

    /// Starts on the project as it is now. A report on the optimum waits for that of Design, so that the two agree.
    void follow();

    /// Null unless they are those of the project as it is now.
    [[nodiscard]] std::shared_ptr<const ReportPages> pages() const;
    /// What pages() were set from. Only while there are pages.
    [[nodiscard]] std::shared_ptr<const std::vector<Chapter>> chapters() const { return m_pageChapters; }
    /// Why there are none, and none will come.
    [[nodiscard]] const QString& error() const { return m_error; }
    [[nodiscard]] Runner& runner() { return m_runner; }

signals:
    void changed();

private:
    Session& m_session;
    Snapshot m_chaptersOf;
    std::shared_ptr<const std::vector<Chapter>> m_chapters;
    Snapshot m_pagesOf;
    std::shared_ptr<const ReportPages> m_pages;
    std::shared_ptr<const std::vector<Chapter>> m_pageChapters;
    QString m_error;
    bool m_waitsForDesign = false;
    Runner m_runner{this};
};

} // namespace dashpot::ui

#pragma once

#include "core/frame/frame_response.h"
#include "ui/document/session.h"
#include "ui/solver/runner.h"
#include "ui/workspaces/page.h"

#include <QCoreApplication>

class QBoxLayout;
class QPushButton;
class QTimer;

namespace dashpot::ui {

class FigureView;
class Notice;
class TableView;

/// What a worker needs of the project.
struct FrameJob {
    explicit FrameJob(const Session& session) : project(session.snapshot()), cache(session.cache()) {}

    [[nodiscard]] const FrameModel& frame() const { return *project->frame; }
    /// Null where the project has none.
    [[nodiscard]] std::shared_ptr<const PreparedHazard> hazardIfAny(const Task& task) const;
    /// Throws InputError where the project has none.
    [[nodiscard]] std::shared_ptr<const PreparedHazard> hazard(const Task& task) const;

    Snapshot project;
    std::shared_ptr<HazardCache> cache;
};

/// A part of the frame page that has a worker of its own, and computes while it is visible. It dims its figures and
/// tables while they are out of date, and empties them where the frame cannot be analysed.
class FramePane : public LivePage {
    Q_DECLARE_TR_FUNCTIONS(FramePane)
public:
    explicit FramePane(Session& session);

protected:
    /// Asks for new results. Called when the frame, the hazards or the units have changed, and there is a frame.
    virtual void compute() = 0;
    /// Drops every result.
    virtual void clear(const QString& reason);
    void refresh() override;

    /// `show(work(job, task))`. Through a drag, `live` work is left to finish, so that its figures keep moving.
    template <typename Work, typename Show>
    void request(bool live, Work work, Show show) {
        const FrameJob job(session());
        expectAnswer();
        m_runner.run([job, work](const Task& task) { return work(job, task); },
                     [this, job, show](const auto& result) {
                         noteAnswer();
                         show(job, result);
                     },
                     live && session().document().dragging() ? Runner::Older::Finish : Runner::Older::Cancel);
    }

    FigureView* newFigure(const QString& name);
    TableView* newTable(const QString& name);
    /// The verdict and the warnings, with the progress bar beside them.
    [[nodiscard]] QBoxLayout* statusRow();
    [[nodiscard]] Notice& verdict() const { return *m_verdict; }
    [[nodiscard]] Notice& warnings() const { return *m_warnings; }
    [[nodiscard]] Runner& runner() { return m_runner; }

private:
    void expectAnswer();
    void noteAnswer();

    Runner m_runner{this};
    Snapshot m_followed;
    QTimer* m_dimming;
    Notice* m_verdict;
    Notice* m_warnings;
    QPushButton* m_again;
    std::vector<FigureView*> m_figures;
    std::vector<TableView*> m_tables;
};

[[nodiscard]] QWidget* frameOptimizePane(Session& session);
[[nodiscard]] QWidget* frameChecksPane(Session& session);
[[nodiscard]] QWidget* frameStrengthPane(Session& session);
/// `sheet` edits the dampers.
[[nodiscard]] QWidget* frameDamperPane(Session& session, QWidget* sheet);

} // namespace dashpot::ui

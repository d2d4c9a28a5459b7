#pragma once

#include "core/design/motion_groups.h"
#include "ui/solver/runner.h"
#include "ui/widgets/units.h"

#include <QCoreApplication>
#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;

namespace dashpot::ui {

class FigureView;
class LiveVerification;
class Notice;
class Session;
class TableView;

/// A runner's progress and Cancel, and after Cancel a button that calls `again`.
[[nodiscard]] QWidget* restartableStatus(Runner& runner, const std::function<void()>& again);

/// Refills the box only if its entries differ, so that an open list stays open.
void setEntries(QComboBox& box, const QStringList& entries, int current);

/// One tab of Verify: a row of controls over its figures and tables, and a notice below. It works only while visible,
/// and dims all that it shows as soon as the results are outdated.
class VerifyTab : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(VerifyTab)
public:
    VerifyTab(Session& session, LiveVerification& live);

protected:
    /// Shows results that are current. Called after every change, so it keeps what it has computed: see compute().
    virtual void present(const Verification& results) = 0;
    /// Called when what is on show no longer holds. It dims the figures and tables, or with a reason empties them.
    virtual void outdate(const QString& reason);
    void refresh();

    /// Sees that `kept` holds `work(results, task)` for the current results and this key. If it does not yet, the tab
    /// is outdated, the work runs on a worker, and present() is called again when it is done.
    template <typename Result, typename Work>
    bool compute(std::shared_ptr<const Result>& kept, const std::vector<double>& key, Work work) {
        if (const std::shared_ptr<const Verification> results = claim(key)) {
            kept.reset();
            m_runner.run([results, work](const Task& task) { return work(*results, task); },
                         [this, &kept](Result result) {
                             kept = std::make_shared<const Result>(std::move(result));
                             refresh();
                         });
        }
        if (!kept)
            outdate(m_failure);
        return kept != nullptr;
    }

    /// Appends to the row of controls, after its label, which it returns.
    QLabel* addControl(const QString& label, QWidget* control);
    /// Appends the box that shows and sets LiveVerification::story().
    void addStoryControl();
    /// Appends the box that shows and sets LiveVerification::line(), which only a plan has. `none` is its first entry.
    void addLineControl(const QString& none);
    /// The level in view and its statistic, such as "Level 2: the mean of 7 ground motions". Only with results.
    [[nodiscard]] QString levelCaption() const;
    [[nodiscard]] QString groupCaption(const MotionGroup& group) const;
    /// The caption after the name of a plan's line.
    [[nodiscard]] QString withLine(const QString& caption, std::size_t line) const;
    /// Appends the box that chooses how many seconds of a history are shown, which timeSpan() then gives.
    void addSpanControl();
    /// Infinite for the whole run.
    [[nodiscard]] double timeSpan() const { return m_timeSpan; }
    /// Says beside the controls what is on show, until it is outdated.
    void setCaption(const QString& text);
    void setBody(QLayout* body);
    /// A figure that shares the room with its neighbours, and lights the story that the mouse is on.
    [[nodiscard]] FigureView* newFigure(const QString& objectName);
    void warn(const std::vector<std::string>& warnings);

    [[nodiscard]] Session& session() const { return m_session; }
    [[nodiscard]] LiveVerification& live() const { return m_live; }
    void showEvent(QShowEvent* event) override;

private:
    /// The current results, unless work on them with this key has been started before.
    std::shared_ptr<const Verification> claim(const std::vector<double>& key);

    Session& m_session;
    LiveVerification& m_live;
    QBoxLayout* m_column;
    QBoxLayout* m_controls;
    QLabel* m_caption;
    Notice* m_notice;
    std::shared_ptr<const Verification> m_claimed;
    std::vector<double> m_key;
    QString m_failure;
    double m_timeSpan = std::numeric_limits<double>::infinity();
    Runner m_runner{this};
};

[[nodiscard]] VerifyTab* newEnvelopeTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newBackboneTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newDeviceTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newForceTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newFloorSpectraTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newMethodTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newHistoryTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newExpansionTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newIdaTab(Session& session, LiveVerification& live);
[[nodiscard]] VerifyTab* newTableTab(Session& session, LiveVerification& live);

} // namespace dashpot::ui

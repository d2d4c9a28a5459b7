#pragma once

#include "core/design/design_review.h"
#include "core/design/schedule/device_check.h"
#include "core/design/unseen_motions.h"
#include "ui/figures/verify/peak_figures.h"
#include "ui/solver/runner.h"

#include <set>

namespace dashpot {
struct VerifyChoices;
}

namespace dashpot::ui {

class Session;

/// What the user has chosen to verify, and the time histories of it. The project keeps the choices of layout and
/// earthquakes.
class LiveVerification : public QObject {
    Q_OBJECT
public:
    /// The dampers to verify.
    struct Subject {
        enum class Kind { Optimum, Bare, Named };
        Kind kind = Kind::Optimum;
        std::string name;
        bool operator==(const Subject&) const = default;
    };

    explicit LiveVerification(Session& session, QObject* parent = nullptr);

    /// Brings the results in step with the project. Work is redone only if its input has changed.
    void follow();
    /// Runs again, as after the user has cancelled.
    void restart();

    /// The user's choice while it exists. Else the layout in hand in Design, the optimum, or the first layout.
    [[nodiscard]] Subject subject() const;
    void setSubject(Subject subject);
    [[nodiscard]] QString subjectName() const;
    /// The look that the subject has everywhere.
    [[nodiscard]] Style style() const;

    /// The user's choice, else those of the goal.
    [[nodiscard]] std::vector<Hazard> hazards() const;
    void setHazards(std::optional<std::set<std::string>> names);

    /// Of the project and the choices as they are now. Null while busy(), and where obstacle() says why.
    [[nodiscard]] const std::shared_ptr<const Verification>& results() const { return m_results; }
    /// Comes after the results. Null where the goal sets no limit for them.
    [[nodiscard]] const GoalCheck* check() const { return m_check ? &*m_check : nullptr; }
    /// Of a kept schedule's devices, under the goal's earthquakes. It comes with check().
    [[nodiscard]] const DeviceCheck& devices() const { return m_devices; }
    /// Under independent suites, where the criteria require a confidence and are satisfied. It comes with check().
    [[nodiscard]] const UnseenCheck& unseen() const { return m_unseen; }
    /// Comes after check(). Null until then.
    [[nodiscard]] const std::shared_ptr<const DesignReview>& review() const { return m_review; }
    [[nodiscard]] const LevelReview* levelReview() const { return m_review ? &m_review->levels.at(level()) : nullptr; }
    [[nodiscard]] bool busy() const { return m_runner.busy() || m_awaitsOptimum; }
    [[nodiscard]] bool awaitsOptimum() const { return m_awaitsOptimum; }
    /// Why there are no results or, where there are, why there is no check.
    [[nodiscard]] const QString& obstacle() const { return m_obstacle; }
    [[nodiscard]] Runner& runner() { return m_runner; }

    /// Of results(), and empty without them.
    [[nodiscard]] const std::vector<MotionGroup>& groups() const { return m_groups; }
    /// The level in view, in groups(): the user's choice while there is one of its name, else the governing one.
    [[nodiscard]] std::size_t level() const;
    void setLevel(std::size_t level);
    /// The frame line of a plan that the user chose, while there is one of its name.
    [[nodiscard]] std::optional<std::size_t> line() const;
    void setLine(std::optional<std::size_t> line);
    /// All that is in view. Only while there are results.
    [[nodiscard]] ShownRuns shownRuns() const;
    /// The motion in view, in results(): the user's choice while the level has it, else the level's governing one.
    [[nodiscard]] std::size_t motion() const;
    void setMotion(std::size_t motion);
    /// The story in view, from 0: the user's choice while it exists, else the governing one under motion().
    [[nodiscard]] std::size_t story() const;
    void setStory(std::size_t story);

signals:
    void changed();

private:
    void start();
    void remember(const std::function<void(VerifyChoices&)>& change);
    void withdraw(const QString& obstacle);

    struct Request {
        Project project;
        std::vector<Damper> dampers;
        std::vector<Hazard> hazards;
        Layout named; ///< Empty unless the dampers are those of a layout.
    };

    Session& m_session;
    bool m_followsDesign = false; ///< A layout was taken in hand in Design since the last choice here.
    std::optional<std::string> m_levelName;
    std::string m_lineName;
    std::string m_motionName;
    std::optional<std::size_t> m_story;

    std::optional<Request> m_request;
    std::shared_ptr<const Verification> m_results;
    std::vector<MotionGroup> m_groups;
    std::shared_ptr<const DesignReview> m_review;
    std::optional<GoalCheck> m_check;
    DeviceCheck m_devices;
    UnseenCheck m_unseen;
    QString m_obstacle;
    bool m_awaitsOptimum = false;
    Runner m_runner{this};
};

} // namespace dashpot::ui

#pragma once

#include "core/design/schedule/device_check.h"
#include "core/design/verification.h"
#include "ui/figures/figure.h"
#include "ui/solver/runner.h"

#include <set>

namespace dashpot::ui {

class Session;

/// What the user has chosen to verify, and the time histories of it.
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
    [[nodiscard]] bool busy() const { return m_runner.busy() || m_awaitsOptimum; }
    [[nodiscard]] bool awaitsOptimum() const { return m_awaitsOptimum; }
    /// Why there are no results or, where there are, why there is no check.
    [[nodiscard]] const QString& obstacle() const { return m_obstacle; }
    [[nodiscard]] Runner& runner() { return m_runner; }

    /// The motion in view, in results(): the user's choice while there is one of its name, else the worst.
    [[nodiscard]] std::size_t motion() const;
    void setMotion(std::size_t motion);
    /// The story in view, from 0: the user's choice while it exists, else the worst under motion().
    [[nodiscard]] std::size_t story() const;
    void setStory(std::size_t story);

signals:
    void changed();

private:
    void start();
    void withdraw(const QString& obstacle);

    struct Request {
        Project project;
        std::vector<Damper> dampers;
        std::vector<Hazard> hazards;
        Layout named; ///< Empty unless the dampers are those of a layout.
    };

    Session& m_session;
    std::optional<Subject> m_subject;
    std::optional<std::set<std::string>> m_hazardNames;
    std::string m_motionName;
    std::optional<std::size_t> m_story;

    std::optional<Request> m_request;
    std::shared_ptr<const Verification> m_results;
    std::optional<GoalCheck> m_check;
    DeviceCheck m_devices;
    QString m_obstacle;
    bool m_awaitsOptimum = false;
    Runner m_runner{this};
};

} // namespace dashpot::ui

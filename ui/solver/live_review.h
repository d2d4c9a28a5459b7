#pragma once

#include "core/design/presets/preset.h"
#include "core/design/unseen_motions.h"
#include "ui/document/document.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class LiveLayout;
class Session;

/// The checks that follow a verdict: the layout on screen under unseen motions, and the code preset's checklist.
///
/// They start only once that verdict is known and no drag is under way, they leave half the cores free, and any edit
/// stops them. So they never delay the optimiser. What they give is always of the project as it is now.
class LiveReview : public QObject {
    Q_OBJECT
public:
    LiveReview(Session& session, const LiveLayout& layout, QObject* parent);

    /// Nothing is started while it is not active, as while its page is hidden.
    void setActive(bool active);

    /// Each is absent until it is known.
    [[nodiscard]] const std::optional<UnseenCheck>& unseen() const { return m_unseen; }
    [[nodiscard]] const std::optional<std::vector<RuleCheck>>& rules() const { return m_rules; }
    /// Why one is missing.
    [[nodiscard]] const QString& error() const { return m_error; }
    [[nodiscard]] bool busy() const { return m_runner.busy(); }

signals:
    void changed();

private:
    /// Of the layout on screen, once it has been assessed.
    [[nodiscard]] const std::vector<Damper>* judgedDampers() const;
    void follow();
    void start();

    Session& m_session;
    const LiveLayout& m_layout;
    bool m_active = false;
    Snapshot m_project;
    std::optional<std::vector<Damper>> m_dampers;
    std::optional<UnseenCheck> m_unseen;
    std::optional<std::vector<RuleCheck>> m_rules;
    QString m_error;
    Runner m_runner{this};
};

} // namespace dashpot::ui

#pragma once

#include "core/design/design.h"
#include "core/design/schedule/device_check.h"
#include "ui/document/document.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class Session;

/// How the layout that is edited by hand stands against the goal.
struct LayoutFindings {
    Snapshot project; ///< Null where no layout is current, or none has been analysed yet.
    Layout layout;
    std::optional<Assessment> assessment; ///< By the goal's own method.
    std::optional<Assessment> check;      ///< For a spectrum goal: in time history.
    DeviceCheck devices;
    QString error;
};

/// Keeps those findings in step with the session. It has a worker of its own, so that dragging a damper does not
/// disturb the optimum.
class LiveLayout : public QObject {
    Q_OBJECT
public:
    LiveLayout(Session& session, QObject* parent);

    [[nodiscard]] const LayoutFindings& findings() const { return m_findings; }
    /// Whether the findings are those of the project as it is now.
    [[nodiscard]] bool current() const { return m_findings.project == m_requested.project; }

signals:
    void changed();

private:
    void follow();
    void start();

    Session& m_session;
    LayoutFindings m_requested;
    LayoutFindings m_findings;
    Runner m_runner{this};
};

} // namespace dashpot::ui

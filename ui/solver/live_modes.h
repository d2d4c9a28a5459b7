#pragma once

#include "core/analysis/linear/modes.h"
#include "ui/document/document.h"
#include "ui/figures/figure.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class Session;

struct ModeFindings {
    Snapshot project; ///< Null until the first arrive.
    std::vector<Damper> dampers;
    Modes modes;
    std::vector<double> damping; ///< With the dampers. Empty where a power law has no amplitude to stand on.
    std::optional<Figure> spectra;
    std::vector<std::string> warnings; ///< Where complex and diagonal damping part.
    QString error;
    bool changedByDevices = false; ///< Their stiffness or mass has moved the periods.
};

/// Keeps the modes, their damping with the dampers on show, and the spectra that they are marked on, in step with
/// the session. The dampers on show are the current layout's, or else the optimum's.
class LiveModes : public QObject {
    Q_OBJECT
public:
    LiveModes(Session& session, QObject* parent);

    [[nodiscard]] const ModeFindings& findings() const { return m_findings; }
    /// Whether they are those of the building, and of the dampers, as they are now.
    [[nodiscard]] bool current() const { return !m_awaitsDampers && m_findings.project == m_requested.project; }

signals:
    void changed();

private:
    void follow();

    Session& m_session;
    ModeFindings m_requested;
    ModeFindings m_findings;
    bool m_awaitsDampers = false;
    Runner m_runner{this};
};

} // namespace dashpot::ui

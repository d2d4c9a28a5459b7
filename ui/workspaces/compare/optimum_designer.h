#pragma once

#include "core/model/project.h"
#include "ui/solver/runner.h"

namespace dashpot::ui {

class Session;

/// Designs optima in a worker and saves them as layouts, in one undo step. Each remembers the problem that it solved,
/// so one that an edit has overtaken meanwhile arrives marked as out of date.
class OptimumDesigner : public QObject {
    Q_OBJECT
public:
    OptimumDesigner(Session& session, QObject* parent);

    /// One layout for each type of device, first in Compare's order. Those of an earlier comparison are replaced.
    void compareDeviceTypes();
    /// Optimises again every saved optimum that is out of date.
    void redoOutdated();
    [[nodiscard]] Runner& runner() { return m_runner; }

signals:
    /// Why a layout was not made.
    void warned(const QString& text);

private:
    struct Design {
        Layout layout;
        std::optional<Project> problem; ///< Absent where it could not be designed.
        std::string obstacle;
    };
    void save(const QString& step, const std::vector<Design>& designs, bool inFront);

    Session& m_session;
    Runner m_runner{this};
};

} // namespace dashpot::ui

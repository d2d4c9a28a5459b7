#pragma once

#include "ui/figures/plan/plan_drawing.h"

#include <QObject>

namespace dashpot::ui {

class Session;

/// The frame line that the views of a plan model show and edit. It is not saved.
class PlanFocus : public QObject {
    Q_OBJECT
public:
    explicit PlanFocus(Session& session);

    /// One that the building has. Empty for a stack.
    [[nodiscard]] std::string line() const;
    void setLine(const std::string& line);
    void select(const Bay& bay);

    /// The building with the devices on show, the locks and the selection.
    [[nodiscard]] PlanDrawing drawing() const;

signals:
    void lineChanged();
    /// Something that drawing() holds has changed.
    void changed();

private:
    Session& m_session;
    std::string m_line;
};

/// The session's own, which is made on first use.
[[nodiscard]] PlanFocus& planFocus(Session& session);

} // namespace dashpot::ui

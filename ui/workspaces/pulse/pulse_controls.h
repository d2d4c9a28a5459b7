#pragma once

#include "ui/solver/runner.h"
#include "ui/workspaces/studies/direction_choice.h"

#include <QCoreApplication>
#include <QWidget>

class QPushButton;

namespace dashpot {
struct DuctilityVelocity;
}

namespace dashpot::ui {

class Notice;
class NumberField;
class Session;

/// The project's design velocity: typed, found from a ductility of the bare frame, or handed to Design as a goal.
class PulseControls : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PulseControls)
public:
    /// What the search finds is said in `outcome`, until the project changes again.
    PulseControls(Session& session, Notice& outcome, const DirectionChoice& direction);

    [[nodiscard]] Runner& searchRunner() { return m_search; }

private:
    void follow();
    void findVelocity();
    void takeVelocity(const DuctilityVelocity& found);
    void designForPulse();

    Session& m_session;
    Notice& m_outcome;
    const DirectionChoice& m_direction;
    NumberField* m_velocity;
    NumberField* m_ductility;
    QPushButton* m_design;
    Runner m_search{this};
};

} // namespace dashpot::ui

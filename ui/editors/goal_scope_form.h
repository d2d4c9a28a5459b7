#pragma once

#include "ui/editors/goal_form.h"

class QMenu;

namespace dashpot::ui {

/// What a goal has to work with: the bound on each story's dampers, the dampers already there, and the earthquakes.
class GoalScopeForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(GoalScopeForm)
public:
    explicit GoalScopeForm(Session& session);

private:
    void addBoundRow();
    void addBaseLayoutRow();
    void addHazardRow();
    void fillHazardMenu(QMenu& menu);
};

} // namespace dashpot::ui

#pragma once

#include "ui/editors/goal_form.h"

namespace dashpot::ui {

/// What a goal has to work with: the bound on each story's dampers, and the dampers already there.
class GoalScopeForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(GoalScopeForm)
public:
    explicit GoalScopeForm(Session& session);

private:
    void addBoundRow();
    void addBaseLayoutRow();
};

} // namespace dashpot::ui

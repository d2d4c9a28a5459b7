#pragma once

#include "ui/editors/goal_form.h"

namespace dashpot::ui {

/// What the optimiser has to work with: the bound on each story's devices, the objective and the cost model, and the
/// devices already there.
class GoalScopeForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(GoalScopeForm)
public:
    explicit GoalScopeForm(Session& session);

private:
    void addBoundRow();
    void addSizeBoundRows();
    void addObjectiveRows();
    void addBaseLayoutRow();
    void addBayWidthRow();
};

} // namespace dashpot::ui

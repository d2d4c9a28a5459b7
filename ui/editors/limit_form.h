#pragma once

#include "ui/editors/goal_form.h"

namespace dashpot::ui {

/// The limit of a spectrum or records goal: its quantity, its value, and a slider to drag it with.
class LimitForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(LimitForm)
public:
    explicit LimitForm(Session& session);

private:
    void addValueRow();
    void addSlider();
    void addFractionSwitch();
};

} // namespace dashpot::ui

#pragma once

#include "ui/editors/goal_form.h"

class QSlider;

namespace dashpot::ui {

/// The limits of the performance level on show, or of a goal without levels: the main one with its slider, the
/// statistic, and a limit on any other response quantity.
class LimitForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(LimitForm)
public:
    /// Bar: the level, the main limit and its slider alone, in one row.
    enum class Look { Panel, Bar };

    explicit LimitForm(Session& session, Look look = Look::Panel);

private:
    [[nodiscard]] QComboBox* levelChoice();
    [[nodiscard]] QComboBox* quantityChoice();
    [[nodiscard]] NumberField* limitField();
    [[nodiscard]] QSlider* limitSlider();
    void addFractionSwitch();
    void addStatistic();
    void addOtherLimits();
};

} // namespace dashpot::ui

#pragma once

#include "ui/editors/goal_form.h"

namespace dashpot::ui {

/// The variations under which every limit must still hold: lower- and upper-bound device properties, fresh suites of
/// motions and, in a plan model, both orientations and accidental eccentricity.
class VariationForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(VariationForm)
public:
    explicit VariationForm(Session& session);

private:
    void addPropertyBounds();
    void addConfidence();
    void addPlanCases();
};

} // namespace dashpot::ui

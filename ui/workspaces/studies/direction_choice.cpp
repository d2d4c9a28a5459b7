#include "ui/workspaces/studies/direction_choice.h"

namespace dashpot::ui {

DirectionChoice::DirectionChoice() {
    setObjectName("studyDirection");
    setAccessibleName(tr("Plan direction"));
    setToolTip(tr("This study requires a planar stick model, so it runs on one direction of the plan."));
    addItems({tr("X direction"), tr("Y direction")});
    hide();
}

} // namespace dashpot::ui

#include "ui/workspaces/studies/direction_choice.h"

namespace dashpot::ui {

DirectionChoice::DirectionChoice() {
    setObjectName("studyDirection");
    setAccessibleName(tr("Direction of the plan"));
    setToolTip(tr("This study needs a plane stack, so it runs on one direction of the plan."));
    addItems({tr("X direction"), tr("Y direction")});
    hide();
}

} // namespace dashpot::ui

#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/plan/plan_dialogs.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QMenu>

namespace dashpot::ui {
namespace {

struct ModelActions {
    Q_DECLARE_TR_FUNCTIONS(ModelActions)
};

void isolateBase(Session& session) {
    if (const auto refusal = session.document().edit(ModelActions::tr("Add an isolation story"), addIsolationStory)) {
        emit session.remarked(entryReason(*refusal));
        return;
    }
    session.setSelectedStories({0});
    emit session.remarked(ModelActions::tr("Story 1 is now an isolation story that yields at 4% of the weight, with a "
                                           "post-yield period of 4 s. Enter your own bearings in the story table."));
}

} // namespace

void addModelActions(QMenu& menu, Session& session, QWidget* parent) {
    menu.addAction(ModelActions::tr("Inherent &damping and P-delta…"), parent,
                   [&session, parent] { editBuildingSettings(session, parent); });
    const QList<QAction*> forStacks{menu.addAction(ModelActions::tr("Overall &bending…"), parent,
                                                   [&session, parent] { editBending(session, parent); }),
                                    menu.addAction(ModelActions::tr("&Foundation (sway and rocking)…"), parent,
                                                   [&session, parent] { editFoundation(session, parent); }),
                                    menu.addAction(ModelActions::tr("Add an &isolation story at the base"), parent,
                                                   [&session] { isolateBase(session); })};
    addPlanActions(menu, session, parent);
    QObject::connect(&menu, &QMenu::aboutToShow, &session, [&session, forStacks] {
        const Building& building = session.project().building;
        for (QAction* action : forStacks)
            action->setEnabled(!building.stories.empty() && !building.isPlan());
    });
}

} // namespace dashpot::ui

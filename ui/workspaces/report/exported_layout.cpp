#include "ui/workspaces/report/exported_layout.h"

#include "core/model/compare_settings.h"
#include "core/model/report_settings.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/report/report_analysis.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/name_box.h"

namespace dashpot::ui {

void offerLayouts(NameBox& box, const Project& project) {
    box.setNames(QString::fromStdString(project.goal ? sentence("Optimised layout") : sentence("No dampers")),
                 namesOf(orderedLayouts(project)), reportSettings(project).layout);
}

std::function<Layout(const Task&)> chosenLayout(const NameBox& box, Session& session) {
    const DesignResult* live = session.design().optimum();
    return [project = session.snapshot(), cache = session.cache(), name = box.chosen(),
            optimum = live ? std::optional(live->dampers) : std::nullopt](const Task& task) -> Layout {
        if (!name.empty())
            return layoutNamed(*project, name);
        if (!project->goal)
            return {sentence("No dampers")};
        return {optimumName(*project), optimum ? *optimum : optimize(*project, *cache, {}, task).dampers};
    };
}

} // namespace dashpot::ui

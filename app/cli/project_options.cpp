#include "app/cli/project_options.h"

#include "core/io/project/project_file.h"
#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot::cli {

Project openProject(Arguments& arguments) {
    LoadedProject loaded = loadProject(arguments.file());
    arguments.warn(loaded.warnings);
    for (const QString& path : loaded.linkedFiles)
        arguments.noteInput(path);
    return std::move(loaded.project);
}

Project openBuildingProject(Arguments& arguments) {
    Project project = openProject(arguments);
    if (project.building.stories.empty())
        throw InputError("building", sentence("the project holds only a plane frame, and this command needs stories"));
    return project;
}

Option layoutOption() {
    return {"layout", "NAME", "the project's layout to use (default: no added dampers)"};
}

Option hazardOption() {
    return {"hazard", "NAME", "the project's hazard to use (default: the first)"};
}

std::vector<Damper> chosenDampers(const Project& project, const Arguments& arguments) {
    if (!arguments.has("layout"))
        return {};
    return layoutNamed(project, arguments.text("layout")).dampers;
}

const Hazard& chosenHazard(const Project& project, const Arguments& arguments) {
    return hazardNamed(project, arguments.text("hazard"));
}

} // namespace dashpot::cli

#include "app/cli/project_options.h"

#include "core/analysis/one_direction.h"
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
        throw InputError("building",
                         sentence("the project contains only a plane frame, and this command needs stories"));
    return project;
}

Project openStackProject(Arguments& arguments) {
    Project project = openBuildingProject(arguments);
    const std::string name = arguments.text("direction", "x");
    if (name != "x" && name != "y")
        throw InputError("--direction", sentence("\"{}\" is not x or y", name));
    if (name == "y" && !project.building.isPlan())
        throw InputError("--direction", sentence("the building is a stick model, which has no y direction"));
    const Direction direction = name == "x" ? Direction::X : Direction::Y;
    arguments.warn(oneDirectionWarnings(project.building, direction));
    return inOneDirection(std::move(project), direction);
}

Option planDirectionOption() {
    return {"direction", "x|y", sentence("the direction of a plan model to study (default: x)")};
}

Option layoutOption() {
    return {"layout", "NAME", "the project's layout to use (default: no added dampers)"};
}

Option hazardOption() {
    return {"hazard", "NAME", "the earthquake to use (default: the first)"};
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

#include "app/cli/command.h"
#include "app/cli/project_options.h"
#include "core/io/files.h"
#include "core/io/opensees_script.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

namespace dashpot::cli {
namespace {

Output runExport(Arguments& arguments) {
    const Project project = openBuildingProject(arguments);
    const Layout layout{arguments.text("layout", sentence("No dampers")), chosenDampers(project, arguments)};
    HazardCache cache;
    const OpenSeesScript script = openSeesScript(project, layout, chosenHazard(project, arguments), cache);
    writeFile(arguments.outputPath("opensees"), script.text);
    const std::string file = arguments.text("opensees");
    return {{{"file", file}}, sentence("Wrote {}. It runs with Python and OpenSeesPy.\n", file), script.warnings};
}

} // namespace

Command exportCommand() {
    return {"export",
            "PROJECT",
            "Write an OpenSeesPy script of the building, a layout and a hazard",
            {layoutOption(), hazardOption(), {"opensees", "FILE.py", "the script to write", true}},
            runExport};
}

} // namespace dashpot::cli

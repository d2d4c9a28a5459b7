#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "core/io/exchange/link_design.h"
#include "core/io/exchange/motion_files.h"
#include "core/io/files.h"
#include "core/io/opensees_script.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QDir>

#include <numbers>

namespace dashpot::cli {
namespace {

LinkDesign chosenLinks(const Project& project, const Arguments& arguments) {
    if (!arguments.has("layout"))
        throw InputError("--layout", sentence("name the layout whose devices are to be exported"));
    LinkOptions options{{arguments.wholeNumber("devices").value_or(1)}};
    if (const std::optional<double> degrees = arguments.number("angle"))
        options.split.angle = *degrees * std::numbers::pi / 180;
    if (const std::vector<double> bounds = arguments.numbers("bounds"); bounds.size() == 2)
        options.factors = {bounds[0], bounds[1]};
    else if (!bounds.empty())
        throw InputError("--bounds", sentence("give a lower and an upper factor, such as 0.85,1.2"));
    try {
        return linkDesign(project, layoutNamed(project, arguments.text("layout")), options);
    } catch (const InputError& error) {
        throw error.place().empty() ? InputError("--" + error.field(), error.cause()) : error;
    }
}

/// Gathers every file first, so that a refusal leaves nothing half written.
class ExportRun {
public:
    explicit ExportRun(Arguments& arguments)
        : m_arguments(arguments), m_project(openBuildingProject(arguments)),
          m_units(arguments.has("units") ? parseModelUnits(arguments.text("units"), "--units")
                                         : modelUnitsOf(m_project.display)) {}

    Output run() {
        if (m_arguments.has("opensees"))
            addScript();
        if (m_arguments.has("sap2000") || m_arguments.has("links"))
            addLinks();
        if (!m_files.empty())
            m_output.json["file"] = m_files.front().first.toStdString();
        if (m_arguments.has("motions"))
            addMotions();
        if (m_files.empty())
            throw InputError("", sentence("give --sap2000, --links, --motions or --opensees. See --help."));
        for (const auto& [path, bytes] : m_files) {
            writeFile(path, bytes);
            m_output.json["files"].push_back(path.toStdString());
        }
        return m_output;
    }

private:
    void add(const std::string& option, std::string bytes) {
        const QString path = m_arguments.outputPath(option);
        for (const auto& other : m_files)
            if (QFileInfo(other.first).absoluteFilePath() == QFileInfo(path).absoluteFilePath())
                throw InputError("--" + option, sentence("two outputs cannot have the same name"));
        m_files.emplace_back(path, std::move(bytes));
    }

    void addScript() {
        const Layout layout{m_arguments.text("layout", sentence("No dampers")), chosenDampers(m_project, m_arguments)};
        OpenSeesScript script =
            openSeesScript(m_project, layout, chosenHazard(m_project, m_arguments), m_cache, commandTask());
        m_arguments.warn(script.warnings);
        add("opensees", std::move(script.text));
        m_output.text += sentence("Wrote {}. It runs with Python and OpenSeesPy.\n", m_arguments.text("opensees"));
    }

    void addLinks() {
        const LinkDesign design = chosenLinks(m_project, m_arguments);
        m_arguments.warn(design.warnings);
        for (const std::string option : {"sap2000", "links"})
            if (m_arguments.has(option)) {
                add(option, option == "links" ? linkWorkbook(design, m_project.building, m_units)
                                              : sap2000Text(design, m_units));
                m_output.text +=
                    sentence("Wrote {}: {} link properties, per device and along its axis, in {} and {}.\n",
                             m_arguments.text(option), design.properties.size(), m_units.force, m_units.length);
            }
        if (!design.factors)
            m_output.text += sentence("No property factors are set, so only nominal properties are listed.") + '\n';
    }

    void addMotions() {
        const MotionFiles motions = motionFiles(m_project, m_arguments.text("hazard"), m_cache, commandTask());
        m_arguments.warn(motions.warnings);
        for (const MotionFile& file : motions.files)
            m_files.emplace_back(m_arguments.outputPathIn("motions", file.name), motionFileText(file, m_units));
        makeFolder(m_arguments.path("motions"));
        m_output.text += sentence(
            "Wrote {} scaled motions to {}: one header line, then time in s and acceleration in {}.\n",
            motions.files.size(), m_arguments.text("motions"), m_units.symbol(PhysicalDimension::Acceleration));
    }

    Arguments& m_arguments;
    Project m_project;
    ModelUnits m_units;
    HazardCache m_cache;
    std::vector<std::pair<QString, std::string>> m_files;
    Output m_output;
};

} // namespace

Command exportCommand() {
    return {"export",
            "PROJECT",
            "Write a layout's links and the scaled motions for ETABS or SAP2000, or an OpenSeesPy script",
            {layoutOption(),
             {"hazard", "NAME",
              "the earthquake to use (default: those of the criteria for --motions, the first for --opensees)"},
             {"sap2000", "FILE.s2k", "write the link properties as SAP2000 text"},
             {"links", "FILE.xlsx", "write the link properties and their locations as a workbook, for ETABS"},
             {"motions", "DIR", "write the scaled motions into this folder"},
             {"opensees", "FILE.py", "write an OpenSeesPy script"},
             {"units", "F,L", "the frame model's units, such as kN,m (default: the project's display units)"},
             {"devices", "N", "devices per damper, where no schedule gives them (default: 1)"},
             {"angle", "DEG", "their angle from the horizontal (default: the schedule's brace angle, else 0)"},
             {"bounds", "LOW,HIGH", "lower- and upper-bound property factors (default: those of the criteria)"}},
            [](Arguments& arguments) { return ExportRun(arguments).run(); }};
}

} // namespace dashpot::cli

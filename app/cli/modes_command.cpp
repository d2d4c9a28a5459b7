#include "app/cli/command.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <algorithm>

namespace dashpot::cli {
namespace {

/// The named hazard, or the first that has a spectrum; null if there is none.
const Hazard* amplitudeHazard(const Project& project, const Arguments& arguments) {
    if (arguments.has("hazard"))
        return &chosenHazard(project, arguments);
    const auto found = std::find_if(project.hazards.begin(), project.hazards.end(),
                                    [](const Hazard& hazard) { return !hazard.isDoubleImpulse(); });
    return found == project.hazards.end() ? nullptr : &*found;
}

/// The layout's dampers, with power-law and oil dampers made linear at the drifts that a hazard gives them.
std::vector<Damper> dampersForModes(const Project& project, Arguments& arguments) {
    std::vector<Damper> dampers = chosenDampers(project, arguments);
    const Hazard* hazard = amplitudeHazard(project, arguments);
    if (hazard && dependsOnAmplitude(dampers)) {
        HazardCache cache;
        const SpectrumResponse response = spectrumResponse(project.building, dampers, *cache.prepare(project, *hazard));
        arguments.warn(response.warnings);
        arguments.warn({sentence("Those drifts are the SRSS-Cd estimate for \"{}\".", hazard->name)});
        return response.equivalentDampers;
    }
    if (dependsOnAmplitude(dampers))
        arguments.warn({sentence("Oil dampers count as below their relief force, as no hazard gives an amplitude.")});
    arguments.warn(braceWarnings(dampers));
    return dampers;
}

Output runModes(Arguments& arguments) {
    const Project project = openBuildingProject(arguments);
    const std::vector<Damper> dampers = dampersForModes(project, arguments);
    const Modes modes = computeModes(project.building);
    const std::vector<double> damping = modalDamping(project.building, dampers);
    const ComplexModes complex = complexModes(project.building, dampers);

    Output output;
    output.json = {{"period", modes.period},
                   {"effective_mass_ratio", modes.effectiveMassRatio},
                   {"damping_ratio", damping},
                   {"participation", modes.participation},
                   {"complex",
                    {{"frequency", complex.frequency},
                     {"damping_ratio", complex.dampingRatio},
                     {"overdamped", complex.overdamped}}},
                   {"overdamped", complex.overdamped}};
    output.text = TextTable()
                      .index("Mode", modes.period.size())
                      .column("Period (s)", modes.period)
                      .column("Effective mass (%)", modes.effectiveMassRatio, 100)
                      .column("Damping (%)", damping, 100)
                      .text();
    output.text += sentence("\nComplex modes ({} overdamped)\n", complex.overdamped);
    output.text += TextTable()
                       .index("Root", complex.frequency.size())
                       .column("Frequency (Hz)", complex.frequency)
                       .column("Damping (%)", complex.dampingRatio, 100)
                       .text();
    output.warnings = dampingWarnings(project.building, dampers);
    return output;
}

} // namespace

Command modesCommand() {
    return {
        "modes",
        "PROJECT",
        "Periods, participation and damping of the modes, undamped and complex",
        {layoutOption(), {"hazard", "NAME", "the hazard at whose drifts power-law and oil dampers are made linear"}},
        runModes};
}

} // namespace dashpot::cli

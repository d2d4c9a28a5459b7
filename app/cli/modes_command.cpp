#include "app/cli/command.h"
#include "app/cli/project_options.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/linear_device.h"
#include "core/analysis/linear/modes.h"
#include "core/analysis/linear/spectrum_response.h"
#include "core/model/bending.h"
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
        arguments.warn({sentence(
            "Oil dampers are assumed to stay below their relief force, as no earthquake gives an amplitude.")});
    arguments.warn(braceWarnings(dampers));
    return dampers;
}

/// Without what rounding leaves of a motion that a mode does not have.
std::vector<double> shares(std::vector<double> ratios) {
    std::replace_if(
        ratios.begin(), ratios.end(), [](double ratio) { return ratio < 1e-20; }, 0);
    return ratios;
}

/// The shapes of a model whose floors do more than sway along x, which `participation` alone cannot describe.
void addShapes(const Modes& modes, Json& json) {
    if (modes.twist.empty() && modes.rotation.empty())
        return;
    putUnlessEmpty(json, "shape", modes.shape);
    putUnlessEmpty(json, "shape_y", modes.shapeY);
    putUnlessEmpty(json, "twist", modes.twist);
    putUnlessEmpty(json, "rotation", modes.rotation);
    putUnlessEmpty(json, "base_sway", modes.baseSway);
    putUnlessEmpty(json, "base_rotation", modes.baseRotation);
    putUnlessEmpty(json, "participation_y", modes.participationY);
    putUnlessEmpty(json, "effective_mass_ratio_y", modes.effectiveMassRatioY);
    putUnlessEmpty(json, "effective_inertia_ratio", modes.effectiveInertiaRatio);
}

Output runModes(Arguments& arguments) {
    const Project project = openBuildingProject(arguments);
    if (const auto caution = slenderStackCaution(project.building))
        arguments.warn({*caution});
    const std::vector<Damper> dampers = dampersForModes(project, arguments);
    const Modes modes = layoutModes(project.building, dampers);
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
    addShapes(modes, output.json);
    const bool isPlan = project.building.isPlan();
    output.text = TextTable()
                      .index("Mode", modes.period.size())
                      .column("Period (s)", modes.period)
                      .column(isPlan ? "Mass in x (%)" : "Effective mass (%)", shares(modes.effectiveMassRatio), 100)
                      .column("Mass in y (%)", shares(modes.effectiveMassRatioY), 100)
                      .column("Inertia in torsion (%)", shares(modes.effectiveInertiaRatio), 100)
                      .column("Damping (%)", damping, 100)
                      .text();
    output.text += sentence("\nComplex modes ({} overdamped)\n", complex.overdamped);
    output.text += TextTable()
                       .index("Root", complex.frequency.size())
                       .column("Frequency (Hz)", complex.frequency)
                       .column("Damping (%)", complex.dampingRatio, 100)
                       .text();
    output.warnings = dampingWarnings(project.building, dampers);
    if (std::any_of(dampers.begin(), dampers.end(), springDependsOnAmplitude))
        output.warnings.push_back(sentence("Hysteretic devices are represented by their elastic stiffness. They add "
                                           "damping only when they yield, which the modes do not show."));
    return output;
}

} // namespace

Command modesCommand() {
    return {
        "modes",
        "PROJECT",
        "Periods, participation and damping of the modes, undamped and complex",
        {layoutOption(), {"hazard", "NAME", "the earthquake at whose drifts power-law and oil dampers are linearised"}},
        runModes};
}

} // namespace dashpot::cli

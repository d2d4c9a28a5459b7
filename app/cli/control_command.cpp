#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/control/control_study.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <algorithm>

namespace dashpot::cli {
namespace {

Json controlJson(const ControlStudy& study) {
    const ActuatorDemand& actuators = study.controlled.actuators;
    return {{"controlled", historyJson(study.controlled.response)},
            {"uncontrolled", historyJson(study.uncontrolled)},
            {"control_force", actuators.force},
            {"story_control_force", actuators.storyForce},
            {"power", actuators.power},
            {"actuator_energy", actuators.energy},
            {"weight", study.weight}};
}

std::string controlText(const Building& building, const ControlStudy& study) {
    const ActuatorDemand& actuators = study.controlled.actuators;
    return sentence("With control, under {}\n", study.hazard) +
           envelopeText(building, study.controlled.response.peaks) + sentence("\nWithout control\n") +
           envelopeText(building, study.uncontrolled.peaks) + sentence("\nActuators\n") +
           TextTable()
               .index(sentence("Floor"), actuators.force.size())
               .column(sentence("Force (kN)"), actuators.force, 1e-3)
               .column(sentence("Force / weight (%)"), actuators.force, 100 / study.weight)
               .column(sentence("Power (kW)"), actuators.power, 1e-3)
               .column(sentence("Energy (kJ)"), actuators.energy, 1e-3)
               .text();
}

double largestOfList(const std::vector<double>& values) {
    return *std::max_element(values.begin(), values.end());
}

void addSlipSweep(Output& output, const std::vector<SlipSweepPoint>& sweep) {
    std::vector<double> share, with, without, force;
    output.json["slip_sweep"] = Json::array();
    for (const SlipSweepPoint& point : sweep) {
        output.json["slip_sweep"].push_back(controlJson(point.study));
        output.json["slip_sweep"].back()["slip_share"] = point.slipShare;
        share.push_back(point.slipShare);
        with.push_back(largestOfList(point.study.controlled.response.peaks.ductility));
        without.push_back(largestOfList(point.study.uncontrolled.peaks.ductility));
        force.push_back(largestOfList(point.study.controlled.actuators.force) / point.study.weight);
    }
    if (sweep.empty()) {
        output.warnings.push_back(sentence("No story has a yield strength, so there is no slip to sweep."));
        return;
    }
    output.text += '\n' + TextTable()
                              .column(sentence("Slip ratio (%)"), share, 100)
                              .column(sentence("Ductility with control"), with)
                              .column(sentence("Without control"), without)
                              .column(sentence("Force / weight (%)"), force, 100)
                              .text();
}

Output runControl(Arguments& arguments) {
    const Project project = openStackProject(arguments);
    ControlSettings settings = controlSettings(project);
    settings.hazard = arguments.text("hazard", settings.hazard);
    settings.layout = arguments.text("layout", settings.layout);
    HazardCache cache;
    const ControlStudy study = studyControl(project, settings, cache, HistoryOptions::Detail::Peaks, commandTask());
    Output output{controlJson(study), controlText(project.building, study), study.warnings};
    if (arguments.has("sweep"))
        addSlipSweep(output, sweepSlipShare(project, settings, cache, commandTask()));
    return output;
}

} // namespace

Command controlCommand() {
    return {"control",
            "PROJECT",
            sentence("Actuator forces that constrain the building to a shape (default: uniform ductility)"),
            {hazardOption(),
             layoutOption(),
             planDirectionOption(),
             {"sweep", "", sentence("repeat with slip ratios from 0 to 100%")}},
            runControl};
}

} // namespace dashpot::cli

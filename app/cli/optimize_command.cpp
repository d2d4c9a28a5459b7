#include "app/cli/criteria_output.h"
#include "app/cli/design_status.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/pulse_output.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/design/design_variables.h"
#include "core/design/spectrum/spectrum_findings.h"
#include "core/design/unseen_motions.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_section.h"
#include "core/model/goal_edits.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

namespace dashpot::cli {
namespace {

Json designJson(const Project& project, const DesignResult& result) {
    const Assessment& assessment = result.assessment;
    Json json = {{"status", designStatusName(result.status)}, {"c", result.c}, {"total_c", result.totalC}};
    if (result.lowerBound)
        json["lower_bound"] = *result.lowerBound;
    json["response"] = responseJson(project.building, assessment.response);
    if (assessment.basis == Assessment::Basis::TimeHistory || assessment.basis == Assessment::Basis::DoubleImpulse)
        json["response"]["collapsed"] = assessment.collapsed;
    json["seconds"] = result.seconds;
    json["basis"] = assessment.basisText;
    if (!assessment.utilisation.empty()) {
        json["limit"] = assessment.limit;
        json["utilisation"] = assessment.utilisation;
        json["governing_story"] = assessment.governingStory + 1;
    }
    if (result.reachableScale)
        json["reachable_scale"] = *result.reachableScale;
    if (!result.obstacle.empty())
        json["obstacle"] = result.obstacle;
    if (const auto* findings = std::any_cast<SpectrumFindings>(&result.details))
        json["damping_ratio"] = findings->dampingAfter;
    json["dampers"] = result.dampers.empty() ? Json::array() : dampersJson(result.dampers);
    json["objective"] = result.objective;
    json["sizes"] = result.sizes;
    addCostJson(json, result.cost);
    json["levels"] = levelsJson(assessment);
    if (const std::optional<RobustnessCost> robustness = robustnessCost(result))
        json["robustness"] = {{"plain_objective", robustness->plainObjective}, {"premium", robustness->premium}};
    addPulseFindings(json, project, result);
    return json;
}

/// Where the sizes by story do not say it all: in a plan, and for any type but viscous dampers.
std::string addedDevicesText(const Project& project, const DeviceType& type, const DesignResult& result) {
    const std::vector<Damper> added = addedDampers(result.dampers, baseDampers(project));
    if (added.empty() || (type.key == "viscous" && !project.building.isPlan()))
        return {};
    std::vector<std::string> places;
    for (const Damper& device : added)
        places.push_back(device.line.empty() ? std::to_string(device.story + 1)
                                             : sentence("{}, line {}", device.story + 1, device.line));
    TextTable table;
    table.column("Story", places);
    for (const DeviceParameter& parameter : type.parameters) {
        std::vector<double> values;
        for (const Damper& device : added)
            if (const std::optional<double> value = parameter.of(device))
                values.push_back(*value);
        const PrintedUnit unit = printedUnit(parameter.dimension, added.front().exponent);
        table.column(parameter.label() + (unit.name.empty() ? "" : " (" + unit.name + ")"), values, unit.factor);
    }
    return "\n" + table.text();
}

std::string designText(const Project& project, const DesignResult& result) {
    const Assessment& assessment = result.assessment;
    const DeviceType& type = deviceTypeNamed(chosenDevice(*project.goal).type);
    const PrintedUnit size = printedUnit(type.parameter(type.sizeKey).dimension, addedExponent(*project.goal));
    const std::string& unit = size.name;
    std::string text = TextTable()
                           .index("Story", result.sizes.size())
                           .column("Added " + type.sizeKey + " (" + unit + ")", result.sizes, size.factor)
                           .column("Limit (mm)", assessment.limit, 1e3)
                           .column("D/C ratio", assessment.utilisation, 1)
                           .text();
    text += addedDevicesText(project, type, result);
    if (!assessment.response.drift.empty())
        text += "\n" + envelopeText(project.building, assessment.response);
    if (!assessment.levels.empty())
        text += "\n" + matrixText(assessment);
    text += sentence("\nStatus: {}, based on {}\nTotal added {}: {} {}\n", designStatusName(result.status),
                     assessment.basisText, type.sizeKey, readable(result.totalSize * size.factor), unit);
    text += costText(result.cost);
    if (const std::optional<RobustnessCost> robustness = robustnessCost(result))
        text += robustness->text + "\n";
    if (result.lowerBound)
        text += sentence("Lower bound: {} {}\n", readable(*result.lowerBound / 1e3), unit);
    if (const auto* findings = std::any_cast<SpectrumFindings>(&result.details))
        text += sentence("Damping ratio of mode 1: {:.2f}% unretrofitted, {:.2f}% retrofitted\n",
                         100 * findings->dampingBefore.front(), 100 * findings->dampingAfter.front());
    text += pulseFindingsText(result);
    if (!result.obstacle.empty())
        text += result.obstacle + "\n";
    if (result.reachableScale)
        text += sentence("The limits could be satisfied if they were multiplied by {:.3f}.\n",
                         std::ceil(*result.reachableScale * 1000) / 1000);
    return text;
}

/// Adds the layout "Optimum". A base layout of that name keeps its dampers, under another name.
void keepOptimum(Project& project, const DesignResult& result, Arguments& arguments) {
    const std::string name = "Optimum";
    if (project.goal->baseLayout == name) {
        renameLayout(project, name, freeLayoutName(project, "Base"));
        arguments.warn({sentence("The base layout \"{}\" is saved as \"{}\".", name, project.goal->baseLayout)});
    }
    if (result.status == DesignResult::Status::Infeasible)
        arguments.warn(
            {sentence("The saved layout \"{}\" is the closest found. It does not satisfy the criteria.", name)});
    putLayout(project, {name, result.dampers});
    saveProject(project, arguments.projectOutputPath("out"));
}

Output runOptimize(Arguments& arguments) {
    Project project = openBuildingProject(arguments);
    HazardCache cache;
    const DesignResult result = optimize(project, cache, {.thorough = arguments.has("thorough")}, commandTask());
    if (project.goal->method == Goal::Method::Spectrum || project.goal->method == Goal::Method::Records)
        for (const Hazard* hazard : goalHazards(project))
            arguments.warn(cache.prepare(project, *hazard)->warnings());
    arguments.warn(result.warnings);
    arguments.warn(result.assessment.warnings);
    if (arguments.has("out"))
        keepOptimum(project, result, arguments);
    Output output{.json = designJson(project, result),
                  .text = designText(project, result),
                  .goalMissed = result.status == DesignResult::Status::Infeasible};
    addUncheckedLimits(output, result.assessment);
    return output;
}

} // namespace

Command optimizeCommand() {
    return {"optimize",
            "PROJECT",
            "Optimise the damper layout for the design criteria",
            {{"out", "PROJECT", "save the project here, with the result as the layout Optimum"},
             {"thorough", "", "search a large problem without screening its bays and motions"}},
            runOptimize};
}

} // namespace dashpot::cli

#include "app/cli/design_status.h"
#include "app/cli/project_options.h"
#include "app/cli/pulse_output.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/design/design.h"
#include "core/design/spectrum/spectrum_findings.h"
#include "core/io/project/project_file.h"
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
    json["response"] = envelopeJson(assessment.response);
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
    addPulseFindings(json, project, result);
    return json;
}

std::string designText(const Building& building, const DesignResult& result) {
    const Assessment& assessment = result.assessment;
    const double exponent = result.dampers.empty() || result.totalC <= 0 ? 1 : result.dampers.back().exponent;
    const std::string unit = exponent == 1 ? "kN s/m" : sentence("kN (s/m)^{:g}", exponent);
    std::string text = TextTable()
                           .index("Story", result.c.size())
                           .column("Added c (" + unit + ")", result.c, 1e-3)
                           .column("Limit (mm)", assessment.limit, 1e3)
                           .column("Used (%)", assessment.utilisation, 100)
                           .text();
    if (!assessment.response.drift.empty())
        text += "\n" + envelopeText(building, assessment.response);
    text += sentence("\nStatus: {}, by {}\nTotal added c: {} {}\n", designStatusName(result.status),
                     assessment.basisText, readable(result.totalC / 1e3), unit);
    if (result.lowerBound)
        text += sentence("Lower bound: {} {}\n", readable(*result.lowerBound / 1e3), unit);
    if (const auto* findings = std::any_cast<SpectrumFindings>(&result.details))
        text += sentence("Damping of mode 1: {:.2f}% before, {:.2f}% after\n", 100 * findings->dampingBefore.front(),
                         100 * findings->dampingAfter.front());
    text += pulseFindingsText(result);
    if (!result.obstacle.empty())
        text += result.obstacle + "\n";
    if (result.reachableScale)
        text += sentence("The limits could be met at {:.3f} times their size.\n",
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
        arguments.warn({sentence("The saved layout \"{}\" is the closest found. It does not meet the goal.", name)});
    putLayout(project, {name, result.dampers});
    saveProject(project, arguments.projectOutputPath("out"));
}

Output runOptimize(Arguments& arguments) {
    Project project = openBuildingProject(arguments);
    HazardCache cache;
    const DesignResult result = optimize(project, cache);
    if (project.goal->method == Goal::Method::Spectrum || project.goal->method == Goal::Method::Records)
        for (const Hazard* hazard : goalHazards(project))
            arguments.warn(cache.prepare(project, *hazard)->warnings());
    arguments.warn(result.warnings);
    arguments.warn(result.assessment.warnings);
    if (arguments.has("out"))
        keepOptimum(project, result, arguments);
    return {.json = designJson(project, result),
            .text = designText(project.building, result),
            .goalMissed = result.status == DesignResult::Status::Infeasible};
}

} // namespace

Command optimizeCommand() {
    return {"optimize",
            "PROJECT",
            "Place dampers by the goal's method",
            {{"out", "PROJECT", "save the project here, with the answer as the layout Optimum"}},
            runOptimize};
}

} // namespace dashpot::cli

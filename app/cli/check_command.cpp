#include "app/cli/criteria_output.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/review_output.h"
#include "core/design/layout_cost.h"
#include "core/design/presets/preset.h"
#include "core/design/schedule/device_check.h"
#include "core/design/unseen_motions.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

namespace dashpot::cli {
namespace {

Json unseenJson(const UnseenCheck& check) {
    const bool ran = check.kind != UnseenCheck::Kind::None;
    Json object = {{"suites", check.utilisation.size()},
                   {"passed", check.passed},
                   {"median_utilisation", ran ? Json(check.medianUtilisation) : Json()}};
    if (ran)
        object.update({{"method", check.kind == UnseenCheck::Kind::FreshSuites ? "fresh_suites" : "leave_one_out"},
                       {"utilisation", check.utilisation}});
    if (!check.names.empty())
        object["records"] = check.names;
    return object;
}

UnseenCheck checkUnseen(const Project& project, const Layout& layout, const Arguments& arguments, HazardCache& cache,
                        const Task& task) {
    const std::size_t suites = arguments.wholeNumber("suites").value_or(usualFreshSuites);
    requireBetween(static_cast<double>(suites), 0, 500, "--suites", "suites");
    const UnseenCheck fresh = freshSuiteCheck(project, layout.dampers, cache, suites, task);
    return suites > 0 && fresh.kind == UnseenCheck::Kind::None ? leaveOneOutCheck(project, layout.dampers, cache, task)
                                                               : fresh;
}

void addRules(Output& output, const std::vector<RuleCheck>& rules) {
    output.json["rules"] = Json::array();
    for (const RuleCheck& rule : rules) {
        output.json["rules"].push_back(
            {{"name", rule.name}, {"passes", rule.passes}, {"detail", rule.detail}, {"confirmed", rule.confirmed}});
        output.text += fmt::format("{}{:>4}  {}: {}{}\n", &rule == &rules.front() ? "\n" : "",
                                   rule.passes ? sentence("pass") : sentence("FAIL"), rule.name, rule.detail,
                                   rule.confirmed ? std::string() : " " + sentence("(unconfirmed rule)"));
        if (!rule.passes)
            output.warnings.push_back(
                sentence("A rule of the code preset is not met. {}: {}.", rule.name, rule.detail));
    }
    if (!rules.empty())
        output.text += checklistCaution(rules) + "\n";
}

Output runCheck(Arguments& arguments) {
    Project project = openBuildingProject(arguments);
    if (!arguments.has("estimate") && project.goal && project.goal->method == Goal::Method::Spectrum)
        project.goal->method = Goal::Method::Records;
    const Layout layout = arguments.has("layout") ? layoutNamed(project, arguments.text("layout")) : Layout();
    const Task task = commandTask();
    HazardCache cache;
    const Assessment assessment = assess(project, layout.dampers, cache, task.part(0, 0.2));
    if (assessment.levels.empty())
        throw InputError("goal", sentence("no limit is specified to check a layout against"), "method");
    const DeviceCheck devices = checkDevices(project, layout, cache, task.quiet());
    const UnseenCheck unseen = checkUnseen(project, layout, arguments, cache, task.part(0.2, 1));
    const std::optional<LayoutCost> cost = costOf(project, layout, assessment);
    const bool satisfied = assessment.meetsGoal && !devices.failed && !unseen.missesConfidence;
    const bool passes = satisfied && assessment.uncheckedLimits.empty();

    Output output{.json = {{"passes", passes},
                           {"basis", assessment.basisText},
                           {"levels", levelsJson(assessment)},
                           {"fresh", unseenJson(unseen)}},
                  .text = matrixText(assessment) + "\n",
                  .warnings = assessment.warnings,
                  .goalMissed = !passes};
    addCostJson(output.json, cost);
    output.text +=
        passes ? sentence("The layout satisfies the criteria, based on {}.\n", assessment.basisText)
        : satisfied
            ? sentence("The layout satisfies those criteria that were checked, based on {}.\n", assessment.basisText)
            : sentence("The layout does not satisfy the criteria, based on {}.\n", assessment.basisText);
    output.text += (unseen.text.empty() ? "" : unseen.text + "\n") + costText(cost);
    if (!devices.warning.empty())
        output.warnings.push_back(devices.warning);
    if (project.goal->confidence && unseen.kind != UnseenCheck::Kind::FreshSuites)
        output.warnings.push_back(
            sentence("The confidence level is not checked: that needs independent suites generated from a spectrum."));
    if (unseen.missesConfidence)
        output.warnings.push_back(unseen.text);
    if (project.goal->method == Goal::Method::Spectrum || project.goal->method == Goal::Method::Records)
        for (const Hazard* hazard : goalHazards(project))
            arguments.warn(cache.prepare(project, *hazard)->warnings());
    addReview(output, project, layout.dampers, arguments.has("json"), cache, task.quiet());
    addRules(output, checkRules(project, cache, task.quiet()));
    addUncheckedLimits(output, assessment);
    return output;
}

} // namespace

Command checkCommand() {
    return {"check",
            "PROJECT",
            "Check a layout against every level, limit and property bound, and under independent ground motions",
            {layoutOption(),
             {"estimate", "",
              "for the response spectrum method, use only the spectrum estimate, with no time-history analysis"},
             {"suites", "N", "independent suites per spectrum (default: 20); 0 skips the independent ground motions"}},
            runCheck};
}

} // namespace dashpot::cli

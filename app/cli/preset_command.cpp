#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "core/design/presets/preset.h"
#include "core/io/project/project_file.h"
#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

std::string presetKeys() {
    std::string keys;
    for (const CodePreset& preset : codePresets())
        keys += (keys.empty() ? "" : ", ") + preset.key;
    return keys;
}

Output runPreset(Arguments& arguments) {
    Project project = openBuildingProject(arguments);
    std::vector<std::string> changes;
    if (arguments.has("apply"))
        changes = applyPreset(project, arguments.text("apply"));
    if (!project.goal || project.goal->preset.empty())
        throw InputError("--apply", sentence("the design criteria have no preset: choose one of {}", presetKeys()));
    HazardCache cache;
    const std::vector<RuleCheck> rules = checkRules(project, cache, commandTask());

    Output output{.json = {{"preset", project.goal->preset}, {"changes", changes}, {"rules", Json::array()}},
                  .text = codePreset(project.goal->preset).name + "\n\n"};
    for (const std::string& change : changes)
        output.text += change + (&change == &changes.back() ? "\n\n" : "\n");
    for (const RuleCheck& rule : rules) {
        output.json["rules"].push_back(
            {{"name", rule.name}, {"passes", rule.passes}, {"detail", rule.detail}, {"confirmed", rule.confirmed}});
        output.text += fmt::format("{}  {}\n    {}\n", rule.passes ? "OK" : "NG",
                                   rule.confirmed ? rule.name : sentence("{} (unconfirmed)", rule.name), rule.detail);
    }
    output.text += "\n" + checklistCaution(rules) + "\n";
    if (arguments.has("out"))
        saveProject(project, arguments.projectOutputPath("out"));
    else if (arguments.has("apply"))
        output.warnings.push_back(sentence("Nothing was saved. Give --out to save the result."));
    return output;
}

} // namespace

Command presetCommand() {
    return {"preset",
            "PROJECT",
            sentence("Apply a code preset to the design criteria, and print its checklist"),
            {{"apply", "KEY", sentence("One of {} (default: only check the project's own preset)", presetKeys())},
             {"out", "FILE", sentence("Save the project with the preset applied")}},
            runPreset};
}

} // namespace dashpot::cli

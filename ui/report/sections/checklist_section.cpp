#include "ui/figures/design/criteria_tables.h"
#include "ui/report/report_analysis.h"
#include "ui/report/report_text.h"
#include "ui/report/sections/goal_wording.h"

namespace dashpot::ui {
namespace {

Blocks buildChecklist(const ReportInput& input) {
    const std::vector<RuleCheck>& rules = input.analysis.rules;
    if (rules.empty())
        return {};
    // codePreset() keeps its names in the language that first asked for them.
    const std::vector<CodePreset> presets = codePresets();
    const std::string& name = std::ranges::find(presets, input.project.goal->preset, &CodePreset::key)->name;
    return {TableBlock{checklistTable(rules),
                       ReportText::tr("Requirements of the code preset “%1”.").arg(QString::fromStdString(name))},
            ParagraphBlock{QString::fromStdString(checklistCaution(rules)), ParagraphBlock::Look::Note}};
}

} // namespace

ReportSection checklistSection() {
    return {"checklist", ReportText::tr("Code checklist"), 730,
            [](const Project& project) { return hasEarthquakeCriteria(project) && !project.goal->preset.empty(); },
            buildChecklist};
}

} // namespace dashpot::ui

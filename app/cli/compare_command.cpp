#include "app/cli/criteria_output.h"
#include "app/cli/device_type_output.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/design/layout_cost.h"
#include "core/model/compare_settings.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"
#include "ui/figures/compare/comparison_tables.h"
#include "ui/figures/export/table_export.h"

namespace dashpot::cli {
namespace {

Json assessmentJson(const Building& building, const std::optional<Assessment>& assessment) {
    Json object = {{"max_drift_ratio", nullptr}, {"meets_goal", nullptr}};
    if (!assessment)
        return object;
    if (const auto worst = worstDriftRatio(building, assessment->response)) {
        object["max_drift_ratio"] = worst->value;
        object["worst_story"] = worst->story + 1;
    }
    if (const auto verdict = passes(*assessment))
        object["meets_goal"] = *verdict;
    if (const auto worst = peakOf(assessment->response.acceleration))
        object["max_acceleration"] = worst->value;
    if (!assessment->response.shear.empty())
        object["base_shear"] = assessment->response.shear.front();
    object["collapsed"] = assessment->collapsed;
    object["basis"] = assessment->basisText;
    object["levels"] = levelsJson(*assessment);
    return object;
}

Json comparedLayoutJson(const Building& building, const LayoutAnalysis& analysis) {
    Json object = {{"name", analysis.layout.name}, {"total_c", totalDamping(analysis.layout.dampers)}};
    object.update(assessmentJson(building, analysis.byGoal));
    addCostJson(object, analysis.cost);
    if (!analysis.modalDamping.empty())
        object["damping_ratio"] = analysis.modalDamping.front();
    if (const UnseenCheck& unseen = analysis.unseen; unseen.kind != UnseenCheck::Kind::None)
        object["fresh"] = {{"suites", unseen.utilisation.size()},
                           {"passed", unseen.passed},
                           {"misses_confidence", unseen.missesConfidence}};
    if (analysis.check)
        object["check"] = assessmentJson(building, analysis.check);
    return object;
}

std::string terminalText(const ui::Table& table) {
    TextTable text;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        std::vector<std::string> cells;
        for (std::size_t row = 0; row < table.rows.size(); ++row)
            cells.push_back(table.at(row, column).text.simplified().toStdString());
        text.column(table.columns[column].label().toStdString(), std::move(cells));
    }
    return text.text();
}

Output runCompare(Arguments& arguments) {
    const Project project = openBuildingProject(arguments);
    if (arguments.has("device-types") || arguments.has("types"))
        return compareTypes(project, arguments);
    if (arguments.has("save"))
        throw InputError("--save", sentence("it saves the designs of --device-types, which was not given"));
    if (project.layouts.empty())
        throw InputError("layouts",
                         sentence("the project has no layouts to compare; `optimize --out` adds the optimised layout"));
    const std::string baseline = arguments.has("baseline") ? layoutNamed(project, arguments.text("baseline")).name
                                                           : compareSettings(project).baseline;
    HazardCache cache;
    ui::Comparison comparison;
    Output output;
    const Task task = commandTask();
    const double share = 1 / static_cast<double>(project.layouts.size());
    for (const Layout& layout : orderedLayouts(project)) {
        const double from = share * static_cast<double>(comparison.layouts.size());
        LayoutAnalysis& analysis =
            comparison.layouts.emplace_back(analyseLayout(project, layout, cache, task.part(from, from + share)));
        if (arguments.has("check") && hasHistoryCheck(project)) {
            analysis.check = historyCheck(project, layout.dampers, cache, task.quiet());
            analysis.cost = costOf(project, layout, *analysis.check);
        }
        output.json["layouts"].push_back(comparedLayoutJson(project.building, analysis));
    }
    const ui::Table table = ui::comparisonTable(project, comparison);
    output.text = terminalText(table);
    if (const ui::Table differences = ui::differenceTable(project, comparison, baseline);
        differences.columns.size() > 1)
        output.text += "\n" + differences.title.toStdString() + "\n" + terminalText(differences);
    if (const QString basis = comparison.basisText(); !basis.isEmpty())
        output.text += sentence("\nThe responses are based on {}.\n", basis.toStdString());
    output.warnings = comparison.warnings();
    if (const auto& first = comparison.layouts.front().byGoal)
        addUncheckedLimits(output, *first);
    if (arguments.has("out"))
        ui::exportTable(table, arguments.outputPath("out"));
    return output;
}

} // namespace

Command compareCommand() {
    return {"compare",
            "PROJECT",
            "Compare the project's layouts, using the design method of its criteria",
            {{"check", "", "also check an estimate by time-history analysis"},
             {"baseline", "LAYOUT", "print the differences from this layout"},
             {"out", "FILE", "write the table as .csv or .xlsx"},
             {"device-types", "", "design the building with each type of device, and compare those"},
             {"types", "A,B", "the same for these types only"},
             {"save", "PROJECT", "save the project here, with those designs as layouts"}},
            runCompare};
}

} // namespace dashpot::cli

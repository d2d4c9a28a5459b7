#include "app/cli/device_type_output.h"

#include "app/cli/criteria_output.h"
#include "app/cli/progress.h"
#include "app/cli/text_table.h"
#include "core/design/compare/comparison.h"
#include "core/design/compare/device_comparison.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_section.h"
#include "core/model/error.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

namespace dashpot::cli {
namespace {

Json typeJson(const Building& building, const DeviceTypeDesign& design) {
    Json object = {{"type", design.type}, {"name", design.layout.name}, {"meets_goal", design.meetsGoal()}};
    if (!design.reason.empty())
        object["reason"] = design.reason;
    if (!design.result)
        return object;
    const Envelope& peaks = design.result->assessment.response;
    addCostJson(object, design.result->cost);
    object.update({{"total_size", design.result->totalSize},
                   {"max_drift_ratio", worstDriftRatio(building, peaks).value_or(Peak()).value},
                   {"max_acceleration", peakOf(peaks.acceleration).value_or(Peak()).value},
                   {"base_shear", peaks.shear.at(0)},
                   {"column_force", design.columnForce.value_or(0)},
                   {"levels", levelsJson(design.result->assessment)},
                   {"dampers", design.layout.dampers.empty() ? Json::array() : dampersJson(design.layout.dampers)}});
    return object;
}

std::string typesText(const Json& types) {
    TextTable table;
    const auto addColumn = [&](const std::string& heading, const std::string& key, const auto& format) {
        std::vector<std::string> cells;
        for (const Json& type : types)
            cells.push_back(type.contains(key) ? format(type[key]) : "-");
        table.column(heading, std::move(cells));
    };
    const auto times = [](double factor) {
        return [factor](const Json& value) { return readable(value.get<double>() * factor); };
    };
    addColumn("Type", "name", [](const Json& name) { return name.get<std::string>(); });
    addColumn("Result", "meets_goal", [](const Json& met) { return met ? sentence("pass") : sentence("FAIL"); });
    addColumn("Cost", "cost", [](const Json& cost) { return fmt::format("{:.0f}", cost.get<double>()); });
    addColumn("Bays", "bays", [](const Json& bays) { return bays.dump(); });
    addColumn("Drift (%)", "max_drift_ratio", times(100));
    addColumn("Acceleration (m/s2)", "max_acceleration", times(1));
    addColumn("Base shear (kN)", "base_shear", times(1e-3));
    addColumn("Column force (kN)", "column_force", times(1e-3));
    return table.text();
}

} // namespace

Output compareTypes(Project project, Arguments& arguments) {
    for (const char* option : {"out", "baseline"})
        if (arguments.has(option))
            throw InputError(std::string("--") + option,
                             sentence("it is for the project's layouts: add the designs to them with --save first"));
    std::vector<std::string> types;
    for (const QString& type : arguments.path("types").split(',', Qt::SkipEmptyParts))
        types.push_back(type.trimmed().toStdString());
    HazardCache cache;
    const std::vector<DeviceTypeDesign> designs = compareDeviceTypes(project, cache, types, {}, commandTask());
    Output output;
    std::string reasons;
    std::map<std::string, std::vector<std::string>> typesByWarning;
    for (const DeviceTypeDesign& design : designs) {
        output.json["types"].push_back(typeJson(project.building, design));
        if (!design.reason.empty())
            reasons += sentence("{}: {}", design.layout.name, design.reason) + "\n";
        for (const std::string& warning :
             design.result ? design.result->assessment.warnings : std::vector<std::string>())
            typesByWarning[warning].push_back(design.layout.name);
    }
    for (const auto& [warning, names] : typesByWarning)
        output.warnings.push_back(names.size() == 1 ? sentence("{}: {}", names.front(), warning) : warning);
    output.text = typesText(output.json["types"]) + (reasons.empty() ? "" : "\n" + reasons);
    output.goalMissed = std::none_of(designs.begin(), designs.end(), std::mem_fn(&DeviceTypeDesign::meetsGoal));
    if (!arguments.has("save"))
        return output;
    for (const DeviceTypeDesign& design : designs)
        if (design.result)
            putLayout(project, {freeLayoutName(project, design.layout.name), design.layout.dampers});
    saveProject(project, arguments.projectOutputPath("save"));
    return output;
}

} // namespace dashpot::cli

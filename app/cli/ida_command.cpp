#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/analysis/history/ida.h"
#include "core/analysis/linear/modes.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

namespace dashpot::cli {
namespace {

/// The hazard that --hazard names; else the project's records, or where it has none, its spectra.
std::vector<const Hazard*> idaHazards(const Project& project, const Arguments& arguments) {
    if (arguments.has("hazard"))
        return {&chosenHazard(project, arguments)};
    std::vector<const Hazard*> records;
    std::vector<const Hazard*> spectra;
    for (const Hazard& hazard : project.hazards)
        if (!hazard.isDoubleImpulse())
            (hazard.isRecord() ? records : spectra).push_back(&hazard);
    return records.empty() ? spectra : records;
}

Json idaCurveJson(const IdaCurve& curve) {
    return {{"name", curve.name}, {"max_drift_ratio", curve.maxDriftRatio}, {"collapsed", curve.collapsed}};
}

/// One row a record, so that many records still fit the terminal.
std::string idaText(const IdaResult& ida) {
    std::vector<IdaCurve> curves = ida.records;
    curves.push_back(ida.median);
    std::vector<std::string> names;
    for (const IdaCurve& curve : curves)
        names.push_back(curve.name);
    TextTable table;
    table.column(sentence("Record"), names);
    for (std::size_t k = 0; k < ida.scales.size(); ++k) {
        std::vector<std::string> cells;
        for (const IdaCurve& curve : curves)
            cells.push_back(curve.collapsed[k] ? sentence("collapse") : readable(100 * curve.maxDriftRatio[k]));
        table.column(sentence("x {:g}", ida.scales[k]), cells);
    }
    return sentence("Maximum drift ratio (%) at each scale factor\n") + table.text();
}

Output runIda(Arguments& arguments) {
    const Project project = openBuildingProject(arguments);
    const std::vector<Damper> dampers = chosenDampers(project, arguments);
    HazardCache cache;
    const Task task = commandTask();
    const double firstPeriod = computeModes(project.building).period.front();
    std::vector<NamedMotion> motions;
    for (const Hazard* hazard : idaHazards(project, arguments)) {
        const std::shared_ptr<const PreparedHazard> prepared = cache.prepare(project, *hazard);
        arguments.warn(prepared->motionWarnings(firstPeriod));
        for (const HazardMotion& motion :
             (project.building.isPlan() ? prepared->pairs(task) : prepared->motions(task)).motions)
            motions.push_back({motion.name, motion.motion, motion.y});
    }
    const IdaResult ida =
        incrementalDynamicAnalysis(project.building, dampers, motions, arguments.numbers("scales"), task);
    Output output{.text = idaText(ida), .warnings = ida.warnings};
    output.json["scale"] = ida.scales;
    for (const IdaCurve& record : ida.records)
        output.json["records"].push_back(idaCurveJson(record));
    output.json["median"] = idaCurveJson(ida.median);
    return output;
}

} // namespace

Command idaCommand() {
    return {"ida",
            "PROJECT",
            sentence("Peak drift as each record is scaled up (incremental dynamic analysis)"),
            {layoutOption(),
             {"hazard", "NAME",
              sentence("only this earthquake (default: every record, or without records every spectrum)")},
             {"scales", "LIST", sentence("scale factors on the records, such as 0.5,1,1.5"), true}},
            runIda};
}

} // namespace dashpot::cli

#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/design/presets/suites.h"
#include "core/io/project/project_file.h"
#include "core/io/record_candidates.h"
#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

std::vector<Hazard> suiteCandidates(const Project& project, Arguments& arguments) {
    if (arguments.has("records") && arguments.has("folder"))
        throw InputError("--records", sentence("give either --records or --folder"));
    if (arguments.has("folder")) {
        Parameters answers;
        if (arguments.has("unit"))
            answers["unit"] = arguments.text("unit");
        if (const auto dt = arguments.number("dt"))
            answers["dt"] = *dt;
        RecordCandidates found =
            readRecordCandidates({arguments.path("folder")}, answers, project.building.isPlan(), commandTask());
        for (const std::string& cause : found.skipped)
            arguments.warn({sentence("Skipped {}", cause)});
        return std::move(found.records);
    }
    if (!arguments.has("records"))
        return distinctRecords(project);
    std::vector<Hazard> records;
    QStringList names = arguments.path("records").split(',');
    names.removeDuplicates();
    for (const QString& name : names)
        records.push_back(hazardNamed(project, name.trimmed().toStdString()));
    return records;
}

SuiteRequest suiteRequestOf(const Project& project, Arguments& arguments) {
    SuiteRequest request{.target = arguments.text("target", usualTarget(project)),
                         .spectral = arguments.has("spectral")};
    if (request.target.empty())
        throw InputError("--target", sentence("the project has no code or imported spectrum to scale the records to"));
    SuiteRule& rule = request.rule;
    rule = suiteRule(project, arguments.text("preset", project.goal ? project.goal->preset : ""), request.target);
    rule.periods = {arguments.number("from-period").value_or(rule.periods.from),
                    arguments.number("to-period").value_or(rule.periods.to)};
    rule.leastRatio = arguments.number("ratio").value_or(rule.leastRatio);
    if (arguments.has("pgv") || arguments.has("ratio") || request.spectral)
        rule.pgv = arguments.number("pgv");
    SuiteSelection& selection = request.selection;
    if (!arguments.has("count") && (arguments.has("min-factor") || arguments.has("max-factor")))
        throw InputError("--count", sentence("a range of scale factors applies to a selection: give --count too"));
    selection = {arguments.wholeNumber("count").value_or(0),
                 arguments.number("min-factor").value_or(selection.leastFactor),
                 arguments.number("max-factor").value_or(selection.mostFactor)};
    request.records = suiteCandidates(project, arguments);
    return request;
}

Output runSuite(Arguments& arguments) {
    Project project = openProject(arguments);
    const SuiteRequest request = suiteRequestOf(project, arguments);
    HazardCache cache;
    const std::vector<std::string> names =
        placeSuite(project, scaledSuite(project, request, cache, commandTask()), request.target);
    validate(project);
    std::vector<Hazard> suite;
    std::vector<double> factors;
    for (const std::string& name : names) {
        suite.push_back(hazardNamed(project, name));
        const auto prepared = cache.prepare(project, suite.back());
        factors.push_back(prepared->scaleFactor());
        arguments.warn(prepared->warnings());
    }
    const SuiteRule& rule = request.rule;
    const auto target = cache.prepare(project, hazardNamed(project, request.target));
    const SuiteSpectra spectra =
        suiteSpectra(suiteMotions(project, suite, rule.pairs, cache), *target, suitePeriods(rule.periods), rule.pairs);
    arguments.warn(target->rangeWarnings(spectra.periods));
    if (arguments.has("out"))
        saveProject(project, arguments.projectOutputPath("out"));
    else
        arguments.warn({sentence("Nothing was saved. Give --out to save the result.")});
    return {.json = {{"records", names},
                     {"scale_factors", factors},
                     {"least_ratio", spectra.leastRatio},
                     {"period", spectra.periods},
                     {"members", spectra.members},
                     {"mean", spectra.mean},
                     {"target", spectra.target}},
            .text =
                TextTable().column(sentence("Record"), names).column(sentence("Total scale factor"), factors).text() +
                "\n" + suiteSummary(spectra, rule, request.target) + "\n"};
}

} // namespace

Command suiteCommand() {
    return {"suite",
            "PROJECT",
            sentence("Scale a suite of records to a target spectrum, or select the best ones"),
            {{"target", "NAME",
              sentence("The target code or imported spectrum (default: that of the last performance level)")},
             {"records", "A,B...", sentence("The project's records to scale (default: all)")},
             {"folder", "DIR", sentence("Take the records from this folder or archive instead")},
             {"unit", "UNIT", sentence("The unit of the folder's files that do not state one")},
             {"dt", "S", sentence("The time step of the folder's files that do not state one")},
             {"preset", "KEY", sentence("The preset whose scaling rule applies (default: the project's)")},
             {"from-period", "T", sentence("The shortest period of the range, in s (default: by the rule)")},
             {"to-period", "T", sentence("The longest period of the range, in s (default: by the rule)")},
             {"ratio", "R", sentence("The minimum ratio of the mean spectrum to the target (default: by the rule)")},
             {"pgv", "V", sentence("Scale each record to this PGV instead, in m/s")},
             {"spectral", "", sentence("Match each record spectrally, keeping its phases")},
             {"count", "N", sentence("Keep only the N records that fit best")},
             {"min-factor", "F", sentence("The minimum scale factor of a selected record (default: 0.25)")},
             {"max-factor", "F", sentence("The maximum scale factor of a selected record (default: 4)")},
             {"out", "FILE", sentence("Save the project with the suite as its design earthquakes")}},
            runSuite};
}

} // namespace dashpot::cli

#include "app/cli/identification_output.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/identify/study_signals.h"
#include "core/identify/time_windows.h"
#include "core/io/project/project_file.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

namespace dashpot::cli {
namespace {

Json windowsJson(const std::vector<WindowEstimate>& windows) {
    Json list = Json::array();
    for (const WindowEstimate& window : windows) {
        Json json = {{"from", window.from}, {"to", window.to}};
        for (const std::optional<ModeEstimate>& mode : window.modes) {
            json["frequency"].push_back(mode ? Json(mode->frequency) : Json());
            json["damping_ratio"].push_back(mode ? Json(mode->dampingRatio) : Json());
        }
        list.push_back(std::move(json));
    }
    return list;
}

std::string windowsText(const std::vector<WindowEstimate>& windows) {
    std::vector<double> from, to;
    for (const WindowEstimate& window : windows) {
        from.push_back(window.from);
        to.push_back(window.to);
    }
    TextTable table;
    table.column(sentence("From (s)"), from).column(sentence("To (s)"), to);
    for (std::size_t mode = 0; mode < windows.front().modes.size(); ++mode) {
        std::vector<std::string> frequency, damping;
        for (const WindowEstimate& window : windows) {
            const std::optional<ModeEstimate>& estimate = window.modes[mode];
            frequency.push_back(estimate ? readable(estimate->frequency) : "-");
            damping.push_back(estimate ? readable(100 * estimate->dampingRatio) : "-");
        }
        table.column(fmt::format("f{} (Hz)", mode + 1), frequency).column(fmt::format("h{} (%)", mode + 1), damping);
    }
    return table.text();
}

Output windowsOutput(const WindowStudy& study) {
    return {{{"growing", windowsJson(study.growing)}, {"sliding", windowsJson(study.sliding)}},
            sentence("ARX of order {} at {:.3g} s over growing windows\n", study.order, study.step) +
                windowsText(study.growing) + sentence("\nOver sliding windows\n") + windowsText(study.sliding)};
}

Output runDamping(Arguments& arguments) {
    Project project = openProject(arguments);
    DampingStudySettings settings = dampingStudySettings(project);
    settings.options = chosenIdentifyOptions(arguments, settings.options);
    settings.layout = arguments.text("layout", settings.layout);
    SignalSource& source = settings.signal;
    if (arguments.has("hazard") || arguments.has("floor") || arguments.has("elastic"))
        source = {.hazard = source.hazard, .floor = source.floor, .elastic = source.elastic};
    source.hazard = arguments.text("hazard", source.hazard);
    source.elastic = source.elastic || arguments.has("elastic");
    if (const std::optional<std::size_t> floor = arguments.wholeNumber("floor")) {
        requirePositive(static_cast<double>(*floor), "--floor", "floor");
        source.floor = *floor - 1;
    }
    if (arguments.has("out") && !arguments.has("fit"))
        throw InputError("--out", sentence("it saves the fitted model, so it needs --fit"));
    if (arguments.has("fit") && (!source.output || arguments.has("windows")))
        throw InputError("--fit", sentence("it needs the whole of the project's measured signals"));
    HazardCache cache;
    const StudySignals found = studySignals(project, settings, cache);
    arguments.warn(found.warnings);
    if (arguments.has("fit")) {
        Output output = modelFitOutput(found.measurement, settings.options, arguments, project.building,
                                       dampersInPlace(project, settings));
        if (arguments.has("out"))
            saveProject(project, arguments.projectOutputPath("out"));
        return output;
    }
    return arguments.has("windows")
               ? windowsOutput(studyWindows(found.measurement, settings.options, settings.windowLength))
               : identificationOutput(found.measurement, settings.options, arguments);
}

} // namespace

Command dampingCommand() {
    std::vector<Option> options{hazardOption(),
                                layoutOption(),
                                {"floor", "N", sentence("the floor whose acceleration is used (default: the roof)")},
                                {"elastic", "", sentence("keep the building elastic in the time-history analysis")},
                                {"windows", "", sentence("track the modes over growing and sliding windows")},
                                {"fit", "", sentence("fit the model's stiffness and damping to the measured modes")},
                                {"out", "FILE", sentence("save the project with the fitted model")}};
    const std::vector<Option> shared = identificationOptions();
    options.insert(options.end(), shared.begin(), shared.end());
    return {"damping", "PROJECT",
            sentence("Identify the modes from the project's measured signals, or from its own time history"), options,
            runDamping};
}

} // namespace dashpot::cli

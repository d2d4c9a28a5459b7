#include "app/cli/criteria_output.h"
#include "app/cli/design_status.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/design/schedule/schedule.h"
#include "core/io/catalog_file.h"
#include "core/io/project/project_file.h"
#include "core/io/project/project_section.h"
#include "core/io/text/cell_table.h"
#include "core/io/text/missing_answer.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <atomic>
#include <csignal>
#include <numbers>

namespace dashpot::cli {
namespace {

std::vector<CatalogDevice> chosenCatalog(Arguments& arguments) {
    Parameters options;
    for (const char* key : {"decimal", "encoding", "sheet"})
        if (arguments.has(key))
            options[key] = arguments.text(key);
    arguments.noteInput(arguments.path("catalog"));
    try {
        const CatalogFile file =
            readCatalog(arguments.text("catalog"), readTableFile(arguments.path("catalog")), options);
        arguments.warn(file.warnings);
        return file.devices;
    } catch (const MissingAnswer& missing) {
        throw missing.onCommandLine();
    }
}

/// The project's, changed by the options.
ScheduleSettings chosenScheduleSettings(const Project& project, Arguments& arguments) {
    ScheduleSettings settings = scheduleSettings(project);
    if (arguments.has("catalog"))
        settings.catalog = chosenCatalog(arguments);
    if (arguments.has("angle")) {
        std::vector<double> angles = arguments.numbers("angle");
        for (double& angle : angles)
            angle = angle * std::numbers::pi / 180;
        settings.braceAngle = angles.size() == 1 ? angles.front() : 0;
        settings.braceAngles = angles.size() == 1 ? PerStory() : PerStory{angles};
    }
    if (arguments.has("bays"))
        settings.bays = {arguments.numbers("bays")};
    settings.devicesPerBay = arguments.wholeNumber("devices-per-bay").value_or(settings.devicesPerBay);
    if (arguments.has("min-per-story"))
        settings.minPerStory = arguments.wholeNumber("min-per-story");
    settings.mixTypes = (settings.mixTypes || arguments.has("mix-types")) && !arguments.has("one-type-a-story");
    if (arguments.has("brace-stiffness"))
        settings.braceStiffness = arguments.number("brace-stiffness");
    settings.pairs = settings.pairs || arguments.has("pairs");
    settings.mixModels = settings.mixModels && !arguments.has("one-model-a-story");
    if (arguments.has("max-per-story"))
        settings.maxPerStory = arguments.wholeNumber("max-per-story");
    if (arguments.has("max-models"))
        settings.maxModels = arguments.wholeNumber("max-models");
    settings.margin = arguments.number("margin").value_or(settings.margin);
    for (const auto& [option, margin] : {std::pair("force-margin", &settings.forceMargin),
                                         {"velocity-margin", &settings.velocityMargin},
                                         {"stroke-margin", &settings.strokeMargin}})
        if (arguments.has(option) || arguments.has("margin"))
            *margin = arguments.number(option);
    return settings;
}

Json scheduleJson(const ScheduleResult& result) {
    const ScheduleCheck& schedule = result.schedule;
    Json json = {{"status", designStatusName(result.status)}, {"cost", schedule.cost}, {"devices", Json::array()}};
    for (const ScheduleLine& line : schedule.lines) {
        json["devices"].push_back({{"story", line.story + 1},
                                   {"model", line.device.model},
                                   {"count", line.count},
                                   {"force", line.force},
                                   {"stroke", line.stroke},
                                   {"velocity", line.velocity},
                                   {"utilisation", line.utilisation}});
        writeUnless(json["devices"].back(), "line", line.line, {});
        writeUnless(json["devices"].back(), "type", line.device.type, "viscous");
    }
    json["dampers"] = dampersJson(schedule.dampers);
    json["response"] = envelopeJson(schedule.assessment.response);
    json["response"]["collapsed"] = schedule.assessment.collapsed;
    json["utilisation"] = schedule.assessment.utilisation;
    json["basis"] = schedule.assessment.basisText;
    writeIfSet(json, "rounded_up_cost", result.roundedUpCost);
    writeUnless(json, "obstacle", result.obstacle, {});
    writeUnless(json, "stopped", result.stopped, false);
    json["analysed"] = result.analysed;
    json["seconds"] = result.seconds;
    return json;
}

std::string scheduleText(const ScheduleResult& result) {
    const ScheduleCheck& schedule = result.schedule;
    TextTable table;
    const auto column = [&](const std::string& heading, const std::function<std::string(const ScheduleLine&)>& cell) {
        std::vector<std::string> cells;
        for (const ScheduleLine& line : schedule.lines)
            cells.push_back(cell(line));
        table.column(heading, cells);
    };
    using Line = const ScheduleLine&;
    column("Story", [](Line line) { return std::to_string(line.story + 1); });
    if (!schedule.lines.empty() && !schedule.lines.front().line.empty())
        column("Line", [](Line line) { return line.line; });
    column("Model", [](Line line) { return line.device.model; });
    column("Count", [](Line line) { return std::to_string(line.count); });
    column("Force (kN)", [](Line line) { return readable(line.force / 1e3); });
    column("Velocity (mm/s)", [](Line line) { return readable(line.velocity * 1e3); });
    column("Stroke (mm)", [](Line line) { return readable(line.stroke * 1e3); });
    column("Demand / rating (%)", [](Line line) { return readable(line.utilisation * 100); });
    std::string text = schedule.lines.empty() ? sentence("No devices.\n") : table.text();
    text += sentence("\nStatus: {}, based on {} ({} schedules analysed)\nDevices: {}\nCost: {:.10g}\n",
                     designStatusName(result.status), schedule.assessment.basisText, result.analysed,
                     schedule.deviceCount(), schedule.cost);
    if (result.roundedUpCost)
        text += sentence("Rounding the continuous optimum up would cost {:.10g}.\n", *result.roundedUpCost);
    return result.obstacle.empty() ? text : text + result.obstacle + "\n";
}

std::atomic<bool> interrupted = false;

/// Ends a search at its time limit, or at the first Ctrl+C.
class SearchStopper {
public:
    explicit SearchStopper(std::optional<double> seconds) {
        std::signal(SIGINT, [](int) {
            interrupted = true;
            std::signal(SIGINT, SIG_DFL);
        });
        m_watcher =
            std::jthread([this, seconds, begun = std::chrono::steady_clock::now()](const std::stop_token& done) {
                const auto elapsed = [&] {
                    return std::chrono::duration<double>(std::chrono::steady_clock::now() - begun);
                };
                for (; !done.stop_requested(); std::this_thread::sleep_for(std::chrono::milliseconds(10)))
                    if (interrupted || (seconds && elapsed().count() > *seconds))
                        m_finish.request_stop();
            });
    }
    SearchStopper(const SearchStopper&) = delete;
    SearchStopper& operator=(const SearchStopper&) = delete;
    ~SearchStopper() { std::signal(SIGINT, SIG_DFL); }

    [[nodiscard]] std::stop_token token() const { return m_finish.get_token(); }

private:
    std::stop_source m_finish;
    std::jthread m_watcher;
};

ScheduleResult searchUntilStopped(const Project& project, const Arguments& arguments) {
    const std::optional<double> seconds = arguments.number("time-limit");
    if (seconds)
        requirePositive(*seconds, "--time-limit", "time-limit");
    const SearchStopper stopper(seconds);
    const auto showBest = [](const ScheduleCheck& best) {
        noteProgress(sentence("best so far {:.10g}; Ctrl+C keeps it", best.cost));
    };
    HazardCache cache;
    try {
        return findSchedule(project, cache, {.onBetter = showBest, .finish = stopper.token()}, commandTask());
    } catch (const Cancelled&) {
        throw InputError("schedule",
                         sentence("the search was stopped before it found a schedule that satisfies the criteria"));
    }
}

Output runSchedule(Arguments& arguments) {
    Project project = openBuildingProject(arguments);
    project.schedule = std::make_shared<const ScheduleSettings>(chosenScheduleSettings(project, arguments));
    const ScheduleResult result = searchUntilStopped(project, arguments);
    const bool missed = result.status == DesignResult::Status::Infeasible;
    arguments.warn(result.warnings);
    arguments.warn(result.schedule.assessment.warnings);
    if (arguments.has("out")) {
        const std::string name = freeLayoutName(project, "Schedule");
        if (missed)
            arguments.warn(
                {sentence("The saved layout \"{}\" is the closest found. It does not satisfy the criteria.", name)});
        putLayout(project, result.schedule.layout(name));
        saveProject(project, arguments.projectOutputPath("out"));
    }
    Output output{.json = scheduleJson(result), .text = scheduleText(result), .goalMissed = missed};
    addUncheckedLimits(output, result.schedule.assessment);
    return output;
}

} // namespace

Command scheduleCommand() {
    return {
        "schedule",
        "PROJECT",
        "Select catalogue devices that satisfy the design criteria at minimum cost",
        {{"catalog", "FILE", "CSV or Excel: model, c, exponent, max_force, max_stroke, price (default: the project's)"},
         {"angle", "DEGREES", "the brace angle from the horizontal: one value, or a list by story"},
         {"bays", "N", "the bays available for devices: one number, or a list by story"},
         {"devices-per-bay", "N", "the number of devices per bay (default: 1)"},
         {"brace-stiffness", "N/M", "the axial stiffness of each device's brace"},
         {"pairs", "", "use an even number of each model per story"},
         {"one-model-a-story", "", "do not mix models in a story"},
         {"one-type-a-story", "", "do not mix types or exponents in a story"},
         {"mix-types", "", "allow mixed types and exponents in a story"},
         {"min-per-story", "N", "the minimum number of devices in every story that is not locked"},
         {"max-per-story", "N", "the maximum number of devices per story"},
         {"max-models", "N", "the maximum number of different models"},
         {"margin", "SHARE", "the margin on the ratings: 0.2 requires 1.2 times each peak"},
         {"force-margin", "SHARE", "the margin on the force alone"},
         {"velocity-margin", "SHARE", "the margin on the velocity alone"},
         {"stroke-margin", "SHARE", "the margin on the stroke alone"},
         {"time-limit", "SECONDS", "stop after this time, with the best schedule so far"},
         {"decimal", "point|comma", "the catalogue's decimal mark"},
         {"encoding", "NAME", "the catalogue's text encoding"},
         {"sheet", "NAME", "the catalogue's sheet"},
         {"out", "PROJECT", "save the project here, with the result as the layout Schedule"}},
        runSchedule};
}

} // namespace dashpot::cli

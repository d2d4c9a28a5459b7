#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/response_output.h"
#include "app/cli/text_table.h"
#include "core/identify/study_signals.h"
#include "core/identify/wind_study.h"
#include "core/model/error.h"
#include "core/model/text.h"

namespace dashpot::cli {
namespace {

void addWindSweep(Output& output, const WindStudy& study) {
    std::vector<double> factor, damping, acceleration, drift;
    for (const WindSweepPoint& point : study.sweep) {
        output.json["sweep"].push_back({{"factor", point.factor},
                                        {"damping_ratio", point.dampingRatio},
                                        {"acceleration_ratio", point.accelerationRatio},
                                        {"drift_ratio", point.driftRatio}});
        factor.push_back(point.factor);
        damping.push_back(point.dampingRatio);
        acceleration.push_back(point.accelerationRatio);
        drift.push_back(point.driftRatio);
    }
    const auto shown = [](const std::optional<double>& value) {
        return value ? fmt::format("{:.2f}", *value) : sentence("none");
    };
    output.text += sentence("\nRatio of the linearised response to the nonlinear response\n") +
                   TextTable()
                       .column(sentence("Damping factor"), factor)
                       .column("h1 (%)", damping, 100)
                       .column(sentence("Roof acceleration"), acceleration)
                       .column(sentence("Drift"), drift)
                       .text() +
                   sentence("The factor that matches the acceleration: {}; the drift: {}.\n",
                            shown(study.accelerationFactor), shown(study.driftFactor));
}

Output runWind(Arguments& arguments) {
    const Project project = openStackProject(arguments);
    DampingStudySettings settings = dampingStudySettings(project);
    settings.layout = arguments.text("layout", settings.layout);
    if (!settings.wind && !(arguments.has("speed") && arguments.has("width")))
        throw InputError("", sentence("the project has no wind; give --speed and --width"));
    WindSettings wind = settings.wind.value_or(WindSettings());
    if (wind.imported && (arguments.has("speed") || arguments.has("width") || arguments.has("seed"))) {
        if (!arguments.has("speed") || !arguments.has("width"))
            throw InputError("", sentence("the project's wind forces are imported; to generate others in their place, "
                                          "give both --speed and --width"));
        arguments.warn({sentence("The forces are generated, in place of those in {}.", wind.imported->file.name)});
        wind.imported.reset();
    }
    wind.speed = arguments.number("speed").value_or(wind.speed);
    wind.width = arguments.number("width").value_or(wind.width);
    wind.seed = arguments.wholeNumber("seed").value_or(wind.seed);

    const WindStudy study = studyWind(project.building, dampersInPlace(project, settings), wind, commandTask());
    const double roof = study.peaks.acceleration.back();
    Output output{{{"response", envelopeJson(study.peaks)},
                   {"roof_rms", study.roofRms},
                   {"equivalent_c", study.linear.c},
                   {"acceleration_factor", study.accelerationFactor ? Json(*study.accelerationFactor) : Json()},
                   {"drift_factor", study.driftFactor ? Json(*study.driftFactor) : Json()},
                   {"sweep", Json::array()}},
                  envelopeText(project.building, study.peaks) +
                      sentence("Roof acceleration: {} m/s² at its peak, {} m/s² root mean square.\n", readable(roof),
                               readable(study.roofRms)),
                  study.warnings};
    if (wind.comfortLimit && roof > *wind.comfortLimit)
        output.warnings.push_back(
            sentence("The roof acceleration exceeds the comfort limit of {:g} m/s².", *wind.comfortLimit));
    if (study.sweep.empty())
        output.text += sentence("No hysteretic damper yields, so there is nothing to linearise.\n");
    else
        addWindSweep(output, study);
    return output;
}

} // namespace

Command windCommand() {
    return {"wind",
            "PROJECT",
            sentence("Across-wind response, and the equivalent damping of the hysteretic dampers"),
            {layoutOption(),
             planDirectionOption(),
             {"speed", "U", sentence("the mean wind speed at the roof, in m/s")},
             {"width", "B", sentence("the building's width across the wind, in m")},
             {"seed", "S", sentence("the duration of the generated forces")}},
            runWind};
}

} // namespace dashpot::cli

#include "app/cli/command.h"
#include "app/cli/progress.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/io/files.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <cmath>

namespace dashpot::cli {
namespace {

/// With no header, so that any program reads it.
std::string motionColumns(const GroundMotion& motion) {
    // A wave with recorded phases keeps the record's step.
    int decimals = 2;
    while (decimals < 9 && std::abs(std::remainder(motion.dt * std::pow(10.0, decimals), 1)) > 1e-9)
        ++decimals;
    std::string text;
    for (std::size_t i = 0; i < motion.acceleration.size(); ++i)
        text += fmt::format("{:.{}f} {}\n", motion.dt * static_cast<double>(i), decimals, motion.acceleration[i] + 0.0);
    return text;
}

Hazard hazardToSynthesize(const Project& project, const Arguments& arguments) {
    Hazard hazard = chosenHazard(project, arguments);
    if (!hazard.isSpectrum())
        throw InputError(sentence("hazard \"{}\"", hazard.name),
                         sentence("motions are synthesized for a code or a spectrum, and this is neither: choose one "
                                  "with --hazard"));
    hazard.synthesis.motions = arguments.wholeNumber("count").value_or(hazard.synthesis.motions);
    hazard.synthesis.seed = arguments.wholeNumber("seed").value_or(hazard.synthesis.seed);
    requireBetween(static_cast<double>(hazard.synthesis.motions), 1, 100, "--count", "count");
    hazard.synthesis.phases.resize(std::min(hazard.synthesis.phases.size(), hazard.synthesis.motions));
    hazard.synthesis.duration = arguments.number("duration").value_or(hazard.synthesis.duration);
    if (arguments.has("fit-to"))
        hazard.synthesis.fitTo = arguments.number("fit-to");
    if (const std::string envelope = arguments.text("envelope"); envelope == "standard" || envelope == "jennings")
        hazard.synthesis.envelope =
            envelope == "jennings" ? Synthesis::Envelope::Jennings : Synthesis::Envelope::Standard;
    else if (arguments.has("envelope"))
        throw InputError("--envelope", sentence("it must be standard or jennings, not \"{}\"", envelope));
    return hazard;
}

Output runSynthesize(Arguments& arguments) {
    const Project project = openProject(arguments);
    HazardCache cache;
    const auto hazard = cache.prepare(project, hazardToSynthesize(project, arguments));
    const MotionSet& set = arguments.has("pairs") ? hazard->pairs(commandTask()) : hazard->motions(commandTask());
    try {
        makeFolder(arguments.path("out"));
    } catch (const InputError& error) {
        throw error.within("--out");
    }
    const auto write = [&](const GroundMotion& motion, std::size_t number, const char* ending) {
        const QString path =
            arguments.outputPathIn("out", QString::fromStdString(fmt::format("motion-{:02}{}.txt", number, ending)));
        writeFile(path, motionColumns(motion));
        return path.toStdString();
    };

    std::vector<std::string> files, filesY;
    std::vector<double> misfit, peakAcceleration, peakVelocity, leastRatio, variation, meanError;
    for (const HazardMotion& motion : set.motions) {
        files.push_back(write(*motion.motion, files.size() + 1, ""));
        if (motion.y)
            filesY.push_back(write(*motion.y, files.size(), "-y"));
        const FitMeasures fit = motion.fit.value_or(FitMeasures{});
        leastRatio.push_back(fit.leastRatio);
        variation.push_back(fit.variation);
        meanError.push_back(fit.meanError);
        misfit.push_back(motion.misfit);
        peakAcceleration.push_back(pga(*motion.motion));
        peakVelocity.push_back(pgv(*motion.motion));
    }
    const PeriodRange fitted = set.fitted.value_or(PeriodRange{});
    arguments.warn(hazard->warnings());
    return {.json = {{"files", files},
                     {"misfit", misfit},
                     {"mean_misfit", set.meanMisfit},
                     {"fitted_periods", {fitted.from, fitted.to}},
                     {"least_ratio", leastRatio},
                     {"variation", variation},
                     {"mean_error", meanError},
                     {"files_y", filesY}},
            .text = TextTable()
                        .column(sentence("File (s, m/s²)"), files)
                        .column(sentence("PGA (m/s²)"), peakAcceleration)
                        .column(sentence("PGV (m/s)"), peakVelocity)
                        .column(sentence("Misfit (%)"), misfit, 100)
                        .column(sentence("Min. ratio"), leastRatio)
                        .column(sentence("CoV (%)"), variation, 100)
                        .column(sentence("Mean error (%)"), meanError, 100)
                        .text() +
                    sentence("\nTheir mean spectrum is within {:.1f}% of \"{}\" from {:g} to {:g} s.\n",
                             100 * set.meanMisfit, hazard->hazard().name, fitted.from, fitted.to),
            .warnings = set.warnings};
}

} // namespace

Command synthesizeCommand() {
    return {
        "synthesize",
        "PROJECT",
        sentence("Write seeded ground motions that fit an earthquake's spectrum"),
        {hazardOption(),
         {"count", "N", sentence("The number of motions (default: the earthquake's own)")},
         {"seed", "S", sentence("The seed of the random phases (default: the earthquake's own)")},
         {"duration", "S", sentence("The duration of each motion, in s (default: the earthquake's own)")},
         {"envelope", "NAME", sentence("standard, or jennings for notification waves (default: the earthquake's own)")},
         {"fit-to", "T", sentence("The longest fitted period, in s (default: the earthquake's own)")},
         {"pairs", "", sentence("Also write an independent motion along y for each")},
         {"out", "DIR", sentence("The folder for motion-01.txt and so on: time in s, acceleration in m/s²"), true}},
        runSynthesize};
}

} // namespace dashpot::cli

#include "app/cli/command.h"
#include "app/cli/project_options.h"
#include "app/cli/text_table.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <numbers>

namespace dashpot::cli {
namespace {

Output runSpectrum(Arguments& arguments) {
    const std::vector<double> periods = arguments.numbers("periods");
    const double damping = arguments.number("damping").value_or(0.05);
    for (const double period : periods)
        requireBetween(period, 0, 1e6, "--periods", "period");
    requireNonNegative(damping, "--damping", "damping");
    const Project project = openProject(arguments);
    HazardCache cache;
    const auto hazard = cache.prepare(project, chosenHazard(project, arguments));
    const ResponseSpectrum spectrum = hazard->spectrum(periods, damping);
    std::vector<double> psv;
    for (std::size_t i = 0; i < periods.size(); ++i)
        psv.push_back(spectrum.sa[i] * periods[i] / (2 * std::numbers::pi));

    Output output;
    output.warnings = hazard->rangeWarnings(periods);
    arguments.warn(hazard->warnings());
    if (damping >= 1)
        output.warnings.push_back(
            sentence("--damping is a fraction: {:g} is {:g}% of critical.", damping, 100 * damping));
    const std::string rule = hazard->hazard().isRecord() ? sentence("exact at this damping") : hazard->correctionText();
    output.json = {{"period", periods}, {"damping", damping}, {"sa", spectrum.sa},
                   {"sd", spectrum.sd}, {"psv", psv},         {"scale_factor", hazard->scaleFactor()}};
    output.text = sentence("{}: {}; {}\nDamping {:g}%, {}\n\n", hazard->hazard().name, hazard->sourceText(),
                           hazard->scalingText(), 100 * damping, rule) +
                  TextTable()
                      .column(sentence("Period (s)"), periods)
                      .column(sentence("Sa (m/s²)"), spectrum.sa)
                      .column(sentence("Sa (g)"), spectrum.sa, 1 / standardGravity)
                      .column(sentence("pSv (m/s)"), psv)
                      .column(sentence("Sd (mm)"), spectrum.sd, 1000)
                      .text();
    return output;
}

} // namespace

Command spectrumCommand() {
    return {"spectrum",
            "PROJECT",
            sentence("The pseudo-acceleration and displacement spectra of an earthquake"),
            {hazardOption(),
             {"periods", "T,T...", sentence("The periods, in s"), true},
             {"damping", "H", sentence("The damping ratio, as a fraction (default: 0.05)")}},
            runSpectrum};
}

} // namespace dashpot::cli

// The Japanese Building Standard Law: Sa = Z Gs(T) Fh(h) S0(T), with S0 of Notification 1461, Gs and Fh of 1457.
#include "core/model/text.h"
#include "core/motion/codes/code_parts.h"

#include <algorithm>

namespace dashpot {
namespace {

/// S0 of the rare earthquake at the engineering bedrock, m/s².
double bslBedrock(double period) {
    if (period < 0.16)
        return 0.64 + 6 * period;
    return period < 0.64 ? 1.6 : 1.024 / period;
}

/// Gs. Ground 0 is the bedrock itself.
double bslAmplification(int ground, double period) {
    if (ground == 0)
        return 1;
    if (ground == 1)
        return period < 0.576 ? 1.5 : std::max(0.864 / period, 1.35);
    return std::clamp(1.5 * period / 0.64, 1.5, ground == 2 ? 2.025 : 2.7);
}

DampedValue bslFactor(double h) {
    const double divisor = 1 + 10 * h;
    return {1.5 / divisor, -15 / (divisor * divisor)};
}

DampingCorrection bslCorrection() {
    return {sentence("Building Standard Law, Notification 1457: Fh = 1.5 / (1 + 10 h)"), bslFactor,
            alwaysConvexAndFalling};
}

CodeSpectrum bslSpectrum(const Parameters& values) {
    const bool rare = std::get<std::string>(values.at("level")) == "rare";
    const auto* type = std::get_if<double>(&values.at("ground"));
    const int ground = type ? static_cast<int>(*type) : 0;
    const double zone = std::get<double>(values.at("zone"));
    CodeSpectrum spectrum = spectrumShapedLike(bslCorrection());
    spectrum.sa = [ground, factor = zone * (rare ? 1 : 5)](double period, double h) {
        return factor * bslAmplification(ground, period) * bslBedrock(period) * bslFactor(h);
    };
    spectrum.plateauStart = 0.16;
    spectrum.description = sentence("Building Standard Law (Notifications 1461 and 1457), {} earthquake, {}, Z = {:g}",
                                    rare ? sentence("rare") : sentence("very rare"),
                                    type ? sentence("ground type {}", ground) : sentence("engineering bedrock"), zone);
    return spectrum;
}

} // namespace

DesignCode bslCode() {
    return {"bsl",
            sentence("Building Standard Law (Japan)"),
            {choiceParameter("level", sentence("Earthquake"),
                             sentence("The rare earthquake corresponds to the damage limit. The very rare earthquake, "
                                      "five times as strong, corresponds to the safety limit."),
                             {{"rare", sentence("Rare")}, {"very_rare", sentence("Very rare")}}, "very_rare"),
             choiceParameter("ground", sentence("Ground"),
                             sentence("Sets Gs, the amplification from the engineering bedrock to the surface."),
                             {{1.0, sentence("Type 1 (hard)")},
                              {2.0, sentence("Type 2 (medium)")},
                              {3.0, sentence("Type 3 (soft)")},
                              {"bedrock", sentence("Bedrock (Gs = 1)")}},
                             2.0),
             notRequired(numberParameter(
                 "zone", sentence("Zone factor"),
                 sentence("Z, the factor on the whole curve: 1.0, 0.9, 0.8, or 0.7 in Okinawa."), 0.1, 2, "", 1.0))},
            bslSpectrum,
            bslCorrection()};
}

} // namespace dashpot

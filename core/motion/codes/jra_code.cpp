// Japan Road Association, Specifications for Highway Bridges (2012 and 2017): Sa = cz cD(h) S0(T).
#include "core/model/text.h"
#include "core/motion/codes/code_parts.h"

#include <cmath>

namespace dashpot {
namespace {

/// S0 in m/s²: max(rise T^risePower, least), then the plateau with both its ends, then fall / T^fallPower.
struct JraCurve {
    double rise, risePower, least, plateauFrom, plateauTo, plateau, fall, fallPower;

    [[nodiscard]] double at(double period) const {
        if (period < plateauFrom)
            return std::max(rise * std::pow(period, risePower), least);
        return period <= plateauTo ? plateau : fall / std::pow(period, fallPower);
    }
};

const JraCurve& jraCurve(const std::string& level, const std::string& ground) {
    static const std::map<std::pair<std::string, std::string>, JraCurve> curves{
        {{"1", "I"}, {4.31, 1. / 3, 1.6, 0.10, 1.1, 2.0, 2.20, 1}},
        {{"1", "II"}, {4.27, 1. / 3, 2.0, 0.20, 1.3, 2.5, 3.25, 1}},
        {{"1", "III"}, {4.30, 1. / 3, 2.4, 0.34, 1.5, 3.0, 4.50, 1}},
        {{"2-I", "I"}, {25.79, 1. / 3, 0, 0.16, 0.6, 14, 8.40, 1}},
        {{"2-I", "II"}, {21.53, 1. / 3, 0, 0.22, 0.9, 13, 11.70, 1}},
        {{"2-I", "III"}, {17.19, 1. / 3, 0, 0.34, 1.4, 12, 16.80, 1}},
        {{"2-II", "I"}, {44.63, 2. / 3, 0, 0.30, 0.7, 20, 11.04, 5. / 3}},
        {{"2-II", "II"}, {32.24, 2. / 3, 0, 0.40, 1.2, 17.5, 23.71, 5. / 3}},
        {{"2-II", "III"}, {23.81, 2. / 3, 0, 0.50, 1.5, 15, 29.48, 5. / 3}}};
    return curves.at({level, ground});
}

DampedValue jraFactor(double h) {
    const double divisor = 40 * h + 1;
    return {1.5 / divisor + 0.5, -60 / (divisor * divisor)};
}

DampingCorrection jraCorrection() {
    return {sentence("JRA: cD = 1.5 / (40 h + 1) + 0.5"), jraFactor, alwaysConvexAndFalling};
}

CodeSpectrum jraSpectrum(const Parameters& values) {
    const auto& level = std::get<std::string>(values.at("level"));
    const auto& ground = std::get<std::string>(values.at("ground"));
    const double zone = std::get<double>(values.at("zone"));
    const JraCurve curve = jraCurve(level, ground);
    CodeSpectrum spectrum = spectrumShapedLike(jraCorrection());
    spectrum.sa = [curve, zone](double period, double h) { return zone * curve.at(period) * jraFactor(h); };
    spectrum.plateauStart = curve.plateauFrom;
    spectrum.description =
        sentence("JRA Specifications for Highway Bridges, {}, ground {}, zone factor {:g}",
                 level == "1" ? sentence("Level 1") : sentence("Level 2 Type {}", level.substr(2)), ground, zone);
    return spectrum;
}

} // namespace

DesignCode jraCode() {
    return {
        "jra",
        sentence("JRA highway bridges (Japan)"),
        {choiceParameter(
             "level", sentence("Motion"),
             sentence("Level 1 is likely during the service life. Level 2 is the maximum credible motion: Type I from "
                      "a plate boundary, Type II from a nearby inland fault."),
             {{"1", sentence("Level 1")}, {"2-I", sentence("Level 2 Type I")}, {"2-II", sentence("Level 2 Type II")}},
             "2-II"),
         choiceParameter(
             "ground", sentence("Ground"),
             sentence("By the ground's period TG = 4 Σ H / Vs: I below 0.2 s, II below 0.6 s, else III."),
             {{"I", sentence("I (hard)")}, {"II", sentence("II (medium)")}, {"III", sentence("III (soft)")}}, "I"),
         notRequired(numberParameter("zone", sentence("Zone factor"),
                                     sentence("cz, the factor on the whole curve: 1.0, 0.85 and 0.7 in zones A, B "
                                              "and C. Level 2 Type I has factors of its own."),
                                     0.1, 2, "", 1.0))},
        jraSpectrum,
        jraCorrection()};
}

} // namespace dashpot

// ASCE 7-16 and 7-22: the two-period and the multi-period design spectrum, over the coefficient B of chapter 18.
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/codes/code_parts.h"
#include "core/motion/spectrum_points.h"

#include <array>

namespace dashpot {
namespace {

constexpr std::array asceListedPeriods{0.0, 0.01, 0.02, 0.03, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3,
                                       0.4, 0.5,  0.75, 1.0,  1.5,  2.0,   3.0, 4.0,  5.0, 7.5,  10.0};

/// B of Table 18.7-1, which is linear between these corners and constant outside them.
DampedValue asceCoefficient(double h) {
    constexpr std::array damping{0.02, 0.05, 0.1, 0.9, 1.0};
    constexpr std::array coefficient{0.8, 1.0, 1.2, 3.6, 4.0};
    if (h < damping.front())
        return {coefficient.front(), 0};
    for (std::size_t i = 1; i < damping.size(); ++i)
        if (h < damping[i]) {
            const double slope = (coefficient[i] - coefficient[i - 1]) / (damping[i] - damping[i - 1]);
            return {coefficient[i - 1] + slope * (h - damping[i - 1]), slope};
        }
    return {coefficient.back(), 0};
}

/// 1 / B, with only `share` of B's departure from 1.
DampedValue asceReduction(double h, double share) {
    const DampedValue coefficient = (1 - share) + share * asceCoefficient(h);
    return {1 / coefficient.value, -coefficient.slope / (coefficient.value * coefficient.value)};
}

/// 1 / B is convex wherever B is concave: everywhere but across the two corners at which B steepens.
DampingShape asceShape(double hFrom, double hTo) {
    const auto crosses = [&](double corner) { return hFrom < corner && hTo > corner; };
    return {!crosses(0.02) && !crosses(0.9), true};
}

DampingCorrection asceCorrection() {
    return {sentence("ASCE 7 Table 18.7-1: divided by B, which is 0.8, 1.0, 1.2, 1.5 and 1.8 at 2, 5, 10, 20 and 30%"),
            [](double h) { return asceReduction(h, 1); }, asceShape};
}

/// `design` is in g at 5% damping. Below T0, B goes linearly to 1 at T = 0.
CodeSpectrum asceDamped(std::function<double(double)> design, double t0, std::string description) {
    CodeSpectrum spectrum = spectrumShapedLike(asceCorrection());
    spectrum.sa = [design = std::move(design), t0](double period, double h) {
        return standardGravity * design(period) * asceReduction(h, std::min(1.0, period / t0));
    };
    spectrum.plateauStart = t0;
    spectrum.description = std::move(description);
    spectrum.dampingRule = sentence("{}, and tends to 1 below T0 = {:.3g} s", spectrum.dampingRule, t0);
    return spectrum;
}

CodeSpectrum asceTwoPeriod(double sds, double sd1, double tl) {
    const double ts = sd1 / sds;
    if (tl < ts)
        throw InputError("asce7", sentence("tl is {:g} s, but must not be below sd1 / sds = {:.3g} s", tl, ts), "tl");
    const double t0 = 0.2 * ts;
    const auto design = [=](double period) {
        if (period < t0)
            return sds * (0.4 + 0.6 * period / t0);
        return sds * std::min(1.0, ts / period) * std::min(1.0, tl / period);
    };
    return asceDamped(
        design, t0,
        sentence("ASCE 7 two-period design spectrum, SDS = {:g} g, SD1 = {:g} g, TL = {:g} s", sds, sd1, tl));
}

CodeSpectrum asceMultiPeriod(const std::vector<double>& mcer, double tl) {
    std::vector<SpectrumPoint> points;
    double sds = 0; // SDS and SD1 serve only to place T0.
    double sd1 = 0;
    for (std::size_t i = 0; i < mcer.size(); ++i) {
        const SpectrumPoint point{asceListedPeriods.at(i), mcer[i] * 2 / 3};
        points.push_back(point);
        if (point.period >= 0.2 && point.period <= 5)
            sds = std::max(sds, 0.9 * point.sa);
        if (point.period == 1)
            sd1 = point.sa;
    }
    const auto design = [points, tl](double period) {
        if (period <= 10)
            return interpolatedSa(points, period);
        return points.back().sa * 10 / period * std::min(1.0, tl / period);
    };
    return asceDamped(design, 0.2 * sd1 / sds,
                      sentence("ASCE 7-22 multi-period design spectrum, two thirds of the MCER ordinates ({:.3g} g at "
                               "1 s), TL = {:g} s",
                               sd1, tl));
}

CodeSpectrum asceSpectrum(const Parameters& values) {
    const double tl = std::get<double>(values.at("tl"));
    if (values.contains("mcer"))
        return asceMultiPeriod(std::get<std::vector<double>>(values.at("mcer")), tl);
    return asceTwoPeriod(std::get<double>(values.at("sds")), std::get<double>(values.at("sd1")), tl);
}

/// It starts as the two-period shape of the other defaults.
CodeParameter asceOrdinatesParameter() {
    CodeParameter parameter = numberParameter(
        "mcer", sentence("MCER ordinates"),
        sentence(
            "The site's risk-targeted Sa at the 22 periods from 0 to 10 s. The design spectrum is two thirds of it."),
        1e-6, 20, "g", std::nullopt);
    parameter.kind = CodeParameter::Kind::List;
    parameter.required = true;
    parameter.defaultValue = std::vector{0.6, 0.675, 0.75, 0.825, 0.975, 1.1625, 1.35, 1.5,   1.5,  1.5,  1.5,
                                         1.5, 1.5,   1.2,  0.9,   0.6,   0.45,   0.3,  0.225, 0.18, 0.12, 0.072};
    for (const double period : asceListedPeriods)
        parameter.entryLabels.push_back(sentence("{:g} s", period));
    return parameter;
}

} // namespace

DesignCode asce7Code() {
    return {"asce7",
            sentence("ASCE 7 (United States)"),
            {notRequired(choiceParameter(
                 "form", sentence("Spectrum"),
                 sentence("ASCE 7-22 requires the multi-period spectrum wherever its ordinates are available."),
                 {{"two_period", sentence("Two-period")}, {"multi_period", sentence("Multi-period (7-22)")}},
                 "two_period")),
             onlyWhen("form", "two_period",
                      numberParameter("sds", "SDS", sentence("The design spectral acceleration at short periods."),
                                      0.001, 10, "g", 1.0)),
             onlyWhen("form", "two_period",
                      numberParameter("sd1", "SD1", sentence("The design spectral acceleration at 1 s."), 0.001, 10,
                                      "g", 0.6)),
             onlyWhen("form", "multi_period", asceOrdinatesParameter()),
             numberParameter(
                 "tl", "TL",
                 sentence("The long-period transition period, beyond which the spectral displacement is constant."),
                 0.5, 30, "s", 8.0)},
            asceSpectrum,
            asceCorrection()};
}

} // namespace dashpot

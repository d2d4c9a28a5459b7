// GB 50011 (2010): the seismic influence coefficient, alpha = Sa / g.
//
// With x = 1 / (h + 0.05), the code's gamma is 11/15 + x/60 and its eta2 is 3/8 + x/16 until it meets its floor.
#include "core/model/constants.h"
#include "core/model/text.h"
#include "core/motion/codes/code_parts.h"

#include <cmath>

namespace dashpot {
namespace {

constexpr double gbLastPeriod = 6;
constexpr double gbEta2FloorFrom = 1 / 2.8 - 0.05;

DampedValue gbEta2(double h) {
    const double x = 1 / (h + 0.05);
    return h < gbEta2FloorFrom ? DampedValue{0.375 + x / 16, -x * x / 16} : DampedValue{0.55, 0};
}

DampedValue gbEta1(double h) {
    const double divisor = 4 + 32 * h;
    const double eta = 0.02 + (0.05 - h) / divisor;
    return eta > 0 ? DampedValue{eta, -5.6 / (divisor * divisor)} : DampedValue{};
}

/// ln(T / Tg), which stops growing at 5 Tg, and how far the period lies on the straight branch after that.
struct GbPosition {
    double decay = 0;
    double tail = 0;
};

GbPosition gbPosition(double period, double tg) {
    return {std::log(std::clamp(period / tg, 1.0, 5.0)), std::max(0.0, std::min(period, gbLastPeriod) - 5 * tg)};
}

/// alpha / alphaMax.
DampedValue gbCoefficient(double period, double tg, double h) {
    const DampedValue eta2 = gbEta2(h);
    if (period < 0.1)
        return 0.45 * (1 - 10 * period) + 10 * period * eta2;
    const auto [decay, tail] = gbPosition(period, tg);
    const double x = 1 / (h + 0.05);
    const double power = std::exp(-decay * (11.0 / 15 + x / 60));
    const DampedValue eta1 = gbEta1(h);
    return {power * eta2.value - eta1.value * tail,
            power * (eta2.slope + eta2.value * decay * x * x / 60) - eta1.slope * tail};
}

/// Up to Tg the curve is eta2, convex and falling. Past Tg it rises and is concave once eta2 is on its floor. Before
/// that floor, each factor of its derivatives is monotonic in h, so their values at the ends of a short piece bound it.
DampingShape gbShape(double period, double tg, double hFrom, double hTo) {
    if (period <= tg || hTo <= hFrom)
        return {true, true};
    if (hTo > gbEta2FloorFrom)
        return {false, false};
    const auto [decay, tail] = gbPosition(period, tg);
    const double a = decay / 60;
    constexpr int pieces = 32;
    DampingShape shape{true, true};
    for (int piece = 0; piece < pieces; ++piece) {
        const double low = hFrom + (hTo - hFrom) * piece / pieces;
        const double xMost = 1 / (low + 0.05);
        const double xLeast = 1 / (low + (hTo - hFrom) / pieces + 0.05);
        const double eta2 = 0.375 + xMost / 16;
        const double power = std::exp(-decay * 11 / 15 - a * xMost);
        const double divisor = 4 + 32 * low;
        const double leastFall = power * xLeast * xLeast * (1.0 / 16 - a * eta2);
        const double leastBend =
            power * xLeast * xLeast * xLeast * (0.125 - 2 * a * eta2 + a * xMost * (a * eta2 - 0.125));
        shape.nonRising = shape.nonRising && leastFall >= tail * 5.6 / (divisor * divisor);
        shape.convex = shape.convex && leastBend >= tail * 358.4 / (divisor * divisor * divisor);
    }
    return shape;
}

CodeSpectrum gbSpectrum(const Parameters& values) {
    const double alphaMax = std::get<double>(values.at("alpha_max"));
    const double tg = std::get<double>(values.at("tg"));
    return {.sa = [=](double period, double h) { return alphaMax * standardGravity * gbCoefficient(period, tg, h); },
            .shape = [tg](double period, double hFrom, double hTo) { return gbShape(period, tg, hFrom, hTo); },
            .periods = {0, gbLastPeriod},
            .beyondEnd = sentence("its last ordinate is used"),
            .plateauStart = 0.1,
            .description = sentence("GB 50011-2010, αmax = {:g}, Tg = {:g} s", alphaMax, tg),
            .dampingRule =
                sentence("GB 50011: the curve's own γ, η1 and η2 at each damping ratio, η2 not less than 0.55")};
}

} // namespace

DesignCode gb50011Code() {
    return {"gb50011",
            sentence("GB 50011 (China)"),
            {numberParameter("alpha_max", "αmax",
                             sentence("The maximum seismic influence coefficient, Sa / g on the plateau. At intensity "
                                      "8 it is 0.16 (frequent), 0.45 (design basis) or 0.90 (rare)."),
                             0.001, 5, "", 0.9),
             numberParameter("tg", "Tg",
                             sentence("The characteristic period, where the plateau ends: from 0.20 to 0.90 s by site "
                                      "class and design group. Nothing is added to it for the rare earthquake."),
                             0.1, 2, "s", 0.4)},
            gbSpectrum,
            {sentence("GB 50011: η2 = 1 + (0.05 − h) / (0.08 + 1.6 h), not less than 0.55"), gbEta2,
             alwaysConvexAndFalling}};
}

} // namespace dashpot

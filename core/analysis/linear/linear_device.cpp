#include "core/analysis/linear/linear_device.h"

#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

namespace dashpot {
namespace {

bool isNonlinearDashpot(const Damper& dashpot) {
    return dashpot.exponent != 1 || dashpot.reliefForce;
}

/// The mean of |cos|^(1 + exponent) over that of cos².
double powerLawCycleFactor(double exponent) {
    return std::pow(2, 2 + exponent) * std::pow(std::tgamma(1 + exponent / 2), 2) /
           (std::numbers::pi * std::tgamma(2 + exponent));
}

double oilCycleFactor(const Damper& damper, double velocity) {
    if (damper.c * velocity <= *damper.reliefForce)
        return 1;
    const double r = *damper.reliefForce / (damper.c * velocity);
    const double clipped = 2 / std::numbers::pi * (std::asin(r) + r * std::sqrt(1 - r * r));
    return damper.postReliefRatio + (1 - damper.postReliefRatio) * clipped;
}

/// The c of the dashpot alone.
double dashpotEquivalent(const Damper& damper, double omega, double drift) {
    const double powerLaw = powerLawCycleFactor(damper.exponent);
    const auto atStroke = [&](double stroke) {
        const double velocity = omega * stroke;
        return damper.c * (damper.reliefForce ? oilCycleFactor(damper, velocity)
                                              : powerLaw * std::pow(velocity, damper.exponent - 1));
    };
    if (!damper.braceStiffness)
        return atStroke(drift);
    // The brace's stretch is a quarter cycle ahead of the stroke, and both rise with the stroke.
    double low = 0;
    double high = drift;
    for (int i = 0; i < 40; ++i) {
        const double stroke = (low + high) / 2;
        const double stretch = atStroke(stroke) * omega * stroke / *damper.braceStiffness;
        (stroke * stroke + stretch * stretch < drift * drift ? low : high) = stroke;
    }
    return atStroke(high);
}

/// The spring and the dashpot side by side that stand for these two behind a brace.
LinearDevice behindBrace(double stiffness, double c, double brace, double omega) {
    const std::complex<double> own(stiffness, c * omega);
    const std::complex<double> series = own * brace / (own + brace);
    return {.stiffness = series.real(), .c = series.imag() / omega};
}

LinearDevice linearDashpot(const Damper& dashpot, double omega, double drift) {
    constexpr double leastDrift = 1e-9; // At rest, an exponent below 1 has no finite c.
    const double c =
        isNonlinearDashpot(dashpot) ? dashpotEquivalent(dashpot, omega, std::max(drift, leastDrift)) : dashpot.c;
    if (!dashpot.braceStiffness)
        return {.c = c};
    const LinearDevice braced = behindBrace(0, c, *dashpot.braceStiffness, omega);
    return {.c = braced.c, .maxwellStiffness = braced.stiffness};
}

LinearDevice linearSpring(const DeviceSpring& spring, double omega, double drift) {
    if (!spring.yieldForce || spring.stiffness * drift <= *spring.yieldForce)
        return {.stiffness = spring.stiffness};
    const double plastic = drift - *spring.yieldForce / spring.stiffness;
    const double loop = 4 * (1 - spring.postYieldRatio) * *spring.yieldForce * plastic;
    return {.stiffness = (*spring.yieldForce + spring.postYieldRatio * spring.stiffness * plastic) / drift,
            .c = hysteresisCredit * loop / (std::numbers::pi * omega * drift * drift)};
}

} // namespace

LinearDevice linearDevice(const Damper& damper, double omega, double drift) {
    if (damper.isViscous())
        return linearDashpot(damper, omega, drift);
    const DeviceModel model = deviceModel(damper);
    const LinearDevice spring = linearSpring(model.spring, omega, drift);
    LinearDevice device = linearDashpot(model.dashpot, omega, drift);
    device.stiffness = spring.stiffness;
    device.c += spring.c;
    if (model.support && model.inertance == 0)
        return behindBrace(device.stiffness, device.c, model.support->stiffness, omega);
    device.inertance = model.inertance;
    device.support = model.support ? model.support->stiffness : 0;
    device.mass = model.mass;
    return device;
}

bool dashpotDependsOnAmplitude(const Damper& damper) {
    return isNonlinearDashpot(damper.isViscous() ? damper : deviceModel(damper).dashpot);
}

bool springDependsOnAmplitude(const Damper& damper) {
    return !damper.isViscous() && deviceModel(damper).spring.yieldForce;
}

void requireNoPowerLaw(const std::vector<Damper>& dampers) {
    for (const Damper& damper : dampers)
        if (damper.exponent != 1)
            throw InputError(sentence("damper in story {}", damper.story + 1),
                             sentence("the damping of a power-law damper depends on the amplitude, so the project "
                                      "needs a record or a spectrum"),
                             "exponent");
}

} // namespace dashpot

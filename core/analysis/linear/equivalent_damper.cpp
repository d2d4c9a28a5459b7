#include "core/analysis/linear/equivalent_damper.h"

#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace dashpot {
namespace {

bool isAmplitudeDependent(const Damper& damper) {
    return damper.exponent != 1 || damper.reliefForce;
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

std::vector<Damper> equivalentsAt(const std::vector<Damper>& dampers, double omega, const std::vector<double>& drift) {
    std::vector<Damper> plain;
    for (std::size_t j = 0; j < dampers.size(); ++j)
        plain.push_back(equivalentDamper(dampers[j], omega, drift[j]));
    return plain;
}

/// Returns whether the drifts settled. It starts without the dampers, from above.
bool settleDrifts(const std::vector<Damper>& dampers, double omega, const DamperDrifts& drifts, double tolerance,
                  std::vector<double>& drift) {
    std::vector<Damper> idle = equivalentsAt(dampers, omega, drift);
    for (Damper& damper : idle)
        damper.c = 0;
    drift = drifts(idle);
    for (int iteration = 0; iteration < 200; ++iteration) {
        const std::vector<double> next = drifts(equivalentsAt(dampers, omega, drift));
        const double floor = 1e-3 * *std::max_element(next.begin(), next.end());
        bool settled = true;
        for (std::size_t j = 0; j < drift.size(); ++j) {
            settled = settled && std::abs(next[j] - drift[j]) <= tolerance * std::max(next[j], floor);
            // Above exponent 1 a larger drift means more damping, and whole steps would swing.
            drift[j] = dampers[j].exponent > 1 || iteration > 50 ? std::sqrt(next[j] * drift[j]) : next[j];
        }
        if (settled)
            return true;
    }
    return false;
}

} // namespace

Damper equivalentDamper(const Damper& damper, double omega, double drift) {
    constexpr double leastDrift = 1e-9; // At rest, an exponent below 1 has no finite c.
    const double c =
        isAmplitudeDependent(damper) ? dashpotEquivalent(damper, omega, std::max(drift, leastDrift)) : damper.c;
    const double lag = damper.braceStiffness ? c * omega / *damper.braceStiffness : 0;
    return {.story = damper.story, .c = c / (1 + lag * lag), .fromFloor = damper.fromFloor};
}

bool dependsOnAmplitude(const std::vector<Damper>& dampers) {
    return std::any_of(dampers.begin(), dampers.end(), isAmplitudeDependent);
}

std::vector<std::string> braceWarnings(const std::vector<Damper>& dampers) {
    if (std::none_of(dampers.begin(), dampers.end(), [](const Damper& d) { return d.braceStiffness.has_value(); }))
        return {};
    return {sentence("A flexible brace enters by dividing c by 1 + (c ω / k)² at the first-mode frequency; the "
                     "stiffness that it adds is left out.")};
}

EquivalentDampers equivalentDampers(const std::vector<Damper>& dampers, double omega, const DamperDrifts& drifts,
                                    double tolerance) {
    EquivalentDampers result;
    std::vector<double> drift(dampers.size());
    if (dependsOnAmplitude(dampers)) {
        result.warnings.push_back(sentence("Power-law and oil dampers enter as their equivalent linear c, at the "
                                           "first-mode frequency and their own peak drift."));
        if (!settleDrifts(dampers, omega, drifts, tolerance, drift))
            result.warnings.push_back(sentence("The equivalent linear c did not settle: rely on the time history."));
    }
    for (const std::string& warning : braceWarnings(dampers))
        result.warnings.push_back(warning);
    result.dampers = equivalentsAt(dampers, omega, drift);
    return result;
}

} // namespace dashpot

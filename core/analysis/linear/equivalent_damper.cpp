#include "core/analysis/linear/equivalent_damper.h"

#include "core/analysis/linear/detail/amplitude_iteration.h"
#include "core/analysis/linear/linear_device.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>

namespace dashpot {
namespace {

std::vector<Damper> equivalentsAt(const std::vector<Damper>& dampers, double omega, const std::vector<double>& drift) {
    std::vector<Damper> plain;
    for (std::size_t j = 0; j < dampers.size(); ++j)
        plain.push_back(equivalentDamper(dampers[j], omega, drift[j]));
    return plain;
}

} // namespace

Damper equivalentDamper(const Damper& damper, double omega, double drift) {
    if (!damper.isViscous())
        throw InputError(
            sentence("damper in story {}", damper.story + 1),
            sentence("this analysis supports only viscous and oil dampers, not the type \"{}\"", damper.type), "type");
    return {.story = damper.story,
            .c = linearDevice(damper, omega, drift).c,
            .fromFloor = damper.fromFloor,
            .line = damper.line};
}

bool dependsOnAmplitude(const std::vector<Damper>& dampers) {
    return std::any_of(dampers.begin(), dampers.end(), dashpotDependsOnAmplitude);
}

std::vector<std::string> braceWarnings(const std::vector<Damper>& dampers) {
    if (std::none_of(dampers.begin(), dampers.end(), [](const Damper& d) { return d.isViscous() && d.braceStiffness; }))
        return {};
    return {sentence("Brace flexibility is included by dividing the damping coefficient C by 1 + (C ω / k)² at the "
                     "first-mode frequency; the stiffness that the brace adds is neglected.")};
}

std::vector<std::string> equivalentDamperWarnings(const std::vector<Damper>& dampers, bool settled) {
    std::vector<std::string> warnings;
    if (dependsOnAmplitude(dampers)) {
        warnings.push_back(sentence("Power-law and oil dampers are represented by their equivalent linear damping "
                                    "coefficient, at the first-mode frequency and their own peak drift."));
        if (!settled)
            warnings.push_back(
                sentence("The equivalent linear damping coefficients did not converge: use time-history analysis."));
    }
    for (const std::string& warning : braceWarnings(dampers))
        warnings.push_back(warning);
    return warnings;
}

EquivalentDampers equivalentDampers(const std::vector<Damper>& dampers, double omega, const DamperDrifts& drifts,
                                    double tolerance) {
    std::vector<double> drift(dampers.size());
    bool settled = true;
    if (dependsOnAmplitude(dampers)) {
        std::vector<Damper> idle = equivalentsAt(dampers, omega, drift);
        std::vector<detail::AmplitudeStep> steps;
        for (std::size_t j = 0; j < idle.size(); ++j) {
            idle[j].c = 0;
            steps.push_back(dampers[j].exponent > 1 ? detail::AmplitudeStep::Half : detail::AmplitudeStep::Whole);
        }
        drift = drifts(idle);
        const auto respond = [&](const std::vector<double>& at) { return drifts(equivalentsAt(dampers, omega, at)); };
        settled = detail::settleAmplitudes(drift, steps, respond, tolerance);
    }
    return {equivalentsAt(dampers, omega, drift), equivalentDamperWarnings(dampers, settled)};
}

} // namespace dashpot

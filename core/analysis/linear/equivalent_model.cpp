#include "core/analysis/linear/equivalent_model.h"

#include "core/analysis/history/history.h"
#include "core/analysis/linear/detail/amplitude_iteration.h"
#include "core/analysis/linear/equivalent_damper.h"
#include "core/analysis/linear/story_list.h"
#include "core/devices/device_type.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <numbers>

namespace dashpot {
namespace {

/// A story's hysteretic damper follows the kinematic rule on the same kind of backbone as a frame.
StoryLaw lawOfDamper(const HystereticDamper& damper) {
    if (!damper.ultimateForce || damper.secondSlopeRatio == 0)
        return {damper.stiffness, damper.yieldForce, damper.secondSlopeRatio};
    return {.stiffness = damper.stiffness,
            .yieldForce = damper.ultimateForce,
            .degradation = {.crackForce = damper.yieldForce, .crackedRatio = damper.secondSlopeRatio}};
}

EquivalentSpring equivalentBay(const Structure::Bay& bay, double drift) {
    if (!bay.law)
        return {};
    // Past a collapse, or past the drift at which P-delta takes all the strength, no linear model is left.
    if (!bay.isolator)
        drift = std::min(drift, collapseDriftRatio * bay.height);
    const EquivalentSpring frame = equivalentSpring(*bay.law, drift);
    const EquivalentSpring damper = bay.law->hystereticDamper
                                        ? equivalentSpring(lawOfDamper(*bay.law->hystereticDamper), drift)
                                        : EquivalentSpring{};
    const double least = std::min(1.2 * bay.gravityStiffness + 1e-3 * bay.initialStiffness(), bay.initialStiffness());
    const double stiffness = std::max(frame.stiffness + damper.stiffness, least);
    const double loss = frame.dampingRatio * frame.stiffness + damper.dampingRatio * damper.stiffness;
    return {stiffness, hysteresisCredit * loss / stiffness};
}

/// Its amplitudes are the drift across each device and then, if the stories follow their laws, each bay's shear drift.
class EquivalentIteration {
public:
    EquivalentIteration(const Building& building, const std::vector<Damper>& dampers, const LinearAnalysis& analyse)
        : m_building(building), m_dampers(dampers), m_analyse(analyse), m_model(layoutModel(building)),
          m_storiesYield(estimatesFollowYielding(building)),
          m_devicesYield(std::any_of(dampers.begin(), dampers.end(), springDependsOnAmplitude)) {
        validateIn(building, Layout{"dampers", dampers});
    }

    EquivalentModel run(double tolerance) {
        std::vector<double> amplitudes(m_dampers.size() + (m_storiesYield ? m_model.structure->bays.size() : 0));
        const bool periodsMove = m_storiesYield || m_devicesYield;
        bool settled = true;
        if (periodsMove || dependsOnAmplitude(m_dampers)) {
            using enum detail::AmplitudeStep;
            std::vector<detail::AmplitudeStep> steps(amplitudes.size(), Adaptive);
            for (std::size_t j = 0; j < m_dampers.size() && !periodsMove; ++j)
                steps[j] = m_dampers[j].exponent > 1 ? Half : Whole;
            // It starts from above, without the viscous dampers.
            linearise(amplitudes);
            for (std::size_t j = 0; j < m_dampers.size(); ++j)
                m_model.dashpots[j].c *= m_dampers[j].isViscous() ? 0 : 1;
            amplitudes = response();
            const auto respond = [&](const std::vector<double>& at) {
                linearise(at);
                return response();
            };
            settled = detail::settleAmplitudes(amplitudes, steps, respond,
                                               periodsMove ? std::max(tolerance, 1e-5) : tolerance);
            if (!settled && periodsMove) // A record's jagged spectrum may allow no better.
                settled = detail::settleAmplitudes(amplitudes, steps, respond, 3e-3);
            linearise(amplitudes);
        } else {
            m_model = layoutModel(m_building, m_dampers);
        }
        EquivalentModel result{m_model, m_dampers, equivalentDamperWarnings(m_dampers, settled || periodsMove)};
        for (std::size_t j = 0; j < m_dampers.size(); ++j)
            if (m_dampers[j].isViscous())
                result.dampers[j] = equivalentDamper(m_dampers[j], m_model.firstOmega(m_dampers[j]), amplitudes[j]);
        explain(settled || !periodsMove, result.warnings);
        warnOfSlip(result.warnings);
        return result;
    }

private:
    void linearise(const std::vector<double>& amplitudes) {
        std::vector<LinearDevice> devices;
        for (std::size_t j = 0; j < m_dampers.size(); ++j)
            devices.push_back(linearDevice(m_dampers[j], m_model.firstOmega(m_dampers[j]), amplitudes[j]));
        std::vector<EquivalentSpring> bays;
        for (std::size_t j = m_dampers.size(); j < amplitudes.size(); ++j)
            bays.push_back(equivalentBay(m_model.structure->bays[bays.size()], amplitudes[j]));
        try {
            m_model = layoutModel(m_building, m_dampers, devices, bays);
        } catch (const InputError&) {
            if (bays.empty())
                throw;
            throw InputError(sentence("linear estimate"),
                             sentence("the stories lose so much stiffness that no stable equivalent linear model "
                                      "exists, and the building may collapse: use time-history analysis"));
        }
    }

    [[nodiscard]] std::vector<double> response() const {
        std::vector<Gauge> gauges = m_model.across;
        if (m_storiesYield)
            for (Gauge& gauge : bayShearDrifts(*m_model.structure))
                gauges.push_back(std::move(gauge));
        return m_analyse(m_model, gauges);
    }

    void explain(bool settled, std::vector<std::string>& warnings) const {
        if (m_storiesYield)
            warnings.push_back(sentence("The stories are represented by their secant stiffness and equivalent damping "
                                        "at the estimated drift, which gives a first period of {:.3g} s.",
                                        2 * std::numbers::pi / m_model.modal->omega[0]));
        if (m_devicesYield)
            warnings.push_back(sentence("The layout's hysteretic devices are represented by their secant stiffness and "
                                        "equivalent damping at the estimated drift."));
        if (!settled)
            warnings.push_back(sentence("The secant stiffnesses did not converge: use time-history analysis."));
    }

    void warnOfSlip(std::vector<std::string>& warnings) const {
        std::vector<Gauge> forces; // Each over its limit.
        std::vector<std::size_t> stories;
        for (std::size_t j = 0; j < m_dampers.size(); ++j) {
            const auto support = m_dampers[j].isViscous() ? std::nullopt : deviceModel(m_dampers[j]).support;
            if (!support || !support->yieldForce)
                continue;
            const Gauge stretch = combined(m_model.across[j], m_model.dashpots[j].stroke, -1);
            forces.push_back(combined({}, stretch, support->stiffness / *support->yieldForce));
            stories.push_back(m_dampers[j].story);
        }
        if (forces.empty())
            return;
        const std::vector<double> shares = m_analyse(m_model, forces);
        std::vector<std::size_t> slipping;
        for (std::size_t j = 0; j < shares.size(); ++j)
            if (shares[j] > 1 && std::find(slipping.begin(), slipping.end(), stories[j]) == slipping.end())
                slipping.push_back(stories[j]);
        std::sort(slipping.begin(), slipping.end());
        if (!slipping.empty())
            warnings.push_back(sentence("The inerters reach their slip force in {}, but this estimate does not limit "
                                        "their force and may be unconservative: check it by time-history analysis.",
                                        storyListText(slipping)));
    }

    const Building& m_building;
    const std::vector<Damper>& m_dampers;
    const LinearAnalysis& m_analyse;
    LayoutModel m_model;
    bool m_storiesYield;
    bool m_devicesYield;
};

} // namespace

bool estimatesFollowYielding(const Building& building) {
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        for (std::size_t line = 0; line < building.lineCount(); ++line) {
            const std::optional<StoryLaw> law = lawAt(building, i, line);
            if (!law)
                continue;
            const bool degrades =
                law->degradation.crackForce || law->degradation.hysteresis != Degradation().hysteresis;
            if (building.stories[i].isolator ? law->yieldForce || law->hystereticDamper : law->yieldForce && degrades)
                return true;
        }
    }
    return false;
}

EquivalentModel equivalentModel(const Building& building, const std::vector<Damper>& dampers,
                                const LinearAnalysis& analyse, double tolerance) {
    return EquivalentIteration(building, dampers, analyse).run(tolerance);
}

} // namespace dashpot

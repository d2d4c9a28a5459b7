#include "core/design/spectrum/spectrum_goal.h"

#include "core/design/spectrum/least_damping.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/motion/hazard_cache.h"

#include <algorithm>

namespace dashpot {
namespace {

void raiseEach(std::vector<double>& peaks, const std::vector<double>& others) {
    peaks.resize(others.size());
    for (std::size_t i = 0; i < peaks.size(); ++i)
        peaks[i] = std::max(peaks[i], others[i]);
}

void addNewSentences(std::vector<std::string>& list, const std::vector<std::string>& more) {
    for (const std::string& text : more)
        if (std::find(list.begin(), list.end(), text) == list.end())
            list.push_back(text);
}

} // namespace

SpectrumGoal::SpectrumGoal(const Project& project, HazardCache& cache, const Task& task)
    : m_project(project), m_task(task.quiet()) {
    for (const Hazard* hazard : goalHazards(project)) {
        std::shared_ptr<const PreparedHazard> prepared = cache.prepare(project, *hazard, m_task);
        m_demands.push_back({prepared, limitsUnder(*prepared)});
    }
    if (m_demands.empty())
        throw InputError(
            "goal", sentence("the spectrum method needs a code spectrum, an imported spectrum or a record"), "hazards");
}

bool SpectrumGoal::limitsDisplacement() const {
    return m_project.goal->quantity == Goal::Quantity::Displacement;
}

const std::vector<double>& SpectrumGoal::limited(const Envelope& peaks) const {
    return limitsDisplacement() ? peaks.displacement : peaks.drift;
}

std::vector<double> SpectrumGoal::limitsUnder(const PreparedHazard& hazard) const {
    const Goal& goal = *m_project.goal;
    const Building& building = m_project.building;
    std::vector<double> limits(building.stories.size());
    if (goal.limitFraction)
        limits = limited(spectrumResponse(building, {}, hazard, Combination::SrssCd, m_task).peaks);
    for (std::size_t i = 0; i < limits.size(); ++i) {
        const double height = goal.quantity == Goal::Quantity::DriftRatio ? building.stories[i].height : 1;
        // A hazard that does not move the building must not give a limit of 0.
        limits[i] = std::max(goal.limitFraction ? *goal.limitFraction * limits[i] : goal.limit.at(i) * height, 1e-100);
    }
    return limits;
}

std::vector<SpectrumResponse> SpectrumGoal::responses(const std::vector<Damper>& dampers) const {
    std::vector<SpectrumResponse> all;
    for (const Demand& demand : m_demands)
        all.push_back(spectrumResponse(m_project.building, dampers, *demand.hazard, Combination::SrssCd, m_task));
    return all;
}

Assessment SpectrumGoal::assessment(const std::vector<SpectrumResponse>& responses) const {
    const Building& building = m_project.building;
    Assessment result{.limit = m_demands.front().limit, .utilisation = std::vector<double>(building.stories.size())};
    std::size_t governing = 0;
    double worst = 0;
    for (std::size_t d = 0; d < m_demands.size(); ++d) {
        raiseEach(result.response.displacement, responses[d].peaks.displacement);
        raiseEach(result.response.drift, responses[d].peaks.drift);
        for (std::size_t i = 0; i < building.stories.size(); ++i) {
            const double utilisation = limited(responses[d].peaks)[i] / m_demands[d].limit[i];
            if (utilisation > result.utilisation[i]) {
                result.utilisation[i] = utilisation;
                result.limit[i] = m_demands[d].limit[i];
            }
            if (utilisation > worst) {
                worst = utilisation;
                governing = d;
                result.governingStory = i;
            }
        }
    }
    result.meetsGoal = worst <= 1 + limitRounding;
    result.governingHazard = m_demands[governing].hazard->hazard().name;
    result.basisText = m_demands.size() == 1
                           ? sentence("a response spectrum estimate (SRSS-Cd)")
                           : sentence("response spectrum estimates (SRSS-Cd) for {} hazards", m_demands.size());
    result.warnings = dampingWarnings(building, responses[governing].equivalentDampers);
    addNewSentences(result.warnings, yieldWarnings(building, result.response.drift));
    for (const SpectrumResponse& response : responses)
        addNewSentences(result.warnings, response.warnings);
    return result;
}

} // namespace dashpot

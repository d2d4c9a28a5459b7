#pragma once

#include "core/analysis/linear/spectrum_response.h"
#include "core/design/situation.h"
#include "core/structure/gauge.h"

namespace dashpot {

/// A project's goal as the spectrum method reads it: each hazard of each level in each situation, with its limits.
class SpectrumGoal {
public:
    struct Demand {
        std::shared_ptr<const PreparedHazard> hazard;
        std::vector<double> limit; ///< In metres, by bay: for a stack, by story. `noLimit` where there is none.
        std::size_t level = 0;
        Situation situation;
        std::shared_ptr<const Building> building; ///< As the situation has it.
        bool limitsDisplacement = false;
    };

    static constexpr double noLimit = 1e30;

    /// `project` must outlive it. Throws InputError where a level has no usable hazard.
    SpectrumGoal(const Project& project, HazardCache& cache, const Task& task);

    [[nodiscard]] const std::vector<Demand>& demands() const { return m_demands; }
    /// Of the first level.
    [[nodiscard]] bool limitsDisplacement() const { return m_demands.front().limitsDisplacement; }

    /// By SRSS-Cd, one a demand. The dampers are given at their nominal properties.
    [[nodiscard]] std::vector<SpectrumResponse> responses(const std::vector<Damper>& dampers) const;
    [[nodiscard]] Assessment assessment(const std::vector<SpectrumResponse>& responses) const;

    /// By bay, what the demand limits: its peaks, and its gauges.
    [[nodiscard]] static std::vector<double> limited(const Demand& demand, const Envelope& peaks);
    [[nodiscard]] static std::vector<Gauge> limitedGauges(const Demand& demand);
    /// The largest response over its limit.
    [[nodiscard]] double worst(const std::vector<SpectrumResponse>& responses) const;

private:
    void addLevel(std::size_t index, HazardCache& cache);
    [[nodiscard]] std::vector<double> limitsOf(const Demand& demand) const;
    [[nodiscard]] LevelAssessment levelAssessment(std::size_t level,
                                                  const std::vector<SpectrumResponse>& responses) const;

    const Project& m_project;
    Task m_task;
    std::vector<Goal::Level> m_levels;
    std::vector<Demand> m_demands;
};

} // namespace dashpot

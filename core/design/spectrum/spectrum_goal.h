#pragma once

#include "core/analysis/linear/spectrum_response.h"
#include "core/design/design.h"

namespace dashpot {

/// A project's goal as the spectrum method reads it: its hazards, and each one's limits in metres.
class SpectrumGoal {
public:
    struct Demand {
        std::shared_ptr<const PreparedHazard> hazard;
        std::vector<double> limit; ///< By story.
    };

    /// `project` must outlive it. Throws InputError where the goal has no usable hazard.
    SpectrumGoal(const Project& project, HazardCache& cache, const Task& task);

    [[nodiscard]] const std::vector<Demand>& demands() const { return m_demands; }
    [[nodiscard]] bool limitsDisplacement() const;

    /// By SRSS-Cd, one a demand.
    [[nodiscard]] std::vector<SpectrumResponse> responses(const std::vector<Damper>& dampers) const;
    [[nodiscard]] Assessment assessment(const std::vector<SpectrumResponse>& responses) const;

private:
    [[nodiscard]] std::vector<double> limitsUnder(const PreparedHazard& hazard) const;
    [[nodiscard]] const std::vector<double>& limited(const Envelope& peaks) const;

    const Project& m_project;
    Task m_task;
    std::vector<Demand> m_demands;
};

} // namespace dashpot

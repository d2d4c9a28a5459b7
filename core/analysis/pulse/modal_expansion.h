#pragma once

#include "core/analysis/history/history_result.h"
#include "core/model/building.h"

namespace dashpot {

/// One story's drift velocity, split over the elastic modes by q_s' = phi_s' M u'. The modes are a complete basis, so
/// the parts add up to the whole however far the frame has yielded.
struct DriftVelocityExpansion {
    double dt = 0;
    std::vector<double> total;               ///< m/s
    std::vector<std::vector<double>> byMode; ///< [mode][sample], for the lowest modes.
    std::vector<double> higherModes;         ///< The total less the first mode's part.
    double higherShare = 0;                  ///< The root mean square of `higherModes` over that of `total`.
    std::string note;                        ///< What was expanded, where that needs saying.
};

/// `histories` are this building's. Throws InputError for a story that does not exist, and for a soft base.
[[nodiscard]] DriftVelocityExpansion expandDriftVelocity(const Building& building, const Histories& histories,
                                                         std::size_t story, std::size_t modeCount = 1);

} // namespace dashpot

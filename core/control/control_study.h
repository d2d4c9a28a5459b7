#pragma once

#include "core/control/controlled_history.h"
#include "core/model/project.h"

// Shape control of a project's building, beside the same building left alone and with passive dampers.
namespace dashpot {

class HazardCache;

/// Over the hazard's motions: their mean from seven on, else the largest.
struct ControlStudy {
    std::string hazard;
    std::string motion; ///< The one that needs the largest control force. Energies and histories are its own.
    std::size_t motionCount = 1;
    ControlledHistory controlled;
    HistoryResult uncontrolled;
    double weight = 0; ///< N, of the whole building.
    std::vector<std::string> warnings;
};

/// Throws InputError or Cancelled.
[[nodiscard]] ControlStudy studyControl(const Project& project, const ControlSettings& settings, HazardCache& cache,
                                        HistoryOptions::Detail detail = HistoryOptions::Detail::Peaks,
                                        const Task& task = {});

struct PassiveResponse {
    std::string name;
    Envelope peaks;
    bool collapsed = false;
};

/// Each layout without control, under the same motions.
[[nodiscard]] std::vector<PassiveResponse> passiveResponses(const Project& project, const ControlSettings& settings,
                                                            const std::vector<Layout>& layouts, HazardCache& cache,
                                                            const Task& task = {});

struct SlipSweepPoint {
    double slipShare = 0;
    ControlStudy study;
};

/// The study with a slip share of 0, 25, 50, 75 and 100% in every story that yields. Empty where none does.
[[nodiscard]] std::vector<SlipSweepPoint> sweepSlipShare(const Project& project, const ControlSettings& settings,
                                                         HazardCache& cache, const Task& task = {});

} // namespace dashpot

#pragma once

#include "core/design/design.h"
#include "core/model/frame_model.h"

namespace dashpot {

class PreparedHazard;

/// The least total c of a frame's added dampers that meets its damper goal by SRSS-Cd.
struct FrameDamperDesign {
    DesignResult::Status status = DesignResult::Status::Infeasible;
    std::vector<FrameDamper> dampers; ///< All the frame's, with the added ones sized. Infeasible: the closest found.
    double totalC = 0;                ///< Of the added ones.
    std::optional<double> lowerBound;
    // The goal's quantity, by floor or by story.
    std::vector<double> before;
    std::vector<double> after;
    std::vector<double> limit;
    std::optional<double> reachableScale; ///< Infeasible: the factor on the limits at which they could be met.
    std::string obstacle;                 ///< Infeasible: where and by how much, as a sentence.
    std::vector<std::string> warnings;
    bool overratesDampers = false; ///< As in FrameResponse: the estimate of these sizes is unsafe.
};

/// By the optimiser of the story stack. Candidates that act alike, such as a mirror pair, get the same size.
/// Throws InputError where the frame has no added damper, or Cancelled.
[[nodiscard]] FrameDamperDesign designFrameDampers(const FrameModel& frame, const PreparedHazard& hazard,
                                                   const Task& task = {});

} // namespace dashpot

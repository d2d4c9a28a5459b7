#pragma once

#include "core/analysis/history/ida.h"
#include "core/design/design.h"

// The check of one set of dampers in time history, motion by motion, and beside the linear methods.
namespace dashpot {

/// A record, a synthetic motion or a double impulse.
struct VerifiedMotion {
    std::string name;
    std::size_t hazard = 0; ///< In Verification::hazards.
    Load load;

    // The goal's levels, property bounds and plan variants each add entries, and `name` tells them apart.
    std::vector<std::string> levels; ///< Those that take it at this scale.
    PropertyBound bound = PropertyBound::Nominal;
    double propertyFactor = 1;
    PlanPoint massShift;
    bool swapped = false;   ///< The x and y records change places.
    std::string motionName; ///< `name` without the scale, the bound and the variant.
};

struct Verification {
    Project project;
    std::vector<Damper> dampers; ///< All that the building has.
    std::vector<Hazard> hazards;
    std::vector<VerifiedMotion> motions;
    std::vector<HistoryResult> results; ///< By motion, without histories.
    std::vector<std::string> warnings;

    [[nodiscard]] std::size_t collapses() const;
    /// The first that collapses, else the one with the largest drift ratio.
    [[nodiscard]] std::size_t worstMotion() const;
    /// Those that can be scaled: all but the double impulses.
    [[nodiscard]] std::vector<NamedMotion> groundMotions() const;
    /// What one of `motions` was run on: the devices at its bound, and the building with its mass moved.
    [[nodiscard]] std::vector<Damper> dampersUnder(std::size_t motion) const;
    [[nodiscard]] Building buildingUnder(std::size_t motion) const;
};

/// The project's hazards, and the impulse of a double-impulse goal if it is not among them.
[[nodiscard]] std::vector<Hazard> verifiableHazards(const Project& project);

/// Of those, the ones that the goal is designed against. Without a goal, the records and spectra, or else all.
[[nodiscard]] std::vector<Hazard> usualHazardsToVerify(const Project& project);

/// Each motion at the scale of each level that takes it, at each of the goal's property bounds and, for a plan, in each
/// orientation and with each accidental eccentricity. Throws InputError without a hazard, or Cancelled.
[[nodiscard]] Verification verify(const Project& project, const std::vector<Damper>& dampers,
                                  const std::vector<Hazard>& hazards, HazardCache& cache, const Task& task = {});

/// The same run of one motion again, with its histories.
[[nodiscard]] HistoryResult withHistories(const Verification& verification, std::size_t motion, const Task& task = {});

struct GoalCheck {
    Project project; ///< With the goal as it was applied.
    Assessment assessment;
};

/// The dampers against the goal's limits under the verified hazards. A spectrum or records goal takes the records and
/// spectra among them, and a double-impulse goal its own impulse. Nothing where the goal sets no limit for them.
[[nodiscard]] std::optional<GoalCheck> checkAgainstGoal(const Verification& verification, HazardCache& cache,
                                                        const Task& task = {});

/// The peaks under one hazard by each method. An envelope is empty where its method fails, and a warning says why.
/// For a spectrum, `frequency` and `history` are the means over its synthetic motions.
struct MethodPeaks {
    Envelope srssCd;
    Envelope srss;
    Envelope cqc;
    Envelope frequency;
    Envelope history; ///< Empty after a collapse.
    std::size_t motions = 0;
    std::vector<std::string> warnings;
};

/// `hazard` counts in Verification::hazards. Throws InputError for a double impulse, or Cancelled.
[[nodiscard]] MethodPeaks peaksByMethod(const Verification& verification, std::size_t hazard, HazardCache& cache,
                                        const Task& task = {});

} // namespace dashpot

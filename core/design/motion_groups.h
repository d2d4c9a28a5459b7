#pragma once

#include "core/design/verification.h"

// The runs of a verification, sorted into the performance levels. Runs of different levels are never combined.
namespace dashpot {

struct MotionGroup {
    std::string name; ///< The level's. Empty for a goal without levels.
    Goal::Statistic statistic = Goal::Statistic::Max;
    std::vector<std::size_t> runs; ///< In Verification::motions.
    bool judged = true;            ///< False for the runs that belong to no level.
};

/// One group for each level that has runs, then one for the runs that belong to none. Never empty.
[[nodiscard]] std::vector<MotionGroup> motionGroups(const Verification& verification);

/// The group's runs, one list for each combination of property bound, orientation and accidental eccentricity.
[[nodiscard]] std::vector<std::vector<std::size_t>> runsBySituation(const Verification& verification,
                                                                    const MotionGroup& group);

[[nodiscard]] bool hasCollapse(const Verification& verification, const MotionGroup& group);

/// The first of its runs that collapses, else the one with the largest drift ratio.
[[nodiscard]] std::size_t governingRun(const Verification& verification, const MotionGroup& group);

/// Such as "the mean of 7 ground motions, enveloped over the property bounds".
[[nodiscard]] std::string groupBasisText(const Verification& verification, const MotionGroup& group);

// Each applies the group's statistic over the motions of one situation, and then takes the largest over the situations.
[[nodiscard]] std::vector<double> groupValues(const Verification& verification, const MotionGroup& group,
                                              const std::function<std::vector<double>(std::size_t run)>& values);
[[nodiscard]] Envelope groupPeaks(const Verification& verification, const MotionGroup& group);
[[nodiscard]] std::vector<DamperPeaks> groupDevicePeaks(const Verification& verification, const MotionGroup& group);

} // namespace dashpot

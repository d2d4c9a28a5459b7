#pragma once

#include "core/analysis/history/history.h"
#include "core/design/design.h"

namespace dashpot {

struct HazardMotion;
struct MotionSet;
class PreparedHazard;

/// One set of assumptions under which a goal's limits must hold.
struct Situation {
    PropertyBound bound = PropertyBound::Nominal;
    double propertyFactor = 1;
    bool swapped = false; ///< The x and y records of each pair change places.
    PlanPoint massShift;

    /// The orientation and the moved mass, for people. Empty where both are as given.
    [[nodiscard]] std::string variantText() const;
    /// A motion's name with whatever is not nominal, such as "Kobe (lower-bound properties)".
    [[nodiscard]] std::string nameOf(const std::string& motion) const;
    [[nodiscard]] Load loadOf(const Building& building, const HazardMotion& motion, double scale) const;
};

/// Every combination of the goal's property bounds and, for a plan, its orientations and accidental eccentricities.
[[nodiscard]] std::vector<Situation> situationsOf(const Project& project);

/// Pairs for a plan model, and single motions for a stack.
[[nodiscard]] const MotionSet& motionsFor(const Building& building, const PreparedHazard& hazard, const Task& task);

/// As timeHistories(), with the building's mass moved by each case's entry of `massShifts`.
[[nodiscard]] std::vector<HistoryResult> shiftedHistories(const Building& building, std::vector<HistoryCase> cases,
                                                          const std::vector<PlanPoint>& massShifts,
                                                          const HistoryOptions& options, const Task& task);

} // namespace dashpot

#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

namespace dashpot {

/// Nothing, one number for all stories, or one number a story.
struct PerStory {
    std::vector<double> values;

    [[nodiscard]] bool empty() const { return values.empty(); }
    [[nodiscard]] double at(std::size_t story) const { return values.at(values.size() == 1 ? 0 : story); }
    bool operator==(const PerStory&) const = default;
};

/// What the dampers must achieve. Each method reads its own fields, and the others are kept.
struct Goal {
    enum class Method { Spectrum, Records, DoubleImpulse, Transfer };
    enum class Quantity { Displacement, Drift, DriftRatio };
    enum class Statistic { Max, Mean };

    Method method = Method::Records;
    std::vector<std::string> hazards;       ///< By name. Empty: all that the method can use.
    std::string baseLayout;                 ///< Dampers already there: they stay and cost nothing. Empty: none.
    PerStory cMax;                          ///< Upper bound on the added c.
    PerStory ratioMax;                      ///< Upper bound on the added c, as a story damping ratio.
    std::vector<std::size_t> lockedStories; ///< Where no damper may go.

    // Spectrum and Records. DoubleImpulse reads `limit` as a drift.
    Quantity quantity = Quantity::DriftRatio;
    PerStory limit;
    std::optional<double> limitFraction; ///< Instead of `limit`: a share of the response without dampers.

    // Records
    std::optional<Statistic> statistic; ///< Absent: the mean from seven motions on, else the maximum.
    double exponent = 1;
    PerStory braceStiffness;
    PerStory accelerationLimit;
    PerStory forceLimit;
    PerStory shearLimit;

    // DoubleImpulse
    double velocity = 0;
    double increment = 0;
    std::size_t steps = 0;

    // Transfer
    double budget = 0;
    std::size_t mode = 0;

    bool operator==(const Goal&) const = default;
};

/// The exponent of the dampers that the goal's method adds.
[[nodiscard]] double addedExponent(const Goal& goal);

/// For each story, the most c that may be added: the least of its bounds, 0 if locked, infinite if it has none.
[[nodiscard]] std::vector<double> upperBounds(const Goal& goal, const Building& building);

/// The dampers that the goal's method would add for these coefficients, with its exponent and braces.
[[nodiscard]] std::vector<Damper> goalDampers(const Goal& goal, const std::vector<double>& c);

/// Throws InputError naming the field. What a method needs of the building (yield strengths, a mode that exists) is
/// checked when it runs, so that an edit of the building is never refused on the goal's account.
void validate(const Goal& goal, std::size_t storyCount);

} // namespace dashpot

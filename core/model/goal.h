#pragma once

#include "core/model/building.h"
#include "core/model/layout.h"

namespace dashpot {

/// Nothing, one number for all stories, or one number per story.
struct PerStory {
    std::vector<double> values;

    [[nodiscard]] bool empty() const { return values.empty(); }
    [[nodiscard]] double at(std::size_t story) const { return values.at(values.size() == 1 ? 0 : story); }
    bool operator==(const PerStory&) const = default;
};

/// Limits on response quantities, by the project key less "_limit": "acceleration", "force", "shear", "ductility",
/// "residual", "isolator", or the limitKey of any other quantity in core/analysis/quantities.
using QuantityLimits = std::map<std::string, PerStory>;

/// A key of a project file that looks like a criterion but is not one, such as a misspelt limit. It is saved again as
/// it was given, and every verdict names it.
struct UnknownLimit {
    std::string key;
    std::string value;      ///< As JSON text.
    std::string nearestKey; ///< The valid key that was probably meant.
    bool operator==(const UnknownLimit&) const = default;
};

/// Lower- and upper-bound factors on the strength of the added devices.
struct PropertyFactors {
    double lower = 1;
    double upper = 1;
    bool operator==(const PropertyFactors&) const = default;
};

/// The kind of device that the optimiser sizes.
struct DeviceChoice {
    std::string type = "viscous";          ///< A key of deviceTypes(), such as "oil".
    std::map<std::string, PerStory> shape; ///< By the keys of the type's shape. One that is absent takes its default.
    PerStory sizeMax;
    std::optional<std::size_t> story; ///< Of a tuned mass. Absent: the top one.
    bool operator==(const DeviceChoice&) const = default;
};

/// Each bay that holds a device costs perBay + coefficient × (peak force in kN)^exponent.
struct CostModel {
    double perBay = 0;
    double coefficient = 97;
    double exponent = 0.607;
    bool operator==(const CostModel&) const = default;
};

/// One frame line in one story.
struct Bay {
    std::size_t story = 0;
    std::string line;
    bool operator==(const Bay&) const = default;
};

/// What the dampers must achieve. Each method reads its own fields, and the others are kept.
struct Goal {
    enum class Method { Spectrum, Records, DoubleImpulse, Transfer };
    enum class Quantity { Displacement, Drift, DriftRatio };
    enum class Statistic { Max, Mean };
    enum class Objective { Size, Force, Cost };

    /// A performance level: earthquakes, and the limits that hold under them.
    struct Level {
        std::string name;
        std::vector<std::string> hazards; ///< By name.
        std::optional<Statistic> statistic;
        Quantity quantity = Quantity::DriftRatio;
        PerStory limit;
        std::optional<double> limitFraction;
        QuantityLimits limits;
        double scale = 1; ///< On all its hazards, so that one record can serve two levels.
        std::vector<UnknownLimit> unknownLimits;
        bool operator==(const Level&) const = default;
    };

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

    std::vector<Level> levels;  ///< If any, they replace the goal's own hazards, statistic, quantity and limits.
    QuantityLimits otherLimits; ///< Beside accelerationLimit, forceLimit and shearLimit.
    std::optional<PropertyFactors> propertyFactors;
    std::optional<double> confidence;   ///< The fraction of independent suites that must pass.
    std::optional<DeviceChoice> device; ///< Absent: viscous, with `exponent` and `braceStiffness`.
    Objective objective = Objective::Size;
    std::optional<CostModel> cost;
    std::string preset; ///< The key of the code preset whose rules are checked. Empty: none.

    // Plan models
    bool bothOrientations = false;
    double accidentalEccentricity = 0; ///< A share of the plan size.
    std::vector<Bay> lockedBays;

    std::vector<UnknownLimit> unknownLimits;

    bool operator==(const Goal&) const = default;
};

/// The goal's levels or, without any, one unnamed level made of its own keys, whose hazards may be empty for "all".
[[nodiscard]] std::vector<Goal::Level> levelsOf(const Goal& goal);

/// The exponent of the dampers that the goal's method adds.
[[nodiscard]] double addedExponent(const Goal& goal);

/// For each story, the maximum c that may be added: the smallest of its bounds, 0 if locked, infinite if it has none.
[[nodiscard]] std::vector<double> upperBounds(const Goal& goal, const Building& building);

/// The dampers that the goal's method would add for these coefficients, with its exponent and braces.
[[nodiscard]] std::vector<Damper> goalDampers(const Goal& goal, const std::vector<double>& c);

/// Throws InputError naming the field. What a method needs of the building (yield strengths, a mode that exists) is
/// checked when it runs, so that an edit of the building is never refused on the goal's account.
void validate(const Goal& goal, std::size_t storyCount);

} // namespace dashpot

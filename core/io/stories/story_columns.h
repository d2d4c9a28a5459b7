#pragma once

#include "core/model/building.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the columns of a story table can hold, and in which units.
namespace dashpot {

enum class StoryColumn {
    Ignored,
    Story,
    Mass,
    Weight,
    Stiffness,
    Height,
    Elevation,
    YieldForce,
    PostYieldRatio,
    MassPart, ///< Such as the dead mass. The parts are added.
    WeightPart,
    CumulativeMass, ///< Of the floor and all above it.
    CumulativeWeight,
    CrackForce,
    CrackedRatio,
    CrackedStiffness,
    PostYieldStiffness,
    YieldSecantRatio, ///< The secant stiffness at yield over K1 (αy).
    CrackDrift,
    YieldDrift,
    UltimateDrift, ///< With UltimateForce, a point on the third branch.
    UltimateForce,
    Hysteresis,
    UnloadingExponent,
    BendingStiffness,
    Inertia,
    MassCenter,
    RigidityCenter,
    TorsionalStiffness,
    Shear, ///< With Drift or DriftRatio, a point of a pushover curve.
    Drift,
    DriftRatio,
    Step,
    LoadCase,
    Direction,
    Tower,    ///< Or a diaphragm. A story may have only one.
    Location, ///< Rows marked "Top" or "Min" repeat a story, and are passed over.
};

struct ColumnUse {
    StoryColumn holds = StoryColumn::Ignored;
    std::string unit;                   ///< One of columnUnits(). Empty: not known.
    std::optional<Direction> direction; ///< Absent: either. Of a centre: which coordinate it is.
    double multiplier = 1;              ///< Of the unit.
    bool confirmed = false;             ///< The user said so, and its heading is not doubted.
    bool operator==(const ColumnUse&) const = default;
};

/// "-", "story", "mass", "weight" and so on, in the order of StoryColumn.
[[nodiscard]] const std::vector<std::string>& storyColumnKeys();

/// Such as "kg" and "t". None for a column that has no unit.
[[nodiscard]] std::vector<std::string> columnUnits(StoryColumn column);

/// The unit in any usual spelling, as columnUnits() spells it. Empty if it is none of them.
[[nodiscard]] std::string columnUnitNamed(StoryColumn column, std::string_view spelling);

/// The factor to SI. Nothing while the unit is not known.
[[nodiscard]] std::optional<double> columnFactor(const ColumnUse& use);

/// Reads a heading in English, Japanese or Chinese, with its unit: "Weight (kN)", "k_kN/mm", "階高 [cm]". It knows the
/// columns of a bilinear story, and takes no unit beside a multiplier; guessStoryMapping() knows them all.
[[nodiscard]] ColumnUse useOfHeading(std::string_view heading);

/// Reads "story,weight:kN,-,stiffness_y:10*kN/mm". Throws InputError, without a place, for an unknown word.
[[nodiscard]] std::vector<ColumnUse> parseColumnList(std::string_view list);

/// The reverse. An unknown unit is written as UNIT.
[[nodiscard]] std::string columnList(const std::vector<ColumnUse>& columns);

} // namespace dashpot

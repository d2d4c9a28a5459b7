#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the columns of a story table can hold, and in which units.
namespace dashpot {

enum class StoryColumn { Ignored, Story, Mass, Weight, Stiffness, Height, Elevation, YieldForce, PostYieldRatio };

struct ColumnUse {
    StoryColumn holds = StoryColumn::Ignored;
    std::string unit; ///< One of columnUnits(). Empty: not known.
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

/// Reads a heading in English, Japanese or Chinese, with its unit: "Weight (kN)", "k_kN/mm", "階高 [cm]".
[[nodiscard]] ColumnUse useOfHeading(std::string_view heading);

} // namespace dashpot

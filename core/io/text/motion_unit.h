#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dashpot {

enum class MotionQuantity { Acceleration, Velocity, Displacement };

struct MotionUnit {
    std::string name;
    MotionQuantity quantity = MotionQuantity::Acceleration;
    double toSi = 1;
};

/// "g", "gal", "m/s2", "cm/s2", "mm/s2", "in/s2" and so on.
[[nodiscard]] std::vector<std::string> motionUnitNames(MotionQuantity quantity);
/// Those of all three quantities.
[[nodiscard]] std::vector<std::string> motionUnitNames();

/// The unit in any usual spelling, such as "CM/SEC/SEC", "m/s²", "ms-2" or "g's".
[[nodiscard]] std::optional<MotionUnit> parseMotionUnit(std::string_view text);

/// The same, or a unit after a factor: "0.1 gal", "×10⁻³ g", "2.5e-6 m/s2". Its name is then such as "0.001 g".
[[nodiscard]] std::optional<MotionUnit> parseScaledMotionUnit(std::string_view text);

/// The same, but an unknown unit throws InputError for the field "unit", listing the known ones.
[[nodiscard]] MotionUnit motionUnitNamed(const std::string& name, const std::string& place);

struct UnitMention {
    MotionUnit unit;
    std::string value; ///< The number that it follows, as in "peak 0.32 g". Such a unit need not be the data's.
};

/// The units named in folded() text. A lone symbol such as "g" or "m" counts only where a unit is expected.
[[nodiscard]] std::vector<UnitMention> unitsMentioned(std::string_view text);

/// "acceleration", "velocity" or "displacement", for messages.
[[nodiscard]] std::string quantityName(MotionQuantity quantity);

} // namespace dashpot

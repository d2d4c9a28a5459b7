#pragma once

#include "core/model/building.h"

#include <string_view>

// What the names of stories, load cases and tables say.
namespace dashpot::detail {

/// Penthouses and roofs lie at this level and above.
inline constexpr double roofLevel = 1e6;

/// Where a name such as "3F", "Story 12", "Third floor", "B1", "RF" or "PH1" lies in a building.
[[nodiscard]] std::optional<double> levelOfName(std::string_view name);

/// Whether the text is a story's name and nothing more, as a note that holds a number is not.
[[nodiscard]] bool isStoryName(std::string_view text);

/// What "Story4", "4F" and "4階" have in common. SS7's "RFL(3F)" is the story in its brackets.
[[nodiscard]] std::string storyKey(std::string_view name);

/// Whether the name may be that of the ground, which is no story unless it has a stiffness.
[[nodiscard]] bool namesBase(std::string_view name);

/// Of a title such as "X方向" or "Story data, Y direction". Nothing if it names both or neither.
[[nodiscard]] std::optional<Direction> directionOfTitle(std::string_view title);

/// Of a load case such as "EQX", "Push Y" or "DSX+".
[[nodiscard]] std::optional<Direction> directionOfCase(std::string_view name);

/// Of a name such as "pushover_x.csv".
[[nodiscard]] std::optional<Direction> directionOfFileName(std::string_view name);

/// Whether the title of a frame program's table says that it is of members, loads or modes, and not of stories.
[[nodiscard]] bool namesOtherTable(std::string_view title);

[[nodiscard]] const char* directionName(Direction direction);

} // namespace dashpot::detail

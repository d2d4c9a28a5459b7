#pragma once

#include "core/model/goal.h"

namespace dashpot {

/// The stories that can take no device, rising: those that are locked, and those with an upper bound of 0. Unlike other
/// bounds, that holds for every type of device.
[[nodiscard]] std::vector<std::size_t> closedStories(const Goal& goal, const Building& building);

} // namespace dashpot

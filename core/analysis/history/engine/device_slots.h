#pragma once

#include "core/analysis/history/engine/run.h"

#include <compare>

namespace dashpot::engine {

/// A place for one device in each lane. Lanes that have no such device leave it empty.
struct DeviceSlot {
    std::size_t top = 0; ///< The stories that it crosses.
    std::size_t lowest = 0;
    DashpotKind kind = DashpotKind::Linear;
    std::size_t repeat = 0; ///< Tells apart devices that are alike in the rest.
    std::string line;
    bool isIterated = false; ///< Its dashpot is nonlinear, or stands on a brace.
    bool hasSpring = false;
    bool hasSupport = false;
    bool hasMass = false;
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 takes the 0 of the generated comparison for a pointer.
    auto operator<=>(const DeviceSlot&) const = default;
};

struct DeviceSlots {
    static constexpr std::size_t none = static_cast<std::size_t>(-1);
    std::vector<DeviceSlot> slots;                ///< From the ground up.
    std::vector<std::vector<std::size_t>> slotOf; ///< [run][damper], or `none` for one that is no device.
};

[[nodiscard]] DeviceSlots deviceSlots(std::span<Run* const> runs);

} // namespace dashpot::engine

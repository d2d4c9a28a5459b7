#pragma once

#include "core/model/project.h"

namespace dashpot {

/// Like devices at one place.
struct PlacedDevices {
    Damper device; ///< One of them, along its own axis.
    std::size_t count = 1;
    double angle = 0;      ///< Of that axis, from the horizontal.
    std::string model;     ///< From the catalogue, or empty.
    bool existing = false; ///< Part of the goal's base layout, to which property factors do not apply.
};

/// How to split the dampers that no schedule has made of catalogue devices.
struct DeviceSplit {
    std::size_t count = 1;
    std::optional<double> angle; ///< Absent: the schedule's brace angle.
};

/// A layout holds horizontal totals. This gives the devices that add up to them, by story. Throws InputError for a
/// layout without dampers, or an impossible split.
[[nodiscard]] std::vector<PlacedDevices> placedDevices(const Project& project, const Layout& layout,
                                                       const DeviceSplit& split, std::vector<std::string>& warnings);

} // namespace dashpot

#pragma once

#include <vector>

namespace dashpot {

/// Ground acceleration in m/s², evenly sampled from t = 0 and linear between samples.
struct GroundMotion {
    double dt = 0;
    std::vector<double> acceleration;

    [[nodiscard]] double duration() const {
        return acceleration.empty() ? 0 : dt * static_cast<double>(acceleration.size() - 1);
    }
    bool operator==(const GroundMotion&) const = default;
};

} // namespace dashpot

#pragma once

#include <vector>

namespace dashpot {

/// Peak absolute responses, one value a story. A list is empty where the method does not give that quantity.
struct Envelope {
    std::vector<double> displacement; ///< m, of the floor above the story, relative to the ground.
    std::vector<double> drift;        ///< m
    std::vector<double> acceleration; ///< m/s², absolute.
    std::vector<double> shear;        ///< N, all that crosses the story, dampers included.
    std::vector<double> damperForce;  ///< N, the story's viscous dampers together.
    std::vector<double> ductility;    ///< Drift over the frame's yield drift; 0 for an elastic story.
    bool operator==(const Envelope&) const = default;
};

} // namespace dashpot

#pragma once

#include <map>
#include <string>
#include <vector>

namespace dashpot {

/// Peak absolute responses, one value a story. A list is empty where the method does not give that quantity.
struct Envelope {
    std::vector<double> displacement;        ///< m, of the floor above the story, relative to the ground.
    std::vector<double> drift;               ///< m
    std::vector<double> acceleration;        ///< m/s², absolute.
    std::vector<double> shear;               ///< N, all that crosses the story, dampers included.
    std::vector<double> damperForce;         ///< N, the layout's devices that cross the story, together.
    std::vector<double> ductility;           ///< Shear drift over the frame's yield drift; 0 for an elastic story.
    std::vector<double> shearDrift;          ///< m: the drift less what bending and rocking add. Devices act on it.
    std::vector<double> residualDrift;       ///< m, in size.
    std::vector<double> cumulativeDuctility; ///< The frame's hysteretic energy / (Qy dy); 0 for an elastic story.
    std::map<std::string, std::vector<double>> probed; ///< By key: the quantities of HistoryOptions::quantities.
    /// A plan model's frame lines, in the building's order. The lists above then hold the largest over the lines, but
    /// for `shear`, which is the whole story's in the direction in which it is larger.
    std::vector<Envelope> lines;

    /// Compares the peaks. `residualDrift` and `cumulativeDuctility` are no peaks: they change until the run ends.
    bool operator==(const Envelope& other) const {
        return displacement == other.displacement && drift == other.drift && acceleration == other.acceleration &&
               shear == other.shear && damperForce == other.damperForce && ductility == other.ductility &&
               shearDrift == other.shearDrift && probed == other.probed && lines == other.lines;
    }
};

} // namespace dashpot

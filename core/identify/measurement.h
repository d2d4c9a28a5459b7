#pragma once

#include "core/model/ground_motion.h"

#include <optional>
#include <string>

namespace dashpot {

/// One of several outputs that are read together.
struct MeasuredChannel {
    std::string name;
    std::vector<double> values;       ///< As many as the output has.
    std::optional<std::size_t> floor; ///< That the sensor stands on, where 0 is the ground.
};

/// Signals sampled together. Their units do not matter: frequency and damping do not depend on them.
struct Measurement {
    double dt = 0;
    std::vector<double> output; ///< The response, such as the roof's acceleration.
    std::vector<double> input;  ///< What drove it, such as the ground's acceleration. Empty: not measured.
    bool fromRest = false;      ///< Known to be exactly zero before the first sample, as a time history is.
    std::string name;           ///< How messages call it.
    double modelFrequency = 0;  ///< Hz: the first mode of the model that gave the signals. 0: they were measured.
    /// All the outputs, in one unit, for the methods that give mode shapes. Empty: `output` is the only one.
    std::vector<MeasuredChannel> channels;

    [[nodiscard]] bool hasInput() const { return !input.empty(); }
    [[nodiscard]] double duration() const { return dt * static_cast<double>(output.size()); }
};

/// Throws InputError if the two differ in step or in length, naming both values. `input` may be null.
[[nodiscard]] Measurement measurementOf(const GroundMotion& output, const GroundMotion* input, std::string name);

/// Throws InputError for a signal that is constant, not finite, only a few samples long, or a copy of the other.
void validate(const Measurement& measurement);

} // namespace dashpot

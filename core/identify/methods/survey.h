#pragma once

#include "core/identify/detail/subspace.h"

namespace dashpot::identification {

/// What every method starts from: the prepared signals, and roughly where the modes are.
struct Survey {
    Measurement signals; ///< Trimmed, centred, and scaled to a peak of 1.
    double gain = 1;     ///< The factor that gives output over input its own units back.
    IdentifyOptions options;
    std::vector<Complex> poles; ///< Of every mode seen, by rising frequency.
    std::size_t first = 0;      ///< The modes asked for are `count` of them from here. There is at least one.
    std::size_t count = 0;
    std::optional<std::size_t> decayStart;    ///< From this sample on, the output is a free decay.
    double decayMisfit = 0;                   ///< The share of its variance that damped sinusoids do not explain.
    std::vector<Signal> channels;             ///< Every output, centred and of unit variance; at least one.
    VectorXd channelScales;                   ///< What each was divided by.
    std::optional<std::size_t> outputChannel; ///< Which of several is the output.
    std::vector<std::optional<SubspaceMode>> subspace; ///< For each of `poles`.
    std::vector<double> unexplainedPeaks;              ///< Hz: strong peaks of the spectrum that have no pole.
    std::vector<double> tones;                         ///< Hz
    bool tonesRemoved = false;                         ///< They stay where nothing else is in the record.

    /// `mode` counts from the first one asked for.
    [[nodiscard]] Complex pole(std::size_t mode) const { return poles[first + mode]; }
    /// Null where the subspace models do not have the mode.
    [[nodiscard]] const SubspaceMode* subspaceMode(std::size_t mode) const;
    /// False where the other channels show that the output's sensor is at a node of the mode.
    [[nodiscard]] bool outputShows(std::size_t mode) const;
    [[nodiscard]] double highestOmega() const { return std::abs(pole(count - 1)); }
    /// The distance in rad/s to the next mode down and up; at most the mode's own frequency, or to Nyquist's.
    [[nodiscard]] double gapBelow(std::size_t mode) const;
    [[nodiscard]] double gapAbove(std::size_t mode) const;
    /// The least decay rate h w of the modes below `omega` rad/s.
    [[nodiscard]] double slowestDecay(double omega) const;
    /// The output alone: the free decay if there is one.
    [[nodiscard]] Measurement outputAlone() const;
    /// The option, or the factor that leaves this many samples in a cycle of the highest mode asked for.
    [[nodiscard]] std::size_t decimation(double samplesPerCycle) const;
};

/// Throws InputError where the signals are unusable or show no mode.
[[nodiscard]] Survey surveyModes(const Measurement& measurement, const IdentifyOptions& options, const Task& task);

/// The poles that stay put as the order of an AR or ARX model grows and stand out of its noise, by rising frequency.
[[nodiscard]] std::vector<Complex> findModes(const Measurement& signals, const Task& task);

} // namespace dashpot::identification

#pragma once

#include "core/motion/computed_once.h"
#include "core/motion/synthesis.h"

#include <map>

namespace dashpot {

struct PreparedHazard::Source {
    std::shared_ptr<const CodeSpectrum> code;
    std::shared_ptr<const GroundMotion> record;  ///< Processed, and matched if it is to be.
    std::shared_ptr<const GroundMotion> recordY; ///< The same for the second record of a pair.
    std::optional<FitMeasures> matchedFit;       ///< After spectral matching: the worse of a pair's.
    double matchedMisfit = 0;

    /// The record's Sd. What was asked before is remembered, since most edits leave the periods as they were.
    [[nodiscard]] std::vector<double> recordSd(std::span<const Oscillator> oscillators, const Task& task);

    /// The unscaled synthetic motions of a spectrum hazard: its own for an empty `stream`. Each suite is made once, and
    /// lives as long as this object.
    [[nodiscard]] const SyntheticMotions& suite(const Hazard& hazard, const std::vector<std::uint32_t>& stream,
                                                const Task& task);

private:
    std::mutex m_mutex;
    std::vector<std::pair<std::vector<Oscillator>, std::vector<double>>> m_requests; ///< The latest first.
    std::map<std::vector<std::uint32_t>, ComputedOnce<SyntheticMotions>> m_suites;
};

/// The first word of a stream of random phases.
enum PhaseStream : std::uint32_t { OwnSecondComponent, FreshFirstComponent, FreshSecondComponent };

[[nodiscard]] std::string hazardPlace(const Hazard& hazard);

[[nodiscard]] std::shared_ptr<const GroundMotion> scaledMotion(GroundMotion motion, double factor);

} // namespace dashpot

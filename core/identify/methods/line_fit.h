#pragma once

#include "core/identify/methods/pole_fit.h"
#include "core/identify/methods/survey.h"

namespace dashpot::identification {

/// The Fourier transforms of whole signals, unsmoothed. Line k lies at k × spacing rad/s.
struct SpectralLines {
    double spacing = 0;
    std::vector<Complex> output;
    std::vector<Complex> input; ///< Empty without one.

    /// Padded with zeros to `length`, if that is not 0.
    explicit SpectralLines(const Measurement& signals, std::size_t length = 0);
    [[nodiscard]] double omega(std::size_t line) const { return spacing * static_cast<double>(line); }
    /// The first line at or above `at` rad/s, from 1 up to the number of lines.
    [[nodiscard]] std::size_t lineAt(double at) const;
};

/// Y = H U + T fitted to the lines around the survey's modes, which is a fit to Y / U weighted by the input's power.
///
/// H is a sum of modes and a smooth background. T has the same poles: it is the free vibration at both ends of the
/// record, which a plain ratio takes for response (leakage). Without an input, T alone is the transform of a decay.
class LineFit {
public:
    LineFit(const SpectralLines& lines, const Survey& survey, const Task& task);

    [[nodiscard]] const FittedPole& pole(std::size_t mode) const { return m_fit.poles[m_first + mode]; }
    [[nodiscard]] Complex transfer(double omega) const { return sum(omega, 2, transientTerms, backgroundTerms); }
    [[nodiscard]] Complex transient(double omega) const { return sum(omega, 0, 0, transientTerms); }
    /// The mode's part of H near its peak is residue / (i omega - pole).
    [[nodiscard]] Complex residue(std::size_t mode) const;
    /// The band that was fitted, in rad/s.
    [[nodiscard]] double from() const { return m_from; }
    [[nodiscard]] double to() const { return m_to; }

private:
    static constexpr Index transientTerms = 3;
    static constexpr Index backgroundTerms = 4;

    [[nodiscard]] Complex sum(double omega, Index column, Index firstTerm, Index terms) const;
    [[nodiscard]] double position(double omega) const { return (2 * omega - m_from - m_to) / (m_to - m_from); }

    std::size_t m_first;
    double m_from = 0;
    double m_to = 0;
    PoleFit m_fit;
};

} // namespace dashpot::identification

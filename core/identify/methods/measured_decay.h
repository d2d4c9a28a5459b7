#pragma once

#include "core/identify/methods/pole_fit.h"
#include "core/identify/methods/survey.h"

namespace dashpot::identification {

/// The survey's free decay, with all its modes fitted at once.
class MeasuredDecay {
public:
    MeasuredDecay(const Survey& survey, const Task& task);

    [[nodiscard]] const FittedPole& pole(std::size_t mode) const { return m_fit.poles[m_first + mode]; }
    [[nodiscard]] VectorXd fitted(std::size_t mode) const;
    /// The measurement less the other modes, for as long as this one lasts; a filter would ring at the start. Throws
    /// Refusal where the mode is lost in the noise.
    [[nodiscard]] Measurement isolated(std::size_t mode) const;
    /// The share of the variance that the fit misses, sensor noise aside.
    [[nodiscard]] double misfit() const;

private:
    std::size_t m_first;
    double m_dt = 0;
    PoleProblem m_problem;
    PoleFit m_fit;
};

} // namespace dashpot::identification

#pragma once

#include "core/analysis/linear/period_fit.h"

// A stick model against the periods of the frame program that it came from, or measured ones.
namespace dashpot {

struct PeriodCheck {
    std::vector<double> given;    ///< s, by mode.
    std::vector<double> stick;    ///< The building's own.
    std::optional<PeriodFit> fit; ///< Where one was asked for.
    std::string summary;          ///< A sentence or two.
    bool agrees = true;           ///< Every period, after the fit if there is one, is within 5% of the one given.

    /// Empty without a fit.
    [[nodiscard]] std::vector<double> fitted() const { return fit ? fit->after : std::vector<double>(); }
};

/// `periods` are those of the first modes, longest first; for a stack, of its own direction only. The fit is that of
/// fitPeriodsByBending(). Throws InputError where the periods do not fall or outnumber the modes.
[[nodiscard]] PeriodCheck checkPeriods(const Building& building, const std::vector<double>& periods, bool fit,
                                       const Task& task = {});

} // namespace dashpot

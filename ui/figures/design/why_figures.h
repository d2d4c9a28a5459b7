#pragma once

#include "core/design/spectrum/spectrum_findings.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

// Why the spectrum method put the dampers where it did.
namespace dashpot::ui {

/// Alpha: each of the first modes' share of a story's drift or, for such a goal, a floor's displacement.
[[nodiscard]] Figure alphaFigure(const SpectrumFindings& findings, Goal::Quantity quantity, const Units& units);

/// Gamma: the damping ratio that a mode gains from a damping ratio of 1 in a story.
[[nodiscard]] Figure gammaFigure(const SpectrumFindings& findings);

/// What a unit of c in each story buys, against what it costs.
[[nodiscard]] Figure worthFigure(const SpectrumFindings& findings);

} // namespace dashpot::ui

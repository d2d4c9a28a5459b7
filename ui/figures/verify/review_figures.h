#pragma once

#include "core/design/design_review.h"
#include "ui/figures/verify/quantity_figures.h"

// The results that a reviewer asks for, for Verify and the report.
namespace dashpot::ui {

/// "Unretrofitted", or "Existing devices" where the goal has a base layout.
[[nodiscard]] QString beforeName(const Project& project);

/// Story shear coefficient and overturning moment, before and after; with devices, also the shares of the shear and the
/// added column force. The level must not have collapsed.
[[nodiscard]] std::vector<Figure> reviewFigures(const Project& project, const LevelReview& level, const QString& layout,
                                                Style style, const std::optional<Assessment>& judged,
                                                const Units& units);

/// The same by story, roof first.
[[nodiscard]] Table reviewStoryTable(const Building& building, const LevelReview& level, const Units& units);

/// A row a level: base shear, maximum floor acceleration and their changes, and the added damping.
[[nodiscard]] Table reviewSummaryTable(const DesignReview& review, const Units& units);

/// What the added column force assumes, with the bay width.
[[nodiscard]] QString columnForceNote(const Building& building, const Units& units);

/// A curve a floor. `before`, which may be null, adds its highest floor in grey.
[[nodiscard]] Figure floorSpectraFigure(const Project& project, const FloorSpectra& spectra, const FloorSpectra* before,
                                        const Units& units);

} // namespace dashpot::ui

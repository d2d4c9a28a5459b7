#pragma once

#include "core/design/verification.h"
#include "ui/figures/table.h"
#include "ui/widgets/units.h"

// The peaks of a verification as numbers. Those of a run that collapses read "Collapse".
namespace dashpot::ui {

/// Which of a verification's runs a table shows.
struct PeakChoice {
    enum class Kind { Maximum, Mean, Motion };
    Kind kind = Kind::Maximum;
    std::size_t motion = 0;
};

/// A row a motion: its largest drift ratio, and the story that has it.
[[nodiscard]] Table motionDriftTable(const Verification& verification, const Units& units);

/// A row a story.
[[nodiscard]] Table storyPeakTable(const Verification& verification, PeakChoice choice, const Units& units);

/// A row a viscous damper: force, velocity and stroke.
[[nodiscard]] Table damperPeakTable(const Verification& verification, PeakChoice choice, const Units& units);

/// A row a method: its largest drift ratio and roof displacement, and how far it is from time history.
[[nodiscard]] Table methodTable(const Building& building, const MethodPeaks& peaks, const Units& units);

} // namespace dashpot::ui

#pragma once

#include "core/frame/frame_checks.h"
#include "core/frame/frame_damper_design.h"
#include "ui/figures/figure.h"
#include "ui/widgets/units.h"

// The figures of the plane frame study, for its page and the report. Any thread may build them.
namespace dashpot::ui {

struct FrameProfile {
    FrameCase::Kind kind = FrameCase::Kind::Design;
    FrameLevels levels;
    FramePeaks peaks;
};

/// By the spectrum, and as the mean of the time histories.
[[nodiscard]] std::vector<FrameProfile> frameProfiles(const std::vector<FrameCase>& cases);
[[nodiscard]] std::vector<FrameProfile> frameProfiles(const FrameChecks& checks);

enum class FrameQuantity { Displacement, DriftRatio, NetDriftRatio, Acceleration };
[[nodiscard]] QString frameQuantityName(FrameQuantity quantity);

/// Up the frame's height.
[[nodiscard]] Figure frameProfileFigure(FrameQuantity quantity, const std::vector<FrameProfile>& profiles,
                                        const Units& units);

[[nodiscard]] Figure frameSweepFigure(const FrameChecks& checks, const Units& units);
/// Modes 1 and 2 as separate oscillators, for the design and the stiff base.
[[nodiscard]] Figure frameModalSweepFigure(const FrameChecks& checks, const Units& units);
/// The design's roof and its parts in modes 1 and 2, under the first motion.
[[nodiscard]] Figure frameRoofFigure(const FrameChecks& checks, const Units& units);
/// Base tilt against the frame's drift angle, under the first motion.
[[nodiscard]] Figure frameTiltFigure(const FrameChecks& checks);

/// The limited quantity before and after, against its limit.
[[nodiscard]] Figure frameDamperFigure(const FrameModel& frame, const FrameDamperDesign& design, const Units& units);

} // namespace dashpot::ui

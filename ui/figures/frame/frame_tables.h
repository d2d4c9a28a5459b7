#pragma once

#include "core/frame/frame_optimizer.h"
#include "ui/figures/frame/frame_figures.h"
#include "ui/figures/table.h"

// The tables and sentences of the plane frame study, for its page and the report. Any thread may build them.
namespace dashpot::ui {

[[nodiscard]] Dimension variableDimension(const FrameVariable& variable);

/// The first period and the roof displacement, against the stiff base where there is one.
[[nodiscard]] QString frameHeadline(const std::vector<FrameCase>& cases, const Units& units);

/// The lowest twelve at most.
[[nodiscard]] Table frameModesTable(const FrameResponse& response, const Units& units);
/// One row a case, by the spectrum.
[[nodiscard]] Table frameCasesTable(const std::vector<FrameCase>& cases, const Units& units);
[[nodiscard]] Table frameBarsTable(const FrameCase& one, const Units& units);
[[nodiscard]] Table frameSupportsTable(const FrameResponse& response, const Units& units);
[[nodiscard]] Table frameOptimaTable(const FrameModel& frame, const std::vector<FrameOptimum>& optima,
                                     const Units& units);

/// One row a case: the means of the time histories.
[[nodiscard]] Table frameChecksTable(const FrameChecks& checks, const Units& units);
/// What they rest on.
[[nodiscard]] QString frameChecksText(const FrameChecks& checks);

/// The added dampers.
[[nodiscard]] Table frameDampersTable(const FrameDamperDesign& design, const Units& units);
[[nodiscard]] QString frameDamperVerdict(const FrameDamperDesign& design, const Units& units);

} // namespace dashpot::ui

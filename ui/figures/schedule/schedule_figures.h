#pragma once

#include "core/design/schedule/schedule.h"
#include "ui/figures/figure.h"
#include "ui/figures/table.h"
#include "ui/solver/verdict.h"

// A damper schedule as tables, figures and words, for its page and for the report. Any thread may build them.
namespace dashpot::ui {

/// One row for each story and model, the roof first: each device's peaks beside its ratings.
[[nodiscard]] Table scheduleTable(const ScheduleCheck& schedule, const Units& units);

/// One row a model: what to order.
[[nodiscard]] Table orderTable(const ScheduleCheck& schedule, const Units& units);

/// By story, the share that is used of the limits and of the devices' ratings.
[[nodiscard]] Figure scheduleUtilisationFigure(const ScheduleCheck& schedule);

[[nodiscard]] Verdict scheduleVerdict(const ScheduleCheck& schedule);
/// The same, with what the search knows of cheaper ones.
[[nodiscard]] Verdict scheduleVerdict(const ScheduleResult& result);

/// The mounting, the margin and the caps, as sentences.
[[nodiscard]] QString scheduleRulesText(const ScheduleSettings& settings, const Units& units);

} // namespace dashpot::ui

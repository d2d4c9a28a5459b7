#pragma once

#include "core/design/design.h"
#include "ui/figures/table.h"
#include "ui/widgets/units.h"

namespace dashpot {
struct RuleCheck;
}

// The tables of a verdict, for Design and the report. Any thread may build them.
namespace dashpot::ui {

/// A demand/capacity ratio. One just above 1 gets a third decimal, so that a failure never reads "1.00".
[[nodiscard]] QString ratioText(double ratio);

/// "Mean of 7", "Max. of 3", or "Single motion". Empty for a level that rests on no time history.
[[nodiscard]] QString statisticText(const LevelAssessment& level);

/// NameOnly leaves the statistic out beside a governing motion, where something else on the page gives it.
enum class MotionColumn { WithStatistic, NameOnly };

/// A row for each limit of each level: demand, limit, ratio and result, and the story, bound and motion that govern.
/// A column that no row needs is left out. It has no rows where the goal sets no limit.
[[nodiscard]] Table passFailTable(const Assessment& assessment, const Units& units,
                                  MotionColumn motion = MotionColumn::WithStatistic);

/// A row for each rule of a code preset, with the unconfirmed ones marked. Print checklistCaution() under it.
[[nodiscard]] Table checklistTable(const std::vector<RuleCheck>& rules);

} // namespace dashpot::ui

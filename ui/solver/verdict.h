#pragma once

#include "core/design/design.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// The conclusion in words that an engineer can act on. Plain text.
struct Verdict {
    Tone tone = Tone::Neutral;
    QString headline; ///< "Meets the goal"
    QString detail;   ///< How much goes where, what governs, and what the conclusion rests on.
};

/// `check` is the time history of a spectrum estimate's layout, where there is one. An estimate alone is never Good.
[[nodiscard]] Verdict designVerdict(const Project& project, const DesignResult& result, const Assessment* check);

/// One layout against the goal in a clause, such as "misses the limit by 12% in story 3".
[[nodiscard]] QString standingText(const Assessment& assessment);

/// Indices from 0 as people count them: "story 3", "stories 1–4, 7".
[[nodiscard]] QString storiesText(const std::vector<std::size_t>& stories);

/// The goal's limit times `scale`: "1/120", "25 mm", "90% of today's response".
[[nodiscard]] QString limitText(const Goal& goal, double scale, const Units& units);

} // namespace dashpot::ui

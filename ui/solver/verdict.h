#pragma once

#include "core/design/design.h"
#include "core/design/schedule/device_check.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/units.h"

namespace dashpot::ui {

/// The conclusion in words that an engineer can act on. Plain text.
struct Verdict {
    Tone tone = Tone::Neutral;
    QString headline; ///< "Criteria satisfied"
    QString detail;   ///< How much goes where, what governs, and what the conclusion is based on.
};

/// `check` is the time history of a spectrum estimate's layout, where there is one. An estimate alone is never Good,
/// and nor is a mean that nobody chose over motions of different intensities.
[[nodiscard]] Verdict designVerdict(const Project& project, const DesignResult& result, const Assessment* check);

/// The same for any layout, from its firmest assessment and the check of its catalogue devices.
[[nodiscard]] Verdict layoutVerdict(const Project& project, const Layout& layout, const Assessment& assessment,
                                    const DeviceCheck& devices = {});

/// One layout against the criteria in a clause, such as "exceeds the limit by 12% (story drift ratio, story 3)".
[[nodiscard]] QString standingText(const Assessment& assessment);

/// Indices from 0 as people count them: "story 3", "stories 1–4, 7".
[[nodiscard]] QString storiesText(const std::vector<std::size_t>& stories);

/// The limit of a goal without levels, times `scale`: "1/120", "25 mm", "90% of the unretrofitted response".
[[nodiscard]] QString limitText(const Goal& goal, double scale, const Units& units);

/// What the goal's method adds, measured as its size is: "49,661 kN·s/m", or "3,200 kN" of relief force.
[[nodiscard]] QString sizeText(const Goal& goal, double size, const Units& units);

} // namespace dashpot::ui

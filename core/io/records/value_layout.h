#pragma once

#include "core/io/records/record_format.h"

namespace dashpot {

/// What the header says about how the values are arranged.
struct LayoutHints {
    std::vector<std::string> headings; ///< One a column, or none.
    bool hasFormat = false;
    std::optional<double> count;
};

struct ArrangedValues {
    std::vector<RawChannel>
        channels; ///< With the name, unit and quantity of their headings, and the step of any times.
    bool alongRows = false;
};

/// Tells columns (with or without times or sample numbers) from one series along rows, from pairs of time and value,
/// and from a row a channel. Throws MissingAnswer for "layout" where the file could be read two ways.
[[nodiscard]] ArrangedValues arrangeValues(NumberText& text, NumberBlock block, const LayoutHints& hints);

} // namespace dashpot

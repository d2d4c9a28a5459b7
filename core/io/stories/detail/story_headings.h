#pragma once

#include "core/io/stories/story_columns.h"
#include "core/io/text/table_headings.h"

namespace dashpot::detail {

/// A pattern for the story that a folded heading is of, as in "3F drift".
inline constexpr const char* storyInHeading =
    R"((?:story|storey|level|floor) ?\d+|(?<![a-z\d])(?:b|ph)?\d+ ?(?:f(?![a-z])|階|層(?!間)|层(?!间)))";

/// Tells columns of one kind apart.
enum class Shade {
    Plain,
    Total, ///< A mass that may be the story's whole, or that of all the stories above too.
    Dead,  ///< Parts of a mass.
    Live,
    Added,
    Counter, ///< "No.": it may number the stories, or only the rows.
    First,   ///< Q1, δ1 and α1, whose meaning depends on whether a second follows.
    Second,  ///< K2 and K2/K1, which follow cracking only where a table gives it.
};

struct StoryHeading {
    ColumnUse use;
    int rank = 1; ///< Of columns that hold the same, the lowest is taken.
    Shade shade = Shade::Plain;
    std::string name; ///< Folded, and without its unit and direction.
};

/// What one heading says by itself. In a table of ETABS, a "ton" is metric.
[[nodiscard]] StoryHeading readStoryHeading(const ColumnHeading& heading, bool ofEtabs = false);

} // namespace dashpot::detail

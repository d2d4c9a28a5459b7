#pragma once

#include "core/io/stories/story_columns.h"
#include "core/io/text/cell_table.h"
#include "core/model/project.h"

// A building from a table with a row a story.
namespace dashpot {

enum class StoryOrder { BottomUp, TopDown };

/// How a table is to be read.
struct StoryMapping {
    std::size_t firstRow = 0;          ///< Of CellTable::rows. Those before it are titles and headings.
    std::vector<std::string> headings; ///< One a column.
    std::vector<ColumnUse> columns;    ///< One a column.
    std::optional<StoryOrder> order;   ///< Absent: as the column of story names or of elevations runs.
    std::optional<double> height;      ///< Of every story, where no column gives it.
};

/// What the headings say. Of several columns that hold the same, the first is taken.
[[nodiscard]] StoryMapping guessStoryMapping(const CellTable& table);

/// Whether a file has headings for a stiffness and for a mass or weight.
[[nodiscard]] bool holdsStories(const ImportedFile& file);

struct ImportedStories {
    std::vector<Story> stories;    ///< Lowest first, and valid.
    std::vector<std::size_t> rows; ///< By story: its index in CellTable::rows.
    StoryOrder order = StoryOrder::BottomUp;
    double period = 0; ///< estimatedPeriod(), which shows up a wrong unit.
    std::vector<std::string> warnings;
};

/// Throws MissingAnswer for "columns", "order" or "height", and InputError naming the line and the column. `name` is
/// the table's in messages.
[[nodiscard]] ImportedStories importStories(const std::string& name, const CellTable& table,
                                            const StoryMapping& mapping);

/// Rayleigh's estimate of the first period, from the frame's sway under its own weight.
[[nodiscard]] double estimatedPeriod(const std::vector<Story>& stories);

/// Gives the building these stories. Layouts and the goal keep what they hold for the stories that still exist.
void replaceStories(Project& project, const std::vector<Story>& stories);

} // namespace dashpot

#pragma once

#include "core/io/stories/story_columns.h"
#include "core/io/text/cell_table.h"
#include "core/model/project.h"

// A building from a table with a row a story.
namespace dashpot {

enum class StoryOrder { BottomUp, TopDown };

/// How a table is to be read.
struct StoryMapping {
    std::size_t firstRow = 0;           ///< Of CellTable::rows. Those before it are titles and headings.
    std::vector<std::string> headings;  ///< One a column.
    std::vector<ColumnUse> columns;     ///< One a column.
    std::optional<StoryOrder> order;    ///< Absent: as the column of story names or of elevations runs.
    std::optional<double> height;       ///< Of every story, where no column gives it.
    std::optional<std::size_t> endRow;  ///< Past its last row, where another table follows.
    std::optional<Direction> direction; ///< Of the whole table, by its title.
};

/// What the headings of the first table among the cells say. Of several columns that hold the same, the better is
/// taken: the total weight before the dead, the yield strength before the ultimate. Equals all stay, and importing then
/// asks.
[[nodiscard]] StoryMapping guessStoryMapping(const CellTable& table);

/// The same for each table that has headings, such as a block for X and one for Y.
[[nodiscard]] std::vector<StoryMapping> guessStoryMappings(const CellTable& table);

/// Whether a file has headings for a stiffness or pushover curves, and for a mass or weight.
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

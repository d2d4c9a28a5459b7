#pragma once

#include "core/io/stories/building_import.h"

#include <set>

// The rows of one story table: which story, direction, load case and step each is of.
namespace dashpot::detail {

inline constexpr std::size_t mostStoryColumns = 2 * 500 + 24; ///< Pushover curves side by side have two for each story.

/// Mass and weight are two ways to give one thing.
[[nodiscard]] StoryColumn sameQuantityAs(StoryColumn column);

/// Whether a table may have several such columns.
[[nodiscard]] bool mayRepeat(StoryColumn column);

/// Whether the first text of a row calls it a total or an average.
[[nodiscard]] bool isSumRow(const CellRow& row);

/// Whether the loads grow from one end to the other as a running total of similar floors does.
[[nodiscard]] bool looksCumulative(std::vector<double> loads);

struct StoryRow {
    std::size_t row = 0; ///< Of CellTable::rows.
    std::string name;
    std::string key; ///< By which the tables are joined: storyKey(), or the row's place where names cannot serve.
    std::optional<Direction> direction;
    std::string loadCase;
    std::string step;
};

class StoryRows {
public:
    /// Leaves out totals and notes, with a warning.
    StoryRows(const StorySource& source, std::vector<std::string>& warnings);

    [[nodiscard]] const StorySource& source() const { return m_source; }
    [[nodiscard]] const CellTable& table() const { return *m_source.table; }
    [[nodiscard]] const ColumnUse& use(std::size_t column) const { return m_source.mapping.columns[column]; }
    [[nodiscard]] std::string heading(std::size_t column) const;
    /// The one whose cells StoryRow::name holds.
    [[nodiscard]] std::optional<std::size_t> nameColumn() const { return m_names; }

    /// Those of that direction or of none.
    [[nodiscard]] std::vector<StoryRow> rowsAlong(Direction direction) const;
    /// Those that hold the quantity along that direction, else those that hold it for either. Without a direction, all.
    [[nodiscard]] std::vector<std::size_t> columnsOf(StoryColumn holds, std::optional<Direction> direction = {}) const;
    /// Whether any of its rows and columns give the quantity along that direction.
    [[nodiscard]] bool gives(StoryColumn holds, Direction direction) const;
    /// Whether its title, rows or headings name that direction for the quantity.
    [[nodiscard]] bool names(StoryColumn holds, Direction direction) const;

    [[nodiscard]] bool holdsAnything(std::size_t column) const;
    /// In SI. Nothing for a blank or a dash. Throws MissingAnswer for an unknown unit, and InputError for any other
    /// text.
    [[nodiscard]] std::optional<double> value(std::size_t row, std::size_t column) const;
    /// The same, but a blank is an error too.
    [[nodiscard]] double requireValue(std::size_t row, std::size_t column) const;
    [[nodiscard]] std::string place(std::size_t row) const;
    [[nodiscard]] std::string place(std::size_t row, std::size_t column) const;

    /// Says once that a row was left out.
    void warnLeftOut(std::size_t row, const std::string& label);

private:
    void chooseNameColumn();
    void readRows();
    void requireWholeRow(std::size_t row) const;
    [[nodiscard]] std::string textIn(std::size_t row, StoryColumn holds) const;
    [[nodiscard]] bool repeatsAStory(std::size_t row) const;
    void dropUnlabelledSum();
    void assignKeys();

    const StorySource& m_source;
    std::vector<std::string>& m_warnings;
    std::vector<std::optional<double>> m_factors;
    std::optional<std::size_t> m_names;
    std::vector<StoryRow> m_rows;
    std::set<std::optional<Direction>> m_directions;
    std::set<std::string> m_leftOut;
};

/// The one of a table's load cases that the user chose, or that acts along the direction. Throws MissingAnswer for
/// "case" if several remain and `agree` does not hold for each with the first.
[[nodiscard]] std::string chooseLoadCase(const StoryRows& rows, const std::vector<StoryRow>& candidates,
                                         Direction direction, const std::vector<std::string>& chosen,
                                         const std::function<bool(const std::string&, const std::string&)>& agree);

} // namespace dashpot::detail

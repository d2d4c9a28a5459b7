#pragma once

#include "core/io/stories/detail/story_rows.h"

// The stories along one direction, with each quantity taken from the table that gives it.
namespace dashpot::detail {

/// One column, with its row for each story, lowest first.
struct JoinedColumn {
    const StoryRows* table = nullptr;
    std::size_t column = 0;
    std::vector<std::size_t> rows;

    [[nodiscard]] const ColumnUse& use() const { return table->use(column); }
    [[nodiscard]] std::string place(std::size_t story) const { return table->place(rows[story], column); }
    [[nodiscard]] const std::string& text(std::size_t story) const;
    [[nodiscard]] std::optional<double> value(std::size_t story) const { return table->value(rows[story], column); }
    /// Throws InputError at the cell unless it is a number above zero.
    [[nodiscard]] double positive(std::size_t story) const;
};

class StoryJoin {
public:
    /// The stories are those of `master`, one of `tables`. Warnings and the columns taken go to `result`.
    StoryJoin(std::vector<StoryRows>& tables, StoryRows& master, Direction direction, const BuildingChoices& choices,
              ImportedBuilding& result);

    /// Lowest first.
    [[nodiscard]] const std::vector<StoryRow>& stories() const { return m_stories; }
    [[nodiscard]] Direction direction() const { return m_direction; }
    [[nodiscard]] const StoryRows& master() const { return m_master; }
    [[nodiscard]] const std::vector<StoryRows>& tables() const { return m_tables; }
    [[nodiscard]] const BuildingChoices& choices() const { return m_choices; }

    [[nodiscard]] bool has(StoryColumn holds) const { return tableOf(holds, m_direction) != nullptr; }
    /// Notes the column as taken. Throws MissingAnswer for "columns" if several give different values.
    [[nodiscard]] std::optional<JoinedColumn> take(StoryColumn holds, std::optional<Direction> coordinate = {});
    /// Every column of one table that holds it.
    [[nodiscard]] std::vector<JoinedColumn> takeAll(StoryColumn holds, std::optional<Direction> coordinate = {});
    /// Of the row that is the ground in the column's table, else 0.
    [[nodiscard]] double baseValue(const JoinedColumn& column) const;

    void noteTaken(const StoryRows& table, std::size_t column, const std::string& loadCase);
    /// At the master's name.
    void warn(const std::string& cause);

private:
    [[nodiscard]] StoryRows* tableOf(StoryColumn holds, Direction direction) const;
    [[nodiscard]] std::vector<StoryRow> rowsOfOneCase(const StoryRows& table) const;
    [[nodiscard]] std::vector<StoryRow> matchedRows(StoryRows& table, bool carriesMass);
    void findStories();
    [[nodiscard]] std::optional<std::vector<double>> statedLevels() const;
    void putInOrder();

    std::vector<StoryRows>& m_tables;
    StoryRows& m_master;
    Direction m_direction;
    const BuildingChoices& m_choices;
    ImportedBuilding& m_result;
    std::vector<StoryRow> m_stories;
};

} // namespace dashpot::detail

#include "core/io/stories/story_import.h"

#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/story_edits.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <numeric>
#include <set>
#include <utility>

namespace dashpot {
namespace {

constexpr std::size_t mostStoryColumns = 200;

/// Mass and weight are two ways to give one thing, and so are height and elevation.
StoryColumn sameQuantityAs(StoryColumn column) {
    return column == StoryColumn::Weight      ? StoryColumn::Mass
           : column == StoryColumn::Elevation ? StoryColumn::Height
                                              : column;
}

std::size_t numbersInRow(const CellTable& table, std::size_t row) {
    std::size_t count = 0;
    for (std::size_t column = 0; column < std::min(table.columns(), mostStoryColumns); ++column)
        count += table.number(row, column).has_value();
    return count;
}

std::size_t headingsInRow(const CellRow& row) {
    std::set<StoryColumn> found{StoryColumn::Ignored};
    for (std::size_t column = 0; column < std::min(row.cells.size(), mostStoryColumns); ++column)
        if (!row.cells[column].empty())
            found.insert(useOfHeading(row.cells[column]).holds);
    return found.size() - 1;
}

/// Tells a row of values that are no numbers, such as "#REF!" or "500 t", from a row of units.
bool isSpoiltStory(const CellRow& row) {
    return std::any_of(row.cells.begin(), row.cells.end(), [](const std::string& cell) {
        return hasMatch(folded(cell), R"(^(?:#[a-z]|(?!10 ?\^|103)[-+]?\.?\d|(?:story|level|[bfl]) ?\d|r(?:f|oof)$))");
    });
}

/// Where a name such as "3F", "Story 12", "B1", "RF" or "PH1" lies in a building.
std::optional<double> levelOfName(const std::string& cell) {
    const std::string name = folded(cell.substr(0, 100));
    const Captures digits = firstMatch(name, R"(^-\d+|\d+)");
    const std::optional<double> number = digits.empty() ? std::nullopt : parseNumber(digits[0]);
    if (hasMatch(name, "^(?:ph|penthouse|塔屋)"))
        return 2e6 + number.value_or(0);
    if (hasMatch(name, "^(?:r(?:fl?|階|層)?$|roof|top|屋上|屋根|屋面)"))
        return 1e6;
    if (hasMatch(name, "^(?:g[fl]?$|ground)"))
        return 0;
    return number && hasMatch(name, R"(^(?:b ?\d|basement|地下))") ? -*number : number;
}

class StoryTableReader {
public:
    StoryTableReader(const std::string& name, const CellTable& table, const StoryMapping& mapping)
        : m_name(name), m_table(table), m_mapping(mapping) {}

    ImportedStories read() {
        checkColumns();
        findRows();
        m_result.order = order();
        if (m_result.order == StoryOrder::TopDown)
            std::reverse(m_result.rows.begin(), m_result.rows.end());
        for (const std::size_t row : m_result.rows)
            m_result.stories.push_back(story(row));
        try {
            validate(Building{m_result.stories});
        } catch (const InputError& error) {
            throw error.within(m_name);
        }
        checkPlausible();
        return std::move(m_result);
    }

private:
    [[nodiscard]] std::optional<std::size_t> columnOf(StoryColumn wanted) const {
        for (std::size_t i = 0; i < m_mapping.columns.size(); ++i)
            if (m_mapping.columns[i].holds == wanted)
                return i;
        return std::nullopt;
    }
    void warn(const std::string& cause) { m_result.warnings.push_back(m_name + ": " + cause); }

    void checkColumns() {
        if (m_mapping.columns.size() != m_table.columns())
            throw InputError(m_name, sentence("it has {} columns, not {}", m_table.columns(), m_mapping.columns.size()),
                             "columns");
        std::map<StoryColumn, std::size_t> given;
        for (std::size_t i = 0; i < m_mapping.columns.size(); ++i) {
            const ColumnUse& use = m_mapping.columns[i];
            if (use.holds == StoryColumn::Ignored)
                continue;
            if (const auto [earlier, isNew] = given.emplace(sameQuantityAs(use.holds), i); !isNew)
                throw InputError(m_name,
                                 sentence("columns {} and {} give the same quantity", earlier->second + 1, i + 1),
                                 "columns");
            if (use.holds != StoryColumn::Story && !columnFactor(use))
                throw MissingAnswer(m_name, sentence("the unit of column {} is not known", i + 1), "columns");
        }
        if (!given.contains(StoryColumn::Mass))
            throw MissingAnswer(m_name, sentence("no column is known to hold the mass or the weight"), "columns");
        if (!given.contains(StoryColumn::Stiffness))
            throw MissingAnswer(m_name, sentence("no column is known to hold the stiffness"), "columns");
        if (!given.contains(StoryColumn::Height) && !m_mapping.height)
            throw MissingAnswer(m_name, sentence("no column is known to hold the story height"), "height");
        for (std::size_t i = 0; i < std::min(m_mapping.headings.size(), m_mapping.columns.size()); ++i)
            if (m_mapping.columns[i].holds == StoryColumn::Ignored && !m_mapping.headings[i].empty())
                warn(sentence("column {} (\"{}\") was not used", i + 1, excerpt(m_mapping.headings[i])));
    }

    /// Leaves out sums, the base, and notes below the last story.
    void findRows() {
        std::size_t end = m_table.rows.size();
        const auto isNote = [&](std::size_t row) {
            const std::vector<std::string>& cells = m_table.rows[row].cells;
            return numbersInRow(m_table, row) == 0 &&
                   std::count_if(cells.begin(), cells.end(), [](const auto& cell) { return !cell.empty(); }) < 3;
        };
        if (end - std::min(end, m_mapping.firstRow) > 2 * limits::stories)
            throw InputError(m_name, sentence("it is past the limit of {} stories", limits::stories));
        while (end > m_mapping.firstRow && isNote(end - 1))
            --end;
        for (std::size_t row = m_mapping.firstRow; row < m_table.rows.size(); ++row) {
            const std::vector<std::string>& cells = m_table.rows[row].cells;
            const auto first = std::find_if(cells.begin(), cells.end(), [](const auto& cell) { return !cell.empty(); });
            const std::string label = cells[columnOf(StoryColumn::Story).value_or(first - cells.begin())];
            const bool sum = namesSum(folded(label));
            const bool groundFloor = hasMatch(folded(label), "^1 ?(?:fl?|階)$") && !isFilled(row, StoryColumn::Height);
            const bool base = (groundFloor || hasMatch(folded(label), "^(?:base|ground|gl|foundation|基礎|0)$")) &&
                              m_table.number(row, columnOf(StoryColumn::Stiffness).value_or(0)).value_or(0) == 0;
            if (const auto elevation = columnOf(StoryColumn::Elevation);
                base && elevation && m_table.number(row, *elevation))
                m_below = value(row, StoryColumn::Elevation);
            if (row < end && hasMatch(folded(label), R"(\d *(?:f|階)? *(?:-|–|~|〜|to) *\d)") &&
                columnOf(StoryColumn::Story))
                warn(sentence("line {} (\"{}\") may stand for several stories, but was taken as one",
                              m_table.rows[row].line, excerpt(label)));
            if (row < end && !sum && !base)
                m_result.rows.push_back(row);
            else
                warn(sentence("line {} (\"{}\") is not a story, and was left out", m_table.rows[row].line,
                              excerpt(label.empty() ? *first : label)));
        }
        if (m_result.rows.empty())
            throw InputError(m_name, sentence("it has no rows of numbers"));
    }

    /// By the story names, else by the elevations. Nothing unless they rise or fall all the way.
    [[nodiscard]] std::optional<StoryOrder> statedOrder() {
        const std::optional<std::size_t> names = columnOf(StoryColumn::Story);
        const std::optional<std::size_t> elevations = columnOf(StoryColumn::Elevation);
        if (!names && !elevations)
            return std::nullopt;
        std::set<bool> rises;
        std::optional<double> before;
        for (const std::size_t row : m_result.rows) {
            const std::optional<double> level =
                elevations ? m_table.number(row, *elevations) : levelOfName(m_table.rows[row].cells[names.value_or(0)]);
            if (!level)
                return std::nullopt;
            if (before && !elevations && std::abs(*level - *before) != 1 && std::min(*level, *before) > 0 &&
                std::max(*level, *before) < 1e6)
                warn(sentence("at line {}, story {:g} follows story {:g}; each row was taken as one story",
                              m_table.rows[row].line, *level, *before));
            if (before)
                rises.insert(*level > *before);
            before = level;
        }
        if (rises.size() != 1)
            return std::nullopt;
        return *rises.begin() ? StoryOrder::BottomUp : StoryOrder::TopDown;
    }

    StoryOrder order() {
        const std::optional<StoryOrder> stated = statedOrder();
        if (m_mapping.order && stated && m_mapping.order != stated)
            warn(sentence("its stories are numbered the other way, but the order was taken as asked"));
        if (!m_mapping.order && !stated && m_result.rows.size() > 1)
            throw MissingAnswer(m_name,
                                sentence("nothing tells whether its first row is the lowest story or the top one"),
                                "order", {"bottom-up", "top-down"});
        return m_mapping.order.value_or(stated.value_or(StoryOrder::BottomUp));
    }

    /// In SI.
    [[nodiscard]] double value(std::size_t row, StoryColumn holds) const {
        const std::size_t column = columnOf(holds).value_or(0);
        try {
            const double number = m_table.requireNumber(row, column);
            if (holds != StoryColumn::Elevation && holds != StoryColumn::PostYieldRatio)
                requirePositive(number, sentence("line {}, column {}", m_table.rows[row].line, column + 1),
                                storyColumnKeys()[static_cast<std::size_t>(holds)]);
            return number * columnFactor(m_mapping.columns[column]).value_or(0);
        } catch (const InputError& error) {
            throw error.within(m_name);
        }
    }

    [[nodiscard]] bool isFilled(std::size_t row, StoryColumn holds) const {
        const std::optional<std::size_t> column = columnOf(holds);
        return column && !hasMatch(folded(m_table.rows[row].cells[*column]), "^(?:-*|—|elastic|弾性)$");
    }

    Story story(std::size_t row) {
        Story story;
        story.mass = columnOf(StoryColumn::Mass) ? value(row, StoryColumn::Mass)
                                                 : value(row, StoryColumn::Weight) / standardGravity;
        story.stiffness = value(row, StoryColumn::Stiffness);
        if (columnOf(StoryColumn::Elevation)) {
            const double elevation = value(row, StoryColumn::Elevation);
            story.height = elevation - std::exchange(m_below, elevation);
        } else {
            story.height =
                columnOf(StoryColumn::Height) ? value(row, StoryColumn::Height) : m_mapping.height.value_or(0);
        }
        if (isFilled(row, StoryColumn::YieldForce))
            story.yieldForce = value(row, StoryColumn::YieldForce);
        if (isFilled(row, StoryColumn::PostYieldRatio))
            story.postYieldRatio = value(row, StoryColumn::PostYieldRatio);
        return story;
    }

    void checkPlausible() {
        const std::vector<Story>& stories = m_result.stories;
        double height = 0;
        for (const Story& story : stories)
            height += story.height;
        m_result.period = estimatedPeriod(stories);
        auto odd = std::find_if(stories.begin(), stories.end(),
                                [](const Story& story) { return story.height < 1.5 || story.height > 12; });
        const auto staysLevel = [](const Story& lower, const Story& upper) { return upper.height < lower.height + 2; };
        if (stories.size() > 1 && std::adjacent_find(stories.begin(), stories.end(), staysLevel) == stories.end())
            odd = stories.end() - 1;
        if (odd != stories.end())
            warn(sentence("story {} is {:g} m high; check the unit, and that the column holds heights, not elevations",
                          odd - stories.begin() + 1, odd->height));
        else if (m_result.period < 0.006 * height || m_result.period > 0.08 * height + 0.3)
            warn(sentence("a first period of {:.3g} s is unusual for a building {:.3g} m high; check the units",
                          m_result.period, height));
    }

    const std::string& m_name;
    const CellTable& m_table;
    const StoryMapping& m_mapping;
    ImportedStories m_result;
    double m_below = 0; ///< The elevation of the floor below the next story.
};

} // namespace

StoryMapping guessStoryMapping(const CellTable& table) {
    constexpr std::size_t longestTitle = 40;
    if (table.columns() > mostStoryColumns)
        throw InputError("", sentence("a story table cannot have more than {} columns", mostStoryColumns));
    StoryMapping mapping{0, std::vector<std::string>(table.columns()), std::vector<ColumnUse>(table.columns())};
    std::optional<std::size_t> headingRow;
    std::size_t most = 1;
    for (std::size_t row = 0; row < std::min(table.rows.size(), longestTitle); ++row)
        if (const std::size_t found = numbersInRow(table, row) == 0 ? headingsInRow(table.rows[row]) : 0;
            found > most) {
            headingRow = row;
            most = found;
        }
    const std::size_t fewestNumbers = headingRow ? 1 : std::min<std::size_t>(2, table.columns());
    std::size_t& first = mapping.firstRow = headingRow ? *headingRow + 1 : 0;
    while (first < std::min(table.rows.size(), 2 * longestTitle) && numbersInRow(table, first) < fewestNumbers &&
           !(headingRow && isSpoiltStory(table.rows[first])))
        ++first;
    std::set<StoryColumn> taken;
    for (std::size_t i = 0; i < table.columns(); ++i) {
        std::string& heading = mapping.headings[i];
        for (std::size_t row = headingRow.value_or(first == 0 ? 0 : first - 1); row < first; ++row)
            if (const std::string& cell = table.rows[row].cells[i]; !cell.empty())
                heading += heading.empty() ? cell : hasMatch(folded(cell), R"([(\[])") ? ' ' + cell : " (" + cell + ')';
    }
    // A count of the rows names the stories, and an ultimate strength is the yield force, only for want of a better.
    for (const bool secondBest : {false, true})
        for (std::size_t i = 0; i < table.columns(); ++i)
            if (const ColumnUse use = useOfHeading(mapping.headings[i]);
                hasMatch(folded(mapping.headings[i]), R"(^(?:no\b|#|[in]$)|ultimate|終局|保有)") == secondBest &&
                taken.insert(sameQuantityAs(use.holds)).second)
                mapping.columns[i] = use;
    return mapping;
}

ImportedStories importStories(const std::string& name, const CellTable& table, const StoryMapping& mapping) {
    ImportedStories imported = StoryTableReader(name, table, mapping).read();
    imported.warnings.insert(imported.warnings.begin(), table.warnings.begin(), table.warnings.end());
    return imported;
}

bool holdsStories(const ImportedFile& file) {
    constexpr std::size_t largestTable = 2 << 20;
    if (!file.bytes || file.bytes->size() > largestTable)
        return false;
    try {
        std::set<StoryColumn> found;
        for (const ColumnUse& use :
             guessStoryMapping(readCellTable(file.name, *file.bytes, {{"decimal", "point"}})).columns)
            found.insert(sameQuantityAs(use.holds));
        return found.contains(StoryColumn::Mass) && found.contains(StoryColumn::Stiffness);
    } catch (const InputError&) {
        return false;
    }
}

double estimatedPeriod(const std::vector<Story>& stories) {
    const std::vector<double> carried = carriedMass(Building{stories});
    double sway = 0;
    double inertia = 0;
    double work = 0;
    for (std::size_t i = 0; i < stories.size(); ++i) {
        sway += carried[i] / stories[i].stiffness;
        inertia += stories[i].mass * sway * sway;
        work += stories[i].mass * sway;
    }
    return 2 * std::numbers::pi * std::sqrt(inertia / work);
}

void replaceStories(Project& project, const std::vector<Story>& stories) {
    std::vector<Story>& present = project.building.stories;
    if (present.size() > stories.size()) {
        std::vector<std::size_t> above(present.size() - stories.size());
        std::iota(above.begin(), above.end(), stories.size());
        removeStories(project, above);
    }
    while (present.size() < stories.size())
        insertStory(project, present.size(), stories[present.size()]);
    present = stories;
}

} // namespace dashpot

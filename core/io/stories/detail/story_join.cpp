#include "core/io/stories/detail/story_join.h"

#include "core/io/stories/detail/story_headings.h"
#include "core/io/stories/detail/story_names.h"
#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dashpot::detail {
namespace {

/// Whether it is the same along X and Y, so that either direction's column or block will do.
bool isOfTheFloor(StoryColumn holds) {
    using enum StoryColumn;
    return holds == Mass || holds == MassPart || holds == CumulativeMass || holds == Height || holds == Elevation ||
           holds == Inertia;
}

Direction across(Direction direction) {
    return direction == Direction::X ? Direction::Y : Direction::X;
}

bool nearlyEqual(double a, double b) {
    return std::abs(a - b) <= 0.005 * std::max(std::abs(a), std::abs(b));
}

double inMassUnits(const JoinedColumn& column, std::size_t story) {
    const StoryColumn holds = column.use().holds;
    return column.value(story).value_or(0) / (sameQuantityAs(holds) == holds ? 1 : standardGravity);
}

/// Nothing unless the known levels rise or fall all the way.
std::optional<StoryOrder> orderOfLevels(std::vector<double> levels) {
    std::erase_if(levels, [](double level) { return std::isnan(level); });
    if (levels.size() < 2 || levels.front() == levels.back())
        return std::nullopt;
    if (std::is_sorted(levels.begin(), levels.end()))
        return StoryOrder::BottomUp;
    return std::is_sorted(levels.rbegin(), levels.rend()) ? std::optional(StoryOrder::TopDown) : std::nullopt;
}

} // namespace

const std::string& JoinedColumn::text(std::size_t story) const {
    return table->table().rows[rows[story]].cells[column];
}

double JoinedColumn::positive(std::size_t story) const {
    const double number = table->requireValue(rows[story], column);
    requirePositive(table->table().number(rows[story], column).value_or(0), place(story),
                    storyColumnKeys()[static_cast<std::size_t>(use().holds)]);
    return number;
}

StoryJoin::StoryJoin(std::vector<StoryRows>& tables, StoryRows& master, Direction direction,
                     const BuildingChoices& choices, ImportedBuilding& result)
    : m_tables(tables), m_master(master), m_direction(direction), m_choices(choices), m_result(result) {
    findStories();
    if (!has(StoryColumn::Height) && !has(StoryColumn::Elevation) && !choices.height)
        throw MissingAnswer(master.source().name, sentence("no column is identified as the story height"), "height");
    putInOrder();
}

void StoryJoin::warn(const std::string& cause) {
    m_result.warnings.push_back(m_master.source().name + ": " + cause);
}

/// One for each story: of one load case, and of its first step.
std::vector<StoryRow> StoryJoin::rowsOfOneCase(const StoryRows& table) const {
    std::vector<StoryRow> rows = table.rowsAlong(m_direction);
    if (rows.empty())
        rows = table.rowsAlong(across(m_direction));
    if (rows.empty())
        throw InputError(table.source().name, sentence("it has no rows of numbers"));
    std::vector<std::size_t> compared = table.columnsOf(StoryColumn::Stiffness, m_direction);
    std::map<std::string, std::string> firstSteps;
    std::set<std::string> stiffCases;
    for (const StoryRow& row : rows)
        if (compared.empty() || table.table().number(row.row, compared.front()) > 0) {
            firstSteps.try_emplace(row.loadCase, row.step);
            stiffCases.insert(row.loadCase);
        }
    if (!stiffCases.empty())
        std::erase_if(rows, [&](const StoryRow& row) {
            return !stiffCases.contains(row.loadCase) || row.step != firstSteps[row.loadCase];
        });
    for (const StoryColumn holds : {StoryColumn::Mass, StoryColumn::YieldForce, StoryColumn::RigidityCenter})
        for (const std::size_t column : table.columnsOf(holds, m_direction))
            compared.push_back(column);
    std::map<std::string, std::vector<double>> values;
    for (const StoryRow& row : rows)
        for (const std::size_t column : compared)
            values[row.loadCase].push_back(table.table().number(row.row, column).value_or(0));
    const std::string loadCase =
        chooseLoadCase(table, rows, m_direction, m_choices.loadCases, [&](const std::string& a, const std::string& b) {
            return std::equal(values[a].begin(), values[a].end(), values[b].begin(), values[b].end(), nearlyEqual);
        });
    std::erase_if(rows, [&](const StoryRow& row) { return row.loadCase != loadCase; });
    std::set<std::string> keys;
    for (const StoryRow& row : rows)
        if (!keys.insert(row.key).second)
            throw InputError(
                table.place(row.row),
                table.columnsOf(StoryColumn::Tower).empty()
                    ? sentence("story \"{}\" is listed twice; keep one row for each story", excerpt(row.name))
                    : sentence("story \"{}\" has several towers or diaphragms, but a model has one floor "
                               "for each story; keep the rows of one",
                               excerpt(row.name)));
    return rows;
}

void StoryJoin::findStories() {
    const std::vector<std::size_t> stiffness = m_master.columnsOf(StoryColumn::Stiffness, m_direction);
    std::set<std::string> seen;
    for (const StoryRow& row : stiffness.empty() ? m_master.rowsAlong(m_direction) : rowsOfOneCase(m_master)) {
        if (!seen.insert(row.key).second)
            continue;
        const auto isBlank = [&](StoryColumn holds) {
            const std::vector<std::size_t> columns = m_master.columnsOf(holds, m_direction);
            return columns.empty() || m_master.table().number(row.row, columns.front()) == 0 ||
                   hasMatch(folded(m_master.table().rows[row.row].cells[columns.front()]),
                            "^(?:-*|—|―|n/?a|∞|inf|fixed|rigid)$");
        };
        // "1F" is the ground only in a table of floors, where it has no height either.
        const bool numbered = levelOfName(row.name).value_or(0) != 0;
        const bool base = stiffness.empty() ? hasMatch(folded(row.name), "^(?:base|foundation|基礎|基础)$")
                                            : namesBase(row.name) && isBlank(StoryColumn::Stiffness) &&
                                                  (!numbered || isBlank(StoryColumn::Height));
        if (base)
            m_master.warnLeftOut(row.row, row.name);
        else
            m_stories.push_back(row);
        if (!base && hasMatch(folded(row.name), R"((?<![a-z])\d+ *(?:f|階)? *(?:-|~|〜|to) *\d)"))
            warn(sentence("line {} (\"{}\") may represent several stories, but was taken as one",
                          m_master.table().rows[row.row].line, excerpt(row.name)));
        if (m_stories.size() > limits::stories)
            throw InputError(m_master.source().name, sentence("it exceeds the limit of {} stories", limits::stories));
    }
    if (m_stories.empty())
        throw InputError(m_master.source().name, sentence("it has no rows of numbers"));
    if (const std::optional<std::size_t> names = m_master.nameColumn())
        noteTaken(m_master, *names, "");
}

/// By the story names, with NaN for one that says nothing. A counter that rises may only number the rows.
std::optional<std::vector<double>> StoryJoin::statedLevels() const {
    const std::optional<std::size_t> names = m_master.nameColumn();
    if (!names)
        return std::nullopt;
    std::vector<double> levels;
    for (const StoryRow& story : m_stories)
        levels.push_back(levelOfName(story.name).value_or(std::nan("")));
    const bool counter =
        !m_master.use(*names).confirmed && readStoryHeading({m_master.heading(*names)}).shade == Shade::Counter &&
        std::all_of(m_stories.begin(), m_stories.end(),
                    [&](const StoryRow& story) { return m_master.table().number(story.row, *names).has_value(); });
    return counter && orderOfLevels(levels) != StoryOrder::TopDown ? std::nullopt : std::optional(levels);
}

void StoryJoin::putInOrder() {
    const std::optional<std::vector<double>> levels = statedLevels();
    std::optional<StoryOrder> stated = levels ? orderOfLevels(*levels) : std::nullopt;
    if (const std::vector<std::size_t> columns = m_master.columnsOf(StoryColumn::Elevation); !columns.empty()) {
        std::vector<double> elevations;
        for (const StoryRow& story : m_stories)
            elevations.push_back(m_master.table().number(story.row, columns.front()).value_or(std::nan("")));
        if (const std::optional<StoryOrder> byElevation = orderOfLevels(elevations))
            stated = byElevation;
    }
    if (!stated && levels && !m_choices.order && m_stories.size() > 2 &&
        std::none_of(levels->begin(), levels->end(), [](double level) { return std::isnan(level); }) &&
        std::set<double>(levels->begin(), levels->end()).size() == levels->size()) {
        std::sort(m_stories.begin(), m_stories.end(),
                  [](const StoryRow& a, const StoryRow& b) { return levelOfName(a.name) < levelOfName(b.name); });
        warn(sentence("its rows are not in order, and were sorted by the story names"));
        stated = StoryOrder::BottomUp;
    }
    if (!stated && m_master.table().rows.front().cells.front().starts_with("TABLE:"))
        stated = StoryOrder::TopDown; // As ETABS lists them.
    if (m_choices.order && stated && m_choices.order != stated)
        warn(sentence("its stories are numbered in the opposite direction, but the specified order was used"));
    if (!m_choices.order && !stated && m_stories.size() > 1)
        throw MissingAnswer(m_master.source().name,
                            sentence("it is not clear whether its first row is the lowest story or the top story"),
                            "order", {"bottom-up", "top-down"});
    for (std::size_t i = 1; levels && i < m_stories.size(); ++i) {
        const double before = levelOfName(m_stories[i - 1].name).value_or(0);
        const double level = levelOfName(m_stories[i].name).value_or(0);
        if (std::abs(level - before) > 1 && std::min(level, before) > 0 && std::max(level, before) < roofLevel)
            warn(sentence("at line {}, story {:g} follows story {:g}; each row was taken as one story",
                          m_master.table().rows[m_stories[i].row].line, level, before));
    }
    m_result.order = m_choices.order.value_or(stated.value_or(StoryOrder::BottomUp));
    if (m_result.order == StoryOrder::TopDown)
        std::reverse(m_stories.begin(), m_stories.end());
}

/// The master comes first. A table with a stiffness of its own is another version of the building, and a diaphragm's
/// mass is only part of its story's.
StoryRows* StoryJoin::tableOf(StoryColumn holds, Direction direction) const {
    const bool fitted = m_master.columnsOf(StoryColumn::Stiffness).empty();
    StoryRows* best = nullptr;
    int bestRank = 0;
    for (StoryRows& table : m_tables) {
        const bool along = table.gives(holds, direction);
        const bool rival = &table != &m_master && !fitted && table.gives(StoryColumn::Stiffness, m_direction);
        if (rival || !(along || (isOfTheFloor(holds) && table.gives(holds, across(direction)))))
            continue;
        const bool byDiaphragm = !table.columnsOf(StoryColumn::Tower).empty() && holds != StoryColumn::Height;
        const int rank = (&table == &m_master ? 0 : byDiaphragm ? 2 : 1) + (along ? 0 : 3);
        if (!best || rank < bestRank) {
            best = &table;
            bestRank = rank;
        }
    }
    return best;
}

std::vector<StoryRow> StoryJoin::matchedRows(StoryRows& table, bool carriesMass) {
    if (&table == &m_master && !m_master.columnsOf(StoryColumn::Stiffness).empty())
        return m_stories;
    if (!table.nameColumn() || !m_master.nameColumn())
        throw MissingAnswer((table.nameColumn() ? m_master : table).source().name,
                            sentence("no column is identified as the story names, by which tables are joined"),
                            "columns");
    std::map<std::string, StoryRow> byKey;
    for (const StoryRow& row : &table == &m_master ? m_stories : rowsOfOneCase(table))
        byKey[row.key] = row;
    std::vector<StoryRow> matched;
    for (const StoryRow& story : m_stories) {
        auto found = byKey.extract(story.key);
        if (!found)
            throw InputError(table.source().name, sentence("it has no row for story \"{}\" of {}", excerpt(story.name),
                                                           m_master.source().name));
        matched.push_back(std::move(found.mapped()));
    }
    for (const auto& [key, row] : byKey) {
        if (carriesMass && (!namesBase(row.name) || hasMatch(folded(row.name), "^1 ?(?:f|階)$")))
            throw InputError(table.place(row.row), sentence("story \"{}\" is not in {}, so its mass would be lost",
                                                            excerpt(row.name), m_master.source().name));
        table.warnLeftOut(row.row, row.name);
    }
    return matched;
}

std::vector<JoinedColumn> StoryJoin::takeAll(StoryColumn holds, std::optional<Direction> coordinate) {
    const Direction direction = coordinate.value_or(m_direction);
    StoryRows* table = tableOf(holds, direction);
    if (!table)
        return {};
    std::vector<std::size_t> columns = table->columnsOf(holds, direction);
    if (columns.empty()) {
        columns = table->columnsOf(holds, across(direction));
        for (const std::size_t column : columns)
            m_result.warnings.push_back(
                sentence("{}: \"{}\" is for the other direction, but was used since there is no such column along {}",
                         table->source().name, table->heading(column), direction == Direction::X ? "X" : "Y"));
    }
    const std::vector<StoryRow> rows =
        matchedRows(*table, holds == StoryColumn::Mass || holds == StoryColumn::MassPart);
    std::vector<JoinedColumn> joined;
    for (const std::size_t column : columns) {
        JoinedColumn& one = joined.emplace_back(JoinedColumn{table, column});
        for (const StoryRow& row : rows)
            one.rows.push_back(row.row);
        noteTaken(*table, column, rows.front().loadCase);
    }
    return joined;
}

std::optional<JoinedColumn> StoryJoin::take(StoryColumn holds, std::optional<Direction> coordinate) {
    const std::vector<JoinedColumn> columns = takeAll(holds, coordinate);
    if (columns.empty())
        return std::nullopt;
    const JoinedColumn& first = columns.front();
    for (const JoinedColumn& other : columns)
        for (std::size_t story = 0; other.column != first.column && story < m_stories.size(); ++story)
            if (holds == StoryColumn::Hysteresis ? first.text(story) != other.text(story)
                                                 : !nearlyEqual(inMassUnits(first, story), inMassUnits(other, story)))
                throw MissingAnswer(
                    first.table->source().name,
                    sentence("columns {} (\"{}\") and {} (\"{}\") give the same quantity, and only one can be used",
                             first.column + 1, first.table->heading(first.column), other.column + 1,
                             first.table->heading(other.column)),
                    "columns");
    return first;
}

double StoryJoin::baseValue(const JoinedColumn& column) const {
    for (const StoryRow& row : column.table->rowsAlong(m_direction))
        if (std::find(column.rows.begin(), column.rows.end(), row.row) == column.rows.end() && namesBase(row.name))
            return column.table->value(row.row, column.column).value_or(0);
    return 0;
}

void StoryJoin::noteTaken(const StoryRows& table, std::size_t column, const std::string& loadCase) {
    const auto source = static_cast<std::size_t>(&table - m_tables.data());
    const ColumnUse& use = table.use(column);
    std::string text = columnList({{use.holds, "", use.direction}});
    text = text.substr(0, text.find(':')) + ": " + (m_tables.size() > 1 ? table.source().name + ", " : "") +
           sentence("column {} (\"{}\")", column + 1, table.heading(column));
    if (!use.unit.empty() && use.unit != "ratio")
        text = use.multiplier == 1 ? sentence("{}, in {}", text, use.unit)
                                   : sentence("{}, in {:g} × {}", text, use.multiplier, use.unit);
    if (!loadCase.empty())
        text = sentence("{}, load case {}", text, excerpt(loadCase));
    if (std::none_of(m_result.columns.begin(), m_result.columns.end(),
                     [&](const TakenColumn& c) { return c.text == text; }))
        m_result.columns.push_back({source, column, text});
}

} // namespace dashpot::detail

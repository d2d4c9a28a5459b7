#include "core/io/stories/detail/story_rows.h"

#include "core/io/stories/detail/story_headings.h"
#include "core/io/stories/detail/story_names.h"
#include "core/io/text/decoding.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>
#include <utility>

namespace dashpot::detail {
namespace {

const std::string& firstTextOf(const CellRow& row) {
    const auto first = std::find_if(row.cells.begin(), row.cells.end(), [](const auto& cell) { return !cell.empty(); });
    return first == row.cells.end() ? row.cells.front() : *first;
}

bool endsRecord(const CellRow& row) {
    return std::find(row.cells.begin(), row.cells.end(), "<RE>") != row.cells.end();
}

} // namespace

StoryColumn sameQuantityAs(StoryColumn column) {
    using enum StoryColumn;
    for (const auto& [weight, mass] :
         {std::pair(Weight, Mass), {WeightPart, MassPart}, {CumulativeWeight, CumulativeMass}})
        if (column == weight)
            return mass;
    return column;
}

bool mayRepeat(StoryColumn column) {
    using enum StoryColumn;
    return column == Ignored || column == Story || sameQuantityAs(column) == MassPart || column == Tower ||
           column == Location;
}

bool isSumRow(const CellRow& row) {
    return namesSum(folded(firstTextOf(row).substr(0, 100)));
}

bool looksCumulative(std::vector<double> loads) {
    if (loads.size() < 2)
        return false;
    if (loads.front() > loads.back())
        std::reverse(loads.begin(), loads.end());
    return std::adjacent_find(loads.begin(), loads.end(), [&](double above, double below) {
               return below - above < 0.6 * loads[0];
           }) == loads.end();
}

StoryRows::StoryRows(const StorySource& source, std::vector<std::string>& warnings)
    : m_source(source), m_warnings(warnings) {
    const std::vector<ColumnUse>& columns = source.mapping.columns;
    if (columns.size() != table().columns())
        throw InputError(source.name, sentence("it has {} columns, not {}", table().columns(), columns.size()),
                         "columns");
    for (const ColumnUse& column : columns)
        m_factors.push_back(columnFactor(column));
    chooseNameColumn();
    readRows();
    dropUnlabelledSum();
    assignKeys();
}

std::string StoryRows::heading(std::size_t column) const {
    const std::vector<std::string>& headings = m_source.mapping.headings;
    return column < headings.size() ? excerpt(headings[column]) : "";
}

/// Names such as Story4 come before bare numbers, which may only count the rows. SS7 names both the floor and the
/// story.
void StoryRows::chooseNameColumn() {
    int best = 0;
    for (const std::size_t column : columnsOf(StoryColumn::Story)) {
        const std::size_t row = std::min(m_source.mapping.firstRow, table().rows.size() - 1);
        const std::string& first = table().rows[row].cells[column];
        const int rank =
            readStoryHeading({heading(column)}).rank - (isStoryName(first) && !table().number(row, column) ? 5 : 0);
        if (!m_names || rank < best) {
            m_names = column;
            best = rank;
        }
    }
}

std::string StoryRows::textIn(std::size_t row, StoryColumn holds) const {
    const std::vector<std::size_t> columns = columnsOf(holds);
    return columns.empty() ? "" : table().rows[row].cells[columns.front()].substr(0, 100);
}

bool StoryRows::repeatsAStory(std::size_t row) const {
    const std::vector<std::size_t> columns = columnsOf(StoryColumn::Location);
    return std::any_of(columns.begin(), columns.end(), [&](std::size_t column) {
        return table().rows[row].cells[column] == "Top" || table().rows[row].cells[column] == "Min";
    });
}

void StoryRows::requireWholeRow(std::size_t row) const {
    const StoryMapping& mapping = m_source.mapping;
    std::vector<std::string> headings = mapping.headings;
    headings.resize(mapping.columns.size());
    // A split number may also push digits into a last column of remarks, and then leaves a field too many.
    const CellRow& cells = table().rows[row];
    if (const std::size_t above = mapping.firstRow - 1;
        mapping.firstRow > 0 && table().delimiter == ',' &&
        cells.fields > std::max(headings.size(), table().rows[above].fields) &&
        mapping.columns.back().holds == StoryColumn::Ignored && hasMatch(cells.cells.back(), R"(^\d{1,3}$)") &&
        hasMatch(folded(headings.back()), "note|remark|comment|備考|备注"))
        headings.back().clear();
    for (std::size_t i = 0; i < headings.size(); ++i)
        if ((mapping.columns[i].holds != StoryColumn::Ignored || mapping.columns[i].confirmed) && headings[i].empty())
            headings[i] = "-";
    for (std::size_t i = 1; table().delimiter == ',' && i < headings.size(); ++i)
        if (const std::string& cell = cells.cells[i]; cell.starts_with('0') && m_factors[i] && m_factors[i - 1] &&
                                                      !use(i).confirmed && hasMatch(cell, R"(^0\d\d(?:\.\d+)?$)") &&
                                                      hasMatch(cells.cells[i - 1], R"(^[1-9]\d{0,2}$)"))
            throw InputError(place(row),
                             sentence("\"{},{}\" looks like one number that its comma has split in two; remove "
                                      "such commas or quote the numbers",
                                      cells.cells[i - 1], cell));
    try {
        if (mapping.firstRow > 0)
            requireUnsplitNumbers(table(), row, headings);
    } catch (const InputError& error) {
        throw error.within(m_source.name);
    }
}

void StoryRows::readRows() {
    const StoryMapping& mapping = m_source.mapping;
    const std::vector<CellRow>& rows = table().rows;
    const std::size_t end = std::min(rows.size(), mapping.endRow.value_or(rows.size()));
    const bool inRecords = std::any_of(rows.begin(), rows.end(), endsRecord);
    // Where a story has several rows, only the first may carry its name, its case or its step.
    const bool fillsDown = !columnsOf(StoryColumn::Step).empty() || !columnsOf(StoryColumn::LoadCase).empty() ||
                           !columnsOf(StoryColumn::Direction).empty() ||
                           (!columnsOf(StoryColumn::Shear).empty() && columnsOf(StoryColumn::Stiffness).empty());
    if (!fillsDown && end - std::min(end, mapping.firstRow) > 6 * limits::stories)
        throw InputError(m_source.name, sentence("it exceeds the limit of {} stories", limits::stories));
    std::optional<Direction> blockDirection = mapping.direction;
    StoryRow above;
    bool recordIsOpen = false;
    for (std::size_t row = mapping.firstRow; row < end; ++row) {
        const CellRow& cells = rows[row];
        const std::string& first = firstTextOf(cells);
        if (first == "<data>" || repeatsAStory(row))
            continue;
        const bool continues = std::exchange(recordIsOpen, inRecords && !endsRecord(cells));
        const std::string name = m_names ? cells.cells[*m_names].substr(0, 100) : "";
        if (numbersInRow(table(), row) == 0) {
            const auto filled = std::count_if(cells.cells.begin(), cells.cells.end(), [](const std::string& cell) {
                return !cell.empty() && cell != "-" && cell != "<RE>";
            });
            const bool note = !onlyTextOf(cells).empty() || filled < 3;
            if (const auto direction = note && first.size() < 40 ? directionOfTitle(first) : std::nullopt) {
                blockDirection = direction;
                continue;
            }
            const bool amongStories = !m_rows.empty() && row + 1 < end && numbersInRow(table(), row + 1) > 1;
            const bool repeatedHeading =
                std::any_of(rows.begin() + static_cast<std::ptrdiff_t>(mapping.firstRow -
                                                                       std::min<std::size_t>(mapping.firstRow, 9)),
                            rows.begin() + static_cast<std::ptrdiff_t>(mapping.firstRow),
                            [&](const CellRow& heading) { return heading.cells == cells.cells; });
            if (repeatedHeading)
                continue;
            if (note && !(amongStories && isStoryName(first))) {
                warnLeftOut(row, first);
                continue;
            }
        }
        // A fact under the table, such as "Damping ratio, 0.02".
        if (m_names && !m_rows.empty() && !fillsDown && table().columns() > 3 && !name.empty() && !levelOfName(name) &&
            std::count(cells.cells.begin(), cells.cells.end(), "") + 2 >= std::ssize(cells.cells) &&
            levelOfName(m_rows.back().name) && end - row < 20) {
            warnLeftOut(row, name);
            continue;
        }
        if (continues && !fillsDown && name.empty()) {
            if (m_leftOut.insert("<RE>").second)
                m_warnings.push_back(sentence("{}: only the first line of each record was read", m_source.name));
            continue;
        }
        if (isSumRow(cells) || namesSum(folded(name))) {
            warnLeftOut(row, name.empty() ? first : name);
            continue;
        }
        requireWholeRow(row);
        const auto orAbove = [&](const std::string& own, const std::string& before) {
            return own.empty() && fillsDown ? before : own;
        };
        StoryRow story{row,
                       orAbove(name, above.name),
                       "",
                       blockDirection,
                       orAbove(textIn(row, StoryColumn::LoadCase), above.loadCase),
                       textIn(row, StoryColumn::Step)};
        if (story.loadCase == above.loadCase)
            story.step = orAbove(story.step, above.step);
        if (!columnsOf(StoryColumn::Direction).empty()) {
            const std::string direction = textIn(row, StoryColumn::Direction);
            story.direction = direction.empty() ? above.direction : directionOfCase(direction);
            if (!story.direction)
                throw InputError(place(row), sentence("the direction \"{}\" is neither X nor Y", excerpt(direction)));
        }
        m_directions.insert(story.direction);
        above = m_rows.emplace_back(std::move(story));
    }
}

/// A first or last row whose name is no story's, and whose mass is the sum or the mean of the others.
void StoryRows::dropUnlabelledSum() {
    const std::vector<std::size_t> masses = columnsOf(StoryColumn::Mass);
    if (!m_names || masses.empty() || m_rows.size() < 3)
        return;
    const auto massOf = [&](const StoryRow& row) { return table().number(row.row, masses.front()).value_or(0); };
    const auto hasLevel = [](const StoryRow& row) { return levelOfName(row.name).has_value(); };
    for (const bool last : {true, false}) {
        const auto end = last ? m_rows.end() - 1 : m_rows.begin();
        if (hasLevel(*end) || m_rows.size() < 3 || m_rows.size() > 2 * limits::stories)
            continue;
        const double own = massOf(*end);
        double others = -own;
        for (const StoryRow& row : m_rows)
            others += massOf(row);
        const bool alone = std::count_if(m_rows.begin(), m_rows.end(), hasLevel) + 1 == std::ssize(m_rows);
        const bool varied =
            std::any_of(m_rows.begin(), m_rows.end(), [&](const StoryRow& row) { return massOf(row) != own; });
        const auto equals = [&](double value) { return std::abs(value - own) < 0.002 * own; };
        if (equals(others) || (alone && varied && equals(others / static_cast<double>(m_rows.size() - 1)))) {
            warnLeftOut(end->row, end->name.empty() ? firstTextOf(table().rows[end->row]) : end->name);
            m_rows.erase(end);
        } else if (alone && !end->name.empty()) {
            m_warnings.push_back(sentence("{}: \"{}\" is not named as the other stories are, but was taken as one",
                                          place(end->row), excerpt(end->name)));
        }
    }
}

void StoryRows::assignKeys() {
    std::map<std::string, std::string> keys;
    std::map<std::tuple<std::optional<Direction>, std::string, std::string, std::string>, std::size_t> counts;
    const bool anyNamed =
        std::any_of(m_rows.begin(), m_rows.end(), [](const StoryRow& row) { return !row.name.empty(); });
    const bool curves = !columnsOf(StoryColumn::Shear).empty() && columnsOf(StoryColumn::Stiffness).empty();
    for (StoryRow& row : m_rows) {
        if (row.name.empty() && anyNamed && !use(*m_names).confirmed)
            throw InputError(place(row.row),
                             sentence("the row has no story name; name it, or delete it if it is not a story"));
        const auto [known, isNew] = keys.try_emplace(row.name);
        if (isNew)
            known->second = storyKey(row.name);
        row.key = known->second;
        // Stories that are all called "Typical", or nothing, are told apart by their order.
        if (const std::size_t earlier = counts[{row.direction, row.loadCase, row.step, row.key}]++;
            earlier > 0 && !curves && !levelOfName(row.name) && columnsOf(StoryColumn::Tower).empty())
            row.key += '#' + std::to_string(earlier);
    }
}

std::vector<StoryRow> StoryRows::rowsAlong(Direction direction) const {
    std::vector<StoryRow> rows;
    std::copy_if(m_rows.begin(), m_rows.end(), std::back_inserter(rows),
                 [&](const StoryRow& row) { return row.direction.value_or(direction) == direction; });
    return rows;
}

std::vector<std::size_t> StoryRows::columnsOf(StoryColumn holds, std::optional<Direction> direction) const {
    std::vector<std::size_t> along;
    std::vector<std::size_t> either;
    for (std::size_t i = 0; i < m_source.mapping.columns.size(); ++i)
        if (sameQuantityAs(use(i).holds) == holds && (!direction || use(i).direction.value_or(*direction) == direction))
            (direction && !use(i).direction ? either : along).push_back(i);
    return along.empty() ? either : along;
}

bool StoryRows::gives(StoryColumn holds, Direction direction) const {
    return !columnsOf(holds, direction).empty() &&
           (m_directions.contains(direction) || m_directions.contains(std::nullopt));
}

bool StoryRows::names(StoryColumn holds, Direction direction) const {
    return gives(holds, direction) &&
           (m_directions.contains(direction) || use(columnsOf(holds, direction).front()).direction);
}

bool StoryRows::holdsAnything(std::size_t column) const {
    return std::any_of(m_rows.begin(), m_rows.end(), [&](const StoryRow& row) {
        const std::string& cell = table().rows[row.row].cells[column];
        return (!cell.empty() && cell != "<RE>") || (table().valuesOnly && !heading(column).empty());
    });
}

std::optional<double> StoryRows::value(std::size_t row, std::size_t column) const {
    const std::string& cell = table().rows[row].cells[column];
    const std::optional<double> number = table().number(row, column);
    if (!number && !(cell.empty() && table().valuesOnly) &&
        hasMatch(folded(cell), "^(?:-*|—|―|n/?a|none|elastic|弾性|弹性)$"))
        return std::nullopt;
    if (!m_factors[column])
        throw MissingAnswer(m_source.name, sentence("the unit of column {} is not known", column + 1), "columns");
    if (number)
        return *number * *m_factors[column];
    if (cell.starts_with("±") && parseNumber(cell.substr(std::string_view("±").size()), table().decimal) == 0)
        return 0;
    if (use(column).unit == "ratio" || use(column).unit == "%") {
        if (const std::optional<double> share = table().percentage(row, column))
            return share;
        if (const Captures fraction = firstMatch(narrowed(cell), "^1 */(.+)$"); !fraction.empty())
            if (const std::optional<double> below = parseNumber(fraction[1], table().decimal); below > 0)
                return 1 / *below;
    }
    return requireValue(row, column);
}

double StoryRows::requireValue(std::size_t row, std::size_t column) const {
    const std::string& cell = table().rows[row].cells[column];
    if (table().number(row, column))
        return value(row, column).value_or(0);
    const std::string why = table().whyNoNumber(row, column);
    const std::string name = m_names ? table().rows[row].cells[*m_names] : "";
    if (numbersInRow(table(), row) == 0 && !name.empty() && !cell.starts_with('='))
        throw InputError(
            place(row, column),
            sentence("{}; fill in the row of \"{}\", or delete it if it is not a story", why, excerpt(name)));
    throw InputError(place(row, column), why);
}

std::string StoryRows::place(std::size_t row) const {
    return sentence("{}, line {}", m_source.name, table().rows[row].line);
}

std::string StoryRows::place(std::size_t row, std::size_t column) const {
    return m_source.name + ", " + sentence("line {}, column {}", table().rows[row].line, column + 1);
}

void StoryRows::warnLeftOut(std::size_t row, const std::string& label) {
    constexpr std::size_t mostWarnings = 100;
    if (m_leftOut.size() < mostWarnings && m_leftOut.insert(label).second)
        m_warnings.push_back(
            m_source.name + ": " +
            sentence("line {} (\"{}\") is not a story, and was ignored", table().rows[row].line, excerpt(label)));
}

std::string chooseLoadCase(const StoryRows& rows, const std::vector<StoryRow>& candidates, Direction direction,
                           const std::vector<std::string>& chosen,
                           const std::function<bool(const std::string&, const std::string&)>& agree) {
    constexpr std::size_t mostCases = 1000;
    std::vector<std::string> cases;
    std::map<std::string, double> excess; // Of the shear along the direction over that across it.
    const std::vector<std::size_t> along = rows.columnsOf(StoryColumn::Shear, direction);
    const std::vector<std::size_t> across =
        rows.columnsOf(StoryColumn::Shear, direction == Direction::X ? Direction::Y : Direction::X);
    const auto shearIn = [&](const StoryRow& row, const std::vector<std::size_t>& columns) {
        return columns.empty() ? 0 : std::abs(rows.table().number(row.row, columns.front()).value_or(0));
    };
    for (const StoryRow& row : candidates) {
        if (!excess.contains(row.loadCase))
            cases.push_back(row.loadCase);
        excess[row.loadCase] += shearIn(row, along) - shearIn(row, across);
    }
    if (cases.size() > mostCases)
        throw InputError(rows.source().name, sentence("it exceeds the limit of {} load cases", mostCases));
    const bool byShear = !along.empty() && !across.empty() && along != across;
    const auto actsAlong = [&](const std::string& name) {
        return byShear ? excess[name] > 0 : directionOfCase(name).value_or(direction) == direction;
    };
    const auto prefer = [&](const auto& test) {
        if (std::any_of(cases.begin(), cases.end(), test))
            std::erase_if(cases, [&](const std::string& name) { return !test(name); });
    };
    if (byShear && std::none_of(cases.begin(), cases.end(), actsAlong) &&
        std::any_of(cases.begin(), cases.end(),
                    [&](const std::string& name) { return !name.empty() && excess[name] < 0; }))
        throw InputError(rows.source().name,
                         sentence("none of its load cases acts along {}", directionName(direction)));
    prefer(actsAlong);
    prefer([&](const std::string& name) { return std::find(chosen.begin(), chosen.end(), name) != chosen.end(); });
    prefer([](const std::string& name) {
        return !hasMatch(folded(name), R"(dead|live|gravity|modal|^s?[dl]l?$|wind|^wl?[xy]|風|风)");
    });
    if (!std::all_of(cases.begin() + 1, cases.end(),
                     [&](const std::string& name) { return agree(cases.front(), name); }))
        throw MissingAnswer(rows.source().name,
                            sentence("its load cases along {} give different values", directionName(direction)), "case",
                            cases);
    return cases.front();
}

} // namespace dashpot::detail

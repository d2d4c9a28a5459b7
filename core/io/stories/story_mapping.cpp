#include "core/io/stories/detail/story_headings.h"
#include "core/io/stories/detail/story_names.h"
#include "core/io/stories/detail/story_rows.h"
#include "core/io/stories/story_import.h"
#include "core/io/text/decoding.h"
#include "core/io/text/pattern.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace dashpot {
namespace {

using detail::Shade;
using detail::StoryHeading;

/// Settles what each column holds, given what the others do.
class ColumnChoice {
public:
    ColumnChoice(const CellTable& table, const StoryMapping& mapping, std::vector<StoryHeading> headings)
        : m_table(table), m_first(mapping.firstRow), m_end(mapping.endRow.value_or(table.rows.size())),
          m_headings(std::move(headings)) {}

    std::vector<ColumnUse> columns() {
        for (std::size_t i = 0; i < m_headings.size(); ++i)
            settleByContent(i);
        for (const std::optional<dashpot::Direction> direction :
             {std::optional<dashpot::Direction>(), {dashpot::Direction::X}, {dashpot::Direction::Y}})
            settleBackbone(direction);
        settleLoads();
        dropLesserRivals();
        std::vector<ColumnUse> uses;
        for (const StoryHeading& heading : m_headings)
            uses.push_back(heading.use.holds == StoryColumn::Ignored ? ColumnUse{} : heading.use);
        return uses;
    }

private:
    using enum StoryColumn;

    template <typename Test>
    [[nodiscard]] bool any(const Test& test) const {
        return std::any_of(m_headings.begin(), m_headings.end(), test);
    }

    void settleByContent(std::size_t column) {
        StoryHeading& heading = m_headings[column];
        std::size_t filled = 0;
        std::size_t names = 0;
        for (std::size_t row = m_first; row < std::min(m_end, m_first + 1000); ++row)
            if (const std::string& cell = m_table.rows[row].cells[column]; !cell.empty()) {
                ++filled;
                names += column < 3 && heading.use.holds == Ignored && !m_table.number(row, column) &&
                         detail::isStoryName(cell);
            }
        if (filled == 0)
            heading.rank += 10;
        // Under any heading or none, a column of such as 3F and Story2 names the stories.
        if (names > 1 && 2 * names > filled)
            heading = {{Story}, 2};
        // Beside Vx, Vy is no yield force.
        if (heading.use.holds == YieldForce && !heading.use.direction && hasMatch(heading.name, "^[qv]y$") &&
            any([&](const StoryHeading& other) {
                return other.use.direction == dashpot::Direction::X && other.name == heading.name.substr(0, 1);
            })) {
            heading.use.holds = Shear;
            heading.use.direction = dashpot::Direction::Y;
        }
    }

    void settleBackbone(std::optional<dashpot::Direction> direction) {
        const auto has = [&](StoryColumn holds, std::optional<Shade> shade = {}) {
            return any([&](const StoryHeading& heading) {
                return heading.use.holds == holds && heading.use.direction == direction &&
                       shade.value_or(heading.shade) == heading.shade;
            });
        };
        const auto turn = [&](StoryColumn from, StoryColumn to, std::optional<Shade> shade = {}) {
            for (StoryHeading& heading : m_headings)
                if (heading.use.holds == from && heading.use.direction == direction &&
                    shade.value_or(heading.shade) == heading.shade)
                    heading.use.holds = to;
        };
        if (has(CrackedRatio, Shade::First)) // After α1, α2 is the third branch's.
            turn(CrackedRatio, has(PostYieldRatio) ? Ignored : PostYieldRatio, Shade::Second);
        if (!has(YieldForce) && has(CrackForce, Shade::First)) { // A single corner.
            turn(CrackForce, YieldForce);
            turn(CrackDrift, YieldDrift);
        }
        if (!has(YieldForce))
            turn(UltimateForce, YieldForce);
        if (!has(CrackForce) && !has(CrackDrift) && !has(PostYieldRatio) && !has(PostYieldStiffness)) {
            turn(CrackedRatio, PostYieldRatio);
            turn(CrackedStiffness, PostYieldStiffness);
        }
    }

    /// In SI where the unit is known. The rows of stories only.
    [[nodiscard]] std::vector<double> valuesOf(std::size_t column) const {
        std::vector<double> values;
        const double factor = columnFactor(m_headings[column].use).value_or(1);
        for (std::size_t row = m_first; row < std::min(m_end, m_first + 1000); ++row)
            if (const auto value = m_table.number(row, column); value > 0 && !detail::isSumRow(m_table.rows[row]))
                values.push_back(*value * factor);
        return values;
    }

    /// A story's own load comes before the sum of its parts, and that before a cumulative one.
    void settleLoads() {
        const auto isWhole = [](const StoryHeading& h) { return h.use.holds == Mass || h.use.holds == Weight; };
        const auto isPart = [](const StoryHeading& h) { return h.use.holds == MassPart || h.use.holds == WeightPart; };
        const auto isSum = [](const StoryHeading& h) {
            return h.use.holds == CumulativeMass || h.use.holds == CumulativeWeight;
        };
        for (std::size_t i = 0; i < m_headings.size(); ++i)
            if (StoryHeading& total = m_headings[i];
                total.shade == Shade::Total && detail::looksCumulative(valuesOf(i)) &&
                any([&](const StoryHeading& h) { return h.shade != Shade::Total && (isWhole(h) || isPart(h)); }))
                total.use.holds = Ignored;
        const bool whole = any([&](const StoryHeading& h) { return isWhole(h) && h.rank < 10; });
        const bool dead = any([&](const StoryHeading& h) { return isPart(h) && h.shade == Shade::Dead; });
        std::set<std::string> parts;
        for (StoryHeading& heading : m_headings) {
            // YJK and PKPM list the live mass a second time, unreduced.
            const bool repeated = heading.shade == Shade::Live && !parts.insert(heading.name).second;
            if (isPart(heading) ? whole || !dead || repeated : isSum(heading) && (whole || dead))
                heading.use.holds = Ignored;
            else if (isPart(heading) && heading.use.unit.empty() && heading.use.multiplier == 1 &&
                     hasMatch(heading.name, "^(?:恒载|活载|附加)质量$"))
                heading.use.unit = "t";
        }
    }

    void dropLesserRivals() {
        const auto subjectOf = [](const ColumnUse& use) {
            return std::pair(detail::sameQuantityAs(use.holds), use.direction);
        };
        std::map<std::pair<StoryColumn, std::optional<dashpot::Direction>>, int> best;
        for (const StoryHeading& heading : m_headings) {
            int& rank = best.try_emplace(subjectOf(heading.use), heading.rank).first->second;
            rank = std::min(rank, heading.rank);
        }
        // Any name of the stories may be the telling one, but a counter is none.
        for (StoryHeading& heading : m_headings)
            if ((!detail::mayRepeat(heading.use.holds) || heading.shade == Shade::Counter) &&
                heading.rank > best[subjectOf(heading.use)])
                heading.use.holds = Ignored;
    }

    const CellTable& m_table;
    std::size_t m_first;
    std::size_t m_end;
    std::vector<StoryHeading> m_headings;
};

bool isOfEtabs(const CellTable& table) {
    return !table.rows.empty() && table.rows.front().cells.front().starts_with("TABLE:");
}

/// Remembers the cells that it has seen, so that headings repeated down a long table cost little.
class StoryVocabulary {
public:
    std::size_t namesIn(const CellRow& row) {
        std::set<StoryColumn> found{StoryColumn::Ignored};
        for (const std::string& cell : row.cells)
            if (!cell.empty()) {
                const auto [known, isNew] = m_known.try_emplace(cell);
                if (isNew)
                    known->second =
                        hasMatch(cell, "(?i)^u[xy]$") ? StoryColumn::Mass : detail::readStoryHeading({cell}).use.holds;
                found.insert(known->second);
            }
        return found.size() - 1;
    }

    std::optional<TableHeadings> find(const CellTable& table, std::size_t from) {
        return findHeadings(table, from, {[this](const CellRow& row) { return namesIn(row); }, detail::isStoryName});
    }

private:
    std::map<std::string, StoryColumn> m_known;
};

/// The next headings below a row of numbers, within the rows of text that they start in.
std::optional<TableHeadings> nextHeadings(const CellTable& table, std::size_t from, StoryVocabulary& vocabulary,
                                          std::size_t& textStart) {
    constexpr std::size_t mostTextRows = 2000;
    std::size_t textRows = 0;
    textStart = table.rows.size();
    for (std::size_t row = from; row < table.rows.size() && textRows < mostTextRows; ++row) {
        if (numbersInRow(table, row) > 0) {
            textStart = row + 1;
        } else if (++textRows; textStart <= row && vocabulary.namesIn(table.rows[row]) > 1) {
            return vocabulary.find(table, std::max(textStart, row - std::min<std::size_t>(row, 8)));
        }
    }
    return std::nullopt;
}

StoryMapping mappingWithoutHeadings(const CellTable& table) {
    constexpr std::size_t longestTitle = 80;
    StoryMapping mapping{0, std::vector<std::string>(table.columns())};
    while (mapping.firstRow < std::min(table.rows.size(), longestTitle) &&
           numbersInRow(table, mapping.firstRow) < std::min<std::size_t>(2, table.columns()))
        ++mapping.firstRow;
    if (mapping.firstRow > 0)
        mapping.headings = table.rows[mapping.firstRow - 1].cells;
    std::vector<StoryHeading> headings;
    for (const std::string& heading : mapping.headings)
        headings.push_back(detail::readStoryHeading({heading}));
    mapping.columns = ColumnChoice(table, mapping, std::move(headings)).columns();
    return mapping;
}

} // namespace

std::vector<StoryMapping> guessStoryMappings(const CellTable& table) {
    constexpr std::size_t mostBlocks = 200;
    if (table.columns() > detail::mostStoryColumns)
        throw InputError("", sentence("a story table cannot have more than {} columns", detail::mostStoryColumns));
    StoryVocabulary vocabulary;
    std::vector<StoryMapping> mappings;
    std::size_t titleStart = 0;
    for (std::optional<TableHeadings> found = vocabulary.find(table, 0); found;) {
        if (mappings.size() == mostBlocks)
            throw InputError("", sentence("it exceeds the limit of {} tables", mostBlocks));
        StoryMapping mapping{found->firstRow};
        mapping.direction = detail::directionOfTitle(table.title);
        for (std::size_t row = titleStart; row < found->topRow; ++row)
            if (const auto direction = detail::directionOfTitle(onlyTextOf(table.rows[row])))
                mapping.direction = direction;
        std::vector<StoryHeading> headings;
        for (const ColumnHeading& heading : found->columns) {
            headings.push_back(detail::readStoryHeading(heading, isOfEtabs(table)));
            const bool grouped =
                !heading.beside.empty() &&
                (detail::isStoryName(heading.beside) ||
                 headings.back().use != detail::readStoryHeading({heading.text}, isOfEtabs(table)).use);
            mapping.headings.push_back(grouped ? heading.beside + ' ' + heading.text : heading.text);
        }
        found = nextHeadings(table, mapping.firstRow, vocabulary, titleStart);
        if (found)
            mapping.endRow = titleStart;
        mapping.columns = ColumnChoice(table, mapping, std::move(headings)).columns();
        // Headings that are repeated at the top of each page start no new table.
        if (!mappings.empty() && mappings.back().headings == mapping.headings &&
            (!mapping.direction || mapping.direction == mappings.back().direction))
            mappings.back().endRow = mapping.endRow;
        else
            mappings.push_back(std::move(mapping));
    }
    if (mappings.empty())
        mappings.push_back(mappingWithoutHeadings(table));
    return mappings;
}

StoryMapping guessStoryMapping(const CellTable& table) {
    return guessStoryMappings(table).front();
}

} // namespace dashpot

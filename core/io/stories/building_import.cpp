#include "core/io/stories/building_import.h"

#include "core/io/stories/detail/story_names.h"
#include "core/io/stories/detail/story_values.h"
#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/laws/law.h"
#include "core/model/constants.h"
#include "core/model/plan.h"
#include "core/model/text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <tuple>
#include <utility>

namespace dashpot {
namespace {

using detail::StoryJoin;
using detail::StoryRows;

bool mapsAny(const StoryMapping& mapping, std::initializer_list<StoryColumn> wanted) {
    return std::any_of(mapping.columns.begin(), mapping.columns.end(), [&](const ColumnUse& use) {
        return std::find(wanted.begin(), wanted.end(), detail::sameQuantityAs(use.holds)) != wanted.end();
    });
}

/// A frame program lists its members by story too, but not under these headings alone.
bool isOfStories(const CellTable& table, const StoryMapping& mapping) {
    using enum StoryColumn;
    if (table.rows.front().cells.front().starts_with("TABLE:") || table.rows.front().cells.front().starts_with("name="))
        if (detail::namesOtherTable(table.title))
            return false;
    return (mapsAny(mapping, {Story, Step}) &&
            mapsAny(mapping, {Mass, MassPart, CumulativeMass, Stiffness, Height, Elevation, YieldForce, Shear, Drift,
                              DriftRatio, RigidityCenter, TorsionalStiffness, BendingStiffness})) ||
           (mapsAny(mapping, {Mass, MassPart}) && mapsAny(mapping, {Stiffness})) ||
           (mapsAny(mapping, {Shear}) && mapsAny(mapping, {Drift, DriftRatio}));
}

void addTablesOfFile(const ImportedFile& file, std::size_t index, StoryTables& found) {
    const std::string_view bytes = file.bytes ? std::string_view(*file.bytes) : std::string_view();
    const auto wanted = [](const CellTable& table) {
        if (table.columns() > detail::mostStoryColumns)
            return false;
        const std::vector<StoryMapping> mappings = guessStoryMappings(table);
        return std::any_of(mappings.begin(), mappings.end(),
                           [&](const StoryMapping& m) { return isOfStories(table, m); });
    };
    std::vector<std::string> leftOut;
    std::vector<CellTable> tables = readCellTables(file.name, bytes, file.options, wanted, leftOut);
    const bool several = tables.size() + leftOut.size() > 1 && !tables.empty();
    if (tables.empty()) {
        tables.push_back(readCellTable(file.name, bytes, file.options));
    } else if (!leftOut.empty()) {
        constexpr std::size_t mostNamed = 8;
        if (leftOut.size() > mostNamed) {
            leftOut.resize(mostNamed);
            leftOut.emplace_back("…");
        }
        found.warnings.push_back(sentence("{}: these contain no story data, and were ignored: {}", file.name,
                                          fmt::to_string(fmt::join(leftOut, ", "))));
    }
    for (CellTable& cells : tables) {
        const auto table = std::make_shared<const CellTable>(std::move(cells));
        const std::string name =
            several && !table->title.empty() ? file.name + ", " + excerpt(table->title) : file.name;
        found.warnings.insert(found.warnings.end(), table->warnings.begin(), table->warnings.end());
        std::vector<StoryMapping> mappings;
        try {
            mappings = guessStoryMappings(*table);
        } catch (const InputError& error) {
            throw error.within(name);
        }
        const bool anyOfStories = std::any_of(mappings.begin(), mappings.end(),
                                              [&](const StoryMapping& m) { return isOfStories(*table, m); });
        for (StoryMapping& mapping : mappings) {
            const std::size_t line = table->rows[std::min(mapping.firstRow, table->rows.size() - 1)].line;
            if (anyOfStories && !isOfStories(*table, mapping)) {
                found.warnings.push_back(
                    sentence("{}: the table at line {} contains no story data, and was ignored", name, line));
                continue;
            }
            if (!mapping.direction) // As in "pushover_x.csv".
                mapping.direction = detail::directionOfFileName(file.name);
            found.sources.push_back(
                detail::withCurvesInRows({mappings.size() > 1 ? sentence("{} (table at line {})", name, line) : name,
                                          table, std::move(mapping), index}));
        }
    }
}

class BuildingReader {
public:
    BuildingReader(const StoryTables& tables, const BuildingChoices& choices) : m_choices(choices) {
        m_result.warnings = tables.warnings;
        m_tables.reserve(tables.sources.size());
        for (const StorySource& source : tables.sources)
            m_tables.emplace_back(source, m_result.warnings);
    }

    ImportedBuilding read() {
        chooseDirection();
        StoryJoin join(m_tables, masterAlong(m_result.direction), m_result.direction, m_choices, m_result);
        Building& building = m_result.building;
        building.stories = detail::floorsOf(join);
        const std::vector<StoryLaw> laws = lawsAlong(join);
        const std::optional<detail::JoinedColumn> bending =
            m_choices.plan ? std::nullopt : join.take(StoryColumn::BendingStiffness);
        for (std::size_t i = 0; i < laws.size(); ++i) {
            setLaw(building.stories[i], laws[i]);
            if (bending && bending->value(i))
                building.stories[i].bendingStiffness = bending->positive(i);
            m_result.rows.push_back(join.stories()[i].row);
        }
        withinTable(join, [&] { validate(building); });
        checkPlausible(join);
        if (m_choices.plan)
            makePlan(join);
        warnOfUnusedColumns();
        std::set<std::string> seen;
        std::erase_if(m_result.warnings, [&](const std::string& warning) { return !seen.insert(warning).second; });
        return std::move(m_result);
    }

private:
    template <typename Work>
    static void withinTable(const StoryJoin& join, const Work& work) {
        try {
            work();
        } catch (const InputError& error) {
            throw error.within(join.master().source().name);
        }
    }

    static bool givesBackbone(const StoryRows& table, Direction direction) {
        return table.gives(StoryColumn::Stiffness, direction) ||
               (table.gives(StoryColumn::YieldForce, direction) && table.gives(StoryColumn::YieldDrift, direction));
    }

    template <typename Test>
    [[nodiscard]] StoryRows* firstTable(const Test& test) {
        const auto found = std::find_if(m_tables.begin(), m_tables.end(), test);
        return found == m_tables.end() ? nullptr : &*found;
    }

    [[nodiscard]] bool isNamed(Direction direction) {
        return firstTable([&](const StoryRows& table) {
            return table.names(StoryColumn::Stiffness, direction) || table.names(StoryColumn::YieldDrift, direction) ||
                   (detail::holdsCurves(table, direction) && table.names(StoryColumn::Shear, direction));
        });
    }

    [[nodiscard]] bool isGiven(Direction direction) {
        return firstTable([&](const StoryRows& table) {
            return givesBackbone(table, direction) || detail::holdsCurves(table, direction);
        });
    }

    void chooseDirection() {
        const std::string& name = m_tables.front().source().name;
        m_result.hasBothDirections = isGiven(Direction::X) && isNamed(Direction::Y);
        const Direction usual = isGiven(Direction::X) || !isGiven(Direction::Y) ? Direction::X : Direction::Y;
        m_result.direction = m_choices.plan ? Direction::X : m_choices.direction.value_or(usual);
        if (m_choices.plan && !m_result.hasBothDirections)
            throw InputError(name, sentence("a plan needs the stiffness along both X and Y"));
        if (!m_choices.plan && !m_choices.direction && m_result.hasBothDirections)
            m_result.warnings.push_back(sentence("The tables give both directions, and X was used."));
        if (m_choices.direction == Direction::Y && isGiven(Direction::Y) && !isNamed(Direction::Y))
            m_result.warnings.push_back(sentence("The tables name no direction, and were taken to be along Y."));
    }

    /// The table that gives the stiffness or the curves, and so says what stories there are.
    StoryRows& masterAlong(Direction direction) {
        const auto preferNamed = [&](StoryColumn holds, const auto& test) {
            StoryRows* named =
                firstTable([&](const StoryRows& t) { return test(t, direction) && t.names(holds, direction); });
            return named ? named : firstTable([&](const StoryRows& t) { return test(t, direction); });
        };
        StoryRows* tabulated = preferNamed(StoryColumn::Stiffness, givesBackbone);
        StoryRows* curves = preferNamed(StoryColumn::Shear, detail::holdsCurves);
        const bool hasDrifts = firstTable([&](const StoryRows& t) {
            return t.gives(StoryColumn::Drift, direction) || t.gives(StoryColumn::DriftRatio, direction);
        });
        if (m_choices.pushover && !curves)
            throw InputError(m_tables.front().source().name,
                             sentence("no table has pushover curves along {}", detail::directionName(direction)));
        if (curves &&
            (!tabulated || m_choices.pushover || (hasDrifts && curves->source().file != tabulated->source().file)))
            return *curves;
        if (tabulated)
            return *tabulated;
        const std::string& name = m_tables.front().source().name;
        if (isGiven(Direction::X) || isGiven(Direction::Y))
            throw InputError(name, sentence("it gives no stiffness along {}", detail::directionName(direction)));
        if (m_tables.front().rowsAlong(direction).empty())
            throw InputError(name, sentence("it has no rows of numbers"));
        const bool hasMass = firstTable([](const StoryRows& t) {
            return !t.columnsOf(StoryColumn::Mass).empty() || !t.columnsOf(StoryColumn::MassPart).empty();
        });
        throw MissingAnswer(name,
                            hasMass ? sentence("no column is identified as the stiffness")
                                    : sentence("no column is identified as the mass or the weight"),
                            "columns");
    }

    std::vector<StoryLaw> lawsAlong(StoryJoin& join) {
        std::vector<StoryLaw> laws = givesBackbone(join.master(), join.direction())
                                         ? detail::tabulatedLaws(join)
                                         : detail::fittedLaws(join, m_result.building.stories, m_result.pushovers);
        detail::applyHysteresis(join, laws);
        return laws;
    }

    void makePlan(StoryJoin& alongX) {
        if (!m_choices.planSize)
            throw MissingAnswer(alongX.master().source().name, sentence("a plan needs its size along X and Y"),
                                "plan_size");
        const PlanPoint size = *m_choices.planSize;
        const PlanPoint origin = m_choices.planOrigin.value_or(PlanPoint{});
        StoryJoin alongY(m_tables, masterAlong(Direction::Y), Direction::Y, m_choices, m_result);
        if (!std::equal(alongX.stories().begin(), alongX.stories().end(), alongY.stories().begin(),
                        alongY.stories().end(), [](const auto& a, const auto& b) { return a.key == b.key; }))
            throw InputError(alongY.master().source().name, sentence("its stories along Y are not those along X"));
        std::vector<PlanStoryEntry> entries;
        for (const StoryLaw& law : lawsAlong(alongY))
            entries.push_back({law});
        const auto takeCenters = [&](StoryColumn holds, std::optional<PlanPoint> PlanStoryEntry::*center) {
            const std::optional<detail::JoinedColumn> x = alongX.take(holds, Direction::X);
            const std::optional<detail::JoinedColumn> y = alongX.take(holds, Direction::Y);
            for (std::size_t i = 0; x && y && x->column != y->column && i < entries.size(); ++i) {
                if (!x->value(i) || !y->value(i))
                    continue;
                const PlanPoint point{x->value(i).value_or(0) - origin.x, y->value(i).value_or(0) - origin.y};
                if (point.x < 0 || point.y < 0 || point.x > size.x || point.y > size.y)
                    throw InputError(x->place(i),
                                     sentence("the centre lies outside the plan; give the plan's size, and its "
                                              "lower left corner in the table's coordinates"));
                entries[i].*center = point;
            }
        };
        takeCenters(StoryColumn::MassCenter, &PlanStoryEntry::massCenter);
        takeCenters(StoryColumn::RigidityCenter, &PlanStoryEntry::rigidityCenter);
        for (const auto& [holds, member] : {std::pair(StoryColumn::Inertia, &PlanStoryEntry::inertia),
                                            {StoryColumn::TorsionalStiffness, &PlanStoryEntry::torsionalStiffness}})
            if (const std::optional<detail::JoinedColumn> column = alongX.take(holds))
                for (std::size_t i = 0; i < entries.size(); ++i)
                    entries[i].*member = column->positive(i);
        const auto warnIfAbsent = [&](auto member, const std::string& warning) {
            if (std::any_of(entries.begin(), entries.end(),
                            [&](const PlanStoryEntry& entry) { return !(entry.*member); }))
                m_result.warnings.push_back(warning);
        };
        warnIfAbsent(&PlanStoryEntry::massCenter,
                     sentence("Where no centre of mass is given, it is taken at the centre of the plan."));
        warnIfAbsent(
            &PlanStoryEntry::rigidityCenter,
            sentence(
                "Where no centre of rigidity is given, it is the centre of mass, so the story has no eccentricity."));
        warnIfAbsent(&PlanStoryEntry::inertia,
                     sentence("No rotary inertia is given, so each floor has that of a uniform rectangle."));
        warnIfAbsent(&PlanStoryEntry::torsionalStiffness,
                     sentence("No torsional stiffness is given, so the frames are placed on the edges, which is the "
                              "stiffest case in torsion."));
        withinTable(alongX, [&] { m_result.building = planFromStack(m_result.building, size, entries); });
    }

    void checkPlausible(StoryJoin& join) {
        const std::vector<Story>& stories = m_result.building.stories;
        double height = 0;
        for (const Story& story : stories)
            height += story.height;
        m_result.period = estimatedPeriod(stories);
        auto odd = std::find_if(stories.begin(), stories.end(),
                                [](const Story& story) { return story.height < 1.5 || story.height > 12; });
        const auto staysLevel = [](const Story& lower, const Story& upper) { return upper.height < lower.height + 2; };
        if (stories.size() > 1 && std::adjacent_find(stories.begin(), stories.end(), staysLevel) == stories.end())
            odd = stories.end() - 1;
        const bool oddPeriod = m_result.period < 0.006 * height || m_result.period > 0.08 * height + 0.3;
        const double weight = carriedMass(m_result.building).front() * standardGravity;
        const double strength = stories.front().yieldForce.value_or(weight) / weight;
        const bool oddStrength = strength < 0.02 || strength > 5;
        if (odd != stories.end())
            join.warn(sentence(
                "story {} is {:g} m high; check the unit, and that the column contains heights, not elevations",
                odd - stories.begin() + 1, odd->height));
        else if (oddPeriod)
            join.warn(sentence("a first period of {:.3g} s is unusual for a building {:.3g} m high; check the units",
                               m_result.period, height));
        for (const TakenColumn& taken : m_result.columns)
            if (const StoryRows& table = m_tables[taken.source];
                strength < 0.002 && !oddPeriod && table.use(taken.column).holds == StoryColumn::YieldForce &&
                !table.use(taken.column).confirmed)
                throw MissingAnswer(table.source().name,
                                    sentence("according to column {}, story 1 would yield at {:.2g} times the "
                                             "building's weight, so its unit is wrong or a comma has split its numbers",
                                             taken.column + 1, strength),
                                    "columns");
        if (oddStrength)
            join.warn(sentence(
                "story 1 yields at {:.3g} times the building's weight, which is unusual; check the units", strength));
        if (stories.size() > 2 &&
            std::is_sorted(stories.begin(), stories.end(),
                           [](const Story& a, const Story& b) { return a.stiffness < b.stiffness; }) &&
            stories.back().stiffness > 1.2 * stories.front().stiffness &&
            stories.back().stiffness > 1.1 * stories[1].stiffness)
            join.warn(sentence("the stiffness increases all the way to the top; check the order of the stories"));
        // Some write "×1000" for the unit, and some for what was done to the values. Only one reading is a building.
        for (const TakenColumn& taken : m_result.columns)
            if (const StoryRows& table = m_tables[taken.source];
                table.use(taken.column).multiplier != 1 && !table.use(taken.column).confirmed) {
                const double multiplier = table.use(taken.column).multiplier;
                if (odd != stories.end() || oddPeriod || oddStrength)
                    throw MissingAnswer(
                        table.source().name,
                        sentence(
                            "with column {} multiplied by {:g}, as its heading suggests, the building is not plausible",
                            taken.column + 1, multiplier),
                        "columns");
                m_result.warnings.push_back(sentence("{}: column {} was multiplied by {:g}, according to its heading",
                                                     table.source().name, taken.column + 1, multiplier));
            }
    }

    /// These come first, since a window shows the last warnings and the doubts about the values matter more.
    void warnOfUnusedColumns() {
        const std::vector<std::string> others = std::exchange(m_result.warnings, {});
        std::set<std::pair<std::size_t, std::size_t>> taken;
        for (const TakenColumn& column : m_result.columns)
            taken.emplace(column.source, column.column);
        for (std::size_t source = 0; source < m_tables.size(); ++source) {
            const StoryRows& table = m_tables[source];
            const std::string& name = table.source().name;
            if (const auto first = taken.lower_bound({source, 0}); first == taken.end() || first->first != source) {
                if (!table.rowsAlong(m_result.direction).empty())
                    m_result.warnings.push_back(sentence("{}: this table was not used", name));
                continue;
            }
            std::vector<std::string> unused;
            for (std::size_t i = 0; i < table.table().columns(); ++i)
                if (const ColumnUse& use = table.use(i);
                    !taken.contains({source, i}) && use.holds != StoryColumn::Story && use.holds < StoryColumn::Step &&
                    use.direction.value_or(m_result.direction) == m_result.direction && table.holdsAnything(i))
                    unused.push_back(sentence("column {} (\"{}\")", i + 1, table.heading(i)));
            if (!unused.empty())
                m_result.warnings.push_back(unused.size() == 1 ? sentence("{}: {} was not used", name, unused.front())
                                                               : sentence("{}: these were not used: {}", name,
                                                                          fmt::to_string(fmt::join(unused, ", "))));
        }
        m_result.warnings.insert(m_result.warnings.end(), others.begin(), others.end());
    }

    const BuildingChoices& m_choices;
    ImportedBuilding m_result;
    std::vector<StoryRows> m_tables;
};

} // namespace

StoryTables findStoryTables(const std::vector<ImportedFile>& files) {
    constexpr std::size_t mostTables = 200;
    StoryTables found;
    for (std::size_t i = 0; i < files.size(); ++i) {
        addTablesOfFile(files[i], i, found);
        if (found.sources.size() > mostTables)
            throw InputError(files[i].name, sentence("it exceeds the limit of {} tables", mostTables));
    }
    return found;
}

ImportedBuilding importBuilding(const StoryTables& tables, const BuildingChoices& choices) {
    if (tables.sources.empty())
        throw InputError("", sentence("there is no table to import"));
    if (!choices.hysteresis.empty())
        std::ignore = lawNamed(choices.hysteresis);
    return BuildingReader(tables, choices).read();
}

std::vector<std::string> hysteresisKeys() {
    std::vector<std::string> keys;
    for (const Law& law : laws())
        keys.push_back(law.key);
    return keys;
}

} // namespace dashpot

#include "core/io/stories/detail/story_values.h"

#include "core/io/stories/detail/story_headings.h"
#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/laws/law.h"
#include "core/model/constants.h"
#include "core/model/text.h"

#include <algorithm>
#include <utility>

namespace dashpot::detail {
namespace {

double massPerUnit(const JoinedColumn& column) {
    return sameQuantityAs(column.use().holds) == column.use().holds ? 1 : 1 / standardGravity;
}

StoryHeading headingOf(const JoinedColumn& column) {
    return readStoryHeading({column.table->heading(column.column)});
}

bool isGuessed(const JoinedColumn& column) {
    return !column.use().confirmed;
}

/// YJK and PKPM have reduced the live mass already. Anywhere else, its share is the code's to say.
std::vector<double> summedMasses(StoryJoin& join) {
    const std::vector<JoinedColumn> parts = join.takeAll(StoryColumn::MassPart);
    std::vector<double> masses(join.stories().size());
    for (const JoinedColumn& part : parts) {
        const StoryHeading heading = headingOf(part);
        if (isGuessed(part) && heading.shade == Shade::Live &&
            !hasMatch(heading.name, "活载质量|(?<!un)reduced|seismic|地震"))
            throw MissingAnswer(part.table->source().name,
                                sentence("it has no total, and does not state what fraction of column {} (\"{}\") is "
                                         "part of the seismic weight",
                                         part.column + 1, part.table->heading(part.column)),
                                "columns");
        for (std::size_t i = 0; i < masses.size(); ++i) {
            const double value = part.value(i).value_or(0);
            requireNonNegative(value, part.place(i), "mass");
            masses[i] += (&part == parts.data() ? part.positive(i) : value) * massPerUnit(part);
        }
    }
    join.warn(parts.size() == 1 ? sentence("the mass is that of \"{}\" alone, with no live load",
                                           parts[0].table->heading(parts[0].column))
                                : sentence("each story's mass is the sum of {} columns", parts.size()));
    return masses;
}

std::vector<double> massesOf(StoryJoin& join) {
    if (!join.has(StoryColumn::Mass) && join.has(StoryColumn::MassPart))
        return summedMasses(join);
    const bool cumulative = !join.has(StoryColumn::Mass);
    const std::optional<JoinedColumn> column = join.take(cumulative ? StoryColumn::CumulativeMass : StoryColumn::Mass);
    if (!column)
        throw MissingAnswer(join.master().source().name, sentence("no column is identified as the mass or the weight"),
                            "columns");
    std::vector<double> masses;
    for (std::size_t i = 0; i < join.stories().size(); ++i)
        masses.push_back(column->positive(i) * massPerUnit(*column));
    const std::string heading = column->table->heading(column->column);
    if (cumulative) {
        for (std::size_t i = 0; i + 1 < masses.size(); ++i)
            if ((masses[i] -= masses[i + 1]) <= 0)
                throw InputError(column->place(i),
                                 sentence("a cumulative mass must be larger than that of the story above"));
        join.warn(
            sentence("\"{}\" is cumulative, so each story's mass is its value minus that of the story above", heading));
    } else if (isGuessed(*column) && masses.front() > masses.back() && looksCumulative(masses)) {
        const std::string doubt =
            sentence("\"{}\" increases toward the base as if it included the stories above", heading);
        if (masses.size() > 3 || headingOf(*column).shade == Shade::Total)
            throw MissingAnswer(column->table->source().name, doubt, "columns");
        if (masses.size() > 2)
            join.warn(doubt);
    }
    return masses;
}

std::vector<double> heightsOf(StoryJoin& join) {
    std::vector<double> heights(join.stories().size(), join.choices().height.value_or(0));
    if (const std::optional<JoinedColumn> column = join.take(StoryColumn::Height)) {
        for (std::size_t i = 0; i < heights.size(); ++i)
            heights[i] = column->positive(i);
        const auto staysLevel = [](double lower, double upper) { return upper < lower + 2; };
        if (isGuessed(*column) && heights.size() > 3 && heights.front() < 30 &&
            std::adjacent_find(heights.begin(), heights.end(), staysLevel) == heights.end())
            throw MissingAnswer(
                column->table->source().name,
                sentence("\"{}\" increases with every story, so it may contain elevations rather than story heights",
                         column->table->heading(column->column)),
                "columns");
    } else if (const std::optional<JoinedColumn> elevations = join.take(StoryColumn::Elevation)) {
        double below = join.baseValue(*elevations);
        for (std::size_t i = 0; i < heights.size(); ++i) {
            const double elevation = elevations->table->requireValue(elevations->rows[i], elevations->column);
            heights[i] = elevation - std::exchange(below, elevation);
        }
    }
    return heights;
}

/// The columns of a backbone, each taken when it is first needed.
class BackboneColumns {
public:
    explicit BackboneColumns(StoryJoin& join) : m_join(join) {}

    StoryLaw law(std::size_t story) {
        using enum StoryColumn;
        m_story = story;
        const std::optional<double> crackDrift =
            join().has(Stiffness) && !needsCorners() ? std::nullopt : above0(CrackDrift);
        StoryLaw law;
        if (const std::optional<JoinedColumn>& stiffness = column(Stiffness))
            law.stiffness = stiffness->positive(story);
        else
            law.stiffness =
                crackDrift ? required(CrackForce) / *crackDrift : required(YieldForce) / required(YieldDrift);
        const bool secondSlope = join().has(CrackedRatio) || join().has(CrackedStiffness);
        const bool cracks = secondSlope || join().has(YieldSecantRatio) || join().has(YieldDrift);
        std::optional<double> crack = cracks ? above0(CrackForce) : std::nullopt;
        if (cracks && !crack && crackDrift)
            crack = law.stiffness * *crackDrift;
        if (!cracks && story == 0 && join().has(CrackForce))
            m_join.warn(
                sentence("it gives a cracking force but no stiffness after cracking, so the stories are bilinear"));
        if (const std::optional<JoinedColumn>& yield = column(YieldForce); yield && yield->value(story))
            law.yieldForce = crack ? above0(YieldForce) : yield->positive(story);
        if (const auto drift = join().has(YieldForce) || crack ? std::nullopt : above0(YieldDrift))
            law.yieldForce = law.stiffness * *drift;
        std::optional<double> second = ratio(CrackedRatio, CrackedStiffness, law.stiffness);
        std::optional<double> third = ratio(PostYieldRatio, PostYieldStiffness, law.stiffness);
        if (crack && (!law.yieldForce || law.yieldForce == crack)) { // This story has one corner.
            third = law.yieldForce ? third : second;
            law.yieldForce = std::exchange(crack, std::nullopt);
        } else if (!crack && second && law.yieldForce) {
            if (third && !join().has(CrackForce))
                throw MissingAnswer(
                    name(), sentence("it gives three stiffnesses, but no column is identified as the cracking force"),
                    "columns");
            third = third.value_or(0) > 0 ? third : second;
        }
        double yieldDrift = law.yieldForce.value_or(0) / law.stiffness;
        if (crack) {
            law.degradation.crackForce = crack;
            law.degradation.crackedRatio = second ? *second : crackedRatioToYield(law);
            yieldDrift = (*crack + (*law.yieldForce - *crack) / *law.degradation.crackedRatio) / law.stiffness;
        }
        if (!third && law.yieldForce && join().has(UltimateForce) && join().has(UltimateDrift) && above0(UltimateDrift))
            third =
                (required(UltimateForce) - *law.yieldForce) / (required(UltimateDrift) - yieldDrift) / law.stiffness;
        law.postYieldRatio = third.value_or(0);
        return law;
    }

private:
    [[nodiscard]] const StoryJoin& join() const { return m_join; }
    [[nodiscard]] const std::string& name() const { return m_join.master().source().name; }
    [[nodiscard]] bool needsCorners() const { return !m_join.has(StoryColumn::CrackForce); }

    const std::optional<JoinedColumn>& column(StoryColumn holds) {
        const auto found = m_columns.find(holds);
        return found != m_columns.end() ? found->second : m_columns[holds] = m_join.take(holds);
    }

    /// A blank or a zero says that the story has no such corner.
    std::optional<double> above0(StoryColumn holds) {
        const std::optional<JoinedColumn>& found = column(holds);
        return found && found->value(m_story).value_or(0) != 0 ? std::optional(found->positive(m_story)) : std::nullopt;
    }

    double required(StoryColumn holds) {
        if (!column(holds))
            throw MissingAnswer(name(), sentence("no column is identified as the stiffness"), "columns");
        return column(holds)->positive(m_story);
    }

    std::optional<double> ratio(StoryColumn asRatio, StoryColumn asStiffness, double initial) {
        if (const std::optional<JoinedColumn>& given = column(asRatio))
            return given->value(m_story);
        const std::optional<JoinedColumn>& given = column(asStiffness);
        const std::optional<double> stiffness = given ? given->value(m_story) : std::nullopt;
        return stiffness ? std::optional(*stiffness / initial) : std::nullopt;
    }

    double crackedRatioToYield(const StoryLaw& law) {
        using enum StoryColumn;
        const double yield = law.yieldForce.value_or(0);
        const double crack = law.degradation.crackForce.value_or(0);
        if (!join().has(YieldDrift) && !join().has(YieldSecantRatio))
            return required(join().has(CrackedRatio) ? CrackedRatio : CrackedStiffness); // Names the blank cell.
        const double elasticForce =
            join().has(YieldDrift) ? required(YieldDrift) * law.stiffness : yield / required(YieldSecantRatio);
        return (yield - crack) / (elasticForce - crack);
    }

    StoryJoin& m_join;
    std::map<StoryColumn, std::optional<JoinedColumn>> m_columns;
    std::size_t m_story = 0;
};

/// "linear" is no rule, but a story that does not yield.
std::string ruleOfCell(const JoinedColumn& column, std::size_t story) {
    const std::string text = folded(column.text(story).substr(0, 100));
    for (
        const auto& [key, words] :
        {std::pair("takeda", "takeda|武田"),
         {"origin_oriented", "origin|原点"},
         {"peak_oriented", "peak|clough|最大点|峰值"},
         {"elastic", "non.?linear.?elastic|^elastic$|非線形弾性|逆行|非线性弹性"},
         {"linear", "^(?:linear(?: elastic)?|線形(?:弾性)?|弾性|弹性|线性)$"},
         {"kinematic",
          R"(kinematic|masing|normal|standard|標準|ノーマル|随动|^(?:(?:bi|tri)[- ]?linear|バイリニアー?|トリリニアー?|-*)$)"}})
        if (hasMatch(text, words))
            return key;
    throw MissingAnswer(column.place(story), sentence("the hysteresis rule \"{}\" is not known", excerpt(text)),
                        "hysteresis", hysteresisKeys());
}

} // namespace

std::vector<Story> floorsOf(StoryJoin& join) {
    const std::vector<double> masses = massesOf(join);
    const std::vector<double> heights = heightsOf(join);
    std::vector<Story> floors(masses.size());
    bool numbered = true; // Then the names say no more than the stories' places do.
    for (std::size_t i = 0; i < floors.size(); ++i)
        numbered &= join.stories()[i].name == std::to_string(i + 1);
    const std::optional<std::size_t> names = join.master().nameColumn();
    const bool counted = names && readStoryHeading({join.master().heading(*names)}).shade == Shade::Counter &&
                         join.master().table().number(join.stories().front().row, *names);
    for (std::size_t i = 0; i < floors.size(); ++i) {
        floors[i].mass = masses[i];
        floors[i].height = heights[i];
        floors[i].name = numbered || counted ? "" : excerpt(narrowed(join.stories()[i].name));
    }
    return floors;
}

std::vector<StoryLaw> tabulatedLaws(StoryJoin& join) {
    BackboneColumns columns(join);
    std::vector<StoryLaw> laws;
    for (std::size_t i = 0; i < join.stories().size(); ++i)
        laws.push_back(columns.law(i));
    return laws;
}

void applyHysteresis(StoryJoin& join, std::vector<StoryLaw>& laws) {
    const std::string& chosen = join.choices().hysteresis;
    const std::optional<JoinedColumn> rules = chosen.empty() ? join.take(StoryColumn::Hysteresis) : std::nullopt;
    std::optional<JoinedColumn> exponents;
    for (std::size_t i = 0; i < laws.size(); ++i) {
        StoryLaw& law = laws[i];
        if (!law.yieldForce || (!rules && chosen.empty()))
            continue;
        const std::string rule = rules ? ruleOfCell(*rules, i) : chosen;
        if (rules && rule == "linear") {
            law = {law.stiffness};
            continue;
        }
        law.degradation.hysteresis = rule;
        if (lawNamed(rule).unloadingExponent && (exponents || (exponents = join.take(StoryColumn::UnloadingExponent))))
            law.degradation.unloadingExponent = exponents->value(i);
    }
    if (!rules && chosen.empty() &&
        std::any_of(laws.begin(), laws.end(), [](const StoryLaw& law) { return law.degradation.crackForce; }))
        join.warn(sentence("it names no hysteresis rule, so the trilinear stories are kinematic; the Takeda rule is "
                           "usual for a concrete frame"));
}

} // namespace dashpot::detail

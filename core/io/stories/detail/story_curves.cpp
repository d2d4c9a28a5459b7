#include "core/io/stories/detail/story_headings.h"
#include "core/io/stories/detail/story_names.h"
#include "core/io/stories/detail/story_values.h"
#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

#include <algorithm>
#include <cmath>

namespace dashpot::detail {
namespace {

constexpr std::size_t fewestCurvePoints = 3;

/// The rows of each story, in the table's order.
using RowsByStory = std::map<std::string, std::vector<StoryRow>>;

RowsByStory rowsOfCase(const std::vector<StoryRow>& rows, const std::string& loadCase) {
    RowsByStory byStory;
    for (const StoryRow& row : rows)
        if (row.loadCase == loadCase)
            byStory[row.key].push_back(row);
    return byStory;
}

/// A case with steps comes before a linear one.
std::string pushoverCase(const StoryJoin& join) {
    std::vector<StoryRow> rows = join.master().rowsAlong(join.direction());
    std::map<std::string, std::size_t> steps;
    for (const StoryRow& row : rows)
        steps[row.loadCase] += row.key == join.stories().front().key;
    if (std::any_of(steps.begin(), steps.end(), [](const auto& entry) { return entry.second > fewestCurvePoints; }))
        std::erase_if(rows, [&](const StoryRow& row) { return steps[row.loadCase] <= fewestCurvePoints; });
    return chooseLoadCase(join.master(), rows, join.direction(), join.choices().loadCases,
                          [](const std::string&, const std::string&) { return false; });
}

struct DriftColumn {
    const StoryRows* table = nullptr;
    std::size_t column = 0;
};

/// In the table of the shears, else in another that has the same load case.
DriftColumn driftColumn(const StoryJoin& join, const std::string& loadCase) {
    std::vector<const StoryRows*> tables{&join.master()};
    for (const StoryRows& table : join.tables())
        tables.push_back(&table);
    for (const StoryRows* table : tables)
        for (const StoryColumn holds : {StoryColumn::Drift, StoryColumn::DriftRatio})
            if (table->gives(holds, join.direction()) && table->columnsOf(StoryColumn::Stiffness).empty() &&
                !rowsOfCase(table->rowsAlong(join.direction()), loadCase).empty())
                return {table, table->columnsOf(holds, join.direction()).front()};
    throw MissingAnswer(
        join.master().source().name,
        sentence("no column is identified as the stiffness, or as the story drifts that correspond to its shears"),
        "columns");
}

/// From the origin, in the positive direction, and only where the drift grows. Says how many points it passed over.
std::vector<CurvePoint> risingCurve(std::vector<CurvePoint> points, std::size_t& passedOver) {
    // A first step without shear is the state under gravity, from which the push is measured.
    const double largest = std::max_element(points.begin(), points.end(), [](CurvePoint a, CurvePoint b) {
                               return a.force < b.force;
                           })->force;
    const double start = points.front().force <= 1e-3 * largest ? points.front().drift : 0;
    std::vector<CurvePoint> curve{{}};
    for (const CurvePoint& point : points)
        if (const double drift = std::abs(point.drift - start); drift > curve.back().drift && point.force > 0)
            curve.push_back({drift, point.force});
        else
            passedOver += curve.size() > 1;
    return curve;
}

class CurveReader {
public:
    explicit CurveReader(StoryJoin& join)
        : m_shears(join.master()), m_shear(m_shears.columnsOf(StoryColumn::Shear, join.direction()).front()),
          m_case(pushoverCase(join)), m_drift(driftColumn(join, m_case)),
          m_shearRows(rowsOfCase(m_shears.rowsAlong(join.direction()), m_case)),
          m_driftRows(rowsOfCase(m_drift.table->rowsAlong(join.direction()), m_case)) {
        if (const std::vector<std::size_t> all = m_shears.columnsOf(StoryColumn::Shear, join.direction());
            all.size() > 1)
            throw MissingAnswer(
                m_shears.source().name,
                sentence("columns {} (\"{}\") and {} (\"{}\") give the same quantity, and only one can be used",
                         all[0] + 1, m_shears.heading(all[0]), all[1] + 1, m_shears.heading(all[1])),
                "columns");
        join.noteTaken(m_shears, m_shear, m_case);
        join.noteTaken(*m_drift.table, m_drift.column, m_case);
    }

    std::vector<CurvePoint> points(const StoryRow& story, double height) {
        const std::vector<StoryRow>& shears = m_shearRows[story.key];
        const std::vector<StoryRow>& drifts = m_driftRows[story.key];
        std::map<std::string, std::size_t> byStep;
        for (const StoryRow& row : drifts)
            byStep[row.step] = row.row;
        const bool apart = m_drift.table != &m_shears;
        const bool ratio = m_drift.table->use(m_drift.column).holds == StoryColumn::DriftRatio;
        std::vector<CurvePoint> points;
        for (const StoryRow& row : shears) {
            if (apart && byStep.size() < drifts.size())
                throw InputError(m_drift.table->source().name,
                                 sentence("it has several drifts for one step of story \"{}\"", excerpt(story.name)));
            const auto found = byStep.find(row.step);
            const std::optional<double> shear = m_shears.value(row.row, m_shear);
            const std::optional<double> drift = !apart ? m_shears.value(row.row, m_drift.column)
                                                : found != byStep.end()
                                                    ? m_drift.table->value(found->second, m_drift.column)
                                                    : std::nullopt;
            if (shear && drift)
                points.push_back({*drift * (ratio ? height : 1), std::abs(*shear)});
            else
                m_unpaired += shear.value_or(0) != 0 || drift.value_or(0) != 0;
        }
        if (points.empty())
            throw InputError(m_shears.source().name, sentence("it has no curve for story \"{}\"", excerpt(story.name)));
        return points;
    }

    [[nodiscard]] std::size_t unpaired() const { return m_unpaired; }

private:
    const StoryRows& m_shears;
    std::size_t m_shear;
    std::string m_case;
    DriftColumn m_drift;
    RowsByStory m_shearRows;
    RowsByStory m_driftRows;
    std::size_t m_unpaired = 0;
};

Trilinear fitOfCurve(StoryJoin& join, const std::vector<CurvePoint>& whole, std::size_t story, double height) {
    const BuildingChoices& choices = join.choices();
    if (const auto own = choices.corners.find({join.direction(), story}); own != choices.corners.end()) {
        if (!softens(own->second))
            throw InputError("", sentence("each branch must be less steep than the one before"));
        return own->second;
    }
    std::vector<CurvePoint> curve = choices.endDriftRatio ? curveUpTo(whole, *choices.endDriftRatio * height) : whole;
    const auto peak =
        std::max_element(curve.begin(), curve.end(), [](CurvePoint a, CurvePoint b) { return a.force < b.force; });
    if (curve.back().force < 0.98 * peak->force) {
        join.warn(sentence("story {} loses strength beyond a drift ratio of {:.3g}; the fit ends there, and does not "
                           "include the strength loss",
                           story + 1, peak->drift / height));
        curve.erase(peak + 1, curve.end());
    }
    return fitTrilinear(curve);
}

} // namespace

bool holdsCurves(const StoryRows& table, Direction direction) {
    return table.gives(StoryColumn::Shear, direction) && table.columnsOf(StoryColumn::Stiffness).empty();
}

std::vector<StoryLaw> fittedLaws(StoryJoin& join, const std::vector<Story>& floors,
                                 std::vector<StoryPushover>& pushovers) {
    if (join.choices().endDriftRatio)
        requireBetween(*join.choices().endDriftRatio, 1e-5, 1, "", "end_drift_ratio");
    CurveReader reader(join);
    std::vector<StoryLaw> laws;
    std::size_t passedOver = 0;
    for (std::size_t i = 0; i < floors.size(); ++i) {
        StoryPushover pushover{join.direction(), i,
                               risingCurve(reader.points(join.stories()[i], floors[i].height), passedOver)};
        try {
            if (pushover.curve.size() < 2)
                throw InputError("", sentence("its curve has no point but the origin"));
            pushover.fit = fitOfCurve(join, pushover.curve, i, floors[i].height);
        } catch (const InputError& error) {
            throw error.within(sentence("story {}", i + 1)).within(join.master().source().name);
        }
        laws.push_back(lawOfTrilinear(pushover.fit));
        if (pushover.curve.size() == 2) // A linear analysis, which gives the stiffness alone.
            continue;
        pushover.error = fitError(pushover.curve, pushover.fit);
        const StoryLaw& law = laws.back();
        if (pushover.error > 0.05)
            join.warn(sentence("the fit of story {} deviates from its curve by {:.1f}%", i + 1, 100 * pushover.error));
        if (!law.yieldForce || law.postYieldRatio > 0.3)
            join.warn(
                sentence("story {} has hardly yielded where its curve ends, so its strength is not known", i + 1));
        pushovers.push_back(std::move(pushover));
    }
    if (passedOver + reader.unpaired() > 0)
        join.warn(sentence(
            "{} points of the curves were ignored, since the drift does not increase there or a value is missing",
            passedOver + reader.unpaired()));
    return laws;
}

StorySource withCurvesInRows(StorySource source) {
    const StoryMapping& wide = source.mapping;
    struct Pair {
        std::optional<std::size_t> shear;
        std::optional<std::size_t> drift;
    };
    std::map<std::pair<std::optional<Direction>, std::string>, Pair> pairs;
    for (std::size_t i = 0; i < wide.columns.size(); ++i) {
        const StoryColumn holds = wide.columns[i].holds;
        const Captures name = firstMatch(folded(wide.headings[i]), storyInHeading);
        if (holds == StoryColumn::Story || holds == StoryColumn::LoadCase || holds == StoryColumn::Direction)
            return source;
        if (!name.empty() &&
            (holds == StoryColumn::Shear || holds == StoryColumn::Drift || holds == StoryColumn::DriftRatio)) {
            Pair& pair = pairs[{wide.columns[i].direction ? wide.columns[i].direction : wide.direction, name[0]}];
            (holds == StoryColumn::Shear ? pair.shear : pair.drift) = i;
        }
    }
    if (pairs.empty())
        return source;
    const auto unitOf = [&](std::optional<std::size_t> column) {
        ColumnUse use = column ? wide.columns[*column] : ColumnUse{};
        use.direction.reset();
        return use;
    };
    const Pair model = pairs.begin()->second;
    const bool directed = pairs.begin()->first.first.has_value();
    CellTable table = *source.table;
    table.rows.clear();
    for (const auto& [story, pair] : pairs) {
        if (!pair.shear || !pair.drift || unitOf(pair.shear) != unitOf(model.shear) ||
            unitOf(pair.drift) != unitOf(model.drift))
            throw InputError(
                source.name,
                sentence("curves side by side each need a drift and a shear in the same units, which \"{}\" lacks",
                         excerpt(story.second)));
        const std::string name = withMatchesReplaced(story.second, "^story", "Story");
        for (std::size_t row = wide.firstRow; row < wide.endRow.value_or(source.table->rows.size()); ++row)
            if (const CellRow& cells = source.table->rows[row];
                !isSumRow(cells) && !(cells.cells[*pair.drift] + cells.cells[*pair.shear]).empty())
                table.rows.push_back(
                    {cells.line,
                     {withMatchesReplaced(name, R"((?<=\d)f$)", "F"), story.first ? directionName(*story.first) : "",
                      cells.cells[*pair.drift], cells.cells[*pair.shear]}});
    }
    if (table.rows.empty())
        return source;
    const auto headingOf = [&](std::optional<std::size_t> column) {
        return std::string(
            trimmed(withMatchesReplaced(wide.headings[column.value_or(0)], "(?i)" + std::string(storyInHeading), "")));
    };
    source.mapping = {
        .headings = {"Story", directed ? "Direction" : "", headingOf(model.drift), headingOf(model.shear)},
        .columns = {{StoryColumn::Story},
                    {directed ? StoryColumn::Direction : StoryColumn::Ignored},
                    unitOf(model.drift),
                    unitOf(model.shear)}};
    source.table = std::make_shared<const CellTable>(std::move(table));
    return source;
}

} // namespace dashpot::detail

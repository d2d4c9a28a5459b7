#include "ui/figures/verify/peak_tables.h"

#include "ui/figures/compare/comparison_tables.h"
#include "ui/figures/verify/peak_figures.h"

#include <QCoreApplication>

#include <functional>
#include <span>

namespace dashpot::ui {
namespace {

struct PeakTables {
    Q_DECLARE_TR_FUNCTIONS(PeakTables)
};

/// The runs that a table shows, and how they are combined.
class ChosenRuns {
public:
    ChosenRuns(const Verification& verification, PeakChoice choice)
        : m_runs(verification.results), m_mean(choice.kind == PeakChoice::Kind::Mean) {
        if (choice.kind == PeakChoice::Kind::Motion)
            m_runs = m_runs.subspan(choice.motion, 1);
    }

    [[nodiscard]] bool collapsed() const {
        return std::any_of(m_runs.begin(), m_runs.end(), [](const HistoryResult& run) { return run.collapsed; });
    }
    /// Item by item, the largest or the mean of the sizes.
    [[nodiscard]] std::vector<double> of(const std::function<std::vector<double>(const HistoryResult&)>& list) const {
        std::vector<double> combined;
        for (const HistoryResult& run : m_runs) {
            const std::vector<double> values = list(run);
            combined.resize(values.size());
            for (std::size_t i = 0; i < values.size(); ++i)
                combined[i] = m_mean ? combined[i] + std::abs(values[i]) / static_cast<double>(m_runs.size())
                                     : std::max(combined[i], std::abs(values[i]));
        }
        return combined;
    }

private:
    std::span<const HistoryResult> m_runs;
    bool m_mean;
};

Cell collapseCell() {
    return {PeakTables::tr("Collapse"), Cell::Tone::Bad};
}

Cell deviationCell(double value, double reference) {
    if (!(reference > 0))
        return Cell::none();
    const double percent = 100 * (value / reference - 1);
    const double rounded = std::round(10 * percent) / 10;
    return {(rounded > 0 ? "+" : "") + QString::number(rounded == 0 ? 0.0 : rounded, 'f', 1), percent,
            percent < -10 ? Cell::Tone::Bad : Cell::Tone::Plain};
}

} // namespace

Table motionDriftTable(const Verification& verification, const Units& units) {
    const Building& building = verification.project.building;
    Table table{PeakTables::tr("Motions", "the title of their table"),
                {{PeakTables::tr("Motion"), {}, PeakTables::tr("Choose one to follow it in every tab.")},
                 {PeakTables::tr("Drift ratio"), {}, PeakTables::tr("The largest of any story.")},
                 {PeakTables::tr("Story"), {}, PeakTables::tr("The story with that drift ratio.")}}};
    for (std::size_t i = 0; i < verification.results.size(); ++i) {
        const HistoryResult& run = verification.results[i];
        table.rows.push_back(
            {QString::fromStdString(verification.motions[i].name),
             run.collapsed ? collapseCell() : driftRatioCell(maxDriftRatio(building, run.peaks.drift), units),
             Cell::whole(storyOfMaxDriftRatio(building, run.peaks.drift) + 1)});
    }
    return table;
}

Table storyPeakTable(const Verification& verification, PeakChoice choice, const Units& units) {
    const Building& building = verification.project.building;
    const ChosenRuns runs(verification, choice);
    Table table{PeakTables::tr("Peaks by story")};
    table.addIndex(PeakTables::tr("Story"), building.stories.size());
    if (runs.collapsed())
        return table.addColumn({responseName(Response::DriftRatio)},
                               std::vector<Cell>(building.stories.size(), collapseCell()));
    for (const Response response :
         {Response::DriftRatio, Response::Drift, Response::Displacement, Response::Acceleration, Response::Shear,
          Response::DamperForce, Response::Ductility}) {
        std::vector<double> values =
            runs.of([&](const HistoryResult& run) { return responseValues(response, run.peaks, building); });
        if (response == Response::DriftRatio) {
            std::vector<Cell> cells;
            for (const double ratio : values)
                cells.push_back(driftRatioCell(ratio, units));
            table.addColumn({responseName(response)}, std::move(cells));
        } else if (std::any_of(values.begin(), values.end(), [](double value) { return value > 0; })) {
            std::replace(values.begin(), values.end(), 0.0, std::numeric_limits<double>::quiet_NaN());
            const Dimension dimension = responseDimension(response);
            table.addNumbers({responseName(response), units.symbol(dimension)}, values, units.factor(dimension));
        }
    }
    if (std::any_of(verification.results.begin(), verification.results.end(), leavesResidualDrift))
        table.addNumbers({PeakTables::tr("Residual drift"), units.symbol(Dimension::Displacement),
                          PeakTables::tr("Where the story comes to rest, without its sign.")},
                         runs.of(&HistoryResult::residualDrift), units.factor(Dimension::Displacement));
    return table;
}

Table damperPeakTable(const Verification& verification, PeakChoice choice, const Units& units) {
    const ChosenRuns runs(verification, choice);
    Table table{PeakTables::tr("Peaks by damper"),
                {{PeakTables::tr("Damper in story")}, {PeakTables::tr("Coefficient c")}}};
    for (const Damper& damper : verification.dampers) {
        const QString top = QString::number(damper.story + 1);
        const bool spans = damper.lowestStory() < damper.story;
        table.rows.push_back({spans ? QString::number(damper.lowestStory() + 1) + "–" + top : top,
                              units.dampingText(damper.c, damper.exponent)});
    }
    if (runs.collapsed())
        return table.addColumn({PeakTables::tr("Force")}, std::vector<Cell>(table.rows.size(), collapseCell()));
    const auto add = [&](const QString& heading, Dimension dimension, double DamperPeaks::*peak) {
        const auto listed = [peak](const HistoryResult& run) {
            std::vector<double> values;
            for (const DamperPeaks& damper : run.dampers)
                values.push_back(damper.*peak);
            return values;
        };
        table.addNumbers({heading, units.symbol(dimension),
                          PeakTables::tr("Horizontal, and of the dashpot itself, without its brace.")},
                         runs.of(listed), units.factor(dimension));
    };
    add(PeakTables::tr("Force"), Dimension::Force, &DamperPeaks::force);
    add(PeakTables::tr("Velocity"), Dimension::Velocity, &DamperPeaks::velocity);
    add(PeakTables::tr("Stroke"), Dimension::Displacement, &DamperPeaks::stroke);
    return table;
}

Table methodTable(const Building& building, const MethodPeaks& peaks, const Units& units) {
    const QString meaning = PeakTables::tr("Below 0, the method is on the unsafe side of time history.");
    Table table{PeakTables::tr("Peaks by method"),
                {{PeakTables::tr("Method")},
                 {PeakTables::tr("Largest drift ratio")},
                 {PeakTables::tr("In story")},
                 {PeakTables::tr("From time history"), "%", meaning},
                 {PeakTables::tr("Roof displacement"), units.symbol(Dimension::Displacement)},
                 {PeakTables::tr("From time history"), "%", meaning}}};
    const bool stands = !peaks.history.drift.empty();
    for (const NamedEnvelope& method : methodEnvelopes(peaks)) {
        const double ratio = maxDriftRatio(building, method.envelope.drift);
        const double roof = method.envelope.displacement.back();
        table.rows.push_back({method.name, driftRatioCell(ratio, units),
                              Cell::whole(storyOfMaxDriftRatio(building, method.envelope.drift) + 1),
                              deviationCell(ratio, stands ? maxDriftRatio(building, peaks.history.drift) : 0),
                              Cell::of(units.shown(roof, Dimension::Displacement)),
                              deviationCell(roof, stands ? peaks.history.displacement.back() : 0)});
    }
    if (stands)
        table.rows.back()[3] = table.rows.back()[5] = Cell::none();
    else
        table.rows.push_back({PeakTables::tr("Time history"), collapseCell()});
    return table;
}

} // namespace dashpot::ui

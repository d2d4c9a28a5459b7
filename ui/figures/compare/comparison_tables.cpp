#include "ui/figures/compare/comparison_tables.h"

#include "core/design/layout_cost.h"
#include "core/io/project/saved_optima.h"
#include "ui/figures/design/criteria_tables.h"

#include <QCoreApplication>

#include <set>

namespace dashpot::ui {
namespace {

struct ComparisonTables {
    Q_DECLARE_TR_FUNCTIONS(ComparisonTables)
};

/// One layout's numbers, in display units. NaN where it has none.
struct ComparedNumbers {
    double totalC = NAN;
    double devices = NAN;
    double price = NAN;
    double modalDamping = NAN;
    double transferSum = NAN;
    double driftRatio = NAN;
    double worstStory = NAN;
    double acceleration = NAN;
    double baseShear = NAN;
    double columnForce = NAN;
    double cost = NAN;
    double bays = NAN;
    double ratio = NAN;
};

std::vector<ComparedNumbers> comparedNumbers(const Project& project, const Comparison& comparison,
                                             const DampingMeasure& measure) {
    const Units units(project.display);
    std::vector<ComparedNumbers> all;
    for (const LayoutAnalysis& analysis : comparison.layouts) {
        ComparedNumbers& numbers = all.emplace_back();
        const auto c = measure.byStory(analysis.layout.dampers, project.building.stories.size());
        numbers.totalC = std::accumulate(c.begin(), c.end(), 0.0);
        if (!analysis.layout.devices.empty())
            numbers.devices = numbers.price = 0;
        for (const DeviceCount& device : analysis.layout.devices) {
            numbers.devices += static_cast<double>(device.count);
            numbers.price += static_cast<double>(device.count) * device.unitPrice;
        }
        // A modal damping ratio leaves out what a device dissipates by yielding.
        const bool yields =
            std::ranges::any_of(analysis.layout.dampers, [](const Damper& one) { return one.yieldForce > 0; });
        if (!analysis.modalDamping.empty() && !yields)
            numbers.modalDamping = 100 * analysis.modalDamping.front();
        if (const auto& byGoal = analysis.byGoal; byGoal && byGoal->basis == Assessment::Basis::Transfer)
            numbers.transferSum = std::accumulate(byGoal->response.drift.begin(), byGoal->response.drift.end(), 0.0);
        const Assessment* firmest = analysis.firmest();
        if (const auto cost = firmest != nullptr ? costOf(project, analysis.layout, *firmest) : std::nullopt) {
            numbers.bays = static_cast<double>(cost->bays);
            numbers.cost = firmest->collapsed ? NAN : cost->cost;
        }
        if (const Assessment* whole = comparison.shown(analysis);
            whole && !whole->collapsed && !whole->utilisation.empty())
            numbers.ratio = *std::ranges::max_element(whole->utilisation);
        const std::optional<Assessment> shown = comparison.shownAtLevel(analysis);
        // The peaks of a run that collapsed are only those up to the collapse.
        if (!shown || shown->collapsed)
            continue;
        if (const auto forces = shown->response.probed.find("column_force"); forces != shown->response.probed.end())
            numbers.columnForce = units.shown(peakOf(forces->second).value_or(Peak()).value, Dimension::Force);
        if (const auto worst = worstDriftRatio(project.building, shown->response)) {
            numbers.driftRatio = worst->value;
            numbers.worstStory = static_cast<double>(worst->story + 1);
        }
        if (const auto worst = peakOf(shown->response.acceleration))
            numbers.acceleration = units.shown(worst->value, Dimension::Acceleration);
        if (!shown->response.shear.empty())
            numbers.baseShear = units.shown(shown->response.shear.front(), Dimension::Force);
    }
    return all;
}

std::vector<double> numbersColumn(const std::vector<ComparedNumbers>& all, double ComparedNumbers::*member) {
    std::vector<double> values;
    for (const ComparedNumbers& numbers : all)
        values.push_back(numbers.*member);
    if (std::none_of(values.begin(), values.end(), [](double value) { return std::isfinite(value); }))
        values.clear();
    return values;
}

void addWorded(Table& table, Column column, const std::vector<double>& values,
               const std::function<Cell(double)>& word) {
    std::vector<Cell> cells;
    for (const double value : values)
        cells.push_back(std::isfinite(value) ? word(value) : Cell::none());
    if (!cells.empty())
        table.addColumn(std::move(column), std::move(cells));
}

Table tableOfNames(QString title, const Comparison& comparison) {
    std::vector<Cell> names;
    for (const LayoutAnalysis& analysis : comparison.layouts)
        names.emplace_back(QString::fromStdString(analysis.layout.name));
    return Table{std::move(title)}.addColumn({ComparisonTables::tr("Layout")}, std::move(names));
}

/// What the peak responses are over the motions, such as "mean of 7". Empty where the levels differ in that.
QString statisticOfPeaks(const Comparison& comparison) {
    QStringList texts;
    if (const auto first =
            comparison.layouts.empty() ? std::nullopt : comparison.shownAtLevel(comparison.layouts.front()))
        for (const LevelAssessment& level : first->levels)
            texts << (level.motions > 1 ? statisticText(level).toLower() : QString());
    texts.removeDuplicates();
    return texts.size() == 1 ? texts.front() : QString();
}

/// Whether the layouts hold devices whose sizes are different kinds of quantity.
bool mixesTypes(const Comparison& comparison) {
    std::set<std::string> types;
    for (const LayoutAnalysis& analysis : comparison.layouts)
        for (const Damper& damper : analysis.layout.dampers)
            types.insert(damper.type);
    return types.size() > 1;
}

/// "C" or "relief force".
QString measureWords(const DampingMeasure& measure) {
    return measure.name().size() > 1 ? measure.name().toLower() : measure.name().toUpper();
}

/// Each layout in the size of its own type.
void addOwnSizes(Table& table, const Project& project, const Comparison& comparison) {
    std::vector<Cell> cells;
    for (const NamedDampers& layout : comparison.dampers(project)) {
        const DampingMeasure measure({layout}, Units(project.display));
        const std::vector<double> sizes = measure.byStory(layout.dampers, project.building.stories.size());
        const QString total = significantText(std::accumulate(sizes.begin(), sizes.end(), 0.0));
        cells.push_back(layout.dampers.empty()
                            ? Cell::none()
                            : Cell(QStringLiteral("%1 %2 %3").arg(measureWords(measure), total, measure.unit())));
    }
    table.addColumn({ComparisonTables::tr("Total size")}, std::move(cells));
}

void addCosts(Table& table, const Comparison& comparison, const std::vector<double>& costs) {
    table.addNumbers({ComparisonTables::tr("Cost"),
                      {},
                      ComparisonTables::tr("The cost of the added devices, by the cost model in Design. A scheduled "
                                           "layout uses its catalogue prices and the cost per bay.")},
                     costs);
    for (std::size_t row = 0; row < costs.size(); ++row)
        if (std::isfinite(costs[row]) && unpricedMass(comparison.layouts[row].layout) > 0) {
            Cell& cell = table.rows[row].back();
            cell =
                ComparisonTables::tr("%1 + mass").arg(cell.text); // Words in an export too, so that it is not ranked.
        }
}

void addIndependentSuites(Table& table, const Comparison& comparison) {
    std::vector<Cell> cells;
    for (const LayoutAnalysis& analysis : comparison.layouts) {
        const UnseenCheck& unseen = analysis.unseen;
        cells.push_back(unseen.kind == UnseenCheck::Kind::None
                            ? Cell::none()
                            : Cell(ComparisonTables::tr("%1 of %2").arg(unseen.passed).arg(unseen.utilisation.size()),
                                   unseen.missesConfidence ? Cell::Tone::Bad : Cell::Tone::Plain));
    }
    if (std::ranges::any_of(cells, [](const Cell& cell) { return cell != Cell::none(); }))
        table.addColumn(
            {ComparisonTables::tr("Suites passed"),
             {},
             ComparisonTables::tr(
                 "The number of independent suites of ground motions under which the layout satisfies the criteria")},
            std::move(cells));
}

void addVerdicts(Table& table, const Comparison& comparison, std::optional<Assessment> LayoutAnalysis::*member) {
    std::vector<Cell> cells;
    std::optional<Column> column;
    for (const LayoutAnalysis& analysis : comparison.layouts) {
        const std::optional<Assessment>& assessment = analysis.*member;
        const auto verdict = assessment ? passes(*assessment) : std::nullopt;
        if (!verdict) {
            cells.push_back(Cell::none());
            continue;
        }
        if (*verdict && analysis.devices.failed)
            cells.emplace_back(ComparisonTables::tr("Devices fail"), Cell::Tone::Bad);
        else if (*verdict && analysis.unseen.missesConfidence)
            cells.emplace_back(ComparisonTables::tr("Low confidence"), Cell::Tone::Bad);
        else if (*verdict)
            cells.emplace_back(ComparisonTables::tr("Pass"), Cell::Tone::Good);
        else
            cells.emplace_back(assessment->collapsed ? ComparisonTables::tr("Collapse") : ComparisonTables::tr("Fail"),
                               Cell::Tone::Bad);
        const bool estimate = assessment->basis == Assessment::Basis::Estimate;
        const bool impulse = assessment->basis == Assessment::Basis::DoubleImpulse;
        column = {ComparisonTables::tr("Criteria"),
                  estimate  ? ComparisonTables::tr("estimate")
                  : impulse ? ComparisonTables::tr("double impulse")
                            : ComparisonTables::tr("time history"),
                  ComparisonTables::tr("Whether every limit of every level is satisfied, by %1")
                      .arg(QString::fromStdString(assessment->basisText))};
    }
    if (column)
        table.addColumn(*column, std::move(cells));
}

} // namespace

const Assessment* Comparison::shown(const LayoutAnalysis& analysis) const {
    const bool allChecked = std::all_of(layouts.begin(), layouts.end(),
                                        [](const LayoutAnalysis& other) { return other.check.has_value(); });
    if (allChecked && !byGoalsMethod)
        return analysis.firmest();
    return analysis.earthquakeByGoal();
}

std::optional<Assessment> Comparison::shownAtLevel(const LayoutAnalysis& analysis) const {
    const Assessment* whole = shown(analysis);
    if (whole == nullptr)
        return std::nullopt;
    return level ? assessmentAtLevel(*whole, *level) : *whole;
}

QString Comparison::basisText() const {
    const std::optional<Assessment> first = layouts.empty() ? std::nullopt : shownAtLevel(layouts.front());
    return first ? QString::fromStdString(first->basisText) : QString();
}

std::vector<NamedDampers> Comparison::dampers(const Project& project) const {
    std::vector<Layout> plain;
    for (const LayoutAnalysis& analysis : layouts)
        plain.push_back(analysis.layout);
    return namedDampers(project, plain);
}

std::vector<std::string> Comparison::warnings() const {
    std::vector<std::string> all;
    std::map<std::string, QStringList> raisers;
    for (LayoutAnalysis analysis : layouts) {
        if (analysis.check && shown(analysis) == analysis.firmest())
            analysis.byGoal.reset();
        for (const std::string& warning : analysis.warnings()) {
            if (raisers[warning].empty())
                all.push_back(warning);
            raisers[warning].append(QString::fromStdString(analysis.layout.name));
        }
    }
    for (std::string& warning : all)
        if (const QStringList names = raisers[warning]; static_cast<std::size_t>(names.size()) < layouts.size())
            warning = names.join(", ").toStdString() + ": " + warning;
    if (mixesTypes(*this))
        all.push_back(ComparisonTables::tr("One cost model prices every device type by its peak force. Check that its "
                                           "prices suit each type before ranking them by cost.")
                          .toStdString());
    const auto pricedBy = [this](bool catalogue) {
        return std::ranges::any_of(layouts, [catalogue](const LayoutAnalysis& one) {
            return one.cost && one.cost->bays > 0 && one.layout.devices.empty() != catalogue;
        });
    };
    if (pricedBy(true) && pricedBy(false))
        all.push_back(
            ComparisonTables::tr("Scheduled layouts are priced from the catalogue, and the others by the cost model. "
                                 "Check that both use the same currency before ranking them by cost.")
                .toStdString());
    return all;
}

std::vector<NamedDampers> namedDampers(const Project& project, const std::vector<Layout>& layouts) {
    std::vector<NamedDampers> sets;
    for (const Layout& layout : layouts)
        sets.push_back({QString::fromStdString(layout.name), layout.dampers, layoutStyle(project, layout.name)});
    return sets;
}

Cell driftRatioCell(double ratio, const Units& units) {
    return {units.text(ratio, Dimension::DriftRatio, 3), ratio};
}

QStringList obstacleSentences(const Project& project, const std::vector<Layout>& layouts) {
    const std::vector<SavedOptimum> outdated = outdatedOptima(project);
    QStringList sentences;
    for (const Layout& layout : layouts)
        if (const auto optimum = savedOptimum(project, layout.name);
            optimum && !optimum->obstacle.empty() && std::ranges::count(outdated, *optimum) == 0)
            sentences << ComparisonTables::tr("“%1” is the closest layout found. %2")
                             .arg(QString::fromStdString(layout.name), QString::fromStdString(optimum->obstacle));
    return sentences;
}

Table comparisonTable(const Project& project, const Comparison& comparison) {
    const Units units(project.display);
    const DampingMeasure measure(comparison.dampers(project), units);
    const auto all = comparedNumbers(project, comparison, measure);
    const auto values = [&](double ComparedNumbers::*member) { return numbersColumn(all, member); };
    const auto whole = [](double value) { return Cell::of(value, 1); };

    Table table = tableOfNames(ComparisonTables::tr("Comparison"), comparison);
    if (mixesTypes(comparison))
        addOwnSizes(table, project, comparison);
    else
        table.addNumbers(
            {measure.mixed() ? ComparisonTables::tr("Total secant C")
                             : ComparisonTables::tr("Total %1").arg(measureWords(measure)),
             measure.unit(),
             ComparisonTables::tr("The sum over all devices, including existing ones: %1").arg(measure.name())},
            values(&ComparedNumbers::totalC));
    addCosts(table, comparison, values(&ComparedNumbers::cost));
    addWorded(table,
              {ComparisonTables::tr("Bays"), {}, ComparisonTables::tr("The number of bays with an added device")},
              values(&ComparedNumbers::bays), whole);
    addWorded(table,
              {ComparisonTables::tr("Devices"),
               {},
               ComparisonTables::tr("The number of catalogue devices in a scheduled layout")},
              values(&ComparedNumbers::devices), whole);
    table.addNumbers({ComparisonTables::tr("Price"),
                      {},
                      ComparisonTables::tr("The scheduled devices' price, in the catalogue's currency")},
                     values(&ComparedNumbers::price));
    addWorded(
        table,
        {ComparisonTables::tr("Mode 1 damping"), "%",
         ComparisonTables::tr("From the diagonal term, including inherent damping. Power-law dampers are linearised at "
                              "the amplitude that the spectrum estimate gives under the first earthquake.")},
        values(&ComparedNumbers::modalDamping),
        [](double value) { return Cell(QString::number(value, 'f', 1), value); });
    addWorded(table,
              {ComparisonTables::tr("Peak drift ratio"), statisticOfPeaks(comparison),
               ComparisonTables::tr("The maximum over the stories, by %1").arg(comparison.basisText())},
              values(&ComparedNumbers::driftRatio), [&](double value) { return driftRatioCell(value, units); });
    addWorded(table,
              {ComparisonTables::tr("Story"), {}, ComparisonTables::tr("The story with the maximum drift ratio")},
              values(&ComparedNumbers::worstStory), whole);
    table.addNumbers(
        {ComparisonTables::tr("Floor acceleration"), units.symbol(Dimension::Acceleration),
         ComparisonTables::tr("The maximum absolute acceleration of any floor, by %1").arg(comparison.basisText())},
        values(&ComparedNumbers::acceleration));
    table.addNumbers({ComparisonTables::tr("Base shear"), units.symbol(Dimension::Force),
                      ComparisonTables::tr("The peak shear in story 1, including the devices")},
                     values(&ComparedNumbers::baseShear));
    table.addNumbers({ComparisonTables::tr("Column force"), units.symbol(Dimension::Force),
                      ComparisonTables::tr(
                          "The maximum axial force that the devices add to a column, if they are stacked in one bay")},
                     values(&ComparedNumbers::columnForce));
    table.addNumbers({ComparisonTables::tr("Sum of drift amplitudes"), "s²",
                      ComparisonTables::tr("The objective: the sum of the story drift amplitudes per unit ground "
                                           "acceleration, at resonance with the chosen mode")},
                     values(&ComparedNumbers::transferSum));
    addWorded(table,
              {ComparisonTables::tr("D/C"),
               project.goal && project.goal->levels.size() > 1 ? ComparisonTables::tr("all levels") : QString(),
               ComparisonTables::tr("The maximum demand/capacity ratio of any level and limit")},
              values(&ComparedNumbers::ratio), [](double value) { return Cell(ratioText(value), value); });
    addIndependentSuites(table, comparison);
    addVerdicts(table, comparison, &LayoutAnalysis::byGoal);
    addVerdicts(table, comparison, &LayoutAnalysis::check);
    return table;
}

Table differenceTable(const Project& project, const Comparison& comparison, const std::string& baseline) {
    const auto found = std::find_if(comparison.layouts.begin(), comparison.layouts.end(),
                                    [&](const LayoutAnalysis& analysis) { return analysis.layout.name == baseline; });
    if (found == comparison.layouts.end())
        return {};
    const QString name = QString::fromStdString(baseline);
    auto all = comparedNumbers(project, comparison, {comparison.dampers(project), Units(project.display)});
    for (std::size_t row = 0; row < all.size(); ++row)
        if (unpricedMass(comparison.layouts[row].layout) > 0)
            all[row].cost = NAN;
    Table table = tableOfNames(ComparisonTables::tr("Differences from %1").arg(name), comparison);
    for (const auto& [heading, member] : {std::pair{ComparisonTables::tr("Δ size"), &ComparedNumbers::totalC},
                                          {ComparisonTables::tr("Δ cost"), &ComparedNumbers::cost},
                                          {ComparisonTables::tr("Δ price"), &ComparedNumbers::price},
                                          {ComparisonTables::tr("Δ drift"), &ComparedNumbers::driftRatio},
                                          {ComparisonTables::tr("Δ acceleration"), &ComparedNumbers::acceleration},
                                          {ComparisonTables::tr("Δ base shear"), &ComparedNumbers::baseShear}}) {
        const double reference = all[static_cast<std::size_t>(found - comparison.layouts.begin())].*member;
        if (reference > 0 && (member != &ComparedNumbers::totalC || !mixesTypes(comparison)))
            addWorded(table, {heading, "%", ComparisonTables::tr("The difference from %1").arg(name)},
                      numbersColumn(all, member), [reference](double value) {
                          const double percent = 100 * (value / reference - 1);
                          const QString sign = percent >= 0.05 ? "+" : percent <= -0.05 ? "−" : "";
                          return Cell(sign + QString::number(std::abs(percent), 'f', 1), percent);
                      });
    }
    return table;
}

} // namespace dashpot::ui

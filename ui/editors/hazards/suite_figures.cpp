#include "ui/editors/hazards/suite_figures.h"

#include "core/model/error.h"
#include "ui/figures/design/motion_tables.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

class SuiteFigures {
    Q_DECLARE_TR_FUNCTIONS(SuiteFigures)
};

} // namespace

HazardFigures suiteFigures(const Project& project, const SuiteRequest& request, HazardCache& cache, const Task& task) {
    const Units units(project.display);
    const SuiteRule& rule = request.rule;
    HazardFigures made{.hazards = scaledSuite(project, request, cache, task)};
    const auto target = cache.prepare(project, hazardNamed(project, request.target), task);
    const std::vector<HazardMotion> motions = suiteMotions(project, made.hazards, rule.pairs, cache, task);
    const SuiteSpectra judged = suiteSpectra(motions, *target, suitePeriods(rule.periods), rule.pairs, task);
    made.summary = QString::fromStdString(suiteSummary(judged, rule, request.target));
    made.warnings = target->rangeWarnings(judged.periods);

    const double longest = std::max(rule.periods.to, std::min(2 * rule.periods.to, target->periods().to));
    const SuiteSpectra shown =
        suiteSpectra(motions, *target, logSpacedPeriods(rule.periods.from / 2, longest, 200), rule.pairs, task);
    const auto curve = [&](const std::vector<double>& sa, double factor = 1) {
        return pairedPoints(shown.periods, sa, 1, factor * units.factor(Dimension::Acceleration));
    };
    Figure& figure = made.spectra;
    figure = {SuiteFigures::tr("Spectrum at 5% damping"), Axis::log(SuiteFigures::tr("Period"), "s"),
              Axis::linear(SuiteFigures::tr("Sa"), units.symbol(Dimension::Acceleration))};
    figure.x.min = shown.periods.front();
    figure.x.max = shown.periods.back();
    figure.lines = {{Qt::Vertical, rule.periods.from}, {Qt::Vertical, rule.periods.to}};
    for (const std::vector<double>& member : shown.members)
        figure.series.push_back({SuiteFigures::tr("Records"), curve(member), Style::faint()});
    if (!rule.pgv && rule.leastRatio != 1)
        figure.series.push_back({SuiteFigures::tr("%1% of the target").arg(formatNumber(100 * rule.leastRatio)),
                                 curve(shown.target, rule.leastRatio), Style::bound()});
    figure.series.push_back({SuiteFigures::tr("Target"), curve(shown.target), Style::limit()});
    figure.series.push_back({SuiteFigures::tr("Mean"), curve(shown.mean), Style::ink()});

    std::vector<std::shared_ptr<const PreparedHazard>> prepared;
    for (const Hazard& record : made.hazards) {
        prepared.push_back(cache.prepare(project, record, task));
        made.warnings.insert(made.warnings.end(), prepared.back()->warnings().begin(),
                             prepared.back()->warnings().end());
    }
    made.table = recordTable(prepared, 1, units, task);
    return made;
}

HazardFigures synthesisFigures(const Project& project, Hazard hazard, HazardCache& cache, const Task& task) {
    constexpr std::size_t mostShown = 12;
    const Units units(project.display);
    hazard.synthesis.motions = std::min(hazard.synthesis.motions, std::max(mostShown, hazard.synthesis.phases.size()));
    HazardFigures made = hazardFigures({project, {hazard}}, cache, task);
    try {
        const auto prepared = cache.prepare(project, hazard, task);
        const MotionSet& set = prepared->motions(task);
        const std::vector<double> periods = logSpacedPeriods(*made.spectra.x.min, *made.spectra.x.max, 240);
        for (const HazardMotion& wave : set.motions)
            made.spectra.series.insert(made.spectra.series.begin(),
                                       {SuiteFigures::tr("Synthetic motions"),
                                        pairedPoints(periods, responseSpectrum(*wave.motion, periods, 0.05, task).sa, 1,
                                                     units.factor(Dimension::Acceleration)),
                                        Style::faint()});
        if (set.fitted)
            made.spectra.lines = {{Qt::Vertical, set.fitted->from}, {Qt::Vertical, set.fitted->to}};
        made.warnings.insert(made.warnings.end(), set.warnings.begin(), set.warnings.end());
        made.table = fitTable({prepared}, task);
        addHistories(made, *set.motions.front().motion, units);
    } catch (const InputError& error) {
        made.warnings.emplace_back(error.what());
    }
    return made;
}

} // namespace dashpot::ui

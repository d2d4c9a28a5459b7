#include "ui/figures/design/spectrum_figure.h"

#include "core/motion/hazard_cache.h"
#include "ui/figures/story_figures.h"

#include <QCoreApplication>

namespace dashpot::ui {
namespace {

class SpectrumFigure {
    Q_DECLARE_TR_FUNCTIONS(SpectrumFigure)
};

/// One of a few fixed grids, so that a record's spectrum is not computed anew as the building's period moves.
std::vector<double> spectrumGrid(double firstPeriod, const PeriodRange& range) {
    double end = 3;
    while (end < 1.25 * firstPeriod)
        end *= 2;
    std::vector<double> periods;
    for (int step = 1; step <= 150; ++step)
        if (const double period = end * step / 150; period >= range.from && period <= range.to)
            periods.push_back(period);
    return periods;
}

} // namespace

Figure hazardSpectraFigure(const Project& project, HazardCache& cache, const std::vector<double>& modalPeriods,
                           const Task& task) {
    const Units units(project.display);
    Figure figure{SpectrumFigure::tr("Spectrum at 5% damping"), Axis::linear(SpectrumFigure::tr("Period"), "s"),
                  quantityAxis(SpectrumFigure::tr("Sa"), Dimension::Acceleration, units)};
    std::vector<const Hazard*> hazards = goalHazards(project);
    std::erase_if(hazards, [](const Hazard* hazard) { return hazard->isDoubleImpulse(); });
    const bool crowded = hazards.size() > 5;
    for (const Hazard* hazard : hazards) {
        const auto prepared = cache.prepare(project, *hazard, task);
        const ResponseSpectrum spectrum = prepared->spectrum(
            spectrumGrid(modalPeriods.empty() ? 0 : modalPeriods.front(), prepared->periods()), 0.05, task);
        const bool faint = crowded && hazard->isRecord();
        figure.series.push_back({faint ? SpectrumFigure::tr("Records") : QString::fromStdString(hazard->name),
                                 pairedPoints(spectrum.period, spectrum.sa, 1, units.factor(Dimension::Acceleration)),
                                 faint ? Style::faint() : Style::data(figure.series.size())});
    }
    for (std::size_t mode = 0; mode < std::min<std::size_t>(3, modalPeriods.size()); ++mode)
        figure.lines.push_back({Qt::Vertical, modalPeriods[mode], QStringLiteral("T%1").arg(mode + 1)});
    return figure;
}

} // namespace dashpot::ui

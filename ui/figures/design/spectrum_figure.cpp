#include "ui/figures/design/spectrum_figure.h"

#include "core/design/presets/suites.h"
#include "ui/figures/story_figures.h"

#include <QCoreApplication>

#include <numbers>

namespace dashpot::ui {
namespace {

/// One of a few fixed grids, so that a record's spectrum is not computed anew as the building's period moves.
std::vector<double> spectrumGrid(double firstPeriod) {
    double end = 3;
    while (end < 1.5 * firstPeriod)
        end *= 2;
    std::vector<double> periods;
    for (int step = 1; step <= 150; ++step)
        periods.push_back(end * step / 150);
    return periods;
}

class SpectrumFigure {
    Q_DECLARE_TR_FUNCTIONS(SpectrumFigure)
public:
    SpectrumFigure(const Project& project, HazardCache& cache, double firstPeriod, const Task& task)
        : m_project(project), m_cache(cache), m_task(task), m_units(project.display),
          m_grid(spectrumGrid(firstPeriod)) {}

    /// A few earthquakes are drawn each under its name, and the records of many faintly behind their mean.
    void addLevel(const Goal::Level& level, std::size_t index, bool alone) {
        const auto named = [&](const QString& what) {
            return alone ? what : tr("%1: %2").arg(QString::fromStdString(level.name), what);
        };
        const bool crowded = !alone || level.hazards.size() > 5;
        std::vector<std::vector<QPointF>> records;
        std::vector<std::string> spectra;
        for (const std::string& name : level.hazards) {
            const Hazard& hazard = hazardNamed(m_project, name);
            if (hazard.isSpectrum())
                spectra.push_back(name);
            if (!hazard.isRecord())
                continue;
            records.push_back(curve(name, level.scale));
            m_series.push_back({crowded ? (alone ? tr("Records") : QString()) : QString::fromStdString(name),
                                records.back(), crowded ? Style::faint(index) : Style::data(m_colours++)});
        }
        if (records.size() > (alone ? 2U : 0U))
            m_series.push_back({named(tr("Mean of %1 records").arg(records.size())), meanOf(records),
                                alone ? Style::ink() : Style::data(index)});
        for (const std::string& name : spectra) {
            const Style own = records.empty() ? Style::data(index) : Style::estimate(index);
            m_series.push_back(
                {alone || spectra.size() > 1 ? named(QString::fromStdString(name)) : QString::fromStdString(level.name),
                 curve(name, level.scale), alone ? Style::data(m_colours++) : own});
        }
        if (const std::string target = targetOf(m_project, level.hazards); spectra.empty() && !target.empty())
            m_series.push_back(
                {named(tr("Target")), curve(target, level.scale), alone ? Style::limit() : Style::estimate(index)});
    }

    [[nodiscard]] Figure figure() {
        return {tr("Spectrum at 5% damping"), Axis::linear(tr("Period"), "s"),
                quantityAxis(tr("Sa"), Dimension::Acceleration, m_units), std::move(m_series)};
    }

private:
    [[nodiscard]] std::vector<QPointF> curve(const std::string& name, double scale) const {
        const auto prepared = m_cache.prepare(m_project, hazardNamed(m_project, name), m_task);
        std::vector<double> periods = m_grid;
        std::erase_if(periods, [&](double period) { return !prepared->periods().contains(period); });
        return pairedPoints(periods, prepared->spectrum(periods, 0.05, m_task).sa, 1,
                            scale * m_units.factor(Dimension::Acceleration));
    }

    static std::vector<QPointF> meanOf(const std::vector<std::vector<QPointF>>& curves) {
        std::vector<QPointF> mean = curves.front();
        for (std::size_t i = 0; i < mean.size(); ++i) {
            double sum = 0;
            for (const std::vector<QPointF>& one : curves)
                sum += one[i].y();
            mean[i].setY(sum / static_cast<double>(curves.size()));
        }
        return mean;
    }

    const Project& m_project;
    HazardCache& m_cache;
    const Task& m_task;
    Units m_units;
    std::vector<double> m_grid;
    std::vector<Series> m_series;
    std::size_t m_colours = 0;
};

} // namespace

Figure hazardSpectraFigure(const Project& project, HazardCache& cache, const std::vector<double>& modalPeriods,
                           const Task& task) {
    SpectrumFigure maker(project, cache, modalPeriods.empty() ? 0 : modalPeriods.front(), task);
    const std::vector<Goal::Level> levels = levelsWithHazards(project);
    for (std::size_t i = 0; i < levels.size(); ++i)
        maker.addLevel(levels[i], i, levels.size() == 1);
    Figure figure = maker.figure();
    for (std::size_t mode = 0; mode < std::min<std::size_t>(3, modalPeriods.size()); ++mode)
        figure.lines.push_back({Qt::Vertical, modalPeriods[mode], QStringLiteral("T%1").arg(mode + 1)});
    return figure;
}

Figure pseudoVelocityFigure(Figure accelerations, const Units& units) {
    const double factor = units.factor(Dimension::Velocity) / units.factor(Dimension::Acceleration);
    accelerations.title = SpectrumFigure::tr("Pseudo-velocity spectrum at 5% damping");
    accelerations.y = quantityAxis(SpectrumFigure::tr("pSv"), Dimension::Velocity, units);
    for (Series& series : accelerations.series)
        for (QPointF& point : series.points)
            point.ry() *= factor * point.x() / (2 * std::numbers::pi);
    return accelerations;
}

} // namespace dashpot::ui

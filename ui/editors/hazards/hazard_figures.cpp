#include "ui/editors/hazards/hazard_figures.h"

#include "core/model/constants.h"
#include "core/motion/fit_measures.h"
#include "core/motion/hazard_cache.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace dashpot::ui {
namespace {

class HazardFigureMaker {
    Q_DECLARE_TR_FUNCTIONS(HazardFigures)
public:
    HazardFigureMaker(const HazardDraft& draft, HazardCache& cache, const Task& task)
        : m_draft(draft), m_cache(cache), m_task(task), m_units(draft.project.display) {}

    HazardFigures make() {
        m_made.spectra = {tr("Spectrum at 5% damping"), Axis::log(tr("Period"), "s"),
                          Axis::linear(tr("Sa"), m_units.symbol(Dimension::Acceleration))};
        const auto* record = std::get_if<RecordHazard>(&m_draft.hazards[m_draft.inFront].source);
        m_match = record ? record->match : std::nullopt;
        m_periods =
            logSpacedPeriods(0.02, std::max(10.0, m_draft.hazards[m_draft.inFront].synthesis.fitTo.value_or(0)), 240);
        if (m_match) {
            m_periods.insert(m_periods.end(), {m_match->fromPeriod, m_match->toPeriod});
            std::sort(m_periods.begin(), m_periods.end());
            m_made.spectra.lines = {{Qt::Vertical, m_match->fromPeriod}, {Qt::Vertical, m_match->toPeriod}};
        }
        m_made.spectra.x.min = m_periods.front();
        m_made.spectra.x.max = m_periods.back();
        addHazards();
        if (!m_draft.target.empty())
            addTarget();
        return std::move(m_made);
    }

private:
    void addCurve(const PreparedHazard& hazard, const QString& name, Style style) {
        const PeriodRange covered{std::max(hazard.periods().from, m_periods.front()),
                                  std::min(hazard.periods().to, m_periods.back())};
        std::vector<double> periods = m_periods;
        if (const auto* spectrum = std::get_if<SpectrumHazard>(&hazard.hazard().source))
            for (const SpectrumPoint& point : spectrum->points)
                periods.push_back(point.period);
        std::erase_if(periods, [&](double period) { return !covered.contains(period); });
        std::sort(periods.begin(), periods.end());
        const std::vector<double> sa = hazard.spectrum(periods, 0.05, m_task).sa;
        m_made.spectra.series.push_back(
            {name, pairedPoints(periods, sa, 1, m_units.factor(Dimension::Acceleration)), style});
    }

    void addHazards() {
        m_mean.assign(m_periods.size(), 0);
        const auto records = static_cast<double>(std::count_if(m_draft.hazards.begin(), m_draft.hazards.end(),
                                                               [](const Hazard& hazard) { return hazard.isRecord(); }));
        std::shared_ptr<const PreparedHazard> inFront;
        for (const Hazard& hazard : m_draft.hazards) {
            const auto prepared = m_cache.prepare(m_draft.project, hazard, m_task);
            if (&hazard == &m_draft.hazards[m_draft.inFront])
                inFront = prepared;
            else
                addCurve(*prepared, tr("Other records"), Style::faint());
            if (!hazard.isRecord())
                continue;
            const std::vector<double> sa = prepared->spectrum(m_periods, 0.05, m_task).sa;
            for (std::size_t i = 0; i < sa.size(); ++i)
                m_mean[i] += sa[i] / records;
        }
        addCurve(*inFront, QString::fromStdString(inFront->hazard().name), Style::data(0));
        if (records > 1)
            m_made.spectra.series.push_back(
                {tr("Mean of %1 records").arg(records),
                 pairedPoints(m_periods, m_mean, 1, m_units.factor(Dimension::Acceleration)), Style::ink()});
        describe(*inFront);
    }

    void describe(const PreparedHazard& hazard) {
        m_made.warnings = hazard.warnings();
        const QString ownPlace = QStringLiteral("hazard \"%1\": ").arg(QString::fromStdString(hazard.hazard().name));
        for (std::string& warning : m_made.warnings)
            warning = QString::fromStdString(warning).remove(ownPlace).toStdString();
        const QString source = QString::fromStdString(hazard.sourceText());
        const QString scaling = QString::fromStdString(hazard.scalingText());
        if (!hazard.hazard().isRecord()) {
            m_made.summary = QStringLiteral("%1; %2.").arg(source, scaling);
            return;
        }
        const GroundMotion& motion = *hazard.motions(m_task).motions.front().motion;
        const double peak = pga(motion);
        m_made.summary = tr("PGA %1 m/s² (%2 g, %3 gal), PGV %4, duration %5 s.\n%6; %7.")
                             .arg(formatNumber(peak), formatNumber(peak / standardGravity, 3), formatNumber(100 * peak),
                                  m_units.text(pgv(motion), Dimension::Velocity, 3), formatNumber(motion.duration()),
                                  source, scaling);
        addHistories(m_made, motion, m_units);
        if (const std::optional<FitMeasures>& fit = hazard.motions(m_task).motions.front().fit)
            m_made.summary += '\n' + tr("After matching: %1.").arg(QString::fromStdString(fitText(*fit)));
    }

    void addTarget() {
        const auto target = m_cache.prepare(m_draft.project, hazardNamed(m_draft.project, m_draft.target), m_task);
        addCurve(*target, QString::fromStdString(m_draft.target), Style::limit());
        if (!m_match)
            return;
        std::vector<double> shares;
        for (std::size_t i = 0; i < m_periods.size(); ++i)
            if (m_periods[i] >= m_match->fromPeriod && m_periods[i] <= m_match->toPeriod)
                shares.push_back(100 * m_mean[i] / target->spectrum({&m_periods[i], 1}).sa.front());
        const auto [least, most] = std::minmax_element(shares.begin(), shares.end());
        m_made.summary +=
            '\n' + (m_draft.hazards.size() > 1 ? tr("Over this period range the mean is %1% to %2% of the target.")
                                               : tr("Over this period range Sa is %1% to %2% of the target."))
                       .arg(std::floor(*least))
                       .arg(std::ceil(*most));
    }

    const HazardDraft& m_draft;
    HazardCache& m_cache;
    const Task& m_task;
    Units m_units;
    std::optional<SpectrumMatch> m_match;
    std::vector<double> m_periods;
    std::vector<double> m_mean; ///< Of the records' Sa, by period.
    HazardFigures m_made;
};

Figure groundHistoryFigure(const QString& name, Dimension dimension, double dt, const std::vector<double>& values,
                           const Units& units) {
    Figure figure{name, Axis::linear(HazardFigureMaker::tr("Time"), "s"), Axis::centred({}, units.symbol(dimension))};
    figure.series.push_back({{}, sampledPoints(dt, values, units.factor(dimension)), Style::data(0)});
    const auto peak =
        std::max_element(values.begin(), values.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
    figure.marks.push_back({figure.series[0].points[static_cast<std::size_t>(peak - values.begin())],
                            units.text(std::abs(*peak), dimension, 3)});
    figure.legend = false;
    return figure;
}

} // namespace

void addHistories(HazardFigures& figures, const GroundMotion& motion, const Units& units) {
    figures.acceleration = groundHistoryFigure(HazardFigureMaker::tr("Acceleration"), Dimension::Acceleration,
                                               motion.dt, motion.acceleration, units);
    figures.velocity = groundHistoryFigure(HazardFigureMaker::tr("Velocity"), Dimension::Velocity, motion.dt,
                                           groundVelocity(motion), units);
}

HazardFigures hazardFigures(const HazardDraft& draft, HazardCache& cache, const Task& task) {
    return HazardFigureMaker(draft, cache, task).make();
}

} // namespace dashpot::ui

#include "ui/figures/story_figures.h"
#include "ui/figures/studies/identification_sheets.h"

// The part of IdentificationSheets that follows the modes over time.
namespace dashpot::ui {

QString IdentificationSheets::windowsSummary(const WindowStudy& study) {
    const auto damping = [](const WindowEstimate& window) {
        return window.modes.front().value_or(ModeEstimate()).dampingRatio;
    };
    const WindowEstimate& peak =
        *std::max_element(study.growing.begin(), study.growing.end(),
                          [&](const auto& a, const auto& b) { return damping(a) < damping(b); });
    QStringList sentences;
    if (damping(study.growing.back()) > 0)
        sentences << tr("The damping of mode 1 is highest over the window that ends at %1 s, %2%, and is %3% over the "
                        "whole record.")
                         .arg(formatNumber(peak.to), formatNumber(100 * damping(peak), 3),
                              formatNumber(100 * damping(study.growing.back()), 3));
    sentences << tr("ARX of order %1 at %2 s. Lines are expanding windows from the start; markers are sliding windows "
                    "of %3 s, plotted at their centres. Windows with an unstable pole are omitted.")
                     .arg(QString::number(study.order), formatNumber(study.step, 3),
                          formatNumber(study.slidingLength, 3));
    return sentences.join(' ');
}

Figure IdentificationSheets::windowFigure(const WindowStudy& study, bool damping) {
    Figure figure{damping ? tr("Damping over time") : tr("Frequency over time"), Axis::linear(tr("Time"), "s"),
                  damping ? Axis::linear(tr("Damping ratio"), "%") : Axis::linear(tr("Frequency"), "Hz")};
    figure.y.fromZero = damping;
    for (std::size_t mode = 0; mode < study.growing.front().modes.size(); ++mode) {
        const auto points = [&](const std::vector<WindowEstimate>& windows, double position) {
            std::vector<QPointF> list;
            for (const WindowEstimate& window : windows)
                if (const std::optional<ModeEstimate>& estimate = window.modes[mode])
                    list.emplace_back(std::lerp(window.from, window.to, position),
                                      damping ? 100 * estimate->dampingRatio : estimate->frequency);
            return list;
        };
        figure.series.push_back({tr("Mode %1, expanding").arg(mode + 1), points(study.growing, 1), Style::data(mode)});
        figure.series.push_back({tr("Mode %1, sliding").arg(mode + 1), points(study.sliding, 0.5),
                                 Style::estimate(mode), Series::Kind::Markers});
    }
    return figure;
}

/// Of the story whose dampers dissipate most.
std::optional<Figure> IdentificationSheets::damperForceFigure(const Histories& histories, const Units& units) {
    std::vector<double> busiest;
    std::size_t story = 0;
    double most = -std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < histories.drift.size(); ++i) {
        std::vector<double> force(histories.samples());
        double work = 0;
        for (std::size_t t = 1; t < force.size(); ++t) {
            force[t] = histories.hystereticDamperForce[i][t] + histories.damperForce[i][t];
            work += (force[t] + force[t - 1]) / 2 * (histories.drift[i][t] - histories.drift[i][t - 1]);
        }
        if (work != 0 && work > most) {
            most = work;
            story = i;
            busiest = std::move(force);
        }
    }
    if (busiest.empty())
        return std::nullopt;
    return Figure{tr("Dampers of story %1 (most heavily loaded)").arg(story + 1),
                  Axis::linear(tr("Time"), "s"),
                  Axis::centred(tr("Force"), units.symbol(Dimension::Force)),
                  {{{}, sampledPoints(histories.dt, busiest, units.factor(Dimension::Force)), Style::data(0)}}};
}

Figure IdentificationSheets::energyFigure(const Histories& histories, const Units& units) {
    Figure figure{tr("Energy, with final percentages"), Axis::linear(tr("Time"), "s"),
                  quantityAxis(tr("Energy"), Dimension::Energy, units)};
    const auto add = [&](const QString& name, Style style, double (*part)(const Energy&)) {
        const double share = part(histories.energy.back()) / histories.energy.back().input;
        std::vector<double> values;
        std::transform(histories.energy.begin(), histories.energy.end(), std::back_inserter(values), part);
        if (share > 0.0005)
            figure.series.push_back({name.arg(units.text(share, Dimension::Percent, 3)),
                                     sampledPoints(histories.dt, values, units.factor(Dimension::Energy)), style});
    };
    add(tr("Input %1"), Style::ink(), [](const Energy& energy) { return energy.input; });
    add(tr("Inherent %1"), Style::before(), [](const Energy& energy) { return energy.inherent; });
    add(tr("Hysteretic dampers %1"), Style::data(0), [](const Energy& energy) { return energy.hystereticDampers; });
    add(tr("Viscous dampers %1"), Style::data(1), [](const Energy& energy) { return energy.viscous; });
    add(tr("Frame %1"), Style::data(2),
        [](const Energy& energy) { return energy.hysteretic - energy.hystereticDampers; });
    return figure;
}

StudySheet IdentificationSheets::windows(const StudySignals& read, const WindowStudy& study, const Units& units) {
    StudySheet sheet{windowsSummary(study), {windowFigure(study, true), windowFigure(study, false)}, {}, read.warnings};
    const Histories* histories = read.history && read.history->histories ? &*read.history->histories : nullptr;
    sheet.figures.push_back(
        (histories ? damperForceFigure(*histories, units) : std::nullopt).value_or(signalsFigure(read, units)));
    if (histories)
        sheet.figures.push_back(energyFigure(*histories, units));
    for (Figure& figure : sheet.figures)
        figure.x.max = read.measurement.duration();
    return sheet;
}

} // namespace dashpot::ui

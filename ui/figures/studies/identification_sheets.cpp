#include "ui/figures/studies/identification_sheets.h"

#include "ui/widgets/units.h"

namespace dashpot::ui {
namespace {

Cell deviationCell(const std::optional<double>& error, double factor, int decimals) {
    if (!error)
        return Cell::none();
    const double least = std::pow(10, -decimals);
    return {(*error * factor < least ? "<" : "") + QString::number(std::max(*error * factor, least), 'f', decimals),
            *error * factor};
}

std::vector<std::string> allWarnings(const StudySignals& read, const Identification& found) {
    std::vector<std::string> warnings = read.warnings;
    warnings.insert(warnings.end(), found.warnings.begin(), found.warnings.end());
    return warnings;
}

Axis freeAxis(const QString& title, const QString& unit = {}) {
    Axis axis = Axis::linear(title, unit);
    axis.fromZero = false;
    return axis;
}

} // namespace

std::size_t IdentificationSheets::preferredIndex(const Identification& found) {
    return found.preferred() ? found.preferred() - found.methods.data() : 0;
}

QString IdentificationSheets::methodName(const MethodResult& result) {
    return QString::fromStdString(identifyMethod(result.method).name());
}

QString IdentificationSheets::methodsSummary(const Identification& found, std::size_t mode) {
    std::vector<double> damping;
    for (const MethodResult& result : found.methods)
        if (const std::optional<ModeEstimate>& estimate = result.modes[mode].estimate)
            damping.push_back(100 * estimate->dampingRatio);
    if (damping.empty())
        return tr("No method can identify mode %1. The table gives the reasons.").arg(mode + 1);
    QStringList sentences;
    if (const MethodResult* best = found.preferred(); best && best->modes[mode].estimate) {
        const ModeEstimate estimate = best->modes[mode].estimate.value_or(ModeEstimate());
        sentences << tr("Mode %1: %2 Hz (%3 s) with %4% damping, by %5, which is the most accurate method for a linear "
                        "building.")
                         .arg(QString::number(mode + 1), formatNumber(estimate.frequency),
                              formatNumber(1 / estimate.frequency), formatNumber(100 * estimate.dampingRatio, 3),
                              methodName(*best));
    }
    const auto [least, most] = std::minmax_element(damping.begin(), damping.end());
    sentences << tr("%1 of the %2 methods identify it, and give %3% to %4%.")
                     .arg(QString::number(damping.size()), QString::number(found.methods.size()),
                          formatNumber(*least, 3), formatNumber(*most, 3));
    return sentences.join(' ');
}

Table IdentificationSheets::methodsTable(const Identification& found, std::size_t mode) {
    const QString deviation =
        tr("One standard deviation of the random error, where the method provides it. Bias is not included.");
    Table table{tr("Mode %1 by each method").arg(mode + 1),
                {{tr("Method")},
                 {"f", "Hz", tr("The undamped natural frequency.")},
                 {"±", "Hz", deviation},
                 {"h", "%", tr("The damping ratio.")},
                 {"±", "%", deviation},
                 {tr("Basis, or reason for failure")}}};
    for (const MethodResult& result : found.methods) {
        const ModeReading& reading = result.modes[mode];
        if (const std::optional<ModeEstimate>& estimate = reading.estimate)
            table.rows.push_back(
                {{methodName(result), &result == found.preferred() ? Cell::Tone::Strong : Cell::Tone::Plain},
                 Cell::of(estimate->frequency),
                 deviationCell(estimate->frequencyError, 1, 4),
                 Cell::of(100 * estimate->dampingRatio, 3),
                 deviationCell(estimate->dampingError, 100, 2),
                 QString::fromStdString(result.basis)});
        else
            table.rows.push_back({{methodName(result), Cell::Tone::Muted},
                                  Cell::none(),
                                  Cell::none(),
                                  Cell::none(),
                                  Cell::none(),
                                  {QString::fromStdString(reading.refusal), Cell::Tone::Muted}});
    }
    return table;
}

Figure IdentificationSheets::methodsFigure(const Identification& found, std::size_t mode, std::size_t shown) {
    Figure figure{tr("Damping of mode %1, ± one standard deviation").arg(mode + 1),
                  Axis::linear(tr("Damping ratio"), "%")};
    Series values{{}, {}, Style::data(0), Series::Kind::Markers};
    QStringList names;
    for (std::size_t i = 0; i < found.methods.size(); ++i) {
        const std::optional<ModeEstimate>& estimate = found.methods[i].modes[mode].estimate;
        if (!estimate)
            continue;
        const QPointF at(100 * estimate->dampingRatio, static_cast<double>(names.size()));
        const QPointF error(100 * estimate->dampingError.value_or(0), 0);
        names << methodName(found.methods[i]);
        values.points.push_back(at);
        figure.series.push_back({{}, {at - error, at + error}, Style::ink()});
        if (i == shown)
            figure.marks.push_back({at});
    }
    figure.series.push_back(std::move(values));
    figure.y = Axis::named(names);
    return figure;
}

Figure IdentificationSheets::fitFigure(const MethodResult& result, std::size_t mode) {
    const FitCurve& curve = result.modes[mode].curve;
    Figure figure{tr("%1, mode %2").arg(methodName(result), QString::number(mode + 1)),
                  freeAxis(tr("Frequency"), "Hz")};
    switch (curve.kind) {
    case FitCurve::Kind::Decay:
        figure.x = Axis::linear(tr("Time"), "s");
        figure.y = Axis::centred(tr("Relative amplitude"));
        break;
    case FitCurve::Kind::Power:
        figure.y = Axis::linear(tr("Relative power"));
        break;
    case FitCurve::Kind::Amplitude:
        figure.y = Axis::linear(tr("Output / input"));
        break;
    case FitCurve::Kind::Phase:
        figure.y = Axis::linear(tr("Phase lag"), "°");
        break;
    case FitCurve::Kind::Nyquist:
    case FitCurve::Kind::InverseNyquist:
        figure.x = freeAxis(tr("Real part"));
        figure.y = freeAxis(tr("Imaginary part"));
    }
    figure.series = {{tr("Data"), pairedPoints(curve.x, curve.y), Style::before()},
                     {curve.fitIsPoints ? tr("Points used") : tr("Fit"), pairedPoints(curve.fitX, curve.fitY),
                      Style::data(0), curve.fitIsPoints ? Series::Kind::Markers : Series::Kind::Line}};
    return figure;
}

StudySheet IdentificationSheets::methods(const StudySignals& read, const Identification& found, std::size_t mode,
                                         std::size_t shown) {
    const MethodResult& result = found.methods.at(shown);
    const QString detail =
        result.modes[mode].estimate
            ? tr("Basis of the %1 estimate: %2.").arg(methodName(result), QString::fromStdString(result.basis))
            : tr("%1 gives no estimate: %2.")
                  .arg(methodName(result), QString::fromStdString(result.modes[mode].refusal));
    return {methodsSummary(found, mode) + '\n' + detail,
            {methodsFigure(found, mode, shown), fitFigure(result, mode)},
            methodsTable(found, mode),
            allWarnings(read, found)};
}

Figure IdentificationSheets::stabilisationFigure(const MethodResult& arx, const Axis& frequency) {
    Figure figure{tr("Stabilisation of the ARX poles"),
                  frequency,
                  Axis::counting(tr("Order")),
                  {{tr("Unstable pole"), {}, Style::bound(), Series::Kind::Markers},
                   {tr("Stable pole"), {}, Style::data(0), Series::Kind::Markers}}};
    for (const StabilisationPole& pole : arx.stabilisation)
        if (pole.frequency <= frequency.max.value_or(INFINITY))
            figure.series[pole.stable].points.emplace_back(pole.frequency, static_cast<double>(pole.order));
    return figure;
}

Figure IdentificationSheets::signalsFigure(const StudySignals& read, const Units& units) {
    const Measurement& measurement = read.measurement;
    const double factor = read.history ? units.factor(Dimension::Acceleration) : 1;
    Figure figure{tr("Signals"),
                  Axis::linear(tr("Time"), "s"),
                  read.history ? Axis::centred(tr("Acceleration"), units.symbol(Dimension::Acceleration))
                               : Axis::centred(tr("As imported, in SI units")),
                  {{tr("Output"), sampledPoints(measurement.dt, measurement.output, factor), Style::data(0)}}};
    figure.x.max = measurement.duration();
    if (measurement.hasInput())
        figure.series.push_back(
            {tr("Input"), sampledPoints(measurement.dt, measurement.input, factor), Style::before()});
    return figure;
}

StudySheet IdentificationSheets::spectra(const StudySignals& read, const Identification& found, const Units& units) {
    const SpectrumOverview& overview = found.spectra;
    const Measurement& measurement = read.measurement;
    Axis frequency = Axis::linear(tr("Frequency"), "Hz");
    if (!overview.frequency.empty())
        frequency.max = overview.frequency.back();
    const auto line = [&](const QString& name, const std::vector<double>& values, std::size_t index) {
        return Series{name, pairedPoints(overview.frequency, values), Style::data(index)};
    };
    const QString pattern =
        found.excitation == Identification::Excitation::Measured
            ? tr("Identified from %1: %2 s at %3 Hz, with measured input.")
        : found.excitation == Identification::Excitation::FreeDecay
            ? tr("Identified from %1: %2 s at %3 Hz, treated as a free decay.")
            : tr("Identified from %1: %2 s at %3 Hz, treated as the response to stationary random forces.");
    StudySheet sheet{
        pattern.arg(QString::fromStdString(measurement.name), formatNumber(measurement.duration()),
                    formatNumber(1 / measurement.dt)),
        {signalsFigure(read, units),
         {tr("Output spectrum"), frequency, Axis::log(tr("Relative power")), {line({}, overview.outputPower, 0)}}},
        {},
        allWarnings(read, found)};
    if (!overview.singularValues.empty()) {
        Figure& figure = sheet.figures.emplace_back(
            Figure{tr("Singular values of all channels"), frequency, Axis::log(tr("Relative power"))});
        for (std::size_t k = 0; k < overview.singularValues.size(); ++k)
            figure.series.push_back(line(QString::number(k + 1), overview.singularValues[k], k));
    }
    if (!measurement.hasInput())
        return sheet;
    sheet.figures.push_back({tr("Transfer function"),
                             frequency,
                             Axis::log(tr("Output / input")),
                             {line("H1", overview.h1, 0), line("H2", overview.h2, 1), line("HR", overview.hr, 2)}});
    sheet.figures.push_back(
        {tr("Coherence"), frequency, Axis::linear(tr("Coherence")), {line({}, overview.coherence, 0)}});
    sheet.figures.back().y.max = 1;
    for (const MethodResult& result : found.methods)
        if (!result.stabilisation.empty())
            sheet.figures.push_back(stabilisationFigure(result, frequency));
    return sheet;
}

} // namespace dashpot::ui

// The processor time to lay out and paint one figure, with Qt Charts and with QPainter alone.
#include "tests/benchmarks/measuring.h"
#include "tests/support/buildings.h"
#include "ui/figures/painting/figure_painter.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <gtest/gtest.h>

#include <map>

namespace dashpot::ui {
namespace {

using Plotter = FigurePainter::Plotter;

struct FigureCase {
    const char* name;
    QSize size;
    Figure figure;
};

std::vector<double> wave(std::size_t count, double cycles, double phase, double mean = 0) {
    std::vector<double> values(count);
    for (std::size_t i = 0; i < count; ++i) {
        const double part = static_cast<double>(i) / static_cast<double>(count);
        values[i] = mean + 10 * part * std::exp(1 - 4 * part) * std::sin(6.283 * cycles * part + phase);
    }
    return values;
}

std::vector<FigureCase> figureCases() {
    Figure stories{"Story drift", Axis::linear("Drift", "mm"), Axis::stories(20)};
    for (std::size_t i = 0; i < 3; ++i)
        stories.series.push_back({QString::number(i), storyPoints(wave(20, 1, static_cast<double>(i), 8)),
                                  Style::data(i), Series::Kind::MarkedLine});
    Figure spectra{"Spectra", Axis::log("Period", "s"), Axis::linear("Sa", "m/s²")};
    std::vector<double> periods;
    for (int i = 0; i < 200; ++i)
        periods.push_back(0.02 * std::pow(500.0, i / 199.0));
    for (int i = 0; i < 11; ++i)
        spectra.series.push_back({{}, pairedPoints(periods, wave(200, 9, i, 4)), Style::faint()});
    const Series tradeOff{"Estimate", sampledPoints(0.1, wave(12, 0.3, 1, 2)), {}, Series::Kind::MarkedLine};
    const Series history{{}, sampledPoints(0.01, test::noiseMotion(1, 600).acceleration)};
    const Series loops{{}, pairedPoints(wave(6000, 40, 0), wave(6000, 40, 1.2))};
    return {{"20 stories", {240, 480}, stories},
            {"trade-off", {400, 220}, {"Trade-off", Axis::linear("Limit"), Axis::linear("Cost"), {tradeOff}}},
            {"11 spectra", {500, 300}, spectra},
            {"history", {600, 180}, {"History", Axis::linear("Time", "s"), Axis::centred("m/s²"), {history}}},
            {"loops", {300, 280}, {"Loops", Axis::centred("Drift", "mm"), Axis::centred("Force", "kN"), {loops}}}};
}

/// The medians without and with Qt Charts, measured in turn. Every paint has new data. With `newRanges` both ranges
/// change too, as in a zoom; without, they are held.
std::pair<double, double> paintMs(FigureCase shown, bool newRanges) {
    FigurePainter figures(FigureTheme::onScreen(QApplication::palette(), QApplication::font()));
    QImage image(shown.size, QImage::Format_RGB32);
    const FigureLayout whole = figures.layOut(shown.figure, shown.size);
    std::map<Plotter, std::vector<double>> times;
    for (int step = 0; step < 41; ++step) {
        const auto part = [&](const AxisMap& map) {
            return Range{map.range.min, map.value(newRanges ? 1 - 0.01 * step : 1)};
        };
        for (Series& series : shown.figure.series)
            for (QPointF& point : series.points)
                (isProfile(shown.figure) ? point.rx() : point.ry()) *= 0.998;
        const LayoutOptions options{.zoomX = part(whole.x.map), .zoomY = part(whole.y.map)};
        for (const Plotter plotter : {Plotter::Direct, Plotter::QtCharts}) {
            const test::Stopwatch clock;
            image.fill(Qt::white);
            QPainter painter(&image);
            figures.paintWith(plotter, painter, shown.figure, figures.layOut(shown.figure, shown.size, options));
            QCoreApplication::processEvents();
            times[plotter].push_back(1e3 * clock.cpuSeconds());
        }
    }
    const auto median = [](std::vector<double>& values) {
        std::ranges::sort(values);
        return values[values.size() / 2];
    };
    return {median(times[Plotter::Direct]), median(times[Plotter::QtCharts])};
}

TEST(FigureBench, QtChartsAgainstDirectPainting) {
    fmt::print("figure      ranges  direct (ms)  Qt Charts (ms)  ratio\n");
    for (const FigureCase& shown : figureCases())
        for (const bool newRanges : {false, true}) {
            const auto [direct, charts] = paintMs(shown, newRanges);
            fmt::print("{:11} {:>6} {:12.2f} {:15.2f} {:6.1f}\n", shown.name, newRanges ? "new" : "held", direct,
                       charts, charts / direct);
        }
}

} // namespace
} // namespace dashpot::ui

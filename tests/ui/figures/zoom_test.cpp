#include "tests/ui_support/driving.h"
#include "tests/ui_support/reports.h"
#include "ui/figures/detail/point_readout.h"
#include "ui/figures/export/figure_export.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/painting/figure_painter.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>
#include <QSignalSpy>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QToolButton>
#include <QToolTip>
#include <QWheelEvent>
#include <QXmlStreamReader>
#include <gmock/gmock.h>

#include <random>
#include <thread>

namespace dashpot::ui {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::Not;

/// Runs from 0 to 10 and from 0 to 100.
Figure parabolaFigure(double size = 1) {
    Figure figure{"Parabola", Axis::linear("Drift", "mm"), Axis::linear("Force", "kN"), {{"A <b>"}}};
    figure.x.max = 10;
    figure.y.max = 100;
    for (double x = 0; x <= 10; ++x)
        figure.series[0].points.emplace_back(x, size * x * x);
    return figure;
}

Figure spikedHistory() {
    std::vector<double> values(100'001);
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = std::sin(0.05 * static_cast<double>(i));
    values[61'237] = 9;
    return {"", Axis::linear("Time", "s"), Axis::centred("a"), {{"", sampledPoints(0.001, values)}}};
}

/// The ranges on show, with the lowest y at the top.
QRectF shownRanges(const FigureView& view) {
    return {view.toData(view.plotArea().bottomLeft()), view.toData(view.plotArea().topRight())};
}

/// Goes to the window, so that an ignored event travels on to the parents.
void turnWheel(QWidget& widget, QPointF at, int notches, Qt::KeyboardModifiers keys = {}) {
    QWheelEvent event(widget.mapTo(widget.window(), at), widget.mapToGlobal(at), {}, {0, 120 * notches}, Qt::NoButton,
                      keys, Qt::NoScrollPhase, false);
    QSpontaneKeyEvent::setSpontaneous(&event);
    qApp->notify(widget.window()->windowHandle(), &event);
}

void dragBetween(FigureView& view, QPointF from, QPointF to, Qt::KeyboardModifiers keys = {},
                 Qt::MouseButton button = Qt::LeftButton) {
    const QPoint start = view.mapTo(view.window(), view.toPixel(from).toPoint());
    const QPoint end = view.mapTo(view.window(), view.toPixel(to).toPoint());
    QWindow* window = view.window()->windowHandle();
    QTest::mousePress(window, button, keys, start);
    QTest::mouseMove(window, (start + end) / 2);
    QTest::mouseMove(window, end);
    QTest::mouseRelease(window, button, keys, end);
}

QStringList svgWords(const QByteArray& bytes) {
    QXmlStreamReader svg(bytes);
    QStringList words;
    while (!svg.atEnd())
        if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text")
            words.append(svg.readElementText().trimmed());
    return words;
}

bool isBlueNear(const QImage& image, QPointF at) {
    const QPoint centre = (at * image.devicePixelRatio()).toPoint();
    for (int dx = -2; dx <= 2; ++dx)
        for (int dy = -2; dy <= 2; ++dy)
            if (const QRgb pixel = image.pixel(centre + QPoint(dx, dy)); qBlue(pixel) - qRed(pixel) > 60)
                return true;
    return false;
}

class FigureZoom : public testing::Test {
protected:
    FigureZoom() {
        view.setFigure(parabolaFigure());
        test::showWindow(view, {500, 400});
    }
    void expectRanges(double left, double right, double bottom, double top) const {
        const QRectF ranges = shownRanges(view);
        EXPECT_NEAR(ranges.left(), left, 0.03);
        EXPECT_NEAR(ranges.right(), right, 0.03);
        EXPECT_NEAR(ranges.top(), bottom, 0.4);
        EXPECT_NEAR(ranges.bottom(), top, 0.4);
    }
    void pickFromMenu(const QString& text) {
        QContextMenuEvent event(QContextMenuEvent::Keyboard, {50, 50}, view.mapToGlobal(QPoint(50, 50)));
        QApplication::sendEvent(&view, &event);
        auto& menu = test::find<QMenu>(view);
        for (QAction* action : menu.actions())
            if (action->text().remove(u'&') == text)
                return QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(action).center());
        FAIL() << text.toStdString();
    }
    FigureView view;
};

TEST_F(FigureZoom, TheWheelZoomsAboutTheMouseAndNoFurtherOutThanTheWholeFigure) {
    turnWheel(view, view.toPixel({5, 25}), 1);
    expectRanges(1, 9, 5, 85);
    turnWheel(view, {10, view.toPixel({5, 5}).y()}, 1);
    expectRanges(1, 9, 5, 69);
    turnWheel(view, view.toPixel({5, 25}), -5);
    expectRanges(0, 10, 0, 100);
    EXPECT_FALSE(test::find<QToolButton>(view, "Reset zoom").isVisible());
}

TEST_F(FigureZoom, ABoxZoomsADragPansAndTheButtonResets) {
    dragBetween(view, {2, 10}, {6, 50});
    expectRanges(2, 6, 10, 50);
    EXPECT_TRUE(isBlueNear(view.grab().toImage(), view.toPixel({4.5, 20.5})));
    dragBetween(view, {4, 30}, {3, 20}, Qt::ShiftModifier);
    expectRanges(3, 7, 20, 60);
    dragBetween(view, {3.2, 22}, {6.6, 50}, {}, Qt::MiddleButton);
    expectRanges(0, 4, 0, 40);
    test::click(view, "Reset zoom");
    expectRanges(0, 10, 0, 100);
    dragBetween(view, {2, 50}, {6, 51});
    expectRanges(2, 6, 0, 100);
}

TEST_F(FigureZoom, KeysAndTheMenuZoomPanAndReset) {
    QTest::keyClick(&view, Qt::Key_Plus);
    expectRanges(5.0 / 3, 25.0 / 3, 50.0 / 3, 250.0 / 3);
    QTest::keyClick(&view, Qt::Key_Right, Qt::ShiftModifier);
    QTest::keyClick(&view, Qt::Key_Up, Qt::ShiftModifier);
    expectRanges(3, 29.0 / 3, 30, 290.0 / 3);
    QTest::keyClick(&view, Qt::Key_0);
    expectRanges(0, 10, 0, 100);
    pickFromMenu("Zoom in");
    expectRanges(5.0 / 3, 25.0 / 3, 50.0 / 3, 250.0 / 3);
    pickFromMenu("Reset zoom");
    expectRanges(0, 10, 0, 100);
    pickFromMenu("Zoom and readout help");
    QWidget* help = QApplication::activePopupWidget();
    ASSERT_NE(help, nullptr);
    test::screenshot(*help, "figure-help");
    QTest::keyClick(help, Qt::Key_Escape);
    EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
}

TEST_F(FigureZoom, ALogAxisZoomsInRatios) {
    view.setFigure({"", Axis::log("T"), Axis::log("Sd"), {{"", {{0.01, 1}, {100, 9000}}}}});
    dragBetween(view, {0.1, 10}, {10, 1000});
    QTest::keyClick(&view, Qt::Key_Right, Qt::ShiftModifier);
    EXPECT_NEAR(std::log10(shownRanges(view).left()), -0.6, 0.02);
    EXPECT_NEAR(std::log10(shownRanges(view).right()), 1.4, 0.02);
    EXPECT_TRUE(isBlueNear(view.grab().toImage(), view.toPixel({1, std::sqrt(9000.0)})));
}

TEST_F(FigureZoom, ThePageKeepsItsClicksAndDrags) {
    QSignalSpy clicked(&view, &FigureView::pointClicked);
    dragBetween(view, {2, 10}, {6, 50});
    EXPECT_TRUE(clicked.empty());
    QTest::mouseClick(&view, Qt::LeftButton, {}, view.toPixel({5, 25}).toPoint());
    ASSERT_EQ(clicked.size(), 1);
    EXPECT_EQ(clicked[0][1].toInt(), 5);

    QSignalSpy dragged(&view, &FigureView::dragged);
    dragBetween(view, {3, 20}, {5, 40});
    expectRanges(2, 6, 10, 50);
    ASSERT_FALSE(dragged.empty());
    EXPECT_NEAR(dragged.last()[0].toPointF().x(), 5, 0.03);
    dragged.clear();
    dragBetween(view, {3, 20}, {5, 40}, Qt::ControlModifier);
    expectRanges(3, 5, 20, 40);
    EXPECT_TRUE(dragged.empty());
}

TEST_F(FigureZoom, ItOutlivesNewDataButNotANewQuantity) {
    dragBetween(view, {2, 10}, {6, 50});
    view.setMessage("Solving");
    EXPECT_FALSE(test::find<QToolButton>(view, "Reset zoom").isVisible());
    Figure figure = parabolaFigure(0.9);
    view.setFigure(figure);
    expectRanges(2, 6, 10, 50);
    EXPECT_TRUE(test::find<QToolButton>(view, "Reset zoom").isVisible());
    figure.y.unit = "kip";
    view.setFigure(figure);
    expectRanges(2, 6, 0, 100);
    figure.x.max = 5;
    view.setFigure(figure);
    expectRanges(0, 5, 0, 100);
}

TEST_F(FigureZoom, ACopyShowsTheZoomAndTheDataStayWhole) {
    dragBetween(view, {2.1, 11}, {5.9, 49});
    QTest::keyClick(&view, Qt::Key_C, Qt::ControlModifier);
    const QStringList words = svgWords(QApplication::clipboard()->mimeData()->data("image/svg+xml"));
    EXPECT_THAT(words, IsSupersetOf({"2.5", "5.5", "15", "45"}));
    EXPECT_THAT(words, Not(Contains("100")));
    pickFromMenu("Copy data");
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("10\t100"));
}

TEST_F(FigureZoom, AHistoryZoomsInTimeAndKeepsItsPeakAtEveryDepth) {
    view.setFigure(spikedHistory());
    const double top = shownRanges(view).bottom();
    for (int depth = 0; depth < 6; ++depth) {
        turnWheel(view, view.toPixel({61.237, 3}), 8);
        EXPECT_DOUBLE_EQ(shownRanges(view).bottom(), top);
        EXPECT_TRUE(isBlueNear(view.grab().toImage(), view.toPixel({61.237, 9}))) << depth;
    }
    EXPECT_NEAR(shownRanges(view).width(), 0.01, 1e-6);
}

TEST_F(FigureZoom, TheMouseAndTheArrowKeysReadPoints) {
    const auto ringed = [&](QPointF point) {
        const QImage image = view.grab().toImage();
        const QPointF below = (view.toPixel(point) + QPointF(-0.5, 3.5)) * image.devicePixelRatio();
        return qBlue(image.pixel(below.toPoint())) < 140;
    };
    QTest::mouseMove(view.windowHandle(), view.toPixel({2, 80}).toPoint());
    EXPECT_FALSE(ringed({5, 25}));
    QTest::mouseMove(view.windowHandle(), view.toPixel({5.1, 27}).toPoint());
    EXPECT_TRUE(ringed({5, 25}));
    test::screenshot(view, "figure-readout");
    QTest::keyClick(&view, Qt::Key_Left);
    EXPECT_TRUE(ringed({4, 16}));
    QSignalSpy clicked(&view, &FigureView::pointClicked);
    QTest::keyClick(&view, Qt::Key_Space);
    ASSERT_EQ(clicked.size(), 1);
    EXPECT_EQ(clicked[0][1].toInt(), 4);
    QTest::keyClick(&view, Qt::Key_Escape);
    EXPECT_FALSE(ringed({4, 16}));

    QHelpEvent help(QEvent::ToolTip, {100, 60}, view.mapToGlobal(QPoint(100, 60)));
    QApplication::sendEvent(&view, &help);
    EXPECT_THAT(QToolTip::text().toStdString(), HasSubstr("Zoom: wheel, drag a box"));
}

TEST(FigureZoomOnAPage, TheWheelScrollsThePageUnlessCtrlIsHeld) {
    QScrollArea page;
    auto* view = new FigureView;
    view->setFigure(parabolaFigure());
    view->resize(300, 900);
    page.setWidget(view);
    test::showWindow(page, {400, 400});
    turnWheel(*view, {150, 200}, 1, Qt::ControlModifier);
    EXPECT_NEAR(shownRanges(*view).width(), 8, 1e-6);
    turnWheel(*view, {150, 200}, -1);
    EXPECT_GT(page.verticalScrollBar()->value(), 0);
    EXPECT_NEAR(shownRanges(*view).width(), 8, 1e-6);
}

TEST(FigureZoomOnAPage, AlignedFiguresZoomAlongXTogether) {
    QWidget page;
    auto* column = new QVBoxLayout(&page);
    const std::vector views{new FigureView, new FigureView};
    for (FigureView* view : views) {
        view->setFigure(parabolaFigure());
        column->addWidget(view);
    }
    test::showWindow(page, {500, 500});
    FigureView::alignLeft(views);
    dragBetween(*views[0], {2, 10}, {6, 50});
    EXPECT_NEAR(shownRanges(*views[1]).width(), 4, 0.05);
    EXPECT_NEAR(shownRanges(*views[1]).height(), 100, 1e-6);
    EXPECT_EQ(views[0]->plotArea().left(), views[1]->plotArea().left());
    test::click(*views[1], "Reset zoom");
    EXPECT_NEAR(shownRanges(*views[0]).width(), 10, 1e-6);
}

TEST(PointReadout, UsesTheFormatsOfTheAxesAndMoreDigitsInAZoom) {
    Figure figure{"", Axis::linear("Limit"), Axis::linear("Time", "s"), {{"A <b>", {{0.005, 123.457}, {0.021, 1}}}}};
    figure.x.format = Axis::Format::Fraction;
    FigurePainter painter(FigureTheme::onPaper());
    const auto reading = [&](std::size_t point, const LayoutOptions& options = {}) {
        return pointReading({0, point}, figure, painter.layOut(figure, {400, 300}, options));
    };
    EXPECT_EQ(reading(0), "A <b>\nLimit 1/200\nTime 123.5 s");
    EXPECT_EQ(reading(1), "A <b>\nLimit 1/47.6\nTime 1 s");
    EXPECT_EQ(reading(0, {.zoomY = Range{123, 124}}), "A <b>\nLimit 1/200\nTime 123.457 s");
    figure.x.format = Axis::Format::Percent;
    EXPECT_THAT(reading(1).toStdString(), HasSubstr("Limit 2.10%"));
}

/// Qt Charts hides or cuts a label that it finds crowded, and draws nothing over a range that it takes for none.
TEST(XyChart, DrawsEveryLabelAndTheCurveInAnyRange) {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> uniform;
    FigurePainter figures(FigureTheme::onPaper());
    for (int trial = 0; trial < 60; ++trial) {
        SCOPED_TRACE(trial);
        const auto axisAndRange = [&](int kind) {
            Axis axis = kind == 0 ? Axis::log("v") : Axis::linear("v");
            axis.format = kind == 1 ? Axis::Format::Fraction : Axis::Format::Number;
            const double size = std::pow(10.0, kind == 1 ? -2 - uniform(random) : 28 * uniform(random) - 16);
            axis.min = size;
            axis.max = size * (1 + std::pow(10.0, (kind == 1 ? 4 : 6) * uniform(random) - 3));
            return axis;
        };
        Figure figure{"", axisAndRange(trial % 3), axisAndRange(trial / 3 % 3)};
        figure.series.push_back({"", {{*figure.x.min, *figure.y.min}, {*figure.x.max, *figure.y.max}}});
        const QSize size(220 + trial * 5, 420 - trial * 4);
        const FigureLayout layout = figures.layOut(figure, size);
        QImage image(size, QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        figures.paint(painter, figure, layout);
        EXPECT_TRUE(isBlueNear(image, layout.plot.center()));

        const auto wordsBy = [&](FigurePainter::Plotter plotter) {
            const auto paint = [&](QPainter& on, QSizeF) { figures.paintWith(plotter, on, figure, layout); };
            return svgWords(figureSvg({"", paint}, {{200, 200}}));
        };
        EXPECT_THAT(wordsBy(FigurePainter::Plotter::QtCharts),
                    testing::UnorderedElementsAreArray(wordsBy(FigurePainter::Plotter::Direct)));
        for (const AxisTicks* axis : {&layout.x, &layout.y})
            EXPECT_GE(std::ranges::count_if(axis->ticks, [](const Tick& tick) { return !tick.label.isEmpty(); }), 2);
    }
}

TEST(XyChart, ACutCurveLeavesNoFalseLineAndNothingBesideThePlot) {
    // A burst of noise, then a long time above the plot.
    Figure figure{"", Axis::linear("x"), Axis::linear("y"), {{}}};
    for (int i = 0; i <= 3000; ++i)
        figure.series[0].points.emplace_back(1 + 1e-5 * i, i % 2 == 0 ? 5 : 0.1);
    figure.series[0].points.insert(figure.series[0].points.end(), {{9, 5}, {9.01, 0}});
    figure.y.max = 1;
    FigurePainter figures(FigureTheme::onPaper());
    const FigureLayout layout = figures.layOut(figure, {400, 300});
    const Picture picture("", [&](QPainter& painter, QSizeF) { figures.paint(painter, figure, layout); });
    const FigureSize size{layout.size * printedPixel / pointsPerMillimetre, 100};
    QImage drawing(400, 300, QImage::Format_RGB32);
    QPainter painter(&drawing);
    QSvgRenderer(figureSvg(picture, size)).render(&painter);
    for (const QImage& image : {figureImage(picture, size), drawing}) {
        EXPECT_TRUE(isBlueNear(image, layout.toPixel({1.015, 0.5})));
        for (double y = 4; y < layout.plot.bottom(); y += 4)
            EXPECT_FALSE(isBlueNear(image, {layout.plot.center().x(), y})) << y;
    }
}

TEST(XyChart, ALineToAFarPointKeepsItsSlope) {
    Figure figure{"", Axis::linear("x"), Axis::linear("y"), {{"", {{0, 0}, {1e12, 5e11}}}}};
    figure.x.max = figure.y.max = 1;
    FigureView view;
    view.setFigure(figure);
    test::showWindow(view, {400, 300});
    EXPECT_TRUE(isBlueNear(view.grab().toImage(), view.toPixel({0.8, 0.4})));
}

TEST(XyChart, APdfHoldsEachLabelOnceAndNoImages) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("f.pdf");
    saveFigure(parabolaFigure(), {}, path);
    EXPECT_EQ(test::programOutput("pdftotext", {"-raw", path, "-"}).count("80"), 1);
    EXPECT_FALSE(test::programOutput("pdfimages", {"-list", path}).contains("image"));
}

TEST(XyChart, AnotherThreadGetsTheSameWordsAndNoImages) {
    const QByteArray here = figureSvg(parabolaFigure(), {});
    QByteArray there;
    std::thread([&] { there = figureSvg(parabolaFigure(), {}); }).join();
    EXPECT_THAT(svgWords(here), testing::UnorderedElementsAreArray(svgWords(there)));
    EXPECT_THAT(svgWords(here), IsSupersetOf({"A <b>", "Force (kN)", "100"}));
    EXPECT_FALSE(here.contains("<image"));
}

} // namespace
} // namespace dashpot::ui

#include "tests/support/buildings.h"
#include "tests/ui_support/driving.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/story_figures.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QGridLayout>
#include <QSignalSpy>

namespace dashpot::ui {
namespace {

Envelope wavyEnvelope(std::size_t stories, double size, double phase) {
    Envelope envelope;
    double floor = 0;
    for (std::size_t i = 0; i < stories; ++i) {
        const double level = static_cast<double>(i) / static_cast<double>(stories);
        envelope.drift.push_back(size * (1 - 0.6 * level * level + 0.2 * std::sin(7 * level + phase)));
        floor += envelope.drift.back();
        envelope.displacement.push_back(floor);
    }
    return envelope;
}

Figure sampleProfile(double size, std::size_t stories = 5) {
    return envelopeFigure(Response::Drift, test::uniformBuilding(stories),
                          {{"A", wavyEnvelope(stories, size, 0), Style::data(0)}}, Units());
}

bool hasColourNear(const QImage& image, QPointF at, QRgb colour) {
    for (int dx = -2; dx <= 2; ++dx)
        for (int dy = -2; dy <= 2; ++dy) {
            const QRgb pixel = image.pixel((at * image.devicePixelRatio()).toPoint() + QPoint(dx, dy));
            if (std::abs(qRed(pixel) - qRed(colour)) + std::abs(qBlue(pixel) - qBlue(colour)) < 110)
                return true;
        }
    return false;
}

constexpr QRgb firstColour = 0x0b6bb0;

TEST(FigureView, DrawsACurveWhereItsDataSayAfterEveryChange) {
    FigureView view;
    test::showWindow(view, {400, 300});
    for (const double top : {3.0, 700.0, 0.002}) {
        view.resize(view.size() + QSize(30, 20));
        view.setFigure({"", Axis::linear("x"), Axis::linear("y"), {{"", {{0, 0}, {NAN, 1}, {10, top}}}}});
        const QImage image = view.grab().toImage();
        for (const double share : {0.1, 0.5, 0.9})
            EXPECT_TRUE(hasColourNear(image, view.toPixel({10 * share, top * share}), firstColour)) << top;
        EXPECT_FALSE(hasColourNear(image, view.toPixel({8, 0.2 * top}), firstColour));
    }
}

TEST(FigureView, KeepsALoneSpikeOfALongHistory) {
    std::vector<double> values(200'000, 0.0);
    values[123'457] = 9;
    FigureView view;
    view.setFigure({"", Axis::linear("t"), Axis::linear("a"), {{"", sampledPoints(0.001, values)}}});
    test::showWindow(view, {400, 300});
    EXPECT_TRUE(hasColourNear(view.grab().toImage(), view.toPixel({123.457, 8.5}), firstColour));
}

TEST(FigureView, HeldAxesStayUntilTheDataWouldLeave) {
    FigureView view;
    view.setFigure(sampleProfile(0.04));
    test::showWindow(view, {250, 300});
    const auto rightEnd = [&] { return view.toData(view.plotArea().topRight()).x(); };
    const double before = rightEnd();
    view.holdAxes(true);
    view.setFigure(sampleProfile(0.01));
    EXPECT_DOUBLE_EQ(rightEnd(), before);
    view.setFigure(sampleProfile(0.1));
    EXPECT_GT(rightEnd(), 120);
    view.setFigure(sampleProfile(0.01));
    view.holdAxes(false);
    EXPECT_LT(rightEnd(), 20);
}

TEST(FigureView, LinesUpWithGivenMargins) {
    FigureView view;
    view.setFigure(sampleProfile(0.04, 3));
    view.setPlotMargins(30, 50);
    test::showWindow(view, {250, 320});
    EXPECT_DOUBLE_EQ(view.toPixel({0, 0.5}).y(), 270);
    EXPECT_DOUBLE_EQ(view.toPixel({0, 1.5}).y(), 190);
    EXPECT_DOUBLE_EQ(view.toPixel({0, 3.5}).y(), 30);
    EXPECT_DOUBLE_EQ(view.toData({100, 150}).y(), 2);
}

TEST(FigureView, SignalsHoverClickAndDrag) {
    FigureView view;
    view.setFigure(sampleProfile(0.04));
    test::showWindow(view, {300, 300});
    QSignalSpy hovered(&view, &FigureView::storyHovered);
    QSignalSpy clicked(&view, &FigureView::pointClicked);
    QSignalSpy dragged(&view, &FigureView::dragged);
    const QPoint third = view.toPixel(view.figure().series[0].points[2]).toPoint();
    QTest::mouseMove(view.windowHandle(), third);
    ASSERT_FALSE(hovered.empty());
    EXPECT_EQ(hovered.last()[0].toInt(), 2);
    QTest::mouseClick(&view, Qt::LeftButton, {}, third);
    ASSERT_EQ(clicked.size(), 1);
    EXPECT_EQ(clicked[0][1].toInt(), 2);

    test::drag(view, third, view.toPixel({10, 4}).toPoint());
    ASSERT_FALSE(dragged.empty());
    EXPECT_NEAR(dragged.last()[0].toPointF().x(), 10, 0.3);
    EXPECT_EQ(clicked.size(), 1);
}

TEST(FigureView, HasNoMenuInTheMiddleOfADrag) {
    FigureView view;
    view.setFigure(sampleProfile(0.04));
    test::showWindow(view, {300, 300});
    const QPoint middle = view.rect().center();
    const auto opensMenu = [&] {
        QContextMenuEvent event(QContextMenuEvent::Mouse, middle, view.mapToGlobal(middle));
        QApplication::sendEvent(&view, &event);
        return QApplication::activePopupWidget() != nullptr;
    };
    QTest::mousePress(&view, Qt::LeftButton, {}, middle);
    EXPECT_FALSE(opensMenu());
    QTest::mouseRelease(&view, Qt::LeftButton, {}, middle);
    EXPECT_TRUE(opensMenu());
}

TEST(FigureView, AMessageReplacesTheData) {
    FigureView view;
    view.setFigure(sampleProfile(0.04));
    view.setStale(true);
    view.setMessage("No hazard");
    EXPECT_TRUE(view.figure().series.empty());
    EXPECT_FALSE(view.isStale());
    view.setFigure(sampleProfile(0.04));
    EXPECT_TRUE(view.message().isEmpty());
}

TEST(FigureView, PaintsEveryKindOfFigure) {
    std::vector<Figure> figures;
    for (const auto& [stories, layouts] : {std::pair<std::size_t, std::size_t>{3, 3}, {20, 1}, {60, 8}}) {
        std::vector<NamedEnvelope> envelopes{{"Unretrofitted", wavyEnvelope(stories, 0.05, 1), Style::before()}};
        std::vector<NamedDampers> sets;
        for (std::size_t i = 0; i < layouts; ++i) {
            const QString name = i == 1 ? "<b>層間 < 1/200" : QString("Layout %1").arg(i + 1);
            envelopes.push_back({name, wavyEnvelope(stories, 0.03, static_cast<double>(i)), Style::data(i)});
            sets.push_back(
                {name, dampersFrom(wavyEnvelope(stories, 3e6, static_cast<double>(i)).drift), Style::data(i)});
        }
        figures.push_back(envelopeFigure(Response::DriftRatio, test::uniformBuilding(stories), envelopes, Units()));
        figures.back().lines.push_back({Qt::Vertical, 0.01, "Limit 1/100", Style::limit()});
        figures.back().marks.push_back({figures.back().series[1].points[1], "1/112"});
        figures.push_back(damperFigure(stories, sets, Units(), std::vector<double>(stories, 4e6)));
    }
    const auto noise = test::noiseMotion(1, 30).acceleration;
    figures.push_back(
        {"History", Axis::linear("Time", "s"), Axis::centred("加速度", "m/s²"), {{"", sampledPoints(0.01, noise)}}});
    figures.push_back({"Spectrum",
                       Axis::log("Period", "s"),
                       Axis::log("Sa", "m/s²"),
                       {{"5%", {{0.05, 6}, {0.3, 20}, {0.7, 20}, {5, 0.8}}}},
                       {{Qt::Vertical, 1.2, "T1"}, {Qt::Vertical, 0.4, "T2"}, {Qt::Vertical, 0.33, "T3"}}});
    figures.push_back({"Methods",
                       Axis::linear("Damping", "%"),
                       Axis::named({"Decrement", "Half power", "ARX"}),
                       {{"", {{2.1, 0}, {2.6, 1}, {2.4, 2}}, {}, Series::Kind::Bars}}});
    figures.push_back({"Huge",
                       Axis::counting("Step"),
                       Axis::linear("k", "N/m"),
                       {{"", {{1, 2e9}, {2, 3.3e9}, {3, INFINITY}, {4, -1e9}}, {}, Series::Kind::Bars}}});

    QWidget window;
    auto* grid = new QGridLayout(&window);
    for (int i = 0; const Figure& figure : figures) {
        auto* view = new FigureView;
        view->setFigure(figure);
        if (i == 2 || i == 3)
            view->setPlotMargins(26, 40);
        grid->addWidget(view, i / 5, i % 5);
        ++i;
    }
    test::showWindow(window, {1366, 700});
    test::screenshot(window, "figures");
    for (const FigureView* view : window.findChildren<FigureView*>())
        for (const Series& series : view->figure().series)
            EXPECT_TRUE(view->plotArea().adjusted(-1, -1, 1, 1).contains(view->toPixel(series.points.front())));
}

} // namespace
} // namespace dashpot::ui

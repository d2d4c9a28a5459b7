// The time from an edit to painted figures, in the real Design workspace at 1366 x 728; and the window's start.
#include "core/model/building_generator.h"
#include "tests/benchmarks/measuring.h"
#include "tests/ui_support/driving.h"
#include "ui/figures/figure_view.h"
#include "ui/solver/live_design.h"
#include "ui/window/main_window.h"

#include <QElapsedTimer>

#include <iostream>

namespace dashpot::ui {
namespace {

double elapsedMs(const QElapsedTimer& clock) {
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void spinUntil(const std::function<bool()>& done) {
    while (!done())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

/// Until the envelope and the dampers are those of the new project, and all that is due has been painted.
double editToPaintMs(MainWindow& window, const std::function<void(Project&)>& change) {
    const FigureView& envelope = test::find<FigureView>(window, "envelopeFigure");
    const Figure before = envelope.figure();
    QElapsedTimer clock;
    clock.start();
    window.session().document().edit("Edit", change);
    spinUntil([&] { return window.session().design().current() && envelope.figure() != before; });
    QCoreApplication::sendPostedEvents(&window, QEvent::UpdateRequest);
    return elapsedMs(clock);
}

double medianOfDrag(MainWindow& window, const std::function<void(Project&)>& step) {
    std::vector<double> times;
    window.session().document().beginDrag();
    for (int move = 0; move < 41; ++move) {
        times.push_back(editToPaintMs(window, step));
        QTest::qWait(4);
    }
    window.session().document().endDrag();
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

TEST(LiveEdit, Start) {
    QElapsedTimer clock;
    clock.start();
    MainWindow window(openingExample());
    window.show();
    const FigureView& dampers = test::find<FigureView>(window, "damperFigure");
    spinUntil([&] { return !dampers.figure().series.empty(); });
    QCoreApplication::sendPostedEvents(&window, QEvent::UpdateRequest);
    const double estimated = elapsedMs(clock);
    spinUntil([&] { return !window.session().design().busy(); });
    const double verified = elapsedMs(clock);
    ASSERT_TRUE(test::waitUntilIdle(window));
    std::cout << fmt::format(
        "Opening example: first layout painted after {:.0f} ms, verified after {:.0f} ms; peak memory {}\n", estimated,
        verified, test::peakMemoryText());
}

TEST(LiveEdit, Drags) {
    std::cout << "stories  limit drag (ms)  stiffness drag (ms)  repainting the whole window (ms)\n";
    for (const std::size_t stories : {20, 60, 100}) {
        Project project = openingExample();
        project.building = generateBuilding({.stories = stories, .period = 0.25 + 0.05 * static_cast<double>(stories)});
        project.goal = Goal{.method = Goal::Method::Spectrum, .limitFraction = 0.75};
        MainWindow window(project);
        test::showWindow(window, {1366, 728});
        ASSERT_TRUE(test::waitUntilIdle(window));
        const double limit = medianOfDrag(window, [](Project& edited) { *edited.goal->limitFraction *= 0.997; });
        const double stiffness =
            medianOfDrag(window, [](Project& edited) { edited.building.stories[2].stiffness *= 0.99; });
        ASSERT_TRUE(test::waitUntilIdle(window));
        QElapsedTimer clock;
        clock.start();
        window.repaint();
        std::cout << fmt::format("{:7}  {:15.1f}  {:19.1f}  {:32.1f}\n", stories, limit, stiffness, elapsedMs(clock));
    }
    std::cout << "Peak memory " << test::peakMemoryText() << '\n';
}

} // namespace
} // namespace dashpot::ui

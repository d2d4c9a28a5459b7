#include "core/model/error.h"
#include "tests/ui_support/driving.h"
#include "ui/solver/runner.h"

#include <atomic>
#include <latch>

namespace dashpot::ui {
namespace {

TEST(Runner, WorksOffTheWindowsThreadAndDeliversOnlyTheNewest) {
    Runner runner;
    std::vector<int> delivered;
    const std::thread::id window = std::this_thread::get_id();
    for (int edit = 1; edit <= 200; ++edit)
        runner.run([edit, window](const Task&) { return std::this_thread::get_id() == window ? -1 : edit; },
                   [&](int value) { delivered.push_back(std::this_thread::get_id() == window ? value : -2); });
    ASSERT_TRUE(test::waitUntil([&] { return !runner.busy(); }));
    EXPECT_EQ(delivered, std::vector{200});
}

TEST(Runner, DuringADragTheRunningJobFinishesAndIsMarkedOutdated) {
    Runner runner;
    std::latch started(1);
    std::latch release(1);
    std::vector<std::pair<int, bool>> delivered;
    const auto keep = [&](int value) { delivered.emplace_back(value, runner.outdated()); };
    runner.run(
        [&](const Task& task) {
            started.count_down();
            release.wait();
            task.throwIfStopped();
            return 1;
        },
        keep);
    started.wait();
    for (const int edit : {2, 3})
        runner.run([edit](const Task&) { return edit; }, keep, Runner::Older::Finish);
    release.count_down();
    ASSERT_TRUE(test::waitUntil([&] { return !runner.busy(); }));
    EXPECT_EQ(delivered, (std::vector<std::pair<int, bool>>{{1, true}, {3, false}}));
}

TEST(Runner, ReportsAFailureWithItsField) {
    Runner runner;
    QString said;
    QObject::connect(&runner, &Runner::failed, [&](const QString& text, const QString& field) { said = text + field; });
    runner.submit([](const Runner::Job&) { throw InputError("story 2", "too light ", "mass"); });
    ASSERT_TRUE(test::waitUntil([&] { return !runner.busy(); }));
    EXPECT_EQ(said, "story 2: too light mass");
}

TEST(Runner, ClosingInMidSolveStopsTheJobAndDeliversNothing) {
    std::latch started(1);
    std::atomic<bool> sawStop = false;
    bool delivered = false;
    {
        Runner runner;
        runner.submit([&](const Runner::Job& job) {
            job.post([&] { delivered = true; });
            started.count_down();
            while (!job.task.stop.stop_requested())
                std::this_thread::yield();
            sawStop = true;
        });
        started.wait();
    }
    QCoreApplication::processEvents();
    EXPECT_TRUE(sawStop);
    EXPECT_FALSE(delivered);
}

} // namespace
} // namespace dashpot::ui

#include "core/numerics/parallel.h"

#include <gtest/gtest.h>

#include <atomic>
#include <thread>

namespace dashpot {
namespace {

TEST(ParallelFor, CallsEachIndexOnce) {
    for (const std::size_t count : {0, 1, 2, 1000}) {
        std::vector<int> calls(count);
        parallelFor(count, [&](std::size_t i) { ++calls[i]; });
        EXPECT_EQ(calls, std::vector<int>(count, 1));
    }
}

TEST(ParallelFor, MayBeNestedAndCalledFromSeveralThreads) {
    std::atomic<std::size_t> sum = 0;
    const auto nested = [&] {
        parallelFor(20, [&](std::size_t i) { parallelFor(20, [&](std::size_t j) { sum += 20 * i + j; }); });
    };
    std::vector<std::thread> callers;
    for (int i = 0; i < 4; ++i)
        callers.emplace_back(nested);
    for (std::thread& caller : callers)
        caller.join();
    EXPECT_EQ(sum, 4 * (399 * 400 / 2));
}

TEST(ParallelFor, ThrowsTheExceptionOfTheLowestIndex) {
    for (int repeat = 0; repeat < 50; ++repeat) {
        try {
            parallelFor(100, [](std::size_t i) {
                if (i >= 7)
                    throw std::runtime_error(std::to_string(i));
            });
            FAIL() << "nothing was thrown";
        } catch (const std::runtime_error& error) {
            EXPECT_STREQ(error.what(), "7");
        }
    }
}

TEST(ParallelFor, StaysOnTheCallersThreadUnderALimitOfOne) {
    const std::size_t before = threadCount();
    {
        const ThreadLimit limit(1);
        const std::thread::id caller = std::this_thread::get_id();
        parallelFor(200, [&](std::size_t) { EXPECT_EQ(std::this_thread::get_id(), caller); });
    }
    EXPECT_EQ(threadCount(), before);
}

} // namespace
} // namespace dashpot

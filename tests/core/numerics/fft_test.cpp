#include "core/numerics/fft.h"

#include "tests/support/buildings.h"

#include <gtest/gtest.h>

#include <numbers>
#include <thread>

namespace dashpot::test {
namespace {

std::vector<double> fftTestSignal(std::size_t length) {
    std::mt19937 random(static_cast<unsigned>(length));
    std::vector<double> signal(length);
    for (double& sample : signal)
        sample = std::uniform_real_distribution(-1.0, 1.0)(random);
    return signal;
}

TEST(Fft, NothingGivesNothing) {
    EXPECT_TRUE(realFft({}).empty());
    EXPECT_TRUE(inverseRealFft({}, 0).empty());
}

TEST(Fft, EqualsTheDefiningSumAndInvertsAtAnyLength) {
    for (const std::size_t length : {1, 2, 7, 30, 97, 128}) {
        const std::vector<double> signal = fftTestSignal(length);
        const auto bins = realFft(signal);
        ASSERT_EQ(bins.size(), length / 2 + 1);
        for (std::size_t k = 0; k < bins.size(); ++k) {
            std::complex<double> sum;
            for (std::size_t j = 0; j < length; ++j)
                sum += signal[j] * std::polar(1.0, -2 * std::numbers::pi * double(j * k) / double(length));
            EXPECT_LT(std::abs(bins[k] - sum), 1e-11);
        }
        expectClose(inverseRealFft(bins, length), signal, 0, 1e-13);
    }
}

TEST(Fft, PadsWithZeros) {
    expectClose(inverseRealFft(realFft(std::vector{1.0, 2.0}, 5), 5), {1, 2, 0, 0, 0}, 0, 1e-14);
}

TEST(Fft, FastLengthsAreTheNextEvenProductsOfTwoThreeAndFive) {
    EXPECT_EQ(fastFftLength(0), 2U);
    EXPECT_EQ(fastFftLength(13), 16U);
    EXPECT_EQ(fastFftLength(6000), 6000U);
    EXPECT_EQ(fastFftLength(6001), 6144U);
}

TEST(Fft, ThreadsThatPlanAtOnceGetTheSameBits) {
    const auto transformMany = [] {
        std::vector<std::vector<std::complex<double>>> results;
        for (std::size_t length = 20; length < 60; ++length)
            results.push_back(realFft(fftTestSignal(length)));
        return results;
    };
    const auto wanted = transformMany();
    std::vector<std::jthread> threads;
    for (int i = 0; i < 3; ++i)
        threads.emplace_back([&] { EXPECT_EQ(transformMany(), wanted); });
}

} // namespace
} // namespace dashpot::test

#include "core/io/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>

#include <array>
#include <random>
#include <set>

namespace dashpot::test {
namespace {

TEST(Fuzz, EveryTargetTakesEverySampleAndEveryInputThatOnceBrokeOne) {
    std::size_t inputs = 0;
    for (const char* folder : {"tests/samples", "tests/fuzz/inputs"})
        for (const auto& entry : std::filesystem::recursive_directory_iterator(sourcePath(folder))) {
            if (!entry.is_regular_file())
                continue;
            ++inputs;
            const std::string bytes = readFile(QString::fromStdString(entry.path().string()));
            for (const auto& target : fuzzTargets())
                EXPECT_NO_THROW(target.second(bytes)) << target.first << ' ' << entry.path();
        }
    EXPECT_GT(inputs, 30U);
}

/// Puts an extreme number in the place of one, or drops or doubles a line: slips that random bytes seldom make.
std::string withOneSlip(std::string text, std::mt19937& random) {
    constexpr std::array extremes{
        "0", "-1", "1e308", "-1e308", "1e-308", "1e30", "1e-9", "0.5", "99999999999999999999", "4294967296", ""};
    const std::size_t at =
        random() % (random() % 2 == 0 ? text.size() + 1 : std::min<std::size_t>(text.size(), 400) + 1);
    if (const std::size_t digit = text.find_first_of("0123456789", at);
        digit != std::string::npos && random() % 4 != 0) {
        const std::size_t start = text.find_last_not_of("0123456789.", digit) + 1;
        return text.replace(start, text.find_first_not_of("0123456789.", digit) - start,
                            extremes.at(random() % extremes.size()));
    }
    const std::size_t start = text.rfind('\n', at) + 1;
    const std::string line = text.substr(start, text.find('\n', start) + 1 - start);
    return random() % 2 == 0 ? text.insert(start, line) : text.erase(start, line.size());
}

/// --gtest_repeat goes on to further cases.
TEST(Fuzz, SlipsInTheSamplesAreReadOrRefused) {
    static std::mt19937 random(1);
    for (const auto& [target, folder] : {std::pair{"record", "tests/samples/records"},
                                         {"record", "tests/samples/records/layouts"},
                                         {"spectrum", "tests/samples/spectra"},
                                         {"table", "tests/samples/stories"},
                                         {"table", "tests/samples/tables"},
                                         {"table", "tests/fuzz/inputs/table"},
                                         {"project", "tests/samples"},
                                         {"project", "resources/examples"}})
        for (const std::filesystem::path& path :
             std::set<std::filesystem::path>(std::filesystem::directory_iterator(sourcePath(folder)), {}))
            for (int round = 0; round < 20 && is_regular_file(path); ++round) {
                std::string bytes = withOneSlip(readFile(QString::fromStdString(path.string())), random);
                if (round % 2 == 0)
                    bytes = withOneSlip(bytes, random);
                ASSERT_NO_THROW(fuzzTargets().at(target)(bytes)) << path << '\n' << bytes;
            }
}

} // namespace
} // namespace dashpot::test

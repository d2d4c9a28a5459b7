#include "core/io/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>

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

} // namespace
} // namespace dashpot::test

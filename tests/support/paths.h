#pragma once

#include <filesystem>
#include <string>

namespace dashpot::test {

/// A path in the checkout, such as "resources/examples/retrofit.json".
std::filesystem::path sourcePath(const std::string& relative);

/// A built program, such as "dashpot-cli".
std::filesystem::path programPath(const std::string& name);

/// A path in the reference material, which lies in ../shared or where DASHPOT_SHARED says.
std::filesystem::path sharedPath(const std::string& relative);

} // namespace dashpot::test

/// Real records are not part of the project, so a test that reads them skips where they are absent.
#define SKIP_WITHOUT_SHARED()                                                                                          \
    if (!std::filesystem::exists(dashpot::test::sharedPath("records")))                                                \
    GTEST_SKIP() << "the reference cases and real records (../shared) are absent"

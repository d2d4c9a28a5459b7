#include "tests/support/paths.h"

#include <cstdlib>

namespace dashpot::test {

std::filesystem::path sourcePath(const std::string& relative) {
    return std::filesystem::path(DASHPOT_SOURCE_DIR) / relative;
}

std::filesystem::path programPath(const std::string& name) {
    return std::filesystem::path(DASHPOT_BIN_DIR) / name;
}

std::filesystem::path sharedPath(const std::string& relative) {
    const char* folder = std::getenv("DASHPOT_SHARED");
    return ((folder ? std::filesystem::path(folder) : sourcePath("../shared")) / relative).lexically_normal();
}

} // namespace dashpot::test

// libFuzzer's entry. The environment variable DASHPOT_FUZZ names the target; tests/fuzz/run builds and starts it.
#include "tests/fuzz/targets.h"

#include <QByteArray>

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const dashpot::test::FuzzTarget target =
        dashpot::test::fuzzTargets().at(qgetenv("DASHPOT_FUZZ").toStdString());
    target({reinterpret_cast<const char*>(data), size});
    return 0;
}

// What installer/windows gives every program: the manifest and the stack. The test program has both.
#ifdef _WIN32
#include "core/platform/terminal.h"

#include <gtest/gtest.h>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <cstdio>
#include <filesystem>
#include <thread>

namespace dashpot {
namespace {

TEST(Windows, ACLibraryOpensAPathInUtf8) {
    EXPECT_EQ(GetACP(), UINT{CP_UTF8});
    std::FILE* file = std::fopen("補強 Höhe.tmp", "wb"); // As FreeXL and libxlsxwriter open their temporary files.
    ASSERT_NE(file, nullptr);
    std::fclose(file);
    EXPECT_TRUE(std::filesystem::remove(L"補強 Höhe.tmp"));
}

TEST(Windows, AThreadHasTheStackThatLinuxGivesIt) {
    ULONG_PTR low = 0;
    ULONG_PTR high = 0;
    std::thread([&] { GetCurrentThreadStackLimits(&low, &high); }).join();
    EXPECT_GE(high - low, ULONG_PTR{8} << 20);
}

TEST(Windows, OutputIsBinaryAndTheConsoleGetsItsCodePageBack) {
    if (GetConsoleOutputCP() == 0)
        AllocConsole();
    const UINT usual = GetConsoleOutputCP();
    if (usual == 0)
        GTEST_SKIP() << "there is no console";
    ASSERT_TRUE(SetConsoleOutputCP(932));
    {
        const Utf8Output output;
        EXPECT_EQ(GetConsoleOutputCP(), UINT{CP_UTF8});
        EXPECT_EQ(_setmode(_fileno(stdout), _O_TEXT), _O_BINARY);
    }
    EXPECT_EQ(GetConsoleOutputCP(), 932U);
    SetConsoleOutputCP(usual);
}

} // namespace
} // namespace dashpot
#endif

#include "core/platform/code_page.h"

#include <gmock/gmock.h>

namespace dashpot {
namespace {

// The bytes are those that Python's codecs cp932, gbk and cp1252 give.
TEST(CodePage, DecodesShiftJisWithTheExtensionsOfWindows) {
    EXPECT_EQ(decodedBySystem("\x89\xC1\x91\xAC\x93x,\x87@\x87p,\x95\x5C,\xB6\xDE\xD9\r\n", CodePage::ShiftJis),
              "加速度,①㎝,表,ｶﾞﾙ\r\n");
}

TEST(CodePage, DecodesGbk) {
    const std::optional<std::string> text =
        decodedBySystem("\xCA\xB1\xBC\xE4,\xBC\xD3\xCB\xD9\xB6\xC8,\x8C\xD3", CodePage::Gb18030);
    EXPECT_EQ(text, "时间,加速度,層");
}

TEST(CodePage, DecodesWindows1252) {
    EXPECT_EQ(decodedBySystem("H\xF6he;m/s\xB2;\x80;\x89", CodePage::Windows1252), "Höhe;m/s²;€;‰");
    EXPECT_EQ(decodedBySystem("", CodePage::Windows1252), "");
}

TEST(CodePage, AnInvalidByteLeavesTheNumbersAroundIt) {
    const std::string text = decodedBySystem("1.5,\xFF,2.5\n3.5,\x89", CodePage::ShiftJis).value_or("");
    EXPECT_THAT(text, testing::StartsWith("1.5,"));
    EXPECT_THAT(text, testing::HasSubstr(",2.5\n3.5,"));
}

TEST(CodePage, DecodesALongFileWhole) {
    std::string bytes;
    std::string text;
    for (int i = 0; i < 20'000; ++i) {
        bytes += std::to_string(i) + "\x8A\x4B\n";
        text += std::to_string(i) + "階\n";
    }
    EXPECT_TRUE(decodedBySystem(bytes, CodePage::ShiftJis) == text);
}

} // namespace
} // namespace dashpot

#include "core/platform/code_page.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <iconv.h>
#endif

#include <array>
#include <cerrno>
#include <climits>
#include <cstdint>
#include <memory>
#include <type_traits>

namespace dashpot {

#ifdef _WIN32

std::optional<std::string> decodedBySystem(std::string_view bytes, CodePage page) {
    if (bytes.empty())
        return std::string();
    if (bytes.size() > INT_MAX / 3)
        return std::nullopt;
    constexpr UINT gbk = 936; // GB 18030 without its four-byte characters. Wine has only this one.
    const auto asked = static_cast<UINT>(page);
    const UINT number = page == CodePage::Gb18030 && !IsValidCodePage(asked) ? gbk : asked;
    // A byte gives one UTF-16 unit at most, and a unit three bytes of UTF-8.
    const int size = static_cast<int>(bytes.size());
    std::wstring wide(bytes.size(), L'\0');
    const int units = MultiByteToWideChar(number, 0, bytes.data(), size, wide.data(), size);
    if (units == 0)
        return std::nullopt;
    const int length = WideCharToMultiByte(CP_UTF8, 0, wide.data(), units, nullptr, 0, nullptr, nullptr);
    std::string text(static_cast<std::size_t>(length), '\0');
    WideCharToMultiByte(CP_UTF8, 0, wide.data(), units, text.data(), length, nullptr, nullptr);
    return text;
}

#else

std::optional<std::string> decodedBySystem(std::string_view bytes, CodePage page) {
    const char* name = page == CodePage::ShiftJis ? "CP932" : page == CodePage::Gb18030 ? "GB18030" : "CP1252";
    iconv_t opened = iconv_open("UTF-8", name);
    if (reinterpret_cast<std::intptr_t>(opened) == -1)
        return std::nullopt;
    const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> decoder(opened, iconv_close);
    std::string text;
    std::array<char, 1 << 12> block{};
    char* in = const_cast<char*>(bytes.data()); // iconv does not write to it.
    for (std::size_t left = bytes.size(); left > 0;) {
        char* out = block.data();
        std::size_t room = block.size();
        const bool invalid = iconv(decoder.get(), &in, &left, &out, &room) == SIZE_MAX && errno != E2BIG;
        text.append(block.data(), out);
        if (invalid && left > 0) {
            text += "\uFFFD";
            ++in;
            --left;
        }
    }
    return text;
}

#endif

} // namespace dashpot

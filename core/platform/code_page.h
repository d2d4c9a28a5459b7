#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace dashpot {

/// The values are the numbers of the Windows code pages.
enum class CodePage { ShiftJis = 932, Windows1252 = 1252, Gb18030 = 54936 };

/// The bytes as UTF-8, decoded by the operating system. Qt knows these code pages only when it is built with ICU, which
/// it is not by default on Windows and macOS. An invalid byte becomes a replacement character, which differs by system.
/// Returns nothing if the system lacks the code page.
[[nodiscard]] std::optional<std::string> decodedBySystem(std::string_view bytes, CodePage page);

} // namespace dashpot

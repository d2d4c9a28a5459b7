#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dashpot {

struct DecodedText {
    std::string text;     ///< UTF-8 without a mark, with LF at the line ends.
    std::string encoding; ///< One of encodingNames().
};

/// "UTF-8", "UTF-16LE", "UTF-16BE", "Shift-JIS", "GBK" and "Windows-1252".
[[nodiscard]] std::vector<std::string> encodingNames();

/// Text as people save it, with LF, CR LF, CR CR LF or CR at the line ends. Without `encoding` it goes by a byte-order
/// mark, then by strict UTF-8, then by the code page in which the bytes are ordinary characters. The code pages agree
/// on digits, so a wrong choice can spoil a heading but not a value.
/// Throws InputError, with no place, for an unknown encoding or bytes that are not text.
[[nodiscard]] DecodedText decodeText(std::string_view bytes, const std::string& encoding = {});

/// The same two steps for short text of 8-bit characters, such as a file's name, which is left as it is otherwise.
[[nodiscard]] std::string encodingOfBytes(std::string_view bytes);
[[nodiscard]] std::string decodedBytes(std::string_view bytes, const std::string& encoding);

/// With full-width digits, letters and punctuation, typographic minus signs and wide or no-break spaces as ASCII.
[[nodiscard]] std::string narrowed(std::string text);

/// For matching headings: narrowed, in lower case, and with "㎝" as "cm" and "²" as "2".
[[nodiscard]] std::string folded(std::string_view text);

/// Without blanks at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// The start of a user's text, short enough to quote in a message.
[[nodiscard]] std::string excerpt(std::string_view text);

} // namespace dashpot

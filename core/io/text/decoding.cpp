#include "core/io/text/decoding.h"

#include "core/model/error.h"
#include "core/model/text.h"
#include "core/platform/code_page.h"

#include <QString>
#include <QStringDecoder>

#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace dashpot {
namespace {

bool isAsciiText(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

/// For a Qt that was built without ICU, and so knows no code page.
std::string decodedWithoutQt(std::string_view bytes, const std::string& encoding) {
    const CodePage page = encoding == "Shift-JIS" ? CodePage::ShiftJis
                          : encoding == "GBK"     ? CodePage::Gb18030
                                                  : CodePage::Windows1252;
    if (std::optional<std::string> text = decodedBySystem(bytes, page))
        return std::move(*text);
    throw InputError("", sentence("this system cannot decode {}; save the file as UTF-8", encoding), "encoding");
}

/// Nothing if the bytes are not valid in that encoding, unless `lenient`. Works in pieces to need little memory.
std::optional<std::string> toUtf8(std::string_view bytes, const std::string& encoding, bool lenient) {
    QStringDecoder decoder(encoding == "Shift-JIS" ? "CP932" : encoding == "GBK" ? "GB18030" : encoding.c_str());
    if (!decoder.isValid())
        return decodedWithoutQt(bytes, encoding);
    QStringEncoder encoder(QStringEncoder::Utf8);
    std::string text;
    constexpr std::size_t piece = 1 << 16;
    for (std::size_t at = 0; at < bytes.size(); at += piece) {
        const std::string_view part = bytes.substr(at, piece);
        const QString decoded = decoder.decode(QByteArrayView(part.data(), static_cast<qsizetype>(part.size())));
        if (decoder.hasError() && !lenient)
            return std::nullopt;
        const QByteArray encoded = encoder.encode(decoded);
        text.append(encoded.constData(), static_cast<std::size_t>(encoded.size()));
    }
    return text;
}

/// UTF-16 by its mark, or by the zero that is half of every digit. Else empty.
std::string wideEncodingOf(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE"))
        return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF"))
        return "UTF-16BE";
    const std::string_view start = bytes.substr(0, 4096);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i)
        zeros[i % 2] += start[i] == 0;
    if (std::max(zeros[0], zeros[1]) < std::max(start.size() / 8, 4 * std::min(zeros[0], zeros[1])) + 1)
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// Counts the byte pairs that are kana or common kanji in Shift-JIS, and those that are in GB 2312. An accented Latin
/// letter can pass for either, but it follows an ASCII letter or stands alone.
std::string codePageOf(std::string_view bytes) {
    int japanese = 0;
    int chinese = 0;
    int latin = 0;
    bool afterLetter = false;
    for (std::size_t i = 0; i + 1 < bytes.size(); ++i) {
        const auto lead = static_cast<unsigned char>(bytes[i]);
        const auto trail = static_cast<unsigned char>(bytes[i + 1]);
        const bool inWord = std::exchange(afterLetter, (lead | 0x20) >= 'a' && (lead | 0x20) <= 'z');
        if (lead < 0x80)
            continue;
        const bool isJapanese = lead >= 0x81 && lead <= 0x98 && trail >= 0x40 && (!inWord || trail >= 0x80);
        const bool isChinese = lead >= 0xA1 && lead <= 0xF7 && trail >= 0xA1 && (!inWord || lead < 0xC0);
        ++(isJapanese ? japanese : isChinese ? chinese : latin);
        i += isJapanese || isChinese;
    }
    if (japanese > 0 && japanese >= chinese && 2 * japanese >= latin)
        return "Shift-JIS";
    return chinese > latin ? "GBK" : "Windows-1252";
}

std::string knownEncoding(const std::string& name) {
    const auto key = [](const std::string& spelling) {
        std::string letters = folded(spelling);
        std::erase_if(letters, [](char c) { return c == '-' || c == '_' || c == ' '; });
        return letters;
    };
    for (const std::string& known : encodingNames())
        if (key(known) == key(name))
            return known;
    throw InputError("",
                     sentence("the encoding \"{}\" is not one of {}", excerpt(name),
                              fmt::to_string(fmt::join(encodingNames(), ", "))),
                     "encoding");
}

DecodedText decodedAsFound(std::string_view bytes, const std::string& asked) {
    const std::string encoding = !asked.empty()                      ? knownEncoding(asked)
                                 : bytes.starts_with("\xEF\xBB\xBF") ? "UTF-8"
                                                                     : wideEncodingOf(bytes);
    if (!encoding.empty())
        return {toUtf8(bytes, encoding, true).value_or(""), encoding};
    if (isAsciiText(bytes))
        return {std::string(bytes), "UTF-8"};
    if (auto text = toUtf8(bytes, "UTF-8", false))
        return {std::move(*text), "UTF-8"};
    const std::string codePage = codePageOf(bytes);
    return {toUtf8(bytes, codePage, true).value_or(""), codePage};
}

void unifyLineEnds(std::string& whole) {
    std::size_t kept = whole.find('\r');
    if (kept == std::string::npos)
        return;
    char* const text = whole.data(); // It ends with a zero, so looking ahead is safe.
    for (std::size_t i = kept, size = whole.size(); i < size; ++i) {
        const char c = text[i];
        if (c == '\r' && text[i + 1] == '\n')
            i += 1;
        else if (c == '\r' && text[i + 1] == '\r' && text[i + 2] == '\n')
            i += 2;
        text[kept++] = c == '\r' ? '\n' : c;
    }
    whole.resize(kept);
}

/// The ASCII character that stands for a wide or typographic one, or 0.
char narrowForm(char32_t code) {
    if (code >= 0xFF01 && code <= 0xFF5E)
        return static_cast<char>(code - 0xFEE0);
    if (code == 0x2212 || (code >= 0x2010 && code <= 0x2013))
        return '-';
    if (code == 0x2019)
        return '\'';
    return code == 0x3000 || code == 0x202F || code == 0xFEFF || (code >= 0x2000 && code <= 0x200B) ? ' ' : '\0';
}

} // namespace

std::vector<std::string> encodingNames() {
    return {"UTF-8", "UTF-16LE", "UTF-16BE", "Shift-JIS", "GBK", "Windows-1252"};
}

DecodedText decodeText(std::string_view bytes, const std::string& encoding) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError("", sentence("this is an old or encrypted Office file; save it as .xlsx or CSV"));
    DecodedText decoded = decodedAsFound(bytes, encoding);
    std::string& text = decoded.text;
    if (text.starts_with("\xEF\xBB\xBF"))
        text.erase(0, 3);
    text.resize(text.find_last_not_of(std::string_view("\0\x1A", 2)) + 1); // Old systems pad with NUL or Ctrl-Z.
    if (text.find('\0') != std::string::npos)
        throw InputError("", sentence("this is not a text file"));
    unifyLineEnds(text);
    return decoded;
}

std::string encodingOfBytes(std::string_view bytes) {
    return toUtf8(bytes, "UTF-8", false) ? "UTF-8" : codePageOf(bytes);
}

std::string decodedBytes(std::string_view bytes, const std::string& encoding) {
    return toUtf8(bytes, encoding, true).value_or("");
}

std::string narrowed(std::string whole) {
    if (isAsciiText(whole))
        return whole;
    char* const text = whole.data();
    const std::size_t size = whole.size();
    const auto byte = [&](std::size_t at) { return static_cast<char32_t>(static_cast<unsigned char>(text[at])); };
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size; ++i) {
        char c = text[i];
        if (byte(i) == 0xC2 && byte(i + 1) == 0xA0) {
            c = ' ';
            i += 1;
        } else if ((byte(i) & 0xF0) == 0xE0 && i + 2 < size) {
            if (const char narrow = narrowForm((byte(i) & 15) << 12 | (byte(i + 1) & 63) << 6 | (byte(i + 2) & 63))) {
                c = narrow;
                i += 2;
            }
        }
        text[kept++] = c;
    }
    whole.resize(kept);
    return whole;
}

std::string folded(std::string_view text) {
    const QString wide = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
    return narrowed(wide.normalized(QString::NormalizationForm_KC).toLower().toStdString());
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\n\r";
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(blanks)));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::string excerpt(std::string_view text) {
    constexpr qsizetype longest = 60;
    const std::string_view start = trimmed(text).substr(0, 8 * longest);
    QString shown = QString::fromUtf8(start.data(), static_cast<qsizetype>(start.size()));
    for (QChar& c : shown)
        if (c.category() == QChar::Other_Control)
            c = u' ';
    shown = shown.simplified();
    return (shown.size() > longest ? shown.left(longest) + QStringLiteral("…") : shown).toStdString();
}

} // namespace dashpot

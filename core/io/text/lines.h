#pragma once

#include <algorithm>
#include <optional>
#include <string_view>

namespace dashpot {

struct TextLine {
    std::string_view text;
    std::size_t number = 0; ///< From 1.
};

/// A place in decoded text. It keeps no list of lines, so its memory does not grow with the file.
class LineCursor {
public:
    LineCursor() = default;
    explicit LineCursor(std::string_view text) : m_rest(text) {}

    /// The next line that holds more than blanks and empty cells.
    std::optional<TextLine> next() {
        while (!m_rest.empty()) {
            const TextLine line = take();
            if (std::any_of(line.text.begin(), line.text.end(), [](char c) { return !isFiller(c); }))
                return line;
        }
        return std::nullopt;
    }
    [[nodiscard]] std::optional<TextLine> peek() const { return LineCursor(*this).next(); }
    /// Moves to just after the line with that number.
    void skipThrough(std::size_t number) {
        while (m_number < number && !m_rest.empty())
            take();
    }

    /// What may stand between values.
    static bool isFiller(char c) { return c == ' ' || c == ',' || c == '\t' || c == ';' || c == '"' || c == '\f'; }

private:
    TextLine take() {
        const std::string_view text = m_rest.substr(0, m_rest.find('\n'));
        m_rest.remove_prefix(std::min(m_rest.size(), text.size() + 1));
        return {text, ++m_number};
    }

    std::string_view m_rest;
    std::size_t m_number = 0;
};

} // namespace dashpot

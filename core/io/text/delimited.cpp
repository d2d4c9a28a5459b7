#include "core/io/text/delimited.h"

#include "core/io/text/decoding.h"

namespace dashpot {
namespace {

/// Without ideographic and no-break spaces at its ends either.
std::string trimmedCell(std::string_view cell) {
    for (std::size_t before = std::string_view::npos; cell.size() != before;) {
        before = cell.size();
        cell = trimmed(cell);
        for (const std::string_view space : {"\xE3\x80\x80", "\xC2\xA0", "\xE2\x80\x8B", "\xEF\xBB\xBF"}) {
            if (cell.starts_with(space))
                cell.remove_prefix(space.size());
            if (cell.ends_with(space))
                cell.remove_suffix(space.size());
        }
    }
    return std::string(cell);
}

/// Takes a quoted text off the front. A quote that is not closed soon is an ordinary character.
std::string takeQuoted(std::string_view& text) {
    constexpr std::size_t longest = 4096;
    std::string cell;
    for (std::size_t i = 1; i < std::min(text.size(), longest); ++i) {
        if (text[i] == '"' && text.substr(++i, 1) != "\"") {
            text.remove_prefix(i);
            return cell;
        }
        cell += text[i];
    }
    return {};
}

} // namespace

std::vector<std::string> takeFields(std::string_view& text, char delimiter, std::size_t most) {
    const std::string ends = {delimiter, '\n'};
    std::vector<std::string> cells;
    for (bool more = true; more;) {
        text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
        std::string cell = text.starts_with('"') ? takeQuoted(text) : std::string();
        const std::size_t end = std::min(text.size(), text.find_first_of(cells.size() + 1 < most ? ends : "\n"));
        cell += text.substr(0, end);
        more = end < text.size() && text[end] == delimiter;
        text.remove_prefix(std::min(text.size(), end + 1));
        if (delimiter == ' ' && !cells.empty() && (cell.starts_with('(') || cell.starts_with('[')))
            cells.back() += ' ' + cell;
        else
            cells.push_back(trimmedCell(cell));
    }
    return cells;
}

std::vector<std::string> takeRow(std::string_view& text, char delimiter, std::size_t most) {
    std::vector<std::string> cells = takeFields(text, delimiter, most);
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return cells;
}

} // namespace dashpot

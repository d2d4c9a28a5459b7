#include "core/io/spectra/detail/spectrum_text.h"

#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/headed_table.h"
#include "core/io/text/heading_words.h"
#include "core/io/text/number_text.h"
#include "core/io/text/pattern.h"
#include "core/io/text/table_headings.h"
#include "core/io/text/workbook.h"
#include "core/model/text.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

namespace dashpot::detail {
namespace {

constexpr char wideGap = '\0'; ///< As a delimiter: two or more blanks.

std::vector<std::string> spectrumCells(std::string_view line, char delimiter) {
    if (delimiter != wideGap)
        return takeRow(line, delimiter);
    const std::string tabbed = withMatchesReplaced(trimmed(line), R"( {2,}(?![ (\[]))", "\t");
    line = tabbed;
    return takeRow(line, '\t');
}

bool isSpectrumNumber(const std::string& cell) {
    return parseNumber(cell, DecimalMark::Point) || parseNumber(cell, DecimalMark::Comma);
}

class SpectrumRows {
public:
    SpectrumRows(const std::string& name, std::vector<std::string>& warnings) : m_name(name), m_warnings(warnings) {}

    std::string mended(std::string_view line, std::size_t number) {
        if (trimmed(line).empty() || line.size() > (1 << 16) || (m_rows == 0 && takeHeadings(line)) ||
            m_headings.empty() || isCommentLine(line))
            return std::string(line);
        std::vector<std::string> cells = spectrumCells(line, m_delimiter);
        const std::vector<std::string> given = cells;
        if (cells.size() <= std::max<std::size_t>(m_axis, 1))
            return std::string(line);
        const std::string label = isSpectrumNumber(cells[m_axis]) ? "" : folded(cells[m_axis].substr(0, 40));
        if (m_periods && hasMatch(label, R"(^(?:pga|zpa|peak ground acc[a-z.]*)(?: *\(.*\))?$)")) {
            cells[m_axis] = "0";
        } else if (hasMatch(label, "^(?:pg[avd]|zpa)(?![a-z])")) {
            warnOnce(sentence("line {} (\"{}\") is not a point of the spectrum, and was ignored", number,
                              excerpt(cells[m_axis])));
            return {};
        } else if (!label.empty() || cells[m_axis].empty()) {
            if (m_rows == 0)
                addLowerHeadings(cells);
            return std::string(line);
        }
        ++m_rows;
        if (m_delimiter == ',' && m_underHeadings && cells.size() > m_headings.size())
            requireWholeNumbers(cells, number);
        joinThousands(cells, number);
        for (std::size_t i = 0; i < std::min(cells.size(), m_headings.size()); ++i)
            resolvePercentage(cells[i], m_headings[i]);
        if (cells == given)
            return std::string(line);
        for (std::string& cell : cells)
            if (m_delimiter == ',' && cell.find(',') != std::string::npos)
                cell = '"' + cell + '"';
        return fmt::to_string(fmt::join(cells, m_delimiter == wideGap ? "  " : std::string(1, m_delimiter)));
    }

private:
    bool takeHeadings(std::string_view line) {
        for (const char delimiter : {'\t', ';', ',', wideGap, ' '}) {
            std::vector<std::string> cells = spectrumCells(line.substr(0, 1 << 14), delimiter);
            if (cells.size() < 2 || std::any_of(cells.begin(), cells.end(), isSpectrumNumber))
                continue;
            for (std::string& cell : cells)
                cell = folded(titleOf(cell));
            const auto axis = std::find_if(cells.begin(), cells.end(),
                                           [](const std::string& cell) { return !axisOfHeading(cell).empty(); });
            if (axis == cells.end())
                return false;
            m_axis = static_cast<std::size_t>(axis - cells.begin());
            m_periods = axisOfHeading(*axis) == "period";
            m_delimiter = delimiter;
            m_headings = std::move(cells);
            m_underHeadings = true;
            return true;
        }
        return false;
    }

    void addLowerHeadings(const std::vector<std::string>& cells) {
        m_underHeadings = std::none_of(cells.begin(), cells.end(), isSpectrumNumber);
        m_headings.resize(std::max(m_headings.size(), cells.size()));
        for (std::size_t i = 0; i < cells.size(); ++i)
            m_headings[i] = (m_headings[i] + ' ' + folded(cells[i].substr(0, 100))).substr(0, 400);
    }

    void requireWholeNumbers(const std::vector<std::string>& cells, std::size_t number) {
        std::vector<std::string> headings = m_headings;
        headings.resize(cells.size());
        // Several spectra may share one heading, but then they have decimal points of their own.
        if (m_rows == 1 && cells.back().find('.') != std::string::npos &&
            cells[cells.size() - 2].find('.') != std::string::npos) {
            m_headings.resize(cells.size(), m_headings.back());
            return;
        }
        try {
            requireUnsplitNumbers({.rows = {{number, cells}}, .delimiter = ','}, 0, headings);
        } catch (const InputError& error) {
            throw error.within(m_name);
        }
    }

    void joinThousands(std::vector<std::string>& cells, std::size_t number) {
        static const std::string grouped = R"(^[1-9]\d{0,2}(?: \d{3})+(?:[.,]\d+)?$)";
        if (m_delimiter == ' ' && m_headings.size() == 2 && cells.size() > 2)
            if (const std::string rest = fmt::to_string(fmt::join(cells.begin() + 1, cells.end(), " "));
                hasMatch(rest, grouped))
                cells = {cells[0], rest};
        if (cells.size() != m_headings.size())
            return;
        for (std::string& cell : cells)
            if (cell.find(' ') != std::string::npos && hasMatch(cell, grouped)) {
                if (!std::exchange(m_joined, true))
                    warnOnce(
                        sentence("spaces were taken as thousands separators, as in \"{}\" on line {}", cell, number));
                std::erase(cell, ' ');
            }
    }

    static void resolvePercentage(std::string& cell, const std::string& heading) {
        if (!cell.ends_with('%') || !isSpectrumNumber(cell.substr(0, cell.size() - 1)))
            return;
        cell = trimmed(cell.substr(0, cell.size() - 1));
        if (!hasMatch(heading, R"((?:(?<![\d.])%|per ?cent) *(?:of )?g\b)"))
            cell += "e-2";
    }

    void warnOnce(const std::string& cause) {
        if (m_warnings.size() < 20)
            m_warnings.push_back(m_name + ": " + cause);
    }

    const std::string& m_name;
    std::vector<std::string>& m_warnings;
    std::vector<std::string> m_headings; ///< Folded. Empty until a line of them names periods or frequencies.
    char m_delimiter = ',';
    std::size_t m_axis = 0;
    std::size_t m_rows = 0;
    bool m_periods = true;
    bool m_underHeadings = false;
    bool m_joined = false;
};

} // namespace

ImportedFile withPlainSpectrumRows(const ImportedFile& file, std::vector<std::string>& warnings) {
    const std::string_view bytes = file.bytes ? std::string_view(*file.bytes) : std::string_view();
    requireShortLines(file.name, bytes);
    std::string text = narrowed(textOrSheet(file.name, bytes, FileOptions(file.name, file.options), warnings).text);
    // A PEER report has several tables, and is as its program wrote it.
    if (!hasMatch(folded(text.substr(0, 2000)), "time series search report|^-- .*spectra.* --")) {
        SpectrumRows rows(file.name, warnings);
        std::string plain;
        std::size_t number = 0;
        for (std::size_t at = 0; at < text.size();) {
            const std::size_t end = std::min(text.size(), text.find('\n', at));
            plain.append(rows.mended(std::string_view(text).substr(at, end - at), ++number)) += '\n';
            at = end + 1;
        }
        text = std::move(plain);
    }
    ImportedFile mended{file.name, std::make_shared<const std::string>(std::move(text)), file.options};
    mended.options.insert_or_assign("encoding", std::string("UTF-8"));
    return mended;
}

} // namespace dashpot::detail

#include "core/io/spectra/spectrum_table.h"

#include "core/io/text/decoding.h"
#include "core/io/text/free_header.h"
#include "core/io/text/headed_table.h"
#include "core/io/text/pattern.h"
#include "core/model/text.h"

namespace dashpot {
namespace {

const char* const peerReportTitle = "time series search report|^-- .*spectra.* --";
const char* const itacaHeadings = R"(^per\(s\) *psa @)";

SpectrumTables readPeerReport(NumberText& text) {
    SpectrumTables report{"PEER search report", text.head()};
    LineCursor cursor = text.start();
    for (auto line = cursor.next(); line; line = cursor.next()) {
        if (line->text.substr(0, 8).find("Period") == std::string_view::npos ||
            !hasMatch(text.plain(line->text), R"(^period \(sec\))"))
            continue;
        NumberBlock block = text.readBlock(cursor, {.oneSeries = false});
        if (const auto next = cursor.peek(); next && hasMatch(text.plain(next->text), R"(^\.?\d)"))
            throw text.notANumber(*next);
        std::vector<std::string> headings = columnHeadings({*line}, block.perLine);
        if (block.lines > 0)
            report.tables.push_back({std::move(headings), std::move(block)});
    }
    if (report.tables.empty())
        throw InputError(text.name(), sentence("this PEER search report contains no table of spectra"));
    return report;
}

/// The headings run together, and a last row at a period of -1 holds the peak velocity.
SpectrumTables readItacaSpectra(NumberText& text) {
    LineCursor cursor = text.start();
    const std::string header = text.plain(text.linesThrough(cursor, itacaHeadings));
    SpectrumTable table{{"Period (s)"}, text.readToEnd(cursor, {.oneSeries = false})};
    for (const Captures& damping : allMatches(header, R"(damp *0?NUMBER *%)"))
        table.headings.push_back("PSA " + damping[1] + '%');
    NumberBlock& block = table.block;
    if (table.headings.size() != block.perLine)
        table.headings.clear();
    if (block.oddLine == 0 && block.values[block.values.size() - block.perLine] == -1)
        block.values.resize(--block.lines * block.perLine);
    return {"ITACA spectra", header, {std::move(table)}};
}

/// SAP2000 and ETABS functions may hold several pairs of period and value a line.
void splitPeriodPairs(NumberBlock& block) {
    if (block.perLine < 4 || block.perLine % 2 != 0 || block.values.size() % 2 != 0 || block.lines < 2)
        return;
    for (std::size_t i = 2; i < block.values.size(); i += 2)
        if (block.values[i] <= block.values[i - 2])
            return;
    block.perLine = 2;
    block.lines = block.values.size() / 2;
    block.oddLine = 0;
}

} // namespace

SpectrumTables readSpectrumTables(NumberText& text) {
    if (hasMatch(text.head(), peerReportTitle))
        return readPeerReport(text);
    if (hasMatch(text.head(), itacaHeadings))
        return readItacaSpectra(text);
    FreeHeader header = findFreeHeader(text);
    for (const TextLine& line : header.doubtful)
        text.warn(doubtfulLineWarning(line));
    SpectrumTable table{{}, text.readToEnd(header.body, {.oneSeries = false})};
    table.headings = columnHeadings(header.lines, table.block.perLine);
    if (table.headings.empty())
        splitPeriodPairs(table.block);
    return {"Spectrum table", text.plain(header.lines), {std::move(table)}};
}

bool announcesSpectrum(const NumberText& text, const std::vector<std::string>& headings) {
    if (hasMatch(text.head(), peerReportTitle) || hasMatch(text.head(), itacaHeadings) ||
        hasMatch(text.head(), "^data_type *:.*spectr"))
        return true;
    if (headings.size() < 2)
        return false;
    const std::string first = folded(headings[0]);
    return (!axisOfHeading(first).empty() && !first.starts_with('t')) ||
           hasMatch(folded(headings[1]), R"(^(?:p?s[avd]e?|s\(t\)|spec[a-z.]* acc[a-z.]*)(?![a-z]))");
}

} // namespace dashpot

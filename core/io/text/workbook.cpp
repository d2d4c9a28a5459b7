#include "core/io/text/workbook.h"

#include "core/io/text/decoding.h"
#include "core/io/text/delimited.h"
#include "core/io/text/detail/sheet_grid.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <fmt/ranges.h>

#include <algorithm>

namespace dashpot {
namespace {

template <typename Read>
auto withinFile(const std::string& name, const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw error.within(name);
    }
}

void visitSheets(const std::string& name, std::string_view bytes, const FileOptions& options, bool percentSigns,
                 const std::function<bool(SheetText)>& visit) {
    if (bytes.size() > limits::fileBytes)
        throw InputError(name, sentence("it exceeds the limit of {} MB per file", limits::fileBytes >> 20));
    const std::string encoding = options.text("encoding");
    const std::string wanted = options.text("sheet");
    const detail::SheetView view{readsAsVersion1(options), options.choice("hidden", {"skip", "read"}) == "read",
                                 percentSigns};
    if (!startsAsWorkbook(bytes)) {
        visit({withinFile(name, [&] { return decodeText(bytes, encoding).text; })});
        return;
    }
    const std::vector<detail::StoredSheet> sheets =
        withinFile(name, [&] { return isZip(bytes) ? detail::xlsxSheets(bytes) : detail::xlsSheets(bytes); });
    constexpr std::size_t mostSheets = 1000;
    if (sheets.empty())
        throw InputError(name, sentence("the workbook is empty"));
    if (sheets.size() > mostSheets && !view.asStored)
        throw InputError(name, sentence("it exceeds the limit of {} sheets", mostSheets));
    std::vector<std::string> names;
    for (const detail::StoredSheet& sheet : sheets)
        names.push_back(sheet.name);
    if (!wanted.empty() && std::find(names.begin(), names.end(), wanted) == names.end())
        throw InputError(
            name,
            sentence("the sheet \"{}\" is not one of {}", excerpt(wanted), fmt::to_string(fmt::join(names, ", "))),
            "sheet");
    for (const detail::StoredSheet& sheet : sheets) {
        if (!wanted.empty() && sheet.name != wanted)
            continue;
        SheetText result{.sheets = names, .sheet = sheet.name, .valuesOnly = !isZip(bytes)};
        result.text = withinFile(name, [&] { return detail::textOfGrid(sheet.read(), view, result.notes); });
        if (result.valuesOnly)
            result.notes.push_back(sentence("only typed values are read from .xls; if it has formulas, merged or "
                                            "hidden cells or per cent formats, save it as .xlsx"));
        if (!visit(std::move(result)))
            return;
    }
}

/// Tells a sheet of values from a cover, whose rows are labels with a number at most.
bool holdsSeries(std::string_view text) {
    const auto isNumber = [](const std::string& cell) { return parseNumber(cell).has_value(); };
    std::size_t rows = 0;
    for (std::size_t seen = 0; seen < 3000 && rows < 2 && !text.empty(); ++seen) {
        std::vector<std::string> cells = takeRow(text, '\t');
        std::erase(cells, "");
        const auto numbers = static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), isNumber));
        rows += numbers > 1 || (numbers == 1 && cells.size() == 1);
    }
    return rows == 2;
}

} // namespace

bool isWorkbook(const std::vector<ZipEntry>& entries) {
    return std::any_of(entries.begin(), entries.end(),
                       [](const ZipEntry& entry) { return entry.name == "xl/workbook.xml"; });
}

bool startsAsWorkbook(std::string_view bytes) {
    return isZip(bytes) || bytes.starts_with("\xD0\xCF\x11\xE0");
}

bool readsAsVersion1(const FileOptions& options) {
    return options.wholeNumber("reading", 1, 2) == 1;
}

SheetText textOrSheet(const std::string& name, std::string_view bytes, const FileOptions& options,
                      std::vector<std::string>& warnings) {
    SheetText chosen;
    visitSheets(name, bytes, options, false, [&](SheetText sheet) {
        const bool suits = sheet.sheets.size() < 2 || readsAsVersion1(options) || holdsSeries(sheet.text);
        if (suits || chosen.sheets.empty())
            chosen = std::move(sheet);
        return !suits;
    });
    for (std::string& warning : warningsOfSheet(name, chosen, options.text("sheet").empty()))
        warnings.push_back(std::move(warning));
    return chosen;
}

void forEachSheet(const std::string& name, std::string_view bytes, const FileOptions& options,
                  const std::function<bool(SheetText)>& visit) {
    visitSheets(name, bytes, options, true, visit);
}

std::vector<std::string> warningsOfSheet(const std::string& name, const SheetText& sheet, bool chosenAmongSheets) {
    std::vector<std::string> warnings;
    if (chosenAmongSheets && sheet.sheets.size() > 1)
        warnings.push_back(
            sheet.sheet == sheet.sheets.front()
                ? sentence("{}: of its {} sheets the first, \"{}\", was read", name, sheet.sheets.size(),
                           excerpt(sheet.sheet))
                : sentence("{}: of its {} sheets, \"{}\" was read", name, sheet.sheets.size(), excerpt(sheet.sheet)));
    for (const std::string& note : sheet.notes)
        warnings.push_back(name + ": " + note);
    return warnings;
}

} // namespace dashpot

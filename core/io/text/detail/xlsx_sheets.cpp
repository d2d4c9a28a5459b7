#include "core/io/text/detail/sheet_grid.h"
#include "core/io/text/pattern.h"
#include "core/io/text/typed_number.h"
#include "core/io/text/workbook.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QXmlStreamReader>

#include <algorithm>
#include <map>
#include <memory>
#include <utility>

namespace dashpot::detail {
namespace {

constexpr std::size_t lastSheetRow = 1 << 20;
constexpr std::size_t lastSheetColumn = 26 * 27 * 26 + 26; // ZZZ

const ZipEntry* workbookPart(const std::vector<ZipEntry>& entries, const std::string& name) {
    const auto found =
        std::find_if(entries.begin(), entries.end(), [&](const ZipEntry& entry) { return entry.name == name; });
    return found == entries.end() ? nullptr : &*found;
}

/// Calls `visit` at every start tag of a part, until it returns false.
void forEachTag(const ZipEntry* part, const std::function<bool(QXmlStreamReader&)>& visit) {
    if (!part)
        return;
    QXmlStreamReader xml(QByteArray::fromRawData(part->bytes.data(), static_cast<qsizetype>(part->bytes.size())));
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD)
            xml.raiseError(); // No workbook has one, and its entities could expand without end.
        else if (xml.isStartElement() && !visit(xml))
            return;
    }
    if (xml.hasError())
        throw InputError(part->name, sentence("the workbook is damaged"));
}

std::string tagAttribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name)
            return attribute.value().toString().toStdString();
    return {};
}

/// The text of the value and text tags inside the current one, without Japanese reading aids. `formula` gets "=" and
/// the text of a formula tag.
std::string cellContent(QXmlStreamReader& xml, std::string* formula = nullptr) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"f" && formula)
            *formula = '=' + xml.readElementText().remove(u'"').simplified().left(100).toStdString();
        else if (xml.isStartElement() && xml.name() == u"rPh")
            xml.skipCurrentElement();
        else if (xml.isStartElement())
            ++depth;
    }
    return text.remove(u'"').simplified().toStdString();
}

struct SheetPart {
    std::string name;
    const ZipEntry* part = nullptr;
};

std::vector<SheetPart> filledSheets(const std::vector<ZipEntry>& entries) {
    std::map<std::string, std::string> targets;
    forEachTag(workbookPart(entries, "xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader& xml) {
        const std::string target = tagAttribute(xml, u"Target");
        targets[tagAttribute(xml, u"Id")] = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        return true;
    });
    std::vector<SheetPart> sheets;
    forEachTag(workbookPart(entries, "xl/workbook.xml"), [&](QXmlStreamReader& xml) {
        const std::string state = tagAttribute(xml, u"state");
        if (xml.name() != u"sheet" || (!state.empty() && state != "visible"))
            return true;
        const ZipEntry* part = workbookPart(entries, std::exchange(targets[tagAttribute(xml, u"id")], {}));
        forEachTag(part, [&](QXmlStreamReader& inSheet) {
            const bool filled = inSheet.name() == u"v" || inSheet.name() == u"is";
            if (filled)
                sheets.push_back({tagAttribute(xml, u"name"), part});
            return !filled;
        });
        return true;
    });
    return sheets;
}

/// From 1, for a reference such as "AB12". 0 without one.
std::size_t columnOfReference(const std::string& reference) {
    std::size_t column = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(reference.size(), 3); ++i)
        if (reference[i] >= 'A' && reference[i] <= 'Z')
            column = column * 26 + static_cast<std::size_t>(reference[i] - 'A') + 1;
    return column;
}

std::size_t wholeNumberIn(std::string_view text, std::size_t most) {
    return static_cast<std::size_t>(std::clamp(parseNumber(text).value_or(0), 0.0, static_cast<double>(most)));
}

std::size_t rowOfReference(const std::string& reference) {
    return wholeNumberIn(reference.substr(std::min(reference.size(), reference.find_first_of("0123456789"))),
                         lastSheetRow);
}

bool isHiddenTag(const QXmlStreamReader& xml) {
    const std::string hidden = tagAttribute(xml, u"hidden");
    return hidden == "1" || hidden == "true";
}

/// A per cent sign shows a hundred times the value, and each comma after the last digit a thousandth of it.
std::int8_t powerOfFormat(const std::string& code) {
    const std::string plain = withMatchesReplaced(code.substr(0, 255), R"("[^"]*"|\[[^\]]*\]|[\\_*].|;.*)", "");
    if (plain.find('%') != std::string::npos)
        return 2;
    const Captures commas = firstMatch(plain, "[0#?](,{1,3})[^0#?]*$");
    return static_cast<std::int8_t>(commas.empty() ? 0 : -3 * static_cast<int>(commas[1].size()));
}

/// By the index of a cell's style.
std::vector<std::int8_t> powersOfStyles(const ZipEntry* styles) {
    std::map<std::string, std::int8_t> formats{{"9", 2}, {"10", 2}}; // Built in: 0% and 0.00%.
    std::vector<std::int8_t> powers;
    bool ofCells = false;
    forEachTag(styles, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"numFmt" && !ofCells)
            formats[tagAttribute(xml, u"numFmtId")] = powerOfFormat(tagAttribute(xml, u"formatCode"));
        else if (xml.name() == u"xf" && ofCells)
            powers.push_back(formats[tagAttribute(xml, u"numFmtId")]);
        ofCells |= xml.name() == u"cellXfs";
        return true;
    });
    return powers;
}

struct XlsxParts {
    std::vector<ZipEntry> entries;
    std::vector<std::string> strings;
    std::vector<std::int8_t> powers;
};

void readCellTag(QXmlStreamReader& xml, const XlsxParts& parts, const ZipEntry& sheet, SheetCell& cell) {
    const std::string type = tagAttribute(xml, u"t");
    const std::size_t style = wholeNumberIn(tagAttribute(xml, u"s"), parts.powers.size());
    std::string formula;
    cell.content = cellContent(xml, &formula);
    if (type == "s") {
        const double index = parseNumber(cell.content).value_or(-1);
        if (index < 0 || index >= static_cast<double>(parts.strings.size()))
            throw InputError(sheet.name, sentence("the workbook is damaged"));
        cell.content = parts.strings[static_cast<std::size_t>(index)];
    } else if (cell.content.empty() && type != "str") { // A formula may have given an empty text.
        cell.kind = SheetCell::Kind::UnsavedFormula;
        cell.content = formula;
    } else if ((type.empty() || type == "n") && parseNumber(cell.content)) {
        cell.kind = SheetCell::Kind::Number;
        cell.shownPower = style < parts.powers.size() ? parts.powers[style] : std::int8_t{0};
    }
}

SheetGrid gridOfPart(const ZipEntry& sheet, const XlsxParts& parts) {
    SheetGrid grid;
    std::size_t row = 0;
    std::size_t column = 0;
    std::size_t describedColumns = 0;
    std::size_t bytes = 0;
    forEachTag(&sheet, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"c") {
            column = std::max(column + 1, columnOfReference(tagAttribute(xml, u"r")));
            if (column > lastSheetColumn)
                throw InputError(sheet.name, sentence("the workbook is damaged"));
            row = std::max<std::size_t>(row, 1);
            SheetCell cell{static_cast<std::uint32_t>(row), static_cast<std::uint16_t>(column)};
            readCellTag(xml, parts, sheet, cell);
            if ((bytes += cell.content.size()) > limits::fileBytes)
                throw InputError("", sentence("the sheet exceeds the limit of {} MB", limits::fileBytes >> 20));
            if (!cell.content.empty())
                grid.cells.push_back(std::move(cell));
        } else if (xml.name() == u"row") {
            row = std::max(row + 1, wholeNumberIn(tagAttribute(xml, u"r"), lastSheetRow));
            column = 0;
            if (isHiddenTag(xml))
                grid.hiddenRows.insert(row);
        } else if (xml.name() == u"col" && isHiddenTag(xml)) {
            const std::size_t last = wholeNumberIn(tagAttribute(xml, u"max"), lastSheetColumn);
            for (std::size_t i = std::max(describedColumns, wholeNumberIn(tagAttribute(xml, u"min"), lastSheetColumn));
                 i <= last; describedColumns = ++i)
                grid.hiddenColumns.insert(i);
        } else if (xml.name() == u"mergeCell") {
            const std::string range = tagAttribute(xml, u"ref");
            const std::string first = range.substr(0, range.find(':'));
            const std::string last = range.substr(range.find(':') + 1);
            grid.merged.push_back(
                {rowOfReference(first), columnOfReference(first), rowOfReference(last), columnOfReference(last)});
        }
        return true;
    });
    return grid;
}

} // namespace

std::vector<StoredSheet> xlsxSheets(std::string_view bytes) {
    const auto parts = std::make_shared<XlsxParts>(XlsxParts{readZip(bytes)});
    if (!isWorkbook(parts->entries))
        throw InputError("", sentence("this is a zip archive, but not an .xlsx workbook"));
    forEachTag(workbookPart(parts->entries, "xl/sharedStrings.xml"), [&](QXmlStreamReader& xml) {
        if (xml.name() == u"si")
            parts->strings.push_back(cellContent(xml));
        return true;
    });
    parts->powers = powersOfStyles(workbookPart(parts->entries, "xl/styles.xml"));
    std::vector<StoredSheet> sheets;
    for (const SheetPart& sheet : filledSheets(parts->entries))
        sheets.push_back({sheet.name, [parts, part = sheet.part] { return gridOfPart(*part, *parts); }});
    return sheets;
}

} // namespace dashpot::detail

#include "core/io/text/workbook.h"

#include "core/io/text/decoding.h"
#include "core/model/constants.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QXmlStreamReader>

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace dashpot {
namespace {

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

/// The text of the value and text tags inside the current one, without Japanese reading aids.
std::string cellContent(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::EndElement)
            --depth;
        else if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
            text += xml.readElementText();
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

std::string textOfSheet(const ZipEntry& sheet, const std::vector<std::string>& strings) {
    constexpr double lastRow = 1 << 20;
    std::string text;
    std::size_t row = 0;
    std::size_t column = 0;
    std::size_t tabs = 0;
    forEachTag(&sheet, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"row") {
            const double stated = std::clamp(parseNumber(tagAttribute(xml, u"r")).value_or(0), 0.0, lastRow);
            const std::size_t next = std::max(row + 1, static_cast<std::size_t>(stated));
            text.append(next - std::max<std::size_t>(row, 1), '\n');
            row = next;
            column = tabs = 0;
        } else if (xml.name() == u"c") {
            column = std::max(column + 1, columnOfReference(tagAttribute(xml, u"r")));
            const bool shared = tagAttribute(xml, u"t") == "s";
            std::string content = cellContent(xml);
            if (shared) {
                const double index = parseNumber(content).value_or(-1);
                if (index < 0 || index >= static_cast<double>(strings.size()))
                    throw InputError(sheet.name, sentence("the workbook is damaged"));
                content = strings[static_cast<std::size_t>(index)];
            }
            if (!content.empty())
                text.append(column - 1 - std::exchange(tabs, column - 1), '\t').append(content);
        }
        if (text.size() > limits::fileBytes)
            throw InputError("", sentence("the sheet is past the limit of {} MB", limits::fileBytes >> 20));
        return true;
    });
    return text;
}

SheetText readWorkbook(std::string_view bytes, const std::string& wanted) {
    const std::vector<ZipEntry> entries = readZip(bytes);
    if (!isWorkbook(entries))
        throw InputError("", sentence("this is a zip archive, but not an .xlsx workbook"));
    const std::vector<SheetPart> sheets = filledSheets(entries);
    if (sheets.empty())
        throw InputError("", sentence("the workbook is empty"));
    SheetText result;
    for (const SheetPart& sheet : sheets)
        result.sheets.push_back(sheet.name);
    const auto chosen = std::find_if(sheets.begin(), sheets.end(),
                                     [&](const SheetPart& sheet) { return wanted.empty() || sheet.name == wanted; });
    if (chosen == sheets.end())
        throw InputError("",
                         sentence("the sheet \"{}\" is not one of {}", excerpt(wanted),
                                  fmt::to_string(fmt::join(result.sheets, ", "))),
                         "sheet");
    std::vector<std::string> strings;
    forEachTag(workbookPart(entries, "xl/sharedStrings.xml"), [&](QXmlStreamReader& xml) {
        if (xml.name() == u"si")
            strings.push_back(cellContent(xml));
        return true;
    });
    result.text = textOfSheet(*chosen->part, strings);
    return result;
}

} // namespace

bool isWorkbook(const std::vector<ZipEntry>& entries) {
    return workbookPart(entries, "xl/workbook.xml") != nullptr;
}

SheetText textOrSheet(const std::string& name, std::string_view bytes, const FileOptions& options,
                      std::vector<std::string>& warnings) {
    if (bytes.size() > limits::fileBytes)
        throw InputError(name, sentence("it is past the limit of {} MB a file", limits::fileBytes >> 20));
    const std::string encoding = options.text("encoding");
    const std::string sheet = options.text("sheet");
    try {
        if (!isZip(bytes))
            return {decodeText(bytes, encoding).text, {}};
        SheetText result = readWorkbook(bytes, sheet);
        if (sheet.empty() && result.sheets.size() > 1)
            warnings.push_back(sentence("{}: of its {} sheets the first, \"{}\", was read", name, result.sheets.size(),
                                        excerpt(result.sheets.front())));
        return result;
    } catch (const InputError& error) {
        throw error.within(name);
    }
}

} // namespace dashpot

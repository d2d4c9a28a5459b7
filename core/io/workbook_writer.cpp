#include "core/io/workbook_writer.h"

#include "core/io/files.h"
#include "core/io/workbook_zip.h"
#include "core/io/zip.h"
#include "core/model/error.h"
#include "core/model/text.h"

#include <QDir>
#include <QTemporaryDir>
#include <QXmlStreamReader>
#include <xlsxwriter.h>

#include <algorithm>
#include <clocale>

#ifdef __APPLE__
#include <xlocale.h>
#endif

namespace dashpot {
namespace {

#ifdef _WIN32
struct DecimalPoints {}; // Qt leaves the C locale alone on Windows.
#else
/// The library prints numbers in the thread's locale, and a decimal comma would corrupt the workbook.
class DecimalPoints {
public:
    DecimalPoints() = default;
    ~DecimalPoints() {
        uselocale(m_previous);
        freelocale(m_plain);
    }
    Q_DISABLE_COPY_MOVE(DecimalPoints)

private:
    locale_t m_plain = newlocale(LC_ALL_MASK, "C", locale_t{});
    locale_t m_previous = uselocale(m_plain);
};
#endif

QByteArray pathForLibrary(const QString& path) {
#ifdef _WIN32
    return path.toUtf8();
#else
    return QFile::encodeName(path);
#endif
}

lxw_error fillWorkbookSheet(lxw_workbook* book, const WorkbookSheet& content) {
    lxw_worksheet* sheet = workbook_add_worksheet(book, content.name.empty() ? nullptr : content.name.c_str());
    if (sheet == nullptr)
        return LXW_ERROR_CREATING_TMPFILE;
    lxw_format* heading = workbook_add_format(book);
    format_set_bold(heading);
    format_set_bottom(heading, LXW_BORDER_THIN);
    worksheet_freeze_panes(sheet, 1, 0);
    std::vector<qsizetype> widths;
    lxw_error error = LXW_NO_ERROR;
    for (lxw_row_t row = 0; row < static_cast<lxw_row_t>(content.rows.size()); ++row) {
        const std::vector<WorkbookCell>& cells = content.rows[row];
        widths.resize(std::max(widths.size(), cells.size()));
        for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(cells.size()) && error == LXW_NO_ERROR; ++column) {
            if (const auto* number = std::get_if<double>(&cells[column])) {
                error = worksheet_write_number(sheet, row, column, *number, nullptr);
                continue;
            }
            QString text = QString::fromStdString(std::get<std::string>(cells[column]));
            text.remove(QChar(0)).remove(QChar(0xFFFE)).remove(QChar(0xFFFF)); // The library escapes the rest.
            widths[column] = std::max(widths[column], text.size());
            error = worksheet_write_string(sheet, row, column, text.toUtf8().constData(), row == 0 ? heading : nullptr);
        }
    }
    const double widest = widths.size() == 1 ? 200 : 60;
    for (lxw_col_t column = 0; column < static_cast<lxw_col_t>(widths.size()); ++column)
        worksheet_set_column(sheet, column, column, std::clamp(static_cast<double>(widths[column]) + 2, 10.0, widest),
                             nullptr);
    return error;
}

/// The library does not check what it writes to its temporary files, so on a full disk it packs them cut short.
bool isWholeWorkbook(const std::string& bytes) {
    try {
        const std::vector<ZipEntry> entries = readZip(bytes);
        return std::all_of(entries.begin(), entries.end(), [](const ZipEntry& entry) {
            QXmlStreamReader xml(QByteArray::fromStdString(entry.bytes.substr(0, 2000)));
            return xml.readNextStartElement() &&
                   entry.bytes.find("</" + xml.qualifiedName().toString().toStdString() + '>',
                                    entry.bytes.size() - std::min<std::size_t>(entry.bytes.size(), 64)) !=
                       std::string::npos;
        });
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

std::string workbookBytes(const std::vector<WorkbookSheet>& sheets) {
    const std::string place = sentence("the workbook");
    for (const WorkbookSheet& sheet : sheets)
        if (sheet.rows.size() > LXW_ROW_MAX ||
            std::any_of(sheet.rows.begin(), sheet.rows.end(), [](const auto& row) { return row.size() > LXW_COL_MAX; }))
            throw InputError(place, sentence("the table is larger than a sheet; export it as CSV"));
    const std::string noRoom = sentence("it cannot be built in the temporary folder {}: the disk is full, or the "
                                        "folder cannot be written to",
                                        QDir::toNativeSeparators(QDir::tempPath()).toStdString());
    // The library writes only to a named file, so the workbook is built aside.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw InputError(place, noRoom);
    const QString path = folder.filePath(QStringLiteral("table.xlsx"));
    QByteArray scratch = QFile::encodeName(folder.path());
    lxw_workbook_options options{};
    options.tmpdir = scratch.data();
    [[maybe_unused]] const DecimalPoints points;
    const WorkbookZip zip;
    lxw_workbook* book = workbook_new_opt(pathForLibrary(path).constData(), &options);
    if (book == nullptr)
        throw std::bad_alloc();
    lxw_error error = LXW_NO_ERROR;
    for (const WorkbookSheet& sheet : sheets)
        error = std::max(error, fillWorkbookSheet(book, sheet));
    const bool closed = workbook_close(book) == LXW_NO_ERROR;
    if (error != LXW_NO_ERROR)
        throw InputError(place, lxw_strerror(error));
    std::string bytes = closed ? readFile(path) : std::string();
    if (!isWholeWorkbook(bytes))
        throw InputError(place, noRoom);
    return bytes;
}

} // namespace dashpot

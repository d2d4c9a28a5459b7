#include "ui/figures/export/table_export.h"

#include "core/io/files.h"
#include "core/io/workbook_zip.h"
#include "core/model/error.h"
#include "ui/figures/painting/figure_layout.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLocale>
#include <QTemporaryDir>
#include <xlsxwriter.h>

namespace dashpot::ui {
namespace {

struct TableExport {
    Q_DECLARE_TR_FUNCTIONS(TableExport)
};

QString delimitedField(QString text, QChar separator) {
    const QString start = text.trimmed().left(1).normalized(QString::NormalizationForm_KC);
    if (!start.isEmpty() && QStringLiteral("=+-@").contains(start))
        text.prepend(u'\'');
    const auto special = [&](QChar c) { return c == separator || QStringView(u"\";\t\r\n").contains(c); };
    if (std::none_of(text.cbegin(), text.cend(), special))
        return text;
    return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

bool holdsNumber(const Cell& cell) {
    return cell.number && std::isfinite(*cell.number);
}

lxw_error fillSheet(lxw_workbook* book, const Table& table) {
    lxw_worksheet* sheet = workbook_add_worksheet(book, nullptr);
    if (sheet == nullptr)
        return LXW_ERROR_CREATING_TMPFILE;
    lxw_format* heading = workbook_add_format(book);
    format_set_bold(heading);
    format_set_bottom(heading, LXW_BORDER_THIN);
    worksheet_freeze_panes(sheet, 1, 0);
    lxw_error error = LXW_NO_ERROR;
    for (lxw_col_t column = 0; column < table.columns.size() && error == LXW_NO_ERROR; ++column) {
        const QString label = table.columns[column].label();
        qsizetype widest = label.size();
        error = worksheet_write_string(sheet, 0, column, label.toUtf8().constData(), heading);
        for (lxw_row_t row = 0; row < table.rows.size() && error == LXW_NO_ERROR; ++row) {
            const Cell& cell = table.at(row, column);
            widest = std::max(widest, cell.text.size());
            error = holdsNumber(cell)
                        ? worksheet_write_number(sheet, row + 1, column, *cell.number, nullptr)
                        : worksheet_write_string(sheet, row + 1, column, cell.text.toUtf8().constData(), nullptr);
        }
        worksheet_set_column(sheet, column, column, std::clamp(static_cast<double>(widest) + 2, 10.0, 60.0), nullptr);
    }
    return error;
}

std::vector<Cell> coordinateCells(const Series& series, const Axis& axis, bool x) {
    std::vector<Cell> cells;
    cells.reserve(series.points.size());
    for (const QPointF& point : series.points) {
        const double value = x ? point.x() : point.y();
        if (!std::isfinite(value))
            cells.emplace_back();
        else if (axis.scale == Axis::Scale::Category)
            cells.emplace_back(valueText(axis, value));
        else
            cells.emplace_back(QString(), axis.format == Axis::Format::Percent ? 100 * value : value);
    }
    return cells;
}

} // namespace

QString delimitedText(const Table& table, QChar separator) {
    QStringList fields;
    for (const Column& column : table.columns)
        fields.append(delimitedField(column.label(), separator));
    QString text = fields.join(separator) + QStringLiteral("\r\n");
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        fields.clear();
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            const Cell& cell = table.at(row, column);
            fields.append(holdsNumber(cell) ? QString::number(*cell.number, 'g', 15)
                                            : delimitedField(cell.text, separator));
        }
        text += fields.join(separator) + QStringLiteral("\r\n");
    }
    return text;
}

std::string csvBytes(const Table& table) {
    return "\xEF\xBB\xBF" + delimitedText(table, u',').toStdString();
}

std::string xlsxBytes(const Table& table) {
    const std::string place = TableExport::tr("the workbook").toStdString();
    if (table.rows.size() >= LXW_ROW_MAX || table.columns.size() > LXW_COL_MAX)
        throw InputError(place, TableExport::tr("the table is larger than a sheet; export it as CSV").toStdString());
    // The library writes only to a named file, so the workbook is built aside.
    const QTemporaryDir folder;
    if (!folder.isValid())
        throw InputError(place, folder.errorString().toStdString());
    const QString path = folder.filePath(QStringLiteral("table.xlsx"));
    const WorkbookZip zip;
    lxw_workbook* book = workbook_new(QFile::encodeName(path).constData());
    lxw_error error = book == nullptr ? LXW_ERROR_MEMORY_MALLOC_FAILED : fillSheet(book, table);
    if (book != nullptr)
        error = std::max(error, workbook_close(book));
    if (error != LXW_NO_ERROR)
        throw InputError(place, lxw_strerror(error));
    return readFile(path);
}

void exportTable(const Table& table, const QString& path) {
    const QString ending = QFileInfo(path).suffix().toLower();
    if (ending != u"csv" && ending != u"xlsx")
        throw InputError(path.toStdString(), TableExport::tr("the name must end in .csv or .xlsx").toStdString());
    writeFile(path, ending == u"csv" ? csvBytes(table) : xlsxBytes(table));
}

Table figureData(const Figure& figure) {
    const bool alongX = !isProfile(figure);
    const Axis& argument = alongX ? figure.x : figure.y;
    const Axis& quantity = alongX ? figure.y : figure.x;
    Table table{figure.title};
    std::vector<Cell> lastArguments;
    for (const Series& series : figure.series) {
        if (series.points.empty())
            continue;
        if (auto arguments = coordinateCells(series, argument, alongX); arguments != lastArguments) {
            table.addColumn({argument.label()}, arguments);
            lastArguments = std::move(arguments);
        }
        const QString heading =
            series.name.isEmpty() ? quantity.label() : QStringLiteral("%1: %2").arg(series.name, quantity.label());
        table.addColumn({heading}, coordinateCells(series, quantity, !alongX));
    }
    return table;
}

} // namespace dashpot::ui

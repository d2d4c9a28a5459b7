#include "ui/figures/export/table_export.h"

#include "core/io/files.h"
#include "core/io/workbook_writer.h"
#include "core/model/error.h"
#include "ui/figures/painting/figure_layout.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLocale>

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
    WorkbookSheet sheet{.rows = std::vector<std::vector<WorkbookCell>>(table.rows.size() + 1)};
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        sheet.rows[0].emplace_back(table.columns[column].label().toStdString());
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            const Cell& cell = table.at(row, column);
            sheet.rows[row + 1].push_back(holdsNumber(cell) ? WorkbookCell(*cell.number) : cell.text.toStdString());
        }
    }
    return workbookBytes({std::move(sheet)});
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

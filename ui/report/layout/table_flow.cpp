#include "ui/report/layout/table_flow.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

constexpr double cellPadding = 3.5;

struct SetColumn {
    std::size_t index = 0;
    bool numeric = false;
    double least = 0; ///< Holds every number, and every word of ordinary length.
    double most = 0;  ///< Holds every cell on one line.
    double width = 0;
    double indent = 0;
};

using SetRow = std::vector<QStringList>; ///< The lines of each cell.

Face cellFace(const Cell& cell) {
    return cell.tone == Cell::Tone::Plain || cell.tone == Cell::Tone::Muted ? Face::Small : Face::SmallBold;
}

QColor cellColour(const Cell& cell) {
    constexpr std::array colours{ink::text, ink::text, ink::good, ink::bad, ink::muted};
    return colours.at(static_cast<std::size_t>(cell.tone));
}

/// Japanese has no spaces, and may break between any two letters. A column keeps room for a few of them.
double unbreakableWidth(const PageFlow& flow, const QString& word, Face face) {
    const bool japanese =
        std::ranges::any_of(word, [](QChar letter) { return letter >= u'\u3040' && letter <= u'\u9fff'; });
    return std::min(flow.textWidth(word, face),
                    japanese ? flow.textWidth(QString(6, u'層'), face) : 0.2 * flow.width());
}

SetColumn measureColumn(const PageFlow& flow, const Table& table, std::size_t index) {
    SetColumn column{index, table.isNumeric(index)};
    const auto measure = [&](const QString& text, Face face, bool breakable) {
        for (const QString& line : text.split(u'\n')) {
            const double whole = flow.textWidth(line, face);
            column.most = std::max(column.most, whole);
            if (whole <= column.least)
                continue;
            for (const QString& word : breakable ? line.split(u' ') : QStringList{line})
                column.least = std::max(column.least, unbreakableWidth(flow, word, face));
        }
    };
    measure(columnHeading(table.columns[index]), Face::SmallBold, true);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        measure(table.at(row, index).text, cellFace(table.at(row, index)), !table.at(row, index).number);
    column.least += 2 * cellPadding + 1;
    column.most = std::min(column.most + 2 * cellPadding + 1, flow.width());
    return column;
}

/// Spare width first unwraps words, then the headings of numbers, and the rest is shared evenly. Each column gets the
/// same until it has enough, so that one long text does not squeeze the others.
void shareWidth(std::vector<SetColumn>& columns, double spare) {
    for (SetColumn& column : columns) {
        column.width = column.least;
        spare -= column.least;
    }
    for (const bool numeric : {false, true}) {
        std::vector<SetColumn*> wanting;
        for (SetColumn& column : columns)
            if (column.numeric == numeric)
                wanting.push_back(&column);
        std::ranges::sort(wanting, {}, [](const SetColumn* column) { return column->most - column->least; });
        for (auto left = static_cast<double>(wanting.size()); SetColumn * column : wanting) {
            const double added = std::max(0.0, std::min(column->most - column->least, spare / left--));
            column->width += added;
            spare -= added;
        }
    }
    for (SetColumn& column : columns)
        column.width += std::clamp(spare / static_cast<double>(columns.size()), 0.0, 70.0);
    for (std::size_t i = 1; i < columns.size(); ++i)
        if (columns[i - 1].numeric && !columns[i].numeric)
            columns[i].indent = std::min(10.0, columns[i].width - columns[i].least);
}

class TablePart {
public:
    TablePart(PageFlow& flow, const Table& table, std::vector<SetColumn> columns, QString label)
        : m_flow(flow), m_table(table), m_columns(std::move(columns)), m_label(std::move(label)) {

        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            m_width += m_columns[i].width;
            m_heading.push_back(
                linesOf(columnHeading(table.columns[m_columns[i].index]), Face::SmallBold, i).mid(0, 8));
        }
    }

    void flow(const QString& caption) {
        std::vector<SetRow> rows(m_table.rows.size());
        const double head = captionHeight(m_flow, m_label, caption) + heightOf(lineCount(m_heading)) + 6;
        std::vector<double> heights;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (std::size_t i = 0; i < m_columns.size(); ++i) {
                const Cell& cell = m_table.at(row, m_columns[i].index);
                rows[row].push_back(linesOf(cell.text, cellFace(cell), i));
            }
            heights.push_back(heightOf(lineCount(rows[row])));
        }
        // From a row to the next place where the page may break.
        const auto heldTogether = [&](std::size_t row) {
            double height = 0;
            for (; row < rows.size() && (height == 0 || !mayBreakAfterRow(row - 1, rows.size())); ++row)
                height += heights[row];
            return std::min(height, 0.4 * m_flow.pageHeight());
        };
        // A table that one page can hold moves to the next, if that leaves little of this one empty.
        const double whole = std::accumulate(heights.begin(), heights.end(), head + 2);
        const bool movesWhole = whole <= 0.9 * m_flow.pageHeight() && m_flow.room() < 0.3 * m_flow.pageHeight();
        m_flow.need(movesWhole ? whole : head + heldTogether(0) + 2);
        addHead(caption);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            constexpr qsizetype slice = 20;
            const bool opens = row > 0 && mayBreakAfterRow(row - 1, rows.size());
            for (qsizetype first = 0; first < lineCount(rows[row]); first += slice) {
                const qsizetype count = std::min(slice, lineCount(rows[row]) - first);
                if (m_flow.need(std::max(heightOf(count), opens && first == 0 ? heldTogether(row) : 0) + 1))
                    addHead(ReportText::tr("(continued)"));
                addRow(row, rows[row], first, count);
            }
        }
        addRule(0.8, ink::text);
    }

private:
    static qsizetype lineCount(const SetRow& row) {
        qsizetype count = 1;
        for (const QStringList& lines : row)
            count = std::max(count, lines.size());
        return count;
    }
    static double heightOf(qsizetype lines) { return static_cast<double>(lines) * lineHeight(Face::Small) + 1; }

    [[nodiscard]] QStringList linesOf(const QString& text, Face face, std::size_t i) const {
        return m_flow.wrapped(text, face, m_columns[i].width - 2 * cellPadding - m_columns[i].indent);
    }

    void addRule(double thickness, QColor colour) {
        m_flow.add({QRectF(m_flow.left(), m_flow.y(), m_width, thickness), FillItem{colour}});
        m_flow.advance(thickness);
    }

    void addCell(std::size_t i, double top, const QStringList& lines, Face face, QColor colour) {
        double left = m_flow.left();
        for (std::size_t before = 0; before < i; ++before)
            left += m_columns[before].width;
        for (const QString& line : lines) {
            const double x = m_columns[i].numeric ? m_columns[i].width - cellPadding - m_flow.textWidth(line, face)
                                                  : cellPadding + m_columns[i].indent;
            m_flow.addText({left + x, top}, line, face, colour);
            top += lineHeight(face);
        }
    }

    void addHead(const QString& caption) {
        addCaption(m_flow, m_label, caption);
        m_flow.advance(2);
        addRule(0.8, ink::text);
        const qsizetype lines = lineCount(m_heading);
        for (std::size_t i = 0; i < m_columns.size(); ++i)
            addCell(i, m_flow.y() + heightOf(lines - m_heading[i].size()), m_heading[i], Face::SmallBold, ink::text);
        m_flow.advance(heightOf(lines) + 2);
        addRule(0.5, ink::muted);
    }

    void addRow(std::size_t row, const SetRow& cells, qsizetype firstLine, qsizetype lines) {
        if (row % 2 == 1)
            m_flow.add({QRectF(m_flow.left(), m_flow.y(), m_width, heightOf(lines)), FillItem{ink::stripe}});
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            const Cell& cell = m_table.at(row, m_columns[i].index);
            addCell(i, m_flow.y() + 0.5, cells[i].mid(firstLine, lines), cellFace(cell), cellColour(cell));
        }
        m_flow.advance(heightOf(lines));
    }

    PageFlow& m_flow;
    const Table& m_table;
    std::vector<SetColumn> m_columns;
    QString m_label;
    SetRow m_heading;
    double m_width = 0;
};

bool holdsVerdicts(const Table& table, std::size_t column) {
    bool any = false;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const Cell& cell = table.at(row, column);
        const bool verdict = cell.tone == Cell::Tone::Good || cell.tone == Cell::Tone::Bad;
        if (cell.number)
            return false;
        if (!verdict && !cell.text.isEmpty() && cell != Cell::none())
            return false;
        any = any || verdict;
    }
    return any;
}

std::vector<std::vector<SetColumn>> setParts(const PageFlow& flow, const Table& table) {
    std::vector<SetColumn> columns;
    double needed = 0;
    for (std::size_t index = 0; index < table.columns.size(); ++index)
        needed += columns.emplace_back(measureColumn(flow, table, index)).least;
    if (const std::optional<std::size_t> verdict = firstVerdictColumn(table); verdict && needed > flow.width())
        std::stable_partition(columns.begin() + 1, columns.end(), [&](const SetColumn& column) {
            return holdsVerdicts(table, column.index) || (column.numeric && column.index + 1 == *verdict);
        });
    // The parts of a split table are about as wide as each other.
    const double room = needed > flow.width() && needed < 1.4 * flow.width() ? 0.75 * flow.width() : flow.width();
    std::vector<std::vector<SetColumn>> parts(1);
    double used = 0;
    for (const SetColumn& column : columns) {
        if (parts.back().size() > 1 && used + column.least > (parts.size() == 1 ? room : flow.width())) {
            parts.push_back({parts.front().front()});
            used = parts.back().front().least;
        }
        parts.back().push_back(column);
        used += column.least;
    }
    for (std::vector<SetColumn>& part : parts)
        shareWidth(part, flow.width());
    return parts;
}

double captionIndent(const PageFlow& flow, const QString& label) {
    return flow.textWidth(label, Face::SmallBold) + 8;
}

QStringList captionLines(const PageFlow& flow, const QString& label, const QString& caption) {
    constexpr qsizetype mostLines = 8;
    const double room = flow.width() - captionIndent(flow, label);
    QStringList lines = flow.wrapped(caption, Face::Small, room);
    if (lines.size() <= mostLines)
        return lines;
    return lines.mid(0, mostLines - 1) << flow.shortened(lines.mid(mostLines - 1).join(u' '), Face::Small, room);
}

} // namespace

std::vector<std::vector<ColumnWidth>> tableParts(const PageFlow& flow, const Table& table) {
    std::vector<std::vector<ColumnWidth>> parts;
    for (const std::vector<SetColumn>& part : setParts(flow, table)) {
        parts.emplace_back();
        for (const SetColumn& column : part)
            parts.back().push_back({column.index, column.width, column.indent});
    }
    return parts;
}

std::optional<std::size_t> firstVerdictColumn(const Table& table) {
    for (std::size_t column = 0; column < table.columns.size(); ++column)
        if (holdsVerdicts(table, column))
            return column;
    return std::nullopt;
}

QString columnHeading(const Column& column) {
    return column.unit.isEmpty() ? column.heading : QStringLiteral("%1\n(%2)").arg(column.heading, column.unit);
}

bool mayBreakAfterRow(std::size_t row, std::size_t rows) {
    return rows > 12 && row >= 4 && row + 5 < rows;
}

double captionHeight(const PageFlow& flow, const QString& label, const QString& caption) {
    return static_cast<double>(captionLines(flow, label, caption).size()) * lineHeight(Face::Small);
}

void addCaption(PageFlow& flow, const QString& label, const QString& caption) {
    flow.addText({flow.left(), flow.y()}, label, Face::SmallBold, ink::accent);
    for (const QString& line : captionLines(flow, label, caption)) {
        flow.addText({flow.left() + captionIndent(flow, label), flow.y()}, line, Face::Small, ink::text);
        flow.advance(lineHeight(Face::Small));
    }
}

void flowTable(PageFlow& flow, const Table& table, const QString& label, const QString& caption) {
    const std::vector<std::vector<SetColumn>> parts = setParts(flow, table);
    for (std::size_t i = 0; i < parts.size(); ++i) {
        flow.skip(i == 0 ? 0 : 10);
        TablePart(flow, table, parts[i], label)
            .flow(i == 0 ? caption : ReportText::tr("(continued: remaining columns)"));
    }
}

} // namespace dashpot::ui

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
};

using SetRow = std::vector<QStringList>; ///< The lines of each cell.

Face cellFace(const Cell& cell) {
    return cell.tone == Cell::Tone::Plain || cell.tone == Cell::Tone::Muted ? Face::Small : Face::SmallBold;
}

QColor cellColour(const Cell& cell) {
    constexpr std::array colours{ink::text, ink::text, ink::good, ink::bad, ink::muted};
    return colours.at(static_cast<std::size_t>(cell.tone));
}

QString headingText(const Column& column) {
    return column.unit.isEmpty() ? column.heading : QStringLiteral("%1\n(%2)").arg(column.heading, column.unit);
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
                column.least = std::max(column.least, std::min(flow.textWidth(word, face), 0.2 * flow.width()));
        }
    };
    measure(headingText(table.columns[index]), Face::SmallBold, true);
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        measure(table.at(row, index).text, cellFace(table.at(row, index)), !table.at(row, index).number);
    column.least += 2 * cellPadding + 1;
    column.most = std::min(column.most + 2 * cellPadding + 1, flow.width());
    return column;
}

/// Spare width first unwraps words, then the headings of numbers, and the rest is shared evenly.
void shareWidth(std::vector<SetColumn>& columns, double spare) {
    for (SetColumn& column : columns) {
        column.width = column.least;
        spare -= column.least;
    }
    for (const bool numeric : {false, true}) {
        double wanted = 0;
        for (const SetColumn& column : columns)
            wanted += column.numeric == numeric ? column.most - column.least : 0;
        const double share = wanted > 0 ? std::clamp(spare / wanted, 0.0, 1.0) : 0;
        for (SetColumn& column : columns)
            column.width += column.numeric == numeric ? share * (column.most - column.least) : 0;
        spare -= share * wanted;
    }
    for (SetColumn& column : columns)
        column.width += std::clamp(spare / static_cast<double>(columns.size()), 0.0, 70.0);
}

class TablePart {
public:
    TablePart(PageFlow& flow, const Table& table, std::vector<SetColumn> columns, QString label)
        : m_flow(flow), m_table(table), m_columns(std::move(columns)), m_label(std::move(label)) {
        shareWidth(m_columns, flow.width());
        for (std::size_t i = 0; i < m_columns.size(); ++i) {
            m_width += m_columns[i].width;
            m_heading.push_back(linesOf(headingText(table.columns[m_columns[i].index]), Face::SmallBold, i).mid(0, 8));
        }
    }

    void flow(const QString& caption) {
        std::vector<SetRow> rows(m_table.rows.size());
        const double head = captionHeight(m_flow, m_label, caption) + heightOf(lineCount(m_heading)) + 6;
        double opening = head;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            for (std::size_t i = 0; i < m_columns.size(); ++i) {
                const Cell& cell = m_table.at(row, m_columns[i].index);
                rows[row].push_back(linesOf(cell.text, cellFace(cell), i));
            }
            // A short table stays whole, and a long one starts with four rows.
            if (row < 4 || rows.size() <= 10)
                opening += heightOf(lineCount(rows[row]));
        }
        m_flow.need(std::min(opening, 0.4 * m_flow.pageHeight()));
        addHead(caption);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            constexpr qsizetype slice = 20;
            // The last row takes the one before it to a new page.
            const double next = row + 2 == rows.size() ? heightOf(std::min(slice, lineCount(rows.back()))) : 0;
            for (qsizetype first = 0; first < lineCount(rows[row]); first += slice) {
                const qsizetype count = std::min(slice, lineCount(rows[row]) - first);
                if (m_flow.need(heightOf(count) + next + 1))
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

    /// Words that follow a column of numbers stand off from it.
    [[nodiscard]] double indent(std::size_t i) const {
        const bool afterNumbers = i > 0 && m_columns[i - 1].numeric && !m_columns[i].numeric;
        return afterNumbers ? std::min(10.0, m_columns[i].width - m_columns[i].least) : 0;
    }
    [[nodiscard]] QStringList linesOf(const QString& text, Face face, std::size_t i) const {
        return m_flow.wrapped(text, face, m_columns[i].width - 2 * cellPadding - indent(i));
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
                                                  : cellPadding + indent(i);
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
        if (!verdict && !cell.text.isEmpty() && cell != Cell::none())
            return false;
        any = any || verdict;
    }
    return any;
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
    std::vector<SetColumn> columns;
    double needed = 0;
    for (std::size_t index = 0; index < table.columns.size(); ++index)
        needed += columns.emplace_back(measureColumn(flow, table, index)).least;
    // In a table that must be split, the verdict stays in the first part.
    if (needed > flow.width())
        std::stable_partition(columns.begin() + 1, columns.end(),
                              [&](const SetColumn& column) { return holdsVerdicts(table, column.index); });
    std::vector<std::vector<SetColumn>> parts(1);
    double used = 0;
    for (const SetColumn& column : columns) {
        if (parts.back().size() > 1 && used + column.least > flow.width()) {
            parts.push_back({parts.front().front()});
            used = parts.back().front().least;
        }
        parts.back().push_back(column);
        used += column.least;
    }
    for (std::size_t i = 0; i < parts.size(); ++i) {
        flow.skip(i == 0 ? 0 : 10);
        TablePart(flow, table, parts[i], label)
            .flow(i == 0 ? caption : ReportText::tr("(continued: remaining columns)"));
    }
}

} // namespace dashpot::ui

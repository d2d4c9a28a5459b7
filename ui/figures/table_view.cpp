#include "ui/figures/table_view.h"

#include "ui/figures/export/export_menus.h"
#include "ui/widgets/theme.h"

#include <QAbstractTableModel>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTextLayout>

namespace dashpot::ui {

namespace {

/// With blanks that no alignment drops, on each side of each line.
QString paddedCellText(QString text, bool narrow) {
    const QString blank(narrow ? 1 : 2, QChar::Nbsp);
    return blank + text.replace(u'\n', blank + u'\n' + blank) + blank;
}

/// The lines of a cell's text in a column of that width.
QStringList cellLines(const QString& text, const QFont& font, int columnWidth) {
    QTextLayout layout(text, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    constexpr int styleMargins = 7;
    const int width = columnWidth - QFontMetrics(font).horizontalAdvance(paddedCellText({}, true)) - styleMargins;
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

/// Broken at the blank nearest to its middle.
QString headingOnTwoLines(QString heading) {
    qsizetype best = -1;
    for (qsizetype i = 2; i < heading.size(); ++i)
        if (heading[i] == u' ' && (best < 0 || std::abs(2 * i - heading.size()) < std::abs(2 * best - heading.size())))
            best = i;
    return best < 0 ? heading : heading.replace(best, 1, u'\n');
}

} // namespace

class ResultTableModel : public QAbstractTableModel {
public:
    explicit ResultTableModel(QWidget& view) : QAbstractTableModel(&view), m_view(view) {}

    [[nodiscard]] const Table& table() const { return m_table; }
    [[nodiscard]] bool isStale() const { return m_stale; }
    void setStale(bool stale) { m_stale = stale; }
    [[nodiscard]] bool holdsWords(int column) const {
        return m_sides[static_cast<std::size_t>(column)] == Qt::AlignLeft;
    }

    /// A narrow table has less padding, and its headings on two lines.
    [[nodiscard]] bool isNarrow() const { return m_narrow; }
    void setNarrow(bool narrow) {
        if (std::exchange(m_narrow, narrow) != narrow && columnCount({}) > 0)
            emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }
    /// By column, the width at which its words are broken into lines. 0, or none at all: they stay on one line.
    void setWrapWidths(std::vector<int> widths) { m_wrapWidths = std::move(widths); }

    void setTable(Table table) {
        const bool sameShape = table.rows.size() == m_table.rows.size() && table.columns == m_table.columns;
        if (!sameShape)
            beginResetModel();
        m_table = std::move(table);
        m_sides.clear();
        m_wrapWidths.clear();
        for (std::size_t column = 0; column < m_table.columns.size(); ++column)
            m_sides.push_back(sideOf(column));
        if (!sameShape)
            endResetModel();
        else if (rowCount({}) > 0 && columnCount({}) > 0)
            emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_table.columns.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Cell& cell = m_table.at(static_cast<std::size_t>(index.row()), static_cast<std::size_t>(index.column()));
        switch (role) {
        case Qt::DisplayRole:
            if (const auto column = static_cast<std::size_t>(index.column());
                column < m_wrapWidths.size() && m_wrapWidths[column] > 0)
                return cellLines(cell.text.simplified(), data(index, Qt::FontRole).value<QFont>(), m_wrapWidths[column])
                    .join(u'\n');
            return cell.text.simplified();
        case Qt::ToolTipRole:
            return cell.text.size() > 24 ? plainToolTip(cell.text) : QVariant();
        case Qt::TextAlignmentRole:
            return alignment(index.column());
        case Qt::ForegroundRole:
            return colour(m_stale ? Cell::Tone::Muted : cell.tone);
        case Qt::FontRole: {
            QFont font = m_view.font();
            font.setBold(cell.tone != Cell::Tone::Plain && cell.tone != Cell::Tone::Muted);
            return font;
        }
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({}))
            return {};
        const Column& column = m_table.columns[static_cast<std::size_t>(section)];
        if (role == Qt::DisplayRole)
            return paddedCellText(
                (m_narrow ? headingOnTwoLines(column.heading.simplified()) : column.heading.simplified()) +
                    (column.unit.isEmpty() ? "" : "\n(" + column.unit + ")"),
                m_narrow);
        if (role == Qt::ToolTipRole && !column.toolTip.isEmpty())
            return plainToolTip(column.toolTip);
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

private:
    [[nodiscard]] QVariant alignment(int column) const {
        return (Qt::AlignVCenter | m_sides[static_cast<std::size_t>(column)]).toInt();
    }
    /// Short words after numbers are centred, so that they do not run into them.
    [[nodiscard]] Qt::AlignmentFlag sideOf(std::size_t column) const {
        if (m_table.isNumeric(column))
            return Qt::AlignRight;
        bool centred = column > 0 && m_sides.back() != Qt::AlignLeft;
        for (std::size_t row = 0; centred && row < m_table.rows.size(); ++row)
            centred = m_table.at(row, column).text.size() <= 14;
        return centred ? Qt::AlignHCenter : Qt::AlignLeft;
    }
    [[nodiscard]] QVariant colour(Cell::Tone tone) const {
        if (tone == Cell::Tone::Good || tone == Cell::Tone::Bad)
            return toneColor(tone == Cell::Tone::Good ? Tone::Good : Tone::Bad, m_view.palette());
        return tone == Cell::Tone::Muted ? mutedColor(m_view.palette()) : QVariant();
    }

    QWidget& m_view;
    Table m_table;
    std::vector<Qt::AlignmentFlag> m_sides;
    std::vector<int> m_wrapWidths;
    bool m_stale = false;
    bool m_narrow = false;
};

namespace {

class PaddedCells : public QStyledItemDelegate {
public:
    explicit PaddedCells(ResultTableModel& model) : QStyledItemDelegate(&model), m_model(model) {}
    [[nodiscard]] QString displayText(const QVariant& value, const QLocale&) const override {
        return paddedCellText(value.toString(), m_model.isNarrow()).replace(u'\n', QChar::LineSeparator);
    }

private:
    const ResultTableModel& m_model;
};

} // namespace

TableView::TableView(QWidget* parent) : QTableView(parent), m_model(new ResultTableModel(*this)) {
    setModel(m_model);
    setItemDelegate(new PaddedCells(*m_model));
    setSelectionBehavior(SelectRows);
    setHorizontalScrollMode(ScrollPerPixel);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(60);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) { emit rowChosen(current.row()); });
}

void TableView::setTable(Table table) {
    setStale(false);
    if (table == m_model->table())
        return;
    if (accessibleName() == m_model->table().title)
        setAccessibleName(table.title);
    m_model->setTable(std::move(table));
    fitColumns();
}

const Table& TableView::table() const {
    return m_model->table();
}

void TableView::setStale(bool stale) {
    if (stale == m_model->isStale())
        return;
    m_model->setStale(stale);
    viewport()->update();
}

bool TableView::isStale() const {
    return m_model->isStale();
}

int TableView::fullHeight() const {
    const int scrollBar =
        horizontalHeader()->length() > roomForColumns() ? horizontalScrollBar()->sizeHint().height() : 0;
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth() + scrollBar;
}

void TableView::wrapToWidth() {
    m_wraps = true;
    fitColumns();
}

void TableView::fitHeightToRows(int count) {
    m_rowsInView = count;
    fitColumns();
}

int TableView::roomForColumns() const {
    if (m_rowsInView == 0)
        return viewport()->width();
    // The viewport's own width lags behind a scroll bar that the new height adds or removes.
    const bool scrolls = m_model->rowCount({}) > m_rowsInView;
    return width() - 2 * frameWidth() - (scrolls ? verticalScrollBar()->sizeHint().width() : 0);
}

std::vector<int> TableView::naturalWidths() const {
    std::vector<int> widths;
    for (int column = 0; column < m_model->columnCount({}); ++column) {
        const int width = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        widths.push_back(m_wraps ? width : std::min(width, 40 * fontMetrics().averageCharWidth()));
    }
    return widths;
}

void TableView::narrowTextColumns(std::vector<int>& widths) const {
    const int narrowest = 15 * fontMetrics().horizontalAdvance('0');
    const auto total = [&] { return std::accumulate(widths.begin(), widths.end(), 0); };
    std::vector<int> wrapWidths(widths.size());
    // The widest give way first.
    for (int cap = roomForColumns(); cap >= narrowest && total() > roomForColumns(); cap -= 4)
        for (int column = 0; column < std::ssize(widths); ++column)
            if (const auto i = static_cast<std::size_t>(column);
                widths[i] > cap && m_model->holdsWords(column) && cap >= horizontalHeader()->sectionSizeHint(column))
                wrapWidths[i] = widths[i] = cap;
    m_model->setWrapWidths(std::move(wrapWidths));
}

void TableView::fitColumns() {
    m_model->setWrapWidths({});
    m_model->setNarrow(false);
    std::vector<int> widths = naturalWidths();
    const auto spareWidth = [&] { return roomForColumns() - std::accumulate(widths.begin(), widths.end(), 0); };
    if (m_wraps && spareWidth() < 0) {
        m_model->setNarrow(true);
        widths = naturalWidths();
        narrowTextColumns(widths);
    }
    const int count = m_model->columnCount({});
    const int spare = std::max(0, spareWidth());
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, widths[static_cast<std::size_t>(column)] + (spare + column) / count);
    fitRows();
}

void TableView::fitRows() {
    int below = 0; // The height of the rows that are out of view.
    for (int row = 0; row < m_model->rowCount({}) && (m_wraps || m_rowsInView > 0); ++row) {
        qsizetype breaks = 0;
        for (int column = 0; m_wraps && column < m_model->columnCount({}); ++column)
            breaks = std::max(breaks, m_model->index(row, column).data().toString().count(u'\n'));
        setRowHeight(row,
                     verticalHeader()->defaultSectionSize() + static_cast<int>(breaks) * fontMetrics().lineSpacing());
        below += row >= m_rowsInView ? rowHeight(row) : 0;
    }
    if (m_wraps)
        updateGeometries();
    if (m_rowsInView == 0)
        return;
    setVerticalScrollBarPolicy(below > 0 ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
    setFixedHeight(fullHeight() - below);
}

void TableView::copyRows(bool all) const {
    Table chosen{table().title, table().columns};
    for (std::size_t row = 0; row < table().rows.size(); ++row)
        if (all || selectionModel()->isRowSelected(static_cast<int>(row)))
            chosen.rows.push_back(table().rows[row]);
    copyTable(chosen);
}

void TableView::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy))
        QTableView::keyPressEvent(event);
    else if (!isStale())
        copyRows(!selectionModel()->hasSelection());
}

void TableView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("&Copy table"), this, [this] { copyRows(true); });
    menu->addAction(tr("&Export table…"), this, [this] { exportTableThroughDialog(*this, table()); });
    for (QAction* action : menu->actions())
        action->setEnabled(!isStale() && !table().rows.empty());
    menu->popup(event->globalPos());
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

} // namespace dashpot::ui

#include "ui/figures/table_view.h"

#include "ui/figures/export/export_menus.h"
#include "ui/widgets/theme.h"

#include <QAbstractTableModel>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace dashpot::ui {

namespace {

/// With blanks that no alignment drops, on each side of each line.
QString paddedCellText(QString text) {
    const QString blank(2, QChar::Nbsp);
    return blank + text.replace(u'\n', blank + u'\n' + blank) + blank;
}

class PaddedCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;
    [[nodiscard]] QString displayText(const QVariant& value, const QLocale&) const override {
        return paddedCellText(value.toString());
    }
};

} // namespace

class ResultTableModel : public QAbstractTableModel {
public:
    explicit ResultTableModel(QWidget& view) : QAbstractTableModel(&view), m_view(view) {}

    [[nodiscard]] const Table& table() const { return m_table; }
    [[nodiscard]] bool isStale() const { return m_stale; }
    void setStale(bool stale) { m_stale = stale; }

    void setTable(Table table) {
        const bool sameShape = table.rows.size() == m_table.rows.size() && table.columns == m_table.columns;
        if (!sameShape)
            beginResetModel();
        m_table = std::move(table);
        m_sides.clear();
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
            return paddedCellText(column.heading.simplified() +
                                  (column.unit.isEmpty() ? "" : "\n(" + column.unit + ")"));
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
    bool m_stale = false;
};

TableView::TableView(QWidget* parent) : QTableView(parent), m_model(new ResultTableModel(*this)) {
    setModel(m_model);
    setItemDelegate(new PaddedCells(this));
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
        horizontalHeader()->length() > viewport()->width() ? horizontalScrollBar()->sizeHint().height() : 0;
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth() + scrollBar;
}

void TableView::fitColumns() {
    const int count = m_model->columnCount({});
    std::vector<int> widths;
    for (int column = 0; column < count; ++column)
        widths.push_back(std::min(std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column)),
                                  40 * fontMetrics().averageCharWidth()));
    const int spare = std::max(0, viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    for (int column = 0; column < count; ++column)
        setColumnWidth(column, widths[static_cast<std::size_t>(column)] + (spare + column) / count);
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

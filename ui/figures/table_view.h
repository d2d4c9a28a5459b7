#pragma once

#include "ui/figures/table.h"

#include <QTableView>

namespace dashpot::ui {

class ResultTableModel;

/// Shows a Table, read-only, selecting by rows. Its context menu copies it and exports it as CSV or .xlsx.
class TableView : public QTableView {
    Q_OBJECT
public:
    explicit TableView(QWidget* parent = nullptr);

    /// Shows the table as current, and keeps the selection if the shape is the same.
    void setTable(Table table);
    [[nodiscard]] const Table& table() const;

    /// Dims the table and turns its exports off, until the next setTable().
    void setStale(bool stale);
    [[nodiscard]] bool isStale() const;

    /// The height that shows the heading and every row.
    [[nodiscard]] int fullHeight() const;

    /// Where the table is too wide, breaks its headings and then its words into lines, rather than scrolling or
    /// eliding.
    void wrapToWidth();
    /// From now on the view is exactly as tall as its first `count` rows.
    void fitHeightToRows(int count);

signals:
    /// The current row changed; -1 for none.
    void rowChosen(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
    [[nodiscard]] std::vector<int> naturalWidths() const;
    void narrowTextColumns(std::vector<int>& widths) const;
    void fitRows();
    [[nodiscard]] int roomForColumns() const;
    void copyRows(bool all) const;

    ResultTableModel* m_model;
    bool m_wraps = false;
    int m_rowsInView = 0; ///< 0: the layout sets the height.
};

} // namespace dashpot::ui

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

signals:
    /// The current row changed; -1 for none.
    void rowChosen(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitColumns();
    void copyRows(bool all) const;

    ResultTableModel* m_model;
};

} // namespace dashpot::ui

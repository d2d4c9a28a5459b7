#pragma once

#include "ui/figures/compare/comparison_figures.h"

#include <QWidget>

namespace dashpot::ui {

/// Shows a StackRow, with one layout marked as the current one. It is dimmed while it is disabled.
class StackRowView : public QWidget {
    Q_OBJECT
public:
    explicit StackRowView(QWidget* parent = nullptr);

    void setRow(StackRow row);
    [[nodiscard]] const StackRow& row() const { return m_row; }
    void setCurrent(const QString& name);
    /// Where a layout is drawn.
    [[nodiscard]] QRectF cell(std::size_t index) const;
    [[nodiscard]] QSize minimumSizeHint() const override { return {300, 130}; }

signals:
    void clicked(const QString& name);
    void doubleClicked(const QString& name);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    [[nodiscard]] QRectF rowBox() const;
    /// Empty for none.
    [[nodiscard]] QString nameAt(QPointF point) const;

    StackRow m_row;
    QString m_current;
};

} // namespace dashpot::ui

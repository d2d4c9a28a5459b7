#include "ui/workspaces/compare/stack_row_view.h"

#include "ui/figures/export/export_menus.h"
#include "ui/figures/figure_theme.h"
#include "ui/widgets/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace dashpot::ui {

StackRowView::StackRowView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("The layouts in elevation"));
    setToolTip(plainToolTip(tr("The length of a device shows its size, to one scale for all layouts. Double-click a "
                               "layout to edit its devices.")));
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void StackRowView::setRow(StackRow row) {
    m_row = std::move(row);
    update();
}

void StackRowView::setCurrent(const QString& name) {
    if (std::exchange(m_current, name) != name)
        update();
}

QRectF StackRowView::cell(std::size_t index) const {
    return m_row.cell(rowBox(), index);
}

QRectF StackRowView::rowBox() const {
    return rect().adjusted(4, 4, -4, -2);
}

QString StackRowView::nameAt(QPointF point) const {
    for (std::size_t i = 0; i < m_row.layouts.size(); ++i)
        if (cell(i).contains(point))
            return m_row.layouts[i].name;
    return {};
}

void StackRowView::paintEvent(QPaintEvent*) {
    const FigureTheme theme = FigureTheme::onScreen(palette(), font());
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    if (m_row.layouts.empty() || m_row.building.stories.empty())
        return;
    for (std::size_t i = 0; i < m_row.layouts.size(); ++i)
        if (m_row.layouts[i].name == m_current)
            painter.fillRect(cell(i).adjusted(0, -4, 0, 2), theme.tint(palette().color(QPalette::Highlight), 0.08));
    painter.setFont(theme.font);
    painter.setOpacity(isEnabled() ? 1 : 0.35);
    m_row.paint(painter, rowBox(), theme);
}

void StackRowView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addPictureActions(*menu, *this, {accessibleName(), [row = m_row](QPainter& painter, QSizeF size) {
                                         row.paint(painter, QRectF(QPointF(), size).adjusted(2, 2, -2, -2),
                                                   FigureTheme::onPaper());
                                     }});
    menu->popup(event->globalPos());
}

void StackRowView::mousePressEvent(QMouseEvent* event) {
    if (const QString name = nameAt(event->position()); !name.isEmpty())
        emit clicked(name);
}

void StackRowView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const QString name = nameAt(event->position()); !name.isEmpty() && event->button() == Qt::LeftButton)
        emit doubleClicked(name);
}

} // namespace dashpot::ui

#include "ui/workspaces/report/page_preview.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace dashpot::ui {
namespace {

constexpr int previewGap = 12;

} // namespace

PagePreview::PagePreview(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Page preview"));
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setSingleStep(40);
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &PagePreview::scrolled);
}

void PagePreview::setPages(std::shared_ptr<const ReportPages> pages) {
    m_staleReason.clear();
    if (pages != m_pages)
        m_pictures.clear();
    m_pages = std::move(pages);
    fit();
}

void PagePreview::setStale(const QString& reason) {
    m_staleReason = reason;
    viewport()->update();
}

void PagePreview::setZoom(Zoom zoom) {
    const std::size_t page = currentPage();
    m_zoom = zoom;
    fit();
    verticalScrollBar()->setValue(verticalScrollBar()->value() + pageRect(page).top() - previewGap);
}

std::size_t PagePreview::currentPage() const {
    if (!m_pages)
        return 0;
    const int row = (verticalScrollBar()->value() + viewport()->height() / 2) / (m_pageSize.height() + previewGap);
    return std::min(static_cast<std::size_t>(row * m_columns), m_pages->pages.size() - 1);
}

void PagePreview::fit() {
    viewport()->update();
    if (!m_pages)
        return;
    const QSizeF room = (viewport()->size() - 2 * QSize(previewGap, previewGap)).expandedTo({50, 50});
    double scale = room.width() / m_pages->size.width();
    if (m_zoom != Zoom::PageWidth)
        scale = std::min(scale, m_zoom == Zoom::WholePage ? room.height() / m_pages->size.height() : 1.0);
    m_pageSize = (m_pages->size * scale).toSize();
    m_columns = std::max(1, (viewport()->width() - previewGap) / (m_pageSize.width() + previewGap));
    const int rows = (static_cast<int>(m_pages->pages.size()) + m_columns - 1) / m_columns;
    verticalScrollBar()->setRange(0, rows * (m_pageSize.height() + previewGap) + previewGap - viewport()->height());
    verticalScrollBar()->setPageStep(viewport()->height() - previewGap);
    emit scrolled();
}

QRect PagePreview::pageRect(std::size_t page) const {
    const QSize pitch = m_pageSize + QSize(previewGap, previewGap);
    const int left = (viewport()->width() - m_columns * pitch.width() + previewGap) / 2;
    const auto index = static_cast<int>(page);
    return {QPoint(left + index % m_columns * pitch.width(),
                   previewGap + index / m_columns * pitch.height() - verticalScrollBar()->value()),
            m_pageSize};
}

const QPixmap& PagePreview::picture(std::size_t page) {
    QPixmap& pixmap = m_pictures[page];
    const QSize pixels = m_pageSize * devicePixelRatioF();
    if (pixmap.size() == pixels)
        return pixmap;
    pixmap = QPixmap(pixels);
    pixmap.fill(Qt::white);
    QPainter painter(&pixmap);
    painter.scale(pixels.width() / m_pages->size.width(), pixels.height() / m_pages->size.height());
    m_painter.paint(painter, m_pages->pages[page]);
    return pixmap;
}

void PagePreview::paintEvent(QPaintEvent*) {
    QPainter painter(viewport());
    const QRect all = viewport()->rect();
    painter.fillRect(all, palette().mid());
    for (std::size_t page = 0; m_pages && page < m_pages->pages.size(); ++page) {
        painter.setOpacity(isStale() ? 0.35 : 1);
        if (pageRect(page).intersects(all))
            painter.drawPixmap(pageRect(page), picture(page));
        else
            m_pictures.erase(page);
    }
    if (!isStale())
        return;
    constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
    const QRect room = all.adjusted(all.width() / 5, 0, -all.width() / 5, 0);
    painter.setOpacity(1);
    painter.fillRect(painter.boundingRect(room, flags, m_staleReason).adjusted(-16, -10, 16, 10), palette().window());
    painter.drawText(room, flags, m_staleReason);
}

void PagePreview::resizeEvent(QResizeEvent*) {
    fit();
}

void PagePreview::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End)
        verticalScrollBar()->setValue(event->key() == Qt::Key_Home ? 0 : verticalScrollBar()->maximum());
    else
        QAbstractScrollArea::keyPressEvent(event);
}

} // namespace dashpot::ui

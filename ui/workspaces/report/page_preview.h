#pragma once

#include "ui/report/printing.h"

#include <QAbstractScrollArea>

namespace dashpot::ui {

/// Shows the report's pages one under another, as they will print. Only those in sight are painted.
class PagePreview : public QAbstractScrollArea {
    Q_OBJECT
public:
    enum class Zoom { WholePage, ActualSize, PageWidth };

    explicit PagePreview(QWidget* parent = nullptr);

    /// Shows them as current, at the same place in the report.
    void setPages(std::shared_ptr<const ReportPages> pages);
    [[nodiscard]] const ReportPages* pages() const { return m_pages.get(); }
    /// Dims the pages until the next setPages(), under this sentence.
    void setStale(const QString& reason);
    [[nodiscard]] bool isStale() const { return !m_staleReason.isEmpty(); }

    void setZoom(Zoom zoom);
    /// The page at the middle of the view, from 0.
    [[nodiscard]] std::size_t currentPage() const;

signals:
    void scrolled();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void fit();
    [[nodiscard]] QRect pageRect(std::size_t page) const;
    [[nodiscard]] const QPixmap& picture(std::size_t page);

    std::shared_ptr<const ReportPages> m_pages;
    QString m_staleReason;
    Zoom m_zoom = Zoom::ActualSize;
    QSize m_pageSize;
    int m_columns = 1;
    PagePainter m_painter;
    std::map<std::size_t, QPixmap> m_pictures; ///< Of the pages in sight.
};

} // namespace dashpot::ui

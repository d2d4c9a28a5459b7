#pragma once

#include "ui/figures/painting/figure_painter.h"
#include "ui/report/layout/pages.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

// Painting the report's pages. All of it is for the window's thread only, since it draws charts.
namespace dashpot::ui {

class PagePainter {
public:
    /// Paints from (0, 0) in page units, over white.
    void paint(QPainter& painter, const std::vector<PageItem>& page);

private:
    void paintItem(QPainter& painter, const QRectF& box, const TextItem& item);
    void paintItem(QPainter& painter, const QRectF& box, const FigureItem& item);
    static void paintItem(QPainter& painter, const QRectF& box, const FillItem& item);
    static void paintItem(QPainter& painter, const QRectF& box, const DrawingBlock& item);
    static void paintItem(QPainter& painter, const QRectF& box, const QImage& item);

    FigurePainter m_figures{FigureTheme::onPaper()};
    std::map<Face, QFont> m_fonts;
};

/// Sends pages to a printer or a PDF one at a time, so that the window can stay alive between them.
class PrintRun {
public:
    /// Pages `first` to `last`, from 0, each scaled to the device's paper. Throws InputError if the device does not
    /// open. Both arguments must outlive the run.
    PrintRun(const ReportPages& report, QPagedPaintDevice& device, std::size_t first, std::size_t last);

    /// Paints the next page, and closes the device after the last. False once there is no more to do.
    bool step();

private:
    const ReportPages& m_report;
    QPagedPaintDevice& m_device;
    std::size_t m_next;
    std::size_t m_last;
    PagePainter m_pages;
    QPainter m_painter;
};

/// A PDF device in memory, with the report's paper and title.
class ReportPdf {
public:
    explicit ReportPdf(const ReportPages& report);
    [[nodiscard]] QPagedPaintDevice& device() { return m_writer; }
    /// Once a PrintRun has ended: writes the file whole or not at all. Throws InputError naming the cause.
    void save(const QString& path) const;

private:
    QBuffer m_buffer;
    QPdfWriter m_writer{&m_buffer};
};

/// All of the above in one call.
void saveReportPdf(const ReportPages& report, const QString& path);

} // namespace dashpot::ui

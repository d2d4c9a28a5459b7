#include "ui/report/printing.h"

#include "core/io/files.h"
#include "core/model/error.h"
#include "core/model/text.h"
#include "core/model/version.h"
#include "ui/report/detail/pdf_characters.h"

namespace dashpot::ui {

void PagePainter::paint(QPainter& painter, const std::vector<PageItem>& page) {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
    for (const PageItem& item : page)
        std::visit([&, this](const auto& content) { this->paintItem(painter, item.box, content); }, item.content);
}

void PagePainter::paintItem(QPainter& painter, const QRectF& box, const TextItem& item) {
    if (!m_fonts.contains(item.face))
        m_fonts.emplace(item.face, reportFont(item.face));
    const QFont& font = m_fonts.at(item.face);
    painter.setFont(font);
    painter.setPen(item.colour);
    painter.drawText(QPointF(box.left(), box.center().y() + 0.36 * font.pixelSize()), item.text);
}

void PagePainter::paintItem(QPainter& painter, const QRectF& box, const FigureItem& item) {
    if (item.part == FigureItem::Part::LegendOnly)
        m_figures.paintLegendInto(painter, box, item.figure);
    else
        m_figures.paintInto(painter, box, 1, item.figure, {.legend = item.part == FigureItem::Part::Whole});
}

void PagePainter::paintItem(QPainter& painter, const QRectF& box, const FillItem& item) {
    painter.fillRect(box, item.colour);
}

void PagePainter::paintItem(QPainter& painter, const QRectF& box, const DrawingBlock& item) {
    paintDrawing(painter, box, item);
}

void PagePainter::paintItem(QPainter& painter, const QRectF& box, const QImage& item) {
    painter.drawImage(box, item);
}

PrintRun::PrintRun(const ReportPages& report, QPagedPaintDevice& device, std::size_t first, std::size_t last)
    : m_report(report), m_device(device), m_next(first), m_last(std::min(last, report.pages.size() - 1)) {
    if (!m_painter.begin(&device))
        throw InputError(sentence("the printer"), sentence("it, or its output file, could not be opened"));
    const QSizeF fitted = report.size.scaled(device.width(), device.height(), Qt::KeepAspectRatio);
    const double scale = fitted.width() / report.size.width();
    m_painter.scale(scale, scale);
}

bool PrintRun::step() {
    if (m_next <= m_last)
        m_pages.paint(m_painter, m_report.pages[m_next++]);
    if (m_next <= m_last) {
        if (!m_device.newPage())
            throw InputError(sentence("the printer"), sentence("it refused page {}", m_next + 1));
        return true;
    }
    if (m_painter.isActive())
        m_painter.end();
    return false;
}

ReportPdf::ReportPdf(const ReportPages& report) {
    m_buffer.open(QIODevice::WriteOnly);
    m_writer.setTitle(report.title.simplified());
    m_writer.setCreator(QStringLiteral("Dashpot %1").arg(programVersion()));
    m_writer.setPageSize(report.paper);
    m_writer.setPageMargins({});
}

void ReportPdf::save(const QString& path) const {
    writeFile(path, detail::withKanjiForRadicals(m_buffer.data()).toStdString());
}

void saveReportPdf(const ReportPages& report, const QString& path) {
    ReportPdf pdf(report);
    PrintRun run(report, pdf.device(), 0, report.pages.size() - 1);
    while (run.step()) {
    }
    pdf.save(path);
}

} // namespace dashpot::ui

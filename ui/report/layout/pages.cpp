#include "ui/report/layout/pages.h"

#include "core/model/error.h"
#include "core/model/report_settings.h"
#include "core/model/version.h"
#include "ui/figures/export/figure_export.h"
#include "ui/language/language.h"
#include "ui/report/layout/block_flow.h"
#include "ui/report/layout/front_matter.h"
#include "ui/report/layout/summary_page.h"
#include "ui/report/report_text.h"

#include <QBuffer>
#include <QDate>
#include <QImageReader>
#include <QPainter>

namespace dashpot::ui {
namespace {

void addFooters(const PageFlow& flow, ReportPages& report) {
    const double top = report.size.height() - 68;
    const QString name = flow.shortened(report.title, Face::Small, 0.6 * flow.width());
    for (std::size_t i = 0; i < report.pages.size(); ++i) {
        const QString number =
            ReportText::tr("%1  ·  Page %2 of %3").arg(programText()).arg(i + 1).arg(report.pages.size());
        const QSizeF size(flow.textWidth(number, Face::Small), lineHeight(Face::Small));
        std::vector<PageItem>& page = report.pages[i];
        page.push_back({QRectF(flow.left(), top, flow.width(), 0.5), FillItem{ink::rule}});
        page.push_back({QRectF(flow.left(), top + 4, flow.textWidth(name, Face::Small), size.height()),
                        TextItem{name, Face::Small, ink::muted}});
        page.push_back({QRectF(QPointF(flow.left() + flow.width() - size.width(), top + 4), size),
                        TextItem{number, Face::Small, ink::muted}});
    }
}

struct SetPages {
    ReportPages report;
    double lastPageShare = 0; ///< How much of the last page is filled.
};

/// A heading may have moved to the next page with what follows it, so the pages themselves are asked.
void findChapterPages(const PageFlow& flow, ReportPages& report) {
    for (std::size_t page = 0; page < report.pages.size(); ++page)
        for (const PageItem& item : report.pages[page])
            if (const auto* words = std::get_if<TextItem>(&item.content);
                words != nullptr && words->face == Face::Chapter && item.box.left() == flow.left())
                report.chapterPages.push_back(page);
}

SetPages setPages(const std::vector<Chapter>& chapters, const ReportSettings& settings,
                  const std::optional<SummaryPage>& first, double figureScale, std::size_t shortPage = 0) {
    ReportPages report = blankReport(settings);
    PageFlow flow(report);
    flow.shortenPage(shortPage);
    addTitleBlock(flow, first ? first->settings : settings);
    BlockFlow blocks(flow);
    if (first)
        blocks.add(first->summary);
    blocks.setFigureScale(figureScale);
    Contents contents;
    if (hasContents(chapters)) {
        if (first && report.pages.size() == 1)
            flow.need(flow.pageHeight());
        contents.add(flow, report, chapters);
    }
    if (first)
        blocks.add(first->overflow);
    for (std::size_t i = first ? 1 : 0; i < chapters.size(); ++i)
        blocks.add(chapters[i]);
    findChapterPages(flow, report);
    report.figureHeights = blocks.figureHeights();
    contents.addPageNumbers(flow, report);
    addFooters(flow, report);
    const double share = 1 - flow.room() / flow.pageHeight();
    return {std::move(report), share};
}

} // namespace

ReportPages blankReport(const ReportSettings& settings) {
    const QPageSize paper = paperOf(settings);
    return {reportTitle(settings), paper, paper.size(QPageSize::Inch) * pageUnitsPerInch};
}

bool hasContents(const std::vector<Chapter>& chapters) {
    return chapters.size() > 3;
}

QString programText() {
    return QStringLiteral("Dashpot %1").arg(programVersion());
}

QString reportDate(const ReportSettings& settings) {
    return settings.date.empty() ? QDate::currentDate().toString(Qt::ISODate) : QString::fromStdString(settings.date);
}

QString reportTitle(const ReportSettings& settings) {
    return settings.project.empty() ? ReportText::tr("Damper design report") : QString::fromStdString(settings.project);
}

QPageSize paperOf(const ReportSettings& settings) {
    return QPageSize(settings.paper == ReportSettings::Paper::A4 ? QPageSize::A4 : QPageSize::Letter);
}

std::vector<LabelledText> titleLines(const ReportSettings& settings) {
    std::vector<LabelledText> lines{{ReportText::tr("Date"), reportDate(settings)},
                                    {ReportText::tr("Program"), programText()},
                                    {ReportText::tr("Notes"), QString::fromStdString(settings.notes)}};
    std::erase_if(lines, [](const LabelledText& line) { return line.second.trimmed().isEmpty(); });
    return lines;
}

std::vector<LabelledText> signatories(const ReportSettings& settings) {
    return {{ReportText::tr("Prepared by"), QString::fromStdString(settings.engineer)},
            {ReportText::tr("Checked by"), QString::fromStdString(settings.checker)}};
}

void paintDrawing(QPainter& painter, const QRectF& box, const DrawingBlock& drawing) {
    QFont font = reportFont(Face::Small);
    font.setPixelSize(8);
    painter.save();
    painter.translate(box.topLeft());
    painter.scale(1 / printedPixel, 1 / printedPixel);
    painter.setFont(font);
    painter.setPen(Qt::black);
    drawing.paint(painter, QRectF(QPointF(), box.size() * printedPixel));
    painter.restore();
}

QImage logoImage(const ImportedFile& file) {
    QBuffer buffer;
    buffer.setData(QByteArray::fromStdString(*file.bytes));
    buffer.open(QIODevice::ReadOnly);
    const QByteArray format = file.bytes->starts_with("\x89PNG") ? "png" : "jpeg";
    QImageReader reader(&buffer, format);
    reader.setAutoDetectImageFormat(false);
    reader.setAutoTransform(true);
    QImage image = reader.read();
    if (image.isNull())
        throw InputError(ReportText::tr("logo \"%1\"").arg(QString::fromStdString(file.name)).toStdString(),
                         ReportText::tr("it is not a PNG or JPEG picture that can be read").toStdString(), "logo");
    const QSize most(850, 380);
    if (image.width() <= most.width() && image.height() <= most.height())
        return image;
    return image.scaled(most, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

ReportPages layOutReport(const std::vector<Chapter>& chapters, const ReportSettings& settings) {
    const LanguageScope language(QString::fromStdString(settings.language));
    std::optional<SummaryPage> first;
    if (!chapters.empty() && chapters.front().isSummary)
        first = fitSummaryPage(chapters.front(), settings);
    // Slightly smaller or larger figures avoid a last page that holds only a line or two.
    constexpr double leastShare = 0.15;
    SetPages best;
    double bestScale = 1;
    for (const double figureScale : {1.0, 0.93, 0.85, 1.1, 1.2, 0.78, 1.3}) {
        SetPages set = setPages(chapters, settings, first, figureScale);
        if (set.lastPageShare > best.lastPageShare || best.report.pages.empty()) {
            best = std::move(set);
            bestScale = figureScale;
        }
        if (best.lastPageShare >= leastShare)
            break;
    }
    // Failing that, the page before it gives up its last part.
    if (const std::size_t count = best.report.pages.size();
        best.lastPageShare < leastShare && count > (first ? 2U : 1U))
        if (SetPages set = setPages(chapters, settings, first, bestScale, count - 1); set.report.pages.size() == count)
            best = std::move(set);
    return std::move(best.report);
}

} // namespace dashpot::ui

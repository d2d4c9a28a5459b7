#include "ui/report/layout/pages.h"

#include "core/model/error.h"
#include "core/model/report_settings.h"
#include "core/model/version.h"
#include "ui/report/layout/block_flow.h"
#include "ui/report/report_text.h"

#include <QBuffer>
#include <QDate>
#include <QImageReader>

namespace dashpot::ui {
namespace {

QString programText() {
    return QStringLiteral("Dashpot %1").arg(programVersion());
}

void addTitleLines(PageFlow& flow, const QString& text, Face face, QColor colour, double indent, double room) {
    for (const QString& line : flow.wrapped(text, face, room - indent)) {
        flow.need(lineHeight(face));
        flow.addText({flow.left() + indent, flow.y()}, line, face, colour);
        flow.advance(lineHeight(face));
    }
}

void addTitleBlock(PageFlow& flow, const QString& title, const ReportSettings& settings) {
    double room = flow.width();
    double logoBottom = 0;
    if (settings.logo) {
        const QImage logo = logoImage(*settings.logo);
        const QSizeF size = QSizeF(logo.size()).scaled(170, 76, Qt::KeepAspectRatio);
        flow.add({QRectF(QPointF(flow.left() + flow.width() - size.width(), flow.y()), size), logo});
        room -= size.width() + 16;
        logoBottom = flow.y() + size.height();
    }
    if (!settings.project.empty())
        addTitleLines(flow, ReportText::tr("Damper design report"), Face::Heading, ink::muted, 0, room);
    addTitleLines(flow, title, Face::Title, ink::accent, 0, room);
    flow.advance(6);
    const QString date =
        settings.date.empty() ? QDate::currentDate().toString(Qt::ISODate) : QString::fromStdString(settings.date);
    for (const auto& [name, value] : {std::pair{ReportText::tr("Engineer"), QString::fromStdString(settings.engineer)},
                                      {ReportText::tr("Date"), date},
                                      {ReportText::tr("Program"), programText()},
                                      {ReportText::tr("Notes"), QString::fromStdString(settings.notes)}}) {
        if (value.trimmed().isEmpty())
            continue;
        flow.need(lineHeight(Face::Body));
        flow.addText({flow.left(), flow.y()}, name, Face::Body, ink::muted);
        addTitleLines(flow, value, Face::Body, ink::text, 76, room);
    }
    flow.advance(std::max(0.0, logoBottom - flow.y()) + 10);
    flow.add({QRectF(flow.left(), flow.y(), flow.width(), 1.5), FillItem{ink::accent}});
    flow.advance(4);
}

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

} // namespace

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
    ReportPages report;
    report.title =
        settings.project.empty() ? ReportText::tr("Damper design report") : QString::fromStdString(settings.project);
    report.paper = QPageSize(settings.paper == ReportSettings::Paper::A4 ? QPageSize::A4 : QPageSize::Letter);
    report.size = report.paper.size(QPageSize::Inch) * pageUnitsPerInch;
    PageFlow flow(report);
    addTitleBlock(flow, report.title, settings);
    BlockFlow blocks(flow);
    for (const Chapter& chapter : chapters)
        blocks.add(chapter);
    addFooters(flow, report);
    return report;
}

} // namespace dashpot::ui

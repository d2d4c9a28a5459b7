#include "ui/report/layout/front_matter.h"

#include "core/model/report_settings.h"
#include "ui/report/report_text.h"

namespace dashpot::ui {
namespace {

constexpr double titleValueIndent = 96;

void addTitleLines(PageFlow& flow, const QString& text, Face face, QColor colour, double indent, double room) {
    for (const QString& line : flow.wrapped(text, face, room - indent)) {
        flow.need(lineHeight(face));
        flow.addText({flow.left() + indent, flow.y()}, line, face, colour);
        flow.advance(lineHeight(face));
    }
}

void addSignatureBox(PageFlow& flow, const ReportSettings& settings) {
    constexpr double thin = 0.6;
    const double signatureLeft = 0.55 * flow.width();
    const double dateLeft = 0.82 * flow.width();
    for (const auto& [role, name] : signatories(settings)) {
        const QStringList lines = flow.wrapped(name, Face::Body, signatureLeft - titleValueIndent - 6).mid(0, 8);
        const double height = static_cast<double>(lines.size()) * lineHeight(Face::Body) + 10;
        flow.need(height + thin);
        const QPointF corner(flow.left(), flow.y());
        for (const double y : {0.0, height})
            flow.add({QRectF(corner + QPointF(0, y), QSizeF(flow.width(), thin)), FillItem{ink::rule}});
        for (const double x : {0.0, signatureLeft, dateLeft, flow.width() - thin})
            flow.add({QRectF(corner + QPointF(x, 0), QSizeF(thin, height)), FillItem{ink::rule}});
        flow.addText(corner + QPointF(6, 5), role, Face::Body, ink::muted);
        for (qsizetype i = 0; i < lines.size(); ++i)
            flow.addText(corner + QPointF(titleValueIndent, 5 + static_cast<double>(i) * lineHeight(Face::Body)),
                         lines[i], Face::Body, ink::text);
        flow.addText(corner + QPointF(signatureLeft + 6, 7), ReportText::tr("Signature"), Face::Small, ink::muted);
        flow.addText(corner + QPointF(dateLeft + 6, 7), ReportText::tr("Date"), Face::Small, ink::muted);
        flow.advance(height);
    }
}

} // namespace

void addTitleBlock(PageFlow& flow, const ReportSettings& settings) {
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
        addTitleLines(flow, reportTitle({}), Face::Heading, ink::muted, 0, room);
    addTitleLines(flow, reportTitle(settings), Face::Title, ink::accent, 0, room);
    flow.advance(4);
    for (const auto& [name, value] : titleLines(settings)) {
        flow.need(lineHeight(Face::Body));
        flow.addText({flow.left(), flow.y()}, name, Face::Body, ink::muted);
        addTitleLines(flow, value, Face::Body, ink::text, titleValueIndent, room);
    }
    flow.advance(std::max(0.0, logoBottom - flow.y()) + 8);
    addSignatureBox(flow, settings);
}

void Contents::add(PageFlow& flow, const ReportPages& report, const std::vector<Chapter>& chapters) {
    flow.skip(14);
    flow.need(lineHeight(Face::Heading) + 5 + static_cast<double>(chapters.size()) * lineHeight(Face::Body));
    flow.addText({flow.left(), flow.y()}, ReportText::tr("Contents"), Face::Heading, ink::accent);
    flow.advance(lineHeight(Face::Heading) + 5);
    for (const Chapter& chapter : chapters) {
        flow.need(lineHeight(Face::Body));
        m_entries.push_back({report.pages.size() - 1, flow.y()});
        flow.addText({flow.left(), flow.y()}, QString::number(m_entries.size()), Face::Body, ink::muted);
        flow.addText({flow.left() + 28, flow.y()}, chapter.title, Face::Body, ink::text);
        flow.advance(lineHeight(Face::Body));
        flow.add({QRectF(flow.left(), flow.y() - 0.4, flow.width(), 0.4), FillItem{ink::rule}});
    }
    flow.advance(10);
}

void Contents::addPageNumbers(const PageFlow& flow, ReportPages& report) const {

    for (std::size_t i = 0; i < m_entries.size(); ++i) {
        const QString number = QString::number(report.chapterPages.at(i) + 1);
        const double width = flow.textWidth(number, Face::Body);
        report.pages[m_entries[i].page].push_back(
            {QRectF(flow.left() + flow.width() - width, m_entries[i].top, width, lineHeight(Face::Body)),
             TextItem{number, Face::Body, ink::text}});
    }
}

} // namespace dashpot::ui

#include "ui/report/report_docx.h"

#include "core/io/files.h"
#include "ui/figures/export/figure_export.h"
#include "ui/language/language.h"
#include "ui/report/docx/svg_outlines.h"
#include "ui/report/docx/word_markup.h"
#include "ui/report/layout/block_flow.h"
#include "ui/report/printing.h"
#include "ui/report/report_text.h"

#include <QBuffer>

namespace dashpot::ui {
namespace {

QString chapterBookmark(std::size_t chapter) {
    return QStringLiteral("_Toc%1").arg(100001 + chapter);
}

/// The pattern's %1, %2 and so on become `fields`, and its words plain runs.
QString runsWithFields(QString pattern, const QStringList& fields) {
    QString runs;
    for (qsizetype at = 0; (at = pattern.indexOf(u'%')) >= 0; pattern.remove(0, at + 2))
        runs += word::run(pattern.first(at)) + fields.value(pattern.mid(at + 1, 1).toInt() - 1);
    return runs + word::run(pattern);
}

/// "Table 3  Caption", with a number that Word keeps in sequence among the captions of the same label.
QString numberedCaption(const QString& label, std::size_t number, const QString& caption, bool repeated = false) {
    const QString sequence = "SEQ " + QString(label).remove("%1").remove(u' ') + (repeated ? " \\c" : " \\* ARABIC");
    const auto strong = [](const QString& text) { return word::run(text, true, ink::accent); };
    return strong(label.section("%1", 0, 0)) + word::fieldStart(sequence) + strong(QString::number(number)) +
           word::fieldEnd() + strong(label.section("%1", 1)) + word::run("  " + caption);
}

} // namespace

ReportDocx::ReportDocx(const std::vector<Chapter>& chapters, ReportSettings settings)
    : m_chapters(chapters), m_settings(std::move(settings)), m_pages(layOutReport(chapters, m_settings)),
      m_blank(blankReport(m_settings)) {
    const LanguageScope language(QString::fromStdString(m_settings.language));
    if (!chapters.empty() && chapters.front().isSummary)
        m_first = fitSummaryPage(chapters.front(), m_settings);
    addTitleBlock(m_first ? m_first->settings : m_settings);
}

void ReportDocx::addTitleBlock(const ReportSettings& settings) {
    if (settings.logo) {
        const QImage logo = logoImage(*settings.logo);
        m_body += word::paragraph("Logo",
                                  word::picture(++m_pictures, QSizeF(logo.size()).scaled(170, 50, Qt::KeepAspectRatio),
                                                ReportText::tr("Logo"), addBitmap(logo), {}));
    }
    if (!settings.project.empty())
        m_body += word::paragraph("Subtitle", word::run(reportTitle({})));
    m_body += word::paragraph("Title", word::run(reportTitle(settings)));
    for (const auto& [name, value] : titleLines(settings))
        m_body += word::paragraph("TitleLine", word::run(name, false, ink::muted) + word::tab() + word::run(value));
    std::vector<QStringList> rows;
    for (const auto& [role, name] : signatories(settings))
        rows.push_back({role, name, ReportText::tr("Signature"), ReportText::tr("Date")});
    const double width = m_measure.width();
    m_body += word::form(rows, {0.15 * width, 0.4 * width, 0.27 * width, 0.18 * width});
}

void ReportDocx::addContents(bool onNewPage) {
    m_body +=
        word::paragraph("TOCHeading", word::run(ReportText::tr("Contents")), onNewPage ? "<w:pageBreakBefore/>" : "");
    for (std::size_t i = 0; i < m_chapters.size(); ++i) {
        const QString entry =
            R"(<w:hyperlink w:anchor=")" + chapterBookmark(i) + R"(">)" + word::run(QString::number(i + 1)) +
            word::tab() + word::run(m_chapters[i].title) + word::tab() +
            word::field("PAGEREF " + chapterBookmark(i) + " \\h", m_pages.chapterPages.at(i) + 1) + "</w:hyperlink>";
        m_body += word::paragraph("TOC1", i == 0 ? word::fieldStart(R"(TOC \o "1-1" \h \z)") + entry : entry);
    }
    m_body += word::paragraph("AfterTable", word::fieldEnd());
}

bool ReportDocx::step() {
    if (m_written == m_chapters.size())
        return false;
    const LanguageScope language(QString::fromStdString(m_settings.language));
    if (m_written == (m_first ? 1 : 0)) {
        if (hasContents(m_chapters))
            addContents(m_first.has_value());
        if (m_first)
            add(m_first->overflow);
    }
    const Chapter& chapter = m_written == 0 && m_first ? m_first->summary : m_chapters[m_written];
    m_body +=
        word::paragraph("Heading1", word::bookmarked(m_written, chapterBookmark(m_written), word::run(chapter.title)));
    add(chapter.blocks);
    ++m_written;
    return true;
}

void ReportDocx::save(const QString& path) {
    while (step()) {
    }
    const LanguageScope language(QString::fromStdString(m_settings.language));
    const QString footer =
        runsWithFields(ReportText::tr("%1  ·  Page %2 of %3"), {word::run(programText()), word::field("PAGE", 1),
                                                                word::field("NUMPAGES", m_pages.pages.size())});
    const QString title = m_measure.shortened(m_pages.title, Face::Small, 0.7 * m_measure.width());
    const QString date = m_measure.shortened(reportDate(m_settings), Face::Small, 0.25 * m_measure.width());
    writeFile(path, m_package.archive(m_body, {m_pages.title, QString::fromStdString(m_settings.engineer), m_pages.size,
                                               m_measure.body(), word::run(title) + word::tab() + word::run(date),
                                               word::tab() + footer}));
}

void ReportDocx::add(const Blocks& blocks) {
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        m_continuesFigure = continuesFigure(blocks, i);
        m_followsHeading = i == 0 || std::holds_alternative<HeadingBlock>(blocks[i - 1]);
        std::visit([this](const auto& content) { add(content); }, blocks[i]);
    }
}

void ReportDocx::add(const HeadingBlock& block) {
    m_body += word::paragraph("Heading2", word::run(block.text.simplified()));
}

void ReportDocx::add(const ParagraphBlock& block) {
    using enum ParagraphBlock::Look;
    if (block.look != Good && block.look != Bad) {
        m_body += word::paragraph(block.look == Bullet ? "ListBullet"
                                  : block.look == Note ? "Note"
                                                       : "BodyText",
                                  word::run(block.text), m_followsHeading ? "<w:keepNext/>" : "");
        return;
    }
    const qsizetype headline = std::max<qsizetype>(0, block.text.indexOf(u'\n'));
    m_body += word::paragraph(block.look == Good ? "Satisfied" : "NotSatisfied",
                              word::run(block.text.first(headline), true, block.look == Good ? ink::good : ink::bad) +
                                  word::run(block.text.mid(headline)));
}

void ReportDocx::add(const WarningBlock& block) {
    m_body += word::paragraph("Warning", word::run(ReportText::tr("Warning: %1").arg(block.text)));
}

void ReportDocx::add(const TableBlock& block) {
    if (block.table.columns.empty())
        return;
    ++m_tables;
    const QString caption = block.caption.isEmpty() ? block.table.title : block.caption;
    for (bool first = true; const std::vector<ColumnWidth>& part : tableParts(m_measure, block.table)) {
        m_body += word::paragraph("TableCaption",
                                  numberedCaption(ReportText::tr("Table %1"), m_tables,
                                                  first ? caption : ReportText::tr("(continued: remaining columns)"),
                                                  !first)) +
                  word::table(block.table, part);
        first = false;
    }
}

void ReportDocx::add(const FiguresBlock& block) {
    if (block.figures.empty())
        return;
    const FigureRow row(block, m_measure.width());
    addFigure({captionOf(block), [&row](QPainter& painter, QSizeF room) {
                   PagePainter().paint(painter, row.items({}, room.height() - row.legendHeight()));
               }});
}

void ReportDocx::add(const DrawingBlock& block) {
    addFigure({block.caption,
               [block](QPainter& painter, QSizeF room) { paintDrawing(painter, QRectF(QPointF(), room), block); }});
}

void ReportDocx::addFigure(const Picture& picture) {
    const QSizeF size(m_measure.width(), m_pages.figureHeights.at(m_figureRows++));
    const FigureSize printed{size * printedPixel / pointsPerMillimetre, 200};
    const QString png = addBitmap(figureImage(picture, printed));
    const QString svg = m_package.addImage(word::withOutlinedText(figureSvg(picture, printed)), "svg");
    m_figures += m_continuesFigure ? 0 : 1;
    m_body +=
        word::paragraph("Figure", word::picture(++m_pictures, size, picture.title, png, svg)) +
        word::paragraph("Caption", numberedCaption(ReportText::tr("Figure %1"), m_figures,
                                                   m_continuesFigure ? ReportText::tr("(continued)") : picture.title,
                                                   m_continuesFigure));
}

QString ReportDocx::addBitmap(const QImage& image) {
    QBuffer png;
    png.open(QIODevice::WriteOnly);
    image.save(&png, "PNG");
    return m_package.addImage(png.data(), "png");
}

} // namespace dashpot::ui

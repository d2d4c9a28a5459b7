#include "ui/report/report_docx.h"

#include "core/io/files.h"
#include "ui/figures/export/figure_export.h"
#include "ui/language/language.h"
#include "ui/report/layout/block_flow.h"
#include "ui/report/report_text.h"

#include <QBuffer>
#include <QPainter>
#include <fmt/core.h>

// The parts and elements are those of ECMA-376 (Office Open XML), transitional.
namespace dashpot::ui {
namespace {

constexpr double docxMargin = 57.6; // Points.
constexpr int twipsPerPoint = 20;
constexpr int emuPerPoint = 12700;
constexpr auto openXml = "http://schemas.openxmlformats.org/";
constexpr auto xmlHead = R"(<?xml version="1.0" encoding="UTF-8" standalone="yes"?>)";

std::string docxStyles() {
    std::string styles = fmt::format(
        R"({}<w:styles xmlns:w="{}wordprocessingml/2006/main"><w:docDefaults><w:rPrDefault><w:rPr>)"
        R"(<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:eastAsia="Yu Gothic"/><w:sz w:val="20"/></w:rPr></w:rPrDefault>)"
        R"(</w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>)"
        R"(<w:pPr><w:spacing w:after="120"/></w:pPr></w:style>)",
        xmlHead, openXml);
    const auto add = [&](const char* id, const char* name, const std::string& paragraph, const std::string& run) {
        styles += fmt::format(R"(<w:style w:type="paragraph" w:styleId="{}"><w:name w:val="{}"/>)"
                              R"(<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{}</w:pPr><w:rPr>{}</w:rPr></w:style>)",
                              id, name, paragraph, run);
    };
    const auto heading = [](int halfPoints) {
        return fmt::format(R"(<w:b/><w:color w:val="{:06X}"/><w:sz w:val="{}"/>)", ink::accent, halfPoints);
    };
    const std::string small = R"(<w:sz w:val="16"/>)";
    add("Title", "Title", "", heading(38));
    add("Heading1", "heading 1", R"(<w:keepNext/><w:spacing w:before="300"/><w:outlineLvl w:val="0"/>)", heading(26));
    add("Heading2", "heading 2", R"(<w:keepNext/><w:spacing w:before="160"/><w:outlineLvl w:val="1"/>)", heading(21));
    add("Caption", "caption", "", small);
    add("TableCaption", "Table Caption", R"(<w:keepNext/><w:spacing w:before="120" w:after="60"/>)", small);
    add("TableText", "Table Text", R"(<w:spacing w:after="0"/>)", small);
    add("TableNumber", "Table Number", R"(<w:spacing w:after="0"/><w:jc w:val="right"/>)", small);
    add("Figure", "Figure", R"(<w:keepNext/><w:spacing w:after="40"/><w:jc w:val="center"/>)", "");
    add("Item", "Item", R"(<w:spacing w:after="60"/><w:ind w:left="220" w:hanging="220"/>)", "");
    add("Boxed", "Boxed", R"(<w:shd w:val="clear" w:color="auto" w:fill="F3F5F8"/>)", "");
    return styles + "</w:styles>";
}

std::string docxContentTypes() {
    constexpr auto word = "application/vnd.openxmlformats-officedocument.wordprocessingml";
    return fmt::format(
        R"({0}<Types xmlns="{1}package/2006/content-types"><Default Extension="png" ContentType="image/png"/>)"
        R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
        R"(<Override PartName="/word/document.xml" ContentType="{2}.document.main+xml"/>)"
        R"(<Override PartName="/word/styles.xml" ContentType="{2}.styles+xml"/></Types>)",
        xmlHead, openXml, word);
}

/// Each target is a kind and a path. Their ids count from rId0.
std::string docxRelationships(const std::vector<std::pair<std::string, std::string>>& targets) {
    std::string xml = fmt::format(R"({}<Relationships xmlns="{}package/2006/relationships">)", xmlHead, openXml);
    for (std::size_t i = 0; i < targets.size(); ++i)
        xml += fmt::format(R"(<Relationship Id="rId{}" Type="{}officeDocument/2006/relationships/{}" Target="{}"/>)", i,
                           openXml, targets[i].first, targets[i].second);
    return xml + "</Relationships>";
}

/// Without the characters that XML cannot hold.
QString xmlSafe(QString text) {
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control || letter.unicode() >= 0xfffe)
            letter = u' ';
    return text;
}

QString wholeText(double value) {
    return QString::number(qRound(value));
}

QImage docxImage(const Picture& picture, QSizeF points) {
    return figureImage(picture, {points / pointsPerMillimetre, 220});
}

} // namespace

ReportDocx::ReportDocx(const std::vector<Chapter>& chapters, ReportSettings settings)
    : m_chapters(chapters), m_settings(std::move(settings)) {
    const LanguageScope language(QString::fromStdString(m_settings.language));
    m_xml.writeStartDocument();
    m_xml.writeStartElement("w:document");
    for (const auto& [prefix, path] : {std::pair{"w", "wordprocessingml/2006/main"},
                                       {"r", "officeDocument/2006/relationships"},
                                       {"wp", "drawingml/2006/wordprocessingDrawing"},
                                       {"a", "drawingml/2006/main"},
                                       {"pic", "drawingml/2006/picture"}})
        m_xml.writeAttribute(QString("xmlns:") + prefix, QString(openXml) + path);
    m_xml.writeStartElement("w:body");
    addTitleBlock();
}

QSizeF ReportDocx::paperPoints() const {
    return paperOf(m_settings).size(QPageSize::Point);
}

double ReportDocx::textWidth() const {
    return paperPoints().width() - 2 * docxMargin;
}

void ReportDocx::addTitleBlock() {
    if (m_settings.logo) {
        const QImage logo = logoImage(*m_settings.logo);
        addPictures({logo}, QSizeF(logo.size()).scaled(122, 55, Qt::KeepAspectRatio), ReportText::tr("Logo"));
    }
    addParagraph("Title", reportTitle(m_settings));
    for (const auto& [name, value] : titleLines(m_settings))
        addParagraph("Normal", name + ": " + value);
    Table box{{}, {{}, {ReportText::tr("Name")}, {ReportText::tr("Signature")}, {ReportText::tr("Date")}}};
    for (const auto& [role, name] : signatories(m_settings))
        box.rows.push_back({role, name});
    addTable(box);
}

bool ReportDocx::step() {
    if (m_written == m_chapters.size())
        return false;
    const LanguageScope language(QString::fromStdString(m_settings.language));
    const Chapter& chapter = m_chapters[m_written++];
    m_headings = 0;
    addParagraph("Heading1", QString::number(m_written) + u' ' + chapter.title);
    for (const Block& block : chapter.blocks)
        std::visit([this](const auto& content) { add(content); }, block);
    return true;
}

void ReportDocx::save(const QString& path) {
    while (step()) {
    }
    m_xml.writeStartElement("w:sectPr");
    m_xml.writeEmptyElement("w:pgSz");
    m_xml.writeAttribute("w:w", wholeText(paperPoints().width() * twipsPerPoint));
    m_xml.writeAttribute("w:h", wholeText(paperPoints().height() * twipsPerPoint));
    m_xml.writeEmptyElement("w:pgMar");
    for (const char* side : {"w:top", "w:right", "w:bottom", "w:left", "w:header", "w:footer"})
        m_xml.writeAttribute(side, wholeText(docxMargin * twipsPerPoint));
    m_xml.writeAttribute("w:gutter", "0");
    m_xml.writeEndDocument();

    std::vector<std::pair<std::string, std::string>> targets{{"styles", "styles.xml"}};
    std::vector<ZipEntry> entries{{"[Content_Types].xml", docxContentTypes()},
                                  {"_rels/.rels", docxRelationships({{"officeDocument", "word/document.xml"}})},
                                  {"word/document.xml", m_body.toStdString()},
                                  {"word/styles.xml", docxStyles()}};
    for (const ZipEntry& picture : m_pictures) {
        targets.emplace_back("image", picture.name);
        entries.push_back({"word/" + picture.name, picture.bytes});
    }
    entries.push_back({"word/_rels/document.xml.rels", docxRelationships(targets)});
    writeFile(path, writeZip(entries));
}

void ReportDocx::addValue(const char* element, const QString& value) {
    m_xml.writeEmptyElement(element);
    m_xml.writeAttribute("w:val", value);
}

void ReportDocx::startParagraph(const char* style) {
    m_xml.writeStartElement("w:p");
    m_xml.writeStartElement("w:pPr");
    addValue("w:pStyle", style);
    m_xml.writeEndElement();
}

void ReportDocx::addRun(const QString& text, bool bold, std::optional<QRgb> colour) {
    m_xml.writeStartElement("w:r");
    m_xml.writeStartElement("w:rPr");
    if (bold)
        m_xml.writeEmptyElement("w:b");
    if (colour)
        addValue("w:color", QColor(*colour).name().mid(1));
    m_xml.writeEndElement();
    bool first = true;
    for (const QString& line : text.split(u'\n')) {
        if (!std::exchange(first, false))
            m_xml.writeEmptyElement("w:br");
        m_xml.writeStartElement("w:t");
        m_xml.writeAttribute("xml:space", "preserve");
        m_xml.writeCharacters(xmlSafe(line));
        m_xml.writeEndElement();
    }
    m_xml.writeEndElement();
}

void ReportDocx::addParagraph(const char* style, const QString& text) {
    startParagraph(style);
    addRun(text);
    m_xml.writeEndElement();
}

void ReportDocx::add(const HeadingBlock& block) {
    addParagraph("Heading2", QStringLiteral("%1.%2 ").arg(m_written).arg(++m_headings) + block.text);
}

void ReportDocx::add(const ParagraphBlock& block) {
    using enum ParagraphBlock::Look;
    if (block.look == Bullet)
        return addParagraph("Item", "•  " + block.text);
    if (block.look != Good && block.look != Bad)
        return addParagraph(block.look == Note ? "Caption" : "Normal", block.text);
    const QString headline = block.text.section(u'\n', 0, 0);
    startParagraph("Boxed");
    addRun(headline, true, block.look == Good ? ink::good : ink::bad);
    addRun(block.text.mid(headline.size()));
    m_xml.writeEndElement();
}

void ReportDocx::add(const WarningBlock& block) {
    startParagraph("Boxed");
    addRun(ReportText::tr("Warning: %1").arg(block.text), false, ink::warning);
    m_xml.writeEndElement();
}

void ReportDocx::add(const TableBlock& block) {
    if (block.table.columns.empty())
        return;
    addParagraph("TableCaption", ReportText::tr("Table %1").arg(++m_tables) + "  " +
                                     (block.caption.isEmpty() ? block.table.title : block.caption));
    addTable(block.table);
}

void ReportDocx::addCell(const Cell& cell, bool numeric) {
    m_xml.writeStartElement("w:tc");
    startParagraph(numeric ? "TableNumber" : "TableText");
    const bool judged = cell.tone == Cell::Tone::Good || cell.tone == Cell::Tone::Bad;
    addRun(cell.text, judged || cell.tone == Cell::Tone::Strong,
           judged ? std::optional(cell.tone == Cell::Tone::Good ? ink::good : ink::bad) : std::nullopt);
    m_xml.writeEndElement();
    m_xml.writeEndElement();
}

void ReportDocx::addTable(const Table& table) {
    m_xml.writeStartElement("w:tbl");
    m_xml.writeStartElement("w:tblPr");
    m_xml.writeEmptyElement("w:tblW");
    m_xml.writeAttribute("w:w", "5000"); // Fiftieths of a per cent.
    m_xml.writeAttribute("w:type", "pct");
    m_xml.writeStartElement("w:tblBorders");
    for (const char* side : {"w:top", "w:left", "w:bottom", "w:right", "w:insideH", "w:insideV"}) {
        addValue(side, "single");
        m_xml.writeAttribute("w:sz", "4");
        m_xml.writeAttribute("w:color", QColor(ink::rule).name().mid(1));
    }
    m_xml.writeEndElement();
    m_xml.writeEndElement();
    m_xml.writeStartElement("w:tblGrid");
    std::vector<bool> numeric;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        numeric.push_back(table.isNumeric(column));
        m_xml.writeEmptyElement("w:gridCol");
        m_xml.writeAttribute("w:w", wholeText(textWidth() * twipsPerPoint / static_cast<double>(table.columns.size())));
    }
    m_xml.writeEndElement();

    m_xml.writeStartElement("w:tr");
    m_xml.writeStartElement("w:trPr");
    m_xml.writeEmptyElement("w:tblHeader");
    m_xml.writeEndElement();
    for (std::size_t column = 0; column < numeric.size(); ++column)
        addCell({table.columns[column].label(), Cell::Tone::Strong}, numeric[column]);
    m_xml.writeEndElement();
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        m_xml.writeStartElement("w:tr");
        for (std::size_t column = 0; column < numeric.size(); ++column)
            addCell(table.at(row, column), numeric[column]);
        m_xml.writeEndElement();
    }
    m_xml.writeEndElement();
    addParagraph("TableText", {});
}

void ReportDocx::addPictures(const std::vector<QImage>& images, QSizeF size, const QString& description) {
    const auto open = [this](const char* element, const std::vector<std::pair<const char*, QString>>& attributes = {}) {
        m_xml.writeStartElement(element);
        for (const auto& [name, value] : attributes)
            m_xml.writeAttribute(name, value);
    };
    const auto close = [this](int elements) {
        for (int i = 0; i < elements; ++i)
            m_xml.writeEndElement();
    };
    const auto leaf = [&](const char* element, const std::vector<std::pair<const char*, QString>>& attributes = {}) {
        open(element, attributes);
        close(1);
    };
    const std::vector<std::pair<const char*, QString>> extent{{"cx", wholeText(size.width() * emuPerPoint)},
                                                              {"cy", wholeText(size.height() * emuPerPoint)}};
    startParagraph("Figure");
    for (const QImage& image : images) {
        QBuffer png;
        png.open(QIODevice::WriteOnly);
        image.save(&png, "PNG");
        m_pictures.push_back({fmt::format("media/image{}.png", m_pictures.size() + 1), png.data().toStdString()});
        const QString id = QString::number(m_pictures.size());
        open("w:r");
        open("w:drawing");
        open("wp:inline");
        leaf("wp:extent", extent);
        leaf("wp:docPr", {{"id", id}, {"name", "image" + id}, {"descr", xmlSafe(description)}});
        open("a:graphic");
        open("a:graphicData", {{"uri", QString(openXml) + "drawingml/2006/picture"}});
        open("pic:pic");
        open("pic:nvPicPr");
        leaf("pic:cNvPr", {{"id", id}, {"name", "image" + id}});
        leaf("pic:cNvPicPr");
        close(1);
        open("pic:blipFill");
        leaf("a:blip", {{"r:embed", "rId" + id}});
        open("a:stretch");
        leaf("a:fillRect");
        close(2);
        open("pic:spPr");
        open("a:xfrm");
        leaf("a:off", {{"x", "0"}, {"y", "0"}});
        leaf("a:ext", extent);
        close(1);
        leaf("a:prstGeom", {{"prst", "rect"}});
        close(7);
    }
    close(1);
}

void ReportDocx::add(const FiguresBlock& block) {
    if (block.figures.empty())
        return;
    const QString caption = block.caption.isEmpty() ? block.figures.front().title : block.caption;
    // A point short of the whole width, so that rounding does not wrap the row.
    const QSizeF size((textWidth() - 1) / static_cast<double>(block.figures.size()),
                      naturalFigureHeight(block) * printedPixel + 20);
    std::vector<QImage> images;
    for (const Figure& figure : block.figures)
        images.push_back(docxImage(figure, size));
    addPictures(images, size, caption);
    addParagraph("Caption", ReportText::tr("Figure %1").arg(++m_figures) + "  " + caption);
}

void ReportDocx::add(const DrawingBlock& block) {
    const QSizeF size(textWidth() - 1, block.height);
    const Picture picture(block.caption, [&block](QPainter& painter, QSizeF room) {
        paintDrawing(painter, QRectF(QPointF(), room), block);
    });
    addPictures({docxImage(picture, size)}, size, block.caption);
    addParagraph("Caption", ReportText::tr("Figure %1").arg(++m_figures) + "  " + block.caption);
}

} // namespace dashpot::ui

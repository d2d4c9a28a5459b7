#include "ui/report/docx/word_markup.h"

namespace dashpot::ui::word {
namespace {

QString fieldMark(const QString& kind) {
    return R"(<w:r><w:fldChar w:fldCharType=")" + kind + R"("/></w:r>)";
}

QString tableStart(const QString& style, const std::vector<double>& widths, bool header) {
    QString grid;
    for (const double width : widths)
        grid += R"(<w:gridCol w:w=")" + twipsText(width) + R"("/>)";
    return QStringLiteral(R"(<w:tbl><w:tblPr><w:tblStyle w:val="%1"/><w:tblW w:w="%2" w:type="dxa"/>)"
                          R"(<w:tblLayout w:type="fixed"/><w:tblLook w:val="%3"/></w:tblPr><w:tblGrid>%4</w:tblGrid>)")
        .arg(style, twipsText(std::accumulate(widths.begin(), widths.end(), 0.0)), header ? "0420" : "0600", grid);
}

QString tableCell(double width, const QString& alignment, const QString& content) {
    return R"(<w:tc><w:tcPr><w:tcW w:w=")" + twipsText(width) + R"(" w:type="dxa"/><w:vAlign w:val=")" + alignment +
           R"("/></w:tcPr>)" + content + "</w:tc>";
}

QString tableRow(const QString& properties, const QString& cells) {
    return "<w:tr><w:trPr><w:cantSplit/>" + properties + "</w:trPr>" + cells + "</w:tr>";
}

QString cellRun(const Cell& cell) {
    if (cell.tone == Cell::Tone::Good || cell.tone == Cell::Tone::Bad)
        return run(cell.text, true, cell.tone == Cell::Tone::Good ? ink::good : ink::bad);
    return run(cell.text, cell.tone == Cell::Tone::Strong);
}

} // namespace

QString twipsText(double units) {
    return QString::number(qRound(units * twipsPerUnit));
}

QString escaped(QString text) {
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control || letter.unicode() >= 0xfffe)
            letter = u' ';
    return text.toHtmlEscaped();
}

QString run(const QString& text, bool bold, std::optional<QRgb> colour) {
    QString look = bold ? "<w:b/>" : "";
    if (colour)
        look += R"(<w:color w:val=")" + QColor(*colour).name().mid(1).toUpper() + R"("/>)";
    QStringList lines;
    for (const QString& line : text.split(u'\n'))
        lines << R"(<w:t xml:space="preserve">)" + escaped(line) + "</w:t>";
    return "<w:r>" + (look.isEmpty() ? look : "<w:rPr>" + look + "</w:rPr>") + lines.join("<w:br/>") + "</w:r>";
}

QString tab() {
    return "<w:r><w:tab/></w:r>";
}

QString paragraph(const char* style, const QString& runs, const QString& properties) {
    return R"(<w:p><w:pPr><w:pStyle w:val=")" + QString(style) + R"("/>)" + properties + "</w:pPr>" + runs + "</w:p>";
}

QString fieldStart(const QString& instruction) {
    return fieldMark("begin") + R"(<w:r><w:instrText xml:space="preserve"> )" + escaped(instruction) +
           " </w:instrText></w:r>" + fieldMark("separate");
}

QString fieldEnd() {
    return fieldMark("end");
}

QString field(const QString& instruction, std::size_t value) {
    return fieldStart(instruction) + run(QString::number(value)) + fieldEnd();
}

QString bookmarked(std::size_t id, const QString& name, const QString& runs) {
    return QStringLiteral(R"(<w:bookmarkStart w:id="%1" w:name="%2"/>%3<w:bookmarkEnd w:id="%1"/>)")
        .arg(QString::number(id), name, runs);
}

QString table(const Table& content, const std::vector<ColumnWidth>& columns) {
    std::vector<double> widths;
    std::vector<const char*> styles;
    QString header;
    // Words may reach into the cell's margin, since the columns were measured in a narrower font.
    const auto indentOf = [&](const ColumnWidth& column) {
        return content.isNumeric(column.index)
                   ? QString()
                   : R"(<w:ind w:left=")" + twipsText(column.indent) + R"(" w:right="-50"/>)";
    };
    for (const ColumnWidth& column : columns) {
        widths.push_back(column.width);
        styles.push_back(content.isNumeric(column.index) ? "TableNumber" : "TableText");
        header += tableCell(column.width, "bottom",
                            paragraph(styles.back(), run(columnHeading(content.columns[column.index]), true),
                                      "<w:keepNext/>" + indentOf(column)));
    }
    QString xml = tableStart("ReportTable", widths, true) + tableRow("<w:tblHeader/>", header);
    for (std::size_t row = 0; row < content.rows.size(); ++row) {
        const bool kept = row + 1 < content.rows.size() && !mayBreakAfterRow(row, content.rows.size());
        QString cells;
        for (std::size_t i = 0; i < columns.size(); ++i)
            cells += tableCell(widths[i], "top",
                               paragraph(styles[i], cellRun(content.at(row, columns[i].index)),
                                         (kept ? "<w:keepNext/>" : "") + indentOf(columns[i])));
        xml += tableRow({}, cells);
    }
    return xml + "</w:tbl>" + paragraph("AfterTable", {});
}

QString form(const std::vector<QStringList>& rows, const std::vector<double>& widths) {
    QString xml = tableStart("ReportForm", widths, false);
    for (const QStringList& row : rows) {
        QString cells;
        for (std::size_t i = 0; i < widths.size(); ++i)
            cells += tableCell(widths[i], "center", paragraph("TableText", run(row.value(static_cast<qsizetype>(i)))));
        xml += tableRow(R"(<w:trHeight w:val="400"/>)", cells);
    }
    return xml + "</w:tbl>";
}

QString picture(std::size_t id, QSizeF size, const QString& description, const QString& png, const QString& svg) {
    constexpr double emuPerUnit = 914400 / pageUnitsPerInch;
    const QString extent = QStringLiteral(R"(cx="%1" cy="%2")")
                               .arg(qRound(size.width() * emuPerUnit))
                               .arg(qRound(size.height() * emuPerUnit));
    // Word has drawn this extension in place of the bitmap since its 2016 version.
    const QString vector = svg.isEmpty()
                               ? svg
                               : R"(<a:extLst><a:ext uri="{96DAC541-7B7A-43D3-8B79-37D633B846F1}"><asvg:svgBlip )"
                                 R"(xmlns:asvg="http://schemas.microsoft.com/office/drawing/2016/SVG/main" r:embed=")" +
                                     svg + R"("/></a:ext></a:extLst>)";
    return QStringLiteral(
               R"(<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent %1/>)"
               R"(<wp:docPr id="%2" name="Picture %2" descr="%3"/>)"
               R"(<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr><a:graphic>)"
               R"(<a:graphicData uri="http://schemas.openxmlformats.org/drawingml/2006/picture"><pic:pic><pic:nvPicPr>)"
               R"(<pic:cNvPr id="%2" name="Picture %2"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill>)"
               R"(<a:blip r:embed="%4">%5</a:blip><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr>)"
               R"(<a:xfrm><a:off x="0" y="0"/><a:ext %1/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>)"
               R"(</pic:spPr></pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>)")
        .arg(extent, QString::number(id), escaped(description), png, vector);
}

} // namespace dashpot::ui::word

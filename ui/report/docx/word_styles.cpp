#include "ui/report/docx/word_styles.h"

#include "ui/figures/figure_theme.h"
#include "ui/report/docx/word_markup.h"

#include <fmt/core.h>

// The children of w:pPr, w:rPr and w:tblPr must stand in the schema's order, or Word refuses the file.
namespace dashpot::ui::word {
namespace {

/// In twips. The line height is exact, since Japanese fonts would otherwise spread the lines far apart.
std::string spacingOf(int before, int after, int line = 259) {
    return fmt::format(R"(<w:spacing w:before="{}" w:after="{}" w:line="{}" w:lineRule="exact"/>)", before, after,
                       line);
}

std::string letteringOf(int halfPoints, QRgb colour, bool bold = false) {
    return fmt::format(R"({}<w:color w:val="{:06X}"/><w:sz w:val="{}"/>)", bold ? "<w:b/>" : "", colour, halfPoints);
}

std::string borderOf(const char* side, int eighths, QRgb colour, int space = 0) {
    return fmt::format(R"(<w:{} w:val="single" w:sz="{}" w:space="{}" w:color="{:06X}"/>)", side, eighths, space,
                       colour);
}

std::string shadingOf(QRgb colour) {
    return fmt::format(R"(<w:shd w:val="clear" w:color="auto" w:fill="{:06X}"/>)", colour & 0xffffffU);
}

std::string boxOf(QRgb colour) {
    const QRgb tint = FigureTheme::onPaper().tint(colour, 0.08).rgb() & 0xffffffU;
    return "<w:keepLines/><w:pBdr>" + borderOf("top", 4, tint, 4) + borderOf("left", 18, colour, 7) +
           borderOf("bottom", 4, tint, 4) + "</w:pBdr>" + shadingOf(tint) + spacingOf(0, 115) +
           R"(<w:ind w:left="190"/>)";
}

std::string listLevelOf(int list, int level) {
    return fmt::format(R"(<w:numPr><w:ilvl w:val="{}"/><w:numId w:val="{}"/></w:numPr>)", level, list);
}

std::string paragraphStyles(int width) {
    std::string xml = R"(<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/>)"
                      R"(<w:qFormat/></w:style>)";
    const auto add = [&](const char* id, const char* name, const std::string& layout, const std::string& letters = {}) {
        xml += fmt::format(R"(<w:style w:type="paragraph" w:styleId="{}"><w:name w:val="{}"/>)"
                           R"(<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{}</w:pPr><w:rPr>{}</w:rPr></w:style>)",
                           id, name, layout, letters);
    };
    const std::string keep = "<w:keepNext/>";
    const std::string small = letteringOf(16, ink::text);
    const std::string muted = letteringOf(16, ink::muted);
    const std::string rightTab = fmt::format(R"(<w:tabs><w:tab w:val="right" w:pos="{}"/></w:tabs>)", width);
    add("BodyText", "Body Text", spacingOf(0, 115));
    add("Title", "Title", spacingOf(0, 60, 533), letteringOf(38, ink::accent, true));
    add("Subtitle", "Subtitle", spacingOf(0, 0, 288), letteringOf(20, ink::muted, true));
    add("TitleLine", "Title Line", spacingOf(0, 20) + R"(<w:ind w:left="1380" w:hanging="1380"/>)");
    add("Heading1", "heading 1", keep + listLevelOf(1, 0) + spacingOf(260, 72, 374) + R"(<w:outlineLvl w:val="0"/>)",
        letteringOf(26, ink::accent, true));
    add("Heading2", "heading 2", keep + listLevelOf(1, 1) + spacingOf(120, 72, 288) + R"(<w:outlineLvl w:val="1"/>)",
        letteringOf(20, ink::accent, true));
    add("TOCHeading", "TOC Heading", keep + spacingOf(0, 72, 288), letteringOf(20, ink::accent, true));
    add("TOC1", "toc 1",
        fmt::format(R"(<w:tabs><w:tab w:val="left" w:pos="400"/><w:tab w:val="right" w:leader="dot" w:pos="{}"/>)"
                    "</w:tabs>",
                    width) +
            spacingOf(0, 0));
    add("ListBullet", "List Bullet", listLevelOf(2, 0) + spacingOf(0, 58));
    add("Note", "Note", spacingOf(0, 115, 230), muted);
    add("Caption", "caption", "<w:keepLines/>" + spacingOf(40, 200, 230), small);
    add("TableCaption", "Table Caption", keep + "<w:keepLines/>" + spacingOf(40, 30, 230), small);
    add("TableText", "Table Text", spacingOf(0, 0, 245), small);
    add("TableNumber", "Table Number", spacingOf(0, 0, 245) + R"(<w:jc w:val="right"/>)", small);
    add("AfterTable", "After Table", spacingOf(0, 0, 200), small);
    add("Figure", "Figure", keep + R"(<w:jc w:val="center"/>)");
    add("Logo", "Logo", R"(<w:jc w:val="right"/>)");
    add("Satisfied", "Satisfied", boxOf(ink::good));
    add("NotSatisfied", "Not Satisfied", boxOf(ink::bad));
    add("Warning", "Warning", boxOf(ink::warning));
    add("Header", "header", rightTab + spacingOf(0, 0, 230), muted);
    add("Footer", "footer",
        "<w:pBdr>" + borderOf("top", 4, ink::rule, 3) + "</w:pBdr>" + rightTab + spacingOf(0, 0, 230), muted);
    return xml;
}

std::string tableStyles() {
    const auto style = [](const char* id, const char* name, const std::string& borders, const std::string& parts) {
        return fmt::format(R"(<w:style w:type="table" w:styleId="{}"><w:name w:val="{}"/><w:tblPr>)"
                           R"(<w:tblStyleRowBandSize w:val="1"/><w:tblBorders>{}</w:tblBorders><w:tblCellMar>)"
                           R"(<w:left w:w="50" w:type="dxa"/><w:right w:w="50" w:type="dxa"/></w:tblCellMar>)"
                           R"(</w:tblPr>{}</w:style>)",
                           id, name, borders, parts);
    };
    std::string grid;
    for (const char* side : {"top", "left", "bottom", "right", "insideH", "insideV"})
        grid += borderOf(side, 4, ink::rule);
    return style("ReportForm", "Report Form", grid, {}) +
           style("ReportTable", "Report Table", borderOf("top", 6, ink::text) + borderOf("bottom", 6, ink::text),
                 R"(<w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>)" + borderOf("bottom", 4, ink::muted) +
                     R"(</w:tcBorders></w:tcPr></w:tblStylePr><w:tblStylePr w:type="band2Horz"><w:tcPr>)" +
                     shadingOf(ink::stripe) + "</w:tcPr></w:tblStylePr>");
}

} // namespace

QString styles(double textWidth) {
    // Latin text stays English in a Japanese report, or its words and numbers would break anywhere.
    const std::string defaults =
        R"(<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Arial" w:eastAsia="Yu Gothic" w:hAnsi="Arial" )"
        R"(w:cs="Arial"/><w:sz w:val="19"/><w:lang w:val="en-GB" w:eastAsia="ja-JP"/></w:rPr></w:rPrDefault>)"
        R"(<w:pPrDefault><w:pPr><w:widowControl/><w:autoSpaceDE w:val="0"/><w:autoSpaceDN w:val="0"/>)"
        "</w:pPr></w:pPrDefault></w:docDefaults>";
    return QString::fromStdString(defaults + paragraphStyles(qRound(textWidth * twipsPerUnit)) + tableStyles());
}

QString fontTable() {
    return R"(<w:font w:name="Arial"><w:charset w:val="00"/><w:family w:val="swiss"/></w:font>)"
           R"(<w:font w:name="Yu Gothic"><w:altName w:val="游ゴシック"/><w:charset w:val="80"/>)"
           R"(<w:family w:val="swiss"/></w:font>)";
}

QString numbering() {
    const auto level = [](int index, const char* format, const char* style, const char* text, int indent) {
        return fmt::format(R"(<w:lvl w:ilvl="{0}"><w:start w:val="1"/><w:numFmt w:val="{1}"/><w:pStyle w:val="{2}"/>)"
                           R"(<w:lvlText w:val="{3}"/><w:lvlJc w:val="left"/>)"
                           R"(<w:pPr><w:ind w:left="{4}" w:hanging="{4}"/></w:pPr></w:lvl>)",
                           index, format, style, text, indent);
    };
    return QString::fromStdString(fmt::format(
        R"(<w:abstractNum w:abstractNumId="1"><w:multiLevelType w:val="multilevel"/>{}{}</w:abstractNum>)"
        R"(<w:abstractNum w:abstractNumId="2"><w:multiLevelType w:val="singleLevel"/>{}</w:abstractNum>)"
        R"(<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="2"><w:abstractNumId w:val="2"/></w:num>)",
        level(0, "decimal", "Heading1", "%1", 480), level(1, "decimal", "Heading2", "%1.%2", 560),
        level(0, "bullet", "ListBullet", "•", 230)));
}

} // namespace dashpot::ui::word

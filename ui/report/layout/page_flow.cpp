#include "ui/report/layout/page_flow.h"

#include "ui/figures/figure_theme.h"

#include <QFontMetricsF>
#include <QRegularExpression>
#include <QTextLayout>

namespace dashpot::ui {
namespace {

constexpr std::array faceSizes{26, 18, 14, 13, 13, 11, 11};

} // namespace

QFont reportFont(Face face) {
    QFont font = FigureTheme::onPaper().font;
    font.setPixelSize(faceSizes.at(static_cast<std::size_t>(face)));
    font.setBold(face != Face::Body && face != Face::Small);
    return font;
}

double lineHeight(Face face) {
    return std::round(1.42 * faceSizes.at(static_cast<std::size_t>(face)));
}

PageFlow::PageFlow(ReportPages& report)
    : m_report(report), m_body(QRectF(QPointF(), report.size).adjusted(80, 80, -80, -88)), m_y(m_body.top()) {
    report.pages.emplace_back();
    for (std::size_t face = 0; face < faceSizes.size(); ++face)
        m_fonts.push_back(reportFont(static_cast<Face>(face)));
}

bool PageFlow::need(double height) {
    auto kept = std::exchange(m_kept, std::nullopt).value_or(Kept{m_report.pages.back().size(), m_y});
    if (m_y - kept.top + height > pageHeight())
        kept = {m_report.pages.back().size(), m_y};
    if (height <= room() || kept.top <= m_body.top())
        return false;
    std::vector<PageItem>& page = m_report.pages.back();
    const auto first = page.begin() + static_cast<std::ptrdiff_t>(kept.firstItem);
    std::vector<PageItem> moved(std::make_move_iterator(first), std::make_move_iterator(page.end()));
    page.erase(first, page.end());
    for (PageItem& item : moved)
        item.box.translate(0, m_body.top() - kept.top);
    m_y += m_body.top() - kept.top;
    m_report.pages.push_back(std::move(moved));
    return true;
}

void PageFlow::skip(double height) {
    if (m_y > m_body.top())
        m_y += height;
}

void PageFlow::keepWithNext() {
    if (!m_kept)
        m_kept = {m_report.pages.back().size(), m_y};
}

void PageFlow::add(PageItem item) {
    m_report.pages.back().push_back(std::move(item));
}

void PageFlow::addText(QPointF at, const QString& line, Face face, QColor colour) {
    if (!line.isEmpty())
        add({QRectF(at, QSizeF(textWidth(line, face), lineHeight(face))), TextItem{line, face, colour}});
}

double PageFlow::textWidth(const QString& line, Face face) const {
    return QFontMetricsF(m_fonts[static_cast<std::size_t>(face)]).horizontalAdvance(line);
}

QStringList PageFlow::wrapped(const QString& text, Face face, double room) const {
    QString plain = text;
    plain.replace(QStringLiteral("\r\n"), QStringLiteral("\n"));
    for (QChar& c : plain)
        if (c == u'\n' || c == u'\r' || c == QChar::ParagraphSeparator)
            c = QChar::LineSeparator;
        else if (c.category() == QChar::Other_Control)
            c = u' ';
    if (!plain.contains(QChar::LineSeparator) && textWidth(plain, face) <= room)
        return {plain};

    // Neither a unit such as kN·s/m nor, in prose, a number and its unit are split.
    static const QRegularExpression slash("(?<=[a-z])/(?=[a-z])");
    static const QRegularExpression beforeUnit(R"((?<=\d) (?=(kN|kip|tf|mm|cm|in|ft|Hz|[mstg])\b))");
    plain.replace(slash, QStringLiteral(u"/\u2060"));
    if (face == Face::Body)
        plain.replace(beforeUnit, QChar(QChar::Nbsp));
    QTextLayout layout(plain, m_fonts[static_cast<std::size_t>(face)]);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(room);
        QString part = plain.mid(line.textStart(), line.textLength()).remove(u'\u2060').replace(QChar::Nbsp, u' ');
        while (!part.isEmpty() && part.back().isSpace())
            part.chop(1);
        lines.append(part);
    }
    layout.endLayout();
    return lines;
}

QString PageFlow::shortened(const QString& text, Face face, double room) const {
    return QFontMetricsF(m_fonts[static_cast<std::size_t>(face)]).elidedText(text.simplified(), Qt::ElideRight, room);
}

} // namespace dashpot::ui

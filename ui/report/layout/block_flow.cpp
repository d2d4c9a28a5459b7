#include "ui/report/layout/block_flow.h"

#include "ui/figures/export/figure_export.h"
#include "ui/figures/painting/legend_layout.h"
#include "ui/report/layout/table_flow.h"
#include "ui/report/report_text.h"

#include <set>

namespace dashpot::ui {
namespace {

constexpr double blockGap = 8;
constexpr double floatGap = 14;

/// One legend for a row of figures, if one of them names all that the others do, in the same styles.
std::optional<Figure> commonLegend(const std::vector<Figure>& figures) {
    Figure legend;
    std::size_t longest = 0;
    for (const Figure& figure : figures) {
        std::set<QString> names;
        for (const Series& series : figure.series) {
            if (!figure.legend || series.name.isEmpty() || series.points.empty())
                continue;
            names.insert(series.name);
            const auto same = std::find_if(legend.series.begin(), legend.series.end(),
                                           [&](const Series& other) { return other.name == series.name; });
            if (same == legend.series.end())
                legend.series.push_back({series.name, {QPointF()}, series.style, series.kind});
            else if (same->style != series.style)
                return std::nullopt;
            else if (same->kind == Series::Kind::Bars)
                same->kind = series.kind;
        }
        longest = std::max(longest, names.size());
    }
    const bool common = figures.size() > 1 && longest > 0 && legend.series.size() <= longest + 1;
    return common ? std::optional(legend) : std::nullopt;
}

double flowedLegendHeight(const Figure& legend, double width) {
    FigureLayout layout;
    TypeSetter type(FigureTheme::onPaper().font, true);
    return flowLegend(legend, width, 160, type, layout);
}

} // namespace

double naturalFigureHeight(const FiguresBlock& block) {
    if (block.height > 0)
        return block.height / printedPixel;
    double height = 240;
    for (const Figure& figure : block.figures) {
        const auto rows = static_cast<double>(figure.y.count + static_cast<std::size_t>(figure.y.categories.size()));
        height = std::max(height, std::min(210 + 5 * rows, 380.0));
    }
    return height;
}

QString captionOf(const FiguresBlock& block) {
    return block.caption.isEmpty() && !block.figures.empty() ? block.figures.front().title : block.caption;
}

bool continuesFigure(const Blocks& blocks, std::size_t index) {
    const auto* row = std::get_if<FiguresBlock>(&blocks[index]);
    const auto* above = index > 0 ? std::get_if<FiguresBlock>(&blocks[index - 1]) : nullptr;
    return row != nullptr && above != nullptr && !above->figures.empty() && captionOf(*row) == captionOf(*above);
}

FigureRow::FigureRow(const FiguresBlock& block, double width)
    : m_figures(block.figures), m_width(width), m_legend(commonLegend(block.figures)) {
    if (m_legend)
        m_legendHeight = flowedLegendHeight(*m_legend, width) + 3;
}

std::vector<PageItem> FigureRow::items(QPointF corner, double height) const {
    std::vector<PageItem> placed;
    if (m_legend)
        placed.push_back(
            {QRectF(corner, QSizeF(m_width, m_legendHeight - 3)), FigureItem{*m_legend, FigureItem::Part::LegendOnly}});
    const auto count = static_cast<double>(m_figures.size());
    const double width = m_width * (count == 1 && isProfile(m_figures.front()) ? 0.65 : 1 / count);
    QRectF box(corner + QPointF((m_width - count * width) / 2, m_legendHeight), QSizeF(width, height));
    for (const Figure& figure : m_figures) {
        placed.push_back(
            {box, FigureItem{figure, m_legend ? FigureItem::Part::WithoutLegend : FigureItem::Part::Whole}});
        box.translate(width, 0);
    }
    return placed;
}

void BlockFlow::add(const Chapter& chapter) {
    m_headings = 0;
    m_flow.skip(14);
    addHeading(QString::number(++m_chapters), chapter.title, Face::Chapter);
    add(chapter.blocks);
}

void BlockFlow::add(const Blocks& blocks) {
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        m_continuesFigure = continuesFigure(blocks, i);
        m_introducesFigure =
            (i == 0 || std::holds_alternative<HeadingBlock>(blocks[i - 1])) && i + 1 < blocks.size() &&
            (std::holds_alternative<FiguresBlock>(blocks[i + 1]) || std::holds_alternative<TableBlock>(blocks[i + 1]));
        std::visit([this](const auto& content) { add(content); }, blocks[i]);
    }
}

void BlockFlow::add(const HeadingBlock& block) {
    m_flow.skip(4);
    addHeading(QStringLiteral("%1.%2").arg(m_chapters).arg(++m_headings), block.text, Face::Heading);
}

void BlockFlow::addHeading(const QString& number, const QString& text, Face face) {
    m_flow.keepWithNext();
    const double indent = m_flow.textWidth(number, face) + 10;
    m_flow.addText({m_flow.left(), m_flow.y()}, number, face, ink::accent);
    for (const QString& line : m_flow.wrapped(text.simplified(), face, m_flow.width() - indent).mid(0, 4)) {
        m_flow.addText({m_flow.left() + indent, m_flow.y()}, line, face, ink::accent);
        m_flow.advance(lineHeight(face));
    }
    m_flow.advance(5);
}

void BlockFlow::add(const ParagraphBlock& block) {
    using enum ParagraphBlock::Look;
    if (block.look == Good || block.look == Bad) {
        addBoxed(block.text, block.look == Good ? ink::good : ink::bad, block.text.contains(u'\n'));
        return;
    }
    const Face face = block.look == Note ? Face::Small : Face::Body;
    const double indent = block.look == Bullet ? 16 : 0;
    const QStringList lines = m_flow.wrapped(block.text, face, m_flow.width() - indent);
    for (qsizetype i = 0; i < lines.size(); ++i) {
        // Neither the first line nor the last stands alone on a page.
        const bool paired = lines.size() > 1 && (i == 0 || i + 2 == lines.size());
        // A few lines between a heading and a figure or a table move with them.
        if (!m_introducesFigure || lines.size() > 4)
            m_flow.need((paired ? 2 : 1) * lineHeight(face));
        if (i == 0 && block.look == Bullet)
            m_flow.addText({m_flow.left() + 3, m_flow.y()}, QStringLiteral("•"), face, ink::accent);
        m_flow.addText({m_flow.left() + indent, m_flow.y()}, lines[i], face,
                       block.look == Note ? ink::muted : ink::text);
        m_flow.advance(lineHeight(face));
    }
    m_flow.advance(block.look == Bullet ? blockGap / 2 : blockGap);
}

void BlockFlow::add(const WarningBlock& block) {
    addBoxed(ReportText::tr("Warning: %1").arg(block.text), ink::warning, false);
}

void BlockFlow::addBoxed(const QString& text, QColor colour, bool boldFirstLine) {
    const double room = m_flow.width() - 24;
    const QStringList bold =
        boldFirstLine ? m_flow.wrapped(text.section(u'\n', 0, 0), Face::BodyBold, room) : QStringList();
    const QStringList lines = bold + m_flow.wrapped(boldFirstLine ? text.section(u'\n', 1) : text, Face::Body, room);
    constexpr qsizetype slice = 16;
    for (qsizetype first = 0; first < lines.size(); first += slice) {
        const qsizetype count = std::min(slice, lines.size() - first);
        const double height = static_cast<double>(count) * lineHeight(Face::Body) + 12;
        m_flow.need(height);
        const QRectF box(m_flow.left(), m_flow.y(), m_flow.width(), height);
        m_flow.add({box, FillItem{FigureTheme::onPaper().tint(colour, 0.08)}});
        m_flow.add({QRectF(box.topLeft(), QSizeF(3, height)), FillItem{colour}});
        for (qsizetype i = first; i < first + count; ++i)
            m_flow.addText(box.topLeft() + QPointF(14, 6 + static_cast<double>(i - first) * lineHeight(Face::Body)),
                           lines[i], i < bold.size() ? Face::BodyBold : Face::Body,
                           i < bold.size() ? colour : QColor(ink::text));
        m_flow.advance(height);
    }
    m_flow.advance(blockGap);
}

void BlockFlow::add(const TableBlock& block) {
    if (block.table.columns.empty())
        return;
    m_flow.skip(3);
    flowTable(m_flow, block.table, ReportText::tr("Table %1").arg(++m_tables),
              block.caption.isEmpty() ? block.table.title : block.caption);
    m_flow.advance(floatGap);
}

double BlockFlow::roomForFigure(double above, double height, const QString& caption) {
    m_figures += m_continuesFigure ? 0 : 1;
    const double fixed = above + 3 + captionHeight(m_flow, ReportText::tr("Figure %1").arg(m_figures), caption);
    height = std::min(m_figureScale * height, m_flow.pageHeight() - fixed - 80);
    // A somewhat lower figure is better than a half-empty page.
    m_flow.need(fixed + 0.78 * height);
    return std::min(height, m_flow.room() - fixed);
}

void BlockFlow::closeFigure(double height, const QString& caption) {
    m_figureHeights.push_back(height);
    m_flow.advance(height + 3);
    addCaption(m_flow, ReportText::tr("Figure %1").arg(m_figures), caption);
    m_flow.advance(floatGap);
}

void BlockFlow::add(const FiguresBlock& block) {
    if (block.figures.empty())
        return;
    const QString caption = m_continuesFigure ? ReportText::tr("(continued)") : captionOf(block);
    const FigureRow row(block, m_flow.width());
    const double height = roomForFigure(row.legendHeight(), naturalFigureHeight(block), caption);
    for (PageItem& item : row.items({m_flow.left(), m_flow.y()}, height))
        m_flow.add(std::move(item));
    closeFigure(row.legendHeight() + height, caption);
}

void BlockFlow::add(const DrawingBlock& block) {
    const double height = roomForFigure(0, block.height / printedPixel, block.caption);
    m_flow.add({QRectF(m_flow.left(), m_flow.y(), m_flow.width(), height), block});
    closeFigure(height, block.caption);
}

} // namespace dashpot::ui

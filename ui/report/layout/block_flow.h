#pragma once

#include "ui/report/layout/page_flow.h"

namespace dashpot::ui {

/// In page units.
[[nodiscard]] double naturalFigureHeight(const FiguresBlock& block);

[[nodiscard]] QString captionOf(const FiguresBlock& block);

/// Whether that block is a further row of the figure before it, which it is if they have the same caption.
[[nodiscard]] bool continuesFigure(const Blocks& blocks, std::size_t index);

/// Figures side by side, under one legend where they can share it. The block must outlive it.
class FigureRow {
public:
    FigureRow(const FiguresBlock& block, double width);

    [[nodiscard]] double legendHeight() const { return m_legendHeight; }
    /// `height` is that of the figures, below the legend.
    [[nodiscard]] std::vector<PageItem> items(QPointF corner, double height) const;

private:
    const std::vector<Figure>& m_figures;
    double m_width;
    std::optional<Figure> m_legend;
    double m_legendHeight = 0;
};

/// Sets chapters block by block, and numbers their headings, tables and figures.
class BlockFlow {
public:
    /// `figureScale` multiplies the height of every figure.
    explicit BlockFlow(PageFlow& flow, double figureScale = 1) : m_flow(flow), m_figureScale(figureScale) {}

    [[nodiscard]] const std::vector<double>& figureHeights() const { return m_figureHeights; }
    void setFigureScale(double scale) { m_figureScale = scale; }

    void add(const Chapter& chapter);
    void add(const Blocks& blocks);
    void add(const HeadingBlock& block);
    void add(const ParagraphBlock& block);
    void add(const TableBlock& block);
    void add(const FiguresBlock& block);
    void add(const DrawingBlock& block);
    void add(const WarningBlock& block);

private:
    void addHeading(const QString& number, const QString& text, Face face);
    void addBoxed(const QString& text, QColor colour, bool boldFirstLine);
    /// Makes room for a figure of about `height` under `above`, and its caption. Returns the height that it gets.
    double roomForFigure(double above, double height, const QString& caption);
    void closeFigure(double height, const QString& caption);

    PageFlow& m_flow;
    double m_figureScale;
    int m_chapters = 0;
    int m_headings = 0;
    int m_tables = 0;
    int m_figures = 0;
    bool m_continuesFigure = false;
    bool m_introducesFigure = false;
    std::vector<double> m_figureHeights;
};

} // namespace dashpot::ui

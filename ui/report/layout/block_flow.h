#pragma once

#include "ui/report/layout/page_flow.h"

namespace dashpot::ui {

/// In page units.
[[nodiscard]] double naturalFigureHeight(const FiguresBlock& block);

/// Sets chapters block by block, and numbers their headings, tables and figures.
class BlockFlow {
public:
    /// `figureScale` multiplies the height of every figure.
    explicit BlockFlow(PageFlow& flow, double figureScale = 1) : m_flow(flow), m_figureScale(figureScale) {}

    void add(const Chapter& chapter);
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
};

} // namespace dashpot::ui

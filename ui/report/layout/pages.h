#pragma once

#include "ui/report/report.h"

#include <QColor>
#include <QFont>
#include <QImage>
#include <QPageSize>

namespace dashpot {
struct ReportSettings;
}

// The report as placed items. A unit is a hundredth of an inch, which is also one pixel of a printed figure.
namespace dashpot::ui {

inline constexpr double pageUnitsPerInch = 100;

enum class Face { Title, Chapter, Heading, Body, BodyBold, Small, SmallBold };

[[nodiscard]] QFont reportFont(Face face);

/// One line, from the left of its box.
struct TextItem {
    QString text;
    Face face = Face::Body;
    QColor colour;
};

/// A tint, or a rule if it is thin.
struct FillItem {
    QColor colour;
};

struct FigureItem {
    enum class Part { Whole, WithoutLegend, LegendOnly };
    Figure figure;
    Part part = Part::Whole;
};

struct PageItem {
    QRectF box;
    std::variant<TextItem, FillItem, FigureItem, DrawingBlock, QImage> content;
};

struct ReportPages {
    QString title;
    QPageSize paper;
    QSizeF size;
    std::vector<std::vector<PageItem>> pages;
    std::vector<std::size_t> chapterPages; ///< Where each chapter starts, from 0.
    std::vector<double> figureHeights;     ///< Of each row of figures and each drawing in turn, with its legend.
};

/// Sets the title block, the contents and the chapters on pages, and numbers them. Any thread; throws InputError for a
/// bad logo.
[[nodiscard]] ReportPages layOutReport(const std::vector<Chapter>& chapters, const ReportSettings& settings);

// What the PDF and the Word document share.
using LabelledText = std::pair<QString, QString>;
/// With the title and the paper, and no page yet.
[[nodiscard]] ReportPages blankReport(const ReportSettings& settings);
/// A report of very few chapters has none.
[[nodiscard]] bool hasContents(const std::vector<Chapter>& chapters);
[[nodiscard]] QString programText();
[[nodiscard]] QString reportDate(const ReportSettings& settings);
[[nodiscard]] QString reportTitle(const ReportSettings& settings);
[[nodiscard]] QPageSize paperOf(const ReportSettings& settings);
/// The date, the program and any notes.
[[nodiscard]] std::vector<LabelledText> titleLines(const ReportSettings& settings);
/// "Prepared by" and "Checked by". A name may be empty, to be written in by hand.
[[nodiscard]] std::vector<LabelledText> signatories(const ReportSettings& settings);
/// Into `box`, in page units.
void paintDrawing(QPainter& painter, const QRectF& box, const DrawingBlock& drawing);

/// Decodes a PNG or JPEG logo, reduced to what a title block can show. Throws InputError.
[[nodiscard]] QImage logoImage(const ImportedFile& file);

} // namespace dashpot::ui

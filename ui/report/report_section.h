#pragma once

#include "core/model/project.h"
#include "core/model/task.h"
#include "ui/figures/figure.h"
#include "ui/figures/table.h"

#include <QRectF>

class QPainter;

namespace dashpot {
class HazardCache;
}

// A section of the report is one file, ui/report/sections/NAME_section.cpp, that defines `ReportSection nameSection()`.
// It returns blocks; the page layout numbers, places and paints them. Every string is plain text.
namespace dashpot::ui {

struct ReportAnalysis;

/// Numbered under the section's own heading.
struct HeadingBlock {
    QString text;
};

struct ParagraphBlock {
    enum class Look { Plain, Bullet, Note, Good, Bad }; ///< Good and Bad are boxed verdicts; a Note is small.
    QString text;
    Look look = Look::Plain;
};

/// Runs over pages with its header repeated. Up to about nine columns fit.
struct TableBlock {
    Table table;
    QString caption; ///< Empty: the table's title.
};

/// One to three figures side by side, under one number and caption.
struct FiguresBlock {
    std::vector<Figure> figures;
    QString caption;
    double height = 0; ///< In points. 0: chosen from the axes.
};

/// Painted later, in the window's thread, so `paint` must own all that it reads. The paper is white, a unit is a
/// point, and the painter comes with the report's small font.
struct DrawingBlock {
    std::function<void(QPainter&, const QRectF&)> paint;
    QString caption;
    double height = 220; ///< In points; the width is the text's, about 480.
};

/// Boxed where it stands, and listed again with every other warning at the end.
struct WarningBlock {
    QString text;
};

using Block = std::variant<HeadingBlock, ParagraphBlock, TableBlock, FiguresBlock, DrawingBlock, WarningBlock>;
using Blocks = std::vector<Block>;

/// Appends a WarningBlock for each.
void addWarnings(Blocks& blocks, const std::vector<std::string>& warnings);

struct ReportInput {
    const Project& project;
    HazardCache& cache;
    const ReportAnalysis& analysis; ///< The reported layouts, analysed once for all sections (report_analysis.h).
    Task task;
};

struct ReportSection {
    std::string id; ///< Saved in the project, such as "modes".
    QString title;
    /// Conclusion 100, model 200, hazards 300, method 400, modes 500, layout 600, schedule 650, verification 700,
    /// comparison 800, studies 1000 to 1999. The warnings come last.
    int order = 1000;
    /// Whether the project has anything for this section. Quick: it runs in the window's thread.
    bool (*applies)(const Project&) = nullptr;
    /// Runs in the worker. An InputError becomes a warning in place of the section's content.
    Blocks (*build)(const ReportInput&) = nullptr;
    /// For a slow section: whether this project gets it without asking. Null: every project does.
    bool (*usual)(const Project&) = nullptr;
};

[[nodiscard]] std::vector<ReportSection> reportSections();

} // namespace dashpot::ui

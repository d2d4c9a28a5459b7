#pragma once

#include "ui/report/docx/word_package.h"
#include "ui/report/layout/page_flow.h"
#include "ui/report/layout/summary_page.h"

namespace dashpot::ui {

struct Picture;

/// The report as a Word document, with numbered heading styles, a contents field, editable tables and vector figures.
/// Window's thread only, since it draws charts.
class ReportDocx {
public:
    /// `chapters` must outlive it. Throws InputError for a bad logo.
    ReportDocx(const std::vector<Chapter>& chapters, ReportSettings settings);

    /// Writes the next chapter, so that the window can stay alive between them. False once there is no more to do.
    bool step();
    /// Writes the remaining chapters, and then the file whole or not at all. Throws InputError naming the cause.
    void save(const QString& path);

private:
    void add(const Blocks& blocks);
    void add(const HeadingBlock& block);
    void add(const ParagraphBlock& block);
    void add(const TableBlock& block);
    void add(const FiguresBlock& block);
    void add(const DrawingBlock& block);
    void add(const WarningBlock& block);

    void addTitleBlock(const ReportSettings& settings);
    void addContents(bool onNewPage);
    /// As high as in the PDF.
    void addFigure(const Picture& picture);
    /// Its relationship id.
    QString addBitmap(const QImage& image);

    const std::vector<Chapter>& m_chapters;
    ReportSettings m_settings;
    ReportPages m_pages; ///< As in the PDF, for the first page numbers of the contents.
    ReportPages m_blank; ///< For `m_measure`, which sets nothing on it.
    PageFlow m_measure{m_blank};
    std::optional<SummaryPage> m_first;
    word::Package m_package;
    QString m_body;
    std::size_t m_written = 0;
    std::size_t m_tables = 0;
    std::size_t m_figures = 0;
    std::size_t m_pictures = 0;
    std::size_t m_figureRows = 0;
    bool m_continuesFigure = false;
    bool m_followsHeading = false;
};

} // namespace dashpot::ui

#pragma once

#include "core/io/zip.h"
#include "core/model/report_settings.h"
#include "ui/report/report.h"

#include <QImage>
#include <QXmlStreamWriter>

namespace dashpot::ui {

/// The report as a Word document, with real headings and tables and with figures as pictures. Window's thread only,
/// since it draws charts.
class ReportDocx {
public:
    /// `chapters` must outlive it. Throws InputError for a bad logo.
    ReportDocx(const std::vector<Chapter>& chapters, ReportSettings settings);

    /// Writes the next chapter, so that the window can stay alive between them. False once there is no more to do.
    bool step();
    /// Writes the remaining chapters, and then the file whole or not at all. Throws InputError naming the cause.
    void save(const QString& path);

private:
    void add(const HeadingBlock& block);
    void add(const ParagraphBlock& block);
    void add(const TableBlock& block);
    void add(const FiguresBlock& block);
    void add(const DrawingBlock& block);
    void add(const WarningBlock& block);

    void addTitleBlock();
    void addParagraph(const char* style, const QString& text);
    void addRun(const QString& text, bool bold = false, std::optional<QRgb> colour = {});
    void addTable(const Table& table);
    void addCell(const Cell& cell, bool numeric);
    /// Side by side in one paragraph, each of that size in points.
    void addPictures(const std::vector<QImage>& images, QSizeF size, const QString& description);
    void addValue(const char* element, const QString& value);
    void startParagraph(const char* style);
    [[nodiscard]] QSizeF paperPoints() const;
    [[nodiscard]] double textWidth() const;

    const std::vector<Chapter>& m_chapters;
    ReportSettings m_settings;
    QByteArray m_body;
    QXmlStreamWriter m_xml{&m_body};
    std::vector<ZipEntry> m_pictures;
    std::size_t m_written = 0;
    int m_headings = 0;
    int m_tables = 0;
    int m_figures = 0;
};

} // namespace dashpot::ui

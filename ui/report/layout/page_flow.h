#pragma once

#include "ui/report/layout/pages.h"

namespace dashpot::ui {

namespace ink {
inline constexpr QRgb text = 0x1a1a1a;
inline constexpr QRgb muted = 0x5a6470;
inline constexpr QRgb accent = 0x17497a;
inline constexpr QRgb good = 0x1b7a47;
inline constexpr QRgb warning = 0xa86400;
inline constexpr QRgb bad = 0xb8291f;
inline constexpr QRgb rule = 0xb9c0c8;
inline constexpr QRgb stripe = 0xf3f5f8;
} // namespace ink

[[nodiscard]] double lineHeight(Face face);

/// Fills pages from the top down.
class PageFlow {
public:
    explicit PageFlow(ReportPages& report);

    [[nodiscard]] QRectF body() const { return m_body; }
    [[nodiscard]] double left() const { return m_body.left(); }
    [[nodiscard]] double width() const { return m_body.width(); }
    [[nodiscard]] double pageHeight() const { return m_body.height(); }
    [[nodiscard]] double y() const { return m_y; }
    [[nodiscard]] double room() const {
        return m_body.bottom() - m_y - (m_report.pages.size() == m_shortPage ? 0.3 * pageHeight() : 0);
    }
    /// That page, counted from 1, ends early and passes more on to the next.
    void shortenPage(std::size_t number) { m_shortPage = number; }

    /// Turns the page unless `height` fits on this one. Headings that end the page move along. True if it turned.
    bool need(double height);
    void advance(double height) { m_y += height; }
    /// White space, which a page does not start with.
    void skip(double height);

    /// What is added from here on stays with the next call of need().
    void keepWithNext();
    void add(PageItem item);
    /// Adds one line in the row that starts at `at`.
    void addText(QPointF at, const QString& line, Face face, QColor colour);

    [[nodiscard]] double textWidth(const QString& line, Face face) const;
    /// Breaks at line ends, then between words, and within a word only where it is wider than `room`.
    [[nodiscard]] QStringList wrapped(const QString& text, Face face, double room) const;
    [[nodiscard]] QString shortened(const QString& text, Face face, double room) const;

private:
    struct Kept {
        std::size_t firstItem = 0;
        double top = 0;
    };
    ReportPages& m_report;
    QRectF m_body;
    double m_y;
    std::size_t m_shortPage = 0;
    std::optional<Kept> m_kept;
    std::vector<QFont> m_fonts;
};

} // namespace dashpot::ui

#pragma once

#include <QFontMetricsF>
#include <QHash>
#include <QStaticText>

class QPainter;

namespace dashpot::ui {

/// Measures and draws single lines of plain text in one font. It remembers each line's shaping, which would
/// otherwise be most of a figure's cost.
class TypeSetter {
public:
    TypeSetter(const QFont& font, bool print);

    [[nodiscard]] double width(const QString& text);
    [[nodiscard]] double height() const { return m_height; }

    /// The text on one line, shortened if it is wider than `room`.
    [[nodiscard]] QString fitted(const QString& text, double room);

    /// Draws with the painter's pen, centred on `at` vertically, and placed by `side` (left, centre or right).
    void draw(QPainter& painter, QPointF at, Qt::AlignmentFlag side, const QString& text);
    /// The same, made up to a quarter smaller and then shortened until it fits `room`.
    void drawWithin(QPainter& painter, QPointF at, Qt::AlignmentFlag side, const QString& text, double room);

private:
    struct Shaped {
        QStaticText text;
        double width = 0;
    };
    const Shaped& shaped(const QString& text);

    QFont m_font;
    QFontMetricsF m_metrics;
    double m_height;
    bool m_print;
    QHash<QString, Shaped> m_lines;
};

} // namespace dashpot::ui

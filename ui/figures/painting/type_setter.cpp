#include "ui/figures/painting/type_setter.h"

#include <QPainter>

namespace dashpot::ui {

TypeSetter::TypeSetter(const QFont& font, bool print)
    : m_font(font), m_metrics(font), m_height(std::ceil(font.pixelSize() * 1.25)), m_print(print) {}

const TypeSetter::Shaped& TypeSetter::shaped(const QString& text) {
    if (const auto found = m_lines.constFind(text); found != m_lines.constEnd())
        return *found;
    constexpr qsizetype mostLines = 400;
    if (m_lines.size() > mostLines)
        m_lines.clear();
    Shaped line{QStaticText(text), m_metrics.horizontalAdvance(text)};
    line.text.setTextFormat(Qt::PlainText);
    return *m_lines.insert(text, line);
}

double TypeSetter::width(const QString& text) {
    return shaped(text).width;
}

QString TypeSetter::fitted(const QString& text, double room) {
    const QString line = text.simplified();
    return width(line) <= room + 0.01 ? line : m_metrics.elidedText(line, Qt::ElideMiddle, room);
}

void TypeSetter::draw(QPainter& painter, QPointF at, Qt::AlignmentFlag side, const QString& text) {
    const Shaped& line = shaped(text);
    const double share = side == Qt::AlignLeft ? 0 : side == Qt::AlignRight ? 1 : 0.5;
    const QPointF baseline(at.x() - share * line.width, at.y() + 0.36 * m_font.pixelSize());
    painter.setFont(m_font);
    if (m_print)
        painter.drawText(baseline, text);
    else
        painter.drawStaticText(QPointF(std::round(baseline.x()), std::round(baseline.y()) - m_metrics.ascent()),
                               line.text);
}

void TypeSetter::drawWithin(QPainter& painter, QPointF at, Qt::AlignmentFlag side, const QString& text, double room) {
    const QString line = text.simplified();
    if (width(line) <= room) {
        draw(painter, at, side, line);
        return;
    }
    const double scale = std::max(0.75, room / width(line));
    painter.save();
    painter.translate(at);
    painter.scale(scale, scale);
    draw(painter, {}, side, fitted(line, room / scale));
    painter.restore();
}

} // namespace dashpot::ui

#include "ui/widgets/theme.h"

#include <QApplication>
#include <QLabel>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace dashpot::ui {
namespace {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

/// Fusion outlines a check box in a darker shade of the window, which on a dark window cannot be seen.
class OutlinedStyle : public QProxyStyle {
public:
    OutlinedStyle() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton) || !isDark(option->palette))
            return;
        const double rounding = element == PE_IndicatorRadioButton ? 100 : 0;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option->palette.color(QPalette::Disabled, QPalette::Text));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), rounding, rounding,
                                 Qt::RelativeSize);
        painter->restore();
    }
};

QPalette themePalette(bool dark) {
    const auto pick = [dark](QRgb light, QRgb onDark) { return QColor(dark ? onDark : light); };
    QPalette palette(pick(0xf7f8fa, 0x343a42), pick(0xf1f3f6, 0x262b31));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1d2733, 0xe4e8ed));
        palette.setColor(QPalette::Disabled, role, pick(0x9aa3ad, 0x77808a));
    }
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1b1f24));
    palette.setColor(QPalette::Disabled, QPalette::Base, palette.color(QPalette::Window));
    palette.setColor(QPalette::AlternateBase, pick(0xf6f8fa, 0x21262c));
    palette.setColor(QPalette::ToolTipBase, pick(0xffffff, 0x343a42));
    palette.setColor(QPalette::PlaceholderText, pick(0x66717e, 0x9aa3ad));
    palette.setColor(QPalette::Mid, pick(0xc9cfd6, 0x4a525c));
    palette.setColor(QPalette::Highlight, pick(0x1f6fb2, 0x3f8fd2));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x1f6fb2, 0x6cb2ea));
    return palette;
}

} // namespace

void applyTheme(bool dark) {
    if (QApplication::allWidgets().isEmpty())
        QApplication::setStyle(new OutlinedStyle);
    QApplication::setPalette(themePalette(dark));
    QApplication::setPalette(themePalette(dark), "QMenuBar"); // Which otherwise keeps the palette it was made with.
    for (QWidget* widget : QApplication::allWidgets())
        if (const QString sheet = widget->styleSheet(); !sheet.isEmpty()) { // It holds on to the old palette.
            widget->setStyleSheet({});
            widget->setStyleSheet(sheet);
        }
    QFont font = QApplication::font();
    font.setFamilies({"Noto Sans", "Noto Sans CJK JP", font.family()});
    font.setPointSizeF(9);
    QApplication::setFont(font);
}

QColor toneColor(Tone tone, const QPalette& palette) {
    const bool dark = isDark(palette);
    switch (tone) {
    case Tone::Good:
        return dark ? 0x5cc48a : 0x1b7a47;
    case Tone::Warning:
        return dark ? 0xf0b24a : 0xa86400;
    case Tone::Bad:
        return dark ? 0xf2786f : 0xb8291f;
    case Tone::Neutral:
        break;
    }
    return palette.color(QPalette::Link);
}

QColor mutedColor(const QPalette& palette) {
    return palette.color(QPalette::PlaceholderText);
}

QLabel* sectionHeading(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace dashpot::ui

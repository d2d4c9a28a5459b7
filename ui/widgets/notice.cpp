#include "ui/widgets/notice.h"

#include <QMessageBox>
#include <QPainter>

namespace dashpot::ui {

Notice::Notice(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setWordWrap(true);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setContentsMargins(11, 5, 6, 6);
    hide();
}

void Notice::say(Tone tone, const QString& message) {
    m_tone = tone;
    setText(message);
    setVisible(!message.isEmpty());
    update();
}

void Notice::sayWarnings(const std::vector<std::string>& warnings) {
    QStringList lines;
    for (const std::string& warning : warnings)
        lines << QString::fromStdString(warning);
    lines.removeDuplicates();
    say(Tone::Warning, lines.size() > 1 ? "• " + lines.join("\n• ") : lines.join(QString()));
}

void Notice::paintEvent(QPaintEvent* event) {
    {
        QPainter painter(this);
        QColor color = toneColor(m_tone, palette());
        painter.fillRect(0, 0, 4, height(), color);
        color.setAlpha(24);
        painter.fillRect(rect(), color);
    }
    QLabel::paintEvent(event);
}

void showFailure(QWidget* parent, const QString& title, const QString& message) {
    QMessageBox box(QMessageBox::Warning, title, message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace dashpot::ui

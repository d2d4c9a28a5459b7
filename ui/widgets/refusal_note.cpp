#include "ui/widgets/refusal_note.h"

#include "ui/widgets/theme.h"

#include <QEvent>
#include <QLabel>
#include <QPointer>

#include <algorithm>

namespace dashpot::ui {
namespace {

/// A child of the field that keeps a label, which belongs to the field's window, beside it.
class RefusalNote : public QObject {
public:
    static constexpr const char* name = "refusalNote";

    RefusalNote(QWidget& field, QString reason) : QObject(&field), m_field(field), m_reason(std::move(reason)) {
        setObjectName(name);
        for (QWidget* widget = &field; widget != nullptr;
             widget = widget->isWindow() ? nullptr : widget->parentWidget())
            widget->installEventFilter(this);
        place();
    }
    ~RefusalNote() override { delete m_label; }

    static RefusalNote* of(const QWidget& field) {
        return dynamic_cast<RefusalNote*>(field.findChild<QObject*>(name, Qt::FindDirectChildrenOnly));
    }

    [[nodiscard]] const QLabel* label() const { return m_label; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        const QEvent::Type type = event->type();
        if (type == QEvent::Hide && watched == &m_field && m_label)
            m_label->hide();
        else if (type == QEvent::Move || type == QEvent::Resize || type == QEvent::Show)
            place();
        return false;
    }

private:
    void place() {
        QWidget* window = m_field.window();
        if (window == &m_field || !m_field.isVisible())
            return;
        if (!m_label)
            m_label = newLabel(window);
        const int width = std::min({m_label->fontMetrics().horizontalAdvance(m_reason) + 16, 320, window->width()});
        const int height = m_label->heightForWidth(width);
        const QRect field(m_field.mapTo(window, QPoint()), m_field.size());
        const bool fitsBelow = field.bottom() + 2 + height <= window->height();
        m_label->setGeometry(std::clamp(field.left(), 0, window->width() - width),
                             fitsBelow ? field.bottom() + 2 : field.top() - height - 1, width, height);
        m_label->show();
        m_label->raise();
    }

    [[nodiscard]] QLabel* newLabel(QWidget* window) const {
        auto* label = new QLabel(m_reason, window);
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
        label->setMargin(4);
        label->setFrameShape(QFrame::Box);
        label->setAutoFillBackground(true);
        label->setAttribute(Qt::WA_TransparentForMouseEvents);
        QPalette colors = window->palette();
        colors.setColor(QPalette::Window, colors.color(QPalette::Base));
        colors.setColor(QPalette::WindowText, toneColor(Tone::Bad, colors));
        label->setPalette(colors);
        return label;
    }

    QWidget& m_field;
    QString m_reason;
    QPointer<QLabel> m_label;
};

} // namespace

void showRefusal(QWidget& field, const QString& reason) {
    delete RefusalNote::of(field);
    if (!reason.isEmpty())
        new RefusalNote(field, reason);
}

const QLabel* shownRefusal(const QWidget& field) {
    const RefusalNote* note = RefusalNote::of(field);
    return note != nullptr && note->label() != nullptr && note->label()->isVisible() ? note->label() : nullptr;
}

} // namespace dashpot::ui

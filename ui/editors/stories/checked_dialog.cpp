#include "ui/editors/stories/checked_dialog.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>

namespace dashpot::ui {

CheckedDialog::CheckedDialog(const QString& title, QWidget* parent)
    : QDialog(parent), m_body(new QVBoxLayout), m_notice(new Notice) {
    setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    m_ok = buttons->button(QDialogButtonBox::Ok);
    m_ok->setDefault(true); // Else Enter would cancel a dialog that opens with OK disabled.
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_body, 1);
    layout->addWidget(m_notice);
    layout->addWidget(buttons);
}

bool CheckedDialog::report(const std::optional<InputError>& error) {
    QString message;
    if (error && !error->place().empty())
        message = QString::fromStdString(error->place()) + ": ";
    m_notice->say(Tone::Bad, error ? message.left(1).toUpper() + message.mid(1) + entryReason(*error) : QString());
    return !error;
}

// A reason is withdrawn as soon as the user starts to mend the entry.
void CheckedDialog::showEvent(QShowEvent* event) {
    QDialog::showEvent(event);
    for (const QLineEdit* line : findChildren<QLineEdit*>())
        connect(line, &QLineEdit::textEdited, m_notice, &Notice::dismiss, Qt::UniqueConnection);
}

void CheckedDialog::accept() {
    for (QLineEdit* line : findChildren<QLineEdit*>()) {
        auto* field = dynamic_cast<NumberField*>(line);
        if (!field || !field->isEnabled() || !field->isVisibleTo(this))
            continue;
        emit field->editingFinished(); // A click on OK does not take the focus on every platform.
        if (!field->error().isEmpty()) {
            field->setFocus();
            m_notice->say(Tone::Bad, field->error().startsWith(field->accessibleName())
                                         ? field->error()
                                         : field->accessibleName() + ": " + field->error());
            return;
        }
    }
    if (report(apply()))
        QDialog::accept();
}

} // namespace dashpot::ui

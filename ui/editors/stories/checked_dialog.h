#pragma once

#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"

#include <QDialog>

class QVBoxLayout;

namespace dashpot::ui {

/// A dialog with OK and Cancel that stays open, saying why, while an entry is refused.
class CheckedDialog : public QDialog {
public:
    CheckedDialog(const QString& title, QWidget* parent);
    void accept() override;

protected:
    void showEvent(QShowEvent* event) override;
    /// Where the controls go.
    [[nodiscard]] QVBoxLayout& body() { return *m_body; }
    /// Called on OK, once every number field is valid. An error keeps the dialog open.
    virtual std::optional<InputError> apply() { return std::nullopt; }
    /// Shows the error, or clears the last. Returns whether there is none.
    bool report(const std::optional<InputError>& error);
    [[nodiscard]] QPushButton& okButton() { return *m_ok; }

private:
    QVBoxLayout* m_body;
    Notice* m_notice;
    QPushButton* m_ok = nullptr;
};

} // namespace dashpot::ui

#pragma once

#include "ui/widgets/number_field.h"

class QCheckBox;
class QComboBox;
class QFormLayout;

// The rows that the dialogs about hazards and files are made of.
namespace dashpot::ui {

struct FieldText {
    QString label; ///< Also the accessible name.
    QString help;
    QString blank; ///< What an empty number field means. Empty: a number is needed.
};

NumberField* addNumberRow(QFormLayout& form, const FieldText& text, Dimension dimension, NumberField::Commit commit);

/// `choose` is called with the index that the user picks.
QComboBox* addChoiceRow(QFormLayout& form, const FieldText& text, const QStringList& items,
                        std::function<void(int)> choose);

/// `rename` is called at every key.
QLineEdit* addHazardNameRow(QFormLayout& form, const std::string& name, std::function<void(std::string)> rename);

/// `toggle` is called when the user clicks.
QCheckBox* addSpectralMatchingRow(QFormLayout& form, std::function<void(bool)> toggle);

/// Chooses Hazard::correction. The function returned shows what `read` then gives.
[[nodiscard]] std::function<void()> addCorrectionRow(QFormLayout& form, std::function<std::string()> read,
                                                     std::function<void(std::string)> choose);

} // namespace dashpot::ui

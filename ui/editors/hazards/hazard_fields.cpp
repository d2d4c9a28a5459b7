#include "ui/editors/hazards/hazard_fields.h"

#include "core/motion/design_code.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include <algorithm>
#include <functional>

namespace dashpot::ui {
namespace {

class HazardFields {
    Q_DECLARE_TR_FUNCTIONS(HazardFields)
};

} // namespace

NumberField* addNumberRow(QFormLayout& form, const FieldText& text, Dimension dimension, NumberField::Commit commit) {
    auto* field = new NumberField(dimension, text.label, text.help);
    if (!text.blank.isEmpty())
        field->allowBlank(text.blank);
    field->onCommit(std::move(commit));
    form.addRow(text.label, field);
    return field;
}

QComboBox* addChoiceRow(QFormLayout& form, const FieldText& text, const QStringList& items,
                        std::function<void(int)> choose) {
    auto* box = new QComboBox;
    box->setAccessibleName(text.label);
    box->setToolTip(plainToolTip(text.help));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(22);
    box->addItems(items);
    QObject::connect(box, &QComboBox::activated, box, std::move(choose));
    form.addRow(text.label, box);
    return box;
}

QLineEdit* addHazardNameRow(QFormLayout& form, const std::string& name, std::function<void(std::string)> rename) {
    auto* line = new QLineEdit(QString::fromStdString(name));
    line->setAccessibleName(HazardFields::tr("Name"));
    line->setToolTip(HazardFields::tr("The name of this earthquake in figures, in reports and on the command line."));
    line->setCursorPosition(0);
    QObject::connect(line, &QLineEdit::textEdited, line,
                     [rename = std::move(rename)](const QString& text) { rename(text.trimmed().toStdString()); });
    form.addRow(line->accessibleName(), line);
    return line;
}

QCheckBox* addSpectralMatchingRow(QFormLayout& form, std::function<void(bool)> toggle) {
    auto* box = new QCheckBox(HazardFields::tr("Spectral matching"));
    box->setToolTip(
        plainToolTip(HazardFields::tr("Also adjusts the Fourier amplitudes until the spectrum fits the target "
                                      "over these periods. The record keeps its phases.")));
    QObject::connect(box, &QCheckBox::clicked, box, std::move(toggle));
    form.addRow(QString(), box);
    return box;
}

std::function<void()> addCorrectionRow(QFormLayout& form, std::function<std::string()> read,
                                       std::function<void(std::string)> choose) {
    std::vector<std::string> ids{""};
    QStringList names{HazardFields::tr("Code's own, otherwise JRA")};
    for (const DesignCode& code : designCodes()) {
        ids.push_back(code.id);
        names << QString::fromStdString(code.name);
    }
    QComboBox* box = addChoiceRow(
        form,
        {HazardFields::tr("Damping correction"),
         HazardFields::tr("The rule that converts the 5%-damped spectrum to the building's damping in response "
                          "spectrum analysis. Time-history analysis does not use it.")},
        names, [ids, choose = std::move(choose)](int index) { choose(ids[static_cast<std::size_t>(index)]); });
    return [box, ids, read = std::move(read)] {
        box->setCurrentIndex(static_cast<int>(std::find(ids.begin(), ids.end(), read()) - ids.begin()));
    };
}

} // namespace dashpot::ui

#pragma once

#include "core/devices/device_type.h"
#include "ui/widgets/number_field.h"

#include <QCoreApplication>
#include <QGroupBox>

class QComboBox;
class QFormLayout;
class QSpinBox;

namespace dashpot::ui {

/// The place, the type and the parameters of several devices together. Its fields come from the device table.
class DeviceForm : public QGroupBox {
    Q_DECLARE_TR_FUNCTIONS(DeviceForm)
public:
    /// Applies an edit to each of the devices on show, or returns the reason not to.
    using Change = std::function<std::optional<InputError>(const std::function<void(Damper&)>&)>;

    /// `project` must outlive the form. `report` gets the outcome of each edit that is not typed in a number field.
    DeviceForm(const Project& project, Change change, std::function<void(const std::optional<InputError>&)> report);

    /// A field in which the devices differ is blank, and changes them only when something is typed.
    void showDevices(const std::vector<Damper>& devices);

private:
    void addStoryBox(QSpinBox* box, const QString& name, const QString& help);
    void addParameter(const DeviceParameter& parameter);
    void changeAll(const std::function<void(Damper&)>& edit);
    void setParameter(Damper& device, const std::string& key, std::optional<double> value) const;
    void setType(Damper& device, const DeviceType& type) const;

    const Project& m_project;
    Units m_units;
    Change m_change;
    std::function<void(const std::optional<InputError>&)> m_report;
    std::vector<Damper> m_devices;
    QFormLayout* m_form;
    QSpinBox* m_story;
    QSpinBox* m_span;
    QComboBox* m_line;
    QComboBox* m_type;
    std::vector<std::pair<const DeviceParameter*, NumberField*>> m_fields;
    const DeviceType* m_fieldsType = nullptr;
};

} // namespace dashpot::ui

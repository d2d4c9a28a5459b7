#include "ui/editors/stories/device_form.h"

#include "core/model/device_edits.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

#include <algorithm>

namespace dashpot::ui {

DeviceForm::DeviceForm(const Project& project, Change change,
                       std::function<void(const std::optional<InputError>&)> report)
    : m_project(project), m_units(project.display), m_change(std::move(change)), m_report(std::move(report)),
      m_form(new QFormLayout(this)), m_story(new QSpinBox), m_span(new QSpinBox), m_line(new QComboBox(this)),
      m_type(new QComboBox) {
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 58);
    addStoryBox(m_story, tr("Story"), tr("The upper end of the device is attached to the floor above this story."));
    addStoryBox(m_span, tr("Stories spanned"), tr("The number of stories between the two ends of the device."));
    m_line->setAccessibleName(tr("Frame line"));
    for (const FrameLine& line : project.building.lines)
        m_line->addItem(QString::fromStdString(line.name));
    if (project.building.isPlan())
        m_form->addRow(m_line->accessibleName(), m_line);
    else
        m_line->hide();
    m_type->setAccessibleName(tr("Device type"));
    m_type->setToolTip(plainToolTip(tr("A new type keeps the properties that it shares with the old one, and the "
                                       "others take default values. All are horizontal totals for the bay.")));
    for (const DeviceType& type : deviceTypes())
        m_type->addItem(QString::fromStdString(type.label()));
    m_form->addRow(m_type->accessibleName(), m_type);
    for (QComboBox* box : {m_line, m_type})
        box->setPlaceholderText(tr("various"));
    connect(m_line, &QComboBox::activated, this, [this](int index) {
        changeAll([&](Damper& device) { device.line = m_project.building.lines.at(index).name; });
    });
    connect(m_type, &QComboBox::activated, this,
            [this](int index) { changeAll([&](Damper& device) { setType(device, deviceTypes().at(index)); }); });
}

void DeviceForm::changeAll(const std::function<void(Damper&)>& edit) {
    const std::optional<InputError> refusal = m_change(edit);
    m_report(refusal);
    if (refusal)
        showDevices(std::vector(m_devices));
}

void DeviceForm::addStoryBox(QSpinBox* box, const QString& name, const QString& help) {
    box->setAccessibleName(name);
    box->setToolTip(plainToolTip(help));
    box->setAlignment(Qt::AlignRight);
    box->setKeyboardTracking(false);
    box->setRange(1, static_cast<int>(m_project.building.stories.size()));
    connect(box, &QSpinBox::valueChanged, this, [this, box](int number) {
        changeAll([&](Damper& device) {
            const auto given = static_cast<std::size_t>(number);
            const std::size_t wanted = box == m_span ? given : device.story + 1 - device.lowestStory();
            device.story = box == m_story ? given - 1 : device.story;
            const std::size_t span = std::min(wanted, device.story + 1);
            device.fromFloor = span > 1 ? std::optional(device.story + 1 - span) : std::nullopt;
        });
    });
    m_form->addRow(name, box);
}

// A type that is tuned starts afresh, since a spring or a dashpot that is taken over would detune it.
void DeviceForm::setType(Damper& device, const DeviceType& type) const {
    const DeviceType& old = deviceTypeOf(device);
    if (&old == &type)
        return;
    Damper made = startingDevice(m_project.building, m_project.goal, type, device.story, device.line);
    const bool tuned = !type.tunedKeys.empty() || !old.tunedKeys.empty();
    if (!tuned && device.c > 0 && made.c > 0 && device.exponent == made.exponent)
        made = scaledDevice(made, device.c / made.c);
    for (const DeviceParameter& parameter : type.parameters)
        if (!tuned && !parameter.required &&
            std::ranges::count(old.parameters, parameter.key, &DeviceParameter::key) > 0)
            parameter.set(made, parameter.of(device));
    if (deviceModel(made).mass == 0)
        made.fromFloor = device.fromFloor;
    device = made;
}

// When the exponent changes, the number shown for c stays and its unit follows.
void DeviceForm::setParameter(Damper& device, const std::string& key, std::optional<double> value) const {
    const DeviceParameter& parameter = deviceTypeOf(device).parameter(key);
    const double exponent = device.exponent;
    parameter.set(device, value);
    if (device.exponent == exponent)
        return;
    requireBetween(device.exponent, parameter.least, parameter.most, "", key);
    device.c *= m_units.dampingFactor(exponent) / m_units.dampingFactor(device.exponent);
}

void DeviceForm::addParameter(const DeviceParameter& parameter) {
    const QString name = QString::fromStdString(parameter.label());
    auto* field = new NumberField(
        dimensionOf(parameter.dimension), name,
        parameter.dimension == PhysicalDimension::None ? name : tr("The horizontal total for the bay."));
    if (!parameter.required && !parameter.of(Damper()))
        field->allowBlank({});
    field->onCommit([this, key = parameter.key](std::optional<double> value) {
        return m_change([&](Damper& device) { setParameter(device, key, value); });
    });
    m_form->addRow(name, field);
    setTabOrder(m_fields.empty() ? static_cast<QWidget*>(m_type) : m_fields.back().second, field);
    m_fields.emplace_back(&parameter, field);
}

void DeviceForm::showDevices(const std::vector<Damper>& devices) {
    m_devices = devices;
    setEnabled(!devices.empty());
    setTitle(devices.size() > 1 ? tr("Total of %1 devices").arg(devices.size()) : tr("Device"));
    if (devices.empty())
        return;
    const Damper& first = devices.front();
    const auto alike = [&](const auto& read) {
        return std::ranges::all_of(
            devices, [&](const Damper& one) { return std::invoke(read, one) == std::invoke(read, first); });
    };
    const QSignalBlocker quietStory(m_story);
    const QSignalBlocker quietSpan(m_span);
    m_story->setEnabled(devices.size() == 1);
    m_story->setValue(static_cast<int>(first.story) + 1);
    m_span->setValue(static_cast<int>(first.story + 1 - first.lowestStory()));
    m_line->setCurrentIndex(alike(&Damper::line) ? m_line->findText(QString::fromStdString(first.line)) : -1);
    const DeviceType* type =
        alike([](const Damper& one) { return &deviceTypeOf(one); }) ? &deviceTypeOf(first) : nullptr;
    m_type->setCurrentIndex(type != nullptr ? static_cast<int>(type - deviceTypes().data()) : -1);
    if (std::exchange(m_fieldsType, type) != type) {
        for (const auto& entry : std::exchange(m_fields, {})) {
            entry.second->onCommit({}); // Losing the focus must not enter its text into another type.
            m_form->removeRow(entry.second);
        }
        for (std::size_t i = 0; type != nullptr && i < type->parameters.size(); ++i)
            addParameter(type->parameters[i]);
    }
    for (const auto& entry : m_fields) {
        const DeviceParameter& parameter = *entry.first;
        NumberField& field = *entry.second;
        const bool same = alike([&](const Damper& one) { return parameter.of(one); });
        field.setExponent(first.exponent);
        field.setEnabled(parameter.dimension != PhysicalDimension::Damping || alike(&Damper::exponent));
        field.setValue(same ? parameter.of(first) : std::nullopt, m_units);
        field.setPlaceholderText(!same                                                 ? tr("various")
                                 : parameter.required                                  ? QString()
                                 : parameter.dimension == PhysicalDimension::Stiffness ? tr("rigid")
                                                                                       : tr("none"));
    }
}

} // namespace dashpot::ui

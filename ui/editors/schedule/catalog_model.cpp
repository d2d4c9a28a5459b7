#include "ui/editors/schedule/catalog_model.h"

#include "core/design/schedule/hardware.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/schedule/schedule_form.h"
#include "ui/widgets/theme.h"

#include <QApplication>

#include <utility>

namespace dashpot::ui {
namespace {

struct CatalogHeading {
    QString name;
    QString unit;
    QString help;
};

CatalogHeading catalogHeading(int field, const DeviceParameter* parameter, const Units& units) {
    if (parameter) {
        const QString label = QString::fromStdString(parameter->label());
        return {label, units.symbol(dimensionOf(parameter->dimension)), label};
    }
    const std::array<CatalogHeading, CatalogModel::FieldCount> headings{{
        {CatalogModel::tr("Model"), {}, CatalogModel::tr("The model designation of the device.")},
        {"C", units.dampingSymbol(2).chopped(1) + "α",
         CatalogModel::tr("The damping coefficient of one device along its axis: force = C × velocity^α.")},
        {"α", {}, CatalogModel::tr("The velocity exponent, from 0.1 to 2. It is 1 for a linear device.")},
        {CatalogModel::tr("Force"), units.symbol(Dimension::Force), CatalogModel::tr("The rated force.")},
        {CatalogModel::tr("Stroke"), units.symbol(Dimension::Displacement),
         CatalogModel::tr("The rated stroke, in each direction from mid-stroke.")},
        {CatalogModel::tr("Velocity"), units.symbol(Dimension::Velocity),
         CatalogModel::tr("The rated velocity. If blank, it is the velocity at the rated force, shown in grey.")},
        {CatalogModel::tr("Price"),
         {},
         CatalogModel::tr("The price of one device with its brace and installation, in any one currency.")},
        {CatalogModel::tr("Type"),
         {},
         CatalogModel::tr("The search excludes the models in grey, which are not of the type chosen in Design.")},
    }};
    return headings.at(field);
}

bool hasParameter(const DeviceType& type, const std::string& key) {
    return std::ranges::count(type.parameters, key, &DeviceParameter::key) > 0;
}

std::vector<const DeviceParameter*> furtherParameters(const std::vector<CatalogDevice>& devices) {
    std::vector<const DeviceParameter*> found;
    for (const DeviceType& type : deviceTypes()) {
        if (std::ranges::count(devices, type.key, &CatalogDevice::type) == 0)
            continue;
        for (const DeviceParameter& parameter : type.parameters)
            if (parameter.key != "c" && parameter.key != "exponent" &&
                std::ranges::count(found, parameter.key, &DeviceParameter::key) == 0)
                found.push_back(&parameter);
    }
    return found;
}

/// The row starts again as the smallest generic device of that type, under its own name and price.
void changeType(CatalogDevice& device, const QString& text) {
    for (const CatalogDevice& generic : genericCatalogOfAllTypes()) {
        if (text != QString::fromStdString(deviceTypeNamed(generic.type).label()))
            continue;
        const CatalogDevice old = std::exchange(device, generic);
        device.model = old.model;
        device.price = old.price;
        return;
    }
    throw InputError("", sentence("choose a type from the list"));
}

std::vector<std::size_t> usableRows(const Project& project) {
    try {
        return schedule::usableModels(project);
    } catch (const InputError&) {
        return {}; // The search reports it.
    }
}

} // namespace

CatalogModel::CatalogModel(Session& session, std::function<void(const QString&)> tell, QObject* parent)
    : QAbstractTableModel(parent), m_session(session), m_tell(std::move(tell)) {
    connect(&session.document(), &Document::changed, this, [this] { follow(); });
    follow();
}

void CatalogModel::follow() {
    std::vector<CatalogDevice> devices = scheduleSettings(m_session.project()).catalog;
    const std::vector<std::size_t> usable = usableRows(m_session.project());
    if (devices == m_devices && usable == m_usable && m_units.display() == m_session.project().display)
        return;
    const std::vector<const DeviceParameter*> parameters = furtherParameters(devices);
    const bool resized = devices.size() != m_devices.size() || parameters != m_parameters;
    if (resized)
        beginResetModel();
    m_devices = std::move(devices);
    m_parameters = parameters;
    m_usable = usable;
    m_units = m_session.units();
    if (resized)
        endResetModel();
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
}

int CatalogModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_devices.size());
}

int CatalogModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FieldCount + static_cast<int>(m_parameters.size());
}

Qt::ItemFlags CatalogModel::flags(const QModelIndex& index) const {
    if (!index.isValid())
        return Qt::NoItemFlags;
    const bool editable = applies(m_devices[index.row()], index.column());
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

QVariant CatalogModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return QAbstractTableModel::headerData(section, orientation, role);
    const CatalogHeading heading = catalogHeading(section, parameterAt(section), m_units);
    if (role == Qt::DisplayRole)
        return heading.unit.isEmpty() ? heading.name : heading.name + '\n' + heading.unit;
    return role == Qt::ToolTipRole ? plainToolTip(heading.help) : QVariant();
}

const DeviceParameter* CatalogModel::parameterAt(int field) const {
    return field < FieldCount ? nullptr : m_parameters.at(field - FieldCount);
}

bool CatalogModel::applies(const CatalogDevice& device, int field) const {
    const DeviceType& type = deviceTypeNamed(device.type);
    if (field == Coefficient || field == Exponent)
        return hasParameter(type, field == Coefficient ? "c" : "exponent");
    return !parameterAt(field) || hasParameter(type, parameterAt(field)->key);
}

std::optional<double> CatalogModel::shownValue(const CatalogDevice& device, int field) const {
    if (!applies(device, field) || (field == Coefficient && device.isTunedToOrder()) ||
        (field == Velocity && std::isinf(device.ratedVelocity())))
        return std::nullopt;
    if (const DeviceParameter* parameter = parameterAt(field)) {
        const auto given = device.properties.find(parameter->key);
        return given == device.properties.end()
                   ? std::nullopt
                   : std::optional(m_units.shown(given->second, dimensionOf(parameter->dimension)));
    }
    switch (field) {
    case Coefficient:
        return device.c * m_units.dampingFactor(device.exponent);
    case Exponent:
        return device.exponent;
    case Force:
        return m_units.shown(device.maxForce, Dimension::Force);
    case Stroke:
        return m_units.shown(device.maxStroke, Dimension::Displacement);
    case Velocity:
        return m_units.shown(device.ratedVelocity(), Dimension::Velocity);
    default:
        return device.price;
    }
}

QVariant CatalogModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const CatalogDevice& device = m_devices[index.row()];
    const int field = index.column();
    const bool implied = field == Velocity && !device.maxVelocity;
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (field == Name || field == Type ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    if (role == Qt::ForegroundRole &&
        (implied || std::ranges::count(m_usable, static_cast<std::size_t>(index.row())) == 0))
        return mutedColor(QApplication::palette());
    if (role == Qt::ToolTipRole)
        return plainToolTip(field == Name ? QString::fromStdString(device.model)
                                          : catalogHeading(field, parameterAt(field), m_units).help);
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (field == Name)
        return QString::fromStdString(device.model);
    if (field == Type)
        return QString::fromStdString(deviceTypeNamed(device.type).label());
    const std::optional<double> value = shownValue(device, field);
    if (role == Qt::DisplayRole && value)
        return formatNumber(*value, field == Price ? 10 : 4);
    if (role == Qt::DisplayRole && field == Coefficient && device.isTunedToOrder())
        return tr("tuned");
    return implied || !value ? QString("") : editableNumber(*value);
}

void CatalogModel::enter(CatalogDevice& device, int field, const QString& text) const {
    const auto entry = [&](Dimension dimension) { return parseEntry(text, dimension, m_units); };
    if (const DeviceParameter* parameter = parameterAt(field)) {
        device.properties.erase(parameter->key);
        if (!text.isEmpty())
            device.properties[parameter->key] = entry(dimensionOf(parameter->dimension));
        return;
    }
    switch (field) {
    case Type:
        changeType(device, text);
        break;
    case Name:
        device.model = text.toStdString();
        break;
    case Coefficient:
        device.c = (text.isEmpty() ? 0 : entry(Dimension::None)) / m_units.dampingFactor(device.exponent);
        break;
    case Exponent: { // The c that was typed from a data sheet stays as it reads.
        const double shownC = shownValue(device, Coefficient).value_or(0);
        device.exponent = entry(Dimension::None);
        requireBetween(device.exponent, 0.1, 2, {}, "exponent");
        device.c = shownC / m_units.dampingFactor(device.exponent);
        break;
    }
    case Force:
        device.maxForce = entry(Dimension::Force);
        break;
    case Stroke:
        device.maxStroke = entry(Dimension::Displacement);
        break;
    case Velocity:
        device.maxVelocity = text.isEmpty() ? std::nullopt : std::optional(entry(Dimension::Velocity));
        break;
    default:
        device.price = entry(Dimension::None);
    }
}

bool CatalogModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    const QString text = value.toString().trimmed();
    if (text == data(index, role).toString())
        return true;
    const std::optional<InputError> refusal =
        editSchedule(m_session, tr("Edit catalogue"), [&](ScheduleSettings& settings) {
            enter(settings.catalog.at(index.row()), index.column(), text);
        });
    m_tell(refusal ? tr("Row %1: “%2” was not accepted. %3.")
                         .arg(QString::number(index.row() + 1), text, entryReason(*refusal))
                   : QString());
    return !refusal;
}

} // namespace dashpot::ui

#include "ui/editors/schedule/catalog_model.h"

#include "ui/document/session.h"
#include "ui/editors/schedule/schedule_form.h"
#include "ui/widgets/theme.h"

#include <QApplication>

namespace dashpot::ui {
namespace {

struct CatalogHeading {
    QString name;
    QString unit;
    QString help;
};

CatalogHeading catalogHeading(int field, const Units& units) {
    const std::array<CatalogHeading, CatalogModel::FieldCount> headings{{
        {CatalogModel::tr("Model"), {}, CatalogModel::tr("The name that the device is ordered by.")},
        {"c", units.dampingSymbol(2).chopped(1) + "α",
         CatalogModel::tr("Of one device along its axis: force = c × velocity^α.")},
        {"α", {}, CatalogModel::tr("The velocity's exponent, from 0.1 to 2. A linear device has 1.")},
        {CatalogModel::tr("Force"), units.symbol(Dimension::Force), CatalogModel::tr("The rated force.")},
        {CatalogModel::tr("Stroke"), units.symbol(Dimension::Displacement),
         CatalogModel::tr("The rated stroke, either way from the middle.")},
        {CatalogModel::tr("Velocity"), units.symbol(Dimension::Velocity),
         CatalogModel::tr("The rated velocity. Left blank, it is the one at the rated force, shown in grey.")},
        {CatalogModel::tr("Price"),
         {},
         CatalogModel::tr("Of one device with its brace and fitting, in any one currency.")},
    }};
    return headings.at(field);
}

} // namespace

CatalogModel::CatalogModel(Session& session, std::function<void(const QString&)> tell, QObject* parent)
    : QAbstractTableModel(parent), m_session(session), m_tell(std::move(tell)) {
    connect(&session.document(), &Document::changed, this, [this] { follow(); });
    follow();
}

void CatalogModel::follow() {
    std::vector<CatalogDevice> devices = scheduleSettings(m_session.project()).catalog;
    if (devices == m_devices && m_units.display() == m_session.project().display)
        return;
    const bool resized = devices.size() != m_devices.size();
    if (resized)
        beginResetModel();
    m_devices = std::move(devices);
    m_units = m_session.units();
    if (resized)
        endResetModel();
    emit dataChanged(index(0, 0), index(rowCount({}) - 1, FieldCount - 1));
    emit headerDataChanged(Qt::Horizontal, 0, FieldCount - 1);
}

int CatalogModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_devices.size());
}

int CatalogModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FieldCount;
}

Qt::ItemFlags CatalogModel::flags(const QModelIndex& index) const {
    return index.isValid() ? QAbstractTableModel::flags(index) | Qt::ItemIsEditable : Qt::NoItemFlags;
}

QVariant CatalogModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical)
        return QAbstractTableModel::headerData(section, orientation, role);
    const CatalogHeading heading = catalogHeading(section, m_units);
    if (role == Qt::DisplayRole)
        return heading.unit.isEmpty() ? heading.name : heading.name + '\n' + heading.unit;
    return role == Qt::ToolTipRole ? plainToolTip(heading.help) : QVariant();
}

double CatalogModel::shownValue(const CatalogDevice& device, int field) const {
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
        return (Qt::AlignVCenter | (field == Name ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    if (role == Qt::ForegroundRole && implied)
        return mutedColor(QApplication::palette());
    if (role == Qt::ToolTipRole)
        return plainToolTip(field == Name ? QString::fromStdString(device.model) : catalogHeading(field, m_units).help);
    if (role != Qt::DisplayRole && role != Qt::EditRole)
        return {};
    if (field == Name)
        return QString::fromStdString(device.model);
    if (role == Qt::DisplayRole)
        return formatNumber(shownValue(device, field), field == Price ? 10 : 4);
    return implied ? QString("") : editableNumber(shownValue(device, field));
}

void CatalogModel::enter(CatalogDevice& device, int field, const QString& text) const {
    const auto entry = [&](Dimension dimension) { return parseEntry(text, dimension, m_units); };
    switch (field) {
    case Name:
        device.model = text.toStdString();
        break;
    case Coefficient:
        device.c = entry(Dimension::None) / m_units.dampingFactor(device.exponent);
        break;
    case Exponent: { // The c that was typed from a data sheet stays as it reads.
        const double shownC = shownValue(device, Coefficient);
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
    m_tell(
        refusal
            ? tr("Row %1: “%2” was not taken. %3.").arg(QString::number(index.row() + 1), text, entryReason(*refusal))
            : QString());
    return !refusal;
}

} // namespace dashpot::ui

#pragma once

#include "core/devices/device_type.h"
#include "core/model/schedule_settings.h"
#include "ui/widgets/units.h"

#include <QAbstractTableModel>
#include <QCoreApplication>

#include <functional>

namespace dashpot::ui {

class Session;

/// The project's damper catalogue, one model a row, in display units. Each entry is an undo step.
class CatalogModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(CatalogModel)
public:
    /// After these comes a column for each further parameter of the types that the catalogue has.
    enum Field { Name, Coefficient, Exponent, Force, Stroke, Velocity, Price, Type, FieldCount };

    /// `tell` gets the reason for each refused entry, and an empty text for each accepted one.
    CatalogModel(Session& session, std::function<void(const QString&)> tell, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void follow();
    /// Null for one of the fixed fields.
    [[nodiscard]] const DeviceParameter* parameterAt(int field) const;
    [[nodiscard]] bool applies(const CatalogDevice& device, int field) const;
    [[nodiscard]] std::optional<double> shownValue(const CatalogDevice& device, int field) const;
    void enter(CatalogDevice& device, int field, const QString& text) const;

    Session& m_session;
    std::function<void(const QString&)> m_tell;
    std::vector<CatalogDevice> m_devices;
    std::vector<const DeviceParameter*> m_parameters;
    std::vector<std::size_t> m_usable; ///< The rows that the search chooses from.
    Units m_units;
};

} // namespace dashpot::ui

#pragma once

#include "core/devices/device_type.h"
#include "ui/editors/goal_form.h"

namespace dashpot::ui {

class Notice;

/// The type of device that the optimiser sizes, and its shape.
///
/// A bound on the size is given in the unit of one type and exponent. When either changes, the bound is set aside and
/// the form says so. It comes back with its type and exponent, as a type's shape does.
class DeviceChoiceForm : public GoalForm {
    Q_DECLARE_TR_FUNCTIONS(DeviceChoiceForm)
public:
    explicit DeviceChoiceForm(Session& session);

    /// It has no row: the panel places it beside its heading.
    [[nodiscard]] QComboBox& typeBox() const { return *m_type; }

private:
    using SizeUnit = std::pair<std::string, double>; ///< The type and the exponent.
    struct SizeBounds {
        PerStory cMax;
        PerStory ratioMax;
        PerStory sizeMax;
    };

    [[nodiscard]] QComboBox* typeChoice();
    void addShapeRow(const DeviceType& type, const ShapeParameter& parameter);
    void addTunedStoryRow();
    void setChoice(Project& project, DeviceChoice choice);

    QComboBox* m_type;
    Notice* m_note;
    QString m_noteText;
    std::optional<Goal> m_noted; ///< The note stands while the bounds and the device are this goal's.
    std::map<SizeUnit, SizeBounds> m_boundsSetAside;
    std::map<std::string, DeviceChoice> m_earlierChoices;
};

} // namespace dashpot::ui

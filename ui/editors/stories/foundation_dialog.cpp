#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QFormLayout>

namespace dashpot::ui {
namespace {

class FoundationDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(FoundationDialog)
public:
    FoundationDialog(Session& session, QWidget* parent) : CheckedDialog(tr("Foundation"), parent), m_session(session) {
        m_flexible->setToolTip(plainToolTip(tr("Otherwise the base is fixed. Inherent damping is based on the "
                                               "fixed-base period, and does not act on the soil springs.")));
        m_flexible->setChecked(session.project().building.base.has_value());
        m_form->addRow(m_flexible);
        addField(&Foundation::mass, Dimension::Mass, tr("Foundation mass"),
                 tr("The mass below story 1. It is excited by the ground motion."));
        addField(&Foundation::inertia, Dimension::RotaryInertia, tr("Rotary inertia"),
                 tr("The rotary inertia of the foundation about its rocking axis."));
        addField(&Foundation::swayStiffness, Dimension::Stiffness, tr("Sway stiffness"),
                 tr("The horizontal stiffness of the soil or the piles."));
        addField(&Foundation::swayDamping, Dimension::Damping, tr("Sway damping"),
                 tr("The dashpot in parallel with the sway spring."));
        addField(&Foundation::rockingStiffness, Dimension::RotationalStiffness, tr("Rocking stiffness"),
                 tr("The overturning moment per unit rotation of the foundation."));
        addField(&Foundation::rockingDamping, Dimension::RotationalDamping, tr("Rocking damping"),
                 tr("The dashpot in parallel with the rocking spring."));
        body().addLayout(m_form);
        resize(420, 0);
    }

protected:
    std::optional<InputError> apply() override {
        std::optional<Foundation> base;
        if (m_flexible->isChecked()) {
            base.emplace();
            for (const auto& [member, field] : m_fields) {
                const std::optional<double> value = field->value();
                if (!value) {
                    field->setFocus();
                    return InputError("", tr("%1 is required.").arg(field->accessibleName()).toStdString());
                }
                (*base).*member = *value;
            }
        }
        return m_session.document().edit(tr("Change the foundation"),
                                         [&](Project& project) { project.building.base = base; });
    }

private:
    void addField(double Foundation::*member, Dimension dimension, const QString& name, const QString& help) {
        const std::optional<Foundation>& base = m_session.project().building.base;
        auto* field = new NumberField(dimension, name, help);
        field->setValue(base ? std::optional((*base).*member) : std::nullopt, m_session.units());
        field->setEnabled(base.has_value());
        connect(m_flexible, &QCheckBox::toggled, field, &QWidget::setEnabled);
        m_form->addRow(name, field);
        m_fields.emplace_back(member, field);
    }

    Session& m_session;
    QFormLayout* m_form = new QFormLayout;
    QCheckBox* m_flexible = new QCheckBox(tr("Sway and rocking springs"));
    std::vector<std::pair<double Foundation::*, NumberField*>> m_fields;
};

} // namespace

void editFoundation(Session& session, QWidget* parent) {
    const Building& building = session.project().building;
    if (!building.stories.empty() && !building.isPlan())
        FoundationDialog(session, parent).exec();
}

} // namespace dashpot::ui

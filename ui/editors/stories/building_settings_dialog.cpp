#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/editors/stories/damping_box.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QSpinBox>

namespace dashpot::ui {
namespace {

class BuildingSettingsDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(BuildingSettingsDialog)
public:
    BuildingSettingsDialog(Session& session, QWidget* parent)
        : CheckedDialog(tr("Inherent damping and P-delta"), parent), m_session(session) {
        const Building& building = session.project().building;
        m_type->setDamping(building.damping);
        m_ratio->setValue(building.damping.ratio, session.units());
        m_ratio->onCommit([](std::optional<double> ratio) -> std::optional<InputError> {
            if (*ratio >= 0 && *ratio < 1)
                return std::nullopt;
            return InputError("", tr("it must be at least 0% and less than 100%").toStdString());
        });
        m_pDelta->setToolTip(plainToolTip(tr("Gravity reduces each story's stiffness by g × (supported mass) / height. "
                                             "A drift ratio above 1/10 is then treated as collapse.")));
        m_pDelta->setChecked(building.pDelta);
        m_meaning->setWordWrap(true);
        m_meaning->setForegroundRole(QPalette::PlaceholderText);
        m_meaning->setAlignment(Qt::AlignTop);
        m_meaning->setMinimumSize(340, 4 * fontMetrics().lineSpacing());

        auto* form = new QFormLayout;
        form->addRow(m_type->accessibleName(), m_type);
        form->addRow(m_ratio->accessibleName(), m_ratio);
        form->addRow(tr("At modes"), modeRow(building));
        form->addRow(QString(), m_meaning);
        form->addRow(tr("Gravity"), m_pDelta);
        body().addLayout(form);
        connect(m_type, &QComboBox::currentIndexChanged, this, &BuildingSettingsDialog::showType);
        showType();
    }

protected:
    std::optional<InputError> apply() override {
        return m_session.document().edit(tr("Change damping and P-delta"), [this](Project& project) {
            InherentDamping& damping = project.building.damping;
            m_type->applyTo(damping);
            damping.ratio = m_ratio->value().value();
            if (damping.type == InherentDamping::Type::Rayleigh)
                for (std::size_t i = 0; i < m_modes.size(); ++i)
                    damping.modes[i] = static_cast<std::size_t>(m_modes[i]->value() - 1);
            project.building.pDelta = m_pDelta->isChecked();
        });
    }

private:
    QLayout* modeRow(Building building) {
        building.damping.type = InherentDamping::Type::Rayleigh;
        fitRayleighModes(building);
        auto* row = new QHBoxLayout;
        for (std::size_t i = 0; i < m_modes.size(); ++i) {
            m_modes[i] = new QSpinBox;
            m_modes[i]->setAccessibleName(i == 0 ? tr("First Rayleigh mode") : tr("Second Rayleigh mode"));
            m_modes[i]->setToolTip(tr("A mode in which Rayleigh damping has the given ratio."));
            m_modes[i]->setRange(1, std::max(1, static_cast<int>(fixedBaseModeCount(building))));
            m_modes[i]->setValue(static_cast<int>(building.damping.modes[i]) + 1);
            row->addWidget(m_modes[i]);
        }
        return row;
    }

    void showType() {
        InherentDamping damping;
        m_type->applyTo(damping);
        m_meaning->setText(m_type->meaning());
        for (QSpinBox* mode : m_modes)
            mode->setEnabled(damping.type == InherentDamping::Type::Rayleigh);
    }

    Session& m_session;
    DampingBox* m_type = new DampingBox;
    NumberField* m_ratio =
        new NumberField(Dimension::Percent, tr("Damping ratio"), tr("The percentage of critical damping."));
    std::array<QSpinBox*, 2> m_modes{};
    QLabel* m_meaning = new QLabel;
    QCheckBox* m_pDelta = new QCheckBox(tr("Include P-delta"));
};

} // namespace

void editBuildingSettings(Session& session, QWidget* parent) {
    if (!session.project().building.stories.empty())
        BuildingSettingsDialog(session, parent).exec();
}

} // namespace dashpot::ui

#include "ui/editors/stories/story_panel.h"

#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/plan/plan_focus.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/damping_box.h"
#include "ui/editors/stories/story_table.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/refusal_note.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QMenu>
#include <QToolButton>

namespace dashpot::ui {

StoryPanel::StoryPanel(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_table(new StoryTable(session)) {
    auto* notice = new Notice;
    m_table->setNotice(notice);
    connect(&planFocus(session), &PlanFocus::lineChanged, this,
            [this] { m_table->setLine(planFocus(m_session).line()); });
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(m_table, 1);
    column->addWidget(notice);
    column->addLayout(dampingRow());
    const auto followLevel = [this] {
        if (const std::size_t level = criteriaFocus(m_session).level(); level != m_table->scope().level)
            m_table->setScope({m_table->scope().line, level});
    };
    connect(&criteriaFocus(session), &CriteriaFocus::levelChanged, this, followLevel);
    connect(&session.document(), &Document::changed, this, followLevel);
    followLevel();
}

QLayout* StoryPanel::dampingRow() {
    auto* ratio = new NumberField(Dimension::Percent, tr("Inherent damping ratio"),
                                  tr("The damping of the building itself, as a percentage of critical damping."));
    ratio->setFixedWidth(fontMetrics().horizontalAdvance("0.000 %") + 12);
    ratio->onCommit([this](std::optional<double> value) -> std::optional<InputError> {
        if (value < 0 || value >= 1)
            return InputError("", tr("it must be at least 0% and less than 100%").toStdString());
        return m_session.document().edit(tr("Change inherent damping"),
                                         [&](Project& project) { project.building.damping.ratio = value.value_or(0); });
    });
    auto* type = new DampingBox;
    type->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* pDelta = new QCheckBox(QStringLiteral("P-Δ"));
    pDelta->setAccessibleName(tr("P-delta"));
    pDelta->setToolTip(tr("Include P-delta"));
    auto* menu = new QMenu(this);
    menu->addAction(tr("All story properties…"), this,
                    [this] { showStoryTableDialog(m_session, this, m_table->scope().line); });
    addModelActions(*menu, m_session, this);
    auto* model = new QToolButton;
    model->setText(tr("Model", "of the building"));
    model->setToolTip(tr("Backbones, hysteresis rules, P-delta, bending, the foundation and isolation."));
    model->setPopupMode(QToolButton::InstantPopup);
    model->setMenu(menu);

    const auto follow = [=, this] {
        const Building& building = m_session.project().building;
        ratio->setValue(building.damping.ratio, m_session.units());
        type->setDamping(building.damping);
        pDelta->setChecked(building.pDelta);
        showRefusal(*type, {});
        showRefusal(*pDelta, {});
        for (QWidget* control : std::initializer_list<QWidget*>{ratio, type, pDelta, model})
            control->setEnabled(!building.stories.empty());
    };
    connect(type, &QComboBox::activated, this, [=, this] {
        const auto refusal = m_session.document().edit(tr("Change inherent damping"), [&](Project& project) {
            type->applyTo(project.building.damping);
            fitRayleighModes(project.building);
        });
        follow();
        if (refusal)
            showRefusal(*type, entryReason(*refusal));
    });
    connect(pDelta, &QCheckBox::clicked, this, [=, this](bool on) {
        const auto refusal =
            m_session.document().edit(tr("P-delta"), [on](Project& project) { project.building.pDelta = on; });
        follow();
        if (refusal)
            showRefusal(*pDelta, entryReason(*refusal));
    });
    connect(&m_session.document(), &Document::changed, this, follow);
    follow();

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(new QLabel(tr("Damping")));
    row->addWidget(ratio);
    row->addWidget(type, 1);
    row->addWidget(pDelta);
    row->addWidget(model);
    return row;
}

} // namespace dashpot::ui

#include "ui/workspaces/frame/frame_bar.h"

#include "core/frame/frame_reduction.h"
#include "ui/document/session.h"
#include "ui/editors/frame/frame_form.h"
#include "ui/editors/frame/frame_template_dialog.h"
#include "ui/widgets/notice.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace dashpot::ui {

FrameBar::FrameBar(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_hazards(new QComboBox),
      m_reduce(newButton(tr("Reduce to stories"),
                         tr("Replaces the project's building with a stick model that has this frame's first sway mode, "
                            "for Design and Verify. Undo restores the building."),
                         &FrameBar::reduce)),
      m_remove(newButton(tr("Remove frame"), tr("Removes the frame from a project that also has stories."),
                         &FrameBar::removeFrame)),
      m_notice(new Notice) {
    m_notice->setAccessibleName(tr("Reduction"));
    m_hazards->setAccessibleName(tr("Earthquake"));
    m_hazards->setToolTip(
        plainToolTip(tr("The spectrum or record applied to the frame. Earthquakes are added in Design.")));
    m_hazards->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_hazards->setMinimumContentsLength(22);
    connect(m_hazards, &QComboBox::activated, this, [this](int index) {
        const std::string name = m_hazards->itemText(index).toStdString();
        editFrame(m_session, tr("Choose the earthquake"), [&](FrameModel& frame) { frame.hazard = name; });
    });
    connect(&m_runner, &Runner::failed, this, [this](const QString& message) {
        m_notice->say(Tone::Bad, tr("This frame cannot be reduced to a stick model (%1).").arg(message));
    });
    connect(&session.document(), &Document::changed, this, &FrameBar::follow);

    auto* row = new QHBoxLayout;
    row->addWidget(
        newButton(tr("New frame…"),
                  tr("Creates a frame on a flexible or a fixed base from a few parameters, replacing the current one."),
                  &FrameBar::makeFrame));
    row->addSpacing(12);
    row->addWidget(new QLabel(m_hazards->accessibleName()));
    row->addWidget(m_hazards);
    row->addStretch();
    row->addWidget(m_reduce);
    row->addWidget(m_remove);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(m_notice);
    follow();
}

QPushButton* FrameBar::newButton(const QString& text, const QString& help, void (FrameBar::*act)()) {
    auto* button = new QPushButton(text);
    button->setToolTip(plainToolTip(help));
    connect(button, &QPushButton::clicked, this, act);
    return button;
}

void FrameBar::follow() {
    const Project& project = m_session.project();
    m_runner.cancel();
    m_notice->dismiss();
    m_hazards->clear();
    for (const Hazard& hazard : project.hazards)
        if (!hazard.isDoubleImpulse())
            m_hazards->addItem(QString::fromStdString(hazard.name));
    if (project.frame && !project.frame->hazard.empty())
        m_hazards->setCurrentIndex(m_hazards->findText(QString::fromStdString(project.frame->hazard)));
    m_hazards->setEnabled(project.frame != nullptr);
    m_reduce->setEnabled(project.frame != nullptr);
    m_remove->setEnabled(project.frame && !project.building.stories.empty());
}

void FrameBar::makeFrame() {
    const std::optional<FrameRecipe> recipe = askForFrameRecipe(m_recipe, m_session.units(), this);
    if (!recipe)
        return;
    m_recipe = *recipe;
    m_session.document().edit(tr("New frame"), [this](Project& project) {
        FrameModel frame = generateFrame(m_recipe);
        frame.hazard = project.frame ? project.frame->hazard : "";
        project.frame = std::make_shared<const FrameModel>(std::move(frame));
    });
}

void FrameBar::removeFrame() {
    m_session.document().edit(tr("Remove the frame"), [](Project& project) { project.frame.reset(); });
}

void FrameBar::reduce() {
    m_runner.run([frame = m_session.project().frame](const Task&) { return reduceFrame(*frame); },
                 [this](const FrameReduction& reduction) { takeStack(reduction); });
}

void FrameBar::takeStack(const FrameReduction& reduction) {
    const auto refusal = m_session.document().edit(
        tr("Reduce the frame to stories"), [&](Project& project) { replaceBuilding(project, reduction.building); });
    if (refusal)
        return m_notice->say(Tone::Bad, entryReason(*refusal));
    QString text =
        tr("The building is now the stick model of this frame.") + ' ' + QString::fromStdString(reduction.summary);
    for (const std::string& warning : reduction.warnings)
        text += ' ' + QString::fromStdString(warning);
    m_notice->say(reduction.close ? Tone::Good : Tone::Warning, text);
}

} // namespace dashpot::ui

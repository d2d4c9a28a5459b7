#include "ui/workspaces/pulse/pulse_controls.h"

#include "core/analysis/pulse/pushover.h"
#include "core/design/pulse/design_velocity.h"
#include "core/model/plan.h"
#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"

#include <QBoxLayout>
#include <QPushButton>

namespace dashpot::ui {
namespace {

constexpr double usualDuctility = 4;

void addLabelledField(QBoxLayout& row, const QString& text, NumberField* field) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setFixedWidth(110);
    row.addSpacing(12);
    row.addWidget(label);
    row.addWidget(field);
}

} // namespace

PulseControls::PulseControls(Session& session, Notice& outcome, const DirectionChoice& direction)
    : m_session(session), m_outcome(outcome), m_direction(direction),
      m_velocity(new NumberField(Dimension::Velocity, tr("Impulse velocity"),
                                 tr("V: the change of ground velocity at each of the two impulses. It is shared with "
                                    "the project's double-impulse design method and earthquake."))),
      m_ductility(new NumberField(Dimension::None, tr("Ductility"),
                                  tr("The target ductility (peak drift / yield drift) of the governing story of the "
                                     "frame without viscous dampers."))),
      m_design(new QPushButton(tr("Place dampers for this V"))) {
    m_velocity->onCommit([this](std::optional<double> velocity) {
        return m_session.document().edit(tr("Impulse velocity"),
                                         [&](Project& project) { setDesignVelocity(project, velocity.value_or(0)); });
    });
    m_ductility->setValue(usualDuctility);
    m_ductility->onCommit([](std::optional<double> ductility) -> std::optional<InputError> {
        try {
            validateDuctility(ductility.value_or(0), "pushover");
        } catch (const InputError& error) {
            return error;
        }
        return std::nullopt;
    });
    auto* find = new QPushButton(tr("Find V"));
    find->setToolTip(
        plainToolTip(tr("Sets V to the minimum velocity at which the unretrofitted frame reaches this ductility.")));
    m_design->setToolTip(
        plainToolTip(tr("Sets the design method to the two-stage placement under this double impulse.")));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    addLabelledField(*row, tr("Impulse velocity V"), m_velocity);
    addLabelledField(*row, tr("Unretrofitted ductility"), m_ductility);
    row->addWidget(find);
    row->addSpacing(12);
    row->addWidget(m_design);

    connect(find, &QPushButton::clicked, this, [this] { findVelocity(); });
    connect(m_design, &QPushButton::clicked, this, [this] { designForPulse(); });
    connect(&m_search, &Runner::failed, this, [this](const QString& message) {
        m_ductility->setError(message);
        m_outcome.say(Tone::Bad, message);
    });
    connect(&session.document(), &Document::changed, this, [this] { follow(); });
    follow();
}

void PulseControls::follow() {
    const Project& project = m_session.project();
    m_search.cancel();
    m_outcome.dismiss();
    m_ductility->setValue(m_ductility->value());
    m_ductility->setError({});
    m_velocity->setValue(designVelocity(project).value_or(usualImpulseVelocity), m_session.units());
    m_design->setVisible(!project.building.isPlan() &&
                         (!project.goal || project.goal->method != Goal::Method::DoubleImpulse));
    setEnabled(!project.building.stories.empty());
}

void PulseControls::findVelocity() {
    if (!m_ductility->error().isEmpty()) {
        m_outcome.say(Tone::Bad, m_ductility->error());
        return;
    }
    m_search.run(
        [project = m_session.snapshot(), ductility = m_ductility->value().value_or(usualDuctility),
         along = m_direction.direction()](const Task& task) {
            return velocityForDuctility(directionalStack(project->building, along), {}, ductility, task);
        },
        [this](const DuctilityVelocity& found) { takeVelocity(found); });
}

void PulseControls::takeVelocity(const DuctilityVelocity& found) {
    const QString velocity = m_session.units().text(found.velocity, Dimension::Velocity, 3);
    const QString ductility = formatNumber(found.ductility, 2);
    const QString story = QString::number(found.story + 1);
    if (found.collapsesFirst) {
        m_outcome.say(Tone::Warning, tr("The unretrofitted frame collapses first, just above %1, where story %2 has a "
                                        "ductility of %3. V is unchanged.")
                                         .arg(velocity, story, ductility));
        return;
    }
    const double rounded = QString::number(found.velocity, 'g', 3).toDouble();
    const auto change = [rounded](Project& project) { setDesignVelocity(project, rounded); };
    if (const auto refusal = m_session.document().edit(tr("Impulse velocity"), change))
        m_outcome.say(Tone::Bad, QString::fromUtf8(refusal->what()));
    else
        m_outcome.say(Tone::Neutral, tr("Story %1 of the unretrofitted frame reaches a ductility of %2 at V = %3.")
                                         .arg(story, ductility, m_session.units().text(rounded, Dimension::Velocity)));
}

void PulseControls::designForPulse() {
    const auto change = [](Project& project) {
        const double velocity = designVelocity(project).value_or(usualImpulseVelocity);
        switchGoalMethod(project, Goal::Method::DoubleImpulse);
        if (project.goal)
            project.goal->velocity = velocity;
    };
    if (const auto refusal = m_session.document().edit(tr("Method"), change))
        m_outcome.say(Tone::Bad, QString::fromUtf8(refusal->what()));
}

} // namespace dashpot::ui

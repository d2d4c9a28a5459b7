#include "ui/editors/goal_panel.h"

#include "core/design/pulse/design_velocity.h"
#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/editors/goal_scope_form.h"
#include "ui/editors/limit_form.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace dashpot::ui {
namespace {

QWidget* impulseGoalForm(Session& session) {
    auto* form = new GoalForm(session);
    const GoalForm::Entry velocity{"velocity", GoalPanel::tr("Impulse velocity"), Dimension::Velocity,
                                   GoalPanel::tr("V: the velocity that each of the two impulses gives the floors.")};
    const auto read = [](const Goal& goal) { return goal.velocity; };
    const auto write = [](Project& project, std::optional<double> value) {
        setDesignVelocity(project, value.value_or(0));
    };
    form->rows().addRow(velocity.label, form->field(velocity, read, write));
    form->addPerStory({"limit", GoalPanel::tr("Target drift"), Dimension::Displacement,
                       GoalPanel::tr("The first stage adds dampers until every story is within this drift.")},
                      &Goal::limit, GoalPanel::tr("yield drift"));
    form->addNumber({"increment", GoalPanel::tr("Increment"), Dimension::Damping,
                     GoalPanel::tr("The damping that one step adds to one story.")},
                    &Goal::increment);
    form->addCount({"steps", GoalPanel::tr("Steps"), Dimension::None,
                    GoalPanel::tr("The number of increments. The budget is this times the increment.")},
                   &Goal::steps, 0);
    return form;
}

QWidget* transferGoalForm(Session& session) {
    auto* form = new GoalForm(session);
    form->addNumber({"budget", GoalPanel::tr("Budget"), Dimension::Damping,
                     GoalPanel::tr("The total damping to share among the stories.")},
                    &Goal::budget);
    form->addCount({"mode", GoalPanel::tr("Mode"), Dimension::None,
                    GoalPanel::tr("The mode at whose frequency the sum of drift amplitudes is made least.")},
                   &Goal::mode, 1);
    return form;
}

QWidget* recordsGoalForm(Session& session) {
    auto* form = new GoalForm(session);
    const auto read = [](const Goal& goal) { return goal.statistic ? 1 + static_cast<int>(*goal.statistic) : 0; };
    const auto write = [](Project& project, int index) {
        project.goal->statistic = index > 0 ? std::optional(static_cast<Goal::Statistic>(index - 1)) : std::nullopt;
    };
    const QStringList statistics{GoalPanel::tr("The mean from seven motions on, else the worst"),
                                 GoalPanel::tr("The worst motion"), GoalPanel::tr("The mean of the motions")};
    form->rows().addRow(GoalPanel::tr("Judge by"),
                        form->choice(GoalPanel::tr("Statistic"), GoalPanel::tr("How the motions' peaks are combined."),
                                     statistics, read, write));
    form->addNumber({"exponent", GoalPanel::tr("Damper exponent"), Dimension::None,
                     GoalPanel::tr("a in force = c |v|^a, from 0.1 to 2. It changes the unit of c and of its bound.")},
                    &Goal::exponent);
    form->addPerStory({"brace_stiffness", GoalPanel::tr("Brace stiffness"), Dimension::Stiffness,
                       GoalPanel::tr("A story's horizontal brace stiffness, in series with its added dampers.")},
                      &Goal::braceStiffness, GoalPanel::tr("rigid"));
    form->addPerStory({"acceleration_limit", GoalPanel::tr("Floor acceleration ≤"), Dimension::Acceleration,
                       GoalPanel::tr("The limit on each floor's absolute acceleration.")},
                      &Goal::accelerationLimit, GoalPanel::tr("no limit"));
    form->addPerStory({"force_limit", GoalPanel::tr("Damper force ≤"), Dimension::Force,
                       GoalPanel::tr("The limit on the horizontal force of each story's dampers together.")},
                      &Goal::forceLimit, GoalPanel::tr("no limit"));
    form->addPerStory({"shear_limit", GoalPanel::tr("Story shear ≤"), Dimension::Force,
                       GoalPanel::tr("The limit on all the shear that crosses a story, dampers included.")},
                      &Goal::shearLimit, GoalPanel::tr("no limit"));
    return form;
}

void showRecordsOptions(Session& session, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(GoalPanel::tr("Time-history goal"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(recordsGoalForm(session));
    column->addWidget(buttons);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false); // Enter belongs to the fields.
    dialog.exec();
}

} // namespace

GoalPanel::GoalPanel(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_method(methodChoice()), m_limit(new LimitForm(session)),
      m_impulse(impulseGoalForm(session)), m_transfer(transferGoalForm(session)), m_scope(new GoalScopeForm(session)) {
    auto* more = new QPushButton(tr("Damper type and more limits…"));
    connect(more, &QPushButton::clicked, this, [this] { showRecordsOptions(m_session, this); });
    m_more = more;
    auto* heading = new QHBoxLayout;
    heading->setSpacing(10);
    heading->addWidget(sectionHeading(tr("Goal")));
    heading->addWidget(m_method, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(heading);
    for (QWidget* part : {m_limit, m_impulse, m_transfer, m_scope, m_more})
        column->addWidget(part);
    connect(&session.document(), &Document::changed, this, [this] { showMethod(); });
    connect(&session.design(), &LiveDesign::changed, this, [this] { markFaultyField(); });
    showMethod();
}

QComboBox* GoalPanel::methodChoice() {
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Method"));
    box->setPlaceholderText(tr("Choose a method…"));
    const auto add = [box](Goal::Method method, const QString& name, const QString& help) {
        box->addItem(name, static_cast<int>(method));
        box->setItemData(box->count() - 1, plainToolTip(help), Qt::ToolTipRole);
    };
    add(Goal::Method::Records, tr("Time history"),
        tr("The least damping that meets the limits in nonlinear time history."));
    add(Goal::Method::Spectrum, tr("Spectrum estimate"),
        tr("The least damping that meets the limit by the response spectrum."));
    add(Goal::Method::DoubleImpulse, tr("Double impulse"),
        tr("Places a budget step by step against a near-fault pulse."));
    add(Goal::Method::Transfer, tr("Transfer function"), tr("Places a budget for the least drift at one mode."));
    connect(box, &QComboBox::activated, this, [this, box] {
        const auto method = static_cast<Goal::Method>(box->currentData().toInt());
        const auto change = [method](Project& project) { switchGoalMethod(project, method); };
        if (const auto refusal = m_session.document().edit(tr("Method"), change))
            emit m_session.remarked(QString::fromUtf8(refusal->what()));
        showMethod();
    });
    return box;
}

void GoalPanel::showMethod() {
    const std::optional<Goal>& goal = m_session.project().goal;
    const auto is = [&](Goal::Method method) { return goal && goal->method == method; };
    m_method->setEnabled(!m_session.project().building.stories.empty());
    m_method->setCurrentIndex(goal ? m_method->findData(static_cast<int>(goal->method)) : -1);
    m_limit->setVisible(is(Goal::Method::Spectrum) || is(Goal::Method::Records));
    m_impulse->setVisible(is(Goal::Method::DoubleImpulse));
    m_transfer->setVisible(is(Goal::Method::Transfer));
    m_scope->setVisible(goal.has_value());
    m_more->setVisible(is(Goal::Method::Records));
}

void GoalPanel::markFaultyField() {
    const LiveDesign& design = m_session.design();
    const QString faulty = design.current() ? design.findings().errorField : QString();
    const QString before = std::exchange(m_faultyField, faulty);
    if (faulty.isEmpty() && before.isEmpty())
        return;
    // A double impulse without yield strengths is mended by typing a target drift.
    const auto keyOf = [](const QString& field) { return field == "yield_force" ? QString("limit") : field; };
    for (QLineEdit* line : findChildren<QLineEdit*>())
        if (auto* field = dynamic_cast<NumberField*>(line)) {
            if (field->objectName() == keyOf(faulty))
                field->setError(design.findings().error);
            else if (field->objectName() == keyOf(before))
                field->setError({});
        }
}

} // namespace dashpot::ui

#include "ui/editors/goal_panel.h"

#include "core/design/pulse/design_velocity.h"
#include "core/model/goal_edits.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/criteria/device_choice_form.h"
#include "ui/editors/criteria/level_form.h"
#include "ui/editors/criteria/variation_form.h"
#include "ui/editors/goal_edits.h"
#include "ui/editors/goal_scope_form.h"
#include "ui/editors/limit_form.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace dashpot::ui {
namespace {

GoalForm* impulseGoalForm(Session& session) {
    auto* form = new GoalForm(session);
    const GoalForm::Entry velocity{"velocity", GoalPanel::tr("Impulse velocity"), Dimension::Velocity,
                                   GoalPanel::tr("V: the change of ground velocity at each of the two impulses.")};
    const auto read = [](const Goal& goal) { return goal.velocity; };
    const auto write = [](Project& project, std::optional<double> value) {
        setDesignVelocity(project, value.value_or(0));
    };
    form->addRow(velocity.label, form->field(velocity, read, write));
    form->addPerStory({"limit", GoalPanel::tr("Target drift"), Dimension::Displacement,
                       GoalPanel::tr("The first stage adds dampers until every story is within this drift.")},
                      &Goal::limit, GoalPanel::tr("yield drift"));
    form->addNumber({"increment", GoalPanel::tr("Increment"), Dimension::Damping,
                     GoalPanel::tr("The damping coefficient that one step adds to one story.")},
                    &Goal::increment);
    form->addCount({"steps", GoalPanel::tr("Steps"), Dimension::None,
                    GoalPanel::tr("The number of increments. The budget is this number times the increment.")},
                   &Goal::steps, 0);
    return form;
}

GoalForm* transferGoalForm(Session& session) {
    auto* form = new GoalForm(session);
    form->addNumber({"budget", GoalPanel::tr("Budget"), Dimension::Damping,
                     GoalPanel::tr("The total damping coefficient to distribute among the stories.")},
                    &Goal::budget);
    form->addCount({"mode", GoalPanel::tr("Mode"), Dimension::None,
                    GoalPanel::tr("The mode at whose frequency the sum of drift amplitudes is minimised.")},
                   &Goal::mode, 1);
    return form;
}

QVBoxLayout* tightColumn(QWidget* owner) {
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins({});
    column->setSpacing(3);
    return column;
}

} // namespace

GoalPanel::GoalPanel(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_method(methodChoice()), m_levels(new LevelForm(session)),
      m_limit(new LimitForm(session)), m_variations(new VariationForm(session)), m_impulse(impulseGoalForm(session)),
      m_transfer(transferGoalForm(session)),
      m_more(moreButton(tr("More criteria"), {m_levels, m_variations, m_limit})) {
    m_devices = devicesPart();
    auto* heading = new QHBoxLayout;
    heading->setSpacing(6);
    QLabel* title = sectionHeading(tr("Criteria"));
    title->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 11);
    heading->addWidget(title);
    heading->addWidget(m_method, 1);
    heading->addWidget(m_more);
    QVBoxLayout* column = tightColumn(this);
    column->addLayout(heading);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_levels, m_limit, m_variations, m_impulse, m_transfer, m_devices})
        column->addWidget(part);
    connect(&session.document(), &Document::changed, this, [this] { showMethod(); });
    connect(&session.design(), &LiveDesign::changed, this, [this] { markFaultyField(); });
    showMethod();
}

QToolButton* GoalPanel::moreButton(const QString& name, const std::vector<GoalForm*>& forms) {
    auto* button = new QToolButton;
    button->setText(tr("More"));
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMinimumWidth(button->sizeHint().width() + 2);
    auto* menu = new QMenu(button);
    for (const GoalForm* form : forms) {
        menu->addActions(form->actions());
        menu->addSeparator();
    }
    button->setMenu(menu);
    return button;
}

QWidget* GoalPanel::devicesPart() {
    auto* choice = new DeviceChoiceForm(m_session);
    auto* scope = new GoalScopeForm(m_session);
    m_compareTypes = new QToolButton;
    m_compareTypes->setText(tr("Compare"));
    m_compareTypes->setAccessibleName(tr("Compare device types"));
    m_compareTypes->setToolTip(plainToolTip(
        tr("Design the building with each type of device for these criteria, and show the results in Compare.")));
    connect(m_compareTypes, &QToolButton::clicked, this, [this] {
        emit m_session.pageRequested("compare");
        emit criteriaFocus(m_session).deviceComparisonRequested();
    });
    auto* heading = new QHBoxLayout;
    heading->setSpacing(4);
    heading->addWidget(sectionHeading(tr("Devices")));
    heading->addWidget(&choice->typeBox(), 1);
    heading->addWidget(m_compareTypes);
    heading->addWidget(moreButton(tr("More device options"), {scope}));
    auto* part = new QWidget;
    QVBoxLayout* column = tightColumn(part);
    column->addSpacing(3);
    column->addLayout(heading);
    column->addWidget(choice);
    column->addWidget(scope);
    return part;
}

QComboBox* GoalPanel::methodChoice() {
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Design method"));
    box->setToolTip(tr("Design method"));
    box->setPlaceholderText(tr("Design method…"));
    const auto add = [box](Goal::Method method, const QString& name, const QString& help) {
        box->addItem(name, static_cast<int>(method));
        box->setItemData(box->count() - 1, plainToolTip(help), Qt::ToolTipRole);
    };
    add(Goal::Method::Records, tr("Time history"),
        tr("The smallest devices that satisfy the criteria in nonlinear time-history analysis."));
    add(Goal::Method::Spectrum, tr("Spectrum estimate"),
        tr("The minimum damping that satisfies the limit in response spectrum analysis."));
    add(Goal::Method::DoubleImpulse, tr("Double impulse"),
        tr("Distributes a damping budget step by step against a near-fault pulse."));
    add(Goal::Method::Transfer, tr("Transfer function"),
        tr("Distributes a damping budget to minimise the drift in one mode."));
    connect(box, &QComboBox::activated, this, [this, box] {
        const auto method = static_cast<Goal::Method>(box->currentData().toInt());
        const auto change = [method](Project& project) {
            const bool isNew = !project.goal;
            switchGoalMethod(project, method);
            if (isNew)
                pinStatistic(project);
        };
        if (const auto refusal = m_session.document().edit(tr("Design method"), change))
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
    for (QWidget* part : std::initializer_list<QWidget*>{m_levels, m_limit, m_variations, m_more, m_compareTypes})
        part->setVisible(designsToLimits(m_session.project()));
    m_impulse->setVisible(is(Goal::Method::DoubleImpulse));
    m_transfer->setVisible(is(Goal::Method::Transfer));
    m_devices->setVisible(goal.has_value());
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

#include "ui/editors/goal_scope_form.h"

#include "core/model/goal_edits.h"
#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/theme.h"

#include <QFormLayout>

namespace dashpot::ui {

GoalScopeForm::GoalScopeForm(Session& session) : GoalForm(session) {
    addBoundRow();
    addSizeBoundRows();
    addObjectiveRows();
    addBaseLayoutRow();
    addBayWidthRow();
}

void GoalScopeForm::addBoundRow() {
    auto* kind = new QComboBox;
    kind->setAccessibleName(tr("Bound type"));
    kind->setToolTip(plainToolTip(tr("Bound the added dampers of each story by their damping coefficient C, or by the "
                                     "story damping ratio C / (2 √(k m)).")));
    kind->addItems({tr("Max. C per story"), tr("Max. damping ratio")});
    NumberField* byC = perStoryField({"c_max", tr("Max. damping coefficient per story"), Dimension::Damping,
                                      tr("The maximum damping coefficient that may be added to one story or, in a plan "
                                         "model, to one frame line of a story.")},
                                     &Goal::cMax, tr("no bound"));
    NumberField* byRatio = perStoryField({"ratio_max", tr("Max. story damping ratio"), Dimension::Percent,
                                          tr("The maximum damping that may be added to one story, as C / (2 √(k m)). "
                                             "The modal damping ratios increase by much less.")},
                                         &Goal::ratioMax, tr("no bound"));
    auto* both = new QWidget;
    auto* fields = new QVBoxLayout(both);
    fields->setContentsMargins({});
    fields->setSpacing(3);
    fields->addWidget(byC);
    fields->addWidget(byRatio);
    showWhile(addChoiceRow(kind, both), [](const Project& project) {
        return sizeDimension(*project.goal) == Dimension::Damping || !project.goal->cMax.empty() ||
               !project.goal->ratioMax.empty();
    });

    byRatio->hide();
    follow([=](const Project& project) { // A file may give both bounds, and then both are shown.
        const Goal& goal = *project.goal;
        if (goal.cMax.empty() != goal.ratioMax.empty())
            kind->setCurrentIndex(goal.cMax.empty() ? 1 : 0);
        kind->setItemText(0, project.building.isPlan() ? tr("Max. C per bay") : tr("Max. C per story"));
        byC->setVisible(kind->currentIndex() == 0 || !goal.cMax.empty());
        byRatio->setVisible(kind->currentIndex() == 1 || !goal.ratioMax.empty());
    });
    connect(kind, &QComboBox::activated, this, [this](int index) {
        apply(tr("Bound type"), [index](Project& project) { useRatioBound(project, index == 1); });
        showProject();
    });
}

void GoalScopeForm::addSizeBoundRows() {
    const auto read = [](const Goal& goal) { return chosenDevice(goal).sizeMax; };
    const auto write = [](Project& project, PerStory values) {
        DeviceChoice choice = chosenDevice(*project.goal);
        choice.sizeMax = std::move(values);
        setChosenDevice(*project.goal, std::move(choice));
    };
    for (const DeviceType& type : deviceTypes()) {
        const DeviceParameter& size = type.parameter(type.sizeKey);
        const Entry entry{
            "size_max", tr("Max. %1").arg(QString::fromStdString(size.label()).toLower()), dimensionOf(size.dimension),
            tr("The maximum size that may be added to one story or, in a plan model, to one frame line of a story.")};
        showWhile(addRow(entry.label, listField(entry, read, write, tr("no bound"))),
                  [read, key = type.key, boundedAsC = entry.dimension == Dimension::Damping](const Project& project) {
                      return sizedType(*project.goal).key == key && (!boundedAsC || !read(*project.goal).empty());
                  });
    }
}

void GoalScopeForm::addObjectiveRows() {
    QComboBox* objective = choice(
        tr("Objective"), tr("What the optimiser minimises. Only force and cost can be compared between device types."),
        {tr("Minimum total size"), tr("Minimum total peak force"), tr("Minimum cost")},
        [](const Goal& goal) { return static_cast<int>(goal.objective); },
        [](Project& project, int index) { project.goal->objective = static_cast<Goal::Objective>(index); });
    offer(tr("Objective: size, force or cost"), {addWideRow(tr("Objective"), {objective})}, designsInTimeHistory,
          [](const Project& project) { return project.goal->objective != Goal::Objective::Size; });

    const QString help =
        tr("The cost of each bay with a device is: cost per bay + coefficient × (peak force in kN)^exponent, in your "
           "own currency. The default is an unverified fit for viscous dampers in US dollars: enter your own prices.");
    const auto row = [&](const QString& key, const QString& label, double CostModel::*member) {
        const auto read = [member](const Goal& goal) { return goal.cost.value_or(CostModel()).*member; };
        const auto write = [member](Project& project, std::optional<double> value) {
            CostModel model = project.goal->cost.value_or(CostModel());
            model.*member = value.value_or(0);
            project.goal->cost = model == CostModel() ? std::nullopt : std::optional(model);
        };
        return addRow(label, field({key, label, Dimension::None, help}, read, write));
    };
    offer(tr("Cost model"),
          {row("per_bay", tr("Cost per bay"), &CostModel::perBay),
           row("cost_coefficient", tr("Cost coefficient"), &CostModel::coefficient),
           row("cost_exponent", tr("Cost exponent"), &CostModel::exponent)},
          designsToLimits, [](const Project& project) {
              return project.goal->cost || project.goal->objective == Goal::Objective::Cost;
          });
}

void GoalScopeForm::addBaseLayoutRow() {
    auto* box = new NameBox(
        tr("Existing dampers"),
        tr("A layout that is already installed in the building. It is retained, and is not counted in the objective."));
    connect(box, &QComboBox::activated, this, [this, box] {
        apply(tr("Existing dampers"), [box](Project& project) { project.goal->baseLayout = box->chosen(); });
    });
    follow([box](const Project& project) {
        box->setNames(tr("None"), namesOf(project.layouts), project.goal->baseLayout);
    });
    offer(
        tr("Existing dampers"), {addRow(tr("Existing dampers"), box)}, [](const Project&) { return true; },
        [](const Project& project) { return !project.goal->baseLayout.empty(); });
}

void GoalScopeForm::addBayWidthRow() {
    auto* width =
        new NumberField(Dimension::Length, tr("Bay width"),
                        tr("The width of the bays that take devices. A device adds its force × story height / "
                           "bay width to the axial force of the columns below it."));
    width->onCommit([this](std::optional<double> value) {
        return edit(tr("Bay width"), [value](Project& project) { project.building.bayWidth = value.value_or(0); });
    });
    follow([width](const Project& project) { width->setValue(project.building.bayWidth, Units(project.display)); });
    offer(
        tr("Bay width, for the column force"), {addRow(tr("Bay width"), width)}, [](const Project&) { return true; },
        [](const Project& project) { return project.building.bayWidth != Building().bayWidth; });
}

} // namespace dashpot::ui

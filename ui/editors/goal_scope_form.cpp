#include "ui/editors/goal_scope_form.h"

#include "ui/document/session.h"
#include "ui/editors/goal_edits.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QFormLayout>

namespace dashpot::ui {

GoalScopeForm::GoalScopeForm(Session& session) : GoalForm(session) {
    addBoundRow();
    addBaseLayoutRow();
}

void GoalScopeForm::addBoundRow() {
    auto* kind = new QComboBox;
    kind->setAccessibleName(tr("Kind of bound"));
    kind->setToolTip(plainToolTip(tr("Bound each story's added dampers by their coefficient c, or by the story damping "
                                     "ratio c / (2 √(k m)).")));
    kind->addItems({tr("c a story ≤"), tr("Story ratio ≤")});
    NumberField* byC = perStoryField(
        {"c_max", tr("Upper bound on c"), Dimension::Damping, tr("The most damping that may be added to one story.")},
        &Goal::cMax, tr("no bound"));
    NumberField* byRatio = perStoryField(
        {"ratio_max", tr("Upper bound on the story ratio"), Dimension::Percent,
         tr("The most damping that may be added to one story, as c / (2 √(k m)). The modes gain far less.")},
        &Goal::ratioMax, tr("no bound"));
    auto* fields = new QVBoxLayout;
    fields->setSpacing(4);
    fields->addWidget(byC);
    fields->addWidget(byRatio);
    rows().addRow(kind, fields);

    const auto show = [=](const Project& project) { // A file may give both bounds, and then both are shown.
        const Goal& goal = *project.goal;
        if (goal.cMax.empty() != goal.ratioMax.empty())
            kind->setCurrentIndex(goal.cMax.empty() ? 1 : 0);
        byC->setVisible(kind->currentIndex() == 0 || !goal.cMax.empty());
        byRatio->setVisible(kind->currentIndex() == 1 || !goal.ratioMax.empty());
    };
    byRatio->hide();
    follow(show);
    connect(kind, &QComboBox::activated, this, [this, show](int index) {
        apply(tr("Kind of bound"), [index](Project& project) { useRatioBound(project, index == 1); });
        show(session().project());
    });
}

void GoalScopeForm::addBaseLayoutRow() {
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Existing dampers"));
    box->setToolTip(plainToolTip(tr("A layout that is already in the building: it stays, and is not counted.")));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    connect(box, &QComboBox::activated, this, [this, box](int index) {
        const std::string name = index > 0 ? box->itemText(index).toStdString() : "";
        apply(tr("Existing dampers"), [&](Project& project) { project.goal->baseLayout = name; });
    });
    follow([box, shown = QStringList()](const Project& project) mutable {
        QStringList items{tr("None")};
        int current = 0;
        for (const Layout& layout : project.layouts) {
            if (layout.name == project.goal->baseLayout)
                current = static_cast<int>(items.size());
            items << QString::fromStdString(layout.name);
        }
        if (std::exchange(shown, items) != items) {
            box->clear();
            box->addItems(items);
        }
        box->setCurrentIndex(current);
    });
    rows().addRow(tr("Existing dampers"), box);
}

} // namespace dashpot::ui

#include "ui/workspaces/compare/layout_panel.h"

#include "core/model/compare_settings.h"
#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/compare/layout_adder.h"
#include "ui/workspaces/compare/layout_entries.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QShortcut>
#include <QToolButton>

namespace dashpot::ui {

LayoutPanel::LayoutPanel(Session& session, Notice& notice)
    : m_session(session), m_notice(notice),
      m_list(new CheckList(tr("Layouts"), tr("Tick up to eight layouts to compare. Double-click or press F2 to rename "
                                             "one, and drag it or press Alt+Up and Alt+Down to move it."))),
      m_sizing(new QComboBox), m_adder(new LayoutAdder(session, this)) {
    auto* addButton = new QPushButton(tr("&Add layout"));
    addButton->setToolTip(plainToolTip(tr("Add a layout that follows a rule, or the optimum of a method.")));
    auto* menu = new QMenu(addButton);
    addButton->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillAddMenu(*menu); });
    m_sizing->setAccessibleName(tr("Size of an added layout"));
    m_sizing->setToolTip(plainToolTip(tr("An added layout has the same total size as the optimum, or is the smallest "
                                         "multiple of its distribution that satisfies the criteria.")));
    m_sizing->addItems({tr("Same total as the optimum"), tr("Scaled to satisfy the criteria")});

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(addButton);
    row->addWidget(m_sizing);
    row->addSpacing(10);
    layoutButton(tr("Devices…"), tr("Edit the type and properties of this layout's devices."),
                 [this](const std::string& name) { editDampers(name); });
    layoutButton(tr("Rename"), tr("Give this layout another name (F2)."),
                 [this](const std::string&) { m_list->editItem(m_list->currentItem()); });
    layoutButton(tr("Duplicate"), tr("Add a copy of this layout."),
                 [this](const std::string& name) { duplicate(name); });
    QAbstractButton* up =
        layoutButton(tr("Up"), tr("Move this layout up (Alt+Up)."), [this](const std::string&) { shift(-1); });
    QAbstractButton* down =
        layoutButton(tr("Down"), tr("Move this layout down (Alt+Down)."), [this](const std::string&) { shift(1); });
    QAbstractButton* remove = layoutButton(
        tr("Remove"), tr("Remove this layout from the project (Delete)."), [this](const std::string& name) {
            edit(tr("Remove layout"), [&](Project& project) { removeLayout(project, name); });
        });
    for (const auto& [keys, button] : {std::pair{QKeySequence(Qt::ALT | Qt::Key_Up), up},
                                       {QKeySequence(Qt::ALT | Qt::Key_Down), down},
                                       {QKeySequence(QKeySequence::Delete), remove}})
        new QShortcut(keys, m_list, button, &QAbstractButton::click, Qt::WidgetShortcut);
    row->addWidget(new RunStatus(m_adder->runner()), 1);

    connectList();
    connect(m_adder, &LayoutAdder::warned, this, [this](const QString& text) { warn(text); });
    connect(m_adder, &LayoutAdder::added, this, [this](const std::string& name) {
        m_list->setCurrentId(name);
        if (const QListWidgetItem* item = m_list->currentItem(); isVisible() && item && !item->checkState())
            warn(tr("“%1” is in the list but not shown. Up to eight layouts are compared at once.").arg(item->text()));
    });
    connect(&session.document(), &Document::replaced, this, [this] { m_notice.dismiss(); });
}

void LayoutPanel::connectList() {
    m_list->onToggle([this](const std::string& name, bool shown) {
        edit(tr("Show or hide layout"), [&](Project& project) {
            CompareSettings settings = compareSettings(project);
            setLayoutShown(project, settings.hidden, name, shown);
            setCompareSettings(project, std::move(settings));
        });
    });
    m_list->onRename([this](const std::string& name, const QString& text) {
        edit(tr("Rename layout"), [&](Project& project) { renameLayout(project, name, text.trimmed().toStdString()); });
    });
    m_list->onReorder([this](std::vector<std::string> names) { reorder(std::move(names)); });
    connect(m_list, &QListWidget::currentRowChanged, this, [this] { enableButtons(); });
}

QAbstractButton* LayoutPanel::layoutButton(const QString& text, const QString& help,
                                           std::function<void(std::string)> act) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(plainToolTip(help));
    button->setAutoRaise(true);
    connect(button, &QToolButton::clicked, this, [this, act = std::move(act)] { act(m_list->currentId()); });
    layout()->addWidget(button);
    return m_layoutButtons.emplace_back(button);
}

void LayoutPanel::refresh() {
    const Project& project = m_session.project();
    showLayouts(*m_list, project, compareSettings(project).hidden);
    if (m_list->currentRow() < 0)
        m_list->setCurrentRow(0);
    enableButtons();
    setEnabled(!project.building.stories.empty());
}

void LayoutPanel::enableButtons() {
    for (QAbstractButton* button : m_layoutButtons)
        button->setEnabled(m_list->currentItem() != nullptr);
}

void LayoutPanel::fillAddMenu(QMenu& menu) {
    menu.clear();
    const Project& project = m_session.project();
    const auto offer = [&](const QString& text, const std::vector<LayoutRecipe>& recipes) {
        menu.addAction(text, this, [this, recipes] { add(recipes); });
    };
    for (const LayoutRecipe& recipe : layoutRecipes(project))
        offer(QString::fromStdString(recipeName(recipe)), {recipe});
    menu.addSeparator();
    if (project.goal)
        offer(tr("The optimum and the reference distributions"), usualRecipes(project));
    else
        menu.addAction(tr("The others require design criteria"))->setEnabled(false);
    if (const auto recipes = pulseRecipes(project); !recipes.empty())
        offer(tr("The double-impulse placement and modes 1 to 3"), recipes);
}

void LayoutPanel::add(const std::vector<LayoutRecipe>& recipes) {
    m_notice.dismiss();
    m_adder->add(recipes, m_sizing->currentIndex() == 0 ? Sizing::SameTotal : Sizing::MeetGoal);
}

void LayoutPanel::editDampers(const std::string& name) {
    editLayoutDampers(m_session, name, this);
}

void LayoutPanel::duplicate(const std::string& name) {
    Layout copy = layoutNamed(m_session.project(), name);
    copy.name = freeLayoutName(m_session.project(), name);
    if (edit(tr("Duplicate layout"), [&](Project& project) { putLayout(project, copy); }))
        m_list->setCurrentId(copy.name);
}

void LayoutPanel::shift(int places) {
    std::vector<std::string> names = namesOf(orderedLayouts(m_session.project()));
    const int from = m_list->currentRow();
    if (from + places < 0 || from + places >= m_list->count())
        return;
    std::iter_swap(names.begin() + from, names.begin() + from + places);
    reorder(std::move(names));
}

void LayoutPanel::reorder(std::vector<std::string> names) {
    edit(tr("Move layout"), [&](Project& project) {
        CompareSettings settings = compareSettings(project);
        settings.hidden = layoutsLeftOut(project, settings.hidden);
        settings.order = std::move(names);
        setCompareSettings(project, std::move(settings));
    });
}

bool LayoutPanel::edit(const QString& text, const std::function<void(Project&)>& change) {
    const auto refusal = m_session.document().edit(text, change);
    m_notice.say(Tone::Bad, refusal ? QString::fromUtf8(refusal->what()) : QString());
    return !refusal;
}

void LayoutPanel::warn(const QString& text) {
    m_notice.say(Tone::Warning, (m_notice.text() + u'\n' + text).trimmed());
}

} // namespace dashpot::ui

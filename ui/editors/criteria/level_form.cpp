#include "ui/editors/criteria/level_form.h"

#include "core/design/presets/preset.h"
#include "core/model/goal_edits.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/goal_edits.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/notice.h"

#include <QAction>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QTabBar>
#include <QToolButton>

namespace dashpot::ui {
namespace {

bool hasNamedLevels(const Project& project) {
    return !project.goal->levels.empty();
}

/// So that an ampersand in a name is not taken for a shortcut.
QString buttonWords(const std::string& name) {
    return QString::fromStdString(name).replace('&', "&&");
}

CheckList* earthquakeChecks(const Project& project, const Goal::Level& level) {
    auto* list =
        new CheckList(LevelForm::tr("Earthquakes of the level"),
                      LevelForm::tr("Tick the earthquakes under which this level's limits must be satisfied."));
    std::vector<CheckList::Entry> entries;
    for (const Hazard* hazard : levelHazards(project, {}))
        entries.push_back(
            {hazard->name, QString::fromStdString(hazard->name), std::ranges::count(level.hazards, hazard->name) > 0});
    list->setEntries(entries);
    list->onToggle([list, entries](const std::string& id, bool checked) mutable {
        std::ranges::find(entries, id, &CheckList::Entry::id)->checked = checked;
        list->setEntries(entries);
    });
    return list;
}

} // namespace

LevelForm::LevelForm(Session& session) : GoalForm(session) {
    auto* add = new QAction(tr("Add performance level"), this);
    addAction(add);
    connect(add, &QAction::triggered, this, &LevelForm::appendLevel);
    follow([add](const Project& project) { add->setVisible(designsToLimits(project)); });
    addPresetRow();
    addTabs();
    addEarthquakesRow();
}

Goal::Level& LevelForm::shownLevel(Project& project) const {
    return project.goal->levels.at(criteriaFocus(session()).level());
}

void LevelForm::addPresetRow() {
    std::vector<std::string> keys{""};
    auto* box = new QComboBox;
    box->setAccessibleName(tr("Code preset"));
    box->setToolTip(plainToolTip(tr("Fills in the levels, statistic, property bounds and margins, which stay editable, "
                                    "and adds a checklist. Choose it again to include earthquakes added since.")));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItem(tr("None"));
    for (const CodePreset& preset : codePresets()) {
        keys.push_back(preset.key);
        box->addItem(QString::fromStdString(preset.name));
    }
    connect(box, &QComboBox::activated, this, [this, keys](int index) {
        std::vector<std::string> changes;
        const auto refusal = edit(tr("Code preset"), [&](Project& project) {
            changes = applyPreset(project, keys.at(static_cast<std::size_t>(index)));
        });
        showProject();
        if (refusal)
            return showFailure(this, tr("The preset was not applied"), QString::fromUtf8(refusal->what()));
        CriteriaFocus& focus = criteriaFocus(session());
        focus.setLevel(levelsOf(*session().project().goal).size() - 1);
        emit focus.presetApplied(changes);
    });
    follow([box, keys](const Project& project) {
        box->setCurrentIndex(static_cast<int>(std::ranges::find(keys, project.goal->preset) - keys.begin()));
    });
    addWideRow(tr("Code preset"), {box});
}

void LevelForm::addTabs() {
    auto* tabs = new QTabBar;
    tabs->setAccessibleName(tr("Performance levels"));
    tabs->setToolTip(plainToolTip(tr("One layout must satisfy all levels. The limits below and the response figure are "
                                     "those of the selected level. Double-click a level to rename it.")));
    tabs->setElideMode(Qt::ElideRight);
    tabs->setDrawBase(false);
    tabs->setExpanding(false);
    connect(tabs, &QTabBar::currentChanged, this,
            [this](int index) { criteriaFocus(session()).setLevel(static_cast<std::size_t>(index)); });
    connect(tabs, &QTabBar::tabBarDoubleClicked, this, &LevelForm::showLevelDialog);
    const auto button = [this](const QString& sign, const QString& name, const std::function<void()>& act) {
        auto* made = new QToolButton;
        made->setText(sign);
        made->setAccessibleName(name);
        made->setToolTip(name);
        connect(made, &QToolButton::clicked, this, act);
        return made;
    };
    QToolButton* add = button("+", tr("Add performance level"), [this] { appendLevel(); });
    QToolButton* remove = button("−", tr("Remove performance level"), [this] {
        apply(tr("Remove performance level"),
              [this](Project& project) { removeLevel(project, criteriaFocus(session()).level()); });
    });
    follow([this, tabs, remove](const Project& project) {
        const std::vector<Goal::Level>& levels = project.goal->levels;
        const QSignalBlocker quiet(tabs);
        while (tabs->count() > std::ssize(levels))
            tabs->removeTab(0);
        while (tabs->count() < std::ssize(levels))
            tabs->addTab({});
        for (int i = 0; i < tabs->count(); ++i)
            tabs->setTabText(i, buttonWords(levels[static_cast<std::size_t>(i)].name));
        tabs->setCurrentIndex(static_cast<int>(criteriaFocus(session()).level()));
        remove->setEnabled(levels.size() > 1);
    });
    showWhile(addWideRow({}, {tabs, add, remove}), hasNamedLevels);
}

void LevelForm::addEarthquakesRow() {
    auto* button = new QPushButton;
    button->setAccessibleName(tr("Name and earthquakes of the level"));
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(button, &QPushButton::clicked, this, &LevelForm::showLevelDialog);
    const auto read = [this](const Goal& goal) { return levelsOf(goal).at(criteriaFocus(session()).level()).scale; };
    const auto write = [this](Project& project, std::optional<double> value) { shownLevel(project).scale = *value; };
    NumberField* scale = field({"scale", tr("Level scale factor"), Dimension::None,
                                tr("Multiplies all earthquakes of this level, in addition to their own scale factors. "
                                   "One record can thus serve two levels.")},
                               read, write);
    scale->setFixedWidth(fontMetrics().horizontalAdvance("00000000"));
    follow([this, button](const Project& project) {
        const std::vector<std::string> names = levelsOf(*project.goal).at(criteriaFocus(session()).level()).hazards;
        QStringList all;
        for (const std::string& name : names)
            all << QString::fromStdString(name);
        button->setToolTip(plainToolTip(all.join('\n')));
        const int room = fontMetrics().horizontalAdvance('0') * 20;
        button->setText(all.size() == 1
                            ? buttonWords(fontMetrics().elidedText(all[0], Qt::ElideMiddle, room).toStdString())
                            : tr("%1 earthquakes…").arg(all.size()));
    });
    showWhile(addWideRow(tr("Earthquakes"), {button, new QLabel("×"), scale}), hasNamedLevels);
}

void LevelForm::appendLevel() {
    CriteriaFocus& focus = criteriaFocus(session());
    if (const auto refusal =
            edit(tr("Add performance level"), [&](Project& project) { addLevel(project, focus.level()); }))
        showFailure(this, tr("The level was not added"), entryReason(*refusal));
    else
        focus.setLevel(session().project().goal->levels.size() - 1);
}

void LevelForm::showLevelDialog() {
    const Goal::Level level = session().project().goal->levels.at(criteriaFocus(session()).level());
    QDialog dialog(this);
    dialog.setWindowTitle(tr("Performance level"));
    auto* name = new QLineEdit(QString::fromStdString(level.name));
    name->setAccessibleName(tr("Name"));
    CheckList* list = earthquakeChecks(session().project(), level);
    auto* refused = new Notice;
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("&Name"), name);
    form->addRow(tr("&Earthquakes"), list);
    form->addRow(refused);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        const auto refusal = edit(tr("Edit performance level"), [&](Project& project) {
            Goal::Level& edited = shownLevel(project);
            edited.name = name->text().trimmed().toStdString();
            edited.hazards.clear();
            for (int row = 0; const Hazard* hazard : levelHazards(project, {}))
                if (list->item(row++)->checkState() == Qt::Checked)
                    edited.hazards.push_back(hazard->name);
        });
        if (refusal)
            refused->say(Tone::Bad, entryReason(*refusal));
        else
            dialog.accept();
    });
    dialog.exec();
}

} // namespace dashpot::ui

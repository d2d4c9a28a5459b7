#include "ui/editors/goal_form.h"

#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/goal_edits.h"
#include "ui/widgets/theme.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

namespace dashpot::ui {

GoalForm::GoalForm(Session& session, Scope scope) : m_session(session), m_scope(scope), m_rows(new QFormLayout(this)) {
    m_rows->setContentsMargins({});
    m_rows->setVerticalSpacing(3);
    m_rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    connect(&criteriaFocus(session), &CriteriaFocus::levelChanged, this, &GoalForm::showProject);
    connect(&session.document(), &Document::changed, this, &GoalForm::showProject);
}

Project GoalForm::scopedProject() const {
    Project project = m_session.project();
    if (project.goal && m_scope == Scope::Level)
        project.goal = goalAtLevel(*project.goal, criteriaFocus(m_session).level());
    return project;
}

void GoalForm::showProject() {
    if (const Project project = scopedProject(); project.goal)
        for (const auto& show : m_followers)
            show(project);
}

void GoalForm::follow(std::function<void(const Project&)> show) {
    m_followers.push_back(std::move(show));
    if (const Project project = scopedProject(); project.goal)
        m_followers.back()(project);
}

std::optional<InputError> GoalForm::edit(const QString& text, const std::function<void(Project&)>& change) {
    return m_session.document().edit(text, [&](Project& project) {
        if (project.goal && m_scope == Scope::Level)
            editAtLevel(project, criteriaFocus(m_session).level(), change);
        else if (project.goal)
            change(project);
    });
}

void GoalForm::apply(const QString& text, const std::function<void(Project&)>& change) {
    if (const auto refusal = edit(text, change))
        emit m_session.remarked(QString::fromUtf8(refusal->what()));
}

NumberField* GoalForm::field(const Entry& entry, std::function<std::optional<double>(const Goal&)> read,
                             std::function<void(Project&, std::optional<double>)> write) {
    auto* line = new NumberField(entry.dimension, entry.label, entry.help);
    line->setObjectName(entry.key);
    line->onCommit([this, label = entry.label, write = std::move(write)](std::optional<double> value) {
        return edit(label, [&](Project& project) { write(project, value); });
    });
    follow([line, read = std::move(read)](const Project& project) {
        line->setExponent(addedExponent(*project.goal));
        line->setValue(read(*project.goal), Units(project.display));
    });
    return line;
}

NumberField* GoalForm::listField(const Entry& entry, const std::function<PerStory(const Goal&)>& read,
                                 std::function<void(Project&, PerStory)> write, const QString& blank) {
    const auto single = [read](const Goal& goal) {
        const PerStory given = read(goal);
        return given.values.size() == 1 ? std::optional(given.at(0)) : std::nullopt;
    };
    NumberField* line = field(entry, single, [write = std::move(write)](Project& project, std::optional<double> value) {
        write(project, value ? PerStory{{*value}} : PerStory{});
    });
    follow([line, read, blank](const Project& project) {
        line->allowBlank(read(*project.goal).empty() ? blank : tr("by story"));
    });
    return line;
}

NumberField* GoalForm::perStoryField(const Entry& entry, PerStory Goal::*member, const QString& blank) {
    return listField(
        entry, [member](const Goal& goal) { return goal.*member; },
        [member](Project& project, PerStory values) { *project.goal.*member = std::move(values); }, blank);
}

QComboBox* GoalForm::choice(const QString& name, const QString& help, const QStringList& items,
                            std::function<int(const Goal&)> read, std::function<void(Project&, int)> write) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(plainToolTip(help));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(items);
    connect(box, &QComboBox::activated, this, [this, name, write = std::move(write)](int index) {
        apply(name, [&](Project& project) { write(project, index); });
        showProject(); // The edit may have been refused.
    });
    follow([box, read = std::move(read)](const Project& project) { box->setCurrentIndex(read(*project.goal)); });
    return box;
}

QCheckBox* GoalForm::flag(const QString& text, const QString& help, std::function<bool(const Goal&)> read,
                          std::function<void(Project&, bool)> write) {
    auto* box = new QCheckBox(text);
    box->setToolTip(plainToolTip(help));
    connect(box, &QCheckBox::clicked, this, [this, text, write = std::move(write)](bool checked) {
        apply(text, [&](Project& project) { write(project, checked); });
        showProject();
    });
    follow([box, read = std::move(read)](const Project& project) { box->setChecked(read(*project.goal)); });
    return box;
}

int GoalForm::labelWidth() const {
    return fontMetrics().horizontalAdvance('0') * 22;
}

QWidget* GoalForm::addRow(const QString& label, QWidget* control) {
    auto* words = new QLabel(label);
    words->setTextFormat(Qt::PlainText);
    words->setFixedWidth(labelWidth());
    words->setWordWrap(fontMetrics().horizontalAdvance(label) > labelWidth());
    m_rows->addRow(words, control);
    return control;
}

QWidget* GoalForm::addChoiceRow(QComboBox* label, QWidget* control) {
    label->setFixedWidth(labelWidth());
    m_rows->addRow(label, control);
    return control;
}

QWidget* GoalForm::addWideRow(const QString& label, const std::vector<QWidget*>& controls) {
    auto* whole = new QWidget;
    auto* row = new QHBoxLayout(whole);
    row->setContentsMargins({});
    if (!label.isEmpty()) {
        auto* words = new QLabel(label);
        words->setMinimumWidth(labelWidth() / 2);
        row->addWidget(words);
    }
    for (QWidget* control : controls)
        row->addWidget(control, control == controls.front() ? 1 : 0);
    whole->setFocusProxy(controls.front());
    m_rows->addRow(whole);
    return whole;
}

NumberField* GoalForm::addPerStory(const Entry& entry, PerStory Goal::*member, const QString& blank) {
    NumberField* line = perStoryField(entry, member, blank);
    addRow(entry.label, line);
    return line;
}

NumberField* GoalForm::addNumber(const Entry& entry, double Goal::*member) {
    NumberField* line = field(
        entry, [member](const Goal& goal) { return goal.*member; },
        [member](Project& project, std::optional<double> value) { *project.goal.*member = *value; });
    addRow(entry.label, line);
    return line;
}

void GoalForm::addCount(const Entry& entry, std::size_t Goal::*member, std::size_t offset) {
    const auto write = [member, offset](Project& project, std::optional<double> value) {
        *project.goal.*member = wholeEntry(value.value_or(0)) - offset;
    };
    const auto read = [member, offset](const Goal& goal) { return static_cast<double>(goal.*member + offset); };
    addRow(entry.label, field(entry, read, write));
}

void GoalForm::showWhile(QWidget* control, Condition condition) {
    follow([this, control, condition = std::move(condition), shown = true](const Project& project) mutable {
        if (const bool wanted = condition(project); std::exchange(shown, wanted) != wanted)
            m_rows->setRowVisible(control, wanted);
    });
}

void GoalForm::offer(const QString& text, const std::vector<QWidget*>& controls, Condition applies, Condition isSet) {
    auto* action = new QAction(text, this);
    addAction(action);
    const auto asked = std::make_shared<bool>(false);
    connect(&m_session.document(), &Document::replaced, action, [asked] { *asked = false; });
    connect(action, &QAction::triggered, this, [this, asked, first = controls.front()] {
        *asked = true;
        showProject();
        first->setFocus();
    });
    const auto shown = [asked, applies, isSet = std::move(isSet)](const Project& project) {
        return isSet(project) || (*asked && applies(project));
    };
    for (QWidget* control : controls)
        showWhile(control, shown);
    follow([action, shown, applies = std::move(applies)](const Project& project) {
        action->setVisible(applies(project) && !shown(project));
    });
}

bool designsInTimeHistory(const Project& project) {
    return project.goal && project.goal->method == Goal::Method::Records;
}

bool designsToLimits(const Project& project) {
    return designsInTimeHistory(project) || (project.goal && project.goal->method == Goal::Method::Spectrum);
}

} // namespace dashpot::ui

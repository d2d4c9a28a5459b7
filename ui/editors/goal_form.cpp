#include "ui/editors/goal_form.h"

#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/solver/verdict.h"

#include <QComboBox>
#include <QFormLayout>

#include <cmath>

namespace dashpot::ui {

GoalForm::GoalForm(Session& session) : m_session(session), m_rows(new QFormLayout(this)) {
    m_rows->setContentsMargins({});
    m_rows->setVerticalSpacing(4);
    m_rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void GoalForm::follow(std::function<void(const Project&)> show) {
    const auto showIfAny = [this, show = std::move(show)] {
        if (m_session.project().goal)
            show(m_session.project());
    };
    connect(&m_session.document(), &Document::changed, this, showIfAny);
    showIfAny();
}

void GoalForm::apply(const QString& text, const std::function<void(Project&)>& change) {
    if (const auto refusal = m_session.document().edit(text, change))
        emit m_session.remarked(QString::fromUtf8(refusal->what()));
}

NumberField* GoalForm::field(const Entry& entry, std::function<std::optional<double>(const Goal&)> read,
                             std::function<void(Project&, std::optional<double>)> write) {
    auto* line = new NumberField(entry.dimension, entry.label, entry.help);
    line->setObjectName(entry.key);
    line->onCommit([this, label = entry.label, write = std::move(write)](std::optional<double> value) {
        return m_session.document().edit(label, [&](Project& project) {
            if (project.goal)
                write(project, value);
        });
    });
    follow([line, read = std::move(read)](const Project& project) {
        line->setExponent(addedExponent(*project.goal));
        line->setValue(read(*project.goal), Units(project.display));
    });
    return line;
}

NumberField* GoalForm::perStoryField(const Entry& entry, PerStory Goal::*member, const QString& blank) {
    const auto single = [member](const Goal& goal) {
        return (goal.*member).values.size() == 1 ? std::optional((goal.*member).at(0)) : std::nullopt;
    };
    NumberField* line = field(entry, single, [member](Project& project, std::optional<double> value) {
        *project.goal.*member = value ? PerStory{{*value}} : PerStory{};
    });
    follow([line, member, blank](const Project& project) {
        line->allowBlank((*project.goal.*member).empty() ? blank : tr("by story"));
    });
    return line;
}

QComboBox* GoalForm::choice(const QString& name, const QString& help, const QStringList& items,
                            std::function<int(const Goal&)> read, std::function<void(Project&, int)> write) {
    auto* box = new QComboBox;
    box->setAccessibleName(name);
    box->setToolTip(plainToolTip(help));
    box->addItems(items);
    connect(box, &QComboBox::activated, this, [this, box, name, read, write = std::move(write)](int index) {
        apply(name, [&](Project& project) { write(project, index); });
        if (const std::optional<Goal>& goal = m_session.project().goal) // The edit may have been refused.
            box->setCurrentIndex(read(*goal));
    });
    follow([box, read = std::move(read)](const Project& project) { box->setCurrentIndex(read(*project.goal)); });
    return box;
}

NumberField* GoalForm::addPerStory(const Entry& entry, PerStory Goal::*member, const QString& blank) {
    NumberField* line = perStoryField(entry, member, blank);
    m_rows->addRow(entry.label, line);
    return line;
}

NumberField* GoalForm::addNumber(const Entry& entry, double Goal::*member) {
    NumberField* line = field(
        entry, [member](const Goal& goal) { return goal.*member; },
        [member](Project& project, std::optional<double> value) { *project.goal.*member = *value; });
    m_rows->addRow(entry.label, line);
    return line;
}

void GoalForm::addCount(const Entry& entry, std::size_t Goal::*member, std::size_t offset) {
    const auto write = [member, offset](Project& project, std::optional<double> value) {
        if (*value < 1 || *value > 1e9 || *value != std::floor(*value))
            throw InputError("", sentence("it must be a whole number from 1"));
        *project.goal.*member = static_cast<std::size_t>(*value) - offset;
    };
    const auto read = [member, offset](const Goal& goal) { return static_cast<double>(goal.*member + offset); };
    m_rows->addRow(entry.label, field(entry, read, write));
}

} // namespace dashpot::ui

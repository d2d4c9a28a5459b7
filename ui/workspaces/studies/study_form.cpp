#include "ui/workspaces/studies/study_form.h"

#include "ui/document/session.h"
#include "ui/widgets/notice.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QShortcut>

namespace dashpot::ui {
namespace {

template <typename Widget>
Widget* describedAs(Widget* widget, const StudyForm::Text& text) {
    widget->setAccessibleName(text.label);
    widget->setToolTip(plainToolTip(text.help));
    return widget;
}

QWidget* stackedHolder(const std::vector<QWidget*>& widgets) {
    auto* holder = new QWidget;
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (QWidget* widget : widgets)
        column->addWidget(widget);
    return holder;
}

} // namespace

StudyForm::StudyForm(Session& session) : m_session(session), m_rows(new QFormLayout(this)) {
    m_rows->setContentsMargins({});
    m_rows->setVerticalSpacing(4);
    m_rows->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void StudyForm::follow(std::function<void(const Project&)> show) {
    show(m_session.project());
    connect(&m_session.document(), &Document::changed, this,
            [this, show = std::move(show)] { show(m_session.project()); });
}

void StudyForm::apply(const QString& text, const std::function<void(Project&)>& change) {
    if (const auto refusal = m_session.document().edit(text, change))
        emit m_session.remarked(QString::fromUtf8(refusal->what()));
}

void StudyForm::showRowWhile(QWidget* field, std::function<bool(const Project&)> wanted) {
    follow([this, field, wanted = std::move(wanted)](const Project& project) {
        m_rows->setRowVisible(field, wanted(project));
    });
}

void StudyForm::addHeading(const QString& title) {
    m_rows->addRow(sectionHeading(title));
}

NumberField* StudyForm::addNumber(const Text& text, Dimension dimension, Binding<std::optional<double>> value,
                                  const QString& blank) {
    auto* field = new NumberField(dimension, text.label, text.help);
    if (!blank.isEmpty())
        field->allowBlank(blank);
    field->onCommit([this, text, value](std::optional<double> typed) {
        return m_session.document().edit(text.label, [&](Project& project) { value.write(project, typed); });
    });
    follow([field, value](const Project& project) { field->setValue(value.read(project), Units(project.display)); });
    m_rows->addRow(text.label, field);
    return field;
}

QComboBox* StudyForm::addBox(const Text& text) {
    auto* box = describedAs(new QComboBox, text);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(8);
    m_rows->addRow(text.label, box);
    return box;
}

QComboBox* StudyForm::addChoice(const Text& text, const QStringList& items, Binding<int> index) {
    QComboBox* box = addBox(text);
    box->addItems(items);
    connect(box, &QComboBox::activated, this, [this, text, index](int chosen) {
        apply(text.label, [&](Project& project) { index.write(project, chosen); });
    });
    follow([box, index](const Project& project) { box->setCurrentIndex(index.read(project)); });
    return box;
}

QWidget* StudyForm::addSwitch(const Text& text, Binding<bool> on) {
    auto* box = describedAs(new QCheckBox(text.label), text);
    connect(box, &QCheckBox::clicked, this, [this, text, on](bool checked) {
        apply(text.label, [&](Project& project) { on.write(project, checked); });
    });
    follow([box, on](const Project& project) { box->setChecked(on.read(project)); });
    m_rows->addRow(box);
    return box;
}

QWidget* StudyForm::addNameChoice(const Text& text, std::function<std::vector<std::string>(const Project&)> names,
                                  Binding<std::string> name) {
    QComboBox* box = addBox(text);
    connect(box, &QComboBox::activated, this, [this, box, text, name] {
        const std::string chosen = box->currentData().toString().toStdString();
        apply(text.label, [&](Project& project) { name.write(project, chosen); });
    });
    follow([box, names = std::move(names), name](const Project& project) {
        box->clear();
        for (const std::string& each : names(project))
            box->addItem(each.empty() ? tr("None") : QString::fromStdString(each), QString::fromStdString(each));
        const QString chosen = QString::fromStdString(name.read(project));
        box->setCurrentIndex(chosen.isEmpty() ? 0 : box->findData(chosen));
    });
    return box;
}

QWidget* StudyForm::addHazardChoice(const QString& help, Binding<std::string> name) {
    const auto names = [](const Project& project) {
        std::vector<std::string> list;
        for (const Hazard& hazard : project.hazards)
            list.push_back(hazard.name);
        return list;
    };
    return addNameChoice({tr("Earthquake"), help}, names, std::move(name));
}

QWidget* StudyForm::addLayoutChoice(const QString& help, Binding<std::string> name) {
    const auto names = [](const Project& project) {
        std::vector<std::string> list(1);
        for (const Layout& layout : project.layouts)
            list.push_back(layout.name);
        return list;
    };
    return addNameChoice({tr("Dampers"), help}, names, std::move(name));
}

std::function<void(const QString&)> StudyForm::bindText(const Text& text, QWidget& holder, Binding<QString> binding,
                                                        std::function<void(const QString&)> show) {
    auto* reason = new Notice;
    reason->setObjectName("entryReason");
    holder.layout()->addWidget(reason);
    // What is being typed outlives the edits that do not touch it.
    follow([reason, binding, show = std::move(show), shown = QString()](const Project& project) mutable {
        if (const QString now = binding.read(project); std::exchange(shown, now) != now) {
            show(now);
            reason->dismiss();
        }
    });
    return [this, reason, text, binding](const QString& typed) {
        reason->dismiss();
        if (typed == binding.read(m_session.project()))
            return;
        if (const auto refusal =
                m_session.document().edit(text.label, [&](Project& project) { binding.write(project, typed); }))
            reason->say(Tone::Bad, QString::fromUtf8(refusal->what()));
    };
}

QWidget* StudyForm::addLine(const Text& text, const QString& blank, Binding<QString> line) {
    auto* editor = describedAs(new QLineEdit, text);
    editor->setPlaceholderText(blank);
    QWidget* holder = stackedHolder({editor});
    const auto take = bindText(text, *holder, std::move(line), [editor](const QString& now) {
        editor->setText(now);
        editor->home(false);
    });
    connect(editor, &QLineEdit::editingFinished, this, [editor, take] { take(editor->text()); });
    m_rows->addRow(text.label, holder);
    return holder;
}

QWidget* StudyForm::addLines(const Text& text, const QString& blank, Binding<QString> lines) {
    auto* editor = describedAs(new QPlainTextEdit, text);
    editor->setPlaceholderText(blank);
    editor->setLineWrapMode(QPlainTextEdit::NoWrap);
    editor->setTabChangesFocus(true);
    auto* button = new QPushButton(tr("Apply"));
    button->setToolTip(tr("Apply the text above (Ctrl+Return)."));
    QWidget* holder = stackedHolder({new QLabel(text.label), editor, button});
    const auto take =
        bindText(text, *holder, std::move(lines), [editor](const QString& now) { editor->setPlainText(now); });
    connect(button, &QPushButton::clicked, this, [editor, take] { take(editor->toPlainText()); });
    connect(new QShortcut(Qt::CTRL | Qt::Key_Return, editor, nullptr, nullptr, Qt::WidgetShortcut),
            &QShortcut::activated, button, &QPushButton::click);
    m_rows->addRow(holder);
    return holder;
}

} // namespace dashpot::ui

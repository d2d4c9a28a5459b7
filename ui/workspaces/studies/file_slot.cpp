#include "ui/workspaces/studies/file_slot.h"

#include "core/io/files.h"
#include "core/io/text/typed_number.h"
#include "ui/document/session.h"
#include "ui/imports/import_folder.h"
#include "ui/widgets/notice.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QInputDialog>
#include <QPushButton>
#include <QToolButton>

namespace dashpot::ui {

FileSlot::FileSlot(StudyForm& form, StudyForm::Text text, Handlers handlers)
    : m_form(form), m_text(std::move(text)), m_handlers(std::move(handlers)), m_problem(new Notice) {
    auto* choose = new QPushButton;
    choose->setAccessibleName(m_text.label);
    choose->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* remove = new QToolButton;
    remove->setText("×");
    remove->setAccessibleName(tr("Remove: %1").arg(m_text.label));
    remove->setToolTip(tr("Remove this file from the project."));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(2);
    row->addWidget(choose, 1);
    row->addWidget(remove);
    m_problem->setObjectName("fileProblem");
    form.rows().addRow(m_text.label, this);
    form.rows().addRow(m_problem);
    form.rows().setRowVisible(m_problem, false);

    connect(choose, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(this, m_text.label, importFolder());
        rememberImportFolder(path);
        if (!path.isEmpty())
            load(path, {});
    });
    connect(remove, &QToolButton::clicked, this, [this] { m_form.apply(m_text.label, m_handlers.remove); });
    connect(&m_reader, &Runner::failed, this, [this](const QString& message) {
        m_form.rows().setRowVisible(m_problem, true);
        m_problem->say(Tone::Bad, message);
    });
    connect(&form.session().document(), &Document::replaced, &m_reader, &Runner::cancel);
    form.follow([this, choose, remove](const Project& project) {
        const QString name = m_handlers.name(project);
        choose->setText(name.isEmpty() ? tr("Choose…")
                                       : fontMetrics().elidedText(name, Qt::ElideMiddle, 130).replace('&', "&&"));
        choose->setToolTip(plainToolTip((name + '\n' + m_text.help).trimmed()));
        remove->setVisible(!name.isEmpty());
        m_form.rows().setRowVisible(m_problem, false);
    });
}

void FileSlot::load(const QString& path, const Parameters& options) {
    using Reading = std::variant<Edit, MissingAnswer>;
    m_form.rows().setRowVisible(m_problem, false);
    const auto read = [path, options, reader = m_handlers.read](const Task&) -> Reading {
        try {
            return reader({QFileInfo(path).fileName().toStdString(),
                           std::make_shared<const std::string>(readFile(path)), options});
        } catch (const MissingAnswer& question) {
            return question;
        }
    };
    m_reader.run(read, [this, path, options](const Reading& reading) {
        if (const Edit* edit = std::get_if<Edit>(&reading)) {
            m_form.apply(m_text.label, *edit);
        } else if (const std::optional<Parameter> answer = ask(std::get<MissingAnswer>(reading))) {
            Parameters answered = options;
            answered[std::get<MissingAnswer>(reading).field()] = *answer;
            load(path, answered);
        }
    });
}

std::optional<Parameter> FileSlot::ask(const MissingAnswer& question) {
    QInputDialog dialog(this);
    dialog.setWindowTitle(m_text.label);
    dialog.setLabelText(plainToolTip(QString::fromStdString(question.place() + ": " + question.question())));
    QStringList choices;
    for (const std::string& choice : question.choices())
        choices << QString::fromStdString(choice);
    dialog.setComboBoxItems(choices);
    dialog.setInputMode(QInputDialog::TextInput);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    if (question.field() == "channel")
        return static_cast<double>(choices.indexOf(dialog.textValue()) + 1);
    const std::string typed = dialog.textValue().toStdString();
    const std::optional<double> number = choices.empty() ? parseNumber(typed) : std::nullopt;
    return number ? Parameter(*number) : Parameter(typed);
}

} // namespace dashpot::ui

#include "ui/workspaces/report/report_form.h"

#include "core/io/files.h"
#include "core/model/compare_settings.h"
#include "ui/document/session.h"
#include "ui/language/language.h"
#include "ui/report/layout/pages.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/compare/layout_entries.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QToolButton>

namespace dashpot::ui {

ReportForm::ReportForm(Session& session)
    : m_session(session), m_notes(new QPlainTextEdit), m_logo(new QPushButton), m_noLogo(new QToolButton),
      m_paper(new QComboBox), m_language(new QComboBox),
      m_subject(new NameBox(tr("Reported layout"), tr("The layout that the report summarises and verifies."))),
      m_sections(new CheckList(tr("Sections"), tr("The sections to print. The warnings are always printed."))),
      m_layouts(new CheckList(tr("Compared layouts"), tr("Up to eight layouts to compare with the reported one."))),
      m_notice(new Notice) {
    m_notice->setObjectName("reportFormNotice");
    auto* form = new QFormLayout;
    form->setVerticalSpacing(4);
    addTitleBlock(*form);
    addContents(*form);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(form);
    column->addWidget(m_notice);
    column->addWidget(sectionHeading(tr("Sections")));
    column->addWidget(m_sections, 2);
    column->addWidget(sectionHeading(tr("Compared layouts")));
    column->addWidget(m_layouts, 1);
    for (CheckList* list : {m_sections, m_layouts})
        list->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);

    m_typing.setSingleShot(true);
    m_typing.setInterval(600);
    connect(&m_typing, &QTimer::timeout, this, [this] {
        m_typing.start(); // So that there is still something to commit.
        commitTyping();
    });
    connect(&m_logoReader, &Runner::failed, this, [this](const QString& reason) { m_notice->say(Tone::Bad, reason); });
    connect(&session.document(), &Document::replaced, this, [this] {
        m_typing.stop();
        m_logoReader.cancel();
        m_notice->dismiss();
    });
}

void ReportForm::addTitleBlock(QFormLayout& form) {
    addLine(form, tr("Project"), tr("The title of the report, which is repeated in the footer of every page."),
            &ReportSettings::project);
    addLine(form, tr("Prepared by"), tr("The engineer who is responsible for the report."), &ReportSettings::engineer);
    addLine(form, tr("Checked by"), tr("The engineer who checked the report."), &ReportSettings::checker);
    addLine(form, tr("Date"), tr("Printed as typed. Leave it empty to use the date of printing."),
            &ReportSettings::date);
    m_lines.back().first->setPlaceholderText(tr("Today"));
    m_notes->setAccessibleName(tr("Notes"));
    m_notes->setToolTip(plainToolTip(tr("Printed under the title, as typed.")));
    m_notes->setTabChangesFocus(true);
    m_notes->setFixedHeight(3 * fontMetrics().lineSpacing() + 6);
    m_notes->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_notes->installEventFilter(this);
    connect(m_notes, &QPlainTextEdit::textChanged, this, [this] { m_typing.start(); });
    form.addRow(tr("Notes"), m_notes);

    m_logo->setAccessibleName(tr("Logo"));
    m_logo->setToolTip(plainToolTip(tr("A PNG or JPEG picture for the title block. It is saved in the project.")));
    m_logo->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_noLogo->setText(tr("Remove"));
    m_noLogo->setAccessibleName(tr("Remove logo"));
    m_noLogo->setToolTip(plainToolTip(tr("Print no logo.")));
    connect(m_logo, &QPushButton::clicked, this, [this] { chooseLogo(); });
    connect(m_noLogo, &QToolButton::clicked, this,
            [this] { edit(tr("Remove logo"), [](ReportSettings& settings) { settings.logo.reset(); }); });
    auto* logoRow = new QHBoxLayout;
    logoRow->addWidget(m_logo, 1);
    logoRow->addWidget(m_noLogo);
    form.addRow(tr("Logo"), logoRow);
}

void ReportForm::addLine(QFormLayout& form, const QString& name, const QString& help,
                         std::string ReportSettings::*member) {
    auto* line = new QLineEdit;
    line->setAccessibleName(name);
    line->setToolTip(plainToolTip(help));
    connect(line, &QLineEdit::textEdited, this, [this] { m_typing.start(); });
    connect(line, &QLineEdit::editingFinished, this, [this] { commitTyping(); });
    line->installEventFilter(this);
    form.addRow(name, line);
    m_lines.emplace_back(line, member);
}

void ReportForm::addContents(QFormLayout& form) {
    m_paper->setAccessibleName(tr("Paper"));
    m_paper->setToolTip(plainToolTip(tr("The size of the pages.")));
    m_paper->addItems({tr("A4"), tr("Letter")});
    form.addRow(tr("Paper"), m_paper);
    m_language->setAccessibleName(tr("Report language"));
    m_language->setToolTip(plainToolTip(tr("The language of the report, which may differ from that of the window.")));
    m_language->addItem(tr("Same as the window"), QString());
    for (const QString& code : languageCodes())
        m_language->addItem(code == "en" ? QStringLiteral("English") : QLocale(code).nativeLanguageName(), code);
    form.addRow(tr("Language"), m_language);
    connect(m_language, &QComboBox::activated, this, [this] {
        edit(tr("Change report language"), [code = m_language->currentData().toString()](ReportSettings& settings) {
            settings.language = code.toStdString();
        });
    });
    form.addRow(tr("Layout"), m_subject);
    connect(m_paper, &QComboBox::activated, this, [this](int index) {
        edit(tr("Change paper"),
             [index](ReportSettings& settings) { settings.paper = static_cast<ReportSettings::Paper>(index); });
    });
    connect(m_subject, &QComboBox::activated, this, [this] {
        edit(tr("Change reported layout"),
             [name = m_subject->chosen()](ReportSettings& settings) { settings.layout = name; });
    });
    m_sections->onToggle([this](const std::string& id, bool printed) {
        edit(tr("Change sections"),
             [&](ReportSettings& settings) { setSectionChosen(m_session.project(), settings, id, printed); });
    });
    m_layouts->onToggle([this](const std::string& name, bool shown) {
        edit(tr("Change compared layouts"), [&](ReportSettings& settings) {
            setLayoutShown(m_session.project(), settings.hiddenLayouts, name, shown);
        });
    });
}

void ReportForm::refresh() {
    const Project& project = m_session.project();
    const ReportSettings settings = reportSettings(project);
    if (!m_typing.isActive())
        showWords(settings);
    const QString logoName = settings.logo ? QString::fromStdString(settings.logo->name).simplified() : QString();
    m_logo->setText(settings.logo ? fontMetrics().elidedText(logoName, Qt::ElideMiddle, 130).replace(u'&', "&&")
                                  : tr("Choose…"));
    m_noLogo->setVisible(settings.logo.has_value());
    m_paper->setCurrentIndex(static_cast<int>(settings.paper));
    m_language->setCurrentIndex(std::max(0, m_language->findData(QString::fromStdString(settings.language))));
    m_subject->setNames(project.goal              ? tr("Optimised layout")
                        : project.layouts.empty() ? tr("No devices")
                                                  : QString(),
                        namesOf(orderedLayouts(project)), settings.layout);
    showLayouts(*m_layouts, project, settings.hiddenLayouts);

    const std::vector<ReportSection> chosen = chosenSections(project);
    std::vector<CheckList::Entry> entries;
    for (const ReportSection& section : applicableSections(project))
        entries.push_back({section.id, section.title,
                           std::any_of(chosen.begin(), chosen.end(),
                                       [&](const ReportSection& other) { return other.id == section.id; })});
    m_sections->setEntries(std::move(entries));
}

void ReportForm::showWords(const ReportSettings& settings) {
    for (const auto& [line, member] : m_lines)
        if (const QString text = QString::fromStdString(settings.*member); line->text() != text)
            line->setText(text);
    if (const QString text = QString::fromStdString(settings.notes); m_notes->toPlainText() != text) {
        const QSignalBlocker quiet(m_notes);
        m_notes->setPlainText(text);
    }
}

void ReportForm::commitTyping() {
    if (!m_typing.isActive())
        return;
    m_typing.stop();
    edit(tr("Edit title block"), [this](ReportSettings& settings) {
        for (const auto& [line, member] : m_lines)
            settings.*member = line->text().toStdString();
        settings.notes = m_notes->toPlainText().toStdString();
    });
}

bool ReportForm::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::FocusOut)
        commitTyping();
    if (event->type() == QEvent::ShortcutOverride && !m_typing.isActive()) {
        const auto* key = static_cast<QKeyEvent*>(event); // With nothing being typed, these belong to the project.
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
            return true;
    }
    return QWidget::eventFilter(watched, event);
}

void ReportForm::chooseLogo() {
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Choose a logo"), {}, tr("Pictures") + " (*.png *.jpg *.jpeg)");
    if (path.isEmpty())
        return;
    m_logoReader.run(
        [path](const Task&) {
            ImportedFile file{QFileInfo(path).fileName().toStdString(),
                              std::make_shared<const std::string>(readFile(path))};
            std::ignore = logoImage(file);
            return file;
        },
        [this](const ImportedFile& file) {
            edit(tr("Change logo"), [&](ReportSettings& settings) { settings.logo = file; });
        });
}

void ReportForm::edit(const QString& text, const std::function<void(ReportSettings&)>& change) {
    const auto refusal = m_session.document().edit(text, [&](Project& project) {
        ReportSettings settings = reportSettings(project);
        change(settings);
        if (settings != reportSettings(project))
            project.report = std::make_shared<const ReportSettings>(std::move(settings));
    });
    m_notice->say(Tone::Bad, refusal ? QString::fromUtf8(refusal->what()) : QString());
}

} // namespace dashpot::ui

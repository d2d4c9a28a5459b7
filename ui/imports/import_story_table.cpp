#include "ui/imports/import_story_table.h"

#include "core/io/files.h"
#include "core/io/stories/story_import.h"
#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/model/constants.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_fields.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/imports/import_folder.h"
#include "ui/solver/runner.h"

#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QGridLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QTableWidget>

#include <algorithm>
#include <functional>

namespace dashpot::ui {
namespace {

class StoryImportDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(StoryImportDialog)
public:
    /// `bytes` is called in a worker.
    StoryImportDialog(Session& session, const QString& name, std::function<std::string()> bytes, QWidget* parent)
        : CheckedDialog(tr("Import story table"), parent), m_session(session), m_name(name.toStdString()),
          m_bytes(std::move(bytes)) {
        m_cells->setAccessibleName(tr("The table as given"));
        m_cells->setToolTip(tr("Say in the first two rows what each column holds, and in what unit."));
        m_stories->setAccessibleName(tr("The stories as read"));
        for (QTableWidget* table : {m_cells, m_stories}) {
            table->setEditTriggers(QAbstractItemView::NoEditTriggers);
            table->setTabKeyNavigation(false);
            table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
        }
        m_cells->horizontalHeader()->setDefaultSectionSize(115);
        m_stories->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        m_status->setObjectName("status");
        auto* grid = new QGridLayout;
        grid->addWidget(sectionHeading(m_cells->accessibleName()), 0, 0);
        grid->addWidget(sectionHeading(m_stories->accessibleName()), 0, 1);
        grid->addWidget(m_cells, 1, 0);
        grid->addWidget(m_stories, 1, 1);
        grid->addLayout(makeOptions(), 2, 0);
        grid->addWidget(m_status, 2, 1);
        grid->setColumnStretch(0, 4);
        grid->setColumnStretch(1, 3);
        grid->setRowStretch(1, 1);
        body().addLayout(grid);
        connect(&m_reader, &Runner::failed, this, [this](const QString& message) { refuse(Tone::Bad, message); });
        readTable();
        m_cells->setFocus();
        resize(1160, 580);
    }

protected:
    std::optional<InputError> apply() override {
        if (!m_imported)
            return InputError("", m_status->text().toStdString());
        return m_session.document().edit(tr("Import story table"),
                                         [this](Project& project) { replaceStories(project, m_imported->stories); });
    }

private:
    static constexpr int choiceRows = 2;

    QFormLayout* makeOptions() {
        addChoiceRow(*m_form, {tr("First row"), tr("Whether the table runs from the ground up or from the roof down.")},
                     {tr("As the stories are numbered"), tr("The lowest story"), tr("The top story")},
                     [this](int index) {
                         m_mapping.order = index == 0 ? std::nullopt : std::optional(StoryOrder(index - 1));
                         showStories();
                     });
        m_height = addNumberRow(
            *m_form, {tr("Story height"), tr("The height of every story, since no column gives it."), tr("needed")},
            Dimension::Length, [this](std::optional<double> height) {
                m_mapping.height = height;
                showStories();
                return std::nullopt;
            });
        m_height->setValue(std::nullopt, m_session.units());
        m_sheet = addChoiceRow(*m_form, {tr("Sheet"), tr("The sheet of the workbook to read.")}, {}, [this](int index) {
            m_options["sheet"] = m_sheet->itemText(index).toStdString();
            readTable();
        });
        addReadingOption("decimal", {tr("Decimal mark"), tr("What parts a number from its decimals.")},
                         {"point", "comma"}, {tr("Point: 1.25"), tr("Comma: 1,25")});
        QStringList encodings;
        for (const std::string& encoding : encodingNames())
            encodings << QString::fromStdString(encoding);
        addReadingOption("encoding", {tr("Encoding"), tr("How the file stores its characters.")}, encodingNames(),
                         encodings);
        m_form->setRowVisible(m_height, false);
        m_form->setRowVisible(m_sheet, false);
        m_form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
        return m_form;
    }

    void addReadingOption(const std::string& key, const FieldText& text, const std::vector<std::string>& values,
                          const QStringList& labels) {
        addChoiceRow(*m_form, text, QStringList{tr("As the table shows")} + labels, [this, key, values](int index) {
            m_options.erase(key);
            if (index > 0)
                m_options[key] = values[static_cast<std::size_t>(index - 1)];
            readTable();
        });
    }

    void refuse(Tone tone, const QString& message) {
        m_imported.reset();
        m_stories->setRowCount(0);
        m_status->say(tone, message.left(1).toUpper() + message.mid(1));
        okButton().setEnabled(false);
    }

    void ask(const MissingAnswer& missing) {
        const QString question = QString::fromStdString(missing.question());
        refuse(Tone::Warning, tr("%1. Please answer at the left.").arg(question));
    }

    void readTable() {
        m_table = {};
        m_cells->setRowCount(0);
        refuse(Tone::Neutral, tr("Reading…"));
        m_reader.submit([this, name = m_name, bytes = m_bytes, options = m_options](const Runner::Job& job) {
            try {
                auto table = std::make_shared<CellTable>(readCellTable(name, bytes(), options));
                job.post([this, table, mapping = guessStoryMapping(*table)] { showTable(std::move(*table), mapping); });
            } catch (const MissingAnswer& missing) {
                job.post([this, missing] { ask(missing); });
            }
        });
    }

    void showTable(CellTable table, StoryMapping mapping) {
        m_table = std::move(table);
        mapping.order = m_mapping.order;
        mapping.height = m_mapping.height;
        m_mapping = std::move(mapping);
        if (m_sheet->count() == 0)
            for (const std::string& sheet : m_table.sheets)
                m_sheet->addItem(QString::fromStdString(sheet));
        m_form->setRowVisible(m_sheet, m_sheet->count() > 1);
        const auto rows = static_cast<int>(std::min(m_table.rows.size(), limits::stories + 100));
        m_cells->setColumnCount(static_cast<int>(m_table.columns()));
        m_cells->setRowCount(choiceRows + rows);
        QStringList lines{tr("Holds"), tr("Unit")};
        for (int row = 0; row < rows; ++row) {
            const CellRow& given = m_table.rows[static_cast<std::size_t>(row)];
            lines << QString::number(given.line);
            for (std::size_t column = 0; column < given.cells.size(); ++column)
                m_cells->setItem(choiceRows + row, static_cast<int>(column),
                                 new QTableWidgetItem(QString::fromStdString(given.cells[column].substr(0, 200))));
        }
        m_cells->setVerticalHeaderLabels(lines);
        for (std::size_t column = 0; column < m_table.columns(); ++column)
            addColumnChoices(column);
        showStories();
    }

    void addColumnChoices(std::size_t column) {
        auto* holds = new QComboBox;
        holds->setAccessibleName(tr("Column %1 holds").arg(column + 1));
        holds->setToolTip(plainToolTip(tr("A row is one story, with the mass or weight of the floor above it and that "
                                          "floor's elevation over the ground.")));
        holds->addItems({tr("Not used"), tr("Story"), tr("Mass"), tr("Weight"), tr("Stiffness"), tr("Height"),
                         tr("Elevation"), tr("Yield force"), tr("Post-yield ratio")});
        holds->setCurrentIndex(static_cast<int>(m_mapping.columns[column].holds));
        auto* unit = new QComboBox;
        unit->setAccessibleName(tr("Unit of column %1").arg(column + 1));
        unit->setToolTip(tr("The unit of the numbers in this column."));
        const auto showUnits = [this, column, unit] {
            const ColumnUse& use = m_mapping.columns[column];
            unit->clear();
            for (const std::string& name : columnUnits(use.holds))
                unit->addItem(QString::fromStdString(name));
            unit->setEnabled(unit->count() > 0);
            unit->setPlaceholderText(unit->count() > 0 ? tr("Choose…") : QString());
            unit->setCurrentIndex(unit->findText(QString::fromStdString(use.unit)));
        };
        showUnits();
        connect(holds, &QComboBox::activated, this, [this, column, showUnits](int index) {
            ColumnUse& use = m_mapping.columns[column];
            const ColumnUse headed = useOfHeading(m_mapping.headings[column]);
            if (use.holds != StoryColumn(index))
                use = headed.holds == StoryColumn(index) ? headed : ColumnUse{StoryColumn(index)};
            showUnits();
            showStories();
        });
        connect(unit, &QComboBox::textActivated, this, [this, column](const QString& name) {
            m_mapping.columns[column].unit = name.toStdString();
            showStories();
        });
        m_cells->setCellWidget(0, static_cast<int>(column), holds);
        m_cells->setCellWidget(1, static_cast<int>(column), unit);
    }

    void showStories() {
        if (m_table.rows.empty())
            return;
        const std::vector<ColumnUse>& columns = m_mapping.columns;
        m_form->setRowVisible(m_height, std::none_of(columns.begin(), columns.end(), [](const ColumnUse& use) {
                                  return use.holds == StoryColumn::Height || use.holds == StoryColumn::Elevation;
                              }));
        try {
            showImported(importStories(m_name, m_table, m_mapping));
        } catch (const MissingAnswer& missing) {
            ask(missing);
        } catch (const InputError& error) {
            refuse(Tone::Bad, QString::fromUtf8(error.what()));
        }
    }

    void showImported(ImportedStories imported) {
        const Units units = m_session.units();
        const bool weight = units.display().weight;
        const Dimension load = weight ? Dimension::Force : Dimension::Mass;
        const auto count = static_cast<int>(imported.stories.size());
        m_stories->setColumnCount(4);
        m_stories->setRowCount(count);
        m_stories->setHorizontalHeaderLabels({units.heading(weight ? tr("Weight") : tr("Mass"), load),
                                              units.heading(tr("Stiffness"), Dimension::Stiffness),
                                              units.heading(tr("Height"), Dimension::Length),
                                              units.heading(tr("Yield force"), Dimension::Force)});
        QStringList numbers;
        for (int row = 0; row < count; ++row) {
            const Story& story = imported.stories[static_cast<std::size_t>(count - 1 - row)];
            numbers << QString::number(count - row);
            const QStringList cells{
                units.number(story.mass * (weight ? standardGravity : 1), load),
                units.number(story.stiffness, Dimension::Stiffness), units.number(story.height, Dimension::Length),
                story.yieldForce ? units.number(*story.yieldForce, Dimension::Force) : tr("elastic")};
            for (int column = 0; column < cells.size(); ++column) {
                m_stories->setItem(row, column, new QTableWidgetItem(cells[column]));
                m_stories->item(row, column)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            }
        }
        m_stories->setVerticalHeaderLabels(numbers);
        QStringList lines{tr("Stories: %1, in place of the present %2. The first period is about %3 s.")
                              .arg(count)
                              .arg(m_session.project().building.stories.size())
                              .arg(formatNumber(imported.period, 3))};
        for (auto warning = imported.warnings.rbegin(); warning != imported.warnings.rend(); ++warning)
            lines << QString::fromStdString(*warning);
        m_status->say(imported.warnings.empty() ? Tone::Good : Tone::Warning, lines.mid(0, 7).join('\n'));
        m_status->setToolTip(plainToolTip(lines.join('\n')));
        m_imported = std::move(imported);
        okButton().setEnabled(true);
    }

    Session& m_session;
    std::string m_name;
    std::function<std::string()> m_bytes;
    Parameters m_options;
    CellTable m_table;
    StoryMapping m_mapping;
    std::optional<ImportedStories> m_imported;
    QTableWidget* m_cells = new QTableWidget;
    QTableWidget* m_stories = new QTableWidget;
    Notice* m_status = new Notice;
    QFormLayout* m_form = new QFormLayout;
    QComboBox* m_sheet = nullptr;
    NumberField* m_height = nullptr;
    Runner m_reader{this};
};

} // namespace

void importStoryTable(Session& session, const QString& path, QWidget* parent) {
    StoryImportDialog(
        session, QFileInfo(path).fileName(), [path] { return readFile(path); }, parent)
        .exec();
}

void chooseStoryTable(Session& session, QWidget* parent) {
    const QString path =
        QFileDialog::getOpenFileName(parent, StoryImportDialog::tr("Import story table"), importFolder(),
                                     StoryImportDialog::tr("Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)"));
    rememberImportFolder(path);
    if (!path.isEmpty())
        importStoryTable(session, path, parent);
}

void pasteStoryTable(Session& session, QWidget* parent) {
    const std::string text = QGuiApplication::clipboard()->text().toStdString();
    StoryImportDialog(
        session, StoryImportDialog::tr("the clipboard"), [text] { return std::string(text); }, parent)
        .exec();
}

} // namespace dashpot::ui

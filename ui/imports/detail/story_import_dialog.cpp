#include "ui/imports/detail/story_import_dialog.h"

#include "core/io/stories/building_replacement.h"
#include "core/io/text/decoding.h"
#include "core/io/text/missing_answer.h"
#include "core/laws/law.h"
#include "core/model/yielding.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_fields.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/figures/table_view.h"
#include "ui/imports/import_folder.h"
#include "ui/imports/import_story_table_cells.h"
#include "ui/imports/import_story_table_periods.h"
#include "ui/imports/import_story_table_pushover.h"
#include "ui/imports/import_story_table_values.h"
#include "ui/solver/runner.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

#include <algorithm>
#include <array>

namespace dashpot::ui::detail {
namespace {

class StoryImportDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(StoryImportDialog)
public:
    StoryImportDialog(Session& session, std::vector<StoryFile> files, QWidget* parent)
        : CheckedDialog(tr("Import story table"), parent), m_session(session), m_files(std::move(files)) {
        auto* halves = new QHBoxLayout;
        halves->addLayout(makeGivenSide(), 6);
        halves->addLayout(makeReadSide(), 7);
        body().addLayout(halves);
        for (Runner* runner : {&m_reader, &m_importer})
            connect(runner, &Runner::failed, this, [this](const QString& message) { refuse(Tone::Bad, message); });
        showOptions();
        readTables();
        m_cells->setFocus();
        resize(1300, 660);
    }

protected:
    std::optional<InputError> apply() override {
        if (!m_building)
            return InputError("", m_status->text().toStdString());
        return m_session.document().edit(tr("Import story table"), [this](Project& project) {
            replaceBuilding(project, *m_building, m_keepBounds->isChecked());
        });
    }

private:
    enum Page { StoriesPage, AlongYPage, PlanPage, PushoverPage, PeriodsPage, NotesPage };

    QLayout* makeGivenSide() {
        m_source->setAccessibleName(tr("Table"));
        m_source->setToolTip(tr("The table that is shown. All tables are used, and are joined by their story names."));
        m_source->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(m_source, &QComboBox::activated, this, [this] { showSource(); });
        auto* add = new QPushButton(tr("Add file…"));
        add->setToolTip(tr("Joins another table to these, such as the masses or the pushover curves."));
        add->setAutoDefault(false);
        connect(add, &QPushButton::clicked, this, [this] {
            if (const std::vector<StoryFile> more = askForStoryFiles(this); !more.empty()) {
                m_files.insert(m_files.end(), more.begin(), more.end());
                readTables();
            }
        });
        auto* top = new QHBoxLayout;
        top->addWidget(sectionHeading(m_cells->accessibleName()));
        top->addWidget(m_source, 1);
        top->addWidget(add);
        addModelOptions();
        addReadingOptions();
        auto* forms = new QHBoxLayout;
        for (QFormLayout* form : {m_model, m_reading}) {
            form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
            forms->addLayout(form);
        }
        auto* side = new QVBoxLayout;
        side->addLayout(top);
        side->addWidget(m_cells, 1);
        side->addLayout(forms);
        return side;
    }

    QLayout* makeReadSide() {
        const std::array titles{tr("Stories"), tr("Along Y"), tr("Plan")};
        for (std::size_t i = 0; i < m_values.size(); ++i) {
            m_values[i]->setAccessibleName(i == 0 ? tr("Imported stories") : titles[i]);
            m_pages->addTab(m_values[i], titles[i]);
        }
        m_pages->setAccessibleName(tr("Imported building"));
        m_pages->addTab(m_pushover, tr("Pushover fit"));
        m_pages->addTab(m_periods, tr("Periods"));
        m_pages->addTab(m_notes, tr("Columns and notes"));
        for (const Page page : {AlongYPage, PlanPage, PushoverPage})
            m_pages->setTabVisible(page, false);
        m_notes->setAccessibleName(tr("Columns and notes"));
        m_notes->setReadOnly(true);
        m_status->setObjectName("status");
        m_keepBounds->setToolTip(
            plainToolTip(tr("Use this for a revised table of the same building. Otherwise the bounds on the dampers, "
                            "the locks and the force limits are reset, since they were set for another building.")));
        connect(m_keepBounds, &QCheckBox::toggled, this, [this] { updatePreview(); });
        auto* side = new QVBoxLayout;
        side->addWidget(m_pages, 1);
        side->addWidget(m_status);
        side->addWidget(m_keepBounds);
        return side;
    }

    NumberField* addNumber(const FieldText& text, Dimension dimension, std::optional<double>& value) {
        NumberField* field = addNumberRow(*m_model, text, dimension, [this, &value](std::optional<double> typed) {
            value = typed;
            updatePreview();
            return std::nullopt;
        });
        field->setValue(std::nullopt, m_session.units());
        return field;
    }

    void addModelOptions() {
        m_direction = addChoiceRow(
            *m_model,
            {tr("Model", "of the building"), tr("A stick model in one direction, or a plan model with torsion.")},
            {tr("Stick model, X"), tr("Stick model, Y"), tr("Plan model")}, [this](int index) {
                m_choices.plan = index == 2;
                m_choices.direction = index == 1 ? Direction::Y : Direction::X;
                updatePreview();
            });
        const QString size = tr("The overall plan dimension.");
        const QString corner = tr("The plan's lower left corner, in the coordinates of the table's centres.");
        m_planFields = {addNumber({tr("Plan size X"), size, tr("required")}, Dimension::Length, m_plan[0]),
                        addNumber({tr("Plan size Y"), size, tr("required")}, Dimension::Length, m_plan[1]),
                        addNumber({tr("Corner X"), corner, "0"}, Dimension::Length, m_plan[2]),
                        addNumber({tr("Corner Y"), corner, "0"}, Dimension::Length, m_plan[3])};
        m_height =
            addNumber({tr("Story height"), tr("The height of every story, since no column gives it."), tr("required")},
                      Dimension::Length, m_choices.height);
        QStringList rules{tr("From the table")};
        for (const Law& law : laws())
            rules << QString::fromStdString(law.label());
        addChoiceRow(*m_model, {tr("Hysteresis"), tr("The hysteresis rule of every story that yields.")}, rules,
                     [this](int index) {
                         m_choices.hysteresis = index == 0 ? "" : laws()[static_cast<std::size_t>(index - 1)].key;
                         updatePreview();
                     });
        m_backbone = addChoiceRow(
            *m_model, {tr("Backbone"), tr("Whether the stiffness comes from its column or from the pushover curves.")},
            {tr("As tabulated"), tr("From pushover curves")}, [this](int index) {
                m_choices.pushover = index == 1;
                updatePreview();
            });
        m_fitEnd = addNumber(
            {tr("End of fit"), tr("The drift ratio at which the third branch touches each curve."), tr("last point")},
            Dimension::DriftRatio, m_choices.endDriftRatio);
    }

    void addReadingOptions() {
        addChoiceRow(*m_reading,
                     {tr("First row"), tr("Whether the table runs from the ground up or from the roof down.")},
                     {tr("From the story numbers"), tr("Lowest story"), tr("Top story")}, [this](int index) {
                         m_choices.order = index == 0 ? std::nullopt : std::optional(StoryOrder(index - 1));
                         updatePreview();
                     });
        m_sheet =
            addChoiceRow(*m_reading, {tr("Sheet"), tr("The sheet of the workbook to read.")}, {}, [this](int index) {
                setOption("sheet", index == 0 ? "" : m_sheet->itemText(index).toStdString());
            });
        m_hidden = addChoiceRow(
            *m_reading, {tr("Hidden cells"), tr("Whether a workbook's hidden rows and columns are read.")},
            {tr("Ignore"), tr("Include")}, [this](int index) { setOption("hidden", index == 0 ? "" : "read"); });
        addChoiceRow(*m_reading, {tr("Decimal mark"), tr("The decimal separator used in the file.")},
                     {tr("Detect from the table"), tr("Point: 1.25"), tr("Comma: 1,25")}, [this](int index) {
                         setOption("decimal", index == 0 ? "" : index == 1 ? "point" : "comma");
                     });
        QStringList encodings{tr("Detect from the table")};
        for (const std::string& encoding : encodingNames())
            encodings << QString::fromStdString(encoding);
        m_encoding = addChoiceRow(
            *m_reading, {tr("Encoding"), tr("The character encoding of the file.")}, encodings,
            [this, encodings](int index) { setOption("encoding", index == 0 ? "" : encodings[index].toStdString()); });
    }

    void setOption(const std::string& key, const std::string& value) {
        m_options.erase(key);
        if (!value.empty())
            m_options.emplace(key, value);
        readTables();
    }

    [[nodiscard]] bool anyColumnHolds(std::initializer_list<StoryColumn> kinds) const {
        for (const StorySource& source : m_tables.sources)
            for (const ColumnUse& use : source.mapping.columns)
                if (std::find(kinds.begin(), kinds.end(), use.holds) != kinds.end())
                    return true;
        return false;
    }

    void showOptions() {
        using enum StoryColumn;
        const bool workbook = m_sheet->count() > 1;
        const bool curves =
            anyColumnHolds({Shear}) && anyColumnHolds({Drift, DriftRatio}) &&
            std::any_of(m_tables.sources.begin(), m_tables.sources.end(), [](const StorySource& source) {
                const auto& columns = source.mapping.columns;
                const auto count = [&](StoryColumn kind) {
                    return std::count_if(columns.begin(), columns.end(),
                                         [&](const ColumnUse& use) { return use.holds == kind; });
                };
                return count(Shear) > 0 && count(Stiffness) == 0;
            });
        for (NumberField* field : m_planFields)
            m_model->setRowVisible(field, m_choices.plan);
        m_model->setRowVisible(m_height, !m_tables.sources.empty() && !anyColumnHolds({Height, Elevation}));
        m_model->setRowVisible(m_backbone, curves && anyColumnHolds({Stiffness}) && m_files.size() == 1);
        m_model->setRowVisible(m_fitEnd, curves);
        m_reading->setRowVisible(m_sheet, m_sheet->count() > 2 && m_files.size() == 1);
        m_reading->setRowVisible(m_hidden, workbook);
        m_reading->setRowVisible(m_encoding, !workbook || m_files.size() > 1);
    }

    void refuse(Tone tone, const QString& message) {
        m_building.reset();
        for (TableView* values : m_values)
            values->setTable({});
        m_pages->setTabVisible(PushoverPage, false);
        QStringList lines{message.left(1).toUpper() + message.mid(1)};
        for (const std::string& warning : m_tables.warnings)
            lines << QString::fromStdString(warning);
        m_status->say(tone, lines.mid(0, 3).join('\n'));
        m_notes->setPlainText(lines.join('\n'));
        okButton().setEnabled(false);
    }

    void ask(const MissingAnswer& missing) {
        QString question = QString::fromStdString(missing.question());
        if (m_tables.sources.size() > 1)
            question = QString::fromStdString(missing.place()) + ": " + question;
        if (missing.field() == "case")
            addLoadCaseRow(missing.choices());
        refuse(Tone::Warning, tr("%1. Enter it on the left.").arg(question));
    }

    /// A plan may need two: one for each direction.
    void addLoadCaseRow(const std::vector<std::string>& cases) {
        if (std::find(m_askedCases.begin(), m_askedCases.end(), cases) != m_askedCases.end())
            return;
        m_askedCases.push_back(cases);
        QStringList names;
        for (const std::string& name : cases)
            names << QString::fromStdString(name);
        QComboBox* box = addChoiceRow(*m_reading, {tr("Load case"), tr("The load case whose results are imported.")},
                                      names, [this, cases](int index) {
                                          for (const std::string& name : cases)
                                              std::erase(m_choices.loadCases, name);
                                          m_choices.loadCases.push_back(cases[static_cast<std::size_t>(index)]);
                                          m_choices.corners.clear();
                                          updatePreview();
                                      });
        box->setPlaceholderText(tr("Choose…"));
        box->setCurrentIndex(-1);
    }

    void readTables() {
        m_importer.cancel();
        m_tables = {};
        m_choices.corners.clear();
        m_cells->setRowCount(0);
        m_source->clear();
        refuse(Tone::Neutral, tr("Reading…"));
        Parameters options = m_options;
        if (m_files.size() > 1)
            options.erase("sheet");
        m_reader.submit([this, given = m_files, options](const Runner::Job& job) {
            try {
                std::vector<ImportedFile> files;
                for (const StoryFile& file : given)
                    files.push_back(
                        {file.name.toStdString(), std::make_shared<const std::string>(file.bytes()), options});
                job.post([this, tables = findStoryTables(files)] { showTables(tables); });
            } catch (const MissingAnswer& missing) {
                job.post([this, missing] { ask(missing); });
            }
        });
    }

    void showTables(StoryTables tables) {
        m_tables = std::move(tables);
        for (const StorySource& source : m_tables.sources) {
            m_source->addItem(QString::fromStdString(source.name));
            if (m_sheet->count() == 0 && !source.table->sheets.empty()) {
                m_sheet->addItem(tr("All with story data"));
                for (const std::string& sheet : source.table->sheets)
                    m_sheet->addItem(QString::fromStdString(sheet));
            }
        }
        showSource();
        updatePreview();
    }

    [[nodiscard]] StorySource& shownSource() {
        return m_tables.sources.at(static_cast<std::size_t>(m_source->currentIndex()));
    }

    void showSource() { m_cells->showSource(shownSource()); }

    void updatePreview() {
        showOptions();
        if (m_tables.sources.empty())
            return;
        m_building.reset();
        okButton().setEnabled(false);
        m_choices.planSize = m_plan[0] && m_plan[1] ? std::optional(PlanPoint{*m_plan[0], *m_plan[1]}) : std::nullopt;
        m_choices.planOrigin = PlanPoint{m_plan[2].value_or(0), m_plan[3].value_or(0)};
        m_importer.submit([this, tables = m_tables, choices = m_choices, request = m_periods->request(),
                           project = m_session.project(), keep = m_keepBounds->isChecked()](const Runner::Job& job) {
            try {
                Preview preview{importBuilding(tables, choices)};
                try {
                    preview.check = request.check(preview.imported.building, job.task);
                } catch (const InputError& error) {
                    preview.periodRefusal = error.what();
                }
                if (preview.check && preview.check->fit) {
                    preview.imported.building = preview.check->fit->building;
                    preview.imported.period = preview.check->fitted().front();
                }
                Project replaced = project;
                preview.resets = replaceBuilding(replaced, preview.imported.building, keep);
                job.post([this, preview] { showPreview(preview); });
            } catch (const MissingAnswer& missing) {
                job.post([this, missing] { ask(missing); });
            }
        });
    }

    struct Preview {
        ImportedBuilding imported;
        std::optional<PeriodCheck> check;
        QString periodRefusal;
        std::vector<std::string> resets;
    };

    void showPreview(const Preview& preview) {
        const ImportedBuilding& imported = preview.imported;
        const Building& building = imported.building;
        const Units units = m_session.units();
        if (!m_choices.plan)
            m_direction->setCurrentIndex(static_cast<int>(imported.direction));
        m_values[0]->setTable(importedStoriesTable(building, Direction::X, units));
        m_values[1]->setTable(building.isPlan() ? importedStoriesTable(building, Direction::Y, units) : Table());
        m_values[2]->setTable(building.isPlan() ? importedPlanTable(building, units) : Table());
        m_pages->setTabText(StoriesPage, building.isPlan() ? tr("Along X") : tr("Stories"));
        m_pages->setTabVisible(AlongYPage, building.isPlan());
        m_pages->setTabVisible(PlanPage, building.isPlan());
        m_pages->setTabVisible(PushoverPage, !imported.pushovers.empty());
        if (!imported.pushovers.empty() && !std::exchange(m_fitWasShown, true))
            m_pages->setCurrentIndex(PushoverPage);
        m_pushover->showFits(imported.pushovers, m_choices);
        if (preview.periodRefusal.isEmpty())
            m_periods->showCheck(preview.check);
        else
            m_periods->showRefusal(preview.periodRefusal);
        showNotes(preview);
        m_building = building;
        okButton().setEnabled(preview.periodRefusal.isEmpty());
    }

    void showNotes(const Preview& preview) {
        constexpr qsizetype mostShown = 4;
        const ImportedBuilding& imported = preview.imported;
        QString summary = tr("Stories: %1, replacing the current %2. The fundamental period is about %3 s.")
                              .arg(imported.building.stories.size())
                              .arg(m_session.project().building.stories.size())
                              .arg(formatNumber(imported.period, 3));
        for (const std::string& reset : preview.resets)
            summary += ' ' + QString::fromStdString(reset);
        if (!anyStoryYields(imported.building))
            summary += ' ' + tr("No yield force is given, so every story stays elastic: add pushover curves here, or "
                                "enter the strengths later under Edit > All story properties.");
        // What was merely left out comes after the doubts about the values.
        QStringList warnings;
        for (auto warning = imported.warnings.rbegin(); warning != imported.warnings.rend(); ++warning)
            warnings << QString::fromStdString(*warning);
        if (!preview.periodRefusal.isEmpty())
            warnings.prepend(tr("Periods: %1").arg(preview.periodRefusal));
        QStringList lines{summary};
        for (const QString& warning : warnings.mid(0, mostShown))
            lines << (warning.size() > 200 ? warning.left(200) + "…" : warning);
        if (warnings.size() > mostShown)
            lines << tr("More under \"Columns and notes\": %1.").arg(warnings.size() - mostShown);
        m_status->say(warnings.isEmpty() ? Tone::Good : Tone::Warning, lines.join('\n'));
        QStringList notes{tr("Columns used")};
        for (const TakenColumn& column : imported.columns)
            notes << "• " + QString::fromStdString(column.text);
        if (!warnings.isEmpty())
            notes << "" << tr("Notes") << "• " + warnings.join("\n• ");
        m_notes->setPlainText(notes.join('\n'));
    }

    Session& m_session;
    std::vector<StoryFile> m_files;
    Parameters m_options;
    StoryTables m_tables;
    BuildingChoices m_choices;
    std::array<std::optional<double>, 4> m_plan; ///< The size, then the corner.
    std::vector<std::vector<std::string>> m_askedCases;
    std::optional<Building> m_building; ///< What OK puts into the project.
    bool m_fitWasShown = false;

    QComboBox* m_source = new QComboBox;
    StoryCellsView* m_cells = new StoryCellsView([this](const StoryMapping& mapping) {
        shownSource().mapping = mapping;
        m_choices.corners.clear();
        updatePreview();
    });
    QFormLayout* m_model = new QFormLayout;
    QFormLayout* m_reading = new QFormLayout;
    QComboBox* m_direction = nullptr;
    QComboBox* m_backbone = nullptr;
    QComboBox* m_sheet = nullptr;
    QComboBox* m_hidden = nullptr;
    QComboBox* m_encoding = nullptr;
    NumberField* m_height = nullptr;
    NumberField* m_fitEnd = nullptr;
    std::array<NumberField*, 4> m_planFields{};
    QTabWidget* m_pages = new QTabWidget;
    std::array<TableView*, 3> m_values{new TableView, new TableView, new TableView};
    PushoverFitView* m_pushover =
        new PushoverFitView(m_session.units(), [this](const StoryPushover& story, std::optional<Trilinear> fit) {
            m_choices.corners.erase({story.direction, story.story});
            if (fit)
                m_choices.corners[{story.direction, story.story}] = *fit;
            updatePreview();
        });
    PeriodCheckView* m_periods = new PeriodCheckView([this] { updatePreview(); });
    QPlainTextEdit* m_notes = new QPlainTextEdit;
    Notice* m_status = new Notice;
    QCheckBox* m_keepBounds = new QCheckBox(tr("Keep the current bounds and locks"));
    Runner m_reader{this};
    Runner m_importer{this};
};

} // namespace

std::vector<StoryFile> storyFilesAt(const QStringList& paths) {
    std::vector<StoryFile> files;
    for (const QString& path : paths)
        files.push_back({QFileInfo(path).fileName(), [path] { return readTableFile(path); }});
    return files;
}

std::vector<StoryFile> askForStoryFiles(QWidget* parent) {
    const QStringList paths =
        QFileDialog::getOpenFileNames(parent, StoryImportDialog::tr("Import story table"), importFolder(),
                                      StoryImportDialog::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls);;All files (*)"));
    rememberImportFolder(paths.value(0));
    return storyFilesAt(paths);
}

void runStoryImportDialog(Session& session, std::vector<StoryFile> files, QWidget* parent) {
    StoryImportDialog(session, std::move(files), parent).exec();
}

} // namespace dashpot::ui::detail

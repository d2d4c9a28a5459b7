#include "ui/imports/import_earthquakes.h"

#include "core/design/presets/suites.h"
#include "core/io/stories/story_import.h"
#include "core/model/constants.h"
#include "core/model/hazard_edits.h"
#include "core/model/text.h"
#include "core/motion/fitted_range.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_preview.h"
#include "ui/imports/file_answers.h"
#include "ui/imports/import_folder.h"
#include "ui/imports/import_story_table.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QGuiApplication>
#include <QHeaderView>
#include <QPushButton>
#include <QStyle>
#include <QTreeWidget>

#include <algorithm>
#include <map>

namespace dashpot::ui {
namespace {

struct OfferedFile {
    EarthquakeFile source;
    EarthquakeReading reading;
    bool read = false;        ///< `reading` is of `source` as it is now.
    std::vector<bool> ticked; ///< By channel.
};

class EarthquakeImportDialog : public HazardPreviewDialog {
    Q_DECLARE_TR_FUNCTIONS(EarthquakeImportDialog)
public:
    static constexpr int isStoryTable = 2; ///< What exec() gives for a file that is no earthquake, but that.

    /// With no `paths`, it offers the text `pasted`.
    EarthquakeImportDialog(Session& session, const QStringList& paths, const std::string& pasted, QWidget* parent)
        : HazardPreviewDialog(tr("Import earthquakes"), parent), m_session(session),
          m_answers(new FileAnswers([this](EarthquakeFile source) { answered(std::move(source)); })) {
        arrange();
        connect(&m_reader, &Runner::failed, this,
                [this](const QString& message) { previewNothing(Tone::Bad, message); });
        previewNothing(Tone::Neutral, tr("Reading…"));
        showCount();
        m_reader.submit([this, paths, pasted](const Runner::Job& job) {
            std::vector<EarthquakeFile> files = gatherEarthquakeFiles(paths, job.task);
            if (paths.isEmpty())
                files.push_back({{"Pasted.txt", std::make_shared<const std::string>(pasted)}});
            if (files.size() == 1 && QFileInfo(paths.value(0)).isFile() && holdsStories(files.front().file))
                job.post([this] { done(isStoryTable); });
            else
                job.post([this, files] {
                    for (const EarthquakeFile& file : files)
                        m_files.push_back({file});
                    readFiles();
                });
        });
        m_list->setFocus();
        resize(1160, 620);
    }

protected:
    std::optional<InputError> apply() override {
        std::vector<Hazard> hazards = ticked();
        for (Hazard& hazard : hazards)
            fitUpTo(hazard, usualPeriods(m_session.project()).to);
        if (hazards.empty() || m_reader.busy())
            return InputError("", sentence("no earthquake is ticked"));
        return m_session.document().edit(tr("Import earthquakes"), [&](Project& project) {
            const std::size_t first = project.hazards.size();
            addHazards(project, hazards, static_cast<GoalUse>(m_use->currentIndex()));
            std::vector<std::string> added;
            for (std::size_t i = first; i < project.hazards.size(); ++i)
                added.push_back(project.hazards[i].name);
            if (!m_toLevels->isHidden() && m_toLevels->isChecked())
                scaleRecordsToLevels(project, added);
        });
    }

private:
    struct Place {
        std::size_t file = 0;
        std::size_t channel = 0;
        bool operator==(const Place&) const = default;
    };

    void arrange() {
        m_list->setAccessibleName(tr("Earthquakes in the files"));
        m_list->setToolTip(tr("The ticked earthquakes are added. Select one to preview it."));
        m_list->setHeaderLabels({tr("Earthquake"), tr("Peak")});
        m_list->setRootIsDecorated(false);
        m_list->setTextElideMode(Qt::ElideMiddle);
        m_list->setIconSize({14, 14});
        m_list->setFixedWidth(400);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
        connect(m_list, &QTreeWidget::currentItemChanged, this, [this] { showCurrent(); });
        connect(m_list, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
            const Place place = m_places[static_cast<std::size_t>(m_list->indexOfTopLevelItem(item))];
            m_files[place.file].ticked.at(place.channel) = item->checkState(0) == Qt::Checked;
            showCurrent();
        });
        m_answers->setFixedWidth(400);
        m_same->setToolTip(tr("Apply this file's settings to the other files that require them."));
        m_same->setAutoDefault(false);
        m_same->hide();
        connect(m_same, &QPushButton::clicked, this, [this] { shareAnswers(); });
        auto* form = new QFormLayout;
        m_use = addChoiceRow(
            *form, {tr("Design for"), tr("The earthquakes for which the dampers are then designed.")},
            {tr("These and the current earthquakes"), tr("These earthquakes only"), tr("The current earthquakes only")},
            [this](int) { showCount(); });
        form->setRowVisible(m_use, m_session.project().goal && !m_session.project().hazards.empty());
        QStringList velocities;
        for (const double pgv : levelVelocities(m_session.project()))
            velocities << m_session.units().text(pgv, Dimension::Velocity);
        m_toLevels->setText(tr("Scale to the PGV of each level (%1)").arg(velocities.join(QStringLiteral(", "))));
        m_toLevels->setToolTip(plainToolTip(
            tr("Adds each record to every performance level, at the peak ground velocity that the code preset gives "
               "that level. Otherwise the records join the last level as recorded.")));
        m_toLevels->setChecked(true);
        form->addRow(m_toLevels);
        controls().addWidget(m_list, 1);
        controls().addWidget(m_answers);
        controls().addWidget(m_same);
        controls().addLayout(form);
    }

    [[nodiscard]] std::optional<Place> current() const {
        const int row = m_list->indexOfTopLevelItem(m_list->currentItem());
        return row < 0 ? std::nullopt : std::optional(m_places[static_cast<std::size_t>(row)]);
    }

    [[nodiscard]] std::vector<Hazard> ticked(const std::optional<Place>& but = std::nullopt) const {
        std::vector<Hazard> hazards;
        for (const Place& place : m_places)
            if (const OfferedFile& file = m_files[place.file];
                place != but && !file.ticked.empty() && file.ticked[place.channel])
                hazards.push_back(file.reading.channels[place.channel].hazard);
        return hazards;
    }

    void answered(EarthquakeFile source) {
        if (const std::optional<Place> place = current()) {
            m_files[place->file].source = std::move(source);
            m_files[place->file].read = false;
            readFiles();
        }
    }

    /// The files whose question this one's options answer.
    [[nodiscard]] std::vector<std::size_t> askingTheSame(const OfferedFile& shown) const {
        std::vector<std::size_t> others;
        for (std::size_t i = 0; i < m_files.size() && !shown.reading.channels.empty(); ++i)
            if (const auto& question = m_files[i].reading.question;
                question && shown.source.file.options.contains(question->field()))
                others.push_back(i);
        return others;
    }

    void shareAnswers() {
        const OfferedFile& shown = m_files[current().value_or(Place{}).file];
        for (const std::size_t i : askingTheSame(shown))
            m_files[i].read = false;
        readFiles(shown.source.file.options);
    }

    /// Reads the files that have changed. `offered` answers what they ask, and overrides nothing that they say.
    void readFiles(const Parameters& offered = {}) {
        std::map<std::size_t, OfferedFile> unread;
        for (std::size_t i = 0; i < m_files.size(); ++i)
            if (!m_files[i].read)
                unread[i] = m_files[i];
        previewNothing(Tone::Neutral, tr("Reading…"));
        const auto read = [unread = std::move(unread), offered](const Task& task) {
            std::map<std::size_t, OfferedFile> files = unread;
            for (auto& [index, file] : files) {
                task.throwIfStopped();
                file.reading = readEarthquake(file.source);
                while (const std::optional<MissingAnswer>& question = file.reading.question) {
                    const auto answer = offered.find(question->field());
                    if (answer == offered.end() || !file.source.file.options.insert(*answer).second)
                        break;
                    file.reading = readEarthquake(file.source);
                }
                file.read = true;
            }
            return files;
        };
        m_reader.run(read, [this](const std::map<std::size_t, OfferedFile>& files) {
            for (const auto& [index, file] : files)
                m_files[index] = file;
            tickUsual();
            showFiles();
        });
        showCount();
    }

    /// Horizontal records, and spectra unless they came with records. A file that offers one thing alone is wanted.
    void tickUsual() {
        const bool anyRecord = std::any_of(m_files.begin(), m_files.end(), [](const OfferedFile& file) {
            return !file.reading.spectrum && !file.reading.channels.empty();
        });
        for (OfferedFile& file : m_files) {
            const std::vector<EarthquakeChannel>& channels = file.reading.channels;
            if (file.ticked.size() == channels.size())
                continue;
            file.ticked.clear();
            for (const EarthquakeChannel& channel : channels)
                file.ticked.push_back((m_files.size() == 1 && channels.size() == 1) ||
                                      (file.reading.spectrum ? !anyRecord : !channel.vertical));
        }
    }

    void addRow(const Place& place) {
        const OfferedFile& file = m_files[place.file];
        const EarthquakeReading& reading = file.reading;
        auto* item = new QTreeWidgetItem(m_list);
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        m_places.push_back(place);
        if (reading.channels.empty()) {
            item->setText(0, QString::fromStdString(file.source.file.name));
            item->setText(1, reading.question ? tr("input required") : tr("not usable"));
            item->setForeground(1, reading.question ? toneColor(Tone::Warning, palette()) : mutedColor(palette()));
            item->setFlags(item->flags() & ~Qt::ItemIsUserCheckable);
            return;
        }
        const EarthquakeChannel& channel = reading.channels[place.channel];
        const QString peak = formatNumber(channel.peak * channel.hazard.scale / standardGravity, 3);
        item->setText(0, QString::fromStdString(channel.hazard.name));
        item->setToolTip(0, plainToolTip(item->text(0) + '\n' + QString::fromStdString(channel.label)));
        item->setText(1, (reading.spectrum   ? tr("Sa %1 g")
                          : channel.vertical ? tr("vertical, %1 g")
                                             : tr("%1 g"))
                             .arg(peak));
        item->setCheckState(0, file.ticked[place.channel] ? Qt::Checked : Qt::Unchecked);
        if (!reading.warnings.empty())
            item->setIcon(0, style()->standardIcon(QStyle::SP_MessageBoxWarning));
    }

    void showFiles() {
        const std::optional<Place> before = current();
        {
            const QSignalBlocker quiet(m_list);
            m_list->clear();
            m_places.clear();
            for (const bool refused : {false, true})
                for (std::size_t file = 0; file < m_files.size(); ++file)
                    if (const EarthquakeReading& reading = m_files[file].reading; reading.refusal.empty() != refused)
                        for (std::size_t i = 0; i < std::max<std::size_t>(reading.channels.size(), 1); ++i)
                            addRow({file, i});
            m_list->setCurrentItem(m_list->topLevelItem(0));
            for (std::size_t row = 0; row < m_places.size(); ++row)
                if (before && m_places[row].file == before->file && m_places[row].channel <= before->channel)
                    m_list->setCurrentItem(m_list->topLevelItem(static_cast<int>(row)));
        }
        showCurrent();
        m_answers->focusQuestion();
    }

    void showCurrent() {
        showCount();
        const std::optional<Place> place = current();
        if (!place) {
            previewNothing(Tone::Bad, tr("The folder contains no files."));
            return;
        }
        const OfferedFile& file = m_files[place->file];
        const EarthquakeReading& reading = file.reading;
        m_answers->showFile(file.source, reading);
        const std::size_t others = askingTheSame(file).size();
        m_same->setText(tr("Apply to the other files that need input (%1)").arg(others));
        m_same->setVisible(others > 0);
        if (!file.read)
            previewNothing(Tone::Neutral, tr("Reading…"));
        else if (const auto& question = reading.question)
            previewNothing(Tone::Warning, tr("%1: %2. Enter it on the left.")
                                              .arg(QString::fromStdString(question->place()),
                                                   QString::fromStdString(question->question())));
        else if (reading.channels.empty())
            previewNothing(Tone::Bad, QString::fromStdString(reading.refusal));
        else
            showChannel(*place);
    }

    void showChannel(const Place& place) {
        HazardDraft draft{m_session.project(), ticked(place)};
        draft.inFront = draft.hazards.size();
        draft.hazards.push_back(m_files[place.file].reading.channels[place.channel].hazard);
        if (!m_files[place.file].ticked[place.channel]) // It is no part of the suite's mean.
            draft = {m_session.project(), {draft.hazards.back()}};
        for (const Hazard& hazard : m_session.project().hazards)
            if (hazard.isSpectrum() && draft.target.empty())
                draft.target = hazard.name;
        preview(std::move(draft));
    }

    void showCount() {
        const bool allRead =
            std::all_of(m_files.begin(), m_files.end(), [](const OfferedFile& file) { return file.read; });
        const std::size_t count = allRead ? ticked().size() : 0;
        QPushButton* ok = &okButton();
        ok->setText(count > 1 ? tr("Add %1 earthquakes").arg(count) : tr("Add"));
        ok->setAccessibleName(tr("Add"));
        ok->setEnabled(count > 0);
        m_toLevels->setVisible(count > 0 && static_cast<GoalUse>(m_use->currentIndex()) != GoalUse::Unchanged &&
                               !levelVelocities(m_session.project()).empty() &&
                               std::ranges::any_of(ticked(), &Hazard::isRecord));
    }

    Session& m_session;
    std::vector<OfferedFile> m_files;
    std::vector<Place> m_places; ///< By row.
    QTreeWidget* m_list = new QTreeWidget;
    FileAnswers* m_answers;
    QPushButton* m_same = new QPushButton;
    QComboBox* m_use = nullptr; ///< In the order of GoalUse.
    QCheckBox* m_toLevels = new QCheckBox;
    Runner m_reader{this};
};

} // namespace

void importEarthquakes(Session& session, const QStringList& paths, QWidget* parent) {
    if (paths.isEmpty())
        return;
    const int outcome = EarthquakeImportDialog(session, paths, {}, parent).exec();
    if (outcome == EarthquakeImportDialog::isStoryTable)
        importStoryTable(session, paths.front(), parent);
}

void pasteEarthquake(Session& session, QWidget* parent) {
    EarthquakeImportDialog(session, {}, QGuiApplication::clipboard()->text().toStdString(), parent).exec();
}

void chooseEarthquakes(Session& session, QWidget* parent) {
    const QStringList paths =
        QFileDialog::getOpenFileNames(parent, EarthquakeImportDialog::tr("Import records or spectra"), importFolder());
    rememberImportFolder(paths.value(0));
    importEarthquakes(session, paths, parent);
}

void chooseEarthquakeFolder(Session& session, QWidget* parent) {
    const QString folder =
        QFileDialog::getExistingDirectory(parent, EarthquakeImportDialog::tr("Import a suite"), importFolder());
    rememberImportFolder(folder);
    if (!folder.isEmpty())
        importEarthquakes(session, {folder}, parent);
}

} // namespace dashpot::ui

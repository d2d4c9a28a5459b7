#include "ui/workspaces/report/links_dialog.h"

#include "core/io/exchange/link_design.h"
#include "core/io/exchange/motion_files.h"
#include "core/io/files.h"
#include "core/model/schedule_settings.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_fields.h"
#include "ui/figures/export/export_menus.h"
#include "ui/solver/runner.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/report/exported_layout.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMessageBox>
#include <QPushButton>
#include <QTimer>
#include <QTreeWidget>

#include <algorithm>
#include <map>

namespace dashpot::ui {
namespace {

class LinksDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(LinksDialog)
public:
    LinksDialog(Session& session, QWidget* parent)
        : QDialog(parent), m_session(session), m_units(modelUnitsOf(session.project().display)) {
        const Project& project = session.project();
        setWindowTitle(tr("Export to ETABS or SAP2000"));
        m_options.factors = project.goal.value_or(Goal()).propertyFactors;
        offerLayouts(*m_layout, project);
        auto* words = new QLabel(tr("Link properties are per device and along its axis. Choose the units of your frame "
                                    "model, since a damping coefficient depends on the length unit."));
        words->setWordWrap(true);
        m_preview->setAccessibleName(tr("Nominal link properties"));
        m_preview->setToolTip(tr("The devices that will be exported, with their nominal properties."));
        m_preview->setRootIsDecorated(false);
        m_preview->setHeaderLabels({tr("Story"), tr("Line"), tr("Count"), tr("Angle"), tr("Link property"),
                                    tr("Link type"), tr("Stiffness"), tr("Damping coefficient"),
                                    tr("Relief or yield force")});
        m_preview->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
        auto* column = new QVBoxLayout(this);
        column->addWidget(words);
        column->addLayout(optionForms());
        column->addWidget(m_preview, 1);
        column->addWidget(m_notice);
        column->addWidget(m_saved);
        column->addWidget(new RunStatus(m_runner));
        column->addWidget(new RunStatus(m_motionRunner));
        column->addWidget(buttons());
        resize(920, 560);

        connect(&m_runner, &Runner::failed, this, [this](const QString& reason) { m_notice->say(Tone::Bad, reason); });
        connect(&m_motionRunner, &Runner::failed, this,
                [this](const QString& reason) { m_saved->say(Tone::Bad, reason); });
        connect(m_layout, &QComboBox::currentIndexChanged, this, [this] { prepare(); });
        prepare();
    }

private:
    void addUnitChoice(QFormLayout& form, const FieldText& text, const std::vector<std::string>& names,
                       std::string& unit) {
        QStringList items;
        for (const std::string& name : names)
            items << QString::fromStdString(name);
        addChoiceRow(form, text, items, [this, names, &unit](int index) {
            unit = names[static_cast<std::size_t>(index)];
            showLinks();
        })->setCurrentText(QString::fromStdString(unit));
    }

    /// `set` may throw InputError.
    NumberField* addOption(QFormLayout& form, const FieldText& text, Dimension dimension, double value,
                           const std::function<void(double)>& set) {
        NumberField* field =
            addNumberRow(form, text, dimension, [this, set](std::optional<double> entry) -> std::optional<InputError> {
                try {
                    set(entry.value_or(0));
                } catch (const InputError& error) {
                    return error;
                }
                prepare();
                return std::nullopt;
            });
        field->setValue(value);
        return field;
    }

    QLayout* optionForms() {
        auto* left = new QFormLayout;
        left->addRow(tr("&Layout"), m_layout);
        addUnitChoice(*left, {tr("Force unit"), tr("The force unit of the frame model.")}, modelForceNames(),
                      m_units.force);
        addUnitChoice(*left,
                      {tr("Length unit"), tr("The length unit of the frame model. Motions are in this unit per s².")},
                      modelLengthNames(), m_units.length);
        auto* middle = new QFormLayout;
        m_count = addOption(
            *middle,
            {tr("Devices per story"),
             tr("The number of identical devices that share a story's or a line's total. A schedule gives its own.")},
            Dimension::None, 1, [this](double count) { m_options.split.count = wholeEntry(count); });
        m_angle = addOption(
            *middle,
            {tr("Brace angle"), tr("The angle of the devices' axes from the horizontal. A schedule gives its own.")},
            Dimension::Angle, scheduleSettings(m_session.project()).braceAngle,
            [this](double angle) { m_options.split.angle = angle; });
        auto* right = new QFormLayout;
        const QString help =
            tr("Multiplies the damping coefficient and the relief or yield force of the added devices.");
        for (const auto& [label, member] : {std::pair(tr("Lower-bound factor"), &PropertyFactors::lower),
                                            {tr("Upper-bound factor"), &PropertyFactors::upper}})
            addOption(*right, {label, help}, Dimension::None, m_options.factors.value_or(PropertyFactors()).*member,
                      [this, bound = member](double factor) {
                          m_options.factors = m_options.factors.value_or(PropertyFactors());
                          (*m_options.factors).*bound = factor;
                      });
        auto* row = new QHBoxLayout;
        row->setSpacing(12);
        for (QFormLayout* form : {left, middle, right})
            row->addLayout(form, 1);
        return row;
    }

    QWidget* buttons() {
        auto* box = new QDialogButtonBox(QDialogButtonBox::Close);
        const auto add = [&](const QString& text, const QString& help, std::function<void()> act) {
            QPushButton* button = box->addButton(text, QDialogButtonBox::ActionRole);
            button->setToolTip(help);
            connect(button, &QPushButton::clicked, this, std::move(act));
            return button;
        };
        m_workbook =
            add(tr("Save ETABS workbook…"), tr("The link properties and their locations, to enter or paste."), [this] {
                save({tr("Excel workbook"), "xlsx"},
                     [this] { return linkWorkbook(m_design, m_session.project().building, m_units); });
            });
        m_text = add(tr("Save SAP2000 text…"), tr("The link properties, to import into an existing model."), [this] {
            save({tr("SAP2000 text file"), "s2k"}, [this] { return sap2000Text(m_design, m_units); });
        });
        add(tr("Save motions…"), tr("The scaled ground motions of the criteria, as time-history functions."),
            [this] { prepareMotions(); });
        connect(box, &QDialogButtonBox::rejected, this, &QDialog::reject);
        return box;
    }

    /// Enter belongs to the number fields, and must not press a button.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)
            QDialog::keyPressEvent(event);
    }

    void prepare() {
        m_design = {};
        showLinks();
        m_notice->dismiss();
        m_runner.run([project = m_session.snapshot(), layout = chosenLayout(*m_layout, m_session),
                      options = m_options](const Task& task) { return linkDesign(*project, layout(task), options); },
                     [this](LinkDesign design) {
                         m_design = std::move(design);
                         m_notice->sayWarnings(m_design.warnings);
                         const bool allScheduled =
                             std::none_of(m_design.places.begin(), m_design.places.end(),
                                          [](const LinkPlace& place) { return place.devices.model.empty(); });
                         m_count->setEnabled(!allScheduled);
                         m_angle->setEnabled(!allScheduled);
                         showLinks();
                     });
    }

    void showLinks() {
        m_workbook->setEnabled(!m_design.places.empty());
        m_text->setEnabled(!m_design.places.empty());
        m_preview->clear();
        const auto text = [&](double si, PhysicalDimension dimension, double exponent = 1) {
            const QString unit = QString::fromStdString(m_units.symbol(dimension, exponent)).replace(u'*', u'·');
            return si == 0 ? QString() : formatNumber(m_units.of(si, dimension, exponent)) + u' ' + unit;
        };
        const std::vector<Story>& stories = m_session.project().building.stories;
        std::map<std::string, const LinkProperty*> byName;
        for (const LinkProperty& link : m_design.properties)
            byName[link.name] = &link;
        for (auto place = m_design.places.rbegin(); place != m_design.places.rend(); ++place)
            for (const std::string& name : {place->link, place->support}) {
                if (name.empty())
                    continue;
                const LinkProperty& link = *byName.at(name);
                const PlacedDevices& devices = place->devices;
                const QString stiffness = text(link.stiffness, PhysicalDimension::Stiffness);
                QString story = QString::number(devices.device.story + 1);
                if (const std::string& own = stories.at(devices.device.story).name; !own.empty())
                    story += QStringLiteral(": ") + QString::fromStdString(own);
                m_preview->addTopLevelItem(new QTreeWidgetItem(
                    {story, QString::fromStdString(devices.device.line), QString::number(devices.count),
                     Units().text(devices.angle, Dimension::Angle, 3), QString::fromStdString(name),
                     QString::fromStdString(link.typeName()), link.rigid ? tr("%1 (rigid)").arg(stiffness) : stiffness,
                     text(link.damping, PhysicalDimension::Damping, link.exponent),
                     text(link.force, PhysicalDimension::Force)}));
            }
        for (int column = 0; column < m_preview->columnCount(); ++column) {
            const qsizetype blanks = m_preview->findItems({}, Qt::MatchExactly, column).size();
            m_preview->setColumnHidden(column, blanks > 0 && blanks == m_preview->topLevelItemCount());
        }
    }

    void save(const FileKind& kind, const std::function<std::string()>& bytes) {
        const QString path =
            saveThroughDialog(*this, "links", {kind}, [&](const QString& chosen) { writeFile(chosen, bytes()); });
        if (!path.isEmpty())
            m_saved->say(Tone::Good, tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    }

    void prepareMotions() {
        const QString folder = QFileDialog::getExistingDirectory(this, tr("Folder for the motions"));
        if (folder.isEmpty())
            return;
        m_saved->dismiss();
        m_motionRunner.run(
            [project = m_session.snapshot(), cache = m_session.cache()](const Task& task) {
                return motionFiles(*project, {}, *cache, task);
            },
            [this, folder](const MotionFiles& motions) { // A question must not hold up the worker's deliveries.
                QTimer::singleShot(0, this, [this, folder, motions] { saveMotions(folder, motions); });
            });
    }

    void saveMotions(const QDir& folder, const MotionFiles& motions) {
        if (std::any_of(motions.files.begin(), motions.files.end(),
                        [&](const MotionFile& file) { return folder.exists(file.name); }) &&
            QMessageBox::question(this, windowTitle(),
                                  tr("The folder already holds motions with these names. Replace them?")) !=
                QMessageBox::Yes)
            return;
        try {
            for (const MotionFile& file : motions.files)
                writeFile(folder.filePath(file.name), motionFileText(file, m_units));
        } catch (const InputError& error) {
            m_saved->say(Tone::Bad, QString::fromUtf8(error.what()));
            return;
        }
        QStringList lines{tr("Saved %1 motions in %2: one header line, then time in s and acceleration in %3/s².")
                              .arg(QString::number(motions.files.size()), QDir::toNativeSeparators(folder.path()),
                                   QString::fromStdString(m_units.length))};
        for (const std::string& warning : motions.warnings)
            lines << QString::fromStdString(warning);
        lines.removeDuplicates();
        m_saved->say(motions.warnings.empty() ? Tone::Good : Tone::Warning, lines.mid(0, 6).join(u'\n'));
    }

    Session& m_session;
    ModelUnits m_units;
    LinkOptions m_options;
    LinkDesign m_design;
    NameBox* m_layout = new NameBox(tr("Exported layout"), tr("The dampers that become links."));
    NumberField* m_count = nullptr;
    NumberField* m_angle = nullptr;
    QTreeWidget* m_preview = new QTreeWidget;
    Notice* m_notice = new Notice;
    Notice* m_saved = new Notice;
    QPushButton* m_workbook = nullptr;
    QPushButton* m_text = nullptr;
    Runner m_runner{this};
    Runner m_motionRunner{this};
};

} // namespace

void exportToFrameProgram(Session& session, QWidget* parent) {
    LinksDialog(session, parent).exec();
}

} // namespace dashpot::ui

#include "ui/editors/hazard_panel.h"

#include "core/io/records/record_file.h"
#include "core/model/hazard_edits.h"
#include "core/motion/hazard_cache.h"
#include "ui/document/session.h"
#include "ui/editors/hazards/hazard_dialogs.h"
#include "ui/imports/import_earthquakes.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QStyle>
#include <QToolButton>

#include <functional>
#include <set>
#include <utility>

namespace dashpot::ui {
namespace {

constexpr int fewestRowsShown = 5; ///< Of a long list, where the criteria need the room.
constexpr int mostRowsShown = 13;

std::vector<HazardScaling> scalingOfHazards(const Project& project, HazardCache& cache, const Task& task) {
    std::vector<HazardScaling> found;
    for (const Hazard& hazard : project.hazards)
        try {
            const auto prepared = cache.prepare(project, hazard, task);
            found.push_back({prepared->scaleFactor(), prepared->warnings()});
        } catch (const InputError& error) {
            found.push_back({std::nullopt, {error.what()}});
        }
    return found;
}

} // namespace

HazardPanel::HazardPanel(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_list(new QListWidget),
      m_edit(makeButton(tr("Edit…"), tr("Change the selected earthquake, or process and scale the selected records."),
                        &HazardPanel::editSelected)),
      m_remove(makeButton(tr("Remove"), tr("Remove the selected earthquakes from the project."),
                          &HazardPanel::removeSelected)),
      m_scaleLabel(new QLabel),
      m_scale(new NumberField(Dimension::None, tr("Scale factor"),
                              tr("Multiplies the selected earthquakes, after any scaling to a peak or a spectrum."))) {
    m_list->setAccessibleName(tr("Earthquakes of the project"));
    m_list->setToolTip(plainToolTip(tr("The criteria must be satisfied under the ticked earthquakes. Drop record or "
                                       "spectrum files on the window to add them.")));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setTextElideMode(Qt::ElideNone);
    m_list->setWordWrap(true);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setIconSize({14, 14});
    connect(m_list, &QListWidget::itemSelectionChanged, this, [this] { showSelection(); });
    connect(m_list, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) { tick(*item); });
    connect(m_list, &QListWidget::itemActivated, this, [this] { editSelected(); });
    QAction* remove = m_list->addAction(tr("Remove"), QKeySequence::Delete, this, [this] { removeSelected(); });
    remove->setShortcutContext(Qt::WidgetShortcut);
    m_scale->onCommit([this](std::optional<double> scale) {
        return m_session.document().edit(tr("Scale earthquake"), [&](Project& project) {
            for (Hazard hazard : selected()) {
                hazard.scale = scale.value_or(1);
                replaceHazard(project, hazard.name, hazard);
            }
        });
    });

    auto* top = new QHBoxLayout;
    top->addWidget(sectionHeading(tr("Earthquakes")), 1);
    top->addWidget(makeAddButton());
    top->addWidget(makeToolsButton());
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(m_scaleLabel);
    bottom->addWidget(m_scale, 1);
    bottom->addWidget(m_edit);
    bottom->addWidget(m_remove);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(top);
    column->addWidget(m_list, 1);
    column->addLayout(bottom);
    connect(&session.document(), &Document::replaced, this, [this] { m_shown.clear(); });
    connect(&session.document(), &Document::changed, this, [this] { showHazards(); });
    showHazards();
}

QToolButton* HazardPanel::makeButton(const QString& text, const QString& help, void (HazardPanel::*act)()) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setToolTip(plainToolTip(help));
    connect(button, &QToolButton::clicked, this, act);
    return button;
}

QToolButton* HazardPanel::makeAddButton() {
    auto* button = new QToolButton;
    button->setText(tr("Add"));
    button->setAccessibleName(tr("Add an earthquake"));
    button->setToolTip(tr("Add recorded earthquakes, a spectrum from a file, or a design code's spectrum."));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMinimumWidth(58);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(tr("Records or spectra from &files…"), this, [this] { chooseEarthquakes(m_session, this); });
    menu->addAction(tr("A &suite from a folder…"), this, [this] { chooseEarthquakeFolder(m_session, this); });
    menu->addAction(tr("A spectrum or record from the &clipboard…"), this,
                    [this] { pasteEarthquake(m_session, this); });
    menu->addSeparator();
    for (const DesignCode& code : designCodes())
        menu->addAction(QString::fromStdString(code.name) + QStringLiteral("…"), this,
                        [this, id = code.id] { editHazard(m_session, newCodeHazard(m_session, id), {}, this); });
    menu->addAction(tr("&Notification waves (Japan)…"), this,
                    [this] { editHazard(m_session, newNotificationWaves(m_session), {}, this); });
    menu->addSeparator();
    menu->addAction(tr("&Double impulse…"), this, [this] {
        const std::string name = freeHazardName(m_session.project(), tr("Double impulse").toStdString());
        editHazard(m_session, {name, DoubleImpulseHazard{0.5}}, {}, this);
    });
    return button;
}

QToolButton* HazardPanel::makeToolsButton() {
    auto* button = new QToolButton;
    button->setText(tr("Tools"));
    button->setAccessibleName(tr("Earthquake tools"));
    button->setToolTip(tr("Scale or select a suite of records, duplicate an earthquake, or make a pair."));
    button->setPopupMode(QToolButton::InstantPopup);
    button->setMinimumWidth(66);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    menu->addAction(tr("&Scale or select a suite…"), this, [this] {
        std::vector<Hazard> records = selected();
        std::erase_if(records, [](const Hazard& hazard) { return !hazard.isRecord(); });
        scaleSuite(m_session, records, this);
    });
    m_duplicate = menu->addAction(tr("&Duplicate"), this, [this] { duplicateSelected(); });
    m_pair = menu->addAction(QString(), this, [this] { pairSelected(); });
    m_list->addActions(menu->actions());
    m_list->setContextMenuPolicy(Qt::ActionsContextMenu);
    return button;
}

QSize HazardPanel::sizeHint() const {
    int rows = 0;
    for (int row = 0; row < m_list->count(); ++row)
        rows += m_list->visualItemRect(m_list->item(row)).height();
    const int line = fontMetrics().height() + 4;
    const int controls = QWidget::sizeHint().height() - m_list->sizeHint().height();
    return {280, controls + 2 * m_list->frameWidth() + std::clamp(rows + 4, 3 * line, mostRowsShown * line)};
}

void HazardPanel::findScaling() {
    if (m_session.project().hazards == m_scaled)
        return;
    m_scaled = m_session.project().hazards;
    m_scaling.clear();
    m_runner.run([project = m_session.snapshot(),
                  cache = m_session.cache()](const Task& task) { return scalingOfHazards(*project, *cache, task); },
                 [this](std::vector<HazardScaling> found) {
                     m_scaling = std::move(found);
                     showHazards();
                 });
}

void HazardPanel::showHazards() {
    findScaling();
    const Project& project = m_session.project();
    std::vector<HazardRow> rows;
    for (const Hazard& hazard : project.hazards)
        rows.push_back(hazardRow(project, hazard, m_scaling.empty() ? nullptr : &m_scaling.at(rows.size())));
    if (project.hazards == m_shown && rows == m_rows && !rows.empty())
        return;
    const QSignalBlocker quiet(m_list);
    const auto count = static_cast<int>(rows.size());
    while (m_list->count() > count)
        delete m_list->takeItem(count);
    const QIcon warningIcon = style()->standardIcon(QStyle::SP_MessageBoxWarning);
    for (int index = 0; index < count; ++index) {
        QListWidgetItem* item = index < m_list->count() ? m_list->item(index) : new QListWidgetItem(m_list);
        const HazardRow& row = rows[static_cast<std::size_t>(index)];
        // A zero-width space lets a long file name wrap.
        item->setText(QString(row.text).replace('_', QStringLiteral("_\u200b")));
        item->setToolTip(plainToolTip(row.help));
        item->setIcon(row.warns ? warningIcon : QIcon());
        item->setData(Qt::CheckStateRole, row.tick < 0 ? QVariant() : QVariant(row.tick));
    }
    selectAdded(project.hazards);
    m_shown = project.hazards;
    m_rows = std::move(rows);
    m_list->setMinimumHeight(2 * m_list->frameWidth() +
                             std::clamp(count, 3, fewestRowsShown) * (fontMetrics().height() + 2));
    m_list->doItemsLayout();
    updateGeometry();
    showSelection();
}

/// What was just added is what the user works on next. A project that has just been opened has its first row selected.
void HazardPanel::selectAdded(const std::vector<Hazard>& hazards) {
    if (m_shown.empty() || m_list->selectedItems().isEmpty())
        m_list->setCurrentRow(0, QItemSelectionModel::ClearAndSelect);
    if (m_shown.empty() || hazards.size() <= m_shown.size())
        return;
    auto command = QItemSelectionModel::ClearAndSelect;
    for (std::size_t row = 0; row < hazards.size(); ++row)
        if (std::none_of(m_shown.begin(), m_shown.end(),
                         [&](const Hazard& old) { return old.name == hazards[row].name; }))
            m_list->setCurrentRow(static_cast<int>(row), std::exchange(command, QItemSelectionModel::Select));
}

std::vector<Hazard> HazardPanel::selected() const {
    std::vector<Hazard> hazards;
    for (std::size_t row = 0; row < m_shown.size(); ++row)
        if (m_list->item(static_cast<int>(row))->isSelected())
            hazards.push_back(m_shown[row]);
    return hazards;
}

void HazardPanel::showSelection() {
    const std::vector<Hazard> hazards = selected();
    std::set<double> scales;
    for (const Hazard& hazard : hazards)
        scales.insert(hazard.scale);
    m_scale->setPlaceholderText(scales.size() > 1 ? tr("various") : QString());
    m_scale->setValue(scales.size() == 1 ? std::optional(*scales.begin()) : std::nullopt);
    for (QWidget* control : std::initializer_list<QWidget*>{m_scale, m_edit, m_remove})
        control->setEnabled(!hazards.empty());
    m_duplicate->setEnabled(!hazards.empty());
    std::size_t singles = 0, pairs = 0;
    bool aimed = false;
    for (const Hazard& hazard : hazards)
        if (const auto* record = std::get_if<RecordHazard>(&hazard.source)) {
            ++(record->y ? pairs : singles);
            aimed = aimed || record->pga || record->pgv || record->match;
        }
    m_scaleLabel->setText(aimed ? tr("Additional factor") : tr("Scale factor")); // The list has the total.
    const bool splits = hazards.size() == 1 && pairs == 1;
    m_pair->setText(splits ? tr("Split the &pair") : tr("&Pair two records as x and y"));
    m_pair->setEnabled(splits || (hazards.size() == 2 && singles == 2));
}

void HazardPanel::tick(const QListWidgetItem& item) {
    const auto row = static_cast<std::size_t>(m_list->row(&item));
    const std::string name = m_shown[row].name;
    const bool ticked = item.checkState() == Qt::Checked;
    m_rows[row].tick = item.checkState();
    apply(tr("Change design earthquakes"), [&](Project& project) { coverHazard(project, name, ticked); });
    showHazards(); // Puts back a tick that could not be taken away.
}

void HazardPanel::duplicateSelected() {
    const std::vector<Hazard> hazards = selected();
    apply(tr("Duplicate earthquake"), [&](Project& project) {
        for (const Hazard& hazard : hazards)
            duplicateHazard(project, hazard.name);
    });
}

void HazardPanel::pairSelected() {
    const std::vector<Hazard> records = selected();
    if (records.size() == 1)
        return apply(tr("Split pair"), [&](Project& project) { splitPair(project, records.front().name); });
    apply(tr("Pair records"), [&](Project& project) {
        for (const Hazard& record : records)
            if (isVerticalRecord(std::get<RecordHazard>(record.source)))
                throw InputError("", tr("\"%1\" is a vertical component, and a pair needs two horizontal ones")
                                         .arg(QString::fromStdString(record.name))
                                         .toStdString());
        pairRecords(project, records.at(0).name, records.at(1).name);
    });
}

void HazardPanel::editSelected() {
    const std::vector<Hazard> hazards = selected();
    std::vector<std::string> records;
    for (const Hazard& hazard : hazards)
        if (hazard.isRecord())
            records.push_back(hazard.name);
    if (!records.empty())
        processRecords(m_session, records, this);
    else if (!hazards.empty())
        editHazard(m_session, hazards.front(), hazards.front().name, this);
}

void HazardPanel::removeSelected() {
    std::vector<std::string> names;
    for (const Hazard& hazard : selected())
        names.push_back(hazard.name);
    apply(tr("Remove earthquake"), [&](Project& project) { removeHazards(project, names); });
}

void HazardPanel::apply(const QString& text, const std::function<void(Project&)>& change) {
    if (const std::optional<InputError> error = m_session.document().edit(text, change))
        emit m_session.remarked(entryReason(*error));
}

} // namespace dashpot::ui

#include "ui/editors/hazard_panel.h"

#include "core/model/hazard_edits.h"
#include "core/motion/design_code.h"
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

namespace dashpot::ui {
namespace {

const ImportedFile* fileOfHazard(const Hazard& hazard) {
    if (const auto* record = std::get_if<RecordHazard>(&hazard.source))
        return &record->file;
    const auto* spectrum = std::get_if<SpectrumHazard>(&hazard.source);
    return spectrum && spectrum->file ? &*spectrum->file : nullptr;
}

/// What tells the hazard's strength at a glance.
QStringList scalingNotes(const Hazard& hazard, const Units& units) {
    QStringList notes;
    if (const auto* impulse = std::get_if<DoubleImpulseHazard>(&hazard.source))
        notes << units.text(impulse->velocity, Dimension::Velocity);
    if (const auto* record = std::get_if<RecordHazard>(&hazard.source)) {
        if (record->processing != Processing{})
            notes << HazardPanel::tr("processed");
        if (record->pga)
            notes << HazardPanel::tr("PGA %1").arg(units.text(*record->pga, Dimension::Acceleration));
        if (record->pgv)
            notes << HazardPanel::tr("PGV %1").arg(units.text(*record->pgv, Dimension::Velocity));
        if (record->match)
            notes << HazardPanel::tr("fitted to %1").arg(QString::fromStdString(record->match->target));
    }
    if (hazard.scale != 1)
        notes << QStringLiteral("× %1").arg(formatNumber(hazard.scale));
    return notes;
}

void describeHazard(QListWidgetItem& item, const Hazard& hazard, const Units& units, const QIcon& warningIcon) {
    const QString name = QString::fromStdString(hazard.name).simplified();
    const QStringList notes = scalingNotes(hazard, units);
    item.setText(notes.isEmpty() ? name : QStringLiteral("%1 (%2)").arg(name, notes.join(", ")));
    QStringList help{item.text()};
    if (const auto* code = std::get_if<CodeHazard>(&hazard.source))
        try {
            help << QString::fromStdString(codeSpectrum(*code).description);
        } catch (const InputError& error) {
            help << QString::fromUtf8(error.what());
        }
    const ImportedFile* file = fileOfHazard(hazard);
    if (file) {
        help << QString::fromStdString(file->name + " (" + file->format + ')');
        for (const std::string& warning : file->warnings)
            help << QString::fromStdString(warning);
    }
    item.setIcon(file && !file->warnings.empty() ? warningIcon : QIcon());
    item.setToolTip(plainToolTip(help.join('\n')));
}

} // namespace

HazardPanel::HazardPanel(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_list(new QListWidget),
      m_edit(makeButton(tr("Edit…"), tr("Change the selected earthquake, or process and scale the selected records."),
                        &HazardPanel::editSelected)),
      m_remove(makeButton(tr("Remove"), tr("Take the selected earthquakes out of the project."),
                          &HazardPanel::removeSelected)),
      m_scale(new NumberField(Dimension::None, tr("Scale factor"),
                              tr("Multiplies the selected earthquakes, after any scaling to a peak or a spectrum."))) {
    m_list->setAccessibleName(tr("Earthquakes of the project"));
    m_list->setToolTip(plainToolTip(tr("The goal must be met under the ticked earthquakes. Drop record or spectrum "
                                       "files on the window to add them.")));
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setMinimumHeight(60);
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
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(new QLabel(tr("Scale factor")));
    bottom->addWidget(m_scale, 1);
    bottom->addWidget(m_edit);
    bottom->addWidget(m_remove);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(top);
    column->addWidget(m_list, 1);
    column->addLayout(bottom);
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
    menu->addSeparator();
    menu->addAction(tr("&Double impulse…"), this, [this] {
        const std::string name = freeHazardName(m_session.project(), tr("Double impulse").toStdString());
        editHazard(m_session, {name, DoubleImpulseHazard{0.5}}, {}, this);
    });
    return button;
}

void HazardPanel::showHazards() {
    const Project& project = m_session.project();
    const bool choosable = project.goal && (project.goal->method == Goal::Method::Spectrum ||
                                            project.goal->method == Goal::Method::Records);
    std::vector<int> ticks;
    for (const Hazard& hazard : project.hazards)
        ticks.push_back(!choosable || hazard.isDoubleImpulse() ? -1
                        : goalCovers(*project.goal, hazard)    ? Qt::Checked
                                                               : Qt::Unchecked);
    if (project.hazards == m_shown && ticks == m_ticks && project.display == m_display && !ticks.empty())
        return;
    const QSignalBlocker quiet(m_list);
    const int before = m_list->count();
    const auto count = static_cast<int>(ticks.size());
    while (m_list->count() > count)
        delete m_list->takeItem(count);
    const QIcon warningIcon = style()->standardIcon(QStyle::SP_MessageBoxWarning);
    for (int row = 0; row < count; ++row) {
        QListWidgetItem* item = row < before ? m_list->item(row) : new QListWidgetItem(m_list);
        const int tick = ticks[static_cast<std::size_t>(row)];
        describeHazard(*item, project.hazards[static_cast<std::size_t>(row)], m_session.units(), warningIcon);
        item->setData(Qt::CheckStateRole, tick < 0 ? QVariant() : QVariant(tick));
    }
    if (count > before && before > 0) { // What was just added is what the user works on next.
        m_list->setCurrentRow(before, QItemSelectionModel::ClearAndSelect);
        for (int row = before; row < count; ++row)
            m_list->item(row)->setSelected(true);
    } else if (m_list->selectedItems().isEmpty()) {
        m_list->setCurrentRow(0, QItemSelectionModel::ClearAndSelect);
    }
    m_shown = project.hazards;
    m_ticks = std::move(ticks);
    m_display = project.display;
    showSelection();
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
}

void HazardPanel::tick(const QListWidgetItem& item) {
    std::vector<std::string> names;
    bool all = true;
    for (std::size_t row = 0; row < m_shown.size(); ++row)
        if (m_list->item(static_cast<int>(row))->checkState() == Qt::Checked)
            names.push_back(m_shown[row].name);
        else
            all = all && m_ticks[row] < 0;
    m_ticks[static_cast<std::size_t>(m_list->row(&item))] = item.checkState();
    if (names.empty())
        emit m_session.remarked(tr("The goal needs at least one earthquake."));
    else
        apply(tr("Earthquakes of the goal"), [&](Project& project) {
            if (project.goal)
                project.goal->hazards = all ? std::vector<std::string>() : names;
        });
    showHazards(); // Puts back a tick that could not be taken away.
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

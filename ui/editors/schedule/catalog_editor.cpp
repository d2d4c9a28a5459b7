#include "ui/editors/schedule/catalog_editor.h"

#include "core/io/catalog_file.h"
#include "core/io/text/cell_table.h"
#include "core/io/text/missing_answer.h"
#include "ui/document/session.h"
#include "ui/editors/schedule/catalog_model.h"
#include "ui/editors/schedule/schedule_form.h"
#include "ui/imports/import_folder.h"
#include "ui/widgets/notice.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QInputDialog>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

namespace dashpot::ui {
namespace {

class DeviceTypeDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem&, const QModelIndex&) const override {
        auto* box = new QComboBox(parent);
        for (const DeviceType& type : deviceTypes())
            box->addItem(QString::fromStdString(type.label()));
        return box;
    }
};

} // namespace

CatalogEditor::CatalogEditor(Session& session) : m_session(session), m_table(new QTableView), m_notice(new Notice) {
    m_notice->setObjectName("catalogNotice");
    m_table->setAccessibleName(tr("Catalogue"));
    m_table->setModel(new CatalogModel(
        session, [this](const QString& reason) { m_notice->say(Tone::Bad, reason); }, this));
    m_table->setTabKeyNavigation(false);
    m_table->setWordWrap(false);
    m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    m_table->horizontalHeader()->setMinimumSectionSize(52);
    m_table->setItemDelegateForColumn(CatalogModel::Type, new DeviceTypeDelegate(this));
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    const auto showTypeSecond = [header = m_table->horizontalHeader()] {
        header->moveSection(header->visualIndex(CatalogModel::Type), 1);
    };
    connect(m_table->model(), &QAbstractItemModel::modelReset, this, showTypeSecond);
    showTypeSecond();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);

    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const QString& text, const QString& help, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setToolTip(plainToolTip(help));
        connect(button, &QPushButton::clicked, this, act);
        buttons->addWidget(button);
    };
    addButton(tr("Add model"), tr("Adds a copy of the current row for editing."), [this] { addModel(); });
    addButton(tr("Remove model"), tr("Removes the selected rows."), [this] { removeModels(); });
    buttons->addStretch();
    addButton(tr("Generic catalogue"),
              tr("Replaces the catalogue with generic devices that belong to no manufacturer."), [this] {
                  change(tr("Generic catalogue"),
                         [](ScheduleSettings& settings) { settings.catalog = genericCatalogOfAllTypes(); });
              });
    addButton(tr("Import catalogue…"),
              tr("Replaces the catalogue by a CSV or .xlsx table with the headings model, c, exponent, max_force, "
                 "max_stroke and price, and optionally max_velocity, type and that type's keys. Its numbers are in N, "
                 "m and s, unless a heading "
                 "gives a unit, as in “max_force (kN)”."),
              [this] { chooseFile(); });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_table, 1);
    column->addWidget(m_notice);
    column->addLayout(buttons);
    connect(&m_reader, &Runner::failed, this, [this](const QString& message) { m_notice->say(Tone::Bad, message); });
    connect(&session.document(), &Document::replaced, this, [this] { m_reader.cancel(); });
    connect(&session.document(), &Document::changed, m_notice, &Notice::dismiss);
}

bool CatalogEditor::change(const QString& text, const std::function<void(ScheduleSettings&)>& edit) {
    const std::optional<InputError> refusal = editSchedule(m_session, text, edit);
    m_notice->say(Tone::Bad, refusal ? entryReason(*refusal) : QString());
    return !refusal;
}

void CatalogEditor::addModel() {
    const int rows = m_table->model()->rowCount();
    const int from = m_table->currentIndex().isValid() ? m_table->currentIndex().row() : rows - 1;
    const bool added = change(tr("Add model"), [from](ScheduleSettings& settings) {
        std::vector<CatalogDevice>& catalog = settings.catalog;
        CatalogDevice device = catalog.at(from);
        const std::string stem = device.model;
        const auto isTaken = [&](const CatalogDevice& other) { return other.model == device.model; };
        for (int number = 2; std::any_of(catalog.begin(), catalog.end(), isTaken); ++number)
            device.model = stem + " " + std::to_string(number);
        catalog.insert(catalog.begin() + from + 1, device);
    });
    if (!added)
        return;
    m_table->setCurrentIndex(m_table->model()->index(from + 1, CatalogModel::Name));
    m_table->setFocus();
}

void CatalogEditor::removeModels() {
    std::set<int, std::greater<>> rows;
    for (const QModelIndex& index : m_table->selectionModel()->selectedIndexes())
        rows.insert(index.row());
    if (rows.empty()) {
        m_notice->say(Tone::Warning, tr("Select the rows to remove."));
        return;
    }
    change(tr("Remove model"), [&](ScheduleSettings& settings) {
        for (const int row : rows)
            settings.catalog.erase(settings.catalog.begin() + row);
    });
}

void CatalogEditor::chooseFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Import catalogue"), importFolder(),
                                                      tr("Tables (*.csv *.txt *.tsv *.xlsx *.xls);;All files (*)"));
    if (path.isEmpty())
        return;
    rememberImportFolder(path);
    read(path, {});
}

void CatalogEditor::read(const QString& path, const Parameters& options) {
    m_reader.submit([this, path, options](const Runner::Job& job) {
        try {
            const CatalogFile file =
                readCatalog(QFileInfo(path).fileName().toStdString(), readTableFile(path), options);
            job.post([this, file] { take(file); });
        } catch (const MissingAnswer& missing) {
            job.post([this, path, options, missing] { ask(path, options, missing); });
        }
    });
}

void CatalogEditor::ask(const QString& path, Parameters options, const MissingAnswer& missing) {
    QStringList choices;
    for (const std::string& choice : missing.choices())
        choices << QString::fromStdString(choice);
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Import catalogue"));
    dialog->setLabelText(plainToolTip(QString::fromStdString(missing.question())));
    dialog->setComboBoxItems(choices);
    connect(dialog, &QInputDialog::textValueSelected, this,
            [this, path, options = std::move(options), key = missing.field()](const QString& answer) mutable {
                options[key] = answer.toStdString();
                read(path, options);
            });
    dialog->open();
}

void CatalogEditor::take(const CatalogFile& file) {
    if (change(tr("Import catalogue"), [&](ScheduleSettings& settings) { settings.catalog = file.devices; }))
        m_notice->sayWarnings(file.warnings);
}

} // namespace dashpot::ui

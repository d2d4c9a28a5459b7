#include "ui/editors/frame/frame_sheet.h"

#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/frame/frame_form.h"
#include "ui/widgets/notice.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableView>

namespace dashpot::ui {

class FrameSheetModel : public QAbstractTableModel {
public:
    FrameSheetModel(Session& session, FrameList (*make)(const Units&), QObject* parent)
        : QAbstractTableModel(parent), m_session(session), m_make(make), m_list(make(session.units())),
          m_frame(session.project().frame) {
        connect(&session.document(), &Document::changed, this, &FrameSheetModel::follow);
    }

    std::function<bool(const QModelIndex&, const QString&)> onEntry;

    [[nodiscard]] const FrameList& list() const { return m_list; }
    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() || !m_frame ? 0 : static_cast<int>(m_list.size(*m_frame));
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_list.columns.size());
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (index.isValid() && (role == Qt::DisplayRole || role == Qt::EditRole))
            return m_list.columns[index.column()].text(*m_frame, index.row());
        return role == Qt::TextAlignmentRole ? QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter) : QVariant();
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
            return QString(m_list.columns[section].heading).replace(" (", "\n(");
        if (orientation == Qt::Horizontal && role == Qt::ToolTipRole)
            return plainToolTip(m_list.columns[section].help);
        return QAbstractTableModel::headerData(section, orientation, role);
    }
    /// The text as shown is not entered again, which keeps the digits that it does not show.
    bool setData(const QModelIndex& index, const QVariant& value, int) override {
        return value == data(index, Qt::EditRole) || onEntry(index, value.toString().trimmed());
    }

private:
    void follow() {
        const std::shared_ptr<const FrameModel>& frame = m_session.project().frame;
        const bool resized = (frame ? static_cast<int>(m_list.size(*frame)) : 0) != rowCount();
        if (resized)
            beginResetModel();
        m_frame = frame;
        if (std::exchange(m_units, m_session.project().display.units) != m_units) {
            m_list = m_make(m_session.units());
            emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        }
        if (resized)
            endResetModel();
        else if (rowCount() > 0)
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }

    Session& m_session;
    FrameList (*m_make)(const Units&);
    FrameList m_list;
    std::shared_ptr<const FrameModel> m_frame;
    Display::Units m_units = m_session.project().display.units;
};

namespace {

class FrameChoiceDelegate : public QStyledItemDelegate {
public:
    explicit FrameChoiceDelegate(FrameSheetModel& model) : QStyledItemDelegate(&model), m_model(model) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const QStringList& choices = m_model.list().columns[index.column()].choices;
        if (choices.isEmpty())
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        auto* self = const_cast<FrameChoiceDelegate*>(this);
        connect(box, &QComboBox::activated, self, [self, box] { emit self->commitData(box); });
        return box;
    }

private:
    FrameSheetModel& m_model;
};

} // namespace

FrameSheet::FrameSheet(Session& session, FrameList (*list)(const Units&), QWidget* parent)
    : QWidget(parent), m_session(session), m_model(new FrameSheetModel(session, list, this)), m_view(new QTableView),
      m_refusal(new Notice) {
    m_model->onEntry = [this](const QModelIndex& cell, const QString& text) { return enter(cell, text); };
    setAccessibleName(title());
    m_view->setAccessibleName(title());
    m_view->setModel(m_model);
    m_view->setItemDelegate(new FrameChoiceDelegate(*m_model));
    m_view->setTabKeyNavigation(false);
    m_view->setWordWrap(false);
    m_view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_view->horizontalHeader()->setHighlightSections(false);
    m_view->verticalHeader()->setHighlightSections(false);
    m_view->verticalHeader()->setMinimumSectionSize(1);
    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    m_view->installEventFilter(this);

    auto* add = new QPushButton(tr("Add"));
    add->setToolTip(tr("Adds a row at the end."));
    auto* remove = new QPushButton(tr("Remove"));
    remove->setToolTip(tr("Removes the selected rows. Removing a node also removes its members and dampers."));
    connect(add, &QPushButton::clicked, this, [this] {
        if (change(m_model->list().add)) {
            chooseRow(m_model->rowCount() - 1);
            m_view->setFocus();
        }
    });
    connect(remove, &QPushButton::clicked, this, &FrameSheet::removeSelected);
    connect(&session.document(), &Document::changed, m_refusal, &Notice::dismiss);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add);
    buttons->addWidget(remove);
    buttons->addWidget(m_refusal, 100);
    buttons->addStretch(1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    column->addWidget(m_view, 1);
    column->addLayout(buttons);
}

QString FrameSheet::title() const {
    return m_model->list().title;
}

void FrameSheet::chooseRow(std::size_t row) {
    const QModelIndex cell = m_model->index(static_cast<int>(row), std::max(0, m_view->currentIndex().column()));
    m_view->selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
}

void FrameSheet::onRowChosen(std::function<void(int)> chosen) {
    connect(m_model, &QAbstractItemModel::modelReset, this, [chosen] { chosen(-1); });
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [chosen = std::move(chosen)](const QModelIndex& current) { chosen(current.row()); });
}

bool FrameSheet::change(const std::function<void(FrameModel&)>& edit) {
    const std::optional<InputError> error = editFrame(m_session, tr("Edit the frame"), edit);
    m_refusal->dismiss();
    if (error) {
        const QString place = QString::fromStdString(error->place()).section(", ", -1);
        m_refusal->say(Tone::Bad,
                       place.isEmpty() ? entryReason(*error) : tr("%1 (%2)").arg(entryReason(*error), place));
    }
    return !error;
}

bool FrameSheet::enter(const QModelIndex& cell, const QString& text) {
    QModelIndexList cells{cell};
    if (m_view->selectionModel()->isSelected(cell))
        cells = m_view->selectionModel()->selectedIndexes();
    return change([&](FrameModel& frame) {
        for (const QModelIndex& other : cells)
            if (other.column() == cell.column())
                m_model->list().columns[cell.column()].enter(frame, other.row(), text);
    });
}

void FrameSheet::removeSelected() {
    std::set<std::size_t, std::greater<>> rows;
    for (const QModelIndex& cell : m_view->selectionModel()->selectedIndexes())
        rows.insert(cell.row());
    if (rows.empty())
        return m_refusal->say(Tone::Neutral, tr("Select the rows to remove."));
    change([&](FrameModel& frame) {
        for (const std::size_t row : rows)
            m_model->list().remove(frame, row);
    });
}

void FrameSheet::copy() const {
    std::map<int, std::map<int, QString>> rows;
    for (const QModelIndex& cell : m_view->selectionModel()->selectedIndexes())
        rows[cell.row()][cell.column()] = cell.data().toString();
    QString text;
    for (const auto& row : rows) {
        QStringList cells;
        for (const auto& cell : row.second)
            cells << cell.second;
        text += cells.join('\t') + '\n';
    }
    if (!text.isEmpty())
        QApplication::clipboard()->setText(text);
}

void FrameSheet::paste() {
    const QModelIndexList selected = m_view->selectionModel()->selectedIndexes();
    const QModelIndex corner = selected.isEmpty() ? QModelIndex() : *std::min_element(selected.begin(), selected.end());
    QStringList lines = QApplication::clipboard()->text().remove('\r').split('\n');
    if (lines.back().isEmpty())
        lines.pop_back();
    const FrameList& list = m_model->list();
    change([&](FrameModel& frame) {
        if (lines.size() > static_cast<qsizetype>(limits::frameMembers))
            throw InputError("", sentence("the clipboard has more rows than a frame may have"));
        std::size_t row = corner.isValid() ? corner.row() : list.size(frame);
        for (const QString& line : lines) {
            if (row == list.size(frame))
                list.add(frame);
            std::size_t column = std::max(0, corner.column());
            for (const QString& cell : line.split('\t')) {
                if (column == list.columns.size())
                    throw InputError("",
                                     sentence("the clipboard has more columns than remain to the right of this cell"));
                try {
                    list.columns[column++].enter(frame, row, cell.trimmed());
                } catch (const InputError& error) {
                    throw error.within(sentence("row {}", row + 1));
                }
            }
            ++row;
        }
    });
}

bool FrameSheet::eventFilter(QObject*, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !m_view->hasFocus())
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    if (key->matches(QKeySequence::Copy))
        copy();
    else if (key->matches(QKeySequence::Paste))
        paste();
    else if (key->matches(QKeySequence::Delete) && !m_view->selectionModel()->selectedRows().isEmpty())
        removeSelected();
    else
        return false;
    return true;
}

} // namespace dashpot::ui

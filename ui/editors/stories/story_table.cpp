#include "ui/editors/stories/story_table.h"

#include "core/io/text/cell_table.h"
#include "core/io/text/missing_answer.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/stories/story_actions.h"
#include "ui/editors/stories/story_model.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QMenu>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QToolTip>

namespace dashpot::ui {
namespace {

/// Lights the hovered story, and frames a refused entry.
class StoryCellDelegate : public QStyledItemDelegate {
public:
    StoryCellDelegate(Session& session, StoryModel& model)
        : QStyledItemDelegate(&model), m_session(session), m_model(model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        const bool refused = index.data(Qt::AccessibleDescriptionRole).isValid();
        const bool hovered = static_cast<int>(m_model.storyOf(index.row())) == m_session.hoveredStory();
        QColor tint = refused ? toneColor(Tone::Bad, option.palette) : option.palette.color(QPalette::Highlight);
        tint.setAlphaF(option.state & QStyle::State_Selected ? 0.2F : 0.09F);
        painter->fillRect(option.rect, option.palette.base()); // Over the style's own, darker selection.
        if (refused || hovered || option.state & QStyle::State_Selected)
            painter->fillRect(option.rect, tint);
        QStyleOptionViewItem plain = option;
        plain.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
        QStyledItemDelegate::paint(painter, plain, index);
        if (!refused && !(option.state & QStyle::State_HasFocus))
            return;
        tint.setAlphaF(1);
        painter->save();
        painter->setPen(QPen(tint, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
        painter->restore();
    }

    /// The model announces every cell whenever the optimum moves, which must not undo what is being typed.
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        auto* line = qobject_cast<QLineEdit*>(editor);
        const QString text = index.data(Qt::EditRole).toString();
        if (line && !line->isModified() && line->text() != text) {
            line->setText(text);
            line->selectAll();
        }
    }

private:
    Session& m_session;
    StoryModel& m_model;
};

/// The clipboard's cells, with its empty lines kept and its numbers rewritten with a decimal point.
std::vector<QStringList> clipboardRows(const QString& text) {
    if (!text.trimmed().contains('\n') && !text.contains('\t'))
        return {{text.trimmed()}};
    const CellTable table = readCellTable(sentence("the clipboard"), text.toStdString());
    std::vector<QStringList> rows;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        rows.resize(std::max(rows.size() + 1, table.rows[row].line),
                    QStringList(static_cast<qsizetype>(table.columns())));
        for (std::size_t column = 0; column < table.columns(); ++column) {
            const std::optional<double> number = table.number(row, column);
            const QString cell = QString::fromStdString(table.rows[row].cells[column]);
            rows.back()[static_cast<qsizetype>(column)] =
                number && cell.toDouble() != *number ? QString::number(*number, 'g', 15) : cell;
        }
    }
    return rows;
}

} // namespace

StoryTable::StoryTable(Session& session, QWidget* parent)
    : QTableView(parent), m_session(session), m_model(new StoryModel(session, this)),
      m_actions(new StoryActions(session, this)), m_more(new QToolButton(this)) {
    setAccessibleName(tr("Story table"));
    setModel(m_model);
    setItemDelegate(new StoryCellDelegate(session, *m_model));
    setMouseTracking(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumWidth(24);
    verticalHeader()->setHighlightSections(false);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);

    m_more->setText(QStringLiteral("…"));
    m_more->setAutoRaise(true);
    m_more->setAccessibleName(tr("All story properties"));
    m_more->setToolTip(plainToolTip(tr("All story properties: strength, hysteretic dampers, limits and bounds.")));
    connect(m_more, &QToolButton::clicked, this, [this] { showStoryTableDialog(m_session, this); });

    connect(&session, &Session::hoveredStoryChanged, this, [this] { viewport()->update(); });
    connect(&session, &Session::selectionChanged, this, &StoryTable::followSelection);
    connect(m_model, &StoryModel::modelReset, this, &StoryTable::followSelection);
    connect(m_model, &StoryModel::headerDataChanged, this, &StoryTable::fitColumns);
    setCompact(true);
    followSelection();
}

void StoryTable::setCompact(bool compact) {
    m_compact = compact;
    m_more->setVisible(compact);
    fitColumns();
}

/// Each column is as wide as its heading and its longest number in a few rows; the rest of the room is shared out.
void StoryTable::fitColumns() {
    const int shown = m_compact ? static_cast<int>(StoryField::Damping) + 1 : storyFieldCount;
    std::vector<int> widths;
    for (int column = 0; column < shown; ++column) {
        QStringList texts = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString().split('\n');
        for (int row = m_model->rowCount() - 1; row >= 0; row -= 1 + m_model->rowCount() / 12)
            texts << m_model->index(row, column).data().toString().left(14);
        int& width = widths.emplace_back(0);
        for (const QString& text : texts)
            width = std::max(width, fontMetrics().horizontalAdvance(text) + 8);
    }
    const int spare = std::max(0, viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    for (int column = 0; column < storyFieldCount; ++column) {
        setColumnHidden(column, column >= shown);
        if (column < shown)
            setColumnWidth(column, widths[column] + (spare + column) / shown);
    }
}

void StoryTable::updateGeometries() {
    QTableView::updateGeometries();
    m_more->setGeometry(frameWidth(), frameWidth(), verticalHeader()->width(), horizontalHeader()->height());
}

// As in a spreadsheet, Enter moves down after an entry that was taken.
void StoryTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
    if (hint == QAbstractItemDelegate::SubmitModelCache && m_model->refusals().empty() && below.isValid() &&
        selectedIndexes().size() <= 1)
        selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
}

QSize StoryTable::sizeHint() const {
    return {m_compact ? 260 : 1180, 11 * verticalHeader()->defaultSectionSize()};
}

void StoryTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (m_following)
        return;
    std::set<std::size_t> stories;
    for (const QModelIndex& index : selectedIndexes())
        stories.insert(m_model->storyOf(index.row()));
    const QScopedValueRollback guard(m_following, true);
    m_session.setSelectedStories(stories);
}

void StoryTable::followSelection() {
    if (m_following)
        return;
    const QScopedValueRollback guard(m_following, true);
    QItemSelection rows;
    for (const std::size_t story : m_session.selectedStories())
        if (const QModelIndex first = m_model->index(m_model->rowOf(story), 0); first.isValid())
            rows.select(first, first.siblingAtColumn(storyFieldCount - 1));
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty())
        for (const int row : {rows.front().top(), rows.back().top()})
            scrollTo(m_model->index(row, std::max(0, columnAt(0))));
    if (!rows.isEmpty() && !rows.contains(currentIndex()))
        selectionModel()->setCurrentIndex(m_model->index(rows.back().top(), std::max(0, currentIndex().column())),
                                          QItemSelectionModel::NoUpdate);
}

void StoryTable::commitData(QWidget* editor) {
    const auto* line = qobject_cast<QLineEdit*>(editor);
    if (!line || !line->isModified() || !currentIndex().isValid()) {
        QTableView::commitData(editor);
        return;
    }
    // The editor's cell is no longer current when a click elsewhere has ended the entry.
    const QModelIndex edited = indexAt(editor->geometry().center());
    QModelIndexList cells{edited};
    if (edited == currentIndex())
        for (const QModelIndex& index : selectedIndexes())
            if (index.column() == edited.column() && index != edited)
                cells << index;
    enter(cells, line->text());
}

void StoryTable::enter(const QModelIndexList& cells, const QString& text) {
    std::vector<StoryModel::TypedCell> typed;
    for (const QModelIndex& index : cells)
        if (index.isValid())
            typed.push_back({m_model->storyOf(index.row()), StoryModel::fieldOf(index.column()), text});
    if (!m_model->enter(typed))
        explainRefusal();
}

void StoryTable::explainRefusal() {
    const StoryModel::Refusal& first = m_model->refusals().front();
    emit m_session.remarked(tr("Story %1: %2").arg(first.cell.story + 1).arg(first.reason));
    const QModelIndex at = m_model->index(m_model->rowOf(first.cell.story), static_cast<int>(first.cell.field));
    if (!at.isValid() || !isVisible())
        return;
    scrollTo(at);
    QToolTip::showText(viewport()->mapToGlobal(visualRect(at).bottomLeft()), plainToolTip(first.reason), this);
}

void StoryTable::copy() {
    std::set<int> rows;
    std::set<int> columns;
    for (const QModelIndex& index : selectedIndexes()) {
        rows.insert(index.row());
        columns.insert(index.column());
    }
    QString text;
    for (const int row : rows) {
        QStringList cells;
        for (const int column : columns)
            cells << m_model->copiedText(m_model->index(row, column)).replace('.', locale().decimalPoint());
        text += cells.join('\t') + '\n';
    }
    if (!text.isEmpty())
        QApplication::clipboard()->setText(text);
}

void StoryTable::paste() {
    const QModelIndexList selection = selectedIndexes();
    const auto refuse = [&](const QString& reason) {
        emit m_session.remarked(tr("Nothing was pasted. %1").arg(reason));
        QToolTip::showText(mapToGlobal(rect().center()), plainToolTip(reason), this);
    };
    const QString text = QApplication::clipboard()->text();
    if (selection.isEmpty() || text.isEmpty())
        return refuse(tr("Copy cells, and select the cell where the first should go."));
    std::vector<QStringList> rows;
    try {
        rows = clipboardRows(text);
    } catch (const MissingAnswer&) {
        return refuse(tr("Numbers such as 1,234 can be read two ways. Copy them without thousands separators."));
    } catch (const InputError& error) {
        return refuse(entryReason(error));
    }
    if (rows.size() == 1 && rows.front().size() == 1)
        return enter(selection, rows.front().front());

    const QModelIndex corner = *std::min_element(selection.begin(), selection.end());
    const std::size_t room = m_model->storyOf(corner.row()) + 1;
    if (rows.empty() || corner.column() + rows.front().size() > storyFieldCount)
        return refuse(tr("The clipboard has more columns than there are from here on."));
    if (rows.size() > room && corner.row() > 0)
        return refuse(tr("%1 rows do not fit from story %2 down. Paste at the top story to add stories.")
                          .arg(rows.size())
                          .arg(room));
    const std::size_t added = std::max(rows.size(), room) - room;
    std::vector<StoryModel::TypedCell> cells;
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (int column = 0; column < rows[row].size(); ++column)
            cells.push_back({room + added - 1 - row, StoryModel::fieldOf(corner.column() + column), rows[row][column]});
    if (isColumnHidden(corner.column() + static_cast<int>(rows.front().size()) - 1))
        setCompact(false);
    if (!m_model->enter(cells, added))
        return explainRefusal();
    emit m_session.remarked(tr("Pasted into stories %1 down to %2, in the units of the headings.")
                                .arg(room + added)
                                .arg(room + added + 1 - rows.size()));
}

void StoryTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Delete) || event->key() == Qt::Key_Backspace) {
        if (selectionModel()->selectedRows().isEmpty())
            enter(selectedIndexes(), {});
        else
            m_actions->removeSelected();
    } else if (event->key() == Qt::Key_Escape && !m_model->refusals().empty()) {
        m_model->dropRefusals();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (state() != EditingState)
            edit(currentIndex(), EditKeyPressed, nullptr);
    } else {
        QTableView::keyPressEvent(event);
    }
}

void StoryTable::contextMenuEvent(QContextMenuEvent* event) {
    QMenu menu(this);
    menu.addAction(tr("Copy"), QKeySequence::Copy, this, &StoryTable::copy)->setEnabled(!selectedIndexes().isEmpty());
    menu.addAction(tr("Paste"), QKeySequence::Paste, this, &StoryTable::paste);
    menu.addSeparator();
    m_actions->addTo(menu);
    menu.addSeparator();
    const auto addSwitch = [&](const QString& text, bool on, const std::function<void(bool)>& set) {
        QAction* action = menu.addAction(text, this, set);
        action->setCheckable(true);
        action->setChecked(on);
    };
    addSwitch(tr("All columns"), !m_compact, [this](bool on) { setCompact(!on); });
    addSwitch(tr("Weight instead of mass"), m_session.project().display.weight, [this](bool on) {
        m_session.document().edit(tr("Switch mass and weight"),
                                  [on](Project& project) { project.display.weight = on; });
    });
    menu.exec(event->globalPos());
}

bool StoryTable::event(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
    return QTableView::event(event);
}

bool StoryTable::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::MouseMove) {
        const int row = rowAt(static_cast<QMouseEvent*>(event)->position().toPoint().y());
        m_session.setHoveredStory(row < 0 ? -1 : static_cast<int>(m_model->storyOf(row)));
    } else if (event->type() == QEvent::Leave) {
        m_session.setHoveredStory(-1);
    } else if (event->type() == QEvent::Resize) {
        fitColumns();
    }
    return QTableView::viewportEvent(event);
}

void showStoryTableDialog(Session& session, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(StoryTable::tr("Stories", "the title of their table"));
    auto* table = new StoryTable(session);
    table->setCompact(false);
    auto* hint =
        new QLabel(StoryTable::tr("An entry goes to every selected cell of its column. Paste from a spreadsheet "
                                  "with the top story first; more rows add stories. Edits apply at once."));
    hint->setWordWrap(true);
    hint->setForegroundRole(QPalette::PlaceholderText);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QAction* undo = session.document().history().createUndoAction(&dialog);
    QAction* redo = session.document().history().createRedoAction(&dialog);
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    dialog.addActions({undo, redo});
    auto* foot = new QHBoxLayout;
    foot->addWidget(hint, 1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(table);
    layout->addLayout(foot);
    dialog.resize(1200, 520);
    dialog.exec();
}

} // namespace dashpot::ui

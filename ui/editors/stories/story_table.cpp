#include "ui/editors/stories/story_table.h"

#include "core/io/text/cell_table.h"
#include "core/io/text/missing_answer.h"
#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/editors/stories/story_actions.h"
#include "ui/editors/stories/story_delegate.h"
#include "ui/editors/stories/story_model.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>
#include <QToolButton>

namespace dashpot::ui {
namespace {

std::vector<StoryField> fieldsOf(StoryTable::Columns columns, const Building& building) {
    using enum StoryField;
    const std::vector<StoryField> law{CrackForce,        CrackedRatio, YieldForce, PostYieldRatio, Rule,
                                      UnloadingExponent, SlipShare,    PeakDrift,  SofteningRatio, ResidualForce};
    const std::vector<StoryField> others{BendingStiffness,      Isolator,
                                         HystereticStiffness,   HystereticYieldForce,
                                         HystereticSecondSlope, HystereticUltimateForce};
    const std::vector<StoryField> design{Damping, Limit, UpperBound, RatioBound, Locked};
    const auto joined = [](std::initializer_list<std::vector<StoryField>> parts) {
        std::vector<StoryField> all;
        for (const std::vector<StoryField>& part : parts)
            all.insert(all.end(), part.begin(), part.end());
        return all;
    };
    switch (columns) {
    case StoryTable::Columns::Laws:
        return joined({{Name, Height, Mass, Stiffness}, law});
    case StoryTable::Columns::BendingAndExisting:
        return joined({{Name, Stiffness}, others});
    case StoryTable::Columns::DevicesAndLimits:
        return joined({{Name}, design});
    case StoryTable::Columns::All:
        return joined({{Mass, Stiffness, Height}, design, law, others, {Name}});
    case StoryTable::Columns::Compact:
        break;
    }
    const bool named = std::ranges::any_of(building.stories, [](const Story& story) { return !story.name.empty(); });
    return joined({named ? std::vector{Name} : std::vector<StoryField>(), {Mass, Stiffness, Height, Damping}});
}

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
    m_more->setToolTip(
        plainToolTip(tr("All story properties: backbones, hysteresis rules, bending, limits and bounds.")));
    connect(m_more, &QToolButton::clicked, this, [this] { showStoryTableDialog(m_session, this, scope().line); });

    connect(&session, &Session::hoveredStoryChanged, this, [this] { viewport()->update(); });
    connect(&session, &Session::selectionChanged, this, &StoryTable::followSelection);
    connect(m_model, &StoryModel::modelReset, this, &StoryTable::followSelection);
    connect(m_model, &StoryModel::headerDataChanged, this, [this] {
        arrangeColumns();
        showDraft();
    });
    setCompact(true);
    followSelection();
}

void StoryTable::setColumns(Columns columns) {
    m_columns = columns;
    m_more->setVisible(columns == Columns::Compact);
    arrangeColumns();
}

void StoryTable::setSlopesAsStiffness(bool asStiffness) {
    m_slopesAsStiffness = asStiffness;
    arrangeColumns();
}

const StoryScope& StoryTable::scope() const {
    return m_model->draft().scope;
}

void StoryTable::setScope(const StoryScope& scope) {
    m_model->setScope(scope);
    m_actions->setLine(scope.line);
}

bool StoryTable::hasDraft() const {
    return !m_model->draft().cells().empty();
}

void StoryTable::arrangeColumns() {
    std::vector<StoryField> fields = fieldsOf(m_columns, m_session.project().building);
    m_model->setSlopesAsStiffness(m_slopesAsStiffness && std::ranges::count(fields, StoryField::CrackedRatio) > 0);
    if (m_slopesAsStiffness) {
        std::ranges::replace(fields, StoryField::CrackedRatio, StoryField::CrackedStiffness);
        std::ranges::replace(fields, StoryField::PostYieldRatio, StoryField::PostYieldStiffness);
    }
    if (std::exchange(m_fields, fields) != fields) {
        for (int column = 0; column < storyFieldCount; ++column)
            setColumnHidden(column, std::ranges::count(fields, StoryModel::fieldOf(column)) == 0);
        int place = 0;
        for (const StoryField field : fields)
            horizontalHeader()->moveSection(horizontalHeader()->visualIndex(static_cast<int>(field)), place++);
    }
    fitColumns();
}

/// Each column is as wide as its heading and its longest number in a few rows; the rest of the room is shared out.
void StoryTable::fitColumns() {
    std::vector<int> widths;
    for (const StoryField field : m_fields) {
        const int column = static_cast<int>(field);
        QStringList texts = m_model->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString().split('\n');
        for (int row = m_model->rowCount() - 1; row >= 0; row -= 1 + m_model->rowCount() / 12)
            texts << m_model->index(row, column).data().toString().left(field == StoryField::Name ? 12 : 22);
        int& width = widths.emplace_back(0);
        for (const QString& text : texts)
            width = std::max(width, fontMetrics().horizontalAdvance(text) + 9);
    }
    const int spare = std::max(0, viewport()->width() - std::accumulate(widths.begin(), widths.end(), 0));
    const auto shown = static_cast<int>(widths.size());
    for (int i = 0; i < shown; ++i)
        setColumnWidth(static_cast<int>(m_fields[i]), widths[i] + (spare + i) / shown);
}

void StoryTable::updateGeometries() {
    QTableView::updateGeometries();
    m_more->setGeometry(frameWidth(), frameWidth(), verticalHeader()->width(), horizontalHeader()->height());
}

// As in a spreadsheet, Enter moves down after an entry, unless that is wrong.
void StoryTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
    const StoryDraft::Cell* typed = currentIndex().isValid() ? m_model->draftAt(currentIndex()) : nullptr;
    const bool wrong = typed != nullptr && typed->state == StoryDraft::Cell::State::Wrong;
    if (hint == QAbstractItemDelegate::SubmitModelCache && !wrong && below.isValid() && selectedIndexes().size() <= 1)
        selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
}

QSize StoryTable::sizeHint() const {
    return {m_columns == Columns::Compact ? 260 : 900, 11 * verticalHeader()->defaultSectionSize()};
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
        selectionModel()->setCurrentIndex(
            m_model->index(rows.back().top(), isColumnHidden(currentIndex().column()) || !currentIndex().isValid()
                                                  ? static_cast<int>(m_fields.front())
                                                  : currentIndex().column()),
            QItemSelectionModel::NoUpdate);
}

void StoryTable::commitData(QWidget* editor) {
    const std::optional<QString> text = StoryCellDelegate::entryOf(editor);
    if (!text || !currentIndex().isValid())
        return;
    // The editor's cell is no longer current when a click elsewhere has ended the entry.
    const QModelIndex edited = indexAt(editor->geometry().center());
    QModelIndexList cells{edited};
    if (edited == currentIndex())
        for (const QModelIndex& index : selectedIndexes())
            if (index.column() == edited.column() && index != edited)
                cells << index;
    enter(cells, *text);
}

void StoryTable::enter(const QModelIndexList& cells, const QString& text) {
    std::vector<StoryModel::TypedCell> typed;
    for (const QModelIndex& index : cells)
        if (index.isValid())
            typed.push_back({m_model->storyOf(index.row()), StoryModel::fieldOf(index.column()), text});
    m_model->enter(typed);
    if (const QString reason = draftReason(); !reason.isEmpty())
        emit m_session.remarked(reason);
}

QString StoryTable::draftReason() const {
    if (const auto* problem = m_model->draft().firstProblem())
        return tr("Story %1: %2.").arg(problem->first.first + 1).arg(problem->second.reason);
    return {};
}

void StoryTable::showDraft() {
    const auto* problem = m_model->draft().firstProblem();
    const bool wrong = problem != nullptr && problem->second.state == StoryDraft::Cell::State::Wrong;
    const QString text =
        hasDraft() ? draftReason() + ' ' + tr("The marked entries are not applied yet; Esc discards them.") : QString();
    if (m_notice != nullptr && std::exchange(m_shownDraft, text) != text)
        m_notice->say(wrong ? Tone::Bad : Tone::Warning, text.trimmed());
}

void StoryTable::copy() {
    std::set<int> rows;
    std::set<int> columns;
    for (const QModelIndex& index : selectedIndexes()) {
        rows.insert(index.row());
        columns.insert(horizontalHeader()->visualIndex(index.column()));
    }
    QString text;
    for (const int row : rows) {
        QStringList cells;
        for (const int place : columns) {
            QString cell = m_model->index(row, static_cast<int>(m_fields.at(place))).data(Qt::EditRole).toString();
            cells << (m_fields.at(place) == StoryField::Name ? cell : cell.replace('.', locale().decimalPoint()));
        }
        text += cells.join('\t') + '\n';
    }
    if (!text.isEmpty())
        QApplication::clipboard()->setText(text);
}

void StoryTable::paste() {
    const QModelIndexList selection = selectedIndexes();
    const auto refuse = [&](const QString& reason) {
        emit m_session.remarked(tr("Nothing was pasted. %1").arg(reason));
        if (m_notice != nullptr)
            m_notice->say(Tone::Bad, tr("Nothing was pasted. %1").arg(reason));
    };
    const QString text = QApplication::clipboard()->text();
    if (selection.isEmpty() || text.isEmpty())
        return refuse(tr("Copy cells, and select the cell where the first should go."));
    std::vector<QStringList> rows;
    try {
        rows = clipboardRows(text);
    } catch (const MissingAnswer&) {
        return refuse(tr("Numbers such as 1,234 are ambiguous. Copy them without thousands separators."));
    } catch (const InputError& error) {
        return refuse(entryReason(error));
    }
    if (rows.size() == 1 && rows.front().size() == 1)
        return enter(selection, rows.front().front());

    const auto placeOf = [this](const QModelIndex& index) {
        return std::pair(index.row(), horizontalHeader()->visualIndex(index.column()));
    };
    const QModelIndex corner = *std::ranges::min_element(selection, {}, placeOf);
    const auto first = static_cast<std::size_t>(placeOf(corner).second);
    const std::size_t room = m_model->storyOf(corner.row()) + 1;
    if (rows.empty() || first + static_cast<std::size_t>(rows.front().size()) > m_fields.size())
        return refuse(
            m_columns == Columns::Compact
                ? tr("The clipboard has more columns than this table. Paste in All story properties (Ctrl+T).")
                : tr("The clipboard has more columns than remain to the right of this cell."));
    if (rows.size() > room && corner.row() > 0)
        return refuse(tr("%1 rows do not fit from story %2 down. Paste at the top story to add stories.")
                          .arg(rows.size())
                          .arg(room));
    const std::size_t added = std::max(rows.size(), room) - room;
    std::vector<StoryModel::TypedCell> cells;
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (int column = 0; column < rows[row].size(); ++column)
            cells.push_back({room + added - 1 - row, m_fields[first + column], rows[row][column]});
    if (added == 0)
        m_model->enter(cells);
    else if (const QString reason = m_model->enterWithStories(cells, added); !reason.isEmpty())
        return refuse(reason);
    if (hasDraft())
        return emit m_session.remarked(draftReason());
    emit m_session.remarked(tr("Pasted into stories %1 down to %2, in the units of the headings.")
                                .arg(room + added)
                                .arg(room + added + 1 - rows.size()));
}

void StoryTable::keyPressEvent(QKeyEvent* event) {
    if (m_notice != nullptr && m_notice->text() != m_shownDraft.trimmed()) { // A refused paste has been read by now.
        m_shownDraft = m_notice->text();
        showDraft();
    }
    if (event->matches(QKeySequence::Copy)) {
        copy();
    } else if (event->matches(QKeySequence::Paste)) {
        paste();
    } else if (event->matches(QKeySequence::Delete) || event->key() == Qt::Key_Backspace) {
        if (selectionModel()->selectedRows().isEmpty())
            enter(selectedIndexes(), {});
        else
            m_actions->removeSelected();
    } else if (event->key() == Qt::Key_Escape && hasDraft()) {
        m_model->dropDraft();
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
    if (m_columns == Columns::Compact || m_columns == Columns::All)
        addSwitch(tr("All columns"), m_columns == Columns::All, [this](bool on) { setCompact(!on); });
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

} // namespace dashpot::ui

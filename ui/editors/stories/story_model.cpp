#include "ui/editors/stories/story_model.h"

#include "core/laws/law.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/theme.h"

#include <QApplication>

namespace dashpot::ui {
namespace {

QVariant draftData(const StoryDraft::Cell& cell, int role) {
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return cell.text;
    case Qt::ToolTipRole:
        return plainToolTip(cell.reason);
    case Qt::AccessibleDescriptionRole:
        return cell.reason;
    case Qt::ForegroundRole:
        return toneColor(cell.state == StoryDraft::Cell::State::Wrong ? Tone::Bad : Tone::Warning,
                         QApplication::palette());
    default:
        return {};
    }
}

} // namespace

StoryModel::StoryModel(Session& session, QObject* parent)
    : QAbstractTableModel(parent), m_session(session), m_draft(session) {
    connect(&session.document(), &Document::replaced, this, [this] { m_draft.clear(); });
    connect(&session.document(), &Document::changed, this, &StoryModel::follow);
    connect(&session, &Session::currentLayoutChanged, this, &StoryModel::follow);
    connect(&session.design(), &LiveDesign::changed, this, &StoryModel::follow);
    follow();
}

void StoryModel::follow() {
    const Project& project = m_session.project();
    const int rows = static_cast<int>(project.building.stories.size());
    const bool resized = rows != m_rows;
    if (resized || !m_project || project.display.units != m_project->display.units ||
        project.display.weight != m_project->display.weight ||
        lineOrFirst(project.building, m_draft.scope.line) != m_values->scope().line)
        m_draft.clear();
    if (resized)
        beginResetModel();
    m_values.emplace(m_session, m_draft.scope);
    m_project = m_session.snapshot();
    m_rows = rows;
    if (resized)
        endResetModel();
    announceAll();
}

void StoryModel::setScope(const StoryScope& scope) {
    if (std::exchange(m_draft.scope, scope).level != scope.level)
        m_draft.clear();
    follow();
}

void StoryModel::announceAll() {
    emit headerDataChanged(Qt::Horizontal, 0, storyFieldCount - 1);
    if (m_rows > 0)
        emit dataChanged(index(0, 0), index(m_rows - 1, storyFieldCount - 1));
}

int StoryModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : storyFieldCount;
}

const StoryDraft::Cell* StoryModel::draftAt(const QModelIndex& index) const {
    const auto found = m_draft.cells().find({storyOf(index.row()), fieldOf(index.column())});
    return found == m_draft.cells().end() ? nullptr : &found->second;
}

QString StoryModel::displayText(std::size_t story, StoryField field) const {
    if (isSwitch(field))
        return {};
    if (m_values->value(story, field) || field == StoryField::Name)
        return m_values->shown(story, field);
    const std::optional<StoryLaw> law = lawOnLine(m_project->building, story, m_values->scope().line);
    if (law && field == StoryField::UnloadingExponent)
        if (const std::optional<double> usual = lawNamed(law->degradation.hysteresis).unloadingExponent)
            return formatNumber(*usual);
    return field == (law ? StoryField::YieldForce : StoryField::Stiffness) ? m_values->describe(field).blank
                                                                           : QStringLiteral("–");
}

QVariant StoryModel::textColor(std::size_t story, StoryField field) const {
    const bool ofOptimum = field == StoryField::Damping && !m_session.currentLayout();
    const bool blank = !m_values->value(story, field) && field != StoryField::Name;
    if (blank || m_values->unused(story, field) || (ofOptimum && !m_session.design().optimum()))
        return mutedColor(QApplication::palette());
    return ofOptimum ? toneColor(Tone::Neutral, QApplication::palette()) : QVariant();
}

QVariant StoryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const std::size_t story = storyOf(index.row());
    const StoryField field = fieldOf(index.column());
    const bool words = field == StoryField::Name || field == StoryField::Rule;
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((words ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
    if (role == Qt::CheckStateRole && isSwitch(field) && m_values->editable(field))
        return m_values->value(story, field) == 1 ? Qt::Checked : Qt::Unchecked;
    if (const StoryDraft::Cell* cell = draftAt(index))
        return draftData(*cell, role);
    if (role == Qt::DisplayRole)
        return displayText(story, field);
    if (role == Qt::EditRole)
        return m_values->typed(story, field);
    if (role == Qt::ToolTipRole && field == StoryField::Damping)
        return plainToolTip(m_values->readout(story, field));
    return role == Qt::ForegroundRole ? textColor(story, field) : QVariant();
}

QVariant StoryModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignCenter);
        return role == Qt::DisplayRole ? QVariant(m_rows - section) : QVariant();
    }
    const StoryValues::Description column = m_values->describe(fieldOf(section));
    if (role == Qt::DisplayRole)
        return column.name + '\n' + column.unit;
    if (role != Qt::ToolTipRole)
        return {};
    return plainToolTip(column.blank.isEmpty() ? column.help : tr("%1\nBlank: %2.").arg(column.help, column.blank));
}

Qt::ItemFlags StoryModel::flags(const QModelIndex& index) const {
    const Qt::ItemFlags plain = QAbstractTableModel::flags(index);
    if (!index.isValid() || !m_values->editable(fieldOf(index.column())))
        return plain;
    return plain | (isSwitch(fieldOf(index.column())) ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool StoryModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole))
        return false;
    const QString text = role == Qt::EditRole ? value.toString() : QString::number(value.toInt() == Qt::Checked);
    enter({{storyOf(index.row()), fieldOf(index.column()), text}});
    return draftAt(index) == nullptr;
}

void StoryModel::enter(const std::vector<TypedCell>& cells) {
    if (m_project != m_session.snapshot()) // An editor that a change closes holds text meant for the project before it.
        return;
    m_draft.enter(cells);
    announceAll();
}

QString StoryModel::enterWithStories(const std::vector<TypedCell>& cells, std::size_t addedStories) {
    return m_draft.enterWithStories(cells, addedStories);
}

void StoryModel::dropDraft() {
    m_draft.clear();
    announceAll();
}

} // namespace dashpot::ui

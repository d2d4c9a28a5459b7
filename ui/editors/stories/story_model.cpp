#include "ui/editors/stories/story_model.h"

#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"

#include <QApplication>

namespace dashpot::ui {

StoryModel::StoryModel(Session& session, QObject* parent) : QAbstractTableModel(parent), m_session(session) {
    connect(&session.document(), &Document::changed, this, [this] {
        m_refusals.clear();
        follow();
    });
    connect(&session, &Session::currentLayoutChanged, this, &StoryModel::follow);
    connect(&session.design(), &LiveDesign::changed, this, &StoryModel::follow);
    follow();
}

void StoryModel::follow() {
    const int rows = static_cast<int>(m_session.project().building.stories.size());
    const bool resized = rows != m_rows;
    if (resized)
        beginResetModel();
    m_values.emplace(m_session);
    m_project = m_session.snapshot();
    m_rows = rows;
    if (resized)
        endResetModel();
    announceAll();
}

void StoryModel::announceAll() {
    emit headerDataChanged(Qt::Horizontal, 0, storyFieldCount - 1);
    if (m_rows > 0)
        emit dataChanged(index(0, 0), index(m_rows - 1, storyFieldCount - 1));
}

int StoryModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : storyFieldCount;
}

const StoryModel::Refusal* StoryModel::refusalAt(const QModelIndex& index) const {
    for (const Refusal& refusal : m_refusals)
        if (refusal.cell.story == storyOf(index.row()) && refusal.cell.field == fieldOf(index.column()))
            return &refusal;
    return nullptr;
}

QVariant StoryModel::refusedData(const Refusal& refusal, int role) const {
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return refusal.cell.text;
    case Qt::ToolTipRole:
        return plainToolTip(refusal.reason);
    case Qt::AccessibleDescriptionRole:
        return refusal.reason;
    case Qt::ForegroundRole:
        return toneColor(Tone::Bad, QApplication::palette());
    default:
        return {};
    }
}

QString StoryModel::displayText(std::size_t story, StoryField field) const {
    if (field == StoryField::Locked)
        return {};
    if (m_values->value(story, field))
        return m_values->shown(story, field);
    return field == StoryField::YieldForce ? m_values->describe(field).blank : QStringLiteral("–");
}

QVariant StoryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    if (const Refusal* refusal = refusalAt(index))
        return refusedData(*refusal, role);
    const std::size_t story = storyOf(index.row());
    const StoryField field = fieldOf(index.column());
    if (role == Qt::DisplayRole)
        return displayText(story, field);
    if (role == Qt::EditRole) {
        const std::optional<double> value = m_values->value(story, field);
        if (!value || field != StoryField::Limit || !m_values->describe(field).unit.isEmpty())
            return m_values->typed(story, field);
        return m_project->display.driftAsPercent ? editableNumber(100 * *value) + '%'
                                                 : "1/" + editableNumber(1 / *value);
    }
    if (role == Qt::CheckStateRole && field == StoryField::Locked && m_project->goal)
        return m_values->value(story, field) == 1 ? Qt::Checked : Qt::Unchecked;
    if (role == Qt::ToolTipRole && field == StoryField::Damping)
        return plainToolTip(m_values->readout(story, field));
    if (role == Qt::ForegroundRole) {
        const bool ofOptimum = field == StoryField::Damping && !m_session.currentLayout();
        if (!m_values->value(story, field) || (ofOptimum && !m_session.design().optimum()))
            return mutedColor(QApplication::palette());
        if (ofOptimum)
            return toneColor(Tone::Neutral, QApplication::palette());
    }
    return {};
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
    return plain | (fieldOf(index.column()) == StoryField::Locked ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

bool StoryModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!index.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole))
        return false;
    const QString text = role == Qt::EditRole ? value.toString() : QString::number(value.toInt() == Qt::Checked);
    return enter({{storyOf(index.row()), fieldOf(index.column()), text}});
}

QString StoryModel::copiedText(const QModelIndex& index) const {
    return m_values->typed(storyOf(index.row()), fieldOf(index.column()));
}

/// The cell of the story and the key that the error names, as far as it names them.
const StoryModel::TypedCell& StoryModel::blamed(const std::vector<TypedCell>& cells, const InputError& error) const {
    const auto fit = [&](const TypedCell& cell) {
        const std::string story = sentence("story {}", cell.story + 1);
        const std::string place = cell.field >= StoryField::HystereticStiffness
                                      ? sentence("{}, hysteretic damper", story)
                                  : belongsToGoal(cell.field) ? sentence("goal, story {}", cell.story + 1)
                                                              : story;
        return 2 * (place == error.place()) + (m_values->describe(cell.field).key == error.field());
    };
    return *std::max_element(cells.begin(), cells.end(), [&](const auto& a, const auto& b) { return fit(a) < fit(b); });
}

bool StoryModel::enter(const std::vector<TypedCell>& cells, std::size_t addedStories) {
    m_refusals.clear();
    std::vector<StoryEntry> entries;
    for (const TypedCell& cell : cells) {
        // Text that is as we wrote it keeps the digits that it does not show.
        const QModelIndex at = index(rowOf(cell.story), static_cast<int>(cell.field));
        if (at.isValid() && (cell.text == copiedText(at) || cell.text == data(at, Qt::EditRole)))
            continue;
        try {
            entries.push_back({cell.story, cell.field, m_values->parse(cell.text, cell.story, cell.field)});
        } catch (const InputError& error) {
            m_refusals.push_back({cell, entryReason(error)});
        }
    }
    if (m_refusals.empty() && !entries.empty()) {
        const bool oneColumn = std::all_of(entries.begin(), entries.end(),
                                           [&](const StoryEntry& entry) { return entry.field == entries[0].field; });
        const QString text =
            oneColumn ? tr("Change %1").arg(m_values->describe(entries[0].field).name.toLower()) : tr("Change stories");
        if (const auto error = enterStoryValues(m_session, text, entries, addedStories))
            m_refusals.push_back({blamed(cells, *error), entryReason(*error)});
    }
    announceAll();
    return m_refusals.empty();
}

void StoryModel::dropRefusals() {
    m_refusals.clear();
    announceAll();
}

} // namespace dashpot::ui

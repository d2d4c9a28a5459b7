#include "ui/editors/stories/story_draft.h"

#include "core/model/text.h"
#include "ui/document/session.h"
#include "ui/widgets/number_field.h"

#include <algorithm>

namespace dashpot::ui {

// Text that is as the table wrote it keeps the digits that it does not show.
bool StoryDraft::isUnchanged(const TypedCell& cell) const {
    return cell.story < m_session.project().building.stories.size() &&
           cell.text == StoryValues(m_session, scope).typed(cell.story, cell.field);
}

std::vector<TypedCell> StoryDraft::cellsOf(std::size_t story) const {
    std::vector<TypedCell> cells;
    for (auto at = m_cells.lower_bound({story, StoryField{}}); at != m_cells.end() && at->first.first == story; ++at)
        cells.push_back({story, at->first.second, at->second.text});
    return cells;
}

std::vector<StoryEntry> StoryDraft::parsed(const std::vector<TypedCell>& cells) const {
    const StoryValues values(m_session, scope);
    std::vector<StoryEntry> entries;
    for (const TypedCell& cell : cells) {
        try {
            entries.push_back(values.parse(cell.text, cell.story, cell.field));
        } catch (const InputError& error) {
            throw error.within(sentence("story {}", cell.story + 1));
        }
        if (!slopesAsStiffness || cell.field != StoryField::Stiffness || !entries.back().value ||
            cell.story >= m_session.project().building.stories.size())
            continue;
        // They go first, so that a slope that was typed too replaces them.
        for (const StoryField slope : {StoryField::CrackedStiffness, StoryField::PostYieldStiffness})
            if (!values.unused(cell.story, slope))
                entries.insert(entries.begin(), {cell.story, slope, values.value(cell.story, slope)});
    }
    // Of two entries for one cell the later stands.
    std::map<Key, StoryEntry> last;
    for (const StoryEntry& entry : entries)
        last[{entry.story, entry.field}] = entry;
    entries.clear();
    for (const auto& one : last)
        entries.push_back(one.second);
    return entries;
}

std::optional<InputError> StoryDraft::check(const std::vector<TypedCell>& cells) const {
    try {
        return checkStoryValues(m_session, parsed(cells), scope);
    } catch (const InputError& error) {
        return error;
    }
}

StoryDraft::Cell::State StoryDraft::review(std::size_t story) {
    const StoryValues values(m_session, scope);
    const std::vector<TypedCell> cells = cellsOf(story);
    bool readable = true;
    for (const TypedCell& typed : cells) {
        Cell& cell = m_cells[{story, typed.field}] = {typed.text, Cell::State::Held,
                                                      tr("Correct the cells marked in red first")};
        try {
            std::ignore = values.parse(typed.text, story, typed.field);
        } catch (const InputError& error) {
            cell = {typed.text, Cell::State::Wrong, entryReason(error)};
            readable = false;
        }
    }
    if (!readable)
        return Cell::State::Wrong;
    const std::optional<InputError> error = check(cells);
    if (!error)
        return Cell::State::Held;

    // The error blames a cell that was typed, or asks for a value that the story lacks, or faults what it already has.
    const QString reason = storyReason(*error, m_session.units());
    const bool ofDamper = error->place().ends_with(sentence("{}, hysteretic damper", ""));
    const auto blamed = [&](StoryField field) {
        return values.describe(field).key == error->field() && belongsToHystereticDamper(field) == ofDamper;
    };
    for (const TypedCell& typed : cells)
        if (blamed(typed.field)) {
            m_cells[{story, typed.field}] = {typed.text, Cell::State::Wrong, reason};
            return Cell::State::Wrong;
        }
    const bool ofLaw = std::ranges::any_of(cells, belongsToLaw, &TypedCell::field);
    const Cell::State state = ofLaw ? Cell::State::Incomplete : Cell::State::Wrong;
    for (const TypedCell& typed : cells)
        m_cells[{story, typed.field}] = {typed.text, state, reason};
    return state;
}

std::optional<InputError> StoryDraft::commit(const std::vector<TypedCell>& cells, std::size_t addedStories) {
    const bool oneColumn = !cells.empty() && std::ranges::all_of(cells, [&](const TypedCell& cell) {
        return cell.field == cells[0].field;
    });
    const QString text = oneColumn ? tr("Change %1").arg(StoryValues(m_session, scope).describe(cells[0].field).name)
                                   : tr("Change stories");
    try {
        return enterStoryValues(m_session, text, parsed(cells), addedStories, scope);
    } catch (const InputError& error) {
        return error;
    }
}

void StoryDraft::enter(const std::vector<TypedCell>& cells) {
    std::map<std::size_t, std::vector<TypedCell>> fresh;
    for (const TypedCell& cell : cells) {
        std::vector<TypedCell>& ofStory = fresh[cell.story];
        m_cells.erase({cell.story, cell.field});
        if (isUnchanged(cell))
            continue;
        m_cells[{cell.story, cell.field}] = {cell.text};
        ofStory.push_back(cell);
    }
    std::map<std::size_t, Cell::State> states;
    for (const auto& one : m_cells)
        states[one.first.first] = Cell::State::Held;
    bool anyWrong = false;
    for (auto& [story, state] : states) {
        state = review(story);
        anyWrong = anyWrong || state == Cell::State::Wrong;
    }
    std::vector<TypedCell> ready;
    for (const auto& [story, state] : states) {
        const auto entered = fresh.find(story);
        std::vector<TypedCell> valid;
        if (state == Cell::State::Held && (entered != fresh.end() || !anyWrong))
            valid = cellsOf(story);
        else if (entered != fresh.end() && !check(entered->second))
            valid = entered->second;
        else if (entered != fresh.end() && state == Cell::State::Wrong)
            return;
        ready.insert(ready.end(), valid.begin(), valid.end());
    }
    if (ready.empty())
        return;
    const std::optional<InputError> refusal = commit(ready, 0);
    for (const TypedCell& cell : ready)
        if (refusal)
            m_cells[{cell.story, cell.field}] = {cell.text, Cell::State::Wrong,
                                                 storyReason(*refusal, m_session.units())};
        else
            m_cells.erase({cell.story, cell.field});
}

QString StoryDraft::enterWithStories(const std::vector<TypedCell>& cells, std::size_t addedStories) {
    std::vector<TypedCell> changed = cells;
    std::erase_if(changed, [this](const TypedCell& cell) { return isUnchanged(cell); });
    const std::optional<InputError> refusal = commit(changed, addedStories);
    if (!refusal)
        return {};
    const QString place = QString::fromStdString(refusal->place());
    return place.left(1).toUpper() + place.mid(1) + ": " + storyReason(*refusal, m_session.units());
}

const std::pair<const StoryDraft::Key, StoryDraft::Cell>* StoryDraft::firstProblem() const {
    const std::pair<const Key, Cell>* worst = nullptr;
    for (const auto& one : m_cells)
        if (one.second.state != Cell::State::Held && (worst == nullptr || one.second.state >= worst->second.state))
            worst = &one;
    return worst;
}

} // namespace dashpot::ui

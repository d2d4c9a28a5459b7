#pragma once

#include "ui/editors/stories/story_values.h"

#include <map>

namespace dashpot::ui {

struct TypedCell {
    std::size_t story = 0;
    StoryField field = StoryField::Mass;
    QString text;
};

/// What has been typed into the story table but is not in the project yet. A story law takes several numbers that
/// depend on each other, so an entry that makes no valid law waits here and is tried again with each later one.
class StoryDraft {
    Q_DECLARE_TR_FUNCTIONS(StoryDraft)
public:
    struct Cell {
        enum class State {
            Held,       ///< Valid, but entered together with a cell that is wrong.
            Incomplete, ///< Waits for another value of its story.
            Wrong
        };
        QString text;
        State state = State::Held;
        QString reason;
    };
    using Key = std::pair<std::size_t, StoryField>;

    explicit StoryDraft(Session& session) : m_session(session) {}

    /// Puts in the project, as one undo step, all that has now become valid, and keeps the rest. A wrong cell holds
    /// back the others of `cells`.
    void enter(const std::vector<TypedCell>& cells);
    /// Adds stories on the roof and enters the cells, or does neither and returns the reason.
    [[nodiscard]] QString enterWithStories(const std::vector<TypedCell>& cells, std::size_t addedStories);
    void clear() { m_cells.clear(); }

    [[nodiscard]] const std::map<Key, Cell>& cells() const { return m_cells; }
    /// The highest cell that is wrong, or else the highest that is incomplete. Null if there is none.
    [[nodiscard]] const std::pair<const Key, Cell>* firstProblem() const;

    StoryScope scope;
    bool slopesAsStiffness = false; ///< A new K1 then leaves K2 and K3 as they are, and not their ratios.

private:
    [[nodiscard]] bool isUnchanged(const TypedCell& cell) const;
    [[nodiscard]] std::vector<TypedCell> cellsOf(std::size_t story) const;
    /// Throws InputError.
    [[nodiscard]] std::vector<StoryEntry> parsed(const std::vector<TypedCell>& cells) const;
    [[nodiscard]] std::optional<InputError> check(const std::vector<TypedCell>& cells) const;
    /// Sets the states of a story's cells, and returns the worst.
    Cell::State review(std::size_t story);
    std::optional<InputError> commit(const std::vector<TypedCell>& cells, std::size_t addedStories);

    Session& m_session;
    std::map<Key, Cell> m_cells;
};

} // namespace dashpot::ui

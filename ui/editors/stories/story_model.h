#pragma once

#include "ui/editors/stories/story_draft.h"

#include <QAbstractTableModel>

namespace dashpot::ui {

/// A row for each story, the top one first, and a column for each StoryField. Entries become undo steps.
class StoryModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(StoryModel)
public:
    using TypedCell = ui::TypedCell;

    StoryModel(Session& session, QObject* parent);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : m_rows; }
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    [[nodiscard]] std::size_t storyOf(int row) const { return static_cast<std::size_t>(m_rows - 1 - row); }
    [[nodiscard]] int rowOf(std::size_t story) const { return m_rows - 1 - static_cast<int>(story); }
    [[nodiscard]] static StoryField fieldOf(int column) { return static_cast<StoryField>(column); }

    /// See StoryDraft::enter().
    void enter(const std::vector<TypedCell>& cells);
    /// See StoryDraft::enterWithStories().
    [[nodiscard]] QString enterWithStories(const std::vector<TypedCell>& cells, std::size_t addedStories);
    /// Its cells stay until they are mended or dropped, or the stories or the units are no longer the same.
    [[nodiscard]] const StoryDraft& draft() const { return m_draft; }
    [[nodiscard]] const StoryDraft::Cell* draftAt(const QModelIndex& index) const;
    void dropDraft();

    /// Drops the draft if the scope is another.
    void setScope(const StoryScope& scope);
    void setSlopesAsStiffness(bool asStiffness) { m_draft.slopesAsStiffness = asStiffness; }

private:
    void follow();
    void announceAll();
    [[nodiscard]] QString displayText(std::size_t story, StoryField field) const;
    [[nodiscard]] QVariant textColor(std::size_t story, StoryField field) const;

    Session& m_session;
    std::shared_ptr<const Project> m_project; ///< Keeps alive what m_values refers to.
    std::optional<StoryValues> m_values;
    int m_rows = 0;
    StoryDraft m_draft;
};

} // namespace dashpot::ui

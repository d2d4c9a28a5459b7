#pragma once

#include "ui/editors/stories/story_values.h"

#include <QAbstractTableModel>

namespace dashpot::ui {

/// A row for each story, the top one first, and a column for each StoryField. Entries become undo steps.
class StoryModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(StoryModel)
public:
    struct TypedCell {
        std::size_t story = 0;
        StoryField field = StoryField::Mass;
        QString text;
    };
    struct Refusal {
        TypedCell cell;
        QString reason;
    };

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
    /// As a spreadsheet should get it.
    [[nodiscard]] QString copiedText(const QModelIndex& index) const;

    /// Enters them all, or marks those at fault and changes nothing. See enterStoryValues for `addedStories`.
    bool enter(const std::vector<TypedCell>& cells, std::size_t addedStories = 0);
    /// They stay until the project changes, or the next entry.
    [[nodiscard]] const std::vector<Refusal>& refusals() const { return m_refusals; }
    void dropRefusals();

private:
    void follow();
    void announceAll();
    [[nodiscard]] const Refusal* refusalAt(const QModelIndex& index) const;
    [[nodiscard]] QVariant refusedData(const Refusal& refusal, int role) const;
    [[nodiscard]] QString displayText(std::size_t story, StoryField field) const;
    [[nodiscard]] const TypedCell& blamed(const std::vector<TypedCell>& cells, const InputError& error) const;

    Session& m_session;
    std::shared_ptr<const Project> m_project; ///< Keeps alive what m_values refers to.
    std::optional<StoryValues> m_values;
    int m_rows = 0;
    std::vector<Refusal> m_refusals;
};

} // namespace dashpot::ui

#pragma once

#include <QStyledItemDelegate>

namespace dashpot::ui {

class Session;
class StoryModel;

/// Lights the hovered story, frames the entries that are not applied yet, and offers the hysteresis rules as a list.
class StoryCellDelegate : public QStyledItemDelegate {
public:
    StoryCellDelegate(Session& session, StoryModel& model);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;

    /// What the user has typed or chosen in an editor. Nothing if it is untouched.
    [[nodiscard]] static std::optional<QString> entryOf(const QWidget* editor);

private:
    void takeChoice();

    Session& m_session;
    StoryModel& m_model;
};

} // namespace dashpot::ui

#include "ui/editors/stories/story_delegate.h"

#include "core/laws/law.h"
#include "ui/document/session.h"
#include "ui/editors/stories/story_model.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPainter>

namespace dashpot::ui {
namespace {

constexpr const char* chosenProperty = "chosen";

} // namespace

StoryCellDelegate::StoryCellDelegate(Session& session, StoryModel& model)
    : QStyledItemDelegate(&model), m_session(session), m_model(model) {}

void StoryCellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    const bool refused = m_model.draftAt(index) != nullptr;
    const bool hovered = static_cast<int>(m_model.storyOf(index.row())) == m_session.hoveredStory();
    QColor tint = refused ? index.data(Qt::ForegroundRole).value<QColor>() : option.palette.color(QPalette::Highlight);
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
    painter->setPen(
        QPen(tint, option.state & QStyle::State_HasFocus ? 2 : 1, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
    painter->restore();
}

QWidget* StoryCellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                         const QModelIndex& index) const {
    if (StoryModel::fieldOf(index.column()) != StoryField::Rule)
        return QStyledItemDelegate::createEditor(parent, option, index);
    auto* rules = new QComboBox(parent);
    for (const Law& law : laws())
        rules->addItem(QString::fromStdString(law.label()));
    rules->setCurrentIndex(rules->findText(index.data(Qt::EditRole).toString()));
    connect(rules, &QComboBox::activated, this, &StoryCellDelegate::takeChoice);
    QMetaObject::invokeMethod(
        rules,
        [rules] {
            if (rules->isVisible())
                rules->showPopup();
        },
        Qt::QueuedConnection);
    return rules;
}

void StoryCellDelegate::takeChoice() {
    auto* editor = qobject_cast<QWidget*>(sender());
    editor->setProperty(chosenProperty, true);
    emit commitData(editor);
    emit closeEditor(editor, SubmitModelCache);
}

// The model announces every cell whenever the optimum moves, which must not undo what is being typed.
void StoryCellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    auto* line = qobject_cast<QLineEdit*>(editor);
    const QString text = index.data(Qt::EditRole).toString();
    if (line && !line->isModified() && line->text() != text) {
        line->setText(text);
        line->selectAll();
    }
}

std::optional<QString> StoryCellDelegate::entryOf(const QWidget* editor) {
    if (const auto* line = qobject_cast<const QLineEdit*>(editor); line && line->isModified())
        return line->text();
    if (const auto* rules = qobject_cast<const QComboBox*>(editor); rules && rules->property(chosenProperty).toBool())
        return rules->currentText();
    return std::nullopt;
}

} // namespace dashpot::ui

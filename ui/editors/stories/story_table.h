#pragma once

#include "ui/editors/stories/story_values.h"

#include <QCoreApplication>
#include <QTableView>

class QToolButton;

namespace dashpot::ui {

class Notice;
class StoryActions;
class StoryModel;

/// The stories as a spreadsheet, top story first. It follows the session by itself. An entry goes to every selected
/// cell of its column, and one that cannot be applied yet stays, marked, with its reason.
class StoryTable : public QTableView {
    Q_DECLARE_TR_FUNCTIONS(StoryTable)
public:
    explicit StoryTable(Session& session, QWidget* parent = nullptr);

    /// Compact, the default, has the mass, K1, the height and the current layout's devices.
    enum class Columns { Laws, BendingAndExisting, DevicesAndLimits, Compact, All };
    void setColumns(Columns columns);
    /// The context menu switches it too.
    void setCompact(bool compact) { setColumns(compact ? Columns::Compact : Columns::All); }
    /// Whether K2 and K3 are stiffnesses, or ratios to K1 as at first.
    void setSlopesAsStiffness(bool asStiffness);

    [[nodiscard]] const StoryScope& scope() const;
    void setScope(const StoryScope& scope);
    /// In a plan model, the frame line whose laws, devices and locks it edits. The first, until one is set.
    void setLine(const std::string& line) { setScope({line, scope().level}); }

    /// Where it says why entries are not applied. The notice must live as long as the table.
    void setNotice(Notice* notice) { m_notice = notice; }
    /// Whether it holds entries that are not applied yet.
    [[nodiscard]] bool hasDraft() const;

    [[nodiscard]] QSize sizeHint() const override;

protected:
    void updateGeometries() override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void commitData(QWidget* editor) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void arrangeColumns();
    void fitColumns();
    void followSelection();
    void copy();
    void paste();
    void enter(const QModelIndexList& cells, const QString& text);
    [[nodiscard]] QString draftReason() const;
    void showDraft();

    Session& m_session;
    StoryModel* m_model;
    StoryActions* m_actions;
    QToolButton* m_more; ///< In the corner.
    Notice* m_notice = nullptr;
    QString m_shownDraft;
    Columns m_columns = Columns::Compact;
    std::vector<StoryField> m_fields; ///< Those in view, from the left.
    bool m_slopesAsStiffness = false;
    bool m_following = false;
};

/// Opens the whole table, beside the selected story's backbone, in a window of its own. Edits apply at once.
/// In a plan model it opens on `line`.
void showStoryTableDialog(Session& session, QWidget* parent, const std::string& line = {});

} // namespace dashpot::ui

#pragma once

#include <QCoreApplication>
#include <QTableView>

class QToolButton;

namespace dashpot::ui {

class Session;
class StoryActions;
class StoryModel;

/// The stories as a spreadsheet, top story first. It follows the session by itself. An entry goes to every selected
/// cell of its column, and one that is refused stays, marked, with its reason.
class StoryTable : public QTableView {
    Q_DECLARE_TR_FUNCTIONS(StoryTable)
public:
    explicit StoryTable(Session& session, QWidget* parent = nullptr);

    /// Compact, the default, shows mass, stiffness, height and the current layout's c. The context menu switches it
    /// too.
    void setCompact(bool compact);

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
    void fitColumns();
    void followSelection();
    void copy();
    void paste();
    void enter(const QModelIndexList& cells, const QString& text);
    void explainRefusal();

    Session& m_session;
    StoryModel* m_model;
    StoryActions* m_actions;
    QToolButton* m_more; ///< In the corner.
    bool m_compact = true;
    bool m_following = false;
};

/// Opens the whole table, with every column, in a window of its own. Edits apply at once.
void showStoryTableDialog(Session& session, QWidget* parent);

} // namespace dashpot::ui

#pragma once

#include "core/design/compare/layout_recipes.h"

#include <QCoreApplication>
#include <QWidget>

class QAbstractButton;
class QComboBox;
class QMenu;

namespace dashpot::ui {

class CheckList;
class LayoutAdder;
class Notice;
class Session;

/// The controls that add, rename, order, edit and remove layouts: a bar, and a list that the page places.
class LayoutPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LayoutPanel)
public:
    /// Refusals and warnings go to `notice`.
    LayoutPanel(Session& session, Notice& notice);

    [[nodiscard]] CheckList& list() { return *m_list; }
    /// Shows the project as it is now.
    void refresh();
    void add(const std::vector<LayoutRecipe>& recipes);
    void editDampers(const std::string& name);
    /// Adds a line to the notice.
    void warn(const QString& text);

private:
    void connectList();
    void fillAddMenu(QMenu& menu);
    QAbstractButton* layoutButton(const QString& text, const QString& help, std::function<void(std::string)> act);
    void enableButtons();
    void duplicate(const std::string& name);
    void shift(int places);
    void reorder(std::vector<std::string> names);
    /// Shows the reason if the edit is refused.
    bool edit(const QString& text, const std::function<void(Project&)>& change);

    Session& m_session;
    Notice& m_notice;
    CheckList* m_list;
    QComboBox* m_sizing;
    LayoutAdder* m_adder;
    std::vector<QAbstractButton*> m_layoutButtons; ///< Those that act on the current layout.
};

} // namespace dashpot::ui

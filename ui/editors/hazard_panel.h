#pragma once

#include "core/model/project.h"

#include <QCoreApplication>
#include <QWidget>

class QListWidget;
class QListWidgetItem;
class QToolButton;

namespace dashpot::ui {

class NumberField;
class Session;

/// The project's earthquakes: a list in which those of the goal are ticked, and the ways to add, edit, scale and
/// remove.
class HazardPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(HazardPanel)
public:
    explicit HazardPanel(Session& session, QWidget* parent = nullptr);
    [[nodiscard]] QSize sizeHint() const override { return {280, 170}; }

private:
    QToolButton* makeAddButton();
    QToolButton* makeButton(const QString& text, const QString& help, void (HazardPanel::*act)());
    void showHazards();
    void showSelection();
    void tick(const QListWidgetItem& item);
    void editSelected();
    void removeSelected();
    [[nodiscard]] std::vector<Hazard> selected() const;
    void apply(const QString& text, const std::function<void(Project&)>& change);

    Session& m_session;
    QListWidget* m_list;
    QToolButton* m_edit;
    QToolButton* m_remove;
    NumberField* m_scale;
    Display m_display;
    std::vector<Hazard> m_shown; ///< By row.
    std::vector<int> m_ticks;    ///< By row: a Qt::CheckState, or -1 where the goal offers no choice.
};

} // namespace dashpot::ui

#pragma once

#include "ui/editors/hazards/hazard_row.h"
#include "ui/solver/runner.h"

#include <QCoreApplication>
#include <QWidget>

class QAction;
class QLabel;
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
    /// Grows with the rows.
    [[nodiscard]] QSize sizeHint() const override;

private:
    QToolButton* makeAddButton();
    QToolButton* makeButton(const QString& text, const QString& help, void (HazardPanel::*act)());
    QToolButton* makeToolsButton();
    void findScaling();
    void showHazards();
    void selectAdded(const std::vector<Hazard>& hazards);
    void showSelection();
    void tick(const QListWidgetItem& item);
    void editSelected();
    void removeSelected();
    void duplicateSelected();
    void pairSelected();
    [[nodiscard]] std::vector<Hazard> selected() const;
    void apply(const QString& text, const std::function<void(Project&)>& change);

    Session& m_session;
    QListWidget* m_list;
    QToolButton* m_edit;
    QToolButton* m_remove;
    QLabel* m_scaleLabel;
    NumberField* m_scale;
    QAction* m_duplicate = nullptr;
    QAction* m_pair = nullptr;
    std::vector<Hazard> m_shown; ///< By row.
    std::vector<HazardRow> m_rows;
    std::vector<Hazard> m_scaled;         ///< The hazards that `m_scaling` was last asked for.
    std::vector<HazardScaling> m_scaling; ///< By row, or empty while it is being found.
    Runner m_runner{this};
};

} // namespace dashpot::ui

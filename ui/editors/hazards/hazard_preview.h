#pragma once

#include "ui/editors/hazards/hazard_figures.h"
#include "ui/editors/stories/checked_dialog.h"
#include "ui/solver/runner.h"

#include <QCoreApplication>

namespace dashpot::ui {

class FigureView;
class TableView;

/// A dialog with controls at the left and, at the right, the waveforms and spectra of the hazards that OK would give.
/// OK waits for those, and is refused while they cannot be computed.
class HazardPreviewDialog : public CheckedDialog {
    Q_DECLARE_TR_FUNCTIONS(HazardPreviewDialog)
public:
    HazardPreviewDialog(const QString& title, QWidget* parent);
    void accept() override;

protected:
    [[nodiscard]] QVBoxLayout& controls() { return *m_controls; }
    void preview(HazardDraft draft);
    /// `make` runs in the worker.
    void previewWith(std::function<HazardFigures(HazardCache&, const Task&)> make);
    /// Called as the figures are shown.
    virtual void previewed(const HazardFigures&) {}
    /// Shows a message in place of the figures.
    void previewNothing(Tone tone, const QString& message);
    void keyPressEvent(QKeyEvent* event) override;

private:
    void showFigures(HazardFigures figures);

    QVBoxLayout* m_controls;
    QLabel* m_summary;
    Notice* m_remarks;
    QWidget* m_histories;
    FigureView* m_acceleration;
    FigureView* m_velocity;
    FigureView* m_spectra;
    TableView* m_table;
    std::shared_ptr<HazardCache> m_cache; ///< Not the session's, whose synthetic motions the drafts would push out.
    QString m_failure;
    bool m_acceptWhenShown = false;
    Runner m_runner{this};
};

} // namespace dashpot::ui

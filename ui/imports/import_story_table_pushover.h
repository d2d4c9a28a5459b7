#pragma once

#include "core/io/stories/building_import.h"
#include "ui/figures/figure_view.h"
#include "ui/widgets/units.h"

#include <QCoreApplication>

#include <functional>

class QComboBox;
class QPushButton;

namespace dashpot::ui {

/// Each story's pushover curve under its trilinear, whose corners can be dragged.
class PushoverFitView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PushoverFitView)
public:
    /// `edited` gets a story with its new corners after a drag, or nothing in their place when it is to be fitted
    /// again.
    PushoverFitView(Units units, std::function<void(const StoryPushover&, std::optional<Trilinear>)> edited);

    void showFits(std::vector<StoryPushover> pushovers, const BuildingChoices& choices);

private:
    [[nodiscard]] StoryPushover* current();
    [[nodiscard]] QPointF shown(CurvePoint point) const;
    void redraw();
    void press(QPointF at);
    void drag(QPointF at);

    Units m_units;
    std::function<void(const StoryPushover&, std::optional<Trilinear>)> m_edited;
    std::vector<StoryPushover> m_pushovers;
    std::vector<bool> m_moved;
    CurvePoint Trilinear::*m_held = nullptr;
    QComboBox* m_story;
    QPushButton* m_refit;
    FigureView* m_view = new FigureView;
};

} // namespace dashpot::ui

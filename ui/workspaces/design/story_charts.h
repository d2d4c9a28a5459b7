#pragma once

#include "ui/figures/figure_view.h"
#include "ui/figures/story_figures.h"

#include <QCoreApplication>

class QComboBox;

namespace dashpot::ui {

class BuildingViews;
class LiveLayout;
class LiveModes;
class Session;
struct DesignFindings;

/// The drawing, and the three figures that line up with its stories: modes, envelope and dampers.
class StoryCharts : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(StoryCharts)
public:
    StoryCharts(Session& session, const LiveModes& modes, const LiveLayout& layout);

    /// Shows the latest findings. `dimOutdated` dims those that belong to an earlier edit.
    void refresh(bool dimOutdated);

private:
    [[nodiscard]] QWidget* controls();
    [[nodiscard]] Response shownResponse(const Goal& goal) const;
    void showModes();
    void showEnvelope(const DesignFindings& found);
    void showDampers(const DesignFindings& found);
    /// The findings of the layout in hand, if they can be drawn beside those of `project`.
    [[nodiscard]] bool layoutFits(const Project& project) const;

    Session& m_session;
    const LiveModes& m_modes;
    const LiveLayout& m_layout;
    BuildingViews* m_canvas;
    FigureView* m_modeView = new FigureView;
    FigureView* m_envelopeView = new FigureView;
    FigureView* m_damperView = new FigureView;
    QComboBox* m_animated;
    QComboBox* m_quantity;
};

/// Lights the hovered story of every figure in this one and the other way round, and holds its axes during a drag.
void linkToSession(FigureView& view, Session& session);

} // namespace dashpot::ui

#pragma once

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QStackedLayout;
class QTabWidget;

namespace dashpot {
struct Bay;
struct Modes;
} // namespace dashpot

namespace dashpot::ui {

class AxonometricView;
class NameBox;
class Session;
class StackCanvas;

/// The drawing of Design. A stack has its elevation alone. A plan model has the axonometric view, in which a click
/// locks a bay or adds a device, and the elevation of each line.
class BuildingViews : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BuildingViews)
public:
    /// The margins are those of StackCanvas::setStoryMargins(), from this widget's edges.
    BuildingViews(Session& session, double topMargin, double bottomMargin);

    /// A mode that `modes` lacks stops the animation.
    void animateMode(const Modes& modes, std::size_t mode);

private:
    void follow();
    void activate(const Bay& bay);

    Session& m_session;
    double m_topMargin;
    double m_bottomMargin;
    StackCanvas* m_elevation;
    AxonometricView* m_axonometric;
    QWidget* m_bar;
    QComboBox* m_view;
    QComboBox* m_click;
    NameBox* m_line;
    QStackedLayout* m_pages;
};

/// Adds the plan view and the table of eccentricity and stiffness ratios, as a tab that only a plan model shows.
void addPlanTab(QTabWidget& tabs, Session& session);

} // namespace dashpot::ui

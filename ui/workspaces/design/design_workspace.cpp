#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/goal_panel.h"
#include "ui/editors/hazard_panel.h"
#include "ui/editors/stories/story_panel.h"
#include "ui/solver/live_design.h"
#include "ui/solver/live_layout.h"
#include "ui/solver/live_modes.h"
#include "ui/solver/live_review.h"
#include "ui/solver/live_trade_off.h"
#include "ui/workspaces/design/insight_tabs.h"
#include "ui/workspaces/design/review_tabs.h"
#include "ui/workspaces/design/story_charts.h"
#include "ui/workspaces/design/verdict_panel.h"
#include "ui/workspaces/page.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScrollArea>
#include <QSplitter>
#include <QTimer>

namespace dashpot::ui {
namespace {

/// Most answers come sooner than this, and dimming the figures until then would only make them flicker.
constexpr int dimAfterMs = 50;
/// In a drag the figures trail the mouse, and are dimmed only when the answers stop coming.
constexpr int dimInDragAfterMs = 300;

/// As tall as its content for as long as there is room, and scrolling only beyond that.
class FittedScrollArea : public QScrollArea {
public:
    explicit FittedScrollArea(QWidget* content) {
        setWidget(content);
        setWidgetResizable(true);
        setFrameShape(QFrame::NoFrame);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    }
    [[nodiscard]] QSize sizeHint() const override {
        const QLayout& rows = *widget()->layout();
        return {width(), rows.hasHeightForWidth() ? rows.heightForWidth(width()) : rows.sizeHint().height()};
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched == widget() && event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return QScrollArea::eventFilter(watched, event);
    }
};

/// Within a scroll area its rows shrink to their minimum before it scrolls.
class YieldingColumn : public QWidget {
public:
    [[nodiscard]] int heightForWidth(int width) const override { return layout()->minimumHeightForWidth(width); }
};

class DesignPage : public QWidget {
public:
    explicit DesignPage(Session& session)
        : m_session(session), m_modes(new LiveModes(session, this)), m_layout(new LiveLayout(session, this)),
          m_tradeOff(new LiveTradeOff(session, this)), m_review(new LiveReview(session, *m_layout, this)),
          m_charts(new StoryCharts(session, *m_modes, *m_layout)),
          m_insights(new InsightTabs(session, *m_modes, *m_tradeOff)),
          m_reviewTabs(new ReviewTabs(session, *m_layout, *m_review, *m_insights)),
          m_verdict(new VerdictPanel(session, *m_layout, *m_tradeOff, *m_review)) {
        arrange();
        for (QTimer* timer : {&m_redraw, &m_grace}) {
            timer->setSingleShot(true);
            connect(timer, &QTimer::timeout, this, [this] { refresh(); });
        }
        const auto redraw = [this] { m_redraw.start(0); };
        connect(&session.design(), &LiveDesign::changed, this, redraw);
        connect(&session.design(), &LiveDesign::changed, this, [this, answered = Snapshot()]() mutable {
            const DesignFindings& found = m_session.design().findings();
            if (found.answer && std::exchange(answered, found.project) != found.project &&
                m_session.document().dragging())
                m_grace.start(dimInDragAfterMs);
        });
        connect(m_modes, &LiveModes::changed, this, redraw);
        connect(m_layout, &LiveLayout::changed, this, redraw);
        connect(m_tradeOff, &LiveTradeOff::changed, this, redraw);
        connect(m_review, &LiveReview::changed, this, redraw);
        connect(&criteriaFocus(session), &CriteriaFocus::levelChanged, this, redraw);
        connect(&criteriaFocus(session), &CriteriaFocus::acknowledgedChanged, this, redraw);
        connect(&session, &Session::currentLayoutChanged, m_verdict, &VerdictPanel::refresh);
        connect(m_verdict, &VerdictPanel::checklistRequested, m_reviewTabs, &ReviewTabs::raiseChecklist);
        connect(m_verdict, &VerdictPanel::warningsRequested, m_reviewTabs, &ReviewTabs::raiseWarnings);
        connect(&session.document(), &Document::draggingChanged, this, redraw);
        connect(&session.document(), &Document::changed, this, [this] {
            if (!m_grace.isActive() && !m_dimmed)
                m_grace.start(m_session.document().dragging() ? dimInDragAfterMs : dimAfterMs);
            m_verdict->refresh(); // At once: an outdated verdict must never stand.
            m_redraw.start(0);
        });
    }

protected:
    void showEvent(QShowEvent* event) override {
        QWidget::showEvent(event);
        m_review->setActive(true);
        refresh();
    }
    void hideEvent(QHideEvent* event) override {
        QWidget::hideEvent(event);
        m_review->setActive(false);
    }

private:
    void arrange() {
        auto* lower = new QSplitter(Qt::Horizontal);
        lower->addWidget(new StoryPanel(m_session));
        lower->addWidget(m_insights);
        lower->setStretchFactor(1, 1);
        lower->setSizes({410, 640});
        auto* centre = new QSplitter(Qt::Vertical);
        centre->addWidget(m_charts);
        centre->addWidget(lower);
        centre->setSizes({6200, 3800});

        auto* side = new QWidget;
        side->setFixedWidth(fontMetrics().horizontalAdvance('0') * 47);
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->setSpacing(6);
        auto* inputs = new YieldingColumn;
        auto* inputColumn = new QVBoxLayout(inputs);
        inputColumn->setContentsMargins({});
        inputColumn->setSpacing(7);
        inputColumn->addWidget(new HazardPanel(m_session, inputs));
        inputColumn->addWidget(new GoalPanel(m_session));
        column->addWidget(new FittedScrollArea(inputs));
        m_verdict->setMinimumHeight(10 * fontMetrics().height());
        column->addWidget(m_verdict, 1);

        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(8, 6, 8, 0);
        row->setSpacing(10);
        row->addWidget(centre, 1);
        row->addWidget(side);
    }

    void refresh() {
        if (!isVisible())
            return;
        const bool upToDate = m_session.design().current() && m_modes->current() && m_layout->current();
        m_dimmed = !upToDate && !m_grace.isActive();
        m_charts->refresh(m_dimmed);
        m_insights->refresh(!m_grace.isActive());
        m_verdict->setOtherWarnings(m_modes->current() ? m_modes->findings().warnings : std::vector<std::string>());
        m_verdict->refresh();
        m_reviewTabs->refresh(m_verdict->warnings());
    }

    Session& m_session;
    LiveModes* m_modes;
    LiveLayout* m_layout;
    LiveTradeOff* m_tradeOff;
    LiveReview* m_review;
    StoryCharts* m_charts;
    InsightTabs* m_insights;
    ReviewTabs* m_reviewTabs;
    VerdictPanel* m_verdict;
    QTimer m_redraw; ///< Folds a burst of findings into one refresh.
    QTimer m_grace;
    bool m_dimmed = false;
};

} // namespace

Page designWorkspace() {
    return {"design", QCoreApplication::translate("Design", "Design"), 10,
            [](Session& session) -> QWidget* { return new DesignPage(session); }};
}

} // namespace dashpot::ui

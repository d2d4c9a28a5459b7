#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/plan/plan_run_view.h"
#include "ui/figures/verify/history_figures.h"
#include "ui/figures/verify/line_run.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/verify/live_verification.h"
#include "ui/workspaces/verify/sway_view.h"
#include "ui/workspaces/verify/time_bar.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPainter>

namespace dashpot::ui {
namespace {

/// Lies over a figure, and marks one sample on each of its series. Moving it redraws no curve.
class LoopMarker : public QWidget {
public:
    explicit LoopMarker(FigureView& view) : m_view(view) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        auto* cover = new QVBoxLayout(&view);
        cover->setContentsMargins({});
        cover->addWidget(this);
    }
    void setSample(std::size_t sample) {
        m_sample = sample;
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override {
        if (m_view.isStale() || !m_view.message().isEmpty())
            return;
        QPainter painter(this);
        painter.setClipRect(m_view.plotArea().adjusted(-6, -6, 6, 6));
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().color(QPalette::Base), 1.5));
        painter.setBrush(toneColor(Tone::Bad, palette()));
        for (const Series& series : m_view.figure().series)
            if (m_sample < series.points.size())
                painter.drawEllipse(m_view.toPixel(series.points[m_sample]), 4.5, 4.5);
    }

private:
    FigureView& m_view;
    std::size_t m_sample = 0;
};

/// One motion over time: the building in motion, its histories and energy, and the loops of one story.
class HistoryTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(HistoryTab)
public:
    HistoryTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        addControls();
        auto* overTime = new QVBoxLayout;
        overTime->addWidget(m_ground, 6);
        overTime->addWidget(m_trace, 7);
        overTime->addWidget(m_energy, 8);
        auto* loops = new QVBoxLayout;
        loops->addWidget(m_frameLoop, 1);
        loops->addWidget(m_damperLoop, 1);
        auto* row = new QHBoxLayout;
        row->setSpacing(0);
        row->addWidget(m_building, 4);
        row->addWidget(m_plan, 6);
        m_plan->hide();
        row->addLayout(overTime, 11);
        row->addLayout(loops, 5);
        auto* body = new QVBoxLayout;
        body->addLayout(row, 1);
        body->addWidget(m_time);
        setBody(body);

        for (FigureView* view : {m_ground, m_trace, m_energy})
            for (const auto signal : {&FigureView::pressed, &FigureView::dragged})
                connect(view, signal, this, [this](QPointF at) { m_time->seek(at.x()); });
    }

private:
    void addControls() {
        for (const Trace trace : {Trace::Drift, Trace::Displacement, Trace::Velocity, Trace::Acceleration,
                                  Trace::FrameForce, Trace::DamperForce, Trace::BaseShear})
            m_quantity->addItem(traceName(trace), static_cast<int>(trace));
        m_quantity->setToolTip(plainToolTip(tr("The quantity that the middle figure shows over time.")));
        addLineControl(tr("Governing"));
        addStoryControl();
        addControl(tr("History"), m_quantity);
        addSpanControl();
        connect(m_quantity, &QComboBox::activated, this, [this] { refresh(); });
    }

    void present(const Verification& results) override {
        const std::size_t motion = live().motion();
        if (!compute(m_whole, {static_cast<double>(motion)},
                     [motion](const Verification& all, const Task& task) { return withHistories(all, motion, task); }))
            return;
        const std::size_t line = live().line().value_or(lineOfMaxDrift(results.project.building, m_whole->peaks));
        if (m_timed != m_whole || line != m_line) {
            m_shown = runOnLine(results, motion, m_whole, line);
            m_line = line;
        }
        const std::size_t story = live().story();
        setCaption(withLine(tr("Under “%1”").arg(QString::fromStdString(results.motions[motion].name)), line));
        m_building->setRun(m_shown.building, m_shown.dampers, m_shown.run);
        m_building->setDamperStyle(live().style());
        m_building->setStory(story);
        m_building->setVisible(!results.project.building.isPlan());
        m_plan->setVisible(results.project.building.isPlan());
        m_plan->setRun(results.project.building, results.dampersUnder(motion), m_whole, live().style());
        m_plan->setBay(story, line);
        if (m_timed != m_whole) {
            m_timed.reset();
            startAtPeak(story);
            m_timed = m_whole;
        }
        showFigures(m_shown.building, m_shown.load, story);
        showInstant();
    }

    void showFigures(const Building& building, const Load& load, std::size_t story) {
        const Units units = session().units();
        const auto trace = static_cast<Trace>(m_quantity->currentData().toInt());
        m_ground->setFigure(zoomedInTime(groundFigure(load, *m_shown.run, units), now(), timeSpan()));
        m_trace->setFigure(zoomedInTime(traceFigure(trace, building, *m_shown.run, story, units), now(), timeSpan()));
        m_energy->setFigure(zoomedInTime(energyFigure(*m_shown.run, units), now(), timeSpan()));
        FigureView::alignLeft({m_ground, m_trace, m_energy});
        m_frameLoop->setFigure(frameLoopFigure(*m_shown.run->histories, story, units));
        m_damperLoop->setFigure(damperLoopFigure(*m_shown.run->histories, story, units));
        if (m_damperLoop->figure().series.empty())
            m_damperLoop->setMessage(tr("No device crosses this story."));
    }

    void startAtPeak(std::size_t story) {
        const Histories& histories = *m_shown.run->histories;
        m_time->setSamples(histories.samples(), histories.dt);
        m_time->seek(m_shown.run->collapsed ? m_shown.run->duration
                                            : histories.dt * static_cast<double>(peakSample(histories.drift[story])));
    }

    [[nodiscard]] double now() const { return m_timed->histories->dt * static_cast<double>(m_time->sample()); }

    /// Turns the page when the time leaves the span on show.
    void followTime() {
        if (!m_timed)
            return;
        const Axis& shown = m_trace->figure().x;
        const double slack = m_timed->histories->dt;
        if (shown.min && shown.max && (now() < *shown.min - slack || now() > *shown.max + slack))
            refresh();
        else
            showInstant();
    }

    void showInstant() {
        const std::size_t sample = m_time->sample();
        m_building->setSample(sample);
        m_plan->setSample(sample);
        m_frameMarker->setSample(sample);
        m_damperMarker->setSample(sample);
        for (FigureView* view : {m_ground, m_trace, m_energy})
            view->setCursorX(now());
    }

    void outdate(const QString& reason) override {
        m_timed.reset();
        m_time->setSamples(0, 0);
        m_building->setRun({}, {}, nullptr);
        m_plan->setRun({}, {}, nullptr, {});
        VerifyTab::outdate(reason);
    }

    QComboBox* m_quantity = new QComboBox;
    SwayView* m_building = new SwayView([this](std::size_t story) { live().setStory(story); });
    PlanRunView* m_plan = new PlanRunView([this](std::size_t story, std::size_t line) {
        live().setLine(line);
        live().setStory(story);
    });
    FigureView* m_trace = newFigure("historyFigure");
    FigureView* m_ground = newFigure("groundFigure");
    FigureView* m_energy = newFigure("energyFigure");
    FigureView* m_frameLoop = newFigure("frameLoopFigure");
    FigureView* m_damperLoop = newFigure("damperLoopFigure");
    LoopMarker* m_frameMarker = new LoopMarker(*m_frameLoop);
    LoopMarker* m_damperMarker = new LoopMarker(*m_damperLoop);
    TimeBar* m_time = new TimeBar([this] { followTime(); });

    std::shared_ptr<const HistoryResult> m_whole;
    LineRun m_shown; ///< m_whole on the line m_line.
    std::size_t m_line = 0;
    std::shared_ptr<const HistoryResult> m_timed; ///< The run that the time bar is set to.
};

} // namespace

VerifyTab* newHistoryTab(Session& session, LiveVerification& live) {
    return new HistoryTab(session, live);
}

} // namespace dashpot::ui

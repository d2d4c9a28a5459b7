#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/pulse/modal_expansion_figure.h"
#include "ui/figures/verify/history_figures.h"
#include "ui/workspaces/verify/live_verification.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QBoxLayout>

namespace dashpot::ui {
namespace {

using StoryExpansions = std::vector<DriftVelocityExpansion>;

StoryExpansions expandEveryStory(const Verification& verification, std::size_t motion, const Task& task) {
    const Building& building = verification.project.building;
    const HistoryResult run = withHistories(verification, motion, task);
    StoryExpansions expansions;
    for (std::size_t story = 0; story < building.stories.size(); ++story) {
        task.throwIfStopped();
        expansions.push_back(expandDriftVelocity(building, *run.histories, story));
    }
    return expansions;
}

/// Drift velocity split over the elastic modes: the higher modes' part in each story, and one story over time.
class ExpansionTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(ExpansionTab)
public:
    ExpansionTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        addStoryControl();
        addSpanControl();
        auto* row = new QHBoxLayout;
        row->setSpacing(0);
        row->addWidget(m_shares, 1);
        row->addWidget(m_history, 3);
        setBody(row);
        connect(m_shares, &FigureView::pressed, this,
                [&live](QPointF at) { live.setStory(static_cast<std::size_t>(std::max(0.0, at.y() - 0.501))); });
    }

private:
    void present(const Verification& results) override {
        const std::size_t motion = live().motion();
        if (!compute(m_expansions, {static_cast<double>(motion)}, [motion](const Verification& all, const Task& task) {
                return expandEveryStory(all, motion, task);
            }))
            return;
        const std::size_t story = live().story();
        const DriftVelocityExpansion& shown = m_expansions->at(story);
        Figure history = modalExpansionFigure(shown, story, session().units());
        fitToRun(history, results.results[motion]);
        m_history->setFigure(
            zoomedInTime(std::move(history), shown.dt * static_cast<double>(peakSample(shown.total)), timeSpan()));

        std::vector<double> shares;
        for (const DriftVelocityExpansion& expansion : *m_expansions)
            shares.push_back(expansion.higherShare);
        const std::vector<QPointF> points = storyPoints(shares, 100);
        m_shares->setFigure({.title = tr("Higher modes in the drift velocity"),
                             .x = Axis::linear(tr("Fraction of the total RMS"), "%"),
                             .y = Axis::stories(shares.size()),
                             .series = {{{}, points, Style::data(1), Series::Kind::Bars}},
                             .marks = {{points[story]}}});
        setCaption(tr("Under “%1”").arg(QString::fromStdString(results.motions[motion].name)));
        warn(shown.note.empty() ? std::vector<std::string>() : std::vector{shown.note});
    }

    FigureView* m_history = newFigure("expansionFigure");
    FigureView* m_shares = newFigure("higherModeFigure");
    std::shared_ptr<const StoryExpansions> m_expansions;
};

} // namespace

VerifyTab* newExpansionTab(Session& session, LiveVerification& live) {
    return new ExpansionTab(session, live);
}

} // namespace dashpot::ui

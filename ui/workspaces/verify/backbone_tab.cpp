#include "ui/document/session.h"
#include "ui/figures/backbone_figure.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/verify/review_figures.h"
#include "ui/workspaces/verify/live_verification.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QBoxLayout>

namespace dashpot::ui {
namespace {

/// Each story's peak on its backbone: all stories together, and the chosen one by itself.
class BackboneTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(BackboneTab)
public:
    BackboneTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        addLineControl(tr("Governing"));
        addStoryControl();
        auto* row = new QHBoxLayout;
        row->setSpacing(0);
        row->addWidget(m_all, 3);
        row->addWidget(m_one, 2);
        setBody(row);
    }

private:
    void present(const Verification& results) override {
        const Building& building = results.project.building;
        const ShownRuns runs = live().shownRuns();
        if (hasCollapse(results, runs.group))
            return outdate(tr("The building collapses, so it has no peak response on its backbones."));
        const Envelope peaks = groupPeaks(results, runs.group);
        const std::size_t line = runs.line.value_or(mostStrainedLine(building, peaks));
        const auto driftsOf = [&](const Envelope& envelope) { return peaksOnLine(envelope, line).shearDrift; };
        std::vector<BackbonePeaks> sets{{live().subjectName(), driftsOf(peaks), runs.style}};
        if (const LevelReview* level = live().levelReview(); level != nullptr && level->before)
            sets.insert(sets.begin(), {beforeName(results.project), driftsOf(*level->before), Style::estimate(3)});
        m_all->setFigure(storyBackbonesFigure(building, sets, session().units(), line));

        const std::size_t story = live().story();
        BackboneOptions options;
        for (const BackbonePeaks& set : sets)
            options.peaks.push_back({set.name, set.drifts[story], set.style});
        const std::optional<StoryLaw> law = lawAt(building, story, line);
        m_one->setFigure(law ? backboneFigure(tr("Story %1").arg(story + 1), *law, building.stories[story].height,
                                              session().units(), options)
                             : Figure());
        if (!law)
            m_one->setMessage(tr("This line has no frame in this story."));
        setCaption(withLine(levelCaption(), line));
    }

    FigureView* m_all = newFigure("backbonesFigure");
    FigureView* m_one = newFigure("storyBackboneFigure");
};

} // namespace

VerifyTab* newBackboneTab(Session& session, LiveVerification& live) {
    return new BackboneTab(session, live);
}

} // namespace dashpot::ui

#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/figures/verify/review_figures.h"
#include "ui/workspaces/verify/live_verification.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QBoxLayout>
#include <QLabel>

// The tabs that show what the retrofit does to the rest of the building, beside the building without it.
namespace dashpot::ui {
namespace {

class ForceTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(ForceTab)
public:
    ForceTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        auto* row = new QHBoxLayout;
        row->setSpacing(0);
        for (int i = 1; i <= 4; ++i)
            row->addWidget(m_views.emplace_back(newFigure(QStringLiteral("forceFigure%1").arg(i))), 1);
        m_table->setObjectName("reviewTable");
        m_table->setFixedHeight(0);
        m_note->setObjectName("columnForceNote");
        m_note->setWordWrap(true);
        auto* column = new QVBoxLayout;
        column->addLayout(row, 1);
        column->addWidget(m_table);
        column->addWidget(m_note);
        setBody(column);
    }

private:
    void present(const Verification& results) override {
        const LevelReview* level = live().levelReview();
        if (level == nullptr)
            return outdate(live().obstacle());
        if (level->collapsed)
            return outdate(tr("The building collapses, so it has no peak forces."));
        const Units units = session().units();
        const GoalCheck* check = live().check();
        std::vector<Figure> figures =
            reviewFigures(results.project, *level, live().subjectName(), live().style(),
                          assessmentOfGroup(check != nullptr ? &check->assessment : nullptr, level->group), units);
        for (std::size_t i = 0; i < m_views.size(); ++i) {
            m_views[i]->setVisible(i < figures.size());
            m_views[i]->setFigure(i < figures.size() ? std::move(figures[i]) : Figure());
        }
        m_table->setTable(reviewSummaryTable(*live().review(), units));
        m_table->fitHeightToRows(4);
        m_note->setText(columnForceNote(results.project.building, units));
        m_note->setVisible(figures.size() == m_views.size());
        setCaption(levelCaption());
    }

    std::vector<FigureView*> m_views;
    TableView* m_table = new TableView;
    QLabel* m_note = new QLabel;
};

class FloorSpectraTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(FloorSpectraTab)
public:
    FloorSpectraTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        addLineControl(tr("Maximum of all lines"));
        addStoryControl();
        auto* row = new QHBoxLayout;
        row->addWidget(m_figure);
        setBody(row);
    }

private:
    struct Spectra {
        FloorSpectra after;
        std::optional<FloorSpectra> before;
    };

    void present(const Verification& results) override {
        const std::shared_ptr<const DesignReview> review = live().review();
        if (!review)
            return outdate(live().obstacle());
        std::vector<std::size_t> stories = spacedStories(results.project.building.stories.size(), 3);
        if (const auto at = std::ranges::lower_bound(stories, live().story()); *at != live().story())
            stories.insert(at, live().story());
        const std::size_t level = live().level();
        const std::optional<std::size_t> line = live().line();
        std::vector<double> key{static_cast<double>(level), line ? static_cast<double>(*line) : -1.0};
        key.insert(key.end(), stories.begin(), stories.end());
        if (!compute(m_spectra, key, [review, level, line, stories](const Verification& all, const Task& task) {
                const LevelReview& shown = review->levels.at(level);
                Spectra spectra{floorSpectra(all, shown.group, stories, line, task.part(0, 0.5))};
                if (shown.before)
                    spectra.before =
                        floorSpectra(*review->before, shown.group, {stories.back()}, line, task.part(0.5, 1));
                return spectra;
            }))
            return;
        m_figure->setFigure(floorSpectraFigure(results.project, m_spectra->after,
                                               m_spectra->before ? &*m_spectra->before : nullptr, session().units()));
        setCaption(levelCaption());
    }

    FigureView* m_figure = newFigure("floorSpectraFigure");
    std::shared_ptr<const Spectra> m_spectra;
};

} // namespace

VerifyTab* newForceTab(Session& session, LiveVerification& live) {
    return new ForceTab(session, live);
}

VerifyTab* newFloorSpectraTab(Session& session, LiveVerification& live) {
    return new FloorSpectraTab(session, live);
}

} // namespace dashpot::ui

#include "ui/figures/figure_view.h"
#include "ui/figures/frame/frame_tables.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/frame/frame_pane.h"

#include <QBoxLayout>
#include <QGridLayout>

namespace dashpot::ui {
namespace {

void showShortFrameTable(TableView& view, Table table) {
    view.setTable(std::move(table));
    view.setFixedHeight(view.fullHeight());
}

/// The paper's checks: time histories and the harmonic sweep.
class FrameChecksPane : public FramePane {
public:
    explicit FrameChecksPane(Session& session) : FramePane(session), m_table(newTable("frameMeans")) {
        auto* grid = new QGridLayout;
        for (const char* name : {"frameMeanDisplacement", "frameMeanAcceleration", "frameTilt", "frameSweep",
                                 "frameModalSweep", "frameRoof"}) {
            const auto count = static_cast<int>(m_views.size());
            grid->addWidget(m_views.emplace_back(newFigure(name)), count / 3, count % 3);
        }
        m_table->setFixedHeight(4 * fontMetrics().height());
        auto* column = new QVBoxLayout(this);
        column->addLayout(statusRow());
        column->addWidget(m_table);
        column->addLayout(grid, 1);
    }

private:
    void compute() override {
        request(
            false,
            [](const FrameJob& job, const Task& task) {
                const auto hazard = job.hazard(task);
                return checkFrame(frameCases(job.frame(), hazard.get(), task), *hazard, task);
            },
            [this](const FrameJob& job, const FrameChecks& checks) { showChecks(job.frame(), checks); });
    }

    void showChecks(const FrameModel& frame, const FrameChecks& checks) {
        const Units units = session().units();
        const std::vector<FrameProfile> profiles = frameProfiles(checks);
        m_views[0]->setFigure(frameProfileFigure(FrameQuantity::Displacement, profiles, units));
        m_views[1]->setFigure(frameProfileFigure(FrameQuantity::Acceleration, profiles, units));
        m_views[2]->setFigure(frame.baseBeam ? frameTiltFigure(checks)
                                             : frameProfileFigure(FrameQuantity::DriftRatio, profiles, units));
        m_views[3]->setFigure(frameSweepFigure(checks, units));
        m_views[4]->setFigure(frameModalSweepFigure(checks, units));
        m_views[5]->setFigure(frameRoofFigure(checks, units));
        showShortFrameTable(*m_table, frameChecksTable(checks, units));
        verdict().say(Tone::Neutral, frameChecksText(checks));
        warnings().sayWarnings(checks.warnings);
    }

    TableView* m_table;
    std::vector<FigureView*> m_views;
};

/// What the paper leaves out: drift net of tilt, bar stresses and uplift.
class FrameStrengthPane : public FramePane {
    Q_DECLARE_TR_FUNCTIONS(FrameStrengthPane)
public:
    explicit FrameStrengthPane(Session& session) : FramePane(session) {
        auto* grid = new QGridLayout;
        auto* figures = new QHBoxLayout;
        figures->addWidget(m_drift, 1);
        figures->addWidget(m_netDrift, 1);
        grid->addLayout(figures, 0, 0, 2, 1);
        grid->addWidget(m_bars, 0, 1);
        grid->addWidget(m_supports, 1, 1);
        grid->setColumnStretch(0, 3);
        grid->setColumnStretch(1, 2);
        grid->setRowStretch(0, 3);
        grid->setRowStretch(1, 2);
        auto* column = new QVBoxLayout(this);
        column->addLayout(statusRow());
        column->addWidget(m_cases);
        column->addLayout(grid, 1);
    }

private:
    void compute() override {
        request(
            true,
            [](const FrameJob& job, const Task& task) { return frameCases(job.frame(), job.hazard(task).get(), task); },
            [this](const FrameJob&, const std::vector<FrameCase>& cases) { showStrength(cases); });
    }

    void showStrength(const std::vector<FrameCase>& cases) {
        const Units units = session().units();
        const FrameCase& design = designCase(cases);
        m_drift->setFigure(frameProfileFigure(FrameQuantity::DriftRatio, frameProfiles(cases), units));
        m_netDrift->setFigure(frameProfileFigure(FrameQuantity::NetDriftRatio, frameProfiles(cases), units));
        m_netDrift->setVisible(design.frame.baseBeam.has_value());
        showShortFrameTable(*m_cases, frameCasesTable(cases, units));
        m_bars->setTable(frameBarsTable(design, units));
        m_supports->setTable(frameSupportsTable(design.response, units));
        verdict().say(Tone::Neutral, tr("By an elastic estimate. The forces are for this design without added dampers. "
                                        "Buckling and the strength of beams and columns are not checked."));
        warnings().dismiss();
    }

    TableView* m_cases = newTable("frameCases");
    FigureView* m_drift = newFigure("frameDrift");
    FigureView* m_netDrift = newFigure("frameNetDrift");
    TableView* m_bars = newTable("frameBars");
    TableView* m_supports = newTable("frameSupports");
};

} // namespace

QWidget* frameChecksPane(Session& session) {
    return new FrameChecksPane(session);
}

QWidget* frameStrengthPane(Session& session) {
    return new FrameStrengthPane(session);
}

} // namespace dashpot::ui

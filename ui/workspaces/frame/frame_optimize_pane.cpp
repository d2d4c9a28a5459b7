#include "core/frame/frame_edits.h"
#include "ui/editors/frame/frame_form.h"
#include "ui/editors/frame/frame_sheet.h"
#include "ui/figures/frame/frame_tables.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/frame/frame_pane.h"

#include <QFormLayout>
#include <QPushButton>

namespace dashpot::ui {
namespace {

/// The frame without what the search does not read, so that its results outlive a drag or a choice among them.
FrameModel searchedPartOf(FrameModel frame) {
    for (FrameVariable& variable : frame.variables) {
        variable.value = 0;
        variable.stiff.reset();
    }
    std::erase_if(frame.dampers, [](const FrameDamper& damper) { return damper.added; });
    frame.damperGoal = {};
    return frame;
}

class FrameOptimizePane : public FramePane {
    Q_DECLARE_TR_FUNCTIONS(FrameOptimizePane)
public:
    explicit FrameOptimizePane(Session& session) : FramePane(session), m_table(newTable("frameOptima")) {
        auto* start = new QPushButton(tr("Optimise"));
        start->setToolTip(plainToolTip(
            tr("Minimises the roof displacement from many random starts, and adopts the best result as the design.")));
        connect(start, &QPushButton::clicked, this, [this] { search(); });
        connect(m_table, &TableView::rowChosen, this, [this](int row) { take(row); });
        connect(m_table, &TableView::clicked, this, [this](const QModelIndex& cell) { take(cell.row()); });
        FrameForm* form = searchForm();
        form->rows().addRow(start);
        form->setMaximumWidth(250);

        auto* top = new QHBoxLayout;
        top->addWidget(new FrameSheet(session, frameVariableList), 1);
        top->addWidget(form);
        auto* column = new QVBoxLayout(this);
        column->addLayout(top, 2);
        column->addLayout(statusRow());
        column->addWidget(m_table, 3);
    }

private:
    FrameForm* searchForm() {
        auto* form = new FrameForm(session());
        form->addNumber(
            Dimension::Time, tr("Max. period"),
            tr("The maximum fundamental period. It excludes conventional base isolation."), tr("none"),
            [](const FrameModel& frame) { return frame.search.periodCap; },
            [](FrameModel& frame, std::optional<double> value) { frame.search.periodCap = value; });
        form->addNumber(
            Dimension::Stress, tr("Stress limit"),
            tr("The allowable stress in any bar, under gravity and earthquake loads combined."), tr("none"),
            [](const FrameModel& frame) { return frame.search.stressLimit; },
            [](FrameModel& frame, std::optional<double> value) { frame.search.stressLimit = value; });
        form->addNumber(
            Dimension::None, tr("Starts"), tr("The number of random designs that the search starts from."), {},
            [](const FrameModel& frame) { return static_cast<double>(frame.search.starts); },
            [](FrameModel& frame, std::optional<double> value) {
                frame.search.starts = wholeEntry(value.value_or(0));
            });
        form->addNumber(
            Dimension::None, tr("Seed"), tr("The same seed gives the same starts."), {},
            [](const FrameModel& frame) { return static_cast<double>(frame.search.seed); },
            [](FrameModel& frame, std::optional<double> value) { frame.search.seed = wholeEntry(value.value_or(0)); });
        return form;
    }

    [[nodiscard]] bool searchStands() const {
        const Project& now = session().project();
        return m_searched && now.frame && now.hazards == m_searched->hazards &&
               searchedPartOf(*now.frame) == searchedPartOf(*m_searched->frame);
    }

    void refresh() override {
        if (searchStands()) {
            if (!runner().busy() && !m_optima.empty())
                m_table->setTable(frameOptimaTable(*session().project().frame, m_optima, session().units()));
            return;
        }
        runner().cancel();
        clear({});
        verdict().say(Tone::Neutral, tr("Press Optimise to find the variables that minimise the roof displacement."));
    }

    void clear(const QString& reason) override {
        m_optima.clear();
        m_searched.reset();
        FramePane::clear(reason);
    }

    void compute() override { search(); }

    void search() {
        clear({});
        m_searched = session().snapshot();
        request(
            false,
            [](const FrameJob& job, const Task& task) { return optimizeFrame(job.frame(), *job.hazard(task), task); },
            [this](const FrameJob& job, const FrameOptima& found) { showOptima(job.frame(), found); });
    }

    void showOptima(const FrameModel& frame, const FrameOptima& found) {
        if (!searchStands())
            return refresh();
        if (found.closest)
            return verdict().say(Tone::Bad, QString::fromStdString(found.obstacle));
        m_optima = found.optima;
        m_table->setTable(frameOptimaTable(frame, m_optima, session().units()));
        verdict().say(Tone::Good, tr("%1 of %2 starts reach the best design found, with a roof displacement of %3. It "
                                     "is not a proven global optimum. Select a row to adopt that design.")
                                      .arg(m_optima.front().starts)
                                      .arg(frame.search.starts)
                                      .arg(session().units().text(m_optima.front().roof, Dimension::Displacement)));
        if (const std::size_t lost = found.infeasibleStarts + found.unfinishedStarts; lost > 0)
            warnings().say(Tone::Neutral, tr("Starts that violated the limits or did not converge: %1.").arg(lost));
        m_table->selectRow(0);
        take(0);
    }

    void take(int row) {
        if (row < 0 || static_cast<std::size_t>(row) >= m_optima.size() || !searchStands())
            return;
        editFrame(session(), tr("Adopt an optimum"),
                  [values = m_optima[row].values](FrameModel& frame) { frame = withVariables(frame, values); });
    }

    TableView* m_table;
    Snapshot m_searched;
    std::vector<FrameOptimum> m_optima;
};

} // namespace

QWidget* frameOptimizePane(Session& session) {
    return new FrameOptimizePane(session);
}

} // namespace dashpot::ui

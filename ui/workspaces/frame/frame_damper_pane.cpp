#include "ui/editors/frame/frame_form.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/frame/frame_tables.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/frame/frame_pane.h"

#include <QFormLayout>
#include <QPushButton>

namespace dashpot::ui {
namespace {

class FrameDamperPane : public FramePane {
    Q_DECLARE_TR_FUNCTIONS(FrameDamperPane)
public:
    FrameDamperPane(Session& session, QWidget* sheet) : FramePane(session) {
        m_use->setToolTip(tr("Assigns the computed sizes to the added dampers."));
        connect(m_use, &QPushButton::clicked, this, [this] {
            editFrame(this->session(), tr("Size the dampers"),
                      [dampers = m_sized](FrameModel& frame) { frame.dampers = dampers; });
        });
        FrameForm* form = goalForm();
        form->rows().addRow(m_use);
        auto* grid = new QGridLayout(this);
        grid->addWidget(sheet, 0, 0);
        grid->addWidget(form, 0, 1);
        grid->addLayout(statusRow(), 1, 0, 1, 2);
        grid->addWidget(m_figure, 2, 0);
        grid->addWidget(m_table, 2, 1);
        grid->setColumnStretch(0, 3);
        grid->setColumnStretch(1, 2);
        grid->setRowStretch(0, 2);
        grid->setRowStretch(2, 3);
    }

private:
    FrameForm* goalForm() {
        using Quantity = FrameDamperGoal::Quantity;
        auto* form = new FrameForm(session());
        form->addChoice(
            tr("Limit on"), tr("The response that is limited, at every floor or story."),
            {frameQuantityName(FrameQuantity::Displacement), frameQuantityName(FrameQuantity::DriftRatio),
             frameQuantityName(FrameQuantity::NetDriftRatio)},
            [](const FrameModel& frame) { return static_cast<int>(frame.damperGoal.quantity); },
            [](FrameModel& frame, int index) {
                FrameDamperGoal& goal = frame.damperGoal;
                if ((goal.quantity == Quantity::Displacement) != (index == 0))
                    goal.limit.reset();
                goal.quantity = static_cast<Quantity>(index);
            });
        NumberField* share = form->addNumber(
            Dimension::Percent, tr("% of current response"),
            tr("Each response must be reduced to this percentage of its value without the added dampers."), {},
            [](const FrameModel& frame) { return frame.damperGoal.limitFraction; },
            [](FrameModel& frame, std::optional<double> value) { frame.damperGoal.limitFraction = value.value_or(0); });
        NumberField* limit = form->addNumber(
            Dimension::Displacement, tr("Absolute limit"),
            tr("One limit for all floors or stories. Blank: the percentage applies."), tr("none"),
            [](const FrameModel& frame) { return frame.damperGoal.limit; },
            [](FrameModel& frame, std::optional<double> value) { frame.damperGoal.limit = value; });
        form->addNumber(
            Dimension::Damping, tr("Max. C"), tr("The upper bound on each added damper."), tr("none"),
            [](const FrameModel& frame) { return frame.damperGoal.cMax; },
            [](FrameModel& frame, std::optional<double> value) { frame.damperGoal.cMax = value; });
        form->follow([share, limit](const FrameModel& frame) {
            share->setEnabled(!frame.damperGoal.limit);
            limit->setDimension(frame.damperGoal.quantity == Quantity::Displacement ? Dimension::Displacement
                                                                                    : Dimension::DriftRatio);
        });
        return form;
    }

    void compute() override {
        m_use->setEnabled(false);
        request(
            true,
            [](const FrameJob& job, const Task& task) {
                return designFrameDampers(job.frame(), *job.hazard(task), task);
            },
            [this](const FrameJob& job, const FrameDamperDesign& design) { showDesign(job.frame(), design); });
    }

    void showDesign(const FrameModel& frame, const FrameDamperDesign& design) {
        const Units units = session().units();
        m_sized = design.dampers;
        m_figure->setFigure(frameDamperFigure(frame, design, units));
        m_table->setTable(frameDampersTable(design, units));
        verdict().say(design.reachableScale || design.overratesDampers ? Tone::Bad : Tone::Good,
                      frameDamperVerdict(design, units));
        warnings().sayWarnings(design.warnings);
        m_use->setEnabled(!runner().outdated() && m_sized != frame.dampers);
    }

    QPushButton* m_use = new QPushButton(tr("Use these sizes"));
    FigureView* m_figure = newFigure("frameDamperGoal");
    TableView* m_table = newTable("frameDamperSizes");
    std::vector<FrameDamper> m_sized;
};

} // namespace

QWidget* frameDamperPane(Session& session, QWidget* sheet) {
    return new FrameDamperPane(session, sheet);
}

} // namespace dashpot::ui

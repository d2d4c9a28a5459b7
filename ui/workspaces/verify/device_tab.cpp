#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/figures/verify/device_results.h"
#include "ui/workspaces/verify/live_verification.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QGridLayout>

namespace dashpot::ui {
namespace {

/// The peaks of every device, and the loop and the histories of the chosen one under the chosen motion.
class DeviceTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(DeviceTab)
public:
    DeviceTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        m_table->setObjectName("devicePeakTable");
        m_table->setSelectionMode(QAbstractItemView::SingleSelection);
        auto* grid = new QGridLayout;
        grid->setHorizontalSpacing(0);
        grid->addWidget(m_table, 0, 0, 1, 2);
        grid->addWidget(m_loop, 1, 0, 2, 1);
        grid->addWidget(m_force, 1, 1);
        grid->addWidget(m_stroke, 2, 1);
        grid->setColumnStretch(0, 2);
        grid->setColumnStretch(1, 3);
        grid->setRowStretch(1, 1);
        grid->setRowStretch(2, 1);
        setBody(grid);
        connect(m_table, &TableView::rowChosen, this, [this](int row) {
            if (row >= 0 && row != m_row) {
                m_row = row;
                refresh();
            }
        });
    }

private:
    void present(const Verification& results) override {
        m_table->setVisible(!results.dampers.empty());
        if (results.dampers.empty())
            return outdate(tr("This layout has no devices."));
        const std::size_t motion = live().motion();
        if (!compute(m_run, {static_cast<double>(motion)},
                     [motion](const Verification& all, const Task& task) { return withHistories(all, motion, task); }))
            return;
        const Units units = session().units();
        const std::vector<std::size_t> order = devicesTopDown(results.dampers);
        if (m_row < 0 || m_row >= std::ssize(order)) {
            const auto force = [this](std::size_t i) { return m_run->dampers[i].force; };
            m_row = static_cast<int>(std::ranges::max_element(order, {}, force) - order.begin());
        }
        {
            const QSignalBlocker quiet(m_table);
            m_table->setTable(devicePeakTable(results, live().shownRuns().group, units));
            m_table->selectRow(m_row);
        }
        m_table->fitHeightToRows(8);

        const std::size_t device = order[static_cast<std::size_t>(m_row)];
        m_loop->setFigure(deviceLoopFigure(results.dampers[device], m_run->histories->devices[device], units));
        std::array<Figure, 2> histories = deviceHistoryFigures(*m_run, device, units);
        m_force->setFigure(std::move(histories[0]));
        m_stroke->setFigure(std::move(histories[1]));
        FigureView::alignLeft({m_force, m_stroke});
        setCaption(tr("%1. The figures are under “%2”.")
                       .arg(levelCaption(), QString::fromStdString(results.motions[motion].name)));
    }

    TableView* m_table = new TableView;
    FigureView* m_loop = newFigure("deviceLoopFigure");
    FigureView* m_force = newFigure("deviceForceFigure");
    FigureView* m_stroke = newFigure("deviceStrokeFigure");
    std::shared_ptr<const HistoryResult> m_run;
    int m_row = -1; ///< Out of range: the device with the largest force.
};

} // namespace

VerifyTab* newDeviceTab(Session& session, LiveVerification& live) {
    return new DeviceTab(session, live);
}

} // namespace dashpot::ui

#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/figures/verify/peak_figures.h"
#include "ui/figures/verify/peak_tables.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/verify/live_verification.h"
#include "ui/workspaces/verify/verify_tab.h"

#include <QComboBox>
#include <QGridLayout>

// The tabs that show peaks: as envelopes, by method, and as numbers.
namespace dashpot::ui {
namespace {

class EnvelopeTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(EnvelopeTab)
public:
    EnvelopeTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        m_grid->setSpacing(0);
        setBody(m_grid);
        arrange(1);
    }

private:
    void present(const Verification& results) override {
        std::vector<Figure> figures =
            peakFigures(results, live().motion(), live().check(), live().style(), session().units());
        arrange(figures.size());
        for (std::size_t i = 0; i < figures.size(); ++i)
            m_views[i]->setFigure(std::move(figures[i]));
        setCaption(results.motions.size() == 1
                       ? tr("Peaks of one nonlinear time history")
                       : tr("Peaks of %1 nonlinear time histories").arg(results.motions.size()));
    }

    void outdate(const QString& reason) override {
        if (!reason.isEmpty())
            arrange(1);
        VerifyTab::outdate(reason);
    }

    /// Up to five stand in one row. More take two, beside the drift, which keeps the full height.
    void arrange(std::size_t count) {
        if (count == m_views.size())
            return;
        qDeleteAll(m_views);
        m_views.clear();
        const auto total = static_cast<int>(count);
        const int columns = total <= 5 ? total : 4;
        for (int i = 0; i < total; ++i) {
            FigureView* view = m_views.emplace_back(newFigure(QStringLiteral("peakFigure%1").arg(i + 1)));
            const int row = i < columns ? 0 : 1;
            const bool tall = i == 0 || (row == 0 && i + columns - 1 >= total);
            m_grid->addWidget(view, row, row == 0 ? i : i - columns + 1, tall ? 2 : 1, 1);
        }
        for (int column = 0; column < m_grid->columnCount(); ++column)
            m_grid->setColumnStretch(column, column < columns ? 1 : 0);
    }

    QGridLayout* m_grid = new QGridLayout;
    std::vector<FigureView*> m_views;
};

class MethodTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(MethodTab)
public:
    MethodTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        auto* grid = new QGridLayout;
        grid->setHorizontalSpacing(0);
        grid->addWidget(m_drift, 0, 0);
        grid->addWidget(m_displacement, 0, 1);
        grid->addWidget(m_table, 1, 0, 1, 2);
        grid->setRowStretch(0, 1);
        setBody(grid);
        m_table->setObjectName("methodTable");
        m_table->setFixedHeight(0);
    }

private:
    void present(const Verification& results) override {
        const std::size_t hazard = results.motions[live().motion()].hazard;
        if (!compute(m_peaks, {static_cast<double>(hazard)},
                     [hazard, cache = session().cache()](const Verification& verification, const Task& task) {
                         return peaksByMethod(verification, hazard, *cache, task);
                     }))
            return;
        const Building& building = results.project.building;
        const Units units = session().units();
        const std::vector<NamedEnvelope> methods = methodEnvelopes(*m_peaks);
        m_drift->setFigure(envelopeFigure(driftResponse(results.project), building, methods, units));
        m_displacement->setFigure(envelopeFigure(Response::Displacement, building, methods, units));
        m_table->setTable(methodTable(building, *m_peaks, units));
        m_table->setFixedHeight(m_table->fullHeight());
        const QString name = QString::fromStdString(results.hazards[hazard].name);
        setCaption(m_peaks->motions == 1
                       ? tr("Under “%1”").arg(name)
                       : tr("Under “%1”. Frequency domain and time history are the means of %2 motions.")
                             .arg(name, QString::number(m_peaks->motions)));
        warn(m_peaks->warnings);
    }

    FigureView* m_drift = newFigure("methodDriftFigure");
    FigureView* m_displacement = newFigure("methodDisplacementFigure");
    TableView* m_table = new TableView;
    std::shared_ptr<const MethodPeaks> m_peaks;
};

class TableTab : public VerifyTab {
    Q_DECLARE_TR_FUNCTIONS(TableTab)
public:
    TableTab(Session& session, LiveVerification& live) : VerifyTab(session, live) {
        m_choice->addItems({tr("Maximum over the motions"), tr("Mean over the motions"), tr("The chosen motion")});
        m_choice->setToolTip(plainToolTip(tr("How the peaks of the motions are combined, story by story.")));
        addControl(tr("Peaks"), m_choice);
        connect(m_choice, &QComboBox::activated, this, [this] { refresh(); });
        m_stories->setObjectName("storyPeakTable");
        m_dampers->setObjectName("damperPeakTable");
        auto* column = new QVBoxLayout;
        column->addWidget(m_stories, 3);
        column->addWidget(m_dampers, 2);
        setBody(column);
    }

private:
    void present(const Verification& results) override {
        const PeakChoice choice{static_cast<PeakChoice::Kind>(m_choice->currentIndex()), live().motion()};
        m_stories->setTable(storyPeakTable(results, choice, session().units()));
        m_dampers->setTable(damperPeakTable(results, choice, session().units()));
        m_dampers->setVisible(!results.dampers.empty());
    }

    QComboBox* m_choice = new QComboBox;
    TableView* m_stories = new TableView;
    TableView* m_dampers = new TableView;
};

} // namespace

VerifyTab* newEnvelopeTab(Session& session, LiveVerification& live) {
    return new EnvelopeTab(session, live);
}

VerifyTab* newMethodTab(Session& session, LiveVerification& live) {
    return new MethodTab(session, live);
}

VerifyTab* newTableTab(Session& session, LiveVerification& live) {
    return new TableTab(session, live);
}

} // namespace dashpot::ui

#include "ui/document/session.h"
#include "ui/figures/design/criteria_tables.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/figures/verify/device_results.h"
#include "ui/figures/verify/peak_tables.h"
#include "ui/widgets/theme.h"
#include "ui/workspaces/verify/legend_strip.h"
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
        m_quantity->setToolTip(plainToolTip(tr("The main response quantities side by side, or any one by itself.")));
        m_quantity->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        addControl(tr("Quantity"), m_quantity);
        addLineControl(tr("Maximum of all lines"));
        connect(m_quantity, &QComboBox::activated, this, [this](int index) {
            m_chosenKey = m_keys.at(static_cast<std::size_t>(index));
            refresh();
        });
        m_grid->setSpacing(0);
        m_matrix->setObjectName("verifyMatrix");
        m_matrix->wrapToWidth();
        m_matrix->fitHeightToRows(4);
        m_matrix->hide();
        auto* column = new QVBoxLayout;
        auto* figures = new QVBoxLayout;
        figures->setSpacing(0);
        figures->addWidget(m_legend);
        figures->addLayout(m_grid, 1);
        column->addLayout(figures, 1);
        column->addWidget(m_matrix);
        setBody(column);
        arrange(1);
    }

private:
    void present(const Verification& results) override {
        const ShownRuns runs = live().shownRuns();
        const Envelope peaks = groupPeaks(results, runs.group);
        const std::vector<std::string> keys = offerQuantities(results.project.building, peaks)
                                                  ? std::vector{m_chosenKey}
                                                  : overviewQuantities(results.project, peaks);
        const GoalCheck* check = live().check();
        arrange(keys.size());
        for (std::size_t i = 0; i < keys.size(); ++i)
            m_views[i]->setFigure(peakFigure(quantityNamed(keys[i]), runs, check, session().units()));
        m_legend->explain(m_views);
        setCaption(levelCaption());
        if (check == nullptr && live().busy())
            return; // The matrix stays dimmed, so that the figures keep their places.
        m_matrix->setTable(check != nullptr ? passFailTable(check->assessment, session().units()) : Table());
        m_matrix->setVisible(!m_matrix->table().rows.empty());
    }

    /// Lists the quantities that there are, and says whether the chosen one is among them.
    bool offerQuantities(const Building& building, const Envelope& peaks) {
        QStringList names{tr("Overview")};
        m_keys.assign(1, std::string());
        int current = 0;
        for (const ResponseQuantity& quantity : responseQuantities()) {
            if (!hasQuantity(quantity, building, peaks))
                continue;
            current = quantity.key == m_chosenKey ? static_cast<int>(names.size()) : current;
            names << quantityName(quantity);
            m_keys.push_back(quantity.key);
        }
        setEntries(*m_quantity, names, current);
        return current > 0;
    }

    void outdate(const QString& reason) override {
        if (!reason.isEmpty()) {
            arrange(1);
            m_legend->explain({});
        }
        VerifyTab::outdate(reason);
    }

    /// Up to five stand in one row. More take two, beside the drift, which keeps the full height.
    void arrange(std::size_t count) {
        if (count == m_views.size())
            return;
        qDeleteAll(m_views);
        m_views.clear();
        const auto total = static_cast<int>(count);
        const int columns = total <= 5 ? total : total / 2 + 1;
        for (int i = 0; i < total; ++i) {
            FigureView* view = m_views.emplace_back(newFigure(QStringLiteral("peakFigure%1").arg(i + 1)));
            view->hideLegend();
            const int row = i < columns ? 0 : 1;
            const bool tall = i == 0 || (row == 0 && i + columns - 1 >= total);
            m_grid->addWidget(view, row, row == 0 ? i : i - columns + 1, tall ? 2 : 1, 1);
        }
        for (int column = 0; column < m_grid->columnCount(); ++column)
            m_grid->setColumnStretch(column, column < columns ? 1 : 0);
    }

    QComboBox* m_quantity = new QComboBox;
    std::vector<std::string> m_keys; ///< By entry of m_quantity. The overview's is empty.
    std::string m_chosenKey;
    TableView* m_matrix = new TableView;
    LegendStrip* m_legend = new LegendStrip;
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
        std::vector<std::string> warnings = m_peaks->warnings;
        if (const VerifiedMotion& chosen = results.motions[live().motion()]; chosen.name != chosen.motionName)
            warnings.insert(warnings.begin(), tr("The methods are compared with nominal device properties, and without "
                                                 "the scale factor of a level.")
                                                  .toStdString());
        warn(warnings);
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
        m_choice->addItems({tr("Statistic of the level"), tr("Maximum over the motions"), tr("Mean over the motions"),
                            tr("Selected motion")});
        m_choice->setToolTip(plainToolTip(tr("How the peaks of the motions are combined, story by story.")));
        addControl(tr("Peaks"), m_choice);
        addLineControl(tr("Maximum of all lines"));
        connect(m_choice, &QComboBox::activated, this, [this] { refresh(); });
        m_stories->setObjectName("storyPeakTable");
        m_dampers->setObjectName("damperPeakTable");
        auto* column = new QVBoxLayout;
        m_stories->wrapToWidth();
        m_dampers->wrapToWidth();
        m_dampers->fitHeightToRows(7);
        column->addWidget(m_stories, 1);
        column->addWidget(m_dampers);
        setBody(column);
    }

private:
    enum class Choice { Level, Maximum, Mean, Motion };

    void present(const Verification& results) override {
        ShownRuns runs = live().shownRuns();
        const auto choice = static_cast<Choice>(m_choice->currentIndex());
        if (choice == Choice::Motion)
            runs.group.runs = {runs.chosen};
        else if (choice != Choice::Level)
            runs.group.statistic = choice == Choice::Mean ? Goal::Statistic::Mean : Goal::Statistic::Max;
        m_stories->setTable(storyPeakTable(runs, session().units()));
        m_dampers->setTable(devicePeakTable(results, runs.group, session().units()));
        setCaption(choice == Choice::Motion
                       ? tr("Under “%1”").arg(QString::fromStdString(results.motions[runs.chosen].name))
                       : groupCaption(runs.group));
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

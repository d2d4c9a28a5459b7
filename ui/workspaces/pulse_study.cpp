// Near-fault pulses: the second impulse's timing, the pushover, the placement's history and the transfer amplitudes.
#include "core/model/compare_settings.h"
#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/pulse/placement_figures.h"
#include "ui/figures/pulse/pulse_overview.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/design/story_charts.h"
#include "ui/workspaces/page.h"
#include "ui/workspaces/pulse/pulse_controls.h"

#include <QBoxLayout>
#include <QComboBox>

#include <algorithm>

namespace dashpot::ui {
namespace {

class PulseStudy : public LivePage {
    Q_DECLARE_TR_FUNCTIONS(PulseStudy)
public:
    explicit PulseStudy(Session& session);

private:
    void refresh() override;
    [[nodiscard]] FigureView* addView(QBoxLayout& row, const QString& name, int stretch);
    void listChoices();
    /// None while the optimum is chosen and not known.
    [[nodiscard]] std::optional<std::vector<Damper>> chosenDampers() const;
    [[nodiscard]] std::vector<Layout> comparedLayouts() const;
    [[nodiscard]] QString noOptimumText() const;
    void startOverview();
    void startTransfer();
    void showPlacement();
    void showWarnings();
    void withoutOverview(const QString& message);

    // The choices that are no layout of the project. A layout's entry holds its name.
    enum Choice { Bare, Optimum };

    QComboBox* m_choice = new QComboBox;
    DirectionChoice* m_direction = new DirectionChoice;
    Notice* m_summary = new Notice;
    Notice* m_warnings = new Notice;
    FigureView* m_timing = nullptr;
    FigureView* m_pushover = nullptr;
    FigureView* m_increments = nullptr;
    FigureView* m_drifts = nullptr;
    FigureView* m_transfer = nullptr;
    std::vector<std::string> m_overviewWarnings;
    std::vector<std::string> m_transferWarnings;
    Runner m_overviewRunner{this};
    Runner m_transferRunner{this};
};

PulseStudy::PulseStudy(Session& session) : LivePage(session) {
    m_choice->setAccessibleName(tr("Dampers"));
    m_choice->setToolTip(plainToolTip(tr("The layout used for the impulse timing and the double-impulse pushover.")));
    m_choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_choice->setMinimumContentsLength(18);
    m_summary->setObjectName("pulseSummary");
    m_warnings->setObjectName("pulseWarnings");
    auto* outcome = new Notice;
    outcome->setObjectName("pulseOutcome");
    auto* controls = new PulseControls(session, *outcome, *m_direction);
    auto* label = new QLabel(tr("Dampers"));
    label->setBuddy(m_choice);
    auto* bar = new QHBoxLayout;
    bar->addWidget(label);
    bar->addWidget(m_choice);
    bar->addWidget(m_direction);
    bar->addWidget(controls);
    bar->addStretch(1);
    bar->addWidget(new RunStatus(controls->searchRunner()));
    bar->addWidget(new RunStatus(m_overviewRunner));

    auto* upper = new QHBoxLayout;
    m_timing = addView(*upper, "timingFigure", 1);
    m_transfer = addView(*upper, "transferFigure", 1);
    auto* lower = new QHBoxLayout;
    m_pushover = addView(*lower, "pushoverFigure", 4);
    m_increments = addView(*lower, "incrementFigure", 3);
    m_drifts = addView(*lower, "placementDriftFigure", 3);
    auto* column = new QVBoxLayout(this);
    column->addLayout(bar);
    for (Notice* notice : {outcome, m_summary})
        column->addWidget(notice);
    column->addLayout(upper, 4);
    column->addLayout(lower, 5);
    column->addWidget(m_warnings);

    connect(m_choice, &QComboBox::activated, this, [this] { startOverview(); });
    connect(m_direction, &QComboBox::currentIndexChanged, this, [this] { invalidate(); });
    connect(&session.design(), &LiveDesign::changed, this, [this] { invalidate(); });
    connect(&m_overviewRunner, &Runner::failed, this, [this](const QString& message) { withoutOverview(message); });
    connect(&m_overviewRunner, &Runner::aborted, this, [this] { withoutOverview(tr("The analysis was cancelled.")); });
    connect(&m_transferRunner, &Runner::failed, m_transfer, &FigureView::setMessage);
}

FigureView* PulseStudy::addView(QBoxLayout& row, const QString& name, int stretch) {
    auto* view = new FigureView;
    view->setObjectName(name);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    linkToSession(*view, session());
    row.addWidget(view, stretch);
    return view;
}

void PulseStudy::refresh() {
    m_direction->setVisible(session().project().building.isPlan());
    listChoices();
    showPlacement();
    startOverview();
    startTransfer();
}

void PulseStudy::listChoices() {
    const QVariant chosen = m_choice->currentData();
    m_choice->clear();
    m_choice->addItem(tr("No dampers"), Bare);
    if (session().project().goal)
        m_choice->addItem(tr("Optimised layout"), Optimum);
    for (const Layout& layout : orderedLayouts(session().project()))
        m_choice->addItem(QString::fromStdString(layout.name), QByteArray::fromStdString(layout.name));
    m_choice->setCurrentIndex(std::max(0, m_choice->findData(chosen)));
}

std::optional<std::vector<Damper>> PulseStudy::chosenDampers() const {
    const QVariant chosen = m_choice->currentData();
    if (chosen.typeId() == QMetaType::QByteArray)
        return layoutNamed(session().project(), chosen.toByteArray().toStdString()).dampers;
    if (chosen.toInt() == Bare)
        return std::vector<Damper>();
    const DesignResult* optimum = session().design().optimum();
    return optimum ? std::optional(optimum->dampers) : std::nullopt;
}

std::vector<Layout> PulseStudy::comparedLayouts() const {
    const Project& project = session().project();
    std::vector<Layout> layouts = shownLayouts(project, compareSettings(project).hidden);
    const DesignResult* optimum = session().design().optimum();
    const auto isOptimum = [&](const Layout& layout) { return layout.dampers == optimum->dampers; };
    if (optimum && std::none_of(layouts.begin(), layouts.end(), isOptimum))
        layouts.push_back({tr("Optimised layout").toStdString(), optimum->dampers});
    return layouts;
}

QString PulseStudy::noOptimumText() const {
    const LiveDesign& design = session().design();
    return design.current() && !design.findings().error.isEmpty() ? design.findings().error : tr("Solving…");
}

void PulseStudy::startOverview() {
    const std::optional<std::vector<Damper>> dampers = chosenDampers();
    if (session().project().building.stories.empty() || !dampers) {
        m_overviewRunner.cancel();
        withoutOverview(session().project().building.stories.empty() ? tr("The project has no stories.")
                                                                     : noOptimumText());
        return;
    }
    m_timing->setStale(true);
    m_pushover->setStale(true);
    m_summary->setEnabled(false);
    m_warnings->setEnabled(false);
    m_overviewRunner.run([project = session().snapshot(), dampers = *dampers, along = m_direction->direction()](
                             const Task& task) { return pulseOverview(*project, dampers, task, along); },
                         [this](PulseOverview overview) {
                             m_timing->setFigure(std::move(overview.timing));
                             m_pushover->setFigure(std::move(overview.pushover));
                             m_summary->say(Tone::Neutral, overview.text);
                             m_summary->setEnabled(true);
                             m_overviewWarnings = std::move(overview.warnings);
                             showWarnings();
                         });
}

void PulseStudy::withoutOverview(const QString& message) {
    m_timing->setMessage(message);
    m_pushover->setMessage(message);
    m_summary->dismiss();
    m_overviewWarnings.clear();
    showWarnings();
}

void PulseStudy::startTransfer() {
    m_transferWarnings.clear();
    if (session().project().building.stories.empty()) {
        m_transferRunner.cancel();
        m_transfer->setMessage(tr("The project has no stories."));
        return;
    }
    m_transfer->setStale(true);
    m_transferRunner.run(
        [project = session().snapshot(), layouts = comparedLayouts(),
         along = m_direction->direction()](const Task& task) {
            std::vector<std::string> warnings;
            Figure figure = layoutTransferFigure(*project, layouts, warnings, task, along);
            return std::pair(std::move(figure), std::move(warnings));
        },
        [this](std::pair<Figure, std::vector<std::string>> result) {
            m_transfer->setFigure(std::move(result.first));
            m_transferWarnings = std::move(result.second);
            showWarnings();
        });
}

void PulseStudy::showPlacement() {
    const DesignResult* optimum = session().design().optimum();
    if (const auto* history = optimum ? std::any_cast<PlacementHistory>(&optimum->details) : nullptr) {
        m_increments->setFigure(incrementFigure(*history));
        m_drifts->setFigure(placementDriftFigure(*history));
        m_drifts->show();
        return;
    }
    const std::optional<Goal>& goal = session().project().goal;
    const bool placing = goal && goal->method == Goal::Method::DoubleImpulse;
    if (placing && session().design().busy() && m_increments->message().isEmpty() && !m_drifts->isHidden()) {
        m_increments->setStale(true);
        m_drifts->setStale(true);
        return;
    }
    m_increments->setFigure({.title = tr("Two-stage placement")});
    m_increments->setMessage(
        placing ? noOptimumText() : tr("The placement history appears here when the design method is Double impulse."));
    m_drifts->hide();
}

void PulseStudy::showWarnings() {
    std::vector<std::string> warnings = m_overviewWarnings;
    warnings.insert(warnings.end(), m_transferWarnings.begin(), m_transferWarnings.end());
    m_warnings->sayWarnings(warnings);
    m_warnings->setEnabled(!m_pushover->isStale() || !m_pushover->message().isEmpty());
}

} // namespace

Page pulseStudy() {
    return {"pulse", QCoreApplication::translate("PulseStudy", "Near-fault pulses"), 10,
            [](Session& session) -> QWidget* { return new PulseStudy(session); }};
}

} // namespace dashpot::ui

#include "ui/workspaces/compare/compare_views.h"

#include "core/design/compare/sweeps.h"
#include "core/design/pulse/design_velocity.h"
#include "ui/document/session.h"
#include "ui/figures/compare/comparison_figures.h"
#include "ui/figures/compare/sweep_figures.h"
#include "ui/figures/figure_grid.h"
#include "ui/figures/figure_view.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QStackedWidget>
#include <QTabBar>

namespace dashpot::ui {

using View = CompareSettings::View;

CompareViews::CompareViews(Session& session)
    : m_session(session), m_tabs(new QTabBar), m_pages(new QStackedWidget), m_basisText(new QLabel),
      m_basis(new QComboBox), m_levels(new QWidget), m_lastLabel(new QLabel),
      m_last(new NumberField(
          Dimension::None, tr("Max. intensity"),
          tr("The maximum scale factor in IDA, or the maximum impulse velocity in the double-impulse pushover."))),
      m_count(new NumberField(Dimension::None, tr("Steps"), tr("The number of equal steps up to the maximum."))) {
    m_tabs->setAccessibleName(tr("Compared figures"));
    m_tabs->setDrawBase(false);
    for (const auto& [title, help] :
         {std::pair{tr("Envelopes"), tr("The peak responses of each story.")},
          {tr("IDA"), tr("Incremental dynamic analysis: the maximum drift ratio as every motion is scaled up.")},
          {tr("Double-impulse pushover"),
           tr("The peak drifts as the velocity of the critical double impulse increases.")}}) {
        m_tabs->setTabToolTip(m_tabs->addTab(title), plainToolTip(help));
        m_pages->addWidget(m_grids.emplace_back(new FigureGrid(session)));
        m_grids.back()->setAccessibleName(title);
        m_grids.back()->hideLegends();
    }
    m_basisText->setObjectName("compareBasis");
    m_basisText->setTextFormat(Qt::PlainText);
    m_basisText->setForegroundRole(QPalette::PlaceholderText);
    m_basisText->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_basis->setAccessibleName(tr("Basis of the responses"));
    m_basis->setToolTip(plainToolTip(tr("Which analysis the figures and the table's responses come from.")));
    m_basis->addItems({tr("By time history"), tr("By spectrum estimate")});

    auto* levelRow = new QHBoxLayout(m_levels);
    levelRow->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{m_lastLabel, m_last, new QLabel(tr("Steps")), m_count})
        levelRow->addWidget(part);
    m_last->setFixedWidth(110);
    m_count->setFixedWidth(56);
    auto* bar = new QHBoxLayout;
    bar->setSpacing(8);
    bar->addWidget(m_tabs, 0, Qt::AlignBottom);
    bar->addWidget(m_basisText, 1);
    bar->addWidget(m_levels);
    bar->addWidget(m_basis);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(bar);
    column->addWidget(m_pages, 1);

    connect(m_tabs, &QTabBar::currentChanged, this, [this](int index) {
        m_session.document().changeView([index](Project& project) {
            CompareSettings settings = compareSettings(project);
            settings.view = static_cast<View>(index);
            setCompareSettings(project, std::move(settings));
        });
    });
    m_last->onCommit(
        [this](std::optional<double> last) { return setLevels(last.value_or(0), m_count->value().value_or(10)); });
    m_count->onCommit(
        [this](std::optional<double> count) { return setLevels(m_last->value().value_or(0), count.value_or(0)); });
}

View CompareViews::view() const {
    return compareSettings(m_session.project()).view;
}

std::vector<double> CompareViews::levels() const {
    return view() == View::Ida ? comparisonScales(m_session.project()) : pushoverVelocities(m_session.project());
}

std::optional<InputError> CompareViews::setLevels(double last, double count) {
    return m_session.document().edit(tr("Change steps"), [&](Project& project) {
        CompareSettings settings = compareSettings(project);
        (settings.view == View::Ida ? settings.idaScales : settings.velocities) = evenLevels(last, count);
        setCompareSettings(project, std::move(settings));
    });
}

void CompareViews::showSettings() {
    const QSignalBlocker quiet(m_tabs);
    m_tabs->setCurrentIndex(static_cast<int>(view()));
    m_pages->setCurrentIndex(static_cast<int>(view()));
    const Project& project = m_session.project();
    m_basis->setVisible(hasHistoryCheck(project) && !hasTransferGoal(project));
    m_levels->setVisible(view() != View::Envelopes);
    const std::vector<double> shown = levels();
    m_lastLabel->setText(view() == View::Ida ? tr("Max. scale factor") : tr("Max. velocity"));
    m_last->setDimension(view() == View::Ida ? Dimension::None : Dimension::Velocity);
    m_last->setValue(shown.back(), m_session.units());
    m_count->setValue(static_cast<double>(shown.size()));
}

QString CompareViews::missingInput() const {
    const Project& project = m_session.project();
    if (view() == View::Ida && !hasIda(project))
        return tr("IDA requires a record or a spectrum among the design earthquakes.");
    return {};
}

void CompareViews::showResults(const Project& project, const Comparison* comparison, const QString& error) {
    FigureGrid& grid = *m_grids.at(static_cast<std::size_t>(view()));
    std::vector<Figure> figures;
    QString basis;
    if (comparison != nullptr && view() == View::Envelopes) {
        figures = comparisonFigures(project, *comparison);
        if (!comparison->basisText().isEmpty())
            basis = tr("Based on %1.").arg(comparison->basisText());
        else if (project.hazards.empty())
            basis = tr("Without an earthquake there are no responses.");
    } else if (comparison != nullptr) {
        SweepFigures sweep =
            view() == View::Ida ? idaFigures(project, *comparison) : pushoverFigures(project, *comparison);
        figures = sweep.all();
        basis = sweep.explanation;
    }
    m_basisText->setText(basis);
    m_basisText->setToolTip(plainToolTip(basis));
    if (!figures.empty())
        grid.setFigures(std::move(figures));
    else if (const QString reason = error.isEmpty() ? missingInput() : error; !reason.isEmpty())
        grid.setMessage(reason);
    else if (grid.views().empty() || grid.views().front()->figure().series.empty())
        grid.setMessage(tr("Analysing…"));
    else
        grid.setStale(true);
}

bool CompareViews::byGoalsMethod() const {
    return !m_basis->isHidden() && m_basis->currentIndex() == 1;
}

void CompareViews::onBasisChange(std::function<void()> handler) {
    connect(m_basis, &QComboBox::currentIndexChanged, this, [handler = std::move(handler)] { handler(); });
}

} // namespace dashpot::ui

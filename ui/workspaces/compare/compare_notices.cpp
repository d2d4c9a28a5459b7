#include "ui/workspaces/compare/compare_notices.h"

#include "core/io/project/saved_optima.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/figures/compare/comparison_tables.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/compare/optimum_designer.h"
#include "ui/workspaces/design/warning_list.h"

#include <QGridLayout>
#include <QToolButton>

namespace dashpot::ui {

CompareNotices::CompareNotices(Session& session, OptimumDesigner& designer)
    : m_session(session), m_outdated(new Notice), m_obstacles(new Notice), m_warning(new Notice),
      m_redo(new QToolButton), m_allWarnings(new QToolButton) {
    m_outdated->setObjectName("outdatedOptima");
    m_obstacles->setObjectName("optimumObstacles");
    m_warning->setObjectName("compareWarnings");
    m_redo->setText(tr("Optimise again"));
    m_allWarnings->setAccessibleName(tr("Show all warnings"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    grid->addWidget(m_outdated, 0, 0);
    grid->addWidget(m_redo, 0, 1, Qt::AlignRight);
    grid->addWidget(m_obstacles, 1, 0, 1, 2);
    grid->addWidget(m_warning, 2, 0);
    grid->addWidget(m_allWarnings, 2, 1, Qt::AlignRight);
    grid->setColumnStretch(0, 1);
    m_redo->hide();
    m_allWarnings->hide();
    connect(m_redo, &QToolButton::clicked, &designer, &OptimumDesigner::redoOutdated);
    connect(m_allWarnings, &QToolButton::clicked, this,
            [this] { reviewWarnings(m_warnings, criteriaFocus(m_session), this); });
    connect(&criteriaFocus(session), &CriteriaFocus::acknowledgedChanged, this, &CompareNotices::showFirstWarning);
}

void CompareNotices::showOptima() {
    const Project& project = m_session.project();
    QStringList names;
    for (const SavedOptimum& optimum : outdatedOptima(project))
        names << tr("“%1”").arg(QString::fromStdString(optimum.layout));
    m_outdated->say(Tone::Warning,
                    names.empty() ? QString()
                                  : tr("Out of date, because the building, earthquakes or criteria have changed since "
                                       "the optimisation: %1.")
                                        .arg(names.join(", ")));
    m_redo->setVisible(!names.empty());
    m_obstacles->say(Tone::Bad,
                     obstacleSentences(project, shownLayouts(project, compareSettings(project).hidden)).join('\n'));
}

void CompareNotices::showWarnings(const Comparison* comparison, const QString& error) {
    WarningRanker ranker(m_session.project());
    ranker.addSerious(error.toStdString());
    if (comparison != nullptr) {
        const std::vector<std::string> warnings = comparison->warnings();
        for (const LayoutAnalysis& analysis : comparison->layouts) {
            if (const Assessment* shown = comparison->shown(analysis)) {
                for (const std::string& warning : shown->uncheckedLimits)
                    ranker.addSerious(warning);
                ranker.addSerious(shown->statisticWarning);
            }
            for (const std::string& warning : warnings)
                if ((analysis.devices.failed && warning.ends_with(analysis.devices.warning)) ||
                    (analysis.unseen.missesConfidence && warning.ends_with(analysis.unseen.text)))
                    ranker.addSerious(warning);
        }
        ranker.add(warnings);
    }
    m_warnings = ranker.ranked();
    showFirstWarning();
}

void CompareNotices::showFirstWarning() {
    const std::vector<RankedWarning> open = openWarnings(m_warnings, criteriaFocus(m_session));
    const RankedWarning first = open.empty() ? RankedWarning() : open.front();
    m_warning->say(first.rank == RankedWarning::Rank::Serious ? Tone::Bad : Tone::Warning, first.text);
    m_allWarnings->setText(tr("Review warnings (%1)").arg(m_warnings.size()));
    m_allWarnings->setVisible(!m_warnings.empty());
}

} // namespace dashpot::ui

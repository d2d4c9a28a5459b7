#include "ui/workspaces/studies/sheet_view.h"

#include "ui/document/session.h"
#include "ui/figures/figure_view.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/notice.h"
#include "ui/workspaces/design/story_charts.h"

#include <QBoxLayout>
#include <QGridLayout>
#include <QHeaderView>

namespace dashpot::ui {

SheetView::SheetView(Session& session)
    : m_session(session), m_summary(new Notice), m_warnings(new Notice),
      m_split(new QBoxLayout(QBoxLayout::BottomToTop, m_results)), m_grid(new QGridLayout), m_table(new TableView) {
    m_summary->setObjectName("studySummary");
    m_warnings->setObjectName("studyWarnings");
    m_warnings->setMaximumHeight(5 * fontMetrics().height());
    m_table->setObjectName("studyTable");
    m_grid->setSpacing(0);
    m_split->setContentsMargins({});
    m_split->addWidget(m_table);
    m_split->addLayout(m_grid, 5);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(m_summary);
    column->addWidget(m_results, 1);
    column->addWidget(m_warnings);
    column->addStretch();
}

void SheetView::arrangeFigures(std::size_t count, int columns) {
    if (std::exchange(m_arranged, {count, columns}) == std::pair(count, columns))
        return;
    while (m_figures.size() < count) {
        auto* view = m_figures.emplace_back(new FigureView(m_results));
        view->setObjectName(QStringLiteral("studyFigure%1").arg(m_figures.size()));
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        linkToSession(*view, m_session);
    }
    for (int i = 0; i < static_cast<int>(m_figures.size()); ++i) {
        m_grid->removeWidget(m_figures[i]);
        if (i < static_cast<int>(count))
            m_grid->addWidget(m_figures[i], i / columns, i % columns);
        m_figures[i]->setVisible(i < static_cast<int>(count));
    }
}

void SheetView::showSheet(StudySheet sheet, Arrangement arrangement) {
    m_summary->setEnabled(true);
    m_summary->say(Tone::Neutral, sheet.summary);
    m_warnings->sayWarnings(sheet.warnings);
    m_warnings->setToolTip(plainToolTip(m_warnings->text()));
    arrangeFigures(sheet.figures.size(), arrangement.columns);
    for (std::size_t i = 0; i < sheet.figures.size(); ++i)
        m_figures[i]->setFigure(std::move(sheet.figures[i]));
    m_table->setVisible(!sheet.table.rows.empty());
    m_table->setTable(std::move(sheet.table));
    m_table->setMaximumHeight(arrangement.tableBeside ? QWIDGETSIZE_MAX : m_table->fullHeight());
    m_split->setDirection(arrangement.tableBeside ? QBoxLayout::LeftToRight : QBoxLayout::BottomToTop);
    m_split->setStretch(0, arrangement.tableBeside ? 7 : 3);
    if (arrangement.tableBeside && !m_table->table().columns.empty()) // The remarks give way; a tooltip has them whole.
        m_table->horizontalHeader()->setSectionResizeMode(m_table->model()->columnCount() - 1, QHeaderView::Stretch);
    else
        m_table->horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
    m_split->setAlignment(m_table, sheet.figures.empty() ? Qt::AlignTop : Qt::Alignment());
    m_results->show();
}

void SheetView::showMessage(Tone tone, const QString& message) {
    m_summary->setEnabled(true);
    m_summary->say(tone, message);
    m_warnings->dismiss();
    m_results->hide();
}

void SheetView::markStale() {
    m_summary->setEnabled(false);
    m_table->setStale(true);
    for (FigureView* view : m_figures)
        view->setStale(true);
}

} // namespace dashpot::ui

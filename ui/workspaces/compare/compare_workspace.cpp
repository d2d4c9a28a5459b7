#include "ui/document/session.h"
#include "ui/figures/table_view.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/compare/compare_views.h"
#include "ui/workspaces/compare/layout_panel.h"
#include "ui/workspaces/compare/live_comparison.h"
#include "ui/workspaces/compare/stack_row_view.h"
#include "ui/workspaces/page.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>

namespace dashpot::ui {
namespace {

class CompareWorkspace : public LivePage {
    Q_DECLARE_TR_FUNCTIONS(CompareWorkspace)
public:
    explicit CompareWorkspace(Session& session)
        : LivePage(session), m_live(new LiveComparison(session.cache(), this)),
          m_layouts(new LayoutPanel(session, *m_refusal)), m_views(new CompareViews(session)) {
        m_refusal->setObjectName("layoutNotice");
        m_warnings->setObjectName("compareWarnings");
        m_table->setObjectName("comparisonTable");
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 4, 6, 0);
        column->setSpacing(4);
        column->addLayout(topBar());
        column->addWidget(m_refusal);
        column->addWidget(body(), 1);
        column->addWidget(m_table);
        column->addLayout(warningsRow());

        connect(m_live, &LiveComparison::changed, this, [this] { showResults(); });
        m_views->onBasisChange([this] { showResults(); });
        CheckList& list = m_layouts->list();
        connect(&list, &QListWidget::currentRowChanged, this, [this] { markCurrent(); });
        connect(m_stacks, &StackRowView::clicked, &list,
                [&list](const QString& name) { list.setCurrentId(name.toStdString()); });
        connect(m_stacks, &StackRowView::doubleClicked, this,
                [this](const QString& name) { m_layouts->editDampers(name.toStdString()); });
        connect(m_table, &QTableView::clicked, &list, [this, &list](const QModelIndex& index) {
            list.setCurrentId(m_table->table().at(static_cast<std::size_t>(index.row()), 0).text.toStdString());
        });
    }

private:
    QLayout* topBar() {
        m_again->setText(tr("Analyse again"));
        m_again->setToolTip(plainToolTip(tr("Take up the analysis where it stopped.")));
        connect(m_again, &QToolButton::clicked, this, [this] { refresh(); });
        connect(m_baseline, &QComboBox::activated, this, [this] {
            session().document().edit(tr("Change baseline"), [this](Project& project) {
                CompareSettings settings = compareSettings(project);
                settings.baseline = m_baseline->chosen();
                setCompareSettings(project, std::move(settings));
            });
        });
        auto* label = new QLabel(tr("&Baseline"));
        label->setBuddy(m_baseline);
        auto* row = new QHBoxLayout;
        row->addWidget(m_layouts, 4);
        row->addWidget(new RunStatus(m_live->runner()), 1);
        for (QWidget* part : std::initializer_list<QWidget*>{m_again, label, m_baseline})
            row->addWidget(part);
        return row;
    }

    QLayout* warningsRow() {
        m_allWarnings->setToolTip(plainToolTip(tr("List every warning of these analyses.")));
        connect(m_allWarnings, &QToolButton::clicked, this, [this] {
            constexpr qsizetype most = 24;
            const QString rest = m_warningLines.size() > most
                                     ? u'\n' + tr("…and %1 more.").arg(m_warningLines.size() - most)
                                     : QString();
            showFailure(this, tr("Warnings"), m_warningLines.mid(0, most).join(u'\n') + rest);
        });
        auto* row = new QHBoxLayout;
        row->addWidget(m_warnings, 1);
        row->addWidget(m_allWarnings);
        return row;
    }

    QWidget* body() {
        m_usual->setToolTip(
            plainToolTip(tr("Add four layouts: no dampers, equal, stiffness-proportional and the optimum.")));
        connect(m_usual, &QPushButton::clicked, this, [this] { m_layouts->add(usualRecipes(session().project())); });
        auto* invitation = new QWidget;
        invitation->setBackgroundRole(QPalette::Base);
        invitation->setAutoFillBackground(true);
        auto* words = new QVBoxLayout(invitation);
        words->addStretch();
        words->addWidget(m_invitation, 0, Qt::AlignCenter);
        words->addWidget(m_usual, 0, Qt::AlignCenter);
        words->addStretch();
        m_top->addWidget(m_stacks);
        m_top->addWidget(invitation);

        auto* upper = new QSplitter;
        upper->addWidget(&m_layouts->list());
        upper->addWidget(m_top);
        upper->setStretchFactor(1, 1);
        upper->setSizes({230, 1100});
        auto* whole = new QSplitter(Qt::Vertical);
        whole->addWidget(upper);
        whole->addWidget(m_views);
        whole->setSizes({400, 600});
        for (QSplitter* splitter : {upper, whole})
            splitter->setChildrenCollapsible(false);
        return whole;
    }

    void refresh() override {
        const Project& project = session().project();
        const CompareSettings settings = compareSettings(project);
        const std::vector<Layout> shown = shownLayouts(project, settings.hidden);
        m_layouts->refresh();
        m_baseline->setNames(tr("None"), namesOf(shown), settings.baseline);
        m_stacks->setRow({project.building, namedDampers(project, shown)});
        markCurrent();

        const bool stories = !project.building.stories.empty();
        m_empty = shown.empty() || !stories;
        m_top->setCurrentIndex(m_empty ? 1 : 0);
        m_invitation->setText(!stories                  ? tr("Only a building of stories has layouts to compare.")
                              : project.layouts.empty() ? tr("There are no layouts to compare yet.")
                                                        : tr("Tick the layouts to compare."));
        m_usual->setVisible(stories && project.layouts.empty() && project.goal);
        m_views->setVisible(!m_empty);
        m_views->showSettings();
        m_live->follow(session().snapshot());
        showResults();
    }

    void markCurrent() { m_stacks->setCurrent(QString::fromStdString(m_layouts->list().currentId())); }

    void showResults() {
        if (!isVisible()) {
            invalidate(); // What has arrived may be for an earlier project.
            return;
        }
        std::optional<Comparison> comparison = m_empty ? std::nullopt : m_live->comparison();
        const QString& error = m_live->error();
        if (comparison) {
            comparison->byGoalsMethod = m_views->byGoalsMethod();
            m_table->setTable(tableWithDifferences(*comparison));
            m_table->setFixedHeight(m_table->fullHeight());
        } else {
            m_table->setStale(true);
        }
        m_table->setVisible(comparison || (!m_empty && error.isEmpty() && !m_table->table().rows.empty()));
        m_views->showResults(comparison ? &*comparison : nullptr, error);
        m_again->setVisible(!error.isEmpty());
        showWarnings(comparison ? comparison->warnings() : std::vector<std::string>(), comparison ? error : QString());
    }

    [[nodiscard]] Table tableWithDifferences(const Comparison& comparison) const {
        const Project& project = session().project();
        Table table = comparisonTable(project, comparison);
        const Table differences = differenceTable(project, comparison, compareSettings(project).baseline);
        for (std::size_t column = 1; column < differences.columns.size(); ++column) {
            std::vector<Cell> cells;
            for (std::size_t row = 0; row < differences.rows.size(); ++row)
                cells.push_back(differences.at(row, column));
            table.addColumn(differences.columns[column], std::move(cells));
        }
        return table;
    }

    /// Only the first, so that the figures keep their room.
    void showWarnings(const std::vector<std::string>& warnings, const QString& error) {
        m_warningLines = error.isEmpty() ? QStringList() : QStringList{error};
        for (const std::string& warning : warnings)
            m_warningLines.append(QString::fromStdString(warning).simplified());
        m_warnings->say(Tone::Warning, m_warningLines.value(0));
        m_allWarnings->setText(tr("All %1 warnings…").arg(m_warningLines.size()));
        m_allWarnings->setVisible(m_warningLines.size() > 1);
    }

    Notice* m_refusal = new Notice;
    Notice* m_warnings = new Notice;
    LiveComparison* m_live;
    LayoutPanel* m_layouts;
    CompareViews* m_views;
    QStackedWidget* m_top = new QStackedWidget;
    StackRowView* m_stacks = new StackRowView;
    QLabel* m_invitation = new QLabel;
    QPushButton* m_usual = new QPushButton(tr("Compare the optimum with the usual layouts"));
    TableView* m_table = new TableView;
    NameBox* m_baseline =
        new NameBox(tr("Baseline"), tr("The table gives the differences from this layout in per cent."));
    QToolButton* m_again = new QToolButton;
    QToolButton* m_allWarnings = new QToolButton;
    QStringList m_warningLines;
    bool m_empty = true;
};

} // namespace

Page compareWorkspace() {
    return {"compare", CompareWorkspace::tr("Compare"), 30,
            [](Session& session) -> QWidget* { return new CompareWorkspace(session); }};
}

} // namespace dashpot::ui

#include "core/io/project/saved_optima.h"
#include "ui/document/session.h"
#include "ui/editors/criteria/criteria_focus.h"
#include "ui/editors/limit_form.h"
#include "ui/figures/table_view.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/check_list.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/run_status.h"
#include "ui/workspaces/compare/compare_notices.h"
#include "ui/workspaces/compare/compare_views.h"
#include "ui/workspaces/compare/layout_panel.h"
#include "ui/workspaces/compare/live_comparison.h"
#include "ui/workspaces/compare/optimum_designer.h"
#include "ui/workspaces/compare/reference_layouts.h"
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
          m_references(new ReferenceLayouts(session, this)), m_designer(new OptimumDesigner(session, this)),
          m_layouts(new LayoutPanel(session, *m_refusal)), m_views(new CompareViews(session)),
          m_limit(new LimitForm(session, LimitForm::Look::Bar)), m_notices(new CompareNotices(session, *m_designer)) {
        m_refusal->setObjectName("layoutNotice");
        m_table->setObjectName("comparisonTable");
        m_table->wrapToWidth();
        m_table->fitHeightToRows(8);
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(6, 4, 6, 0);
        column->setSpacing(4);
        column->addLayout(topBar());
        column->addWidget(m_refusal);
        column->addWidget(body(), 1);
        column->addLayout(tableBar());
        column->addWidget(m_table);
        column->addWidget(m_notices);

        connect(m_live, &LiveComparison::changed, this, [this] { showResults(); });
        connect(
            &m_live->runner(), &Runner::busyChanged, this,
            [this](bool busy) {
                if (!busy && m_trailing)
                    invalidate();
            },
            Qt::QueuedConnection);
        connect(&session.document(), &Document::draggingChanged, this, [this] {
            if (!this->session().document().dragging())
                invalidate();
        });
        m_views->onBasisChange([this] { showResults(); });
        CriteriaFocus& focus = criteriaFocus(session);
        connect(&focus, &CriteriaFocus::levelChanged, this, [this] { showResults(); });
        connect(&focus, &CriteriaFocus::deviceComparisonRequested, m_compareTypes, &QPushButton::click);
        connect(m_designer, &OptimumDesigner::warned, this, [this](const QString& text) { m_layouts->warn(text); });
        connect(m_references, &ReferenceLayouts::changed, this, [this] { invalidate(); });
        connect(&session.design(), &LiveDesign::changed, this, [this] {
            if (isVisible() && previews())
                m_references->follow();
        });
        connectList();
    }

protected:
    void showEvent(QShowEvent* event) override {
        LivePage::showEvent(event);
        if (previews())
            m_references->follow();
    }

private:
    void connectList() {
        CheckList& list = m_layouts->list();
        connect(&list, &QListWidget::currentRowChanged, this, [this] { markCurrent(); });
        connect(m_stacks, &StackRowView::clicked, &list,
                [&list](const QString& name) { list.setCurrentId(name.toStdString()); });
        connect(m_stacks, &StackRowView::doubleClicked, this, [this](const QString& name) {
            if (!previews())
                m_layouts->editDampers(name.toStdString());
        });
        connect(m_table, &QTableView::clicked, &list, [this, &list](const QModelIndex& index) {
            list.setCurrentId(m_table->table().at(static_cast<std::size_t>(index.row()), 0).text.toStdString());
        });
    }

    QLayout* topBar() {
        m_compareTypes->setToolTip(
            plainToolTip(tr("Design the building with each type of device for the same criteria.")));
        connect(m_compareTypes, &QPushButton::clicked, this, [this] {
            m_refusal->dismiss();
            m_designer->compareDeviceTypes();
        });
        auto* row = new QHBoxLayout;
        row->addWidget(m_layouts, 4);
        row->addWidget(new RunStatus(m_designer->runner()), 1);
        row->addWidget(m_compareTypes);
        return row;
    }

    QLayout* tableBar() {
        m_again->setText(tr("Analyse again"));
        m_again->setToolTip(plainToolTip(tr("Resume the analysis where it stopped.")));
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
        m_limit->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 95);
        auto* row = new QHBoxLayout;
        row->addWidget(m_limit, 5);
        row->addStretch(1);
        row->addWidget(new RunStatus(m_live->runner()), 2);
        for (QWidget* part : std::initializer_list<QWidget*>{m_again, label, m_baseline})
            row->addWidget(part);
        return row;
    }

    QWidget* body() {
        connect(m_save, &QPushButton::clicked, this, [this] { saveReferences(); });
        auto* preview = new QWidget;
        auto* words = new QVBoxLayout(preview);
        words->setContentsMargins(2, 2, 2, 2);
        m_explanation->setWordWrap(true);
        words->addWidget(m_explanation);
        words->addWidget(m_save);
        words->addStretch();
        m_side->addWidget(&m_layouts->list());
        m_side->addWidget(preview);
        m_invitation->setAlignment(Qt::AlignCenter);
        m_top->addWidget(m_stacks);
        m_top->addWidget(m_invitation);

        auto* upper = new QSplitter;
        upper->addWidget(m_side);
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

    /// Whether the reference layouts are on show, because the project has none of its own.
    [[nodiscard]] bool previews() const {
        return session().project().layouts.empty() && !session().project().building.stories.empty();
    }

    void saveReferences() {
        session().document().edit(tr("Save layouts"), [this](Project& project) {
            project.layouts = m_references->layouts();
            if (const DesignResult* optimum = session().design().optimum())
                markOptimum(project, project.layouts.back().name, project, optimum->obstacle);
        });
    }

    void refresh() override {
        // In a drag the running analysis finishes and is shown, so that the figures keep moving.
        m_trailing = session().document().dragging() && m_live->runner().busy() && !previews();
        if (m_trailing) {
            m_table->setStale(true);
            return;
        }
        m_awaitsReferences = previews() && !m_references->current();
        Project project = session().project();
        if (previews()) {
            m_references->follow();
            project.layouts = m_awaitsReferences ? std::vector<Layout>() : m_references->layouts();
        }
        m_shown = std::make_shared<const Project>(project);
        const CompareSettings settings = compareSettings(project);
        const std::vector<Layout> shown = shownLayouts(project, settings.hidden);
        m_layouts->refresh();
        m_baseline->setNames(tr("None"), namesOf(shown), settings.baseline);
        m_baseline->setEnabled(!previews());
        if (!m_awaitsReferences)
            m_stacks->setRow({project.building, namedDampers(project, shown)});
        m_stacks->setEnabled(!m_awaitsReferences);
        markCurrent();

        const bool stories = !project.building.stories.empty();
        m_empty = !stories || (shown.empty() && !previews());
        m_side->setCurrentIndex(previews() ? 1 : 0);
        m_save->setEnabled(!m_awaitsReferences);
        m_top->setCurrentIndex(m_empty ? 1 : 0);
        m_invitation->setText(stories ? tr("Tick the layouts to compare.")
                                      : tr("Layouts can be compared only for a stick model."));
        m_limit->setVisible(stories && designsToLimits(project));
        m_compareTypes->setEnabled(stories && designsToLimits(project));
        m_views->setVisible(!m_empty);
        m_views->showSettings();
        m_live->follow(m_shown);
        if (!session().document().dragging())
            m_notices->showOptima();
        showResults();
    }

    void markCurrent() { m_stacks->setCurrent(QString::fromStdString(m_layouts->list().currentId())); }

    void showResults() {
        if (!isVisible() || !m_shown) {
            invalidate(); // What has arrived may be for an earlier project.
            return;
        }
        std::optional<Comparison> comparison = m_empty || m_awaitsReferences ? std::nullopt : m_live->comparison();
        const QString& error = m_live->error();
        if (comparison) {
            comparison->byGoalsMethod = m_views->byGoalsMethod();
            comparison->level = criteriaFocus(session()).level();
            m_table->setTable(tableWithDifferences(*comparison));
        }
        m_table->setStale(!comparison || m_trailing);
        const bool dragging = session().document().dragging();
        m_table->setVisible(comparison || (!m_empty && error.isEmpty() && !m_table->table().rows.empty()));
        if (comparison || !dragging || previews() ||
            !error.isEmpty()) // A saved layout's responses do not depend on the limit.
            m_views->showResults(*m_shown, comparison ? &*comparison : nullptr, error);
        m_again->setVisible(!error.isEmpty());
        if (!dragging) // The rows must not move under a dragged slider.
            m_notices->showWarnings(comparison ? &*comparison : nullptr, comparison ? error : QString());
    }

    [[nodiscard]] Table tableWithDifferences(const Comparison& comparison) const {
        Table table = comparisonTable(*m_shown, comparison);
        const Table differences = differenceTable(*m_shown, comparison, compareSettings(*m_shown).baseline);
        for (std::size_t column = 1; column < differences.columns.size(); ++column) {
            std::vector<Cell> cells;
            for (std::size_t row = 0; row < differences.rows.size(); ++row)
                cells.push_back(differences.at(row, column));
            table.addColumn(differences.columns[column], std::move(cells));
        }
        return table;
    }

    Notice* m_refusal = new Notice;
    LiveComparison* m_live;
    ReferenceLayouts* m_references;
    OptimumDesigner* m_designer;
    LayoutPanel* m_layouts;
    CompareViews* m_views;
    LimitForm* m_limit;
    CompareNotices* m_notices;
    QStackedWidget* m_side = new QStackedWidget;
    QStackedWidget* m_top = new QStackedWidget;
    StackRowView* m_stacks = new StackRowView;
    QLabel* m_invitation = new QLabel;
    QLabel* m_explanation =
        new QLabel(tr("No layout is saved yet. These follow the optimum as you change the design."));
    QPushButton* m_save = new QPushButton(tr("Save these layouts"));
    QPushButton* m_compareTypes = new QPushButton(tr("Compare device types"));
    TableView* m_table = new TableView;
    NameBox* m_baseline =
        new NameBox(tr("Baseline"), tr("The table gives the differences from this layout in per cent."));
    QToolButton* m_again = new QToolButton;
    Snapshot m_shown; ///< The project, with the reference layouts where those are on show.
    bool m_awaitsReferences = false;
    bool m_trailing = false; ///< Whether a drag has gone past m_shown.
    bool m_empty = true;
};

} // namespace

Page compareWorkspace() {
    return {"compare", CompareWorkspace::tr("Compare"), 30,
            [](Session& session) -> QWidget* { return new CompareWorkspace(session); }};
}

} // namespace dashpot::ui

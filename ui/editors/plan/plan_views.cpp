#include "ui/editors/plan/plan_views.h"

#include "core/model/device_edits.h"
#include "core/model/goal_edits.h"
#include "core/model/story_edits.h"
#include "ui/document/session.h"
#include "ui/editors/plan/plan_canvas.h"
#include "ui/editors/plan/plan_focus.h"
#include "ui/editors/stack/stack_canvas.h"
#include "ui/editors/stories/story_values.h"
#include "ui/figures/plan/axonometric_view.h"
#include "ui/figures/plan/regularity_table.h"
#include "ui/figures/table_view.h"
#include "ui/solver/runner.h"
#include "ui/widgets/name_box.h"
#include "ui/widgets/number_field.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QStackedLayout>

namespace dashpot::ui {
namespace {

class PlanPanel : public QWidget {
public:
    explicit PlanPanel(Session& session) : m_session(session) {
        m_table->setObjectName("regularityTable");
        m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->setSpacing(4);
        row->addWidget(new PlanCanvas(session), 5);
        auto* column = new QVBoxLayout;
        column->setSpacing(1);
        auto* title = new QLabel(regularityTable({}).title);
        title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        column->addWidget(title);
        column->addWidget(m_table, 1);
        row->addLayout(column, 8);
        connect(&session.document(), &Document::changed, this, [this] { follow(); });
        connect(m_table, &TableView::rowChosen, this, [this](int chosen) {
            if (chosen >= 0 && m_table->hasFocus())
                m_session.setSelectedStories({m_table->table().rows.size() - 1 - static_cast<std::size_t>(chosen)});
        });
        follow();
    }

private:
    void follow() {
        const Building& building = m_session.project().building;
        if (!building.isPlan() || building == m_shown)
            return;
        m_shown = building;
        m_table->setStale(true);
        m_runner.run([building](const Task&) { return regularityTable(planRegularity(building)); },
                     [this](Table table) { m_table->setTable(std::move(table)); });
    }

    Session& m_session;
    TableView* m_table = new TableView;
    Building m_shown;
    Runner m_runner{this};
};

} // namespace

BuildingViews::BuildingViews(Session& session, double topMargin, double bottomMargin)
    : m_session(session), m_topMargin(topMargin), m_bottomMargin(bottomMargin), m_elevation(new StackCanvas(session)),
      m_axonometric(new AxonometricView([&session](const Bay& bay) { planFocus(session).select(bay); },
                                        [this](const Bay& bay) { activate(bay); })),
      m_bar(new QWidget), m_view(new QComboBox), m_click(new QComboBox),
      m_line(new NameBox(tr("Frame line"), tr("The line that the elevation, the story table and the backbone show."))),
      m_pages(new QStackedLayout) {
    m_axonometric->setToolTip(
        plainToolTip(tr("Drag to rotate the building, and click a bay. Keys: Left and Right rotate it, Up and Down "
                        "choose a story, Page Up and Page Down choose a line, and Space acts on that bay.")));
    m_view->setAccessibleName(tr("View"));
    m_view->addItems({tr("3D"), tr("Elevation", "a drawing")});
    m_click->setAccessibleName(tr("Action of a click on a bay"));
    m_click->addItems({tr("Click selects"), tr("Click locks"), tr("Click adds a device")});
    m_click->setCurrentIndex(1);
    auto* row = new QHBoxLayout(m_bar);
    row->setContentsMargins(0, 0, 2, 2);
    row->setSpacing(3);
    for (QComboBox* box : std::initializer_list<QComboBox*>{m_view, m_line, m_click}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(1);
        row->addWidget(box, box == m_line ? 3 : box == m_view ? 5 : 8);
    }
    m_pages->addWidget(m_axonometric);
    m_pages->addWidget(m_elevation);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_bar);
    column->addLayout(m_pages, 1);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);

    m_bar->hide();
    m_elevation->setStoryMargins(topMargin, bottomMargin);
    PlanFocus& focus = planFocus(session);
    connect(m_view, &QComboBox::activated, this, [this] { follow(); });
    connect(m_line, &QComboBox::activated, &focus, [this, &focus] { focus.setLine(m_line->chosen()); });
    connect(&focus, &PlanFocus::changed, this, [this] { follow(); });
    connect(&focus, &PlanFocus::lineChanged, this, [this, &focus] { m_elevation->setLine(focus.line()); });
    follow();
}

void BuildingViews::follow() {
    const Building& building = m_session.project().building;
    if (m_bar->isHidden() == building.isPlan()) {
        m_bar->setVisible(building.isPlan());
        m_elevation->setStoryMargins(m_topMargin - (building.isPlan() ? m_bar->sizeHint().height() : 0),
                                     m_bottomMargin);
    }
    const bool inSpace = building.isPlan() && m_view->currentIndex() == 0;
    m_pages->setCurrentIndex(inSpace ? 0 : 1);
    m_click->setEnabled(inSpace);
    if (!building.isPlan())
        return;
    m_line->setNames({}, namesOf(building.lines), planFocus(m_session).line());
    m_axonometric->setDrawing(planFocus(m_session).drawing());
}

void BuildingViews::animateMode(const Modes& modes, std::size_t mode) {
    m_elevation->animateMode(modes, mode);
    m_axonometric->animate(planModePose(modes, mode, m_session.project().building));
}

void BuildingViews::activate(const Bay& bay) {
    const Project& project = m_session.project();
    const bool locked = project.goal && isBayLocked(*project.goal, bay);
    std::optional<InputError> refusal;
    if (m_click->currentIndex() == 1 && project.goal) {
        refusal = m_session.document().edit(locked ? tr("Unlock a bay") : tr("Lock a bay"), [&](Project& changed) {
            setBayLockedIn(changed.building, changed.goal.value(), bay, !locked);
        });
    } else if (m_click->currentIndex() == 2 && locked) {
        emit m_session.remarked(tr("This bay is locked against devices."));
    } else if (m_click->currentIndex() == 2) {
        const StoryValues values(m_session, {bay.line});
        const Damper like = values.device(bay.story);
        const double added =
            deviceSize(startingDevice(project.building, project.goal, deviceTypeOf(like), bay.story, bay.line));
        refusal = enterStoryValues(
            m_session, tr("Add a device"),
            {{bay.story, StoryField::Damping, deviceSizeIn(values.dampers(), like) + added, {}, like}}, 0, {bay.line});
    }
    if (refusal)
        emit m_session.remarked(entryReason(*refusal));
}

void addPlanTab(QTabWidget& tabs, Session& session) {
    auto* panel = new PlanPanel(session);
    tabs.addTab(panel, BuildingViews::tr("Plan"));
    const auto follow = [&tabs, &session, panel] {
        const int index = tabs.indexOf(panel);
        if (const bool isPlan = session.project().building.isPlan(); tabs.isTabVisible(index) != isPlan) {
            tabs.setTabVisible(index, isPlan);
            tabs.setCurrentIndex(isPlan ? index : 0);
        }
    };
    tabs.setTabVisible(tabs.indexOf(panel), false);
    QObject::connect(&session.document(), &Document::changed, panel, follow);
    follow();
}

} // namespace dashpot::ui

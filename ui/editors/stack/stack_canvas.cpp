#include "ui/editors/stack/stack_canvas.h"

#include "core/model/bending.h"
#include "core/model/device_edits.h"
#include "core/numerics/magnitude.h"
#include "ui/document/session.h"
#include "ui/editors/stack/device_painting.h"
#include "ui/editors/stack/stack_overlay.h"
#include "ui/editors/stack/stack_picture.h"
#include "ui/editors/stories/building_dialogs.h"
#include "ui/editors/stories/story_actions.h"
#include "ui/figures/export/export_menus.h"
#include "ui/figures/figure_theme.h"
#include "ui/figures/story_figures.h"
#include "ui/solver/live_design.h"
#include "ui/widgets/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

#include <numbers>

namespace dashpot::ui {
namespace {

using Part = StackTarget::Part;

constexpr double heightLabelsWidth = 36;
constexpr double swayPeriodMs = 1800;

Qt::CursorShape cursorOver(Part part) {
    switch (part) {
    case Part::Roof:
    case Part::Lock:
        return Qt::PointingHandCursor;
    case Part::Floor:
        return Qt::SizeVerCursor;
    case Part::Mass:
    case Part::Stiffness:
    case Part::Bay:
        return Qt::SizeHorCursor;
    default:
        return Qt::ArrowCursor;
    }
}

QString helpOver(Part part) {
    switch (part) {
    case Part::Roof:
        return StackCanvas::tr("Add a story on the roof (Insert).");
    case Part::Lock:
        return StackCanvas::tr("Lock or unlock the story against dampers (L).");
    case Part::Floor:
        return StackCanvas::tr("Drag the floor up or down to change the story height (H, Shift+H).");
    case Part::Mass:
        return StackCanvas::tr("Drag the end of the slab to change the floor mass (M, Shift+M).");
    case Part::Stiffness:
        return StackCanvas::tr("Drag the column outward to increase the stiffness (K, Shift+K).");
    case Part::Bay:
        return StackCanvas::tr("Drag sideways to size the device manually (Left, Right). Double-click to edit its type "
                               "and other properties.");
    case Part::Foundation:
        return StackCanvas::tr("Double-click to edit the foundation's sway and rocking springs.");
    case Part::Number:
        return StackCanvas::tr("Click or drag to select stories; Ctrl and Shift add to them (Up, Down). A drag then "
                               "changes them together.");
    case Part::Note:
    case Part::Nothing:
        break;
    }
    return {};
}

/// The size that fills a bay: a little more than the largest, or a large device while there are none.
double canvasFullC(Session& session, const StoryValues& values, double largest) {
    if (largest > 0)
        return session.document().dragging() ? largest : 1.15 * largest;
    return 5 * deviceSize(values.device(0));
}

} // namespace

StackCanvas::StackCanvas(Session& session, QWidget* parent)
    : QWidget(parent), m_session(session), m_actions(new StoryActions(session, this)) {
    setAccessibleName(tr("Building drawing"));
    setAccessibleDescription(tr("Up and Down select stories; Left and Right size their dampers; M, K and H raise mass, "
                                "stiffness and height, and lower them with Shift; L locks; Insert and Delete add and "
                                "remove stories."));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_swayTimer.setInterval(33);
    connect(&m_swayTimer, &QTimer::timeout, this, &StackCanvas::advanceSway);
    connect(&session.document(), &Document::changed, this, &StackCanvas::rebuild);
    connect(&session.document(), &Document::draggingChanged, this, &StackCanvas::rebuild);
    connect(&session.design(), &LiveDesign::changed, this, &StackCanvas::rebuild);
    connect(&session, &Session::currentLayoutChanged, this, &StackCanvas::rebuild);
    connect(&session, &Session::selectionChanged, this, [this] { update(); });
    connect(&session, &Session::hoveredStoryChanged, this, [this] { update(); });
    rebuild();
}

StackCanvas::~StackCanvas() = default;

void StackCanvas::setStoryMargins(double top, double bottom) {
    if (m_aligned && top == m_topMargin && bottom == m_bottomMargin)
        return;
    m_topMargin = top;
    m_bottomMargin = bottom;
    m_aligned = true;
    rebuild();
}

void StackCanvas::setLine(const std::string& line) {
    finishDrag();
    m_line = line;
    m_actions->setLine(line);
    rebuild();
}

void StackCanvas::animateShape(std::vector<double> shape) {
    animate({std::move(shape)});
}

void StackCanvas::animateMode(const Modes& modes, std::size_t mode) {
    const Building& building = m_session.project().building;
    animate(modePose(modes, mode, building, lineOrFirst(building, m_line)));
}

void StackCanvas::animate(StackPose shape) {
    if (shape == m_shape)
        return;
    if (m_shape.sway.empty())
        m_swayClock.start();
    m_shape = std::move(shape);
    if (m_shape.sway.empty() || !isVisible())
        m_swayTimer.stop();
    else if (!m_swayTimer.isActive())
        m_swayTimer.start();
    rebuild();
}

// The drawing stands still under the mouse, so that its handles can be caught.
void StackCanvas::advanceSway() {
    const bool still = m_pointer || m_shape.sway.size() != m_drawing.building.stories.size();
    if (still)
        m_swayClock.restart();
    const double phase = 2 * std::numbers::pi * static_cast<double>(m_swayClock.elapsed()) / swayPeriodMs;
    const double largest = std::max({largestMagnitude(m_shape.sway), std::abs(m_shape.baseSway),
                                     largestMagnitude(m_shape.strokes) / largestDrawnStroke});
    const std::vector<double> before = m_drawing.sway;
    setPose(m_drawing, m_shape, still || largest == 0 ? 0 : std::sin(phase) / largest);
    if (m_drawing.sway != before)
        update();
}

void StackCanvas::describeModel() {
    const Building& building = m_session.project().building;
    m_caution = QString::fromStdString(slenderStackCaution(building).value_or(""));
    QStringList parts;
    if (building.isPlan())
        parts << tr("Line %1").arg(QString::fromStdString(lineOrFirst(building, m_line)));
    else if (!m_caution.isEmpty())
        parts << tr("Caution: tall building without bending");
    else if (std::ranges::any_of(building.stories,
                                 [](const Story& story) { return story.bendingStiffness.has_value(); }))
        parts << tr("Bending: %1 of roof displacement")
                     .arg(m_session.units().text(fixedBaseFirstMode(building).bendingShare, Dimension::Percent, 2));
    if (building.base)
        parts << tr("Sway-rocking base");
    if (building.pDelta)
        parts << tr("P-delta");
    m_note = parts.join(" · ");
}

void StackCanvas::rebuild() {
    const Project& project = m_session.project();
    const StoryValues values(m_session, {m_line});
    const Layout* layout = m_session.currentLayout();
    const FigureTheme theme = FigureTheme::onScreen(palette(), font());
    const QColor solved = lookOf(Style::data(0), theme).colour();
    const QColor optimum = m_session.design().optimum() ? solved : theme.tint(solved, 0.6);
    m_drawing.building = elevationOf(project.building, values.scope().line);
    m_drawing.dampers = values.dampers();
    m_drawing.damperColor = layout ? lookOf(layoutStyle(project, layout->name), theme).colour() : optimum;
    m_drawing.outlinedDampers = layout ? values.onLine(values.optimum()) : std::vector<Damper>();
    m_drawing.outlineColor = optimum;
    m_drawing.sameScale = {m_drag ? m_drag->startingDevices() : std::vector<Damper>()};
    m_drawing.lockedStories.clear();
    for (std::size_t story = 0; story < project.building.stories.size(); ++story)
        if (values.value(story, StoryField::Locked) == 1)
            m_drawing.lockedStories.push_back(story);
    describeModel();
    m_drawing.heightsToScale = m_toScale || !m_aligned;
    m_drawing.palette = palette();
    advanceSway();
    update();
    m_stack = {};
    if (project.building.stories.empty())
        return;
    const double storiesHeight = std::max(height() - m_topMargin - m_bottomMargin, 20.0);
    m_stack = stackGeometry(m_drawing, QRectF(3, m_topMargin, width() - 3 - heightLabelsWidth, storiesHeight),
                            stackUnit(fontMetrics().height()));
    m_stack.fullC = canvasFullC(m_session, values, m_stack.fullC);
    if (m_drag && !m_drag->overtaken())
        m_drag->holdScales(m_stack);
}

void StackCanvas::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_stack.floorY.empty()) {
        painter.setPen(mutedColor(palette()));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, tr("Click to draw the first story."));
        return;
    }
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);
    painter.setFont(small);
    const bool dragging = m_drag && !m_drag->overtaken();
    const StackTarget target = dragging ? m_drag->target() : m_pointer ? targetAt(*m_pointer) : StackTarget{};
    StackOverlay overlay(painter, rect(), m_session, m_drawing, m_stack, {m_line});
    overlay.paintBands();
    paintStack(painter, m_stack, m_drawing);
    overlay.paintLabels(target.part == Part::Roof);
    overlay.paintNote(m_note, !m_caution.isEmpty());
    if (m_pointer && target.onStory()) {
        overlay.paintHandles(target.story, target.part);
        overlay.paintReadout(target, *m_pointer);
    } else if (hasFocus() && m_shape.sway.empty() && m_session.selectedStories().contains(m_cursor)) {
        overlay.paintHandles(m_cursor, Part::Nothing);
    }
}

StackTarget StackCanvas::targetAt(QPointF point) const {
    return m_stack.floorY.empty() ? StackTarget{Part::Roof} : stackTargetAt(m_stack, point);
}

void StackCanvas::pointAt(std::optional<QPointF> point) {
    m_pointer = point;
    const StackTarget target = m_drag ? m_drag->target() : point ? targetAt(*point) : StackTarget{};
    setCursor(cursorOver(target.part));
    m_session.setHoveredStory(target.onStory() ? static_cast<int>(target.story) : -1);
    advanceSway();
    update();
}

void StackCanvas::select(std::size_t story, Qt::KeyboardModifiers modifiers) {
    std::set<std::size_t> stories;
    if (modifiers & Qt::ControlModifier)
        stories = m_session.selectedStories();
    m_cursor = story;
    if (modifiers & Qt::ShiftModifier) {
        for (std::size_t i = std::min(m_anchor, story); i <= std::max(m_anchor, story); ++i)
            stories.insert(i);
    } else {
        m_anchor = story;
        if (!stories.erase(story))
            stories.insert(story);
    }
    m_session.setSelectedStories(stories);
}

void StackCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        return;
    m_pressed = event->position();
    if (const StackTarget target = targetAt(*m_pressed); target.part == Part::Number)
        select(target.story, event->modifiers());
}

void StackCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (m_drag && m_drag->overtaken())
        finishDrag();
    if (m_pressed && !m_drag && (event->position() - *m_pressed).manhattanLength() >= 3) {
        StackTarget target = targetAt(*m_pressed);
        // Where stories are too thin to tell a floor from a bay, the way that the mouse goes decides.
        const QPointF way = event->position() - *m_pressed;
        if (target.part == Part::Bay && m_stack.band(target.story) < 12 && std::abs(way.y()) > 2 * std::abs(way.x()))
            target.part = Part::Floor;
        if (target.field()) {
            m_drag = std::make_unique<StackDrag>(m_session, target, m_stack, StoryScope{m_line});
            m_session.document().beginDrag();
        } else if (target.part == Part::Number) {
            select(m_stack.storyAt(event->position().y()), event->modifiers() | Qt::ShiftModifier);
        }
    }
    if (m_drag)
        m_drag->move(event->position() - *m_pressed);
    pointAt(event->position());
}

void StackCanvas::finishDrag() {
    m_pressed.reset();
    if (std::exchange(m_drag, nullptr))
        m_session.document().endDrag();
}

void StackCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !m_pressed)
        return;
    const StackTarget target = targetAt(*m_pressed);
    const bool clicked = !m_drag && targetAt(event->position()).part == target.part;
    finishDrag();
    if (clicked && target.part == Part::Roof)
        m_actions->addOnRoof();
    else if (clicked && !target.onStory())
        m_session.setSelectedStories({});
    else if (clicked && target.part == Part::Lock)
        m_actions->toggleLock(m_session.selectedStories().contains(target.story) ? m_actions->selected()
                                                                                 : std::vector{target.story});
    else if (clicked && target.field())
        select(target.story, event->modifiers());
    pointAt(rect().contains(event->position().toPoint()) ? std::optional(event->position()) : std::nullopt);
}

void StackCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Part part = event->button() == Qt::LeftButton ? targetAt(event->position()).part : Part::Nothing;
    if (part == Part::Bay)
        m_actions->editDampers();
    else if (part == Part::Foundation)
        editFoundation(m_session, this);
    else if (part == Part::Note && !m_note.isEmpty())
        editBending(m_session, this);
    else
        mousePressEvent(event);
}

void StackCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (m_drag && key == Qt::Key_Escape) {
        m_drag->cancel();
        finishDrag();
    } else if (m_drag || m_stack.floorY.empty() || !(selectByKey(*event) || editByKey(*event))) {
        QWidget::keyPressEvent(event);
    }
}

bool StackCanvas::selectByKey(const QKeyEvent& event) {
    const std::set<std::size_t>& selected = m_session.selectedStories();
    const std::size_t top = m_stack.storyCount() - 1;
    if (!selected.contains(m_cursor))
        m_anchor = m_cursor = selected.empty() ? 0 : *selected.rbegin();
    const Qt::KeyboardModifiers extend = event.modifiers() & Qt::ShiftModifier;
    if (event.matches(QKeySequence::SelectAll)) {
        m_anchor = 0;
        select(top, Qt::ShiftModifier);
    } else if (event.key() == Qt::Key_Up) {
        select(selected.empty() ? 0 : std::min(m_cursor + 1, top), extend);
    } else if (event.key() == Qt::Key_Down) {
        select(selected.empty() ? top : m_cursor - (m_cursor > 0), extend);
    } else if (event.key() == Qt::Key_Home || event.key() == Qt::Key_End) {
        select(event.key() == Qt::Key_Home ? top : 0, extend);
    } else if (event.key() == Qt::Key_Escape && !selected.empty()) {
        m_session.setSelectedStories({});
    } else {
        return false;
    }
    return true;
}

bool StackCanvas::editByKey(const QKeyEvent& event) {
    if (event.modifiers() & (Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
        return false;
    static const std::map<int, StoryField> letters{
        {Qt::Key_M, StoryField::Mass}, {Qt::Key_K, StoryField::Stiffness}, {Qt::Key_H, StoryField::Height}};
    const int key = event.key();
    if (const auto letter = letters.find(key); letter != letters.end())
        nudgeStories(m_session, letter->second, event.modifiers() & Qt::ShiftModifier ? -1 : 1, m_stack, {m_line});
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        nudgeStories(m_session, StoryField::Damping, key == Qt::Key_Left ? -1 : 1, m_stack, {m_line});
    else if (key == Qt::Key_L)
        m_actions->toggleLock(m_actions->selected());
    else if (key == Qt::Key_Delete || key == Qt::Key_Backspace)
        m_actions->removeSelected();
    else if (key == Qt::Key_Return || key == Qt::Key_Enter)
        m_actions->editDampers();
    else
        return false;
    return true;
}

void StackCanvas::contextMenuEvent(QContextMenuEvent* event) {
    if (m_drag)
        return;
    const StackTarget target = targetAt(event->pos());
    if (event->reason() == QContextMenuEvent::Mouse && target.onStory() &&
        !m_session.selectedStories().contains(target.story))
        select(target.story, {});
    QMenu menu(this);
    m_actions->addTo(menu);
    if (m_aligned) {
        menu.addSeparator();
        QAction* toScale = menu.addAction(tr("Draw heights to scale"), this, [this](bool on) {
            m_toScale = on;
            rebuild();
        });
        toScale->setCheckable(true);
        toScale->setChecked(m_toScale);
    }
    if (!m_drawing.building.stories.empty()) {
        menu.addSeparator();
        addPictureActions(menu, *this, stackPicture(accessibleName(), m_drawing));
    }
    menu.exec(event->globalPos());
}

bool StackCanvas::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::ToolTip:
        if (const auto* help = static_cast<QHelpEvent*>(event); !m_drag) {
            const Part part = targetAt(help->pos()).part;
            QToolTip::showText(help->globalPos(), plainToolTip(part == Part::Note ? m_caution : helpOver(part)), this,
                               QRect(help->pos() - QPoint(4, 4), QSize(8, 8)));
        }
        return true;
    case QEvent::Leave:
        pointAt(std::nullopt);
        break;
    case QEvent::Show:
        if (!m_shape.sway.empty())
            m_swayTimer.start();
        break;
    case QEvent::Hide:
        m_swayTimer.stop();
        finishDrag();
        break;
    case QEvent::WindowDeactivate: // The release may never come.
        finishDrag();
        break;
    case QEvent::Resize:
    case QEvent::PaletteChange:
    case QEvent::FontChange:
        rebuild();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

} // namespace dashpot::ui

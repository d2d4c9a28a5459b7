#include "ui/figures/figure_view.h"

#include "ui/figures/detail/figure_view_state.h"
#include "ui/figures/export/export_menus.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>
#include <QWhatsThis>

namespace dashpot::ui {
namespace {

constexpr double readoutReach = 20;

bool countsStories(const Axis& axis) {
    return axis.scale == Axis::Scale::Story || axis.scale == Axis::Scale::Floor;
}

} // namespace

FigureView::FigureView(QWidget* parent) : QWidget(parent), m_state(std::make_unique<State>(*this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

FigureView::~FigureView() = default;

void FigureView::setFigure(Figure figure) {
    State& state = *m_state;
    setStale(false);
    if (state.message.isEmpty() && figure == state.figure)
        return;
    if (accessibleName() == state.figure.title && figure.title != state.figure.title)
        setAccessibleName(figure.title);
    if (figure.x.label() != state.figure.x.label() || figure.y.label() != state.figure.y.label())
        state.freeRanges();
    state.figure = std::move(figure);
    state.message.clear();
    if (!state.figure.series.empty()) {
        state.zoomX.follow(state.figure.x);
        state.zoomY.follow(state.figure.y);
    }
    if (state.showsData() && !state.zoomable()) {
        state.zoomX.reset();
        state.zoomY.reset();
    }
    state.setReadout({});
    state.applyZoom();
    state.outdate();
    update();
}

const Figure& FigureView::figure() const {
    return m_state->figure;
}

void FigureView::setMessage(const QString& message) {
    setStale(false);
    if (message == m_state->message && m_state->figure.series.empty())
        return;
    m_state->figure = {.title = m_state->figure.title};
    m_state->message = message;
    m_state->setReadout({});
    m_state->applyZoom();
    m_state->outdate();
    update();
}

QString FigureView::message() const {
    return m_state->message;
}

void FigureView::setStale(bool stale) {
    if (std::exchange(m_state->stale, stale) == stale)
        return;
    m_state->readout.reset();
    update();
}

bool FigureView::isStale() const {
    return m_state->stale;
}

void FigureView::holdAxes(bool hold) {
    if (std::exchange(m_state->held, hold) == hold)
        return;
    if (hold) {
        if (m_state->layout)
            m_state->keepRanges();
        return;
    }
    m_state->freeRanges();
    m_state->outdate();
    update();
}

void FigureView::setPlotMargins(int top, int bottom) {
    const QMarginsF margins(0, top, 0, bottom);
    if (std::exchange(m_state->options.margins, margins) == margins)
        return;
    m_state->outdate();
    update();
}

void FigureView::alignLeft(const std::vector<FigureView*>& views) {
    double left = 0;
    for (FigureView* view : views) {
        view->m_state->options.leastLeft = 0;
        view->m_state->outdate();
        left = std::max(left, view->plotArea().left());
    }
    for (FigureView* view : views) {
        view->m_state->options.leastLeft = left;
        view->m_state->column.assign(views.begin(), views.end());
        view->m_state->outdate();
        view->update();
    }
}

void FigureView::hideLegend() {
    m_state->options.legend = false;
    m_state->outdate();
    update();
}

void FigureView::setHoveredStory(int story) {
    if (std::exchange(m_state->hoveredStory, story) != story && countsStories(m_state->figure.y))
        update();
}

int FigureView::hoveredStory() const {
    return m_state->hoveredStory;
}

void FigureView::setCursorX(std::optional<double> x) {
    if (std::exchange(m_state->cursorX, x) != x)
        update();
}

QRectF FigureView::plotArea() const {
    return m_state->currentLayout().plot;
}

QPointF FigureView::toPixel(QPointF point) const {
    return m_state->currentLayout().toPixel(point);
}

QPointF FigureView::toData(QPointF pixel) const {
    return m_state->currentLayout().toData(pixel);
}

QSize FigureView::sizeHint() const {
    return {300, 260};
}

QSize FigureView::minimumSizeHint() const {
    return {130, 120};
}

bool FigureView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        m_state->painter.reset();
        m_state->outdate();
    } else if (event->type() == QEvent::Leave || event->type() == QEvent::FocusOut) {
        m_state->setReadout({});
        if (event->type() == QEvent::Leave && countsStories(m_state->figure.y))
            hover(-1);
    } else if (event->type() == QEvent::Hide) {
        m_state->gestures.endDrag();
    } else if (event->type() == QEvent::ToolTip && m_state->showToolTip(*static_cast<QHelpEvent*>(event))) {
        return true;
    } else if (event->type() == QEvent::Wheel && m_state->zoomable() && !m_state->dragging &&
               m_state->gestures.wheel(*static_cast<QWheelEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void FigureView::paintEvent(QPaintEvent*) {
    State& state = *m_state;
    state.redraw();
    QPainter painter(this);
    painter.drawPixmap(0, 0, state.picture);

    const FigureLayout& layout = state.currentLayout();
    const QRectF& plot = layout.plot;
    QColor accent = palette().color(QPalette::Active, QPalette::Highlight);
    if (state.showsData() && state.cursorX && isPlottable(state.figure.x, *state.cursorX)) {
        const double x = layout.toPixel({*state.cursorX, layout.y.map.range.min}).x();
        painter.fillRect(QRectF(x - 0.5, plot.top(), 1, plot.height()) & plot, palette().text());
    }
    if (state.showsData() && state.hoveredStory >= 0 && countsStories(state.figure.y)) {
        const QPointF bottom(layout.x.map.range.min, layout.y.map.range.min + state.hoveredStory);
        const QPointF top(layout.x.map.range.max, bottom.y() + 1);
        accent.setAlpha(42);
        painter.fillRect(QRectF(layout.toPixel(bottom), layout.toPixel(top)).normalized() & plot, accent);
    }
    if (state.readout)
        paintReadout(painter, *state.readout, state.figure, layout, state.currentPainter().theme());
    if (state.stale) {
        QColor veil = state.currentPainter().theme().paper;
        veil.setAlpha(150);
        painter.fillRect(rect(), veil);
    }
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(palette().color(QPalette::Highlight));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void FigureView::hover(int story) {
    if (story == m_state->hoveredStory)
        return;
    setHoveredStory(story);
    emit storyHovered(story);
}

void FigureView::mousePressEvent(QMouseEvent* event) {
    State& state = *m_state;
    if (state.dragging)
        return;
    state.pressedAt = event->position();
    if (state.zoomable() && state.gestures.press(*event, state.dragIsTaken()))
        return;
    if (event->button() != Qt::LeftButton || !state.showsData() ||
        !plotArea().adjusted(-6, -6, 6, 6).contains(event->position()))
        return;
    state.dragging = true;
    emit pressed(state.currentLayout().toDataWithin(event->position()));
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    const bool reads = m_state->zoomable() && !m_state->stale && event->buttons() == Qt::NoButton;
    m_state->setReadout(reads ? pointNear(event->position(), readoutReach, m_state->figure, m_state->currentLayout())
                              : std::nullopt);
    if (m_state->gestures.move(*event))
        return;
    if (m_state->showsData() && countsStories(m_state->figure.y)) {
        const FigureLayout& layout = m_state->currentLayout();
        const Range range = layout.y.map.range;
        const double level = std::min(layout.toData(event->position()).y() - range.min, range.span() - 0.5);
        hover(layout.plot.contains(event->position()) ? static_cast<int>(level) : -1);
    }
    if (m_state->dragging)
        emit dragged(m_state->currentLayout().toDataWithin(event->position()));
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    State& state = *m_state;
    const bool wasGesture = state.gestures.dragging(); // A box that was never drawn is a click.
    if (state.gestures.release(*event) || event->button() != Qt::LeftButton)
        return;
    const bool wasDrag = std::exchange(state.dragging, false);
    const FigureLayout& layout = state.currentLayout();
    const bool click = (wasGesture || wasDrag) && !state.stale &&
                       (event->position() - state.pressedAt).manhattanLength() < QApplication::startDragDistance();
    const auto hit = click ? pointNear(event->position(), State::clickReach, state.figure, layout) : std::nullopt;
    if (wasDrag)
        emit released(layout.toDataWithin(event->position()));
    if (hit)
        emit pointClicked(static_cast<int>(hit->series), static_cast<int>(hit->point));
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    State& state = *m_state;
    if (event->matches(QKeySequence::Copy) && state.showsData() && !state.stale)
        copyFigure(state.figureOnShow(), size());
    else if (!state.zoomable() || state.dragging || !(state.gestures.key(*event) || state.readWithKey(*event)))
        QWidget::keyPressEvent(event);
}

void FigureView::contextMenuEvent(QContextMenuEvent* event) {
    State& state = *m_state;
    if (state.dragging || state.gestures.dragging()) // The menu would take the release that ends the drag.
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addFigureActions(*menu, *this, state.figureOnShow());
    for (QAction* action : menu->actions())
        action->setEnabled(state.showsData() && !state.stale);
    if (state.zoomable()) {
        menu->addSeparator();
        state.gestures.addActions(*menu, state.zoomed());
        menu->addAction(tr("Zoom and readout &help"), this, [this, at = event->globalPos()] {
            QWhatsThis::showText(at, plainToolTip(m_state->gestures.help(m_state->dragIsTaken())), this);
        });
    }
    menu->popup(event->globalPos());
}

} // namespace dashpot::ui

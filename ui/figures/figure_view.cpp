#include "ui/figures/figure_view.h"

#include "ui/figures/detail/axis_zoom.h"
#include "ui/figures/detail/point_readout.h"
#include "ui/figures/detail/zoom_gestures.h"
#include "ui/figures/export/export_menus.h"
#include "ui/figures/painting/figure_painter.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QMenu>
#include <QMetaMethod>
#include <QMouseEvent>
#include <QPainter>
#include <QPointer>
#include <QToolButton>
#include <QToolTip>
#include <QWhatsThis>

namespace dashpot::ui {
namespace {

constexpr double clickReach = 14;
constexpr double readoutReach = 20;

bool showsHistory(const Figure& figure) {
    return figure.x.scale == Axis::Scale::Linear && std::ranges::any_of(figure.series, [](const Series& series) {
               return series.points.size() > 250 && std::ranges::is_sorted(series.points, {}, &QPointF::x);
           });
}

bool countsStories(const Axis& axis) {
    return axis.scale == Axis::Scale::Story || axis.scale == Axis::Scale::Floor;
}

} // namespace

struct FigureView::State {
    explicit State(FigureView& owner)
        : view(owner),
          gestures(owner, {[this] { return currentLayout().plot; }, [this] { return showsHistory(figure); },
                           [this](const QRectF& window) { zoomTo(window); }, [this] { resetZoom(); }}) {}

    FigureView& view;
    Figure figure;
    QString message;
    LayoutOptions options;
    bool stale = false;
    bool held = false;
    bool dragging = false;
    QPointF pressedAt;
    int hoveredStory = -1;
    std::optional<double> cursorX;

    ZoomGestures gestures;
    AxisZoom zoomX;
    AxisZoom zoomY;
    std::vector<QPointer<FigureView>> column; ///< The figures aligned with this one, which zoom along x together.
    QToolButton* resetButton = nullptr;
    std::optional<PointHit> readout;

    // Made when first needed, and dropped when what they rest on changes.
    std::optional<FigurePainter> painter;
    std::optional<FigureLayout> layout;
    QPixmap picture;
    bool pictureCurrent = false;

    void outdate() {
        layout.reset();
        pictureCurrent = false;
    }
    FigurePainter& currentPainter() {
        if (!painter)
            painter.emplace(FigureTheme::onScreen(view.palette(), view.font()));
        return *painter;
    }
    const FigureLayout& currentLayout() {
        if (!layout || layout->size != QSizeF(view.size())) {
            layout = currentPainter().layOut(figure, view.size(), options);
            pictureCurrent = false;
            if (held)
                keepRanges();
            placeResetButton();
        }
        return *layout;
    }
    void keepRanges() {
        if (figure.series.empty())
            return;
        options.heldX = layout->x.map.range;
        options.heldY = layout->y.map.range;
        options.heldLegendPlace = layout->legendPlace;
    }
    void freeRanges() {
        options.heldX.reset();
        options.heldY.reset();
        options.heldLegendPlace = -1;
    }
    [[nodiscard]] bool showsData() const { return message.isEmpty() && !figure.series.empty(); }
    [[nodiscard]] bool zoomable() const { return showsData() && isXyFigure(figure); }
    [[nodiscard]] bool zoomed() const { return zoomable() && (options.zoomX || options.zoomY); }
    /// Whether the page has its own use for a plain drag, such as moving a time cursor.
    [[nodiscard]] bool dragIsTaken() const {
        return view.isSignalConnected(QMetaMethod::fromSignal(&FigureView::pressed)) ||
               view.isSignalConnected(QMetaMethod::fromSignal(&FigureView::dragged));
    }
    void redraw();

    void zoomTo(const QRectF& window);
    void resetZoom();
    void shareZoom();
    void applyZoom();
    void placeResetButton() const;
    [[nodiscard]] Figure figureOnShow();

    void setReadout(std::optional<PointHit> hit) {
        if (std::exchange(readout, hit) != hit)
            view.update();
    }
    bool readWithKey(const QKeyEvent& event);
    bool showToolTip(const QHelpEvent& event);
};

void FigureView::State::zoomTo(const QRectF& window) {
    if (!zoomable())
        return;
    const auto [x, y] = currentPainter().zoomedRanges(currentLayout(), window);
    const FigureLayout whole = currentPainter().layOut(
        figure, view.size(), {.margins = options.margins, .leastLeft = options.leastLeft, .legend = options.legend});
    const QRectF& plot = currentLayout().plot;
    if (window.left() != plot.left() || window.right() != plot.right())
        zoomX.set(figure.x, whole.x.map, x);
    if (window.top() != plot.top() || window.bottom() != plot.bottom())
        zoomY.set(figure.y, whole.y.map, y);
    shareZoom();
}

void FigureView::State::resetZoom() {
    zoomX.reset();
    zoomY.reset();
    shareZoom();
}

void FigureView::State::shareZoom() {
    applyZoom();
    std::vector<FigureView*> aligned;
    for (FigureView* other : column) {
        if (other == nullptr)
            continue;
        aligned.push_back(other);
        if (other->figure().x == figure.x && other->m_state->zoomable()) {
            other->m_state->zoomX = zoomX;
            other->m_state->applyZoom();
        }
    }
    alignLeft(aligned);
}

void FigureView::State::applyZoom() {
    if (options.zoomX != zoomX.range() || options.zoomY != zoomY.range()) {
        options.zoomX = zoomX.range();
        options.zoomY = zoomY.range();
        readout.reset();
        freeRanges();
        outdate();
        view.update();
    }
    if (zoomed() && !resetButton) {
        resetButton = new QToolButton(&view);
        resetButton->setText(FigureView::tr("Reset zoom"));
        resetButton->setToolTip(FigureView::tr("Only part of the figure is shown. Copied, saved and printed figures "
                                               "show this part; exported data are complete."));
        resetButton->setFont(currentPainter().theme().font);
        resetButton->setFocusPolicy(Qt::NoFocus);
        connect(resetButton, &QToolButton::clicked, &view, [this] { resetZoom(); });
    }
    if (resetButton)
        resetButton->setVisible(zoomed());
}

/// Beside the title of the x axis, where it covers no data, or else in a corner of the plot.
void FigureView::State::placeResetButton() const {
    if (!resetButton)
        return;
    const QFontMetrics metrics = resetButton->fontMetrics();
    QRect box({}, resetButton->sizeHint().boundedTo({view.width(), metrics.height() + 1}));
    const QRect plot = layout->plot.toRect();
    const int halfTitle = metrics.horizontalAdvance(axisTitle(figure.x, layout->x)) / 2 + 4;
    box.moveTopRight({plot.right(), plot.bottom() + 5 + qRound(layout->xLabelDepth)});
    if (box.left() < plot.center().x() + halfTitle)
        box.moveLeft(2);
    if (box.left() < plot.center().x() && box.right() > plot.center().x() - halfTitle)
        box.moveTopRight(plot.topRight() + QPoint(-1, 2));
    resetButton->setGeometry(box);
}

/// With all its data, but with the ranges of a zoom.
Figure FigureView::State::figureOnShow() {
    Figure shown = figure;
    if (zoomed())
        for (const auto& [axis, ticks] : {std::pair{&shown.x, &currentLayout().x}, {&shown.y, &currentLayout().y}}) {
            axis->min = ticks->map.range.min;
            axis->max = ticks->map.range.max;
        }
    return shown;
}

bool FigureView::State::readWithKey(const QKeyEvent& event) {
    const int key = event.key();
    const int right = (key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0);
    const int down = (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0);
    if (!stale && (right != 0 || down != 0)) {
        const int stride = event.modifiers().testFlag(Qt::ControlModifier) ? 20 : 1;
        setReadout(steppedHit(readout, stride * right, down, figure, currentLayout()));
    } else if (readout && key == Qt::Key_Escape) {
        setReadout({});
    } else if (readout && key == Qt::Key_Space) {
        emit view.pointClicked(static_cast<int>(readout->series), static_cast<int>(readout->point));
    } else {
        return false;
    }
    return true;
}

/// An XY figure explains its gestures, away from the curves; any other reads out the point under the mouse.
bool FigureView::State::showToolTip(const QHelpEvent& event) {
    QString text;
    if (zoomable()) {
        if (readout || gestures.dragging())
            return true;
        text = QStringList{view.toolTip(), gestures.help(dragIsTaken())}.join(u'\n').trimmed();
    } else if (const auto hit = pointNear(event.pos(), clickReach, figure, currentLayout()); hit && !stale) {
        text = pointReading(*hit, figure, currentLayout());
    } else {
        return false;
    }
    QToolTip::showText(event.globalPos(), plainToolTip(text), &view, QRect(event.pos() - QPoint(4, 4), QSize(9, 9)));
    return true;
}

void FigureView::State::redraw() {
    const double ratio = view.devicePixelRatioF();
    const QSize pixels(qCeil(view.width() * ratio), qCeil(view.height() * ratio));
    currentLayout();
    if (picture.size() != pixels)
        picture = QPixmap(pixels);
    else if (pictureCurrent)
        return;
    const FigureTheme& theme = currentPainter().theme();
    picture.setDevicePixelRatio(ratio);
    picture.fill(theme.paper);
    QPainter canvas(&picture);
    if (showsData()) {
        currentPainter().paint(canvas, figure, *layout);
    } else {
        currentPainter().paintTitle(canvas, figure.title, view.width());
        canvas.setFont(view.font());
        canvas.setPen(mutedColor(view.palette()));
        canvas.drawText(view.rect().adjusted(14, 24, -14, -8), Qt::AlignCenter | Qt::TextWordWrap, message);
    }
    pictureCurrent = true;
}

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
    const auto hit = click ? pointNear(event->position(), clickReach, state.figure, layout) : std::nullopt;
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

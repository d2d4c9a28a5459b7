#include "ui/figures/figure_view.h"

#include "ui/figures/export/export_menus.h"
#include "ui/figures/painting/figure_painter.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace dashpot::ui {
namespace {

struct PointHit {
    int series = -1;
    int point = -1;
};

/// The top series wins a tie.
std::optional<PointHit> pointNear(QPointF pixel, const Figure& figure, const FigureLayout& layout) {
    std::optional<PointHit> hit;
    double nearest = 14;
    for (std::size_t s = 0; s < figure.series.size(); ++s) {
        const auto& points = figure.series[s].points;
        for (std::size_t p = 0; p < points.size(); ++p) {
            if (!isPlottable(figure, points[p]))
                continue;
            if (const double distance = QLineF(layout.toPixel(points[p]), pixel).length(); distance <= nearest) {
                nearest = distance;
                hit = {static_cast<int>(s), static_cast<int>(p)};
            }
        }
    }
    return hit;
}

QString pointReading(const Figure& figure, PointHit hit) {
    const Series& series = figure.series[static_cast<std::size_t>(hit.series)];
    const QPointF point = series.points[static_cast<std::size_t>(hit.point)];
    const auto reading = [](const Axis& axis, double value) {
        return QStringLiteral("%1 %2 %3").arg(axis.title, valueText(axis, value), axis.unit).trimmed();
    };
    return QStringList{series.name, reading(figure.x, point.x()), reading(figure.y, point.y())}.join(u'\n').trimmed();
}

bool countsStories(const Axis& axis) {
    return axis.scale == Axis::Scale::Story || axis.scale == Axis::Scale::Floor;
}

} // namespace

struct FigureView::State {
    Figure figure;
    QString message;
    LayoutOptions options;
    bool stale = false;
    bool held = false;
    bool dragging = false;
    QPointF pressedAt;
    int hoveredStory = -1;
    std::optional<double> cursorX;

    // Made when first needed, and dropped when what they rest on changes.
    std::optional<FigurePainter> painter;
    std::optional<FigureLayout> layout;
    QPixmap picture;
    bool pictureCurrent = false;

    void outdate() {
        layout.reset();
        pictureCurrent = false;
    }
    FigurePainter& painterFor(const QWidget& view) {
        if (!painter)
            painter.emplace(FigureTheme::onScreen(view.palette(), view.font()));
        return *painter;
    }
    const FigureLayout& layoutFor(const QWidget& view) {
        if (!layout || layout->size != QSizeF(view.size())) {
            layout = painterFor(view).layOut(figure, view.size(), options);
            pictureCurrent = false;
            if (held)
                keepRanges();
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
    void redraw(const QWidget& view);
};

void FigureView::State::redraw(const QWidget& view) {
    const double ratio = view.devicePixelRatioF();
    const QSize pixels(qCeil(view.width() * ratio), qCeil(view.height() * ratio));
    layoutFor(view);
    if (picture.size() != pixels)
        picture = QPixmap(pixels);
    else if (pictureCurrent)
        return;
    const FigureTheme& theme = painterFor(view).theme();
    picture.setDevicePixelRatio(ratio);
    picture.fill(theme.paper);
    QPainter canvas(&picture);
    if (showsData()) {
        painterFor(view).paint(canvas, figure, *layout);
    } else {
        painterFor(view).paintTitle(canvas, figure.title, view.width());
        canvas.setFont(view.font());
        canvas.setPen(mutedColor(view.palette()));
        canvas.drawText(view.rect().adjusted(14, 24, -14, -8), Qt::AlignCenter | Qt::TextWordWrap, message);
    }
    pictureCurrent = true;
}

FigureView::FigureView(QWidget* parent) : QWidget(parent), m_state(std::make_unique<State>()) {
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
    m_state->outdate();
    update();
}

QString FigureView::message() const {
    return m_state->message;
}

void FigureView::setStale(bool stale) {
    if (std::exchange(m_state->stale, stale) != stale)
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
    return m_state->layoutFor(*this).plot;
}

QPointF FigureView::toPixel(QPointF point) const {
    return m_state->layoutFor(*this).toPixel(point);
}

QPointF FigureView::toData(QPointF pixel) const {
    return m_state->layoutFor(*this).toData(pixel);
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
    } else if (event->type() == QEvent::Leave && countsStories(m_state->figure.y)) {
        hover(-1);
    } else if (event->type() == QEvent::ToolTip && !m_state->stale) {
        const auto* help = static_cast<QHelpEvent*>(event);
        if (const auto hit = pointNear(help->pos(), m_state->figure, m_state->layoutFor(*this))) {
            QToolTip::showText(help->globalPos(), plainToolTip(pointReading(m_state->figure, *hit)), this,
                               QRect(help->pos() - QPoint(4, 4), QSize(9, 9)));
            return true;
        }
    }
    return QWidget::event(event);
}

void FigureView::paintEvent(QPaintEvent*) {
    State& state = *m_state;
    state.redraw(*this);
    QPainter painter(this);
    painter.drawPixmap(0, 0, state.picture);

    const FigureLayout& layout = state.layoutFor(*this);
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
    if (state.stale) {
        QColor veil = state.painterFor(*this).theme().paper;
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
    if (event->button() != Qt::LeftButton || !m_state->showsData() ||
        !plotArea().adjusted(-6, -6, 6, 6).contains(event->position()))
        return;
    m_state->dragging = true;
    m_state->pressedAt = event->position();
    emit pressed(m_state->layoutFor(*this).toDataWithin(event->position()));
}

void FigureView::mouseMoveEvent(QMouseEvent* event) {
    if (m_state->showsData() && countsStories(m_state->figure.y)) {
        const FigureLayout& layout = m_state->layoutFor(*this);
        const Range range = layout.y.map.range;
        const double level = std::min(layout.toData(event->position()).y() - range.min, range.span() - 0.5);
        hover(layout.plot.contains(event->position()) ? static_cast<int>(level) : -1);
    }
    if (m_state->dragging)
        emit dragged(m_state->layoutFor(*this).toDataWithin(event->position()));
}

void FigureView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !std::exchange(m_state->dragging, false))
        return;
    const FigureLayout& layout = m_state->layoutFor(*this);
    const bool click = (event->position() - m_state->pressedAt).manhattanLength() < QApplication::startDragDistance();
    const auto hit = click && !m_state->stale ? pointNear(event->position(), m_state->figure, layout) : std::nullopt;
    emit released(layout.toDataWithin(event->position()));
    if (hit)
        emit pointClicked(hit->series, hit->point);
}

void FigureView::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Copy) && m_state->showsData() && !m_state->stale)
        copyFigure(m_state->figure, size());
    else
        QWidget::keyPressEvent(event);
}

void FigureView::contextMenuEvent(QContextMenuEvent* event) {
    if (m_state->dragging) // The menu would take the release that ends the drag.
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addFigureActions(*menu, *this, m_state->figure);
    for (QAction* action : menu->actions())
        action->setEnabled(m_state->showsData() && !m_state->stale);
    menu->popup(event->globalPos());
}

} // namespace dashpot::ui

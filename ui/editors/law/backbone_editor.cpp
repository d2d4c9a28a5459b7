#include "ui/editors/law/backbone_editor.h"

#include "ui/figures/backbone_figure.h"
#include "ui/widgets/theme.h"

#include <QBoxLayout>
#include <QKeyEvent>

#include <algorithm>

namespace dashpot::ui {

BackboneEditor::BackboneEditor(QWidget* parent) : QWidget(parent) {
    m_backbone->setObjectName("backboneFigure");
    m_loop->setObjectName("cyclicLoopFigure");
    m_backbone->setToolTip(plainToolTip(tr("Drag a circled break point to reshape the backbone. With the keyboard, "
                                           "Space selects the next break point and the arrow keys move it.")));
    m_backbone->setFocusPolicy(Qt::StrongFocus);
    m_backbone->installEventFilter(this);
    auto* box = new QBoxLayout(QBoxLayout::LeftToRight, this);
    box->setContentsMargins({});
    box->setSpacing(0);
    for (FigureView* view : {m_backbone, m_loop}) {
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        view->hideLegend();
        box->addWidget(view, 1);
    }
    connect(m_backbone, &FigureView::pressed, this, &BackboneEditor::press);
    connect(m_backbone, &FigureView::dragged, this, [this](QPointF point) {
        if (m_beforeDrag)
            move(*m_beforeDrag, point);
    });
    connect(m_backbone, &FigureView::released, this, &BackboneEditor::finishDrag);
}

void BackboneEditor::setOrientation(Qt::Orientation orientation) {
    qobject_cast<QBoxLayout*>(layout())->setDirection(orientation == Qt::Vertical ? QBoxLayout::TopToBottom
                                                                                  : QBoxLayout::LeftToRight);
}

void BackboneEditor::setLaw(const QString& title, const std::optional<StoryLaw>& law, double height,
                            const Units& units) {
    if (title != m_title || !law)
        finishDrag();
    m_title = title;
    m_law = law;
    m_height = height;
    m_units = units;
    redraw();
}

std::vector<BackboneCorner> BackboneEditor::corners() const {
    return m_law ? backboneCorners(*m_law, m_lastDrift) : std::vector<BackboneCorner>();
}

QPointF BackboneEditor::shown(LawPoint point) const {
    return {m_units.shown(point.drift, Dimension::Displacement), m_units.shown(point.force, Dimension::Force)};
}

QString BackboneEditor::cornerLabel(const BackboneCorner& corner) const {
    const QStringList names{"Qc", "Qy", tr("Peak"), tr("Residual"), m_law && m_law->yieldForce ? "K3" : "K1"};
    const QString& name = names[static_cast<int>(corner.kind)];
    if (corner.kind != m_chosen || corner.kind == BackboneCorner::Kind::End)
        return corner.kind == m_chosen ? "▸ " + name : name;
    return tr("%1 %2 at %3")
        .arg(name, m_units.text(corner.at.force, Dimension::Force),
             m_units.number(corner.at.drift / m_height, Dimension::DriftRatio));
}

void BackboneEditor::redraw() {
    if (!m_law) {
        for (FigureView* view : {m_backbone, m_loop}) {
            view->setFigure({.title = view == m_loop ? tr("Cyclic loop") : m_title});
            view->setMessage(tr("There is no frame here."));
        }
        return;
    }
    if (!m_beforeDrag)
        m_lastDrift = shownDriftRange(*m_law, m_height);
    Figure figure = backboneFigure(m_title, *m_law, m_height, m_units, {.lastDrift = m_lastDrift});
    double strongest = 0;
    for (const BackboneCorner& corner : corners()) {
        figure.marks.push_back({shown(corner.at), cornerLabel(corner), Style::data(0)});
        strongest = std::max(strongest, shown(corner.at).y());
    }
    // The axes hold still during a drag, and leave room to drag a corner up.
    figure.x.max = m_beforeDrag ? m_backbone->figure().x.max : 1.06 * shown({m_lastDrift, 0}).x();
    figure.y.max = m_beforeDrag ? m_backbone->figure().y.max : 1.3 * strongest;
    m_backbone->setFigure(std::move(figure));
    Figure loop = backboneFigure({}, *m_law, m_height, m_units, {.loop = true, .lastDrift = m_lastDrift});
    loop.title = tr("Cyclic loop: %1").arg(m_law->yieldForce ? loop.series.front().name : tr("elastic"));
    m_loop->setFigure(std::move(loop));
}

std::optional<BackboneCorner> BackboneEditor::cornerNear(QPointF pixel) const {
    std::optional<BackboneCorner> nearest;
    double reach = 12;
    for (const BackboneCorner& corner : corners())
        if (const double distance = QLineF(pixel, m_backbone->toPixel(shown(corner.at))).length(); distance < reach) {
            reach = distance;
            nearest = corner;
        }
    return nearest;
}

void BackboneEditor::press(QPointF point) {
    const std::optional<BackboneCorner> corner = cornerNear(m_backbone->toPixel(point));
    if (!corner || m_beforeDrag)
        return;
    m_chosen = corner->kind;
    m_beforeDrag = m_law;
    m_loop->holdAxes(true);
    if (m_dragging)
        m_dragging(true);
    redraw();
}

void BackboneEditor::move(const StoryLaw& from, QPointF point) {
    const auto typable = [](double value) { return QString::number(value, 'g', 3).toDouble(); };
    const double drift =
        m_chosen == BackboneCorner::Kind::End ? m_lastDrift : m_units.si(typable(point.x()), Dimension::Displacement);
    if (m_edit)
        m_edit(withCornerMoved(from, m_chosen, {drift, m_units.si(typable(point.y()), Dimension::Force)}));
}

void BackboneEditor::finishDrag() {
    if (!std::exchange(m_beforeDrag, std::nullopt))
        return;
    m_loop->holdAxes(false);
    if (m_dragging)
        m_dragging(false);
    redraw();
}

bool BackboneEditor::pressKey(const QKeyEvent& event) {
    const int key = event.key();
    if (m_beforeDrag && key == Qt::Key_Escape) {
        if (m_edit)
            m_edit(StoryLaw(*m_beforeDrag));
        finishDrag();
        return true;
    }
    const std::vector<BackboneCorner> all = corners();
    const int right = (key == Qt::Key_Right ? 1 : 0) - (key == Qt::Key_Left ? 1 : 0);
    const int up = (key == Qt::Key_Up ? 1 : 0) - (key == Qt::Key_Down ? 1 : 0);
    if (!m_law || all.empty() || m_beforeDrag || (key != Qt::Key_Space && right == 0 && up == 0))
        return false;
    auto chosen = std::find_if(all.begin(), all.end(), [&](const BackboneCorner& one) { return one.kind == m_chosen; });
    if (chosen != all.end() && key == Qt::Key_Space)
        ++chosen;
    if (chosen == all.end())
        chosen = all.begin();
    m_chosen = chosen->kind;
    constexpr double step = 0.02;
    const double forceStep = step * m_law->yieldForce.value_or(chosen->at.force);
    if (key != Qt::Key_Space)
        move(StoryLaw(*m_law), shown({chosen->at.drift * (1 + step * right), chosen->at.force + forceStep * up}));
    redraw();
    return true;
}

bool BackboneEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::KeyPress)
        return pressKey(*static_cast<QKeyEvent*>(event));
    if (event->type() == QEvent::MouseMove && m_law)
        m_backbone->setCursor(m_beforeDrag || cornerNear(static_cast<QMouseEvent*>(event)->position())
                                  ? Qt::SizeAllCursor
                                  : Qt::ArrowCursor);
    else if (event->type() == QEvent::Hide || event->type() == QEvent::WindowDeactivate) // The release may never come.
        finishDrag();
    return QWidget::eventFilter(watched, event);
}

} // namespace dashpot::ui

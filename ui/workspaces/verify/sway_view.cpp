#include "ui/workspaces/verify/sway_view.h"

#include "core/analysis/history/history.h"
#include "ui/editors/stack/stack_picture.h"
#include "ui/editors/stack/stack_pose.h"
#include "ui/figures/export/export_menus.h"
#include "ui/figures/figure_theme.h"
#include "ui/figures/verify/history_figures.h"
#include "ui/widgets/theme.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>

namespace dashpot::ui {

SwayView::SwayView(std::function<void(std::size_t)> pickStory) : m_pickStory(std::move(pickStory)) {
    setAccessibleName(tr("Animated building"));
    setToolTip(plainToolTip(tr("The building at the selected time, with its displacements exaggerated. Click a story, "
                               "or use the arrow keys, to see its history and its hysteresis loops.")));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

void SwayView::setRun(const Building& building, const std::vector<Damper>& dampers,
                      std::shared_ptr<const HistoryResult> run) {
    if (run == m_run)
        return;
    m_run = std::move(run);
    update();
    if (!m_run)
        return;
    m_drawing = {building, dampers};
    m_fullSway = *std::max_element(m_run->peaks.displacement.begin(), m_run->peaks.displacement.end());
    m_firstYield.assign(building.stories.size(), m_run->histories->samples());
    for (std::size_t i = 0; i < building.stories.size(); ++i) {
        if (m_run->peaks.ductility[i] <= 1)
            continue;
        // The samples may miss a brief yield, which then counts from the largest of them.
        const std::vector<double>& drift = m_run->histories->shearDrift[i];
        const double yieldDrift = m_run->peaks.shearDrift[i] / m_run->peaks.ductility[i];
        const auto first = std::find_if(drift.begin(), drift.end(), [&](double d) { return std::abs(d) > yieldDrift; });
        m_firstYield[i] = first == drift.end() ? peakSample(drift) : static_cast<std::size_t>(first - drift.begin());
    }
    setSample(0);
}

void SwayView::setSample(std::size_t sample) {
    if (!m_run)
        return;
    const Histories& histories = *m_run->histories;
    m_sample = std::min(sample, histories.samples() - 1);
    poseAt(m_drawing, histories, m_sample, m_fullSway);
    m_drawing.columnColors.clear();
    for (std::size_t i = 0; i < m_firstYield.size(); ++i)
        m_drawing.columnColors.push_back(m_sample >= m_firstYield[i] ? toneColor(Tone::Warning, palette()) : QColor());
    if (showsCollapse())
        m_drawing.columnColors[storyOfMaxDriftRatio(m_drawing.building, m_run->peaks.drift)] =
            toneColor(Tone::Bad, palette());
    update();
}

void SwayView::setDamperStyle(Style style) {
    m_damperStyle = style;
    update();
}

void SwayView::setStory(std::size_t story) {
    m_story = story;
    update();
}

bool SwayView::showsCollapse() const {
    return m_run->collapsed && m_sample + 1 == m_run->histories->samples();
}

StackGeometry SwayView::stack() const {
    const double line = fontMetrics().height();
    return stackGeometry(m_drawing, QRectF(rect()).adjusted(4, line, -4, -2.2 * line), stackUnit(line));
}

void SwayView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    if (!m_run)
        return;
    const StackGeometry geometry = stack();
    if (m_story < geometry.storyCount()) {
        QColor band = palette().color(QPalette::Highlight);
        band.setAlpha(hasFocus() ? 50 : 30);
        painter.fillRect(QRectF(0, geometry.floorY[m_story + 1], width(), geometry.band(m_story)), band);
    }
    m_drawing.palette = palette();
    m_drawing.damperColor = lookOf(m_damperStyle, FigureTheme::onScreen(palette(), font())).colour();
    paintStack(painter, geometry, m_drawing);

    const bool yielded =
        std::any_of(m_firstYield.begin(), m_firstYield.end(), [this](std::size_t first) { return first <= m_sample; });
    painter.setPen(toneColor(showsCollapse() ? Tone::Bad : Tone::Warning, palette()));
    if (showsCollapse() || yielded)
        painter.drawText(rect().adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom,
                         showsCollapse() ? tr("Collapse") : tr("Coloured columns have yielded"));
}

void SwayView::mousePressEvent(QMouseEvent* event) {
    if (m_run)
        m_pickStory(stack().storyAt(event->position().y()));
}

void SwayView::contextMenuEvent(QContextMenuEvent* event) {
    if (!m_run)
        return;
    QMenu menu(this);
    addPictureActions(menu, *this, stackPicture(accessibleName(), m_drawing));
    menu.exec(event->globalPos());
}

void SwayView::keyPressEvent(QKeyEvent* event) {
    if (m_run && event->key() == Qt::Key_Up)
        m_pickStory(std::min(m_story + 1, m_firstYield.size() - 1));
    else if (m_run && event->key() == Qt::Key_Down)
        m_pickStory(std::max<std::size_t>(m_story, 1) - 1);
    else
        QWidget::keyPressEvent(event);
}

} // namespace dashpot::ui

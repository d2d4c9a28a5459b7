#include "ui/imports/import_story_table_pushover.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineF>
#include <QPushButton>

#include <algorithm>
#include <utility>

namespace dashpot::ui {

PushoverFitView::PushoverFitView(Units units,
                                 std::function<void(const StoryPushover&, std::optional<Trilinear>)> edited)
    : m_units(std::move(units)), m_edited(std::move(edited)), m_story(new QComboBox),
      m_refit(new QPushButton(tr("Refit"))) {
    m_story->setAccessibleName(tr("Story of the pushover curve"));
    m_story->setToolTip(tr("The story whose curve is shown, with the RMS error of its fit."));
    m_story->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_refit->setToolTip(tr("Discards the break points that were dragged in this story."));
    m_refit->setAutoDefault(false);
    m_view->setAccessibleName(tr("Pushover fit"));
    auto* row = new QHBoxLayout;
    row->addWidget(m_story);
    row->addWidget(new QLabel(tr("Drag a break point to change the fit.")), 1);
    row->addWidget(m_refit);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(row);
    layout->addWidget(m_view, 1);
    connect(m_story, &QComboBox::activated, this, [this] { redraw(); });
    connect(m_refit, &QPushButton::clicked, this, [this] {
        if (current())
            m_edited(*current(), std::nullopt);
    });
    connect(m_view, &FigureView::pressed, this, [this](QPointF at) { press(at); });
    connect(m_view, &FigureView::dragged, this, [this](QPointF at) { drag(at); });
    connect(m_view, &FigureView::released, this, [this] {
        m_view->holdAxes(false);
        if (std::exchange(m_held, nullptr) && current())
            m_edited(*current(), current()->fit);
    });
}

void PushoverFitView::showFits(std::vector<StoryPushover> pushovers, const BuildingChoices& choices) {
    m_pushovers = std::move(pushovers);
    m_moved.clear();
    const int before = std::max(0, m_story->currentIndex());
    m_story->clear();
    for (const StoryPushover& pushover : m_pushovers) {
        m_story->addItem(tr("Story %1, %2: error %3%")
                             .arg(pushover.story + 1)
                             .arg(pushover.direction == Direction::X ? "X" : "Y")
                             .arg(100 * pushover.error, 0, 'f', 1));
        m_moved.push_back(choices.corners.contains({pushover.direction, pushover.story}));
    }
    m_story->setCurrentIndex(std::min(before, m_story->count() - 1));
    redraw();
}

StoryPushover* PushoverFitView::current() {
    return m_story->currentIndex() < 0 ? nullptr : &m_pushovers[static_cast<std::size_t>(m_story->currentIndex())];
}

QPointF PushoverFitView::shown(CurvePoint point) const {
    return {m_units.shown(point.drift, Dimension::Displacement), m_units.shown(point.force, Dimension::Force)};
}

void PushoverFitView::redraw() {
    const StoryPushover* pushover = current();
    if (!pushover)
        return;
    m_refit->setEnabled(m_moved[static_cast<std::size_t>(m_story->currentIndex())]);
    const Trilinear& fit = pushover->fit;
    Figure figure{tr("Story %1: RMS error %2% of the maximum shear")
                      .arg(pushover->story + 1)
                      .arg(100 * fitError(pushover->curve, fit), 0, 'f', 1),
                  Axis::linear(tr("Story drift"), m_units.symbol(Dimension::Displacement)),
                  Axis::linear(tr("Story shear"), m_units.symbol(Dimension::Force))};
    Series curve{tr("Pushover curve"), {}, Style::before()};
    for (const CurvePoint& point : pushover->curve)
        curve.points.push_back(shown(point));
    figure.series = {curve,
                     {tr("Trilinear fit"), {{}, shown(fit.crack), shown(fit.yield), shown(fit.end)}, Style::data(0)}};
    if (fit.crack != fit.yield)
        figure.marks.push_back({shown(fit.crack), tr("Cracking")});
    if (fit.yield != fit.end)
        figure.marks.push_back({shown(fit.yield), tr("Yield")});
    figure.marks.push_back({shown(fit.end)});
    m_view->setFigure(std::move(figure));
}

void PushoverFitView::press(QPointF at) {
    double nearest = 14; // Pixels.
    for (const auto corner : {&Trilinear::yield, &Trilinear::crack, &Trilinear::end})
        if (const double distance =
                current() ? QLineF(m_view->toPixel(at), m_view->toPixel(shown(current()->fit.*corner))).length()
                          : nearest;
            distance < nearest) {
            nearest = distance;
            m_held = corner;
        }
    m_view->holdAxes(m_held != nullptr);
}

/// A move that would stiffen a branch is not followed.
void PushoverFitView::drag(QPointF at) {
    if (!m_held || !current())
        return;
    const Trilinear before = current()->fit;
    Trilinear fit = before;
    fit.*m_held = {m_units.si(at.x(), Dimension::Displacement), m_units.si(at.y(), Dimension::Force)};
    if (before.crack == before.yield) // A bilinear stays one.
        fit.crack = fit.yield;
    fit.end.force = std::max(fit.end.force, fit.yield.force);
    if (softens(fit)) {
        current()->fit = fit;
        redraw();
    }
}

} // namespace dashpot::ui

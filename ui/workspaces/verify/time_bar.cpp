#include "ui/workspaces/verify/time_bar.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace dashpot::ui {

TimeBar::TimeBar(std::function<void()> moved)
    : m_play(new QPushButton(tr("Play"))), m_slider(new QSlider(Qt::Horizontal)), m_reading(new QLabel),
      m_speed(new QComboBox) {
    m_play->setObjectName("play");
    m_play->setToolTip(tr("Play or pause the motion of the building."));
    m_slider->setAccessibleName(tr("Time"));
    m_slider->setToolTip(
        tr("The time that the building and the hysteresis loops show. A click in a history also sets it."));
    m_reading->setObjectName("timeReading");
    m_reading->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_reading->setMinimumWidth(fontMetrics().horizontalAdvance(QStringLiteral("000.00 s")));
    m_speed->setAccessibleName(tr("Speed"));
    m_speed->setToolTip(tr("The playback speed, relative to real time."));
    for (const double speed : {0.1, 0.25, 0.5, 1.0, 2.0, 5.0})
        m_speed->addItem(QStringLiteral("%1×").arg(speed), speed);
    m_speed->setCurrentIndex(m_speed->findData(1.0));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_play);
    row->addWidget(m_slider, 1);
    row->addWidget(m_reading);
    row->addWidget(m_speed);

    m_frames.setInterval(25);
    connect(&m_frames, &QTimer::timeout, this, [this] { advance(); });
    connect(m_play, &QPushButton::clicked, this, [this] { play(!m_frames.isActive()); });
    connect(m_slider, &QSlider::actionTriggered, this, [this] { play(false); });
    connect(m_slider, &QSlider::valueChanged, this, [this, moved = std::move(moved)] {
        showTime();
        moved();
    });
    setEnabled(false);
}

void TimeBar::setSamples(std::size_t count, double dt) {
    play(false);
    setEnabled(count > 0);
    if (count == 0)
        return;
    m_dt = dt;
    m_slider->setRange(0, static_cast<int>(count) - 1);
    m_slider->setSingleStep(std::max(1, qRound(0.02 / dt)));
    m_slider->setPageStep(std::max(1, m_slider->maximum() / 30));
    showTime();
}

void TimeBar::seek(double time) {
    play(false);
    if (isEnabled())
        m_slider->setValue(qRound(std::clamp<double>(time / m_dt, 0, m_slider->maximum())));
}

std::size_t TimeBar::sample() const {
    return static_cast<std::size_t>(m_slider->value());
}

void TimeBar::hideEvent(QHideEvent* event) {
    play(false);
    QWidget::hideEvent(event);
}

void TimeBar::play(bool playing) {
    m_play->setText(playing ? tr("Pause") : tr("Play"));
    if (!playing) {
        m_frames.stop();
        return;
    }
    m_playedTime = m_slider->value() == m_slider->maximum() ? 0 : m_slider->value() * m_dt;
    m_clock.start();
    m_frames.start();
}

void TimeBar::advance() {
    m_playedTime += 1e-3 * static_cast<double>(m_clock.restart()) * m_speed->currentData().toDouble();
    m_slider->setValue(qRound(std::min<double>(m_playedTime / m_dt, m_slider->maximum())));
    if (m_slider->value() == m_slider->maximum())
        play(false);
}

void TimeBar::showTime() {
    m_reading->setText(QStringLiteral("%1 s").arg(m_slider->value() * m_dt, 0, 'f', 2));
}

} // namespace dashpot::ui

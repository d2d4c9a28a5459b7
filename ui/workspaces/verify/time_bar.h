#pragma once

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <functional>

class QComboBox;
class QLabel;
class QPushButton;
class QSlider;

namespace dashpot::ui {

/// A slider over the samples of a history, with Play and a speed. It stops when hidden.
class TimeBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TimeBar)
public:
    /// `moved` is called after each change of sample().
    explicit TimeBar(std::function<void()> moved);

    /// Stops playing. No samples disables the bar.
    void setSamples(std::size_t count, double dt);
    /// Stops playing, and goes to the nearest sample.
    void seek(double time);
    [[nodiscard]] std::size_t sample() const;

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void play(bool playing);
    void advance();
    void showTime();

    QPushButton* m_play;
    QSlider* m_slider;
    QLabel* m_reading;
    QComboBox* m_speed;
    QTimer m_frames;
    QElapsedTimer m_clock;
    double m_dt = 1;
    double m_playedTime = 0; ///< s. Finer than the slider, so that slow motion advances.
};

} // namespace dashpot::ui

#pragma once

#include "core/identify/calibration.h"
#include "ui/solver/runner.h"

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QPushButton;

namespace dashpot::ui {

class Session;

/// Says what carrying a measured first mode into the model would change, and does it as one undo step.
class CalibrationBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CalibrationBar)
public:
    explicit CalibrationBar(Session& session);

    void offer(const ModeEstimate& firstMode, const QString& method);
    void withdraw(const QString& reason);

private:
    void showCalibration(const Calibration& found, const QString& method);

    Session& m_session;
    QLabel* m_text;
    QPushButton* m_carry;
    Building m_calibrated;
    Runner m_runner{this};
};

} // namespace dashpot::ui
